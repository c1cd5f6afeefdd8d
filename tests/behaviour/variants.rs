//! `Mode::Fast`, `None` and `Some(..)` as targets.

use satisfies::{as_, assert_satisfies, must_satisfy, satisfies, target};

enum Retry {
    Never,
    Fixed(u8),
    Backoff { most: u8 },
}

struct Limits;

impl Limits {
    const TOP: u8 = 9;
}

#[test]
fn a_variant_is_a_pattern() {
    #[must_satisfy(Retry::Never | Retry::Fixed(1..=5))]
    const PLAN: Retry = Retry::Fixed(3);
    //~ Fixed(3) ~> Fixed(6) ~ does not satisfy `Retry::Never | Retry::Fixed(1..=5)`
    assert_satisfies!(const [PLAN], [!= Retry::Never & not(Retry::Backoff { most: 1.. })]);
    //~ Retry::Never ~> Retry::Fixed(3) ~ does not satisfy `!= Retry::Fixed(3)`
    //~ != Retry ~> !Retry ~ write `!= Retry::Never`
    //~ Never ~> Nevr ~ no variant or associated item named `Nevr`
    //~ most: 1.. ~> most ~ `most` would bind a name
    satisfies!(Some(Retry::Never), Option<self::Retry::Never>);
    //~ (Retry::Never) ~> (Retry::Fixed(1)) ~ does not satisfy
    //~ ::Never> ~> ::Fixed(n)> ~ write `_`
    assert_satisfies!(const Ok::<u8, ()>(2), Result::Ok(1..));
    //~ (2) ~> (0) ~ does not satisfy
    //~ Result::Ok ~> Ok ~ write `Result::Ok(1..)`
}

#[test]
fn a_named_variant_has_its_enum_for_a_type() {
    target! { type Gentle = Retry::Never | Retry::Backoff { most: ..10 }; type Top = Limits::TOP; }
    satisfies!({ retry: Retry::Backoff { most: 9 }, level: 9 }, { retry: Gentle!, level: Top! });
    //~ most: 9 ~> most: 10 ~ does not satisfy
    //~ level: 9 ~> level: 8 ~ `Limits::TOP` is 9
    target! { type Idle = Retry::Never satisfies Retry; }
    //~ satisfies Retry ~> satisfies Limits ~ mismatched types
}

#[test]
fn an_associated_constant_is_a_value() {
    assert_satisfies!(const 9u8, Limits::TOP);
    //~ 9u8 ~> 8u8 ~ `Limits::TOP` is 9
    assert_satisfies!(const [0; 9], len(Limits::TOP));
    //~ ; 9 ~> ; 8 ~ its length is 8
}

#[test]
fn an_associated_type_is_one_where_no_value_can_stand() {
    fn of<Words: Iterator<Item = u8>, T1: Iterator>(word: Words::Item, other: T1::Item) {
        assert_satisfies!(word, type Words::Item);
        //~ type Words::Item ~> type Words ~ mismatched types
        assert_satisfies!(other, T1::Item);
        assert_satisfies!(Ok::<u8, ()>(word), Result<Words::Item, ()>);
    }
    of::<std::vec::IntoIter<u8>, std::ops::Range<u8>>(1, 2);
}

#[test]
fn an_option_is_one_of_its_two_variants() {
    const SET: Option<u16> = Some(8080);
    const UNSET: Option<u16> = None;
    target! { type Given = Some(1024..); type Port = None | Given! | Some(80); }
    assert_satisfies!(const [SET, UNSET, Some(80)], [Port!]);
    //~ Some(80) ~> Some(81) ~ `81` does not satisfy `1024.. | 80`
    assert_satisfies!(const SET, Given! & != None & == Some(8080) & != Some(1));
    //~ SET ~> UNSET ~ it is `None`
    //~ Some(1) ~> Some(8080) ~ does not satisfy `!= Some(8080)`
    assert_satisfies!(const UNSET, None);
    //~ UNSET ~> SET ~ it is `Some`
    //~ UNSET ~> Limits::TOP ~ mismatched types
    #[must_satisfy(Some(starts_with("https://")))]
    const URL: Option<&str> = Some("https://a");
    //~ Some("https://a") ~> None ~ `None` does not satisfy
    //~ "https://a" ~> "a" ~ does not satisfy `starts_with("https://")`
    let jobs = 4u8;
    assert_eq!(satisfies!(Some(jobs), Some(u8)), Some(4));
    //~ Some(u8) ~> None ~ `Some(..)` does not satisfy `None`
    assert_eq!(as_!(Some(jobs), Option<u8>), Some(4));
    //~ Option<u8> ~> Some(u8) ~ names no one type
}

#[test]
fn options_narrow() {
    target! { type Admin = Some(1024..) satisfies Some(1..); }
    //~ Some(1024..) ~> Some(0..) ~ does not satisfy
    //~ Some(1024..) ~> None | Some(1024..) ~ cannot compare
}

//! Conditions and guards name the clause that failed, and show its sides.

use satisfies::table::Key;
use satisfies::{assert_satisfies, must_satisfy, satisfies, target};
use std::num::NonZeroU8;
use std::time::Duration;

#[derive(Key)]
enum Mode {
    Fast,
    Safe,
}

const LOW: u32 = 11 * 3;
const HIGH: u32 = 11 * 7;

#[test]
fn a_condition_needs_no_target() {
    assert_satisfies!(const size_of::<[u8; 33]>() == LOW as usize);
    //~ 33 ~> 34 ~ `size_of::<[u8; 34]>()` is 34, and `LOW as usize` is 33
    assert_satisfies!(LOW < HIGH);
    //~ < ~> > ~ `LOW > HIGH` is false: `LOW` is 33, and `HIGH` is 77
    //~ HIGH ~> std::process::id() ~ non-const
    assert_satisfies!(const LOW == 33);
    //~ == ~> = ~ compares with `==`
    //~ 33 ~> 33, format!("{LOW}") ~ a reason is one string
    assert_satisfies!(const LOW <= 33, true);
    //~ 33 ~> 32 ~ `LOW <= 32` is false: `LOW` is 33
    assert_satisfies!(const HIGH.is_power_of_two() == false);
    //~ == false ~> ~ `HIGH.is_power_of_two()` is false
    //~ .is_power_of_two() == false ~> ~ add a target
    let ready = true;
    assert_satisfies!(ready, bool);
    //~ , bool ~> ~ no constant condition; add a target
    //~ , bool ~> == true ~ non-constant
}

#[test]
fn only_the_clauses_that_failed_are_shown() {
    assert_satisfies!(
        const LOW < HIGH
            && HIGH - LOW > LOW
            //~ > ~> < ~ panicked: `HIGH - LOW < LOW` is false: `HIGH - LOW` is 44, and `LOW` is 33
    );
    assert_satisfies!(const LOW == 0 || !(HIGH < 1));
    //~ < ~> > ~ `LOW == 0` is false: `LOW` is 33
    //~ < ~> > ~ `!(HIGH > 1)` is false: `HIGH` is 77
    assert_satisfies!(const !(LOW > 40 || HIGH > 80));
    //~ 80 ~> 70 ~ panicked: `!(HIGH > 70)` is false
    assert_satisfies!(const LOW == 1 || (LOW == 2 || LOW == 33) && HIGH == 77);
    //~ 77 ~> 78 ~ `LOW` is 33\n`HIGH == 78` is false
}

#[test]
fn both_sides_have_one_type() {
    const SMALL: u8 = 3;
    const TOP: u32 = 1 << 31;
    const TENTH: f32 = 0.1;
    assert_satisfies!(const SMALL as u32 <= TOP);
    //~ as u32 ~> ~ mismatched types
    //~ as u32 ~> as u16 ~ mismatched types
    assert_satisfies!(const TOP == 1 << 31 && TENTH == 0.1 && !(f32::NAN < TENTH));
    //~ 0.1 ~> 0.2 ~ `TENTH` is 0.1
    //~ !(f32::NAN < TENTH) ~> f32::NAN >= TENTH ~ `f32::NAN` is NaN
    assert_satisfies!(const (1, 2), _ is (a, b) if a < b && b < SMALL);
    //~ (1, 2) ~> (2, 1) ~ `a` is 2, and `b` is 1
}

#[test]
fn a_clause_that_is_not_reached_does_not_run() {
    const PARTS: usize = 0;
    const NONE: usize = 0;
    const fn share<const N: usize>() {
        assert_satisfies!(PARTS == 0 || N / PARTS > 1);
    }
    target! { type Fits = usize is n if PARTS == NONE || n / PARTS > 1; }
    assert_satisfies!(const PARTS == 0 || 100 / PARTS > 1);
    //~ == ~> != ~ divide
    assert_satisfies!(const 8, Fits!);
    share::<1>();
}

#[test]
fn a_condition_sees_generics() {
    struct Ring<const N: usize>;
    impl<const N: usize> Ring<N> {
        const fn new() -> Self {
            assert_satisfies!(N > 0 && N <= 256, "an index is one byte");
            //~ 256 ~> 4 ~ `N` is 8\nan index is one byte
            Self
        }
    }
    const fn pack<Word, const WIDTH: usize>() {
        assert_satisfies!(const { WIDTH <= size_of::<Word>() * 8 });
        //~ * 8 ~> * 4 ~ `WIDTH` is 12, and `size_of::<Word>() * 4` is 8
    }
    const _: (Ring<8>, ()) = (Ring::new(), pack::<u16, 12>());
}

#[test]
fn a_guard_shows_what_it_compared() {
    struct Span {
        from: u32,
        to: u32,
    }
    target! { type Rising = Span is s if s.to > 0 && s.from < s.to; }
    #[must_satisfy(&[Rising!])]
    const SPANS: &[Span] = &[Span { from: 0, to: 9 }, Span { from: 10, to: 19 }];
    //~ 10 ~> 47 ~ `SPANS[1]` does not satisfy
    //~ 10 ~> 47 ~ `s.from < s.to` is false: `s.from` is 47, and `s.to` is 19
    let pool = satisfies!({ min: 2, max: 9 }, { min: u8, max: u8 } is p if p.min <= p.max);
    //~ 2 ~> 24 ~ `p.min` is 24, and `p.max` is 9
    assert_eq!((SPANS.len(), pool.max), (2, 9));
}

#[test]
fn strings_durations_and_enums_compare() {
    struct Db {
        user: &'static str,
        wait: Duration,
        tries: NonZeroU8,
        mode: Mode,
    }
    const MINUTE: Duration = Duration::from_secs(60);
    const DB: Db =
        Db { user: "app", wait: Duration::from_secs(5), tries: NonZeroU8::MIN, mode: Mode::Safe };
    target! { type Safe = { user: &str, mode: Mode } is d if d.user != "root" && d.mode == Mode::Safe; }
    assert_satisfies!(const DB, Safe!);
    //~ DB ~> Db { user: "root", ..DB } ~ `d.user != "root"` is false: `d.user` is "root"
    //~ DB ~> Db { mode: Mode::Fast, ..DB } ~ `d.mode` is `Mode::Fast`
    assert_satisfies!(const DB.wait <= MINUTE && DB.tries < NonZeroU8::MAX && DB.user < "b");
    //~ <= ~> > ~ `DB.wait` is 5 s, and `MINUTE` is 60 s
    //~ < Non ~> == Non ~ `DB.tries` is 1, and `NonZeroU8::MAX` is 255
    //~ "b" ~> "B" ~ `DB.user` is <3 hidden bytes>
    assert_satisfies!(const DB.mode != Mode::Fast);
    //~ != ~> > ~ an enum takes only `==` and `!=`
}

#[test]
fn an_enum_needs_key_and_nothing_else() {
    #[derive(Key)]
    enum Door {
        Open,
        Shut = 9,
    }
    impl Drop for Door {
        fn drop(&mut self) {}
    }
    struct Room {
        door: Door,
    }
    const FRONT: Door = Door::Shut;
    static HALL: Room = Room { door: Door::Open };
    assert_satisfies!(const FRONT != Door::Open && HALL.door == Door::Open);
    //~ != ~> == ~ `FRONT` is `Door::Shut`
    //~ == Door::Open ~> == Door::Shut ~ `HALL.door` is `Door::Open`
}

#[test]
fn the_fields_of_a_packed_struct_compare() {
    #[repr(C, packed)]
    struct Header {
        tag: u8,
        used: u32,
        sizes: [u32; 2],
    }
    #[must_satisfy(Header is h if h.tag > 0 && h.used <= h.sizes[1])]
    const HEADER: Header = Header { tag: 1, used: 2, sizes: [0, 3] };
    //~ used: 2 ~> used: 4 ~ `h.used` is 4, and `h.sizes[1]` is 3
    assert_eq!(HEADER.tag, 1);
}

#[test]
fn a_condition_from_another_macro_keeps_its_precedence() {
    macro_rules! both {
        ($either:expr, $sum:expr) => {
            assert_satisfies!(const $either && $sum * 2 == 4);
            //~ == 4 ~> == 3 ~^ `(1 + 1) * 2` is 4
        };
    }
    both!(LOW > 0 || HIGH == 0, 1 + 1);
    assert_satisfies!(const if LOW < HIGH { true } else { HIGH < 1 });
    //~ { true } ~> { false } ~ is false
}

#[test]
fn all_and_any_take_a_list() {
    const PINS: [u8; 3] = [1, 7, 29];
    assert_satisfies!(const PINS.iter().all(|pin| *pin < 30));
    //~ 30 ~> 29 ~ `*pin` is 29\nwhere `pin` is `PINS[2]`
    assert_satisfies!(const PINS.iter().any(|&pin| pin == 7) && !PINS.iter().any(|pin| *pin == 0));
    //~ == 7 ~> == 8 ~ `PINS.iter().any(|&pin| pin == 8)` is false
    //~ == 0 ~> == 7 ~ where `pin` is `PINS[1]`
    assert_satisfies!(const (0..3).any(|i| PINS[i] > 28));
    //~ ..3 ~> ..2 ~ is false
    assert_satisfies!(const [f32::NAN, 2.0].iter().any(|gain| *gain > 1.0));
    //~ 2.0 ~> 0.5 ~ is false
    satisfies::target! { type Low = { pins: &[u8] } & |it| it.pins.iter().all(|pin| *pin < 8); }
    satisfies::satisfies!({ pins: &[1, 7] }, Low!);
    //~ 7 ~> 8 ~ where `pin` is `it.pins[1]`
}

#[test]
fn a_variant_compares_with_no_derive() {
    enum Price {
        Free,
        Paid(u8),
    }
    impl Drop for Price {
        fn drop(&mut self) {}
    }
    const PRICE: Price = Price::Free;
    const VERBS: &[(Price, Option<&str>)] = &[(Price::Free, None), (Price::Paid(2), Some("pay"))];
    assert_satisfies!(const PRICE == Price::Free);
    //~ == ~> != ~ `PRICE != Price::Free` is false
    assert_satisfies!(const VERBS, [|verb| Price::Free == verb.0 || verb.1 != None]);
    //~ != None ~> == None ~ `VERBS[1]`
}

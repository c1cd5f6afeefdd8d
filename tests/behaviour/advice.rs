//! Advice works. Each check here is what the error of its first twin says to write, and its second
//! twin shows that it then still checks.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};

struct Seat {
    row: u8,
    name: &'static str,
    share: f32,
}

const SEATS: &[Seat] =
    &[Seat { row: 1, name: "aisle", share: 0.5 }, Seat { row: 2, name: "window", share: 0.5 }];

#[test]
fn a_guard_compares_with_two_signs() {
    assert_satisfies!(const SEATS, [_ is s if s.row == s.row % 3]);
    //~ % 3 ~> % 2 ~ does not satisfy
    assert_satisfies!(const SEATS, _ is s if s[0].row == 1);
    //~ == ~> = ~ compares with `==`
    //~ == 1 ~> == 2 ~ does not satisfy
    assert_satisfies!(const SEATS.len() == 2);
    //~ == ~> = ~ compares with `==`
    assert_satisfies!(const if let [_, second] = SEATS { second.row == 2 } else { false });
    //~ == 2 ~> == 3 ~ is false
}

#[test]
fn a_guessed_rule_becomes_ours() {
    assert_satisfies!(const SEATS.len(), ..=10);
    //~ ..=10 ~> max(10) ~ write `..=10`
    assert_satisfies!(const SEATS, [{ name: len(..=6) & len(1..) }] & unique(|s| s.row));
    //~ len(..=6) ~> max_len(6) ~ write `len(..=6)`
    //~ len(1..) ~> not_empty() ~ write `len(1..)`
    //~ unique ~> distinct ~ write `unique(|s| s.row)`
    //~ unique ~> uniq ~ did you mean `unique`?
    //~ unique ~> frobnicate ~ no rule `frobnicate`\nthe rules are
    //~ ..=6 ~> ..=5 ~ does not satisfy
    assert_satisfies!(const SEATS, sum(..=8, |s| s.row));
    //~ sum(..=8, |s| s.row) ~> sum(|s| s.row) <= 8 ~ as in `sum(<= 8)`
    //~ ..=8, ~> ~ as in `sum(..=100, |row| row.size)`
    //~ , |s| s.row ~> ~ pick a number from each row
    //~ 8 ~> 2 ~ the sum is 3
}

#[test]
fn a_target_of_the_wrong_kind_is_one_error() {
    #[must_satisfy([{ name: len(1..=20), share: 0.0..=1.0 }])]
    //~ len(1..=20) ~> 1..=20 ~^ write `len(1..=20)`\nthe same goes for one more place
    //~ 0.0..=1.0 ~> 0..=1 ~^ floats have a point, as in `0.0..=1.0`
    //~ [{ name: len(1..=20), share: 0.0..=1.0 }] ~> { row: 1.. } ~^ write `[{ row: 1.. }]`
    //~ name ~> nmae ~ name
    const BOX: [Seat; 2] =
        [Seat { row: 1, name: "left", share: 0.25 }, Seat { row: 1, name: "right", share: 0.75 }];
    //~ 0.75 ~> 1.75 ~ does not satisfy
    satisfies! {
        const TOWNS = [{ name: "a" }, { name: "b" }, { name: "c" }] satisfies [{ name: &str }];
        //~ &str ~> u8 ~ mismatched types
        //~ &str ~> str ~ the type of a string is `&str`
        //~ name: &str ~> nmae: &str ~ the same goes for 2 more places
    }
    satisfies!([1, 2, 3], [1..]);
    //~ [1..] ~> [len(1..)] ~ `1` is an integer, which does not satisfy `len(1..)`
    satisfies!({ tags: ["a", "b"] }, { tags: [&str] });
    //~ [&str] ~> &str[] ~ is written `[&str]`
    //~ ["a", "b"] ~> [1u8] ~ mismatched types
}

#[test]
fn a_name_that_is_wrong_is_one_error() {
    struct Tls {
        version: u8,
    }
    struct Server {
        tls: Tls,
    }
    #[must_satisfy({ tls: { version: 2.. } })]
    //~ version ~> verison ~ a field with a similar name exists
    const DEV: Server = Server { tls: Tls { version: 3 } };
    const STEPS: [u8; 2] = [1, 2];
    assert_satisfies!(const STEPS == [1, 2] && SEATS[0].row == STEPS[0]);
    //~ SEATS ~> SEAST ~ `SEAST`
    //~ [1, 2] ~> STESP ~ `STESP`
    //~ .row ~> .rwo ~ `rwo`
    assert_satisfies!(const SEATS, disjoint(|s| s.row..=s.row) & [{ name: len(1..) }]);
    //~ s.row..=s.row ~> s.rwo ~ `rwo`
    //~ name ~> nmae ~ `nmae`
    assert_satisfies!(type Tls, lacks(upgrade));
    //~ Tls ~> Tsl ~ `Tsl`
    //~ lacks ~> !lacks ~ cannot be negated
    satisfies! {
        const STYLE = { font: "mono", auto_save: true } satisfies { font: &str, auto_save: bool };
    }
    satisfies!("auto_save", keyof STYLE);
    //~ auto_save ~> autosave ~ `autosave`
}

#[test]
fn a_slip_in_the_syntax_is_one_error() {
    satisfies! { const PEN = { width: 2 } satisfies { width: u8 }; }
    //~ const ~> let ~ write `let name = satisfies!(value, Target);`
    //~ const ~> export const ~ `export` is written `pub`
    let pen = satisfies!(PEN, { width: 1.. });
    satisfies!(pen.width, u8, concat!("see ", "the manual"));
    //~ concat ~> format ~ a reason is one string, or a `concat!`
    assert_satisfies!(const "left", "left" | "right");
    //~ "right" ~> 'right' ~ character literal
}

#[test]
fn an_error_shows_what_is_there() {
    #[satisfies::must_satisfy("on" | "off")]
    const SHOWN: &str = "on".trim_ascii();
    //~ "on" ~> "on\u{200b}" ~ is "on\u{200b}"
    const MODE: &str = "on";
    assert_satisfies!(const MODE, "on" | "off");
    satisfies!("né", "né");
    //~ "né", ~> "n é", ~ `"n\u{a0}é"` does not satisfy `"né"`
    macro_rules! twice {
        ($value:expr, $half:expr) => {
            assert_satisfies!(const $value, $half * 2);
        };
    }
    twice!(6, 1 + 2);
    //~ 6 ~> 5 ~^ satisfy `(1 + 2) * 2`
    const FRAME: u16 = 1500;
    const LIMIT: u16 = 4096;
    //~ u16 ~> usize ~^ expected `u16`, found `usize`
    assert_satisfies!(const FRAME <= LIMIT);
    target! {
        /**
         * Lower ports
         * need root.
         */
        type Port = 1024..;
    }
    satisfies!(8080, Port!);
    //~ 8080 ~> 80 ~ \nLower ports need root.
}

#[test]
fn a_table_in_another_order_has_its_own_row_blamed() {
    satisfies! {
        const HOTKEYS = {
            plain: { cut: 'x', copy: 'c', paste: 'v' },
            lefty: {
                paste: 'k',
                //~ 'k' ~> 'm' ~ `HOTKEYS.lefty.paste` repeats the 'm' of `HOTKEYS.lefty.cut`
                cut: 'm',
                copy: 'j',
            },
        } satisfies Record<_, Record<_, char> & unique()>;
    }
    assert_eq!(HOTKEYS.lefty.paste, 'k');
}

#[test]
fn each_fix_on_the_page_of_rustcs_errors_answers_its_error() {
    trait Encode {
        fn encode<W>(&self, _: W) {}
    }
    impl Encode for u8 {}
    satisfies!(1u8, impl Encode);
    //~ impl Encode ~> Encode ~ not dyn compatible
    //~ 1u8 ~> 1u16 ~ `u16: Encode`
    fn ring<const SLOTS: usize>() {
        assert_satisfies!(const { SLOTS }, power_of_two());
        //~ const { SLOTS } ~> SLOTS ~ can't use generic parameters from outer item
    }
    const MOST: u8 = 4;
    let typed_in = 4;
    assert_eq!(satisfies!(MOST, 1..=8), typed_in);
    //~ MOST ~> typed_in ~ non-constant value in a constant
    satisfies!(std::num::NonZero::new(MOST).expect("not zero"), ..=8);
    //~ .expect("not zero") ~> ~ cannot be compared
    //~ 8 ~> 3 ~ does not satisfy
    assert_satisfies!(const (0..2).all(|i| SEATS[i].row > 0));
    //~ .all(|i| SEATS[i].row > 0) ~> .count() > 0 ~ cannot call non-const method
    assert_satisfies!(const SEATS, [{ row: 1.. }]);
    //~ [{ row: 1.. }] ~> { row: 1.. } ~ no field `row` on type `&[Seat]`
    const NEEDED: [u8; 1] = [2];
    assert_satisfies!(const NEEDED, [one_of(SEATS, |s| s.row)]);
    //~ NEEDED, [one_of(SEATS, |s| s.row)] ~> SEATS, covers(NEEDED, |s| s.row) ~ expected type, found constant
    //~ [2] ~> [3] ~^ does not satisfy
    enum Season {
        Autumn,
    }
    let months = satisfies!({ autumn: 9 }, Record<Season, u8>);
    //~ autumn: ~> autum: ~ no variant named `Autum`
    assert_eq!(months.autumn, 9);
}

#[test]
fn a_form_that_is_nearly_ours_becomes_ours() {
    assert_satisfies!(type for<T: Send> Vec<T>, Send);
    //~ type for<T: Send> ~> for<T: Send> type ~ write `type for<T: Send> ..`
    //~ T: Send ~> T ~ cannot be sent
    assert_satisfies!(const [1, 2], [1..=30] & unique());
    //~ [1..=30] ~> all(1..=30) ~ write `[1..=30]`
    //~ [1..=30] & unique() ~> unique ~ as in `unique()`
    //~ 2] ~> 31] ~ does not satisfy
    assert_satisfies!(const Seat { row: 1, ..SEATS[0] }, Seat & |seat| seat.row < 2);
    //~ & |seat| ~> if ~ write `Seat & |seat| ..`
    //~ Seat & |seat| seat.row < 2 ~> [{ row: 1.. }] ~ expected an array, a slice or a vector
    //~ < 2 ~> < 1 ~ does not satisfy
    #[satisfies::must_satisfy([{ row: 1.. }])]
    const FRONT: [Seat; 2] = [Seat { row: 1, ..SEATS[0] }, Seat { row: 2, ..SEATS[0] }];
    //~ 1.. ~> Option<1..> ~^ it is no option, so write `1..`
    satisfies!("share", keyof Seat);
    //~ share ~> shaer ~ a field with a similar name exists
    assert_eq!("42".parse::<u32>(), Ok(42));
    //~ "42".parse::<u32>() ~> Ok::<_, ()>(satisfies::as_!("42", u32)) ~ write `.parse::<u32>()`
}

#[test]
fn a_size_is_that_of_a_type() {
    #[satisfies::must_satisfy(-> size(..=64))]
    async fn job() {}
    //~ -> size ~> size ~^ write `-> size(..=64)`
    //~ ..=64 ~> 65.. ~^ does not satisfy
    assert_satisfies!(job(), Send);
    //~ Send ~> size(..=64) ~ put `#[must_satisfy(-> size(..=64))]` on its function
    assert_satisfies!(const "abc", len(..=64));
    //~ len ~> size ~ write `len(..=64)`
}

#[test]
fn what_cannot_be_checked_in_place_is_checked_nearby() {
    #[satisfies::must_satisfy(u8)]
    //~ u8 ~> 1.. ~ write `satisfies!(value, 1..)` after the `=`
    static mut TICKS: u8 = satisfies!(1, 1..);
    //~ (1, ~> (0, ~ does not satisfy
    struct Bank;
    impl Bank {
        const MOST: usize = 2;
        //~ 2; ~> 2; assert_satisfies!(const Self::MOST > 1); ~ in an `impl`, put this in a function
    }
    assert_satisfies!(const Bank::MOST > 1);
}

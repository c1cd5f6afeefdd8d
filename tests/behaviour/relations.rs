//! Rules that look beyond one value: `one_of`, `sum` and `all`.

use satisfies::table::Key;
use satisfies::{assert_satisfies, must_satisfy, satisfies, target};
use std::num::NonZero;

struct Zone {
    id: u16,
    name: &'static str,
    alias: Option<char>,
}

const ZONES: &[Zone] =
    &[Zone { id: 10, name: "hall", alias: None }, Zone { id: 300, name: "yard", alias: Some('y') }];

#[test]
fn a_value_is_the_key_of_some_row() {
    #[must_satisfy([(one_of(ZONES, |z| z.id), bool)])]
    const DOORS: [(u8, bool); 2] = [
        (10, true),
        (10, false),
        //~ 10 ~> 44 ~ no `id` in `ZONES` is 44
    ];
    assert_satisfies!(const "yard", one_of(ZONES, |z| z.name));
    //~ "yard" ~> "yarn" ~ is "yarn"
    //~ z.name ~> z.id ~ it is a `&str`, and each `id` in `ZONES` is
    //~ , |z| z.name ~> ~ `one_of` cannot look a value up by a key of type `Zone`
    //~ z.name ~> (z.name, z.id) ~ tuple
    let alias = satisfies!('y', one_of(ZONES, |z| z.alias));
    //~ 'y' ~> 'x' ~ no `alias` in `ZONES` is 'x'
    assert_satisfies!(const 11u8, not(one_of(ZONES, |z| z.id)) | "none");
    //~ 11u8 ~> 10u8 ~ does not satisfy
    assert_eq!((DOORS[1].0, alias), (10, 'y'));
}

#[test]
fn the_list_is_any_constant_with_rows() {
    static PORTS: [u16; 2] = [80, 443];
    satisfies! {
        const LEVELS = { quiet: 1u8, loud: 9u8 } satisfies Record<_, u8>;
    }
    assert_satisfies!(const 443, one_of(PORTS));
    //~ 443 ~> 444 ~ `PORTS`
    assert_satisfies!(const 9u8, one_of(LEVELS));
    //~ 9u8 ~> 8u8 ~ `LEVELS`
    struct Board;
    impl Board {
        const PINS: [u8; 2] = [4, 5];
        #[must_satisfy(one_of(Self::PINS))]
        const LED: u8 = 5;
        //~ = 5 ~> = 6 ~ `Self::PINS`
    }
    let ports = [80u16];
    assert_satisfies!(const 80u16, one_of(PORTS));
    //~ PORTS ~> ports ~ non-constant
    //~ PORTS ~> Board::LED ~ takes an array, a slice or a table
    assert_eq!((Board::LED, ports[0]), (5, 80));
}

#[test]
fn a_table_may_refer_to_itself() {
    #[derive(Clone, Copy, Key)]
    enum State {
        Idle,
        Busy,
        Lost,
    }
    target! {
        type Known = one_of(STEPS, |step| step.0);
    }
    #[must_satisfy([(_, Known!)])]
    const STEPS: [(State, State); 2] = [
        (State::Idle, State::Busy),
        //~ State::Busy ~> State::Lost ~ `State::Lost`
        (State::Busy, State::Idle),
    ];
    assert_eq!(STEPS.len(), 2);
}

#[test]
fn integers_add_exactly() {
    const SHARES: [i8; 3] = [100, 100, -50];
    assert_satisfies!(const SHARES, sum(150));
    //~ 150 ~> -106 ~ the sum is 150
    assert_satisfies!(const ZONES, sum(310 & multiple_of(10), |z| z.id));
    //~ (10) ~> (4) ~ the sum is 310
    //~ z.id ~> z.name ~ `sum`
    const SIZES: [Option<NonZero<u8>>; 2] = [None, NonZero::new(7)];
    assert_satisfies!(const SIZES, sum(7) & not(sum(8)));
    //~ sum(8) ~> sum(7) ~ does not satisfy
    const HUGE: [u128; 2] = [u128::MAX, 0];
    assert_satisfies!(const HUGE, not(sum(5)));
    //~ MAX, 0 ~> MAX, 1 ~^ past 128 bits
    target! {
        type Whole = sum(100);
    }
    assert_eq!(satisfies!([60u8, 40], Whole!), [60, 40]);
    //~ [60u8, 40] ~> [60u8, 41] ~ the sum is 101
}

#[test]
fn floats_add_in_their_own_type() {
    const WEIGHTS: [f32; 3] = [16_777_216.0, 1.0, 1.0];
    assert_satisfies!(const WEIGHTS, sum(16_777_216.0));
    //~ sum(16_777_216.0) ~> sum(16_777_218.0) ~ the sum is
    //~ 1.0] ~> f32::NAN] ~^ NaN
    const NONE: [f64; 0] = [];
    assert_satisfies!(const NONE, sum(0.0..=0.5));
    //~ 0.0..= ~> 0.1..= ~ the sum is 0
    const NO_BYTES: [u8; 0] = [];
    assert_satisfies!(const NO_BYTES, sum(0));
    //~ sum(0) ~> sum(1..) ~ the sum is 0
}

#[test]
fn a_condition_holds_at_each_index() {
    const LOW: [u16; 3] = [1, 5, 9];
    const HIGH: [u16; 3] = [4, 8, 12];
    assert_satisfies!(const (0..LOW.len()).all(|i| LOW[i] < HIGH[i] && HIGH[i] % 4 == 0));
    //~ 8, 12 ~> 8, 8 ~^ `i` is 2
    assert_satisfies!(const !(0..3).all(|i| LOW[i] < 9));
    //~ 0..3 ~> 0..2 ~ is false
    assert_satisfies!(const (3..3).all(|i| LOW[i] == 0));
    //~ 3..3 ~> 2..3 ~ `i` is 2
    target! {
        type Rising = [u16; 3] is list if (1..=2).all(|i| list[i - 1] < list[i]);
    }
    satisfies!([1, 5, 9], Rising!);
    //~ 9 ~> 5 ~ `i` is 2
}

#[test]
fn the_users_own_functions_stay_theirs() {
    struct Flags(u8);
    impl Flags {
        const fn all(&self, mask: u8) -> bool {
            self.0 & mask == mask
        }
    }
    const fn sum(one: u8, other: u8) -> u8 {
        one + other
    }
    assert_satisfies!(const Flags(7).all(5));
    //~ (7) ~> (6) ~ is false
    assert_satisfies!(const sum(1, 2) == 3);
    //~ == 3 ~> == 4 ~ is false
    assert_satisfies!(const 3u8, ..=sum(1, 2));
    //~ 3u8 ~> 4u8 ~ does not satisfy
}

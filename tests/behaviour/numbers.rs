//! Numbers are compared at their real width, and never wrap on the way.

use satisfies::{assert_satisfies, must_satisfy, satisfies};

#[test]
fn a_float_is_not_rounded_to_the_width_of_its_bound() {
    const MOST: f32 = 1.0;
    const TENTH: f32 = 0.1;
    #[must_satisfy(..=MOST)]
    const GAIN: f64 = 0.5;
    //~ 0.5 ~> 1.00000001 ~ does not satisfy
    #[must_satisfy(..=0.1 * 1.0)]
    const SINGLE: f32 = TENTH;
    //~ TENTH ~> TENTH * 1.0001 ~ does not satisfy
    let open: f32 = satisfies!(0.1, ..=TENTH);
    //~ 0.1 ~> 0.11 ~ does not satisfy
    assert_eq!((GAIN, SINGLE), (0.5, open));
}

#[test]
fn a_guard_sees_a_field_at_its_own_width() {
    struct Mix {
        ratio: f32,
    }
    let mix = satisfies!(Mix { ratio: 0.5 }, { ratio: _ is r if r < 1.0 });
    //~ 0.5 ~> 0.999999999 ~ does not satisfy
    assert_eq!(mix.ratio, 0.5);
}

#[test]
fn a_bound_with_no_type_does_not_wrap() {
    let five = satisfies!(5u128, (1 << 1)..);
    //~ 1 << 1 ~> 1 << 127 ~ does not satisfy
    //~ 1 << 1 ~> 3 << 127 ~ depends on its type
    //~ 1 << 1 ~> !0 ~ depends on its type
    assert_satisfies!(const u128::MAX, (1 << 127)..);
    assert_eq!(five, 5);
}

#[test]
#[allow(overflowing_literals)]
fn a_literal_that_its_type_cannot_hold_is_refused_with_the_lint_off() {
    let small: u8 = satisfies!(255, 1..);
    //~ 255 ~> 256 ~ out of range for `u8`
    let size = satisfies!(65_536, usize is 1..);
    //~ 65_536 ~> 18_446_744_073_709_551_616 ~ is 0, which
    assert_eq!((small, size), (255, 65_536));
}

#[test]
fn arithmetic_in_a_target_is_done_in_the_type_of_the_value() {
    const SINGLE: f32 = 0.1 + 0.6;
    const DOUBLE: f64 = 0.1 + 0.6;
    satisfies::target! { type Sum = 0.1 + 0.6; }
    satisfies::assert_satisfies!(const SINGLE, 0.1 + 0.6);
    //~ const SINGLE ~> const 0.7f32 ~ does not satisfy
    satisfies::assert_satisfies!(const (SINGLE, DOUBLE), (Sum!, Sum!));
    satisfies::assert_satisfies!(const DOUBLE, ..1e300 * 2.0);
    //~ ..1e300 * 2.0 ~> 1e300 * 2.0.. ~ does not satisfy
}

#[test]
fn a_number_with_no_type_computes_as_rust_would() {
    satisfies::assert_satisfies!(const [1 << 31] == [-2147483648]);
    //~ == ~> != ~ is false
    satisfies::assert_satisfies!(const [1, 2], unique(|r| *r << 28));
    //~ 2] ~> 17] ~ repeats
}

#[test]
fn a_long_join_does_not_forget_the_type_that_one_operand_gives() {
    const fn same<T>(value: T) -> T {
        value
    }
    satisfies::assert_satisfies!(
        const same(!0),
        //~ same(!0) ~> same(0) ~ does not satisfy
        (_ is 255u8) & not(1) & not(2) & not(3) & not(4) & not(5) & not(6) & not(7) & not(8) & not(9)
            & not(10) & not(11) & not(12) & not(13) & not(14) & not(15) & not(16) & not(..0)
    );
}

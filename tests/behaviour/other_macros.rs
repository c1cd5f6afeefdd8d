//! Arguments that another macro passes on keep their grouping, wherever they go.

use satisfies::{must_satisfy, satisfies, target};
use std::fmt::Debug;

#[macro_export]
#[doc(hidden)]
macro_rules! no_zero {
    () => {
        "it divides"
    };
}

#[test]
fn in_an_item_under_the_attribute() {
    macro_rules! kib {
        ($count:expr) => {
            #[must_satisfy(u32 is ..=4096)]
            const BYTES: u32 = $count * 1024;
        };
    }
    kib!(1 + 1);
    //~ 1 + 1 ~> 100 + 1 ~^ 103424
    macro_rules! declare {
        ($visibility:vis $name:ident, $ty:ty, $body:block) => {
            #[must_satisfy(-> Copy)]
            $visibility fn $name(_: &$ty) -> impl Copy $body
        };
    }
    declare!(pub one, dyn Debug + Send, { 1 });
    assert_eq!(BYTES, 2048);
}

#[test]
fn in_a_type() {
    macro_rules! key {
        ($length:expr) => {
            target! { type Key = &[u8; $length * 2]; }
        };
    }
    key!(1 + 1);
    satisfies!(&[0u8; 4], Key!);
    //~ 4 ~> 3 ~ size of 4
    macro_rules! behind_reference {
        ($value:expr, $ty:ty) => {
            satisfies!($value, &$ty)
        };
    }
    behind_reference!(&1u8, dyn Debug + Send);
    //~ &1u8 ~> &std::rc::Rc::new(1) ~ between threads
}

#[test]
fn in_a_pattern_and_a_guard() {
    macro_rules! positive {
        ($value:expr, $pattern:pat, $least:expr) => {
            satisfies!($value, u8 is n @ $pattern if n >= $least * 2)
        };
    }
    positive!(4, 3 | 4, 1 + 1);
    //~ (4, ~> (3, ~ does not satisfy
    //~ (4, ~> (5, ~ does not satisfy
}

#[test]
fn an_expression_keeps_its_precedence_in_a_const_argument() {
    struct Lanes<const N: usize>;
    macro_rules! declare {
        ($half:expr) => {
            satisfies! { const BUS = { lanes: Lanes::<4> } satisfies { lanes: Lanes<{ $half * 2 }> }; }
            //~ ::<4> ~> ::<3> ~ mismatched types
        };
    }
    declare!(1 + 1);
    let _: Lanes<4> = BUS.lanes;
}

#[test]
fn an_argument_keeps_its_grouping_beside_a_shift() {
    macro_rules! ring {
        ($bits:expr, $length:expr) => {
            satisfies::assert_satisfies!(const [0u8; $length], len(1 << (3 - $bits) | 64 >> 2 * $bits));
        };
    }
    ring!(1 + 1, 4);
    //~ 1, 4 ~> 1, 8 ~^ its length is 8
}

#[test]
fn a_name_that_a_macro_makes_is_the_users() {
    const VALUE: u8 = 5;
    macro_rules! ceiling {
        () => {
            VALUE
        };
    }
    #[satisfies::must_satisfy(..=(ceiling!()))]
    const DEPTH: u8 = 4;
    //~ 4 ~> 100 ~ `DEPTH` is 100
    assert_eq!(DEPTH, 4);
}

#[test]
fn a_reason_may_call_a_macro_through_dollar_crate() {
    macro_rules! divisor {
        ($value:expr) => {
            satisfies::assert_satisfies!(const $value > 0, concat!("no zero: ", $crate::no_zero!()));
        };
    }
    divisor!(1 + 1);
    //~ + ~> - ~^ no zero: it divides
}

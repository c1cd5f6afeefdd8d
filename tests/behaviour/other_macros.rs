//! Arguments that another macro passes on keep their grouping, wherever they go.

use satisfies::{must_satisfy, satisfies, target};
use std::fmt::Debug;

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

//! `A & B`

use crate::type_of;
use satisfies::{satisfies, target};

target! {
    type Named = { name: &str, age?: u8, home: { city: &str } };
    type Adult = Named! & { age: 18.., home: { zip?: u32 } };
}

#[test]
fn a_key_of_both_fits_both() {
    let ada = satisfies!({ name: "Ada", age: 36, home: { city: "a", zip: 1 } }, Adult!);
    //~ 36 ~> 7 ~ `7` does not satisfy `18..`
    //~ 36 ~> 300 ~ out of range
    //~ age: 36, ~> ~ missing key `age`
    assert_eq!(type_of(&ada.age), "u8");
}

#[test]
fn it_binds_tighter_than_a_union_or_a_guard() {
    satisfies!({ a: 1, b: 2 }, bool | { a: u8 } & { b: u8 } is it if it.a < it.b);
    //~ b: 2 ~> b: 0 ~ does not satisfy
    satisfies!({ a: 1, other: 2 }, Record<"a", u8> & { .. });
    //~ { .. } ~> {} ~ unknown key `other`
    //~ { .. } ~> Send ~ unknown key `other`
}

#[test]
#[allow(non_upper_case_globals)]
fn every_operand_is_checked_whatever_names_the_value_has() {
    use std::mem::offset_of;
    #[repr(C)]
    struct Frame {
        kind: u32,
        length: u32,
        stamp: u64,
    }
    const lanes: u8 = 8;
    satisfies::assert_satisfies!(const offset_of!(Frame, stamp), ..64 & multiple_of(8));
    //~ Frame, stamp ~> Frame, length ~ `multiple_of(8)`
    let width = satisfies!(size_of::<&str>(), 1..&multiple_of(2));
    //~ (2) ~> (7) ~ `multiple_of(7)`
    satisfies!(lanes, 1.. & (_ is n if n < 9));
    //~ < 9 ~> < 8 ~ `n < 8` is false
    assert_eq!(width, 2 * size_of::<usize>());
}

#[test]
fn a_member_of_a_union_keeps_all_its_operands() {
    const FOUR: u8 = 4;
    satisfies!((FOUR, FOUR), (1.., _) & (..5, _) | (9.., _));
    //~ ..5 ~> ..4 ~ does not satisfy
    //~ 1.. ~> 5.. ~ does not satisfy
}

#[test]
fn a_variant_called_none_fits_a_union_as_it_fits_the_member() {
    #[derive(satisfies::table::Key)]
    enum Parity {
        None,
        Even,
    }
    const OFF: Parity = Parity::None;
    target! { type Off = _ is OFF; }
    satisfies!(Parity::None, Off! | u8);
    //~ Parity::None ~> Parity::Even ~ does not satisfy
}

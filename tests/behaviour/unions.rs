//! Unions.

use crate::type_of;
use satisfies::{assert_satisfies, satisfies};
use std::fmt::{Debug, Display};
use std::rc::Rc;

struct Plain;

#[test]
fn exact_matches_come_before_conversions() {
    assert_eq!(type_of(&satisfies!(1, f64 | u8)), "u8");
    assert_eq!(type_of(&satisfies!(1 + 1, f64 | u8)), "u8");
    assert_eq!(type_of(&satisfies!(300, u8 | u16)), "u16");
    //~ 300 ~> 70000 ~ does not satisfy `u8 | u16`
    let wide: u32 = satisfies!(1, u8 | u32);
    satisfies!(wide, bool | u64);
    //~ u64 ~> u16 ~ `u32` does not satisfy `bool | u16`
    satisfies!(wide > 0, bool | u64);
    //~ bool | ~> &str | ~ `bool` does not satisfy
}

#[test]
fn members_may_be_bounds_negatives_and_exact_types() {
    satisfies!(vec![1], Display | Debug);
    //~ vec![1] ~> Plain ~ `Plain` does not satisfy `Display | Debug`
    satisfies!(Rc::new(1), Copy | Clone + !Send);
    //~ Rc::new(1) ~> String::new() ~ `String` does not satisfy
    satisfies!(1u32, == u32 | == u64);
    //~ 1u32 ~> u8::MAX ~ `u8` does not satisfy
    assert_satisfies!(type str, Copy | Display);
    //~ Display ~> Clone ~ `str` does not satisfy
    satisfies!(Plain, u8 | _);
    assert_eq!(satisfies!(|text| text.len(), &str | Fn(&str) -> usize)("ab"), 2);
}

#[test]
fn members_may_leave_parts_open() {
    satisfies!(u8::MAX, Vec<_> | u8 | Result<_, _>);
    satisfies!(vec!['a'], u8 | Vec<_>);
    //~ vec!['a'] ~> Plain ~ does not satisfy
}

#[test]
fn coercions_count() {
    trait Marked {}
    impl Marked for Plain {}
    let (text, mut byte) = (String::new(), 1u8);
    satisfies!(&[1u8, 2], &str | &[u8]);
    //~ 1u8 ~> 1i8 ~ does not satisfy
    satisfies!(&text, u8 | &str);
    //~ &text ~> text.clone() ~ `String` does not satisfy
    //~ &str ~> &'static str ~ does not live long enough
    satisfies!(&Rc::new(String::new()), u8 | &str);
    satisfies!(&mut byte, &u8 | bool);
    satisfies!(Box::new([1u8]), &[u8] | Box<[u8]>);
    satisfies!(Box::new(1u8), &dyn Debug | Box<dyn Display>);
    //~ 1u8 ~> () ~ does not satisfy
    satisfies!(str::len, u8 | fn(&str) -> usize);
    //~ str::len ~> str::trim ~ does not satisfy
    satisfies!(Plain, u8 | Marked);
    //~ Plain ~> 1i64 + 1 ~ Marked
}

#[test]
fn values_and_types_mix() {
    const AUTO: &str = "auto";
    const BASE: u16 = 40;
    let typed_in = 9u16;
    satisfies!("auto", "auto" | u16);
    //~ "auto", ~> "atuo", ~ did you mean "auto"?
    satisfies!(AUTO, "auto" | u16);
    //~ AUTO ~> concat!("man", "ual") ~ is <6 hidden bytes>
    satisfies!(BASE, "auto" | u16);
    satisfies!(typed_in, "auto" | u16);
    //~ typed_in ~> typed_in.to_string() ~ only tried on a constant
    satisfies!(BASE, "auto" | 0 | 40..50);
    //~ 40..50 ~> 41..50 ~ is 40
    assert_eq!(type_of(&satisfies!(2 * 2, &str | u8 is 1..5)), "u8");
    //~ 2 * 2 ~> 2 * 3 ~ is 6
    assert_eq!(satisfies!(!0, &str | u8 is 255), u8::MAX);
    //~ !0 ~> !1 ~ is 254
    satisfies!(BASE, u8 is 0 | u16 is 1.. | &str);
    //~ u16 is ~> u32 is ~ is 40
}

#[test]
fn a_literal_fits_one_member_whole() {
    struct Point {
        x: u8,
        y: u8,
    }
    satisfies!({ x: 1, y: 2 }, &str | Point);
    //~ y: ~> z: ~ no field named `z`
    //~ &str ~> std::time::Duration ~ cannot tell
    satisfies!({ wings: 2 }, { legs: u8 } | { wings: u8 });
    //~ wings: 2 ~> wings: 2, legs: 2 ~ fits no member
    satisfies!({ kind: "b", size: 1 }, { kind: "a", size: bool } | { kind: "b", size: u8 });
    //~ size: 1 ~> size: true ~ expected `u8`
    //~ "b", ~> "c", ~ "c"
    let id = 7u8;
    satisfies!({ id, tag: true }, { id: String, tag: bool } | { id: u8, tag: bool });
    //~ id, ~> id: 1.0f32 + 1.0, ~ does not satisfy `String | u8`
    let tag = true;
    satisfies!({ a: id, b: tag }, { a: u8, b: u8 } | { a: u16, b: bool } | { a: bool, b: bool });
    //~ u16 ~> i8 ~ does not satisfy
    satisfies!([id, id], [bool; 2] | [u8; 2]);
    //~ [u8; 2] ~> [i8; 2] ~ `[u8; 2]` does not satisfy
    satisfies!((1, "a"), (u8, u8) | (u8, &str));
    //~ "a" ~> 'a' ~ does not satisfy `u8 | &str`
}

#[test]
fn an_existing_value_cannot_pick_a_shape() {
    let point = satisfies!({ x: 1u8 }, _);
    satisfies!(point, Copy | { x: u8 });
    //~ Copy ~> { y: u8 } ~ can only be picked for a literal
    //~ Copy ~> u8 ~ only tried on a literal
}

#[test]
fn the_value_itself_is_checked_and_not_a_copy() {
    let some: Option<u8> = satisfies!(Some(5), "auto" | Option<u8>);
    //~ some: Option<u8> ~> some: Option<i64> ~ mismatched
    let wrapped: Option<u8> = satisfies!(Some(5), Option<u8> is Some(1..) | bool);
    //~ wrapped: Option<u8> ~> wrapped: Option<i64> ~ mismatched
    //~ Some(5), Option<u8> is ~> Some(0), Option<u8> is ~ does not satisfy
    let object = satisfies!({ wait: Some(5) }, { wait: "off" | Option<u16> });
    let ratio: f32 = satisfies!(0.5, 0.0..1.0 | &str);
    //~ 0.5 ~> 0.99999999999 ~ does not satisfy
    assert_eq!((some, wrapped, ratio), (Some(5), Some(5), 0.5));
    assert_eq!(type_of(&object.wait), "core::option::Option<u16>");
}

#[test]
fn a_union_takes_what_a_member_takes() {
    type Callback = fn(u8) -> u8;
    type Seconds = u64;
    type Text<'a> = &'a str;
    extern "C" fn hook() {}
    struct Settings {
        port: u16,
    }
    static PORT: std::sync::LazyLock<u16> = std::sync::LazyLock::new(|| 80);
    static SETTINGS: std::sync::LazyLock<Settings> =
        std::sync::LazyLock::new(|| Settings { port: 1 });
    const AUTO: &&str = &"auto";
    satisfies!(u8::reverse_bits, Callback | bool);
    //~ reverse_bits ~> count_ones ~ mismatched
    satisfies!(hook, unsafe extern "C" fn() | bool);
    satisfies!(&String::new(), bool | Text<'_>);
    drop(satisfies!(Box::pin(async {}), bool | std::pin::Pin<Box<dyn Future<Output = ()>>>));
    satisfies!(&&&&String::new(), bool | &str);
    satisfies!(97, char | bool);
    satisfies!(60, "off" | Seconds is 1..=100);
    //~ 60 ~> 600 ~ does not satisfy
    satisfies!(None, "off" | Option<u8>);
    satisfies!(*PORT, "auto" | u16);
    //~ u16 ~> u8 ~ non-const
    satisfies!(SETTINGS.port, "auto" | u16);
    satisfies!(*AUTO, "auto" | u16);
    //~ "auto" ~> "manual" ~ `*AUTO` is <4 hidden bytes>
    satisfies!("auto", "auto" | 1u8..=5u8);
    satisfies!({ submit: |n: u8| n }, Record<_, impl Fn(i32) -> i32 | impl Fn(u8) -> u8>);
    let _ = satisfies!(|n| n.pow(2), impl Fn(u8, u8) -> u8 | impl Fn(u8) -> u8);
    let (byte, text) = (1u8, "a");
    satisfies!((byte, text), (u32, String) | (bool, bool));
    //~ u32 ~> i8 ~ does not satisfy
}

#[test]
fn a_member_with_a_pattern_does_not_claim_a_literal() {
    enum Side {
        Left,
    }
    let sides = satisfies!({ left: 1 }, (Side is Side::Left) | Record<Side, u8>);
    //~ left: 1 ~> right: 1 ~ no variant named `Right`
    assert_eq!(sides[Side::Left], 1);
}

#[test]
fn an_asserted_closure_is_tried_on_each_member() {
    type Code = u16;
    satisfies::assert_satisfies!(|n| n, Code | Fn(u8) -> u8);
    //~ |n| n, ~> || 1, ~ mismatched
    assert_eq!(satisfies!(7, Code | Fn(u8) -> u8), 7u16);
}

#[test]
fn a_type_that_takes_the_whole_comes_before_a_member_that_looks_inside() {
    assert_eq!(type_of(&satisfies!(vec![1], [u8] | Vec<u32>)), "alloc::vec::Vec<u32>");
    assert_eq!(type_of(&satisfies!(&[1], [u8] | &[u32])), "&[u32; 1]");
    assert_eq!(type_of(&satisfies!(vec![1u8], [u8] | Vec<u32>)), "alloc::vec::Vec<u8>");
    //~ vec![1u8] ~> vec![1i8] ~ does not satisfy
}

#[test]
fn a_bound_does_not_leave_an_empty_list_without_a_type() {
    assert_eq!(type_of(&satisfies!(vec![], [u8] | Clone)), "alloc::vec::Vec<u8>");
    assert_eq!(type_of(&satisfies!(&[], Clone | [u8])), "&[u8; 0]");
}

#[test]
fn a_member_that_cannot_be_tried_leaves_the_others() {
    assert_eq!(type_of(&satisfies!(&[1], &[u8] | [u16; _] | [u8])), "&[u8; 1]");
    //~ &[1], ~> &[1u16], ~ not every member can be tried here
}

//! Arrays and tuples.

use crate::type_of;
use satisfies::satisfies;
use std::fmt::Display;

#[test]
fn array_literals_are_checked_element_by_element() {
    const LENGTH: usize = 2;
    assert_eq!(type_of(&satisfies!([1, 2], [u8])), "[u8; 2]");
    //~ 2], ~> 256], ~ out of range
    assert_eq!(type_of(&satisfies!([1u8, 2], [u32; 2])), "[u8; 2]");
    //~ ; 2]) ~> ; 3]) ~ expected 3 elements
    satisfies!(["a", "b"], [String; LENGTH]);
    //~ "a", ~> ~ size of 2
    satisfies!([7; LENGTH], [1..10; 2]);
    //~ 7; ~> 10; ~ does not satisfy
    //~ ; 2] ~> ; 1] ~ size of 1
    satisfies!([1, 2], [Display; _]);
    //~ 1, 2 ~> || () ~ Display
    assert_eq!(type_of(&satisfies!([], [u8])), "[u8; 0]");
    satisfies!([[1], [2]], [[1 | 2]]);
    //~ [2]], ~> [3]], ~ `3` does not satisfy
    //~ [[1 | 2]] ~> { a: u8 } ~ this array cannot satisfy
}

#[test]
fn functions_and_closures_still_coerce_to_one_another() {
    let named = satisfies!([u8::count_ones, u8::count_zeros], [fn(u8) -> u32; 2]);
    let closures = satisfies!([|n| n.pow(2), |n| n.pow(3)], [fn(u8) -> u8]);
    assert_eq!((named[1](0), closures[1](2)), (8, 8));
}

#[test]
fn object_literals_in_an_array_share_a_type() {
    let local = String::from("/b");
    let routes = satisfies!([
        { path: "/a", weight: 1 },
        { weight: 2, path: local.as_str() },
        //~ weight: 2, ~> wieght: 2, ~ did you mean `weight`?
        #[cfg(any())]
        { other: true },
    ], [{ path: &str, weight?: u8 }]);
    //~ [{ path: &str, weight?: u8 }] ~> Vec<u8> ~^ element by element
    assert_eq!(routes.map(|route| route.path), ["/a", "/b"]);
}

#[test]
fn tuple_literals_are_checked_element_by_element() {
    assert_eq!(type_of(&satisfies!((1, "a", ()), (u8, String, _))), "(u8, &str, ())");
    //~ "a" ~> 2u8 ~ expected `String`
    //~ , _) ~> ) ~ expected 2 elements
    assert_eq!(satisfies!(({ a: 1 },), ({ a: 1..3 },)).0.a, 1);
    //~ a: 1 } ~> a: 3 } ~ does not satisfy
}

#[test]
fn a_wrong_literal_does_not_also_clash_with_its_neighbours() {
    satisfies!(["a", "b"], ["a" | "b"]);
    //~ "b"], ~> 2], ~ `2` is an integer, which does not satisfy
    satisfies!([{ size: 1 }, { size: 2 }], [{ size: u8 is 1.. }]);
    //~ 2 ~> "2" ~ does not satisfy
}

#[test]
fn a_constant_tuple_has_its_values_checked() {
    const PAIR: (u8, &str) = (1, "a");
    satisfies!(PAIR, (1..3, &str));
    //~ 1..3 ~> 2..3 ~ `PAIR.0` is 1
    //~ PAIR ~> u8::MAX ~ mismatched
}

#[test]
fn other_values_meet_a_plain_target_as_a_type() {
    let (pair, bytes) = ((1u8, "a"), [1u8, 2]);
    satisfies!(pair, (u8, &str));
    //~ &str ~> String ~ mismatched
    satisfies!(pair, (u32, Display));
    //~ Display ~> Iterator ~ not an iterator
    satisfies!(bytes, [u8; 2]);
    //~ u8; ~> u32; ~ mismatched
    satisfies!(bytes, [Copy; 2]);
    //~ 2] ~> 3] ~ size of 3
    //~ bytes ~> pair ~ expected an array
    satisfies!(bytes, [u32; _]);
    //~ bytes ~> bytes.to_vec() ~ expected an array, found `Vec<u8>`
    //~ bytes ~> &bytes[..] ~ expected an array
    //~ bytes ~> pair ~ expected an array
    satisfies!(bytes, [u32]);
    //~ bytes ~> pair ~ expected an array, a slice or a vector
    satisfies!(&bytes[..], [u32]);
    satisfies!(bytes.to_vec(), [u32]);
    //~ u32 ~> i8 ~ expected `i8`
}

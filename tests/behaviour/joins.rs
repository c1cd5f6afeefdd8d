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

//! A malformed call gives one error, and still has its value.

use satisfies::{as_, assert_satisfies, satisfies};

#[test]
fn a_missing_part_is_named() {
    let _: u8 = satisfies!(1, u8);
    //~ 1, u8 ~> ~ expected a value and a target
    //~ 1, ~> , ~ expected a value and a target
    //~ , u8 ~> ~ expected `,` and a target
    //~ , u8 ~> , ~ expected a target
    //~ 1, ~> 1 ~ expected `,` between the value and the target
    //~ 1, ~> 1 satisfies ~ expected `,` between
    //~ 1, ~> 1 +, ~ the rest of the value
    let _: u8 = as_!(1, u8);
    //~ , u8 ~> ~ as_!(5u8, u32)
    assert_satisfies!(type u8, Copy);
    //~ u8, Copy ~> u8 ~ expected `,` and a target
    //~ u8, ~> , ~ expected a type
}

#[test]
fn a_malformed_target_adds_no_other_error() {
    let mut list = satisfies!(Vec::new(), Vec<u8>);
    //~ Vec<u8> ~> Send, Sync ~ write `Send + Sync`
    //~ Vec<u8> ~> Vec<u8 ~ expected `>`
    //~ Vec<u8> ~> Vec<u8>> ~ expected the end of the target
    //~ Vec<u8> ~> Send + ~ expected a trait
    //~ Vec<u8> ~> impl ~ expected a trait after `impl`
    //~ Vec<u8> ~> impl 5 ~ expected a trait or a lifetime
    //~ Vec<u8> ~> type ~ expected a type after `type`
    //~ Vec<u8> ~> == ~ expected a type after `==`
    //~ Vec<u8> ~> u8 | ~ expected a target
    //~ Vec<u8> ~> !'static ~ cannot be negated
    //~ Vec<u8> ~> ?Sized ~ every type meets
    //~ Vec<u8> ~> u8 is ~ expected a pattern
    //~ Vec<u8> ~> u8 is 1 ^ 1 ~ expected a pattern
    //~ Vec<u8> ~> u8 is n if ~ expected a condition
    //~ Vec<u8> ~> 1 ^ 1 ~ expected a literal or a range
    //~ Vec<u8> ~> .. ~ needs an end
    //~ Vec<u8> ~> "a".."z" ~ only numbers and chars
    //~ Vec<u8> ~> [u8, u8] ~ one target serves for all
    //~ Vec<u8> ~> Record<_> ~ a target for the values
    //~ Vec<u8> ~> { a u8 } ~ expected `:`
    //~ Vec<u8> ~> { a: u8; } ~ expected `,`
    //~ Vec<u8> ~> { .., a: u8 } ~ nothing can follow
    //~ Vec<u8> ~> { #[cfg(unix)] a: u8 } ~ only doc comments
    list.clear();
    let length = satisfies!(|text| text.len(), Fn(&str) -> usize);
    //~ -> usize ~> -> ~ expected a trait
    assert_eq!(length("ab"), 2);
}

#[test]
fn a_malformed_object_literal_is_explained() {
    satisfies!({ a: 1, b: 2 }, _);
    //~ a: 1 ~> 0x1: 1 ~ plain decimal integer
    //~ a: 1 ~> a = 1 ~ expected `:` and a value after `a`
    //~ a: 1 ~> a: Box::new({ c: 1 }) ~ wrap it as
    //~ a: 1 ~> a: Ok({ c: 1 }) ~ wrap it as
    //~ a: 1 ~> a?: 1 ~ remove the `?`
    //~ a: 1, ~> a: 1 ~ expected `,`
    //~ a: 1 ~> a: ~ expected a value
    //~ b: 2 ~> self: 2 ~ cannot be the name
}

#[test]
fn a_constant_that_does_not_parse_is_still_declared() {
    satisfies! { const LIMITS = { jobs: 1 + 1 } satisfies Record<_, u8>; }
    //~ 1 + 1 ~> 1 + ~ the rest of the value
    let limits: LIMITS = LIMITS;
    let jobs = limits.jobs;
    assert_eq!(jobs, 2);
}

#[test]
fn more_habits_get_their_rust_spelling() {
    satisfies! { const POOL = { max: 2 } satisfies { max: u8 }; }
    //~ const ~> let ~ `let name = satisfies!(value, Target);`
    //~ const ~> export const ~ is written `pub`
    //~ u8 } ~> u8 } if max > 1 ~ a guard first names the value
    let double = satisfies!(|n| n * 2, Fn(u8) -> u8);
    //~ |n| ~> (n) => ~ `|n| ..`
    assert_eq!(double(POOL.max), 4);
}

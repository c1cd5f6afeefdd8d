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
    //~ Vec<u8> ~> == ~ expected a value or a type after `==`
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

#[test]
fn advice_never_checks_less_than_was_meant() {
    assert_satisfies!(type u8, Send + Sync);
    //~ u8, ~> u8, u16, ~ check each type in a call of its own
    //~ Send + ~> Send, ~ write `Send + Sync` to require both
    satisfies!([1, 2], unique() & sorted());
    //~ () & ~> (), ~ write `unique() & sorted()` to require both
    satisfies!(Some(1u16), Option<1..>);
    //~ Option<1..> ~> 1.. ~ `Option<1024..>` for an option
    //~ Option<1..> ~> None ~ does not satisfy `None`
    satisfies!({ "jpg": 1, "jpeg": 1 }, Record<_, u8>);
    //~ "jpg": 1, ~> "jpg" | ~ a value has one key
    //~ "jpeg" ~> "jpeg" | "jpe" ~ a value has one key
}

#[test]
fn a_word_that_is_forgotten_outside_a_function_is_named() {
    mod outside {
        const PORT: u16 = 80;
        struct Client;
        satisfies::assert_satisfies!(const PORT, 1..);
        //~ const ~> ~ write `const PORT`
        satisfies::assert_satisfies!(const PORT > 1, "why");
        //~ const ~> ~ write `const PORT > 1`
        satisfies::assert_satisfies!(type Client, Send);
        //~ type ~> ~ write `type Client`
        //~ type Client ~> Vec<u8> ~ `type Vec<u8>`
        satisfies::satisfies! { const ONE = { a: 1u8 } satisfies _; }
        //~ const ~> ~ expected `const` or `static`
    }
}

#[test]
fn one_slip_adds_no_error_where_the_value_is_used() {
    enum Lang {
        En,
        De,
    }
    satisfies::target! { type Texts = Record<Lang, Record<"hi" | "bye", u8>>; }
    //~ u8>> ~> u8> ~ expected `>`
    satisfies! { const ALL = { en: { hi: 1, bye: 2 }, de: { hi: 3, bye: 4 } } satisfies Texts!; }
    //~ bye: 4 ~> bey: 4 ~ did you mean `bye`?
    let local = satisfies!({ port: 5u8 }, { port: u8 });
    //~ port: 5u8 ~> prot: 5u8 ~ did you mean `port`?
    let sum = ALL[Lang::De].bye + local.port;
    assert_eq!(sum, 9);
}

#[test]
fn a_wrong_string_is_named_with_the_nearest() {
    satisfies!({ kind: "cash", cents: 2 }, { kind: "card", cents: u8 } | { kind: "cash", cents: u8 });
    //~ "cash" ~> "crypto" ~ `"crypto"` does not satisfy `"card" | "cash"`
    const LEVEL: &str = "warn";
    //~ "warn" ~> "wran" ~^ did you mean "warn"?
    //~ "warn" ~> "INFO" ~^ did you mean "info"?
    //~ "warn" ~> "warns" ~^ did you mean "warn"?
    assert_satisfies!(const LEVEL, "info" | "warn");
}

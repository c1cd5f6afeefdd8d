//! Keys that are no names, whose fields are not their own spelling.

use satisfies::table::Table;
use satisfies::{assert_satisfies, satisfies, target};

#[test]
fn a_key_is_not_mistaken_for_another_with_the_same_field() {
    satisfies! {
        const TYPES = { "text/html": 1, plain_text: 2 } satisfies Record<_, u8>;
        const NAMES = { plain_text: 2 } satisfies Record<_, u8>;
        const MORE = { "text/html": 9, ..TYPES } satisfies Record<_, u8>;
        //~ "text/html" ~> "text-html" ~ has no field for the key `text-html`
        //~ "text/html" ~> "plain-text" ~ has no field for the key `plain-text`
    }
    assert_satisfies!(const &TYPES, { "text/html": 1 });
    //~ "text/html" ~> "text-html" ~ has no field for the key
    assert_satisfies!(NAMES, { plain_text: u8 });
    //~ plain_text ~> "plain-text" ~ has no field for the key
    assert_eq!(MORE.get("text/html"), Some(&9));
}

#[test]
fn keys_that_share_a_field_are_named_together() {
    satisfies! { const AGES = { max_age: 1, "max-age": 2 } satisfies Record<_, u8>; }
    assert_satisfies!(const AGES, { max_age: 1, "max-age": 2 });
    //~ max_age: 1, "max-age": 2 ~> "max-age": 1 ~ is that of another key
    let both = satisfies!({ "max-age": 7, max_age: 8, ..AGES }, _);
    //~ max_age: 8, ~> ~ is that of another key
    assert_eq!((both.get("max-age"), both.max_age), (Some(&7), 8));
}

#[test]
fn a_struct_has_the_key_if_it_has_the_field() {
    struct Header {
        max_age: u8,
    }
    assert_eq!(satisfies!({ "max-age": 2, ..Header { max_age: 1 } }, _).max_age, 2);
    //~ "max-age" ~> "min-age" ~ no field `min_age`
}

#[test]
fn defaults_and_other_rows_may_bring_a_clash() {
    let filled = satisfies!({ "a-b": 1 }, { "a-b": u8, a_b: u8 = 2 });
    //~ : 1 ~> : true ~ mismatched types
    let rows = satisfies!([{ "a-b": 1 }, { a_b: 2 }], _);
    assert_eq!((filled.a_b, rows[0].a_b, rows[1].a_b), (2, None, Some(2)));
}

#[test]
fn a_key_is_kept_as_it_is_written_whatever_the_compiler_makes_of_it() {
    let both = satisfies!({ "\u{e9}": 1, "e\u{301}": 2 }, Record<_, u8>);
    //~ "e\u{301}" ~> "é" ~ appears twice
    assert_eq!((both.get("\u{e9}"), both.get("e\u{301}")), (Some(&1), Some(&2)));
    let alone = satisfies!({ "e\u{301}": 2 }, _);
    assert!(format!("{alone:?}").contains("e\u{301}"));
    let newest = satisfies!({ "a\u{A7DD}": 1 }, Record<_, u8>);
    assert_eq!(newest.get("a\u{A7DD}"), Some(&1));
}

#[test]
fn serde_is_told_the_key_under_any_name() {
    use serde::Serialize as Ser;
    use std::hash::Hash as Serialize;
    let value = satisfies!(#[derive(Ser)] {
        "max-age": 1,
        #[serde(rename(deserialize = "in"))] "a-b": 2,
        #[serde(rename = "own")] "c-d": 3,
        #[cfg_attr(any(), serde(rename = "off"))] "e-f": 4,
    }, _);
    assert_eq!(serde_json::to_string(&value).unwrap(), r#"{"max-age":1,"a-b":2,"own":3,"e-f":4}"#);
    satisfies!(#[derive(Serialize)] { "a-b": 1 }, impl std::hash::Hash);
}

#[test]
fn rows_that_differ_fit_the_target_that_made_them() {
    target! { type Step = { tries: u8, help?: &str, limit?: u8 is 1.. }; }
    satisfies! { const STEPS = [{ tries: 1 }, { tries: 2, help: "h", limit: 3 }] satisfies [Step!]; }
    assert_satisfies!(const STEPS, [Step!]);
    assert_satisfies!(const STEPS, [{ help?: impl std::fmt::Display, limit?: 3 }]);
    //~ limit?: 3 ~> limit?: 4 ~ `STEPS[1].limit` is 3
    assert_satisfies!(const STEPS, [{ limit?: Option<3..> }]);
    satisfies!([{ n: 1 }, { n: 2, h: 3 }], [{ n: u8, h?: u8 } is row if row.n > 0]);
    //~ n: 1 ~> n: 0 ~ does not satisfy

    struct Own {
        help: &'static str,
        more: Option<&'static str>,
    }
    const OWN: Own = Own { help: "", more: None };
    assert_satisfies!(OWN, { help?: &str });
    //~ help? ~> more? ~ mismatched types
}

#[test]
fn a_join_of_records_allows_no_other_keys() {
    satisfies! {
        const ONE = { a: 1 } satisfies Record<_, u8>;
        const TWO = { a: 1, b: 1 } satisfies Record<_, u8>;
        const MIXED = { a: 1u8, b: "x" } satisfies _;
    }
    assert_satisfies!(ONE, Record<"a", 1..> & Record<"a", ..9>);
    //~ ONE ~> TWO ~ a key that the record does not list
    assert_satisfies!(MIXED, Record<"a", u8> & Record<"b", &str>);
}

#[test]
fn a_literal_that_is_built_as_a_table_has_its_very_keys() {
    satisfies! { const FIRST = { "a-b": 1 } satisfies Record<_, u8>; }
    satisfies! { const NEXT: FIRST = { "a-b": 2 } satisfies Record<"a-b", u8>; }
    //~ "a-b": 2 } satisfies Record<"a-b" ~> "a.b": 2 } satisfies Record<"a.b" ~ no field for the key `a.b`
    //~ "a-b": 2 } satisfies Record<"a-b" ~> a_b: 2 } satisfies Record<"a_b" ~ has no key `a_b`
    let converted = satisfies::as_!({ "a-b": 3 }, FIRST);
    //~ a-b ~> a.b ~ no field for the key `a.b`
    satisfies!({ "a-b": 3 }, Partial<FIRST>);
    //~ a-b ~> a.b ~ no field for the key `a.b`
    assert_eq!((NEXT.a_b, converted.a_b), (2, 3));
}

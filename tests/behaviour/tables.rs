//! Records as tables, and keys that are no names.

use satisfies::table::{Key, Table};
use satisfies::{assert_satisfies, satisfies};

#[derive(Debug, Key, PartialEq)]
enum Fruit {
    Fig = 3,
    #[cfg(any())]
    Off,
    SloePlum,
    Lime,
}

#[test]
fn strings_come_in_the_order_written() {
    satisfies! { const SIZES = { large: 8, small: 2 } satisfies Record<_, u8>; }
    let mut entries = SIZES.iter();
    //~ small: 2 } satisfies Record<_, u8> ~> small: 'a' } satisfies Record<_, u8 | char> ~^ compare the keys (large, small)
    assert_eq!((entries.len(), entries.next(), entries.len()), (2, Some(("large", &8)), 1));
    assert_eq!(SIZES.keys().rev().collect::<Vec<_>>(), ["small", "large"]);
    assert_eq!((SIZES.each_ref(), size_of::<SIZES>()), ([&8, &2], 2));
}

#[test]
fn every_key_is_found_and_no_other() {
    let owned = String::from("x");
    let local =
        satisfies!({ a: &owned, b: &owned, c: &owned, "": &owned, aa: &owned }, Record<_, &str>);
    let table: &dyn Table<&str, &String> = &local;
    assert!(table.keys().all(|key| table.get(key).is_some()));
    assert!((100..999).all(|number| table.get(&number.to_string()).is_none()));
    let empty = satisfies!({}, Record<_, u8>);
    assert_eq!((empty.is_empty(), empty.get("")), (true, None::<&u8>));
}

#[test]
fn variants_come_in_the_order_of_the_enum() {
    let prices = satisfies!({ lime: 1, "sloe-plum": 4, fig: 3 }, Record<Fruit, u32>);
    assert_eq!(prices.values().collect::<Vec<_>>(), [&3, &4, &1]);
    let some = satisfies!({ lime: 1, fig: 3 }, Partial<Record<Fruit, u32>>);
    assert_eq!(some.keys().collect::<Vec<_>>(), [Fruit::Fig, Fruit::Lime]);
}

#[test]
fn only_a_plain_enum_is_a_key() {
    #[derive(Key)]
    enum Side {
        Left,
    }
    //~ Left, ~> Left(u8), ~ since it has fields
    let count = satisfies!({ left: 1 }, Record<Side, u8>).keys().count();
    //~ #[derive(Key)] ~> ~^ add `#[derive(satisfies::table::Key)]`
    assert_eq!(count, 1);
}

#[test]
fn keys_are_shown_as_written() {
    satisfies! {
        const ODD = { "a-b": 1, "c-d": 2, c_d: 3, 404: 4, "/": 5 } satisfies Record<_, u8>;
        //~ "/": 5 ~> "404": 5 ~ appears twice
    }
    assert_eq!((ODD.a_b, ODD.c_d, ODD._404, ODD.get("c-d")), (1, 3, 4, Some(&2)));
    assert_eq!(format!("{ODD:?}"), "ODD { a-b: 1, c-d: 2, c_d: 3, 404: 4, /: 5 }");
    satisfies!({ 404: "a", 500: "b" }, Record<404 | 500, &str>);
    //~ , 500: "b" ~> ~ missing key `500`
    //~ 404 | 500 ~> 404..=500 ~ is none of these
}

#[test]
fn a_table_that_exists_is_checked_against_a_record() {
    satisfies! {
        const LIGHT = { paper: 250, ink: 0 } satisfies Record<_, u8>;
        const DARK = { ink: 9, ..LIGHT } satisfies Record<_, u8 is 1..>;
        const SOME = { fig: 1 } satisfies Partial<Record<Fruit, u8>>;
    }
    satisfies!({ ink: 9, ..LIGHT }, Record<_, 1..>);
    //~ ink: 9 ~> paper: 9 ~ is 0
    assert_satisfies!(DARK, Record<"paper" | "ink", 9..>);
    //~ 9.. ~> 10.. ~ `DARK.ink` is 9
    //~ | "ink" ~> ~ a key that the record does not list
    assert_satisfies!(LIGHT, Partial<Record<"paper" | "ink" | "link", u32>>);
    //~ | "ink" ~> ~ a key that the record does not list
    //~ u32 ~> i8 ~ mismatched
    assert_satisfies!(SOME, Partial<Record<Fruit, 1..>>);
    //~ Partial<Record<Fruit, 1..>> ~> Record<Fruit, u8> ~ may lack some
    //~ Partial<Record<Fruit, 1..>> ~> Record<_, u8> ~ no table with keys of type
}

#[test]
fn the_keys_of_a_table_are_known_by_its_type() {
    let odd = satisfies!({ "a-b": 1u8, c: 2 }, Record<_, u8>);
    assert_satisfies!(odd, Record<"c" | "a-b", u8>);
    //~ "a-b" ~> "a_b" ~ a key that the record does not list
    assert_satisfies!(odd, Partial<Record<"a-b" | "d", u8>> & Record<"c", u8>);
    //~ "d", u8>> & Record<"c" ~> "c", u8>> & Record<"d" ~ no field `d`
    let next = satisfies!({ c: 3, ..odd }, Partial<Record<"a-b" | "c" | "d", u8>>);
    //~ "a-b" | ~> ~ a key that the record does not list
    assert_eq!(next.each_ref(), [&1, &3]);
}

#[test]
fn serde_sees_the_keys_as_written() {
    let odd = satisfies!(#[derive(serde::Serialize)] { "a-b": 1, a_b: 2, 404: 3 }, _);
    assert_eq!(serde_json::to_string(&odd).unwrap(), r#"{"a-b":1,"a_b":2,"404":3}"#);
}

#[test]
fn the_values_lend_one_another_their_types() {
    satisfies! {
        const LIMITS = { a: { most: None, ratio: 0.5f32 }, b: { most: Some(1u8), ratio: 1.5 } }
            satisfies Record<_, { most: Option<1..>, ratio: _ }>;
        //~ Some(1u8) ~> Some(0u8) ~ does not satisfy
    }
    assert_eq!(LIMITS.values().filter_map(|it| it.most).sum::<u8>(), 1);
    let tagged = satisfies!({ a: {}, b: { tags: &["x"] } }, Record<_, { tags: &[&str] = &[] }>);
    //~ "x" ~> 1 ~^ mismatched
    assert_eq!(tagged.values().map(|it| it.tags.len()).sum::<usize>(), 1);
    let own: &[u8; 2] = satisfies!({ a: &[1], b: &[1, 2] }, Record<_, &[u8]>).b;
    assert_eq!(own, &[1, 2]);
}

#[test]
fn the_derive_adds_no_lint_to_an_enum() {
    mod facade {
        pub use satisfies::table;
    }
    #[deprecated]
    const OLD: i8 = 2;
    #[derive(facade::table::Key)]
    #[key(crate = facade)]
    #[expect(deprecated)]
    #[repr(i8)]
    enum Interrupt {
        Timer = (1 << 0),
        Uart = OLD,
        #[allow(overflowing_literals)]
        Fault = 0xFF,
    }
    #[derive(satisfies::table::Key)]
    enum Nothing {}
    satisfies!([Interrupt::Fault, Interrupt::Timer, Interrupt::Uart], sorted());
    //~ Fault, Interrupt::Timer ~> Timer, Interrupt::Fault ~ less than
}

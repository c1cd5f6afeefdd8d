//! Targets that are types, and exact types.

use crate::type_of;
use satisfies::{assert_satisfies, satisfies};
use std::fmt::Debug;

#[test]
fn the_value_keeps_its_own_type() {
    assert_eq!(type_of(&satisfies!("example.org", String)), "&str");
    //~ "example.org" ~> 2.5 ~ expected `String`
    assert_eq!(type_of(&satisfies!(7u16, u64)), "u16");
    //~ 7u16 ~> 7i16 ~ expected `u64`, found `i16`
    assert_eq!(satisfies!(3u8, Option<u8>), 3);
    //~ 3u8 ~> 3u16 ~ Option<u8>
}

#[test]
fn bools_and_chars_are_not_numbers() {
    satisfies!(1u8, i64);
    //~ 1u8 ~> false ~ found `bool`
    //~ 1u8 ~> 1 < 2 ~ found `bool`
    type Ratio = f32;
    satisfies!(1u8, Ratio);
    //~ 1u8 ~> true ~ found `bool`
    satisfies!(2u32, u64);
    //~ 2u32 ~> 'x' ~ found `char`
    assert_eq!(satisfies!('x', String), 'x');
}

#[test]
fn the_target_fills_in_what_the_value_leaves_open() {
    type Port = u16;
    assert_eq!(type_of(&satisfies!(443, Port)), "u16");
    //~ 443 ~> 65536 ~ out of range
    assert_eq!(type_of(&satisfies!(0.5, f32)), "f32");
    //~ 0.5 ~> 1 ~ write it as in `1.0`
    assert_eq!(type_of(&satisfies!(2 * 200, i16)), "i16");
    assert_eq!(type_of(&satisfies!(Default::default(), char)), "char");
    let letters = satisfies!("ab".chars().collect(), Vec<_>);
    //~ "ab".chars().collect() ~> Some(1) ~ Vec
    assert_eq!(letters.len(), 2);
    assert_eq!(satisfies!(Ok(1), Result<u8, ()>), Ok(1));
}

#[test]
fn coercions_count_and_are_not_applied() {
    let owned = String::from("a");
    assert_eq!(type_of(&satisfies!(&owned, &str)), "&alloc::string::String");
    //~ &owned ~> owned ~ expected `&str`
    assert_eq!(type_of(&satisfies!(&[1, 2], &[u8])), "&[u8; 2]");
    let boxed = satisfies!(Box::new(5u8), Box<dyn Debug>);
    //~ 5u8 ~> || () ~ Debug
    assert_eq!(*boxed, 5);
    assert_eq!(*satisfies!(&mut 1u8, *const u8), 1);
    //~ *const u8 ~> *const i8 ~ i8
}

#[test]
fn a_closure_takes_the_signature_of_a_function_pointer() {
    let first = satisfies!(|text| &text[..1], fn(text: &str) -> &str);
    assert_eq!((first("ab"), size_of_val(&first)), ("a", 0));
    let step = 2;
    assert_eq!(satisfies!(|n| n.pow(2), fn(u8) -> u8)(step), 4);
    //~ pow(2) ~> pow(step as u32) ~ closure
    fn generic<T: Clone>(value: &T) -> T {
        satisfies!(|it| it.clone(), fn(&T) -> T)(value)
    }
    assert_eq!(generic(&1), 1);
}

#[test]
fn lifetimes_are_checked_and_kept() {
    let local = String::new();
    satisfies!("text", &'static str);
    //~ "text" ~> &local[..] ~ does not live long enough
    satisfies!(Some("text"), Option<&'static str>);
    //~ "text" ~> local.as_str() ~ does not live long enough
    satisfies!("text", std::borrow::Cow<'static, str>);
    //~ "text" ~> &local ~ does not live long enough
    fn stays_static<'a>(_: &'a str, _: &'a str) -> &'static str {
        satisfies!("a".trim(), &'a str)
    }
    assert_eq!(stays_static(&local, &local), "a");
}

#[test]
fn the_type_keyword_names_a_type_that_is_called_as_a_trait_is() {
    struct Display;
    struct Record<K, V>(K, V);
    satisfies!(Display, type Display);
    //~ Display, ~> 1u8, ~ expected `Display`
    satisfies!(std::path::Path::new("a").display(), std::path::Display<'_>).to_string();
    satisfies!(Record(1, 2), type Record<u8, u8>);
    //~ Record(1, 2) ~> Display ~ Record
}

#[test]
fn a_type_macro_is_a_type() {
    macro_rules! pair {
        ($ty:ty) => {
            ($ty, $ty)
        };
    }
    assert_eq!(type_of(&satisfies!((1, 2), pair!(u8))), "(u8, u8)");
    //~ (1, 2) ~> (1, "2") ~ mismatched
}

#[test]
fn a_value_is_not_the_unsized_type_that_it_dereferences_to() {
    assert_satisfies!(*"text", str);
    //~ *"text" ~> String::new() ~ str
    //~ , str ~> , String ~ String
}

#[test]
fn exact_types_take_no_conversion_or_coercion() {
    assert_eq!(type_of(&satisfies!(5, == u64)), "u64");
    //~ 5, ~> 5u32, ~ expected exactly `u64`, found `u32`
    satisfies!(&[1u8][..], == &[u8]);
    //~ [..] ~> ~ found `&[u8; 1]`
    let array = [1u8];
    let _: &[u8] = satisfies!(&array[..], == &[u8]);
    //~ [..] ~> ~ found `&[u8; 1]`
    let _: (&[u8],) = satisfies!((&array[..],), (== &[u8] | u8,));
    //~ [..] ~> ~ does not satisfy
    satisfies!(&1u8, == &u8);
    //~ &1u8 ~> &mut 1u8 ~ found `&mut u8`
    satisfies!(str::len as fn(&str) -> usize, == fn(&str) -> usize);
    //~ as fn(&str) -> usize ~> ~ expected exactly
    assert_eq!(satisfies!("3".parse().unwrap(), == u8), 3);
    let local = String::new();
    satisfies!("text", == &'static str);
    //~ "text" ~> local.as_str() ~ does not live long enough
    drop(local);
}

#[test]
fn the_plain_functions_know_into() {
    const NAME: &str = satisfies::satisfies::<String, _>("a");
    //~ <String, ~> <u8, ~ From<&str>
    assert_eq!(satisfies::as_::<String, _>(NAME), "a");
    //~ NAME ~> 1u8 ~ From<u8>
}

#[test]
fn a_const_argument_may_be_any_expression() {
    struct Lanes<const N: usize>;
    let _: Lanes<2> = satisfies!(Lanes::<2>, Lanes<{ if cfg!(any()) { 1 } else { 2 } }>);
    //~ else { 2 } ~> else { 3 } ~ mismatched types
}

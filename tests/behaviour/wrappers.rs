//! `Option<Target>`, `&Target` and `Vec<Target>`.

use crate::type_of;
use satisfies::{as_, assert_satisfies, satisfies, target};

target! { type Pin = u8 is 0..=29; }

#[test]
fn an_option_is_checked_by_what_it_holds() {
    const SET: Option<u8> = Some(13);
    assert_satisfies!(SET, Option<Pin!>);
    //~ Pin! ~> ..10 ~ `SET.unwrap()` is 13
    //~ SET ~> u8::MAX ~ mismatched
    assert_eq!(satisfies!(Some(13), Option<Pin!> | bool), SET);
    //~ Some(13) ~> Some(42) ~ `42` does not satisfy
    assert_eq!(type_of(&satisfies!(None, Option<Pin!>)), type_of(&SET));
    //~ None ~> 13 ~ write `Some(13)`
}

#[test]
fn vacancies_take_the_type_of_their_siblings() {
    satisfies! {
        const MENU = [
            { items: &[], tls: None, pin: None },
            { items: &[{ key: 'o' }, { key: 's' }], tls: Some({ cert: "a" }), pin: None },
            //~ key: 's' ~> key: 5 ~ mismatched
            //~ cert: ~> crt: ~^ did you mean `cert`
        ] satisfies [{ items: &[{ key: char }], tls: Option<{ cert: &str }>, pin: Option<Pin!> }];
    }
    assert_eq!(
        MENU.map(|it| (it.items.len(), it.tls.is_some(), it.pin)),
        [(0, false, None::<u8>), (2, true, None)]
    );
    let rows = satisfies!([{ items: &[] }, { items: &[{ id: 1 }] }], [{ items: &[{ id: Pin! }] }]);
    //~ id: 1 ~> id: 30 ~ does not satisfy
    assert_eq!(rows[1].items[0].id, 1u8);
}

#[test]
fn vectors_and_references() {
    struct Row {
        id: u16,
    }
    let pins = satisfies!(vec![1, 2], Vec<Pin!>);
    //~ 2] ~> 30] ~ `30` does not satisfy
    assert_satisfies!(pins, Vec<Copy + Send>);
    //~ Copy + Send ~> !Copy ~ implements `Copy`
    //~ pins ~> [1u8] ~ mismatched
    let promoted: &'static [u8; 2] = satisfies!(&[1, 2], &[Pin!; 2]);
    //~ 1, 2 ~> 1, 30 ~ does not satisfy
    assert_eq!(pins, promoted);
    assert_eq!(as_!(vec![{ id: 1u8 }], Vec<Row>)[0].id, 1u16);
    //~ 1u8 ~> "a" ~ `u16`
}

#[test]
#[allow(clippy::unit_arg, reason = "the block is the point")]
fn plain_rust_keeps_its_meaning() {
    assert_eq!(satisfies!(Some({}), Option<()>), Some(()));
    //~ Option<()> ~> Option<u8> ~ mismatched
    assert_eq!(satisfies!(vec![{ ..1 }], _), [..1]);
}

#[test]
fn options_narrow_by_what_they_hold() {
    target! {
        type Low = Option<u8 is 1..=9> satisfies Option<Pin!>;
        //~ 1..=9 ~> 1..=99 ~ does not satisfy
        //~ Option<Pin!> ~> Option<u16> ~ mismatched
    }
    satisfies!(Some(9), Low!);
}

#[test]
fn a_string_is_a_target_inside_a_wrapper() {
    let some = satisfies!(Some("a"), Option<"a">);
    //~ Some("a") ~> Some("b") ~ does not satisfy
    let list = satisfies!(vec!["a"], Vec<"a">);
    //~ ["a"] ~> ["b"] ~ does not satisfy
    assert_eq!(some, Some(list[0]));
}

#[test]
fn a_constant_takes_its_type_from_inside_an_option() {
    satisfies! {
        const NET = { key: option_env!("NO_SUCH_VARIABLE") } satisfies { key: Option<&str is k if k.len() >= 8> };
        //~ option_env!("NO_SUCH_VARIABLE") ~> Some("short") ~ does not satisfy
    }
    assert_eq!(NET.key, None);
}

#[test]
fn a_closure_gets_its_signature_inside_a_wrapper() {
    let square = satisfies!(Some(|x| x.pow(2)), Option<fn(u8) -> u8>);
    //~ |x| ~> |x, y: u8| ~ takes 2 arguments
    let double = satisfies!(&|x| x.wrapping_mul(2), &dyn Fn(u8) -> u8);
    //~ x.wrapping_mul(2) ~> x.is_power_of_two() ~ mismatched types
    assert_eq!((square.unwrap()(3), double(3)), (9, 6));
}

#[test]
fn a_borrowed_vector_is_a_list() {
    let bytes = &vec![1u8];
    let same = satisfies!(bytes, [u8]);
    //~ [u8] ~> [bool] ~ mismatched types
    assert_eq!(same.capacity(), 1);
}

#[test]
fn a_list_of_options_converts_to_bounds() {
    let shown = satisfies::as_!([Some(1u8), Some(2u8)], [Option<impl std::fmt::Display>; 2]);
    //~ [Some(1u8), Some(2u8)] ~> [Some(()), Some(())] ~ Display
    assert_eq!(shown[1].as_ref().unwrap().to_string(), "2");
}

#[test]
fn a_shape_among_arguments_is_no_const_argument() {
    let some = satisfies!(Some({ a: 1u8 }), Option<{ a: u8 }> is Some(_));
    //~ a: 1u8 ~> b: 1u8 ~ unknown key
    assert_eq!(some.unwrap().a, 1);
}

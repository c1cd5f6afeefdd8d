//! Targets that are traits and lifetimes, required or negated.

use satisfies::{assert_satisfies, satisfies};
use std::cell::Cell;
use std::fmt::{self, Debug, Display};
use std::rc::Rc;

struct Plain;

#[test]
fn well_known_traits_need_no_keyword() {
    satisfies!(1, Clone);
    //~ 1, ~> Plain, ~ Clone
    satisfies!(1, Display);
    satisfies!(1, fmt::Display);
    //~ 1, ~> Plain, ~ Display
    satisfies!(1, ::core::hash::Hash);
    //~ 1, ~> 1.0f32, ~ Hash
    satisfies!(fmt::Error, std::error::Error);
    //~ fmt::Error ~> Plain ~ Error
    satisfies!(1, Debug + Send + 'static);
    //~ 1, ~> Rc::new(1), ~ between threads
    satisfies!(1u8, std::ops::Add<Output = u8>);
    //~ 1u8 ~> "a" ~ cannot add
    satisfies!("a b".split(' '), Iterator<Item = &str>);
    //~ split(' ') ~> chars() ~ char
    satisfies!(0..1, Iterator<Item: Copy>);
    //~ 0..1 ~> [Plain].into_iter() ~ Copy
    satisfies!(0..1, Iterator<Item = _>);
    //~ 0..1 ~> 0u8 ~ not an iterator
}

#[test]
fn any_dyn_compatible_trait_needs_no_keyword() {
    mod shapes {
        pub trait Area<Unit = u8> {}
        impl<Unit> Area<Unit> for &u8 {}
    }
    let local = 1;
    satisfies!(&local, shapes::Area);
    //~ &local ~> Plain ~ Area
    satisfies!(&local, shapes::Area<f32>);
    //~ &local ~> Plain ~ Area<f32>
    satisfies!(Vec::new(), std::io::Write);
    //~ Vec::new() ~> Plain ~ Write
}

#[test]
fn other_traits_take_impl() {
    trait Encode {
        const SIZE: usize = 1;
    }
    impl Encode for u8 {}
    satisfies!(1u8, impl Encode);
    //~ 1u8 ~> 1i8 ~ Encode
    trait T {}
    impl T for u8 {}
    satisfies!(1u8, impl T + Copy);
    //~ 1u8 ~> 1i8 ~ `i8: T`
}

#[test]
fn closures_take_their_signature() {
    let last = satisfies!(|words| words[words.len() - 1], for<'a> Fn(&[&'a str]) -> &'a str);
    assert_eq!(last(&["a", "b"]), "b");
    let mut total = 0;
    satisfies!(|step| total += step, FnMut(u8) + Send)(2);
    //~ FnMut(u8) + Send)(2) ~> Fn(u8)) ~ `Fn` closure
    assert_eq!(total, 2);
    let _ = satisfies!(async |path| path.len(), AsyncFn(&str) -> usize);
    //~ path.len() ~> path.is_empty() ~ bool
}

#[test]
fn futures_are_checked_across_awaits() {
    drop(satisfies!(async { (1, async {}.await) }, Future + Send));
    //~ (1, ~> (Rc::new(1), ~ between threads
}

#[test]
fn lifetime_bounds_are_checked() {
    let local = 1;
    satisfies!(&1, 'static);
    //~ &1 ~> &local ~ does not live long enough
    fn outlives<'long: 'short, 'short>(long: &'long u8, short: &'short u8) {
        satisfies!(long, Copy + 'short);
        //~ long, Copy + 'short ~> short, Copy + 'long ~ outlive
        assert_eq!(long, short);
    }
    outlives(&local, &local);
}

#[test]
fn bounds_see_the_generics_around_them() {
    fn items<I: Iterator>(items: I) -> Vec<I::Item> {
        satisfies!(items, IntoIterator<Item = I::Item>).collect()
        //~ = I::Item ~> = I ~ expected
    }
    fn qualified<I: Iterator>(item: I::Item) {
        satisfies!(item, Into<Option<<I as Iterator>::Item>>);
    }
    fn borrowed<'a, K, V>(pairs: &'a [(K, V)]) {
        let _ = satisfies!(pairs.iter().map(|pair| &pair.0), Iterator<Item = &'a K>);
        //~ &pair.0 ~> &pair.1 ~ expected
        let _ = satisfies!(pairs.iter(), Into<std::slice::Iter<'a, (K, V)>>);
    }
    fn unsized_parameter<T: ?Sized>(boxed: Box<T>) {
        satisfies!(boxed, AsRef<T>);
    }
    fn length<const N: usize>(bytes: [u8; N]) {
        satisfies!(bytes, Into<[u8; N]>);
        //~ bytes, ~> [0u8; 3], ~ From
    }
    fn declared<Item: Clone, const LENGTH: usize>(items: [Item; LENGTH]) {
        satisfies!(items, impl<Item: Clone, const LENGTH: usize> Into<[Item; LENGTH]> + Clone);
        //~ + Clone) ~> + Copy) ~ Copy
    }
    trait Compare: PartialEq + Iterator {
        fn check(&self) {
            let _ = satisfies!(|other| other == self, Fn(&Self) -> bool);
            satisfies!(None, Into<Option<Self::Item>> + Default).or(None::<Self::Item>);
        }
    }
    assert_eq!(items(0..2), [0, 1]);
}

#[test]
fn bounds_work_in_constants() {
    static NAMES: Vec<&str> = satisfies!(Vec::new(), Sync + Default + !Copy);
    //~ Sync ~> Display ~ Display
    const fn keep<T: Clone>(value: T) -> T {
        satisfies!(value, Clone)
        //~ Clone) ~> Copy) ~ Copy
    }
    const KEPT: u8 = keep(0);
    assert_eq!(NAMES.len(), usize::from(KEPT));
}

#[test]
fn a_negative_bound_requires_the_trait_to_be_missing() {
    satisfies!(Rc::new(1u8), !Send);
    //~ Rc::new(1u8) ~> 1u8 ~ `u8` implements `Send`
    satisfies!(Cell::new(1u8), Send + !Sync + !Copy);
    //~ !Copy ~> !Clone ~ `Cell<u8>` implements `Clone`
    //~ Send + ~> Display + ~ Display
    satisfies!(1u64, !Into<u32>);
    //~ 1u64 ~> 1u16 ~ implements `Into<u32>`
    satisfies!(1u8, !Iterator<Item = _>);
    //~ 1u8 ~> 0..1u8 ~ implements
    satisfies!("a", !std::ops::Add);
    //~ "a" ~> 1u8 ~ implements
    fn generic<T: Clone>(value: T) {
        satisfies!(value, !Into<Vec<T>>);
        //~ Vec<T> ~> Option<T> ~ implements
    }
}

#[test]
fn a_negative_never_passes_because_a_type_is_unsized_or_open() {
    assert_satisfies!(*"text", !Clone + !Sized);
    //~ !Clone ~> !Display ~ `str` implements `Display`
    assert_satisfies!(type [Cell<u8>], !Sync);
    //~ !Sync ~> !Send ~ implements `Send`
    assert_satisfies!(type dyn Debug, !Send);
    //~ !Send ~> !Debug ~ implements `Debug`
    satisfies!(1, !Iterator);
    //~ !Iterator ~> !Copy ~ implements `Copy`
}

#[test]
fn a_future_may_be_known_not_to_be_send() {
    async fn holds<T>(value: T) {
        async {}.await;
        drop(value);
    }
    drop(satisfies!(holds(Rc::new(1)), !Send));
    //~ Rc::new(1) ~> 1 ~ implements `Send`
}

#[test]
fn a_negative_never_passes_because_a_part_of_it_is_unsized() {
    trait Has<Part: ?Sized> {}
    impl Has<str> for u8 {}
    assert_satisfies!(type u8, !std::ops::Index<std::ops::RangeFull, Output = _>);
    //~ u8 ~> Vec<u8> ~ implements
    assert_satisfies!(type u16, !Has<_>);
    //~ u16 ~> u8 ~ implements
    assert_satisfies!(type u8, Send + ?Sized);
    //~ ?Sized ~> ?Nonexistent ~ only `Sized`
}

#[test]
fn a_declared_type_is_not_replaced_by_its_supertype() {
    use std::any::Any;
    struct Sink<'a>(fn(&'a u8));
    assert_satisfies!(type for<'a> Sink<'static>, impl Any);
    //~ 'static ~> 'a ~^ 'static
    assert_satisfies!(type for<'a> (Sink<'static>,), (impl Any,));
    //~ 'static ~> 'a ~^ 'static
    assert_satisfies!(type for<'a> [Sink<'static>; 1], [impl Any | bool]);
    //~ 'static ~> 'a ~^ 'static
    assert_satisfies!(type for<'a> &'static str, &'a str | bool);
}

#[test]
fn a_closure_of_the_same_function_cannot_be_shown_not_to_be_send() {
    fn local() -> impl Fn() {
        let held = Rc::new(1);
        move || drop(held.clone())
    }
    let _held = Rc::new(1);
    assert_satisfies!(local(), !Send);
    //~ local() ~> move || drop(_held) ~ cannot show
}

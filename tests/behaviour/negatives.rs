//! Negatives on generic types under the attribute, which speak of every choice of the parameters.

use satisfies::{assert_satisfies, must_satisfy, target};
use std::fmt::{Debug, Display};
use std::marker::{PhantomData, PhantomPinned};

#[test]
fn a_derive_or_any_other_impl_is_seen() {
    #[must_satisfy(Send + !Debug + !Clone, "it would leak")]
    #[derive(Default)]
    //~ Default ~> Debug ~^ `Secret<T>` implements `Debug` for some choice of its parameters\nit would leak
    //~ Default ~> Clone ~^ implements `Clone`
    struct Secret<T: Send>(T);
    //~ : Send ~> ~ cannot be sent

    #[must_satisfy(!Copy)]
    #[derive(Clone)]
    //~ Clone ~> Clone, Copy ~^ implements `Copy`
    enum Ring<'a, T: ?Sized, U, const N: usize, const WIDE: bool>
    where
        U: Iterator,
    {
        Full(&'a T, [U; N]),
    }

    trait Shown {}
    #[must_satisfy(!Shown)]
    struct Block<const N: usize>;
    impl Shown for u8 {}
    //~ u8 ~> Block<4> ~^ implements `Shown`
}

#[test]
fn an_auto_trait_is_seen() {
    #[must_satisfy(!Send + !Unpin)]
    struct Guard<'a, T>(&'a mut T, PhantomData<*const ()>, PhantomPinned);
    //~ *const () ~> () ~ implements `Send`
    //~ PhantomPinned ~> T ~ implements `Unpin`
    #[must_satisfy(!Sync)]
    type Shared<T> = std::cell::Cell<T>;
    //~ cell::Cell ~> sync::Mutex ~ implements `Sync`
}

#[test]
fn so_is_a_negative_behind_a_name() {
    mod rules {
        use std::fmt::Debug as Leaks;
        satisfies::target! { pub type Quiet = !Leaks; }
    }
    #[must_satisfy(rules::Quiet! & { key: _ })]
    #[derive(Clone)]
    //~ Clone ~> Debug ~^ implements `Leaks`
    struct Secret<T> {
        key: T,
    }
}

#[test]
fn each_choice_fits_some_member_of_a_union() {
    target! { type NotBoth = !Debug | !Clone; }
    #[must_satisfy(NotBoth!)]
    #[must_satisfy(Debug + !Display | !Clone)]
    #[derive(Debug)]
    struct Shown<T>(T);
    #[must_satisfy(NotBoth!)]
    #[derive(Clone)]
    //~ Clone ~> Clone, Debug ~^ implements `Debug + Clone`
    struct Copied<T>(T);

    #[must_satisfy(Send | !Debug)]
    #[derive(Debug)]
    struct Sent<T: Send>(T);
    //~ : Send ~> ~ does not satisfy `Send | !Debug`

    trait Reads {}
    trait Writes {}
    #[must_satisfy(!Reads | !Writes)]
    struct File<Mode>(Mode);
    impl Reads for File<u8> {}
    impl Writes for File<u16> {}
    //~ u16 ~> u8 ~^ implements `Reads + Writes`
}

#[test]
fn the_bounds_may_mention_the_parameters() {
    #[must_satisfy(!From<T> + !Into<T> + !AsRef<_> + !PartialEq<&T>)]
    struct Token<T>(T);
    struct Other<T>(T);
    impl<T: Send> From<T> for Other<T> {
        //~ Other ~> Token ~^ implements `From<T>`
        fn from(value: T) -> Self {
            Self(value)
        }
    }

    #[must_satisfy(!PartialEq<Self>)]
    #[derive(Clone)]
    //~ Clone ~> PartialEq ~^ implements `PartialEq<Batch<T>>`
    struct Batch<T>(T);

    #[must_satisfy(!Debug)]
    #[derive(Default)]
    //~ Default ~> Debug ~^ implements `Debug`
    struct Listed<T>(T)
    where
        Vec<T>: Clone;

    #[must_satisfy(!Iterator<Item = u8>)]
    struct Feed<I: Iterator<Item = u16>>(I);
    impl<I: Iterator<Item = u16> + Send> Iterator for Feed<I> {
        type Item = I::Item;
        //~ I::Item ~> u8 ~^ implements `Iterator<Item = u8>`
        fn next(&mut self) -> Option<Self::Item> {
            None
        }
    }
}

#[test]
fn with_for_the_bounds_only_must_not_imply_the_trait() {
    assert_satisfies!(type for<T> Vec<T>, !Clone);
    //~ for<T> ~> for<T: Clone> ~ implements `Clone`
}

#[test]
fn a_closure_in_a_variable_is_not_said_to_have_an_auto_trait() {
    let pinned = PhantomPinned;
    assert_satisfies!(pinned, !Unpin);
    //~ !Unpin ~> !Send ~ `PhantomPinned` implements `Send`
    fn returned(pinned: PhantomPinned) -> impl Fn() -> PhantomPinned {
        move || pinned
    }
    let task = returned(pinned);
    //~ returned(pinned) ~> || 1 ~^ cannot show that
    assert_satisfies!(task, !Unpin);
}

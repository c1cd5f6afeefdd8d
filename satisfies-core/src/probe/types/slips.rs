//! Checks that would pass for the wrong reason, because what is checked is not what was meant.

use super::FnOnceOf;
use crate::probe::{Answer, Of, Proven, Slot, never};
use core::fmt::Pointer;

ladder!(PointsToFunction, IsConstructor, NoConstructor);
ladder!(StartsFuture, StartsNoFuture);
ladder!(IsFuture, NoFuture);
ladder!(HasSize, NoSize);

impl<U: ?Sized> Slot<U> {
    pub fn constructor<Arguments>(self) -> PointsToFunction<U, Arguments> {
        never()
    }

    pub fn async_function<Arguments>(self) -> StartsFuture<U, Arguments> {
        never()
    }

    pub fn future(self) -> IsFuture<U, ()> {
        never()
    }

    pub fn size(self) -> HasSize<U, ()> {
        never()
    }
}

/// The outcome of looking for a slip, and the slot for the checks after that. After a slip that
/// slot's type is open, so that no check adds a second error.
macro_rules! outcomes {
    ($([$($generics:tt)*] $rung:ty => $outcome:ty, $checked:ident $(<$open:ident>)?;)*) => {$(
        impl<$($generics)*> $rung {
            pub fn __outcome(&self) -> Of<$outcome> {
                never()
            }

            pub fn __checked_further$(<$open>)?(&self) -> Slot<$checked> {
                never()
            }
        }
    )*};
}
outcomes! {
    // A capitalised name that can be called, and is no pointer, is a tuple struct's constructor.
    [U: Pointer] PointsToFunction<U, ()> => Proven, U;
    [U: FnOnceOf<A>, A] IsConstructor<U, A> => U::Output, Open<Open>;
    [U: ?Sized] NoConstructor<U, ()> => Proven, U;
    [U: FnOnceOf<A, Output: Future>, A] StartsFuture<U, A> => U, Open<Open>;
    [U: ?Sized] StartsNoFuture<U, ()> => Proven, U;
}

#[diagnostic::on_unimplemented(
    message = "another attribute has made this `async fn` a plain one, so it returns no future",
    label = "a call of this gives `{Self}`",
    note = "move its body to an `async fn` of its own, and check that"
)]
pub trait StillAsync {
    fn require(_outcome: Slot<Self>) {}
}

#[diagnostic::do_not_recommend]
impl StillAsync for Proven {}

impl<U: Future> IsFuture<U, ()> {
    pub fn __outcome(&self) -> Slot<Proven> {
        never()
    }
}

impl<U: ?Sized> NoFuture<U, ()> {
    pub fn __outcome(&self) -> Slot<U> {
        never()
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot compare a bare trait with bounds",
    label = "this is taken as `{Self}`",
    note = "for every type that has the trait, write `impl` first; for a type with no size, `type`"
)]
pub trait NotBareTrait {
    fn require(_outcome: Slot<Self>) {}
}

#[diagnostic::do_not_recommend]
impl NotBareTrait for Proven {}

impl<U> HasSize<U, ()> {
    pub fn __outcome(&self) -> Slot<Proven> {
        never()
    }
}

impl<U: ?Sized> NoSize<U, ()> {
    pub fn __outcome(&self) -> Slot<U> {
        never()
    }
}

#[diagnostic::on_unimplemented(
    message = "in an `impl`, `->` cannot check a lifetime for a function that mentions neither `self` nor `Self`",
    label = "the result may capture a parameter of the `impl`, which the attribute cannot see",
    note = "check a call instead, as in `assert_satisfies!(Pool::open(), 'static)`"
)]
pub trait OutsideImpl {
    fn require(_outcome: Slot<Self>) {}
}

#[diagnostic::do_not_recommend]
impl OutsideImpl for Answer<true> {}

/// What the result of a function captures from around it: nothing if it is free, and else a lifetime.
pub type Captured<'a, const IS_FREE: bool> = <Answer<IS_FREE> as Surroundings<'a>>::Captured;

pub trait Surroundings<'a> {
    type Captured;
}

impl Surroundings<'_> for Answer<true> {
    type Captured = ();
}

impl<'a> Surroundings<'a> for Answer<false> {
    type Captured = &'a ();
}

//! Questions that may be answered "no": the members of a union, and negative bounds.
//!
//! A [`Search`] walks the members. Each asks some questions, which must be answered as it
//! requires, and ends with [`Search::next`]. Once a member fits, no further question is asked, so
//! later members have no say in inference or lifetimes.

use super::{Fit, Of, Slot, never};
use core::mem::forget;

/// A question about `U`. `Key` carries the types that the question mentions.
pub trait Admits<U: ?Sized, Key: ?Sized> {}

/// Gives `value` back, if `Question` admits it.
#[inline(always)]
pub const fn admitted<Question: Admits<U, Key>, Key, U>(value: U) -> U {
    value
}

pub struct Search<U: ?Sized, State>(Of<U>, Slot<State>);

/// No member has fitted yet, and the current one still may.
pub struct Open;
/// The current member has had a wrong answer.
pub struct Missed;
/// A member fits.
pub struct Proven;
/// A member fits, if `U` coerces to `T`.
pub struct Coercing<T: ?Sized>(Slot<T>);

pub trait Progress {
    const FOUND: bool;
    type AfterMiss;
    type AfterMember<Success>;
    /// A failed search ends as the value's own type, which the error can then name.
    type Outcome<U: ?Sized>: ?Sized;
    /// What `U` must still be shown to fit. That is `U` itself if nothing is left to show.
    type Goal<U: ?Sized>: ?Sized;
}

macro_rules! progress {
    ($([$($generics:tt)*] $state:ty: $found:literal, $miss:ty, $member:ty, $outcome:ty, $goal:ty;)*) => {$(
        impl<$($generics)*> Progress for $state {
            const FOUND: bool = $found;
            type AfterMiss = $miss;
            type AfterMember<Success> = $member;
            type Outcome<U: ?Sized> = $outcome;
            type Goal<U: ?Sized> = $goal;
        }
    )*};
}

progress! {
    [] Open: false, Missed, Success, U, U;
    [] Missed: false, Missed, Open, U, U;
    [] Proven: true, Self, Self, Proven, U;
    [T: ?Sized] Coercing<T>: true, Self, Self, Proven, T;
}

/// A question on its way. `Filled` is `Key` with every `_` filled in, since after a "no" nothing
/// else would infer them. `Answer` keeps the `impl`s from overlapping, and "yes" is tried first as
/// it takes `self` by value.
pub struct Asking<Search, Question, Key: ?Sized, Filled: ?Sized, Answer>(
    Of<Search>,
    Slot<(Question, Answer)>,
    Slot<Key>,
    Slot<Filled>,
);

pub struct Yes;
pub struct No;

impl<U: ?Sized> Of<U> {
    pub const fn search(self) -> Search<U, Open> {
        never()
    }

    pub const fn require<Question: Admits<U, Key>, Key>(self) {}
}

impl<U: ?Sized, State: Progress> Search<U, State> {
    pub const fn ask<Question, Key: ?Sized, Filled: ?Sized, Answer>(
        self,
    ) -> Asking<Self, Question, Key, Filled, Answer> {
        never()
    }

    pub const fn next(self) -> Search<U, State::AfterMember<Proven>> {
        never()
    }

    /// Ends a member whose questions only show that a coercion to `T` is likely.
    pub const fn next_coercing<T: ?Sized>(self) -> Search<U, State::AfterMember<Coercing<T>>> {
        never()
    }

    pub const fn coercion<Expected, Rule>(&self) -> Fit<U, State::Goal<U>, Expected, Rule> {
        never()
    }

    pub const fn outcome(&self) -> Of<State::Outcome<U>> {
        never()
    }
}

impl<U: ?Sized, Question: Admits<U, Key>, Key: ?Sized, Filled: ?Sized>
    Asking<Search<U, Open>, Question, Key, Filled, Yes>
{
    pub const fn __must(self) -> Search<U, Open> {
        never()
    }

    pub const fn __must_not(self) -> Search<U, Missed> {
        never()
    }
}

impl<U: ?Sized, State: Progress, Question, Key: ?Sized>
    Asking<Search<U, State>, Question, Key, Key, No>
{
    pub const fn __must(&self) -> Search<U, State::AfterMiss> {
        never()
    }

    pub const fn __must_not(&self) -> Search<U, State> {
        never()
    }
}

/// The answer of a search as a constant, to go beside the value checks of the same union.
pub const fn is_found<U: ?Sized, State: Progress, F>(search: F) -> bool
where
    F: FnOnce() -> Search<U, State>,
{
    forget(search);
    State::FOUND
}

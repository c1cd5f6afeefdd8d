//! Questions that may be answered "no": the members of a union, and negative bounds.
//!
//! A [`Search`] walks the members. Each asks some questions, which must be answered as it
//! requires, and ends with [`Search::next`]. Once a member fits, no further question is asked, so
//! later members have no say in inference or lifetimes.

use crate::probe::{Fit, Gate, No, Of, Openness, Slot, Yes, never, slot};
use core::mem::forget;

/// A question about `U`. `Tie` carries the types that the question mentions.
pub trait Admits<U: ?Sized, Tie: ?Sized> {}

/// Gives `value` back, if `Question` admits it.
#[inline(always)]
pub const fn admitted<Question: Admits<U, Tie>, Tie, U>(value: U) -> U {
    value
}

/// With a `&U` for a parameter, a closure behind the `&` is told its bounds.
#[inline(always)]
pub const fn admitted_referent<Question: Admits<U, Tie>, Tie, U>(value: &U) -> &U {
    value
}

#[inline(always)]
pub const fn admitted_reference<'a, Question: Admits<&'a U, Tie>, Tie, U>(value: &'a U) -> &'a U {
    value
}

pub struct Search<U: ?Sized, State>(Slot<U>, Slot<State>);

impl<U: ?Sized, State> Copy for Search<U, State> {}

impl<U: ?Sized, State> Clone for Search<U, State> {
    fn clone(&self) -> Self {
        *self
    }
}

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
    /// How a search inside this one starts. It asks nothing unless this one still would.
    type Inner: Progress;
    /// The state of the search around this one, once this one ends.
    type Leaving<Outer: Progress>;
    type Unfound: Openness;
}

macro_rules! progress {
    ($(
        [$($generics:tt)*] $state:ty: $found:literal,
        $miss:ty, $member:ty, $outcome:ty, $goal:ty, $inner:ty, $leaving:ty,
        $unfound:ty;
    )*) => {$(
        impl<$($generics)*> Progress for $state {
            const FOUND: bool = $found;
            type AfterMiss = $miss;
            type AfterMember<Success> = $member;
            type Outcome<U: ?Sized> = $outcome;
            type Goal<U: ?Sized> = $goal;
            type Inner = $inner;
            type Leaving<Outer: Progress> = $leaving;
            type Unfound = $unfound;
        }
    )*};
}

progress! {
    [] Open: false, Missed, Success, U, U, Open, Outer::AfterMiss, Yes;
    [] Missed: false, Missed, Open, U, U, Proven, Outer::AfterMiss, Yes;
    [] Proven: true, Self, Self, Proven, U, Proven, Outer, No;
    [T: ?Sized] Coercing<T>: true, Self, Self, Proven, T, Proven, Outer, No;
}

/// A question on its way. `Filled` is `Tie` with every `_` filled in, since after a "no" nothing
/// else would infer them. `Answer` keeps the `impl`s from overlapping, and "yes" is tried first as
/// it takes `self` by value.
pub struct Asking<Search, Question, Tie: ?Sized, Filled: ?Sized, Answer>(
    Slot<Search>,
    Slot<(Question, Answer)>,
    Slot<Tie>,
    Slot<Filled>,
);

impl<U: ?Sized> Of<U> {
    pub const fn search(self) -> Search<U, Open> {
        never()
    }

    pub const fn require<Question: Admits<U, Tie>, Tie>(self) {}
}

impl<U: ?Sized> Slot<U> {
    pub const fn search(self) -> Search<U, Open> {
        never()
    }

    pub const fn require<Question: Admits<U, Tie>, Tie>(self) {}
}

impl<U: ?Sized, State: Progress> Search<U, State> {
    /// Starts a search that is one question of this one.
    pub const fn enter<V: ?Sized>(self, _: Slot<V>) -> Search<V, State::Inner> {
        never()
    }

    pub const fn leave<V: ?Sized, Inner: Progress>(
        self,
        _: Search<V, Inner>,
    ) -> Search<U, Inner::Leaving<State>> {
        never()
    }

    pub const fn is_found(self) -> bool {
        State::FOUND
    }

    pub const fn unless_found(self) -> Gate<State::Unfound> {
        Gate::NEW
    }

    pub const fn ask<Question, Tie: ?Sized, Filled: ?Sized, Answer>(
        self,
    ) -> Asking<Self, Question, Tie, Filled, Answer> {
        never()
    }

    /// As [`Self::ask`], about a type that is spelled once for all its questions.
    pub const fn ask_about<Question, T: ?Sized, Answer>(
        self,
        _: Slot<T>,
    ) -> Asking<Self, Question, T, T, Answer> {
        never()
    }

    pub const fn next(self) -> Search<U, State::AfterMember<Proven>> {
        never()
    }

    /// Ends a member whose questions only show that a coercion to `T` is likely.
    pub const fn next_coercing<T: ?Sized>(
        self,
        _: Slot<T>,
    ) -> Search<U, State::AfterMember<Coercing<T>>> {
        never()
    }

    pub const fn coercion<Expected, Rule>(self) -> Fit<U, State::Goal<U>, Expected, Rule> {
        never()
    }

    pub const fn outcome(self) -> Of<State::Outcome<U>> {
        never()
    }
}

impl<U: ?Sized, Question: Admits<U, Tie>, Tie: ?Sized, Filled: ?Sized>
    Asking<Search<U, Open>, Question, Tie, Filled, Yes>
{
    pub const fn __must(self) -> Search<U, Open> {
        never()
    }

    pub const fn __must_not(self) -> Search<U, Missed> {
        never()
    }
}

impl<U: ?Sized, State: Progress, Question, Tie: ?Sized>
    Asking<Search<U, State>, Question, Tie, Tie, No>
{
    pub const fn __must(&self) -> Search<U, State::AfterMiss> {
        never()
    }

    pub const fn __must_not(&self) -> Search<U, State> {
        never()
    }
}

/// A search as a constant, to go beside the value checks of the same union. The closure never runs.
pub const fn found<U: ?Sized, State, F>(search: F) -> Search<U, State>
where
    F: FnOnce() -> Search<U, State>,
{
    forget(search);
    Search(slot(), slot())
}

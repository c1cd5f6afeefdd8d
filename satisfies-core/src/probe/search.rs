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
/// A member fits. A coercion from `U` to `T` remains to be shown, unless `T` is [`Proven`].
pub struct Found<T: ?Sized = Proven>(Slot<T>);
pub struct Proven;

pub trait Progress {
    const FOUND: bool = false;
    type AfterMiss;
    type AfterMember<T: ?Sized>;
}

impl Progress for Open {
    type AfterMiss = Missed;
    type AfterMember<T: ?Sized> = Found<T>;
}

impl Progress for Missed {
    type AfterMiss = Missed;
    type AfterMember<T: ?Sized> = Open;
}

impl<Earlier: ?Sized> Progress for Found<Earlier> {
    const FOUND: bool = true;
    type AfterMiss = Self;
    type AfterMember<T: ?Sized> = Self;
}

ladder!(Yes, No);
ladder!(AlreadyProven, StillToCoerce);

/// `Filled` is `Key` with every `_` filled in. After a "no", nothing else would infer them.
pub struct Asking<Question, Key: ?Sized, Filled: ?Sized>(Question, Slot<Key>, Slot<Filled>);

impl<U: ?Sized> Of<U> {
    pub fn search(self) -> Search<U, Open> {
        never()
    }

    pub const fn require<Question: Admits<U, Key>, Key>(self) {}
}

impl<U: ?Sized, State: Progress> Search<U, State> {
    pub fn ask<Question, Key: ?Sized, Filled: ?Sized>(
        self,
    ) -> Yes<Self, Asking<Question, Key, Filled>> {
        never()
    }

    pub fn next(self) -> Search<U, State::AfterMember<Proven>> {
        never()
    }

    /// Ends a member whose questions only show that a coercion to `T` is likely.
    pub fn next_coercing<T: ?Sized>(self) -> Search<U, State::AfterMember<T>> {
        never()
    }

    pub fn coercion(&self) -> AlreadyProven<U, State> {
        never()
    }
}

impl<U: ?Sized, Question: Admits<U, Key>, Key: ?Sized, Filled: ?Sized>
    Yes<Search<U, Open>, Asking<Question, Key, Filled>>
{
    pub fn __must(&self) -> Search<U, Open> {
        never()
    }

    pub fn __must_not(&self) -> Search<U, Missed> {
        never()
    }
}

impl<U: ?Sized, State: Progress, Question, Key: ?Sized>
    No<Search<U, State>, Asking<Question, Key, Key>>
{
    pub fn __must(&self) -> Search<U, State::AfterMiss> {
        never()
    }

    pub fn __must_not(&self) -> Search<U, State> {
        never()
    }
}

impl<U: ?Sized, State: NothingToCoerce> AlreadyProven<U, State> {
    pub fn __fit<Expected, Rule>(&self) -> Fit<(), (), Expected, Rule> {
        never()
    }
}

impl<U: ?Sized, T: ?Sized> StillToCoerce<U, Found<T>> {
    pub fn __fit<Expected, Rule>(&self) -> Fit<U, T, Expected, Rule> {
        never()
    }
}

pub trait NothingToCoerce {}
mark!(NothingToCoerce: Open, Found<Proven>);

/// A failed search ends as the value's own type, which the error can then name.
impl<U: ?Sized> Search<U, Open> {
    pub fn outcome(&self) -> Of<U> {
        never()
    }
}

impl<U: ?Sized, T: ?Sized> Search<U, Found<T>> {
    pub fn outcome(&self) -> Of<Proven> {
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

//! Whether some choice of an item's parameters meets some bounds.
//!
//! The type comes with its parameters left to inference. Method lookup takes an `impl` whose bounds
//! *may* hold, so the answer is "no" only if no choice could meet them.

use super::{Admits, Missed, Open, Search};
use crate::probe::{No, Slot, Yes, never};

/// Asks two questions of one choice.
pub struct Both<One, Other>(One, Other);

impl<V: ?Sized, One, Other, OneTie, OtherTie> Admits<V, (OneTie, OtherTie)> for Both<One, Other>
where
    One: Admits<V, OneTie>,
    Other: Admits<V, OtherTie>,
{
}

/// The question to which every answer is "yes".
pub struct Anything;

impl<V: ?Sized, Tie> Admits<V, Tie> for Anything {}

/// As [`Asking`](super::Asking), about `V`, which is a part of the type `Whole`.
pub struct Choosing<Search, Question, V: ?Sized, Whole: ?Sized, Tie, Answer>(
    Slot<(Search, Question, Tie, Answer)>,
    Slot<V>,
    Slot<Whole>,
);

impl<U: ?Sized, State> Search<U, State> {
    pub const fn ask_of<Question, V: ?Sized, Whole: ?Sized, Tie, Answer>(
        self,
        _: Slot<V>,
        _: (Slot<Whole>, Slot<Tie>),
    ) -> Choosing<Self, Question, V, Whole, Tie, Answer> {
        never()
    }
}

impl<U: ?Sized, Question: Admits<V, Tie>, V: ?Sized, Whole: ?Sized, Tie>
    Choosing<Search<U, Open>, Question, V, Whole, Tie, Yes>
{
    /// The parameters stay open, since the real ones would add an error about the `impl`'s bounds.
    pub const fn __none_may<Real>(self, _: Real) -> Search<U, Missed> {
        never()
    }
}

impl<U: ?Sized, State, Question, V: ?Sized, Whole: ?Sized, Tie>
    Choosing<Search<U, State>, Question, V, Whole, Tie, No>
{
    /// The real parameters settle the open ones, which nothing else would infer.
    pub const fn __none_may(&self, _: (Slot<Whole>, Slot<Tie>)) -> Search<U, State> {
        never()
    }
}

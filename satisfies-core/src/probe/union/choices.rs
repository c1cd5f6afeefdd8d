//! Whether some choice of a type's parameters meets some bounds.
//!
//! The type comes with its parameters left to inference. Method lookup takes an `impl` whose bounds
//! *may* hold, so the answer is "no" only if no choice could meet them.

use super::{Admits, Missed, Open, Search};
use crate::probe::{No, Slot, Yes, never};

/// The type `V`, in terms of `Parameters`.
pub struct AnyChoice<V: ?Sized, Parameters>(Slot<V>, Slot<Parameters>);

/// Asks two questions of one choice.
pub struct Both<One, Other>(One, Other);

impl<V: ?Sized, One, Other, OneTie, OtherTie> Admits<V, (OneTie, OtherTie)> for Both<One, Other>
where
    One: Admits<V, OneTie>,
    Other: Admits<V, OtherTie>,
{
}

/// As [`Asking`](super::Asking), about a `Choice` and not about what is searched for.
pub struct Choosing<Search, Question, Tie, Filled, Choice, Answer>(
    Slot<(Search, Question, Tie, Filled, Choice, Answer)>,
);

impl<U: ?Sized, State> Search<U, State> {
    pub const fn ask_of<Question, Tie, Filled, Choice, Answer>(
        self,
        _: Slot<Choice>,
    ) -> Choosing<Self, Question, Tie, Filled, Choice, Answer> {
        never()
    }
}

impl<U: ?Sized, V: ?Sized, Question: Admits<V, Tie>, Tie, Filled, Parameters>
    Choosing<Search<U, Open>, Question, Tie, Filled, AnyChoice<V, Parameters>, Yes>
{
    /// The parameters stay open, since the real ones would add an error about the `impl`'s bounds.
    pub const fn __none_may<Real>(self, _: Slot<Real>) -> Search<U, Missed> {
        never()
    }
}

impl<U: ?Sized, State, V: ?Sized, Question, Tie, Parameters>
    Choosing<Search<U, State>, Question, Tie, Tie, AnyChoice<V, Parameters>, No>
{
    /// The real parameters settle the open ones, which nothing else would infer.
    pub const fn __none_may(&self, _: Slot<Parameters>) -> Search<U, State> {
        never()
    }
}

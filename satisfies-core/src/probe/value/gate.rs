//! Choosing between two pieces of constant code by a type, where only one of them would compile.
//!
//! rustc drops the code after a call that cannot return before it checks moves, borrows, or whether
//! that code is constant. So each piece starts with a call that cannot return for the other's types.

use crate::probe::{Choice, No, Yes, never};
use core::convert::Infallible;
use core::marker::PhantomData;

pub trait Openness {
    /// It has no values if the gate is shut.
    type Passage: Copy;
    const PASSAGE: Option<Self::Passage>;
}

impl Openness for Yes {
    type Passage = ();
    const PASSAGE: Option<()> = Some(());
}

impl Openness for No {
    type Passage = Infallible;
    const PASSAGE: Option<Infallible> = None;
}

pub struct Gate<Open> {
    pub is_open: bool,
    open: PhantomData<Open>,
}

impl<Open: Openness> Gate<Open> {
    pub const NEW: Self = Self { is_open: Open::PASSAGE.is_some(), open: PhantomData };

    pub const fn pass(&self) -> Open::Passage {
        let Some(passed) = Open::PASSAGE else { never() };
        passed
    }
}

impl Gate<Yes> {
    pub const fn __pick<'a, A, B: ?Sized>(self, if_open: Option<&'a A>, _if_shut: &B) -> &'a A {
        if_open.unwrap()
    }
}

impl Gate<No> {
    pub const fn __pick<'a, A, B: ?Sized>(self, _if_open: Option<&A>, if_shut: &'a B) -> &'a B {
        if_shut
    }
}

impl<T: Copy> Choice<T, Yes> {
    pub const fn __if_copy(self) -> Gate<Yes> {
        Gate::NEW
    }

    pub const fn __copied_if_possible(self, value: &T) -> T {
        *value
    }
}

impl Choice<&str, Yes> {
    pub const fn __unless_text(self) -> Gate<No> {
        Gate::NEW
    }
}

impl<T: ?Sized> Choice<T, No> {
    pub const fn __if_copy(&self) -> Gate<No> {
        Gate::NEW
    }

    pub const fn __copied_if_possible<'a>(&self, value: &'a T) -> &'a T {
        value
    }

    pub const fn __unless_text(&self) -> Gate<Yes> {
        Gate::NEW
    }
}

//! Choosing between two pieces of constant code by a type, where only one of them would compile.
//!
//! rustc drops the code after a call that cannot return before it checks moves, borrows, or whether
//! that code is constant. So each piece starts with a call that cannot return for the other's types.

use crate::probe::{Choice, No, Yes, never};
use core::convert::Infallible;

/// One of `Open` and `Shut` is `()`, and the other has no values.
#[derive(Clone, Copy)]
pub struct Gate<Open, Shut>(Option<Open>, Option<Shut>);

impl<Open: Copy, Shut: Copy> Gate<Open, Shut> {
    pub const fn is_open(self) -> bool {
        self.0.is_some()
    }

    pub const fn pass_if_open(self) -> Open {
        let Some(passed) = self.0 else { never() };
        passed
    }
}

impl Gate<(), Infallible> {
    pub const fn __pick<'a, A, B: ?Sized>(self, if_open: Option<&'a A>, _if_shut: &B) -> &'a A {
        if_open.unwrap()
    }
}

impl Gate<Infallible, ()> {
    pub const fn __pick<'a, A, B: ?Sized>(self, _if_open: Option<&A>, if_shut: &'a B) -> &'a B {
        if_shut
    }
}

/// Open if `T` is `Copy`.
impl<T: Copy> Choice<T, Yes> {
    pub const fn __gate(self) -> Gate<(), Infallible> {
        Gate(Some(()), None)
    }

    pub const fn __copied_if_possible(self, value: &T) -> T {
        *value
    }
}

impl<T: ?Sized> Choice<T, No> {
    pub const fn __gate(&self) -> Gate<Infallible, ()> {
        Gate(None, Some(()))
    }

    pub const fn __copied_if_possible<'a>(&self, value: &'a T) -> &'a T {
        value
    }
}

//! The types on which a method call looks for its method, one after the other.

use crate::probe::{No, Of, Proven, Slot, Yes, never};
use core::ops::Deref;

/// `End` is a type of the expansion's own, which follows the last.
pub struct Receiver<T: ?Sized, End, Rung>(Slot<T>, Slot<(End, Rung)>);

pub struct Unsizing;
pub struct Pointing;

impl<T: ?Sized> Slot<T> {
    pub const fn receiver<End, Rung>(self) -> Receiver<T, End, Rung> {
        never()
    }
}

impl<T: ?Sized + Deref, End> Receiver<T, End, Yes> {
    pub const fn __next(self) -> Slot<T::Target> {
        never()
    }
}

impl<T, const N: usize, End> Receiver<[T; N], End, Unsizing> {
    pub const fn __next(&self) -> Slot<[T]> {
        never()
    }
}

impl<T: ?Sized, End> Receiver<*mut T, End, Pointing> {
    pub const fn __next(&self) -> Slot<*const T> {
        never()
    }
}

impl<T: ?Sized, End> Receiver<T, End, No> {
    pub const fn __next(&mut self) -> Slot<End> {
        never()
    }
}

/// What a name has turned out to be, where `Proven` means that it is absent.
pub struct Found<T: ?Sized, Answer>(Of<T>, Slot<Answer>);

impl<T: ?Sized> Of<T> {
    pub const fn found<Answer>(self) -> Found<T, Answer> {
        never()
    }
}

impl Found<Proven, Yes> {
    pub fn __if_absent<Then, Otherwise>(self, _: Then, _: Otherwise) -> Then {
        never()
    }
}

impl<T: ?Sized> Found<T, No> {
    pub fn __if_absent<Then, Otherwise>(&self, _: Then, _: Otherwise) -> Otherwise {
        never()
    }
}

/// A generic result becomes `()`. Left open, it would get "type annotations needed".
pub trait OpenResult: Sized {
    fn __settled(self) -> Of<()> {
        never()
    }
}

impl OpenResult for ((),) {}

/// On a tuple, so that a result that has an error gets no second one.
pub trait KnownResult<T> {
    fn __settled(&self) -> Of<T> {
        never()
    }
}

impl<T> KnownResult<T> for (T,) {}

/// The `T` of `fn(&'static ()) -> *const T`, in which the compiler fills in hidden lifetimes.
pub type Pointee<F> = <F as ReturnsPointer>::Pointee;

pub trait ReturnsPointer {
    type Pointee: ?Sized;
}

impl<T: ?Sized> ReturnsPointer for fn(&'static ()) -> *const T {
    type Pointee = T;
}

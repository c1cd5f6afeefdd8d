//! Whether a value or a declared type is exactly a type.

use crate::probe::{Of, Slot, never};

ladder!(Exact, NotExact);

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "expected exactly `{T}`, found `{Self}`",
    label = "this is `{Self}`",
    note = "`==` allows no conversion and no coercion"
)]
pub trait Exactly<T: ?Sized> {}

impl<U: ?Sized> Of<U> {
    pub fn exactly<T: ?Sized>(self) -> Exact<Self, T> {
        never()
    }
}

/// For a declared type, whose lifetimes may not shrink as a value's do.
impl<U: ?Sized> Slot<U> {
    pub fn exactly<T: ?Sized>(self) -> Exact<Self, T> {
        never()
    }
}

impl<T: ?Sized> Exact<Of<T>, T> {
    pub fn __check(&self) {}
}

impl<T: ?Sized> Exact<Slot<T>, T> {
    pub fn __check(&self) {}
}

impl<U: ?Sized, T: ?Sized> NotExact<Of<U>, T> {
    pub fn __check(&self)
    where
        U: Exactly<T>,
    {
    }
}

impl<U: ?Sized, T: ?Sized> NotExact<Slot<U>, T> {
    pub fn __check(&self)
    where
        U: Exactly<T>,
    {
    }
}

//! Whether a value or a declared type is exactly a type.

use crate::probe::{Of, Proven, Slot, never};

ladder!(Exact, NotExact);

#[diagnostic::on_unimplemented(
    message = "expected exactly `{T}`, found `{Self}`",
    label = "this is `{Self}`",
    note = "`==` allows no conversion and no coercion"
)]
pub trait Exactly<T: ?Sized> {
    fn require(_outcome: (Slot<Self>, Slot<T>)) {}
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Exactly<T> for Proven {}

/// What `!= T` negates.
pub trait IsType<T: ?Sized> {}

impl<T: ?Sized> IsType<T> for T {}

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

macro_rules! outcomes {
    ($($kind:ident),*) => {$(
        impl<T: ?Sized> Exact<$kind<T>, T> {
            pub fn __outcome(&self) -> (Slot<Proven>, Slot<T>) {
                never()
            }
        }

        impl<U: ?Sized, T: ?Sized> NotExact<$kind<U>, T> {
            pub fn __outcome(&self) -> (Slot<U>, Slot<T>) {
                never()
            }
        }
    )*};
}
outcomes!(Of, Slot);

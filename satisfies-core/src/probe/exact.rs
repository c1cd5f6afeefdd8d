//! Whether a value has exactly a type.

use super::{Of, Slot};

/// On `()` and not on `U`, so that it can also infer a `U` that nothing else has settled.
#[diagnostic::on_unimplemented(
    message = "expected exactly `{T}`, found `{U}`",
    label = "this is `{U}`",
    note = "`==` allows no conversion and no coercion"
)]
pub trait Exactly<U: ?Sized, T: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Exactly<T, T> for () {}

impl<U: ?Sized> Of<U> {
    pub const fn exactly<T: ?Sized>(self)
    where
        (): Exactly<U, T>,
    {
    }
}

/// For a declared type, whose lifetimes may not shrink as a value's do.
impl<U: ?Sized> Slot<U> {
    pub const fn exactly<T: ?Sized>(self)
    where
        (): Exactly<U, T>,
    {
    }
}

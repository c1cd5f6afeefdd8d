//! The optional keys of a value that exists. It is outside `probe`, so that errors show a short path.

use crate::probe::{Of, Slot, never};
use core::ops::Deref;

/// Rust cannot ask whether a type has a field, so an existing value must have the optional keys
/// too. This name shows in the compiler's "no field" error to say so.
pub struct MustHaveEveryOptionalKey<U: ?Sized>(Of<U>);

impl<U: ?Sized> Deref for MustHaveEveryOptionalKey<U> {
    type Target = U;

    fn deref(&self) -> &U {
        never()
    }
}

impl<T: ?Sized> Slot<T> {
    #[doc(hidden)]
    pub const fn place_with_optional_keys<'a>(self) -> &'a MustHaveEveryOptionalKey<T> {
        never()
    }
}

//! Reading a constant whose type the macro does not know.
//!
//! Inherent methods are the only dispatch that a `const` has. Each `impl` here has a `Rung` of its
//! own, so that they do not overlap. A method that takes `self` is tried first, then one that takes
//! `&self`, then `&mut self`. An expansion reads a value so:
//!
//! ```text
//! match Reader(&value, []).__split([]) {
//!     (number, _, rest) => rest.__constant(number as u128, number as f64),
//! }
//! ```
//!
//! Only a cast can read a number whose type is still open, without settling it. And a call costs a
//! constant as much as fifty statements do, so an expansion compares numbers by itself.

use super::List;
use crate::probe::{Constant, HasVariants, No, Yes};
use core::ffi::CStr;
use core::marker::PhantomData;
use core::num::NonZero;
use core::time::Duration;

pub struct Reader<'a, U: ?Sized, Rung>(pub &'a U, pub [Rung; 0]);

/// The `REQUIRED` of a trait that `U` must have, or `[]`. The trait words the error.
pub type Required<U> = [PhantomData<U>; 0];

/// The same for both sides of a comparison, which must have one type.
pub struct Sides<'a, U: ?Sized, Rung> {
    pub left: &'a U,
    pub right: &'a U,
    pub rung: [Rung; 0],
}

pub struct OfEnum;
pub struct OfArray;

pub trait Number: Copy {
    /// A constant of the right kind, to which [`Constant::__constant`] gives its number.
    const KIND: Constant<'static>;
    const FITS_I128: bool = match Self::KIND {
        Constant::Integer { negative, .. } => negative || size_of::<Self>() < size_of::<i128>(),
        _ => false,
    };
}

impl<U: Number> Reader<'_, U, Yes> {
    /// The `bool` says whether the number is the value, and an `i128` holds it.
    pub const fn __split(self, _: Required<U>) -> (U, bool, Constant<'static>) {
        (*self.0, U::FITS_I128, U::KIND)
    }

    pub const fn __split_or_bytes(self, _: Required<U>) -> (U, bool, Constant<'static>) {
        (*self.0, U::FITS_I128, U::KIND)
    }
}

impl<'a, U: HasVariants> Reader<'a, U, OfEnum> {
    pub const fn __split(&self, _: Required<U>) -> (u8, bool, &'a U) {
        (0, false, self.0)
    }

    pub const fn __split_or_bytes(&self, _: Required<U>) -> (u8, bool, &'a U) {
        (0, false, self.0)
    }
}

impl<'a, U: ?Sized> Reader<'a, U, No> {
    pub const fn __split<Rung>(&mut self, _: Required<U>) -> (u8, bool, Reader<'a, U, Rung>) {
        (0, false, Reader(self.0, []))
    }

    /// Bytes have a rung of their own here. Under `__split`, that would make `[1, 2]` bytes.
    pub const fn __split_or_bytes<Rung>(
        &mut self,
        _: Required<U>,
    ) -> (u8, bool, Reader<'a, U, Rung>) {
        (0, false, Reader(self.0, []))
    }
}

impl<U: Number> Sides<'_, U, Yes> {
    /// The `bool` says whether the numbers are the values.
    pub const fn __split(self) -> (U, U, bool, Constant<'static>, Constant<'static>) {
        (*self.left, *self.right, true, U::KIND, U::KIND)
    }
}

impl<'a, U: HasVariants> Sides<'a, U, OfEnum> {
    pub const fn __split(&self) -> (u8, u8, bool, &'a U, &'a U) {
        (0, 0, false, self.left, self.right)
    }
}

impl<'a, U: ?Sized> Sides<'a, U, No> {
    pub const fn __split<A, B>(&mut self) -> (u8, u8, bool, Reader<'a, U, A>, Reader<'a, U, B>) {
        (0, 0, false, Reader(self.left, []), Reader(self.right, []))
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be compared with a literal or a range",
    label = "this is `{Self}`",
    note = "check what it holds: `Option<1024..>` for an option, `[1024..]` for a list, \
            `{{ port: 1024.. }}` for a struct, or `_ is Port(1024..)` for a newtype or a variant"
)]
pub trait Comparable {
    const REQUIRED: Required<Self> = [];
}

#[diagnostic::do_not_recommend]
impl<U: HasVariants> Comparable for U {}

macro_rules! readable {
    ($($ty:ty, |$value:ident| $constant:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Comparable for $ty {}

        impl Reader<'_, $ty, Yes> {
            pub const fn __constant(self, _: u128, _: f64) -> Constant<'static> {
                let $value = self.0;
                $constant
            }
        }
    )*};
}

macro_rules! numbers {
    ($constant:expr => $($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Comparable for $ty {}

        impl Number for $ty {
            const KIND: Constant<'static> = $constant;
        }
    )*};
}

macro_rules! integers {
    ($make:path, $is_signed:literal: $($ty:ty),*) => {
        numbers!( Constant::Integer { negative: $is_signed, magnitude: 0 } => $($ty),*);
        readable!($(NonZero<$ty>, |number| $make(number.get() as _);)*);
    };
}

integers!(Constant::unsigned, false: u8, u16, u32, u64, u128, usize);
integers!(Constant::signed, true: i8, i16, i32, i64, i128, isize);
numbers!( Constant::F32(0.0) => f32);
numbers!( Constant::F64(0.0) => f64);
readable! {
    char, |letter| Constant::Char(*letter);
    bool, |truth| Constant::Bool(*truth);

    Duration, |duration| Constant::Nanoseconds(duration.as_nanos());
}

#[diagnostic::do_not_recommend]
impl Comparable for str {}

#[diagnostic::do_not_recommend]
impl Comparable for &str {}

impl<'text> Reader<'text, str, Yes> {
    pub const fn __constant(self, _: u128, _: f64) -> Constant<'text> {
        Constant::Text(self.0)
    }
}

impl<'text> Reader<'_, &'text str, Yes> {
    pub const fn __constant(self, _: u128, _: f64) -> Constant<'text> {
        Constant::Text(self.0)
    }
}

impl<'text> Reader<'text, CStr, Yes> {
    pub const fn __constant(self, _: u128, _: f64) -> Constant<'text> {
        Constant::List(List::Bytes(self.0.to_bytes()))
    }
}

impl<'text> Reader<'_, &'text CStr, Yes> {
    pub const fn __constant(self, _: u128, _: f64) -> Constant<'text> {
        Constant::List(List::Bytes(self.0.to_bytes()))
    }
}

impl<U: ?Sized> Reader<'_, U, No> {
    pub const fn __constant(&self, _: u128, _: f64) -> Constant<'static> {
        Constant::Other
    }
}

/// A list of integers as it is, for a loop that makes no calls. Any other list gives none. With it
/// comes the bit to flip in each, so that as `u128`s they keep their order.
impl<'a, U: Number> Reader<'a, [U], Yes> {
    pub const fn __integers(self) -> (&'a [U], u128) {
        match U::KIND {
            Constant::Integer { negative, .. } => (self.0, (negative as u128) << 127),
            _ => (&[], 0),
        }
    }
}

impl<'a, U: Number, const N: usize> Reader<'a, [U; N], OfArray> {
    pub const fn __integers(&self) -> (&'a [U], u128) {
        Reader::<[U], Yes>(self.0, []).__integers()
    }
}

impl<U: ?Sized> Reader<'_, U, No> {
    pub const fn __integers(&mut self) -> (&'static [u8], u128) {
        (&[], 0)
    }
}

pub struct As<T: ?Sized, Answer>(PhantomData<fn(&T) -> &T>, PhantomData<Answer>);

/// For `__downcast`, which gives the value if it is a `T`.
pub const fn reader_as<T: ?Sized, U: ?Sized, Answer>(value: &U) -> Reader<'_, U, As<T, Answer>> {
    Reader(value, [])
}

/// The same for the type of `_other`.
pub const fn reader_like<'a, T: ?Sized, U: ?Sized, Answer>(
    value: &'a U,
    _other: &T,
) -> Reader<'a, U, As<T, Answer>> {
    reader_as(value)
}

impl<'a, T: ?Sized> Reader<'a, T, As<T, Yes>> {
    pub const fn __downcast(self) -> Option<&'a T> {
        Some(self.0)
    }
}

impl<'a, U: ?Sized, T: ?Sized> Reader<'a, U, As<T, No>> {
    pub const fn __downcast(&self) -> Option<&'a T> {
        None
    }
}

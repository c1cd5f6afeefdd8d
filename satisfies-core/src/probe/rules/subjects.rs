//! What a rule reads of a value whose type the macro does not know.
//!
//! Each method works on any type, since in a union the wrong one is only a "no". Elsewhere the
//! expansion also asks for a trait such as [`IsText`](crate::probe::IsText).

use super::Names;
use super::walk::{List, OfList, OfTable, Rows};
use crate::probe::{
    Constant, HasVariants, IsFloat, IsInteger, No, Number, OfArray, OfEnum, Reader, Required,
    TableRows, Yes,
};
use core::ffi::CStr;
use core::ops::{Range, RangeInclusive};
use core::time::Duration;

// Each method has one `impl` on the first rung. With two, a value that has an error would also get
// "multiple applicable items".
pub struct Once;
pub struct OfSlice;
pub struct Inclusive;

impl<'a, T: ?Sized> Reader<'_, &&'a T, Yes> {
    /// The value behind up to two references.
    pub const fn __behind(self) -> &'a T {
        self.0
    }
}

impl<'a, T: ?Sized> Reader<'_, &'a T, Once> {
    pub const fn __behind(&self) -> &'a T {
        self.0
    }
}

impl<'a, T> Reader<'a, Option<T>, Yes> {
    pub const fn __optional(self) -> Option<&'a T> {
        self.0.as_ref()
    }
}

/// A type that may be a key, and is neither a reference nor an option.
pub trait BareKey<Tag> {}
mark!(BareKey<()>: str, [u8], CStr, char, bool, Duration);
impl<T: IsInteger> BareKey<u8> for T {}
impl<T: IsFloat> BareKey<f32> for T {}
impl<T: HasVariants> BareKey<OfEnum> for T {}
impl<const N: usize> BareKey<()> for [u8; N] {}

/// A key as `__split` gives a number, and what it holds behind any references and one `Option`.
type Peeled<'a, Number, T> = (Number, bool, Option<&'a T>);

impl<'a, T: Number> Reader<'a, T, Yes> {
    pub const fn __key(self, _: Required<T>) -> Peeled<'a, T, T> {
        (*self.0, T::FITS_I128, Some(self.0))
    }
}

macro_rules! holders_of_keys {
    ($($place:literal: $holder:ty, |$key:ident| $content:expr;)*) => {$(
        impl<'a, T: BareKey<Tag> + ?Sized, Tag> Reader<'_, $holder, ([(); $place], Tag)>
        {
            pub const fn __key(&self, _: Required<T>) -> Peeled<'a, u8, T> {
                let $key = self.0;
                (0, false, $content)
            }
        }
    )*};
}

holders_of_keys! {
    0: &'a T, |key| Some(*key);
    1: &&'a T, |key| Some(**key);
    2: Option<&'a T>, |key| *key;
    3: Option<&&'a T>, |key| if let Some(key) = key { Some(**key) } else { None };
    4: &Option<&'a T>, |key| **key;
}

impl<'a, T: BareKey<Tag>, Tag> Reader<'a, Option<T>, (Once, Tag)> {
    pub const fn __key(&self, _: Required<T>) -> Peeled<'a, u8, T> {
        (0, false, self.0.as_ref())
    }
}

impl<'a, T: BareKey<Tag>, Tag> Reader<'_, &'a Option<T>, (OfSlice, Tag)> {
    pub const fn __key(&self, _: Required<T>) -> Peeled<'a, u8, T> {
        (0, false, self.0.as_ref())
    }
}

impl<'a, T> Reader<'a, Range<T>, Yes> {
    pub const fn __ends(self, _: Required<Range<T>>) -> (&'a T, Constant<'static>, &'a T) {
        (&self.0.start, Constant::Dots(".."), &self.0.end)
    }
}

impl<'a, T> Reader<'a, RangeInclusive<T>, Inclusive> {
    pub const fn __ends(
        &self,
        _: Required<RangeInclusive<T>>,
    ) -> (&'a T, Constant<'static>, &'a T) {
        (self.0.start(), Constant::Dots("..="), self.0.end())
    }
}

impl Reader<'_, str, Yes> {
    pub const fn __length(self, _: Required<str>) -> Option<usize> {
        Some(self.0.len())
    }
}

impl Reader<'_, CStr, OfSlice> {
    pub const fn __length(&self, _: Required<CStr>) -> Option<usize> {
        Some(self.0.count_bytes())
    }
}

impl<T> Reader<'_, [T], OfSlice> {
    pub const fn __length(&self, _: Required<[T]>) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<'a, T> Reader<'a, [T], Yes> {
    /// What has the rows, as a table has them in `each_ref`, and how to take each.
    pub const fn __rows(
        self,
        _: Required<[T]>,
        _: [(); 0],
    ) -> (List<'a, T>, Rows<'static, OfList>) {
        (List(self.0), Rows::new(Some(Names::Indices)))
    }
}

impl<'a, T, const N: usize> Reader<'a, [T; N], OfArray> {
    pub const fn __length(&self, _: Required<[T; N]>) -> Option<usize> {
        Some(N)
    }

    pub const fn __rows(
        &self,
        _: Required<[T; N]>,
        _: [(); 0],
    ) -> (List<'a, T>, Rows<'static, OfList>) {
        (List(self.0), Rows::new(Some(Names::Indices)))
    }
}

impl<'a, K, V, U: TableRows<K, V>> Reader<'a, U, (Yes, K, V)> {
    pub const fn __length(&self, _: Required<U>) -> Option<usize> {
        Some(U::LEN)
    }

    pub const fn __rows(&self, _: Required<U>, _: [(); 0]) -> (&'a U, Rows<'static, OfTable>) {
        (self.0, Rows::new(Some(Names::Keys(U::TEXTS))))
    }
}

impl<'a, U: ?Sized> Reader<'a, U, No> {
    pub const fn __behind(&mut self) -> &'a U {
        self.0
    }

    pub const fn __key(&mut self, _: Required<U>) -> Peeled<'a, u8, U> {
        (0, false, Some(self.0))
    }

    pub const fn __optional(&self) -> Option<&'a U> {
        Some(self.0)
    }

    pub const fn __ends(
        &mut self,
        _: Required<U>,
    ) -> (&'static (), Constant<'static>, &'static ()) {
        (&(), Constant::Dots(".."), &())
    }

    pub const fn __length(&mut self, _: Required<U>) -> Option<usize> {
        None
    }

    /// For what has no rows. With the type of a row left open, `|row| row.id` adds no second error.
    pub const fn __rows<Otherwise: Copy>(
        &mut self,
        _: Required<U>,
        _: [Otherwise; 0],
    ) -> (List<'a, Otherwise>, Rows<'static, OfList>) {
        (List(&[]), Rows::new(None))
    }
}

/// For a stored key, which must name the type of a row.
pub trait HasRow {
    type Row;
}

impl<T> HasRow for [T] {
    type Row = T;
}

impl<T, const N: usize> HasRow for [T; N] {
    type Row = T;
}

impl<L: HasRow + ?Sized> HasRow for &L {
    type Row = L::Row;
}

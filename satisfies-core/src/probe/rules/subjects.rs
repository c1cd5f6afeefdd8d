//! What a rule reads of a value whose type the macro does not know.
//!
//! Each method works on any type, since in a union the wrong one is only a "no". Elsewhere the
//! expansion also asks for a trait such as [`IsText`](crate::probe::IsText).

use super::{Key, MOST_ROWS, MOST_ROWS_IN_WORDS, Room};
use crate::probe::{Constant, No, Reader, Report, TableRows, Yes};
use core::marker::PhantomData;
use core::ops::{Range, RangeInclusive};

// Each method has one `impl` on the first rung. With two, a value that has an error would also get
// "multiple applicable items".
pub struct Once;
pub struct OfSlice;
pub struct OfArray;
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

impl<'a, T> Reader<'a, Range<T>, Yes> {
    pub const fn __ends(self) -> (&'a T, Constant<'static>, &'a T) {
        (&self.0.start, Constant::Dots(".."), &self.0.end)
    }
}

impl<'a, T> Reader<'a, RangeInclusive<T>, Inclusive> {
    pub const fn __ends(&self) -> (&'a T, Constant<'static>, &'a T) {
        (self.0.start(), Constant::Dots("..="), self.0.end())
    }
}

impl Reader<'_, str, Yes> {
    pub const fn __length(self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<T> Reader<'_, [T], OfSlice> {
    pub const fn __length(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<'a, T> Reader<'a, [T], Yes> {
    /// What has the rows, as a table has them in `each_ref`, and how to take each.
    pub const fn __rows(self, _: [(); 0]) -> (List<'a, T>, Rows<OfList>) {
        (List(self.0), Rows::new(Some(&[])))
    }
}

impl<'a, T, const N: usize> Reader<'a, [T; N], OfArray> {
    pub const fn __length(&self) -> Option<usize> {
        Some(N)
    }

    pub const fn __rows(&self, _: [(); 0]) -> (List<'a, T>, Rows<OfList>) {
        (List(self.0), Rows::new(Some(&[])))
    }
}

impl<'a, K, V, U: TableRows<K, V>> Reader<'a, U, (Yes, K, V)> {
    pub const fn __length(&self) -> Option<usize> {
        Some(U::LEN)
    }

    pub const fn __rows(&self, _: [(); 0]) -> (&'a U, Rows<OfTable>) {
        (self.0, Rows::new(Some(U::TEXTS)))
    }
}

impl<'a, U: ?Sized> Reader<'a, U, No> {
    pub const fn __behind(&mut self) -> &'a U {
        self.0
    }

    pub const fn __optional(&self) -> Option<&'a U> {
        Some(self.0)
    }

    pub const fn __ends(&mut self) -> (&'static (), Constant<'static>, &'static ()) {
        (&(), Constant::Dots(".."), &())
    }

    pub const fn __length(&mut self) -> Option<usize> {
        None
    }

    /// For what has no rows. With the type of a row left open, `|row| row.id` adds no second error.
    pub const fn __rows<Otherwise: Copy>(
        &mut self,
        _: [Otherwise; 0],
    ) -> (List<'a, Otherwise>, Rows<OfList>) {
        (List(&[]), Rows::new(None))
    }
}

pub struct List<'a, T>(&'a [T]);

impl<'a, T> List<'a, T> {
    pub const fn each_ref(&self) -> &'a [T] {
        self.0
    }
}

pub struct OfList;
pub struct OfTable;
pub struct OfShape;

pub struct Rows<Of> {
    /// `None` if the value has no rows.
    names: Option<&'static [&'static str]>,
    of: PhantomData<Of>,
}

impl<Of> Rows<Of> {
    pub const fn new(names: Option<&'static [&'static str]>) -> Self {
        Self { names, of: PhantomData }
    }

    /// The names of the rows, and a place for the key of each. `None`, once that is reported, if
    /// they cannot be checked.
    pub const fn keys<'a, 'k, const PARTS: usize>(
        &self,
        why: &mut Report,
        room: &'a mut Room<Key<'k, PARTS>>,
        count: usize,
    ) -> Option<(&'static [&'static str], &'a mut [Key<'k, PARTS>])> {
        match self.names {
            Some(names) if count <= MOST_ROWS => return Some((names, room.filled(None, count))),
            Some(_) => why.cannot_tell(&[
                "`\0` has more than the ",
                MOST_ROWS_IN_WORDS,
                " rows that a rule takes; check it in a unit test",
            ]),
            None => why.cannot_tell(&["`\0` is no list or table"]),
        };
        None
    }
}

impl Rows<OfList> {
    pub const fn row<'a, T>(&self, element: &'a T) -> Option<&'a T> {
        Some(element)
    }
}

impl Rows<OfTable> {
    pub const fn row<'a, T>(&self, element: &&'a T) -> Option<&'a T> {
        Some(*element)
    }
}

impl Rows<OfShape> {
    pub const fn row<'a, T>(&self, element: &Option<&'a T>) -> Option<&'a T> {
        *element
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

//! `flat`, which gives the rows of many lists to its argument as one list.

use super::{Names, Room, Rows};
use crate::probe::{No, OfArray, Reader, Report, Required, Yes};

/// `None` stands for a row that is no list. Only a member of a union can meet one.
pub type Lists<'a, 'row, T> = &'a [Option<&'row [T]>];

pub struct Flat<'a, 'row, T> {
    lists: Lists<'a, 'row, T>,
    nesting: Nesting<'a>,
}

/// Where each row of a [`Flat`] comes from.
pub struct Nesting<'a> {
    pub(super) outer: Names<'a>,
    /// From a row of the outer list to its own list, as in `.aliases`.
    pub(super) way: &'a str,
    lengths: &'a [usize],
    pub(super) count: usize,
}

pub struct OfLists;

impl<'a, 'row, T> Flat<'a, 'row, T> {
    pub const fn new(
        lists: Lists<'a, 'row, T>,
        outer: Names<'a>,
        way: &'a str,
        room: &'a mut Room<usize>,
    ) -> Self {
        let lengths = room.filled(0, lists.len());
        let mut count = 0usize;
        let mut left = lists;
        let mut place = 0;
        while let [list, later @ ..] = left {
            lengths[place] = if let Some(list) = list { list.len() } else { 0 };
            count = count.saturating_add(lengths[place]);
            left = later;
            place += 1;
        }
        Self { lists, nesting: Nesting { outer, way, lengths, count } }
    }

    pub const fn each_ref(&self) -> Lists<'a, 'row, T> {
        self.lists
    }
}

/// Whether there are rows for the argument to judge. If not, that is reported.
pub const fn flat<T>(why: &mut Report, flat: &Flat<'_, '_, T>) -> bool {
    let mut left = flat.lists;
    while let [Some(_), later @ ..] = left {
        left = later;
    }
    left.is_empty() || why.cannot_tell(&["the rows of `\0` are no lists"])
}

impl Nesting<'_> {
    /// The list that has this row, and the place of the row in it.
    pub(super) const fn locate(&self, mut row: usize) -> (usize, usize) {
        let mut list = 0;
        while row >= self.lengths[list] {
            row -= self.lengths[list];
            list += 1;
        }
        (list, row)
    }
}

impl<'own, 'a, 'row, T> Reader<'own, Flat<'a, 'row, T>, OfLists> {
    pub const fn __length(&self, _: Required<Flat<'a, 'row, T>>) -> Option<usize> {
        Some(self.0.nesting.count)
    }

    pub const fn __rows(
        &self,
        _: Required<Flat<'a, 'row, T>>,
        _: [(); 0],
    ) -> (&'own Flat<'a, 'row, T>, Rows<'own, OfLists>) {
        (self.0, Rows::new(Some(Names::Nested(&self.0.nesting))))
    }
}

impl<'row, T> Reader<'row, [T], Yes> {
    pub const fn __list(self, _: Required<[T]>, _: [(); 0]) -> Option<&'row [T]> {
        Some(self.0)
    }
}

impl<'row, T, const N: usize> Reader<'row, [T; N], OfArray> {
    pub const fn __list(&self, _: Required<[T; N]>, _: [(); 0]) -> Option<&'row [T]> {
        Some(self.0)
    }
}

impl<'row, U: ?Sized> Reader<'row, U, No> {
    /// With the type of a row left open, `|row| row.id` adds no second error.
    pub const fn __list<Otherwise: Copy>(
        &mut self,
        _: Required<U>,
        _: [Otherwise; 0],
    ) -> Option<&'row [Otherwise]> {
        None
    }
}

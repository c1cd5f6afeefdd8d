//! The way through the rows of a list or a table. The expansion only makes the key of each.
//!
//! ```text
//! let mut walk = source.walk(&rows, &mut room);
//! while let Some(row) = walk.next() {
//!     walk.keys[walk.place] = key of row;
//! }
//! ```

use super::{Key, Keys, MOST_ROWS, MOST_ROWS_IN_WORDS, Room};
use crate::probe::{Message, Report};
use core::marker::PhantomData;

/// Gives its rows as a table does.
pub struct List<'a, T>(pub(super) &'a [T]);

impl<'a, T> List<'a, T> {
    pub const fn each_ref(&self) -> &'a [T] {
        self.0
    }
}

pub struct OfList;
pub struct OfTable;
pub struct OfShape;

/// How to take the rows that `each_ref` has given.
pub struct Rows<Of> {
    /// `None` if the value has no rows.
    names: Option<&'static [&'static str]>,
    of: PhantomData<Of>,
}

/// The rows that are still to come are in one of the first three fields.
pub struct Walk<'a, 'row, 'key, T, const PARTS: usize> {
    /// Those of a list.
    in_place: &'row [T],
    /// Those of a table.
    borrowed: &'a [&'row T],
    /// The values of a shape, which may be absent.
    optional: &'a [Option<&'row T>],
    names: Option<&'static [&'static str]>,
    count: usize,
    taken: usize,
    /// That of the row which was last given.
    pub place: usize,
    pub keys: &'a mut [Key<'key, PARTS>],
}

impl<Of> Rows<Of> {
    pub const fn new(names: Option<&'static [&'static str]>) -> Self {
        Self { names, of: PhantomData }
    }

    const fn over<'a, 'row, 'key, T, const PARTS: usize>(
        self,
        (mut in_place, mut borrowed, mut optional): (
            &'row [T],
            &'a [&'row T],
            &'a [Option<&'row T>],
        ),
        room: &'a mut Room<Key<'key, PARTS>>,
    ) -> Walk<'a, 'row, 'key, T, PARTS> {
        let count = in_place.len() + borrowed.len() + optional.len();
        if count > MOST_ROWS {
            (in_place, borrowed, optional) = (&[], &[], &[]);
        }
        let keys = room.filled(None, if count > MOST_ROWS { 0 } else { count });
        Walk { in_place, borrowed, optional, names: self.names, count, taken: 0, place: 0, keys }
    }
}

impl Rows<OfList> {
    pub const fn walk<'a, 'row, 'key, T, const PARTS: usize>(
        self,
        rows: &&'row [T],
        room: &'a mut Room<Key<'key, PARTS>>,
    ) -> Walk<'a, 'row, 'key, T, PARTS> {
        self.over((rows, &[], &[]), room)
    }
}

impl Rows<OfTable> {
    pub const fn walk<'a, 'row, 'key, T, const PARTS: usize>(
        self,
        rows: &'a [&'row T],
        room: &'a mut Room<Key<'key, PARTS>>,
    ) -> Walk<'a, 'row, 'key, T, PARTS> {
        self.over((&[], rows, &[]), room)
    }
}

impl Rows<OfShape> {
    pub const fn walk<'a, 'row, 'key, T, const PARTS: usize>(
        self,
        rows: &'a [Option<&'row T>],
        room: &'a mut Room<Key<'key, PARTS>>,
    ) -> Walk<'a, 'row, 'key, T, PARTS> {
        self.over((&[], &[], rows), room)
    }
}

impl<'row, 'key, T, const PARTS: usize> Walk<'_, 'row, 'key, T, PARTS> {
    pub const fn next(&mut self) -> Option<&'row T> {
        self.place = self.taken;
        self.taken += 1;
        if let [row, later @ ..] = self.in_place {
            self.in_place = later;
            return Some(row);
        }
        if let [row, later @ ..] = self.borrowed {
            self.borrowed = later;
            return Some(row);
        }
        while let [row, later @ ..] = self.optional {
            self.optional = later;
            if row.is_some() {
                return *row;
            }
            self.place = self.taken;
            self.taken += 1;
        }
        None
    }

    /// The keys, once all are made. `None`, once that is reported, if the rows cannot be checked.
    pub const fn finish<'a>(
        &'a self,
        why: &mut Report,
        field: Option<&'a str>,
        reversed: [bool; PARTS],
    ) -> Option<Keys<'a, PARTS>> {
        match self.names {
            Some(names) if self.count <= MOST_ROWS => {
                return Some(Keys { rows: self.keys, names, field, reversed });
            }
            Some(_) => why.cannot_tell(&[
                "`\0` has more than the ",
                MOST_ROWS_IN_WORDS,
                " rows that a rule takes; check it in a unit test",
            ]),
            None => why.cannot_tell(&["`\0` is no list or table"]),
        };
        None
    }

    /// The same for the list of `one_of`, which fails the build if it is too long.
    pub const fn members(&self) -> &[Key<'key, PARTS>] {
        if self.count > MOST_ROWS {
            let mut message = Message::<128>::PLAIN;
            message.push_all(&["`one_of` takes a list of at most ", MOST_ROWS_IN_WORDS, " rows"]);
            panic!("{}", message.as_str());
        }
        self.keys
    }
}

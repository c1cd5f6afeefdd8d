//! The way through the rows of a list or a table. The expansion only makes the key of each.
//!
//! ```text
//! let mut walk = source.walk(&rows, &mut room);
//! while let Some(row) = walk.next() {
//!     walk.keys[walk.place] = key of row;
//! }
//! ```

use super::{Keys, Lists, MOST_ROWS, MOST_ROWS_IN_WORDS, Names, OfLists, Room};
use crate::probe::{Constant, Message, Report};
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
pub struct Rows<'a, Of> {
    /// `None` if the value has no rows.
    names: Option<Names<'a>>,
    of: PhantomData<Of>,
}

/// The rows that are still to come are in the first four fields. `K` is what is made of each.
pub struct Walk<'a, 'row, T, K> {
    /// Those of a list.
    in_place: &'row [T],
    /// Those of a table.
    borrowed: &'a [&'row T],
    /// The values of a shape, which may be absent.
    optional: &'a [Option<&'row T>],
    /// The lists of a `flat` that come after the one `in_place`.
    lists: Lists<'a, 'row, T>,
    names: Option<Names<'a>>,
    is_too_long: bool,
    taken: usize,
    /// That of the row which was last given.
    pub place: usize,
    pub keys: &'a mut [Option<K>],
}

impl<'a, Of> Rows<'a, Of> {
    pub const fn new(names: Option<Names<'a>>) -> Self {
        Self { names, of: PhantomData }
    }

    /// A walk with room for `count` keys, and with no rows yet.
    const fn start<'row, T, K: Copy>(
        self,
        count: usize,
        room: &'a mut Room<Option<K>>,
    ) -> Walk<'a, 'row, T, K> {
        let is_too_long = count > MOST_ROWS;
        Walk {
            in_place: &[],
            borrowed: &[],
            optional: &[],
            lists: &[],
            names: self.names,
            is_too_long,
            taken: 0,
            place: 0,
            keys: room.filled(None, if is_too_long { 0 } else { count }),
        }
    }
}

/// For each kind of value: what `each_ref` gives, the field that it goes in, and how many rows it has.
macro_rules! walks {
    ($($of:ty: $given:ty, $field:ident, |$source:pat_param, $rows:ident| $count:expr;)*) => {$(
        impl<'a> Rows<'a, $of> {
            pub const fn walk<'row, T, K: Copy>(
                self,
                $rows: $given,
                room: &'a mut Room<Option<K>>,
            ) -> Walk<'a, 'row, T, K> {
                let $source = self.names;
                let mut walk = self.start($count, room);
                if !walk.is_too_long {
                    walk.$field = $rows;
                }
                walk
            }
        }
    )*};
}

walks! {
    OfList: &&'row [T], in_place, |_, rows| rows.len();
    OfTable: &'a [&'row T], borrowed, |_, rows| rows.len();
    OfShape: &'a [Option<&'row T>], optional, |_, rows| rows.len();
    OfLists: &Lists<'a, 'row, T>, lists, |names, lists| match names {
        Some(Names::Nested(nesting)) => nesting.count,
        _ => 0,
    };
}

impl<'row, T, K> Walk<'_, 'row, T, K> {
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
        while let [list, later @ ..] = self.lists {
            self.lists = later;
            if let Some([row, others @ ..]) = *list {
                self.in_place = others;
                return Some(row);
            }
        }
        None
    }

    /// What the rows are called. `None`, once that is reported, if they cannot be checked.
    pub const fn names(&self, why: &mut Report) -> Option<Names<'_>> {
        match self.names {
            Some(names) if !self.is_too_long => return Some(names),
            Some(_) => why.cannot_tell(&[
                "`\0` has more than the ",
                MOST_ROWS_IN_WORDS,
                " rows that a rule takes; check it in a unit test",
            ]),
            None => why.cannot_tell(&["`\0` is no list or table"]),
        };
        None
    }

    /// The keys of the list of `one_of`, which fails the build if it is too long.
    pub const fn members(&self) -> &[Option<K>] {
        if self.is_too_long {
            let mut message = Message::<128>::PLAIN;
            message.push_all(&["`one_of` takes a list of at most ", MOST_ROWS_IN_WORDS, " rows"]);
            panic!("{}", message.as_str());
        }
        self.keys
    }
}

impl<T, const PARTS: usize> Walk<'_, '_, T, [Constant<'_>; PARTS]> {
    /// The keys, once all are made. `None` as for [`Self::names`].
    pub const fn finish<'a>(
        &'a self,
        why: &mut Report,
        field: Option<&'a str>,
        reversed: [bool; PARTS],
    ) -> Option<Keys<'a, PARTS>> {
        let Some(names) = self.names(why) else { return None };
        Some(Keys { rows: self.keys, names, field, reversed })
    }
}

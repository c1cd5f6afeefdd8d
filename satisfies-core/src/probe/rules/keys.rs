//! The keys of a list's rows: comparing them, and naming them in an error.

use super::Nesting;
use crate::probe::Constant::{self, Integer, Text};
use crate::probe::{FaultyRow, Index, Report, hash};
use core::cmp::Ordering;

/// The parts of a tuple, or else one. `None` for a row that is passed over.
pub type Key<'a, const PARTS: usize> = Option<[Constant<'a>; PARTS]>;

#[derive(Clone, Copy)]
pub struct Keys<'a, const PARTS: usize> {
    pub rows: &'a [Key<'a, PARTS>],
    pub names: Names<'a>,
    /// The way from a row to its key, as in `.id`. `None` if the key is computed.
    pub field: Option<&'a str>,
    /// Which parts are written in `Reverse(..)`.
    pub reversed: [bool; PARTS],
}

/// What an error calls the rows.
#[derive(Clone, Copy)]
pub enum Names<'a> {
    Indices,
    /// Those of a table or a shape.
    Keys(&'a [&'a str]),
    Nested(&'a Nesting<'a>),
}

impl Names<'_> {
    /// Goes on with the `[3]` of `ROWS[3]`.
    pub(super) const fn write(self, why: &mut Report, row: usize) {
        match self {
            Self::Indices => why.details.push_index(Index::Row(row)),
            Self::Keys(names) => why.details.push_index(Index::Key(names[row])),
            Self::Nested(nesting) => {
                let (list, row) = nesting.locate(row);
                nesting.outer.write(why, list);
                why.details.push(nesting.way);
                why.details.push_index(Index::Row(row));
            }
        }
    }

    /// The row of the value itself that holds this one.
    const fn outermost(self, row: usize) -> FaultyRow {
        match self {
            Self::Indices => FaultyRow { index: row, name: 0 },
            Self::Keys(names) => FaultyRow { index: row, name: hash(names[row]) },
            Self::Nested(nesting) => nesting.outer.outermost(nesting.locate(row).0),
        }
    }
}

impl<const PARTS: usize> Keys<'_, PARTS> {
    /// Whether each key can be compared with the others. If not, that is reported.
    pub(super) const fn are_comparable(self, why: &mut Report) -> bool {
        let mut rows = self.rows;
        let mut row = 0;
        while let [key, rest @ ..] = rows {
            let mut parts: &[Constant<'_>] = if let Some(parts) = key { parts } else { &[] };
            while let [part, others @ ..] = parts {
                let is_comparable = match part {
                    Integer { .. } | Text(_) => true,
                    Constant::Other => false,
                    _ => !part.is_nan(),
                };
                if !is_comparable {
                    why.is_undecided = true;
                    return self.blame(why, row, " and so cannot be compared");
                }
                parts = others;
            }
            rows = rest;
            row += 1;
        }
        true
    }

    /// Whether each key is an integer, and greater than the one before, as in many tables.
    pub(super) const fn surely_rise(self) -> bool {
        let mut rows = self.rows;
        let mut least = 0;
        while let [Some(key), rest @ ..] = rows {
            let parts: &[Constant<'_>] = key;
            match *parts {
                [Integer { negative: false, magnitude }]
                    if least <= magnitude && magnitude < u128::MAX =>
                {
                    least = magnitude + 1
                }
                _ => return false,
            }
            rows = rest;
        }
        rows.is_empty() && !self.reversed[0]
    }

    /// Starts the line "`ROWS[3].id` is 7", which `more` goes on with, and gives the verdict.
    pub(super) const fn blame(self, why: &mut Report, row: usize, more: &str) -> bool {
        if why.is_writing {
            self.name_faulty(why, row);
            why.details.push(" is ");
            self.show(why, row);
            why.details.push(more);
        }
        false
    }

    /// Goes on with "the 7 of `ROWS[1].id`", and gives the verdict.
    pub(super) const fn involve(self, why: &mut Report, row: usize) -> bool {
        if why.is_writing {
            let parts: &[Constant<'_>] =
                if let Some(parts) = &self.rows[row] { parts } else { &[] };
            if matches!(parts, [only] if why.details.hides(*only)) {
                why.details.push("that");
            } else {
                why.details.push("the ");
                self.show(why, row);
            }
            why.details.push(" of ");
            self.path(why, row);
        }
        false
    }

    /// Starts the line "`ROWS[3].id` repeats the 7 of `ROWS[1].id`".
    pub(super) const fn blame_repeat(self, why: &mut Report, row: usize, earlier: usize) {
        self.name_faulty(why, row);
        why.details.push(" repeats ");
        self.involve(why, earlier);
    }

    const fn name_faulty(self, why: &mut Report, row: usize) {
        why.faulty_row = Some(self.names.outermost(row));
        why.details.push(if self.field.is_some() { "\n" } else { "\nthe key of " });
        self.path(why, row);
    }

    const fn path(self, why: &mut Report, row: usize) {
        why.details.push("`\0");
        self.names.write(why, row);
        why.details.push_all(&[if let Some(field) = self.field { field } else { "" }, "`"]);
    }

    const fn show(self, why: &mut Report, row: usize) {
        let Some(parts) = &self.rows[row] else { return };
        match parts.as_slice() {
            [Constant::Other] => why.details.push("of another type"),
            [only] => why.details.push_constant(*only),
            [start, Constant::Dots(dots), end] => {
                why.details.push_number(*start);
                why.details.push(dots);
                why.details.push_number(*end);
            }
            _ => {
                let mut place = 0;
                while place < PARTS {
                    why.details.push(if place == 0 { "(" } else { ", " });
                    why.details.push_constant(parts[place]);
                    place += 1;
                }
                why.details.push(")");
            }
        }
    }
}

impl<const PARTS: usize> Keys<'_, PARTS> {
    /// `None` if `later` may follow `earlier`. Else whether the part that forbids it is reversed.
    pub(super) const fn disorder(
        self,
        earlier: &[Constant<'_>; PARTS],
        later: &[Constant<'_>; PARTS],
    ) -> Option<bool> {
        let mut part = 0;
        while part < PARTS {
            match (earlier[part].compare(later[part]), self.reversed[part]) {
                (Some(Ordering::Equal), _) => part += 1,
                (Some(Ordering::Less), false) | (Some(Ordering::Greater), true) => return None,
                (_, is_reversed) => return Some(is_reversed),
            }
        }
        None
    }
}

/// Part by part, as tuples are ordered.
pub(super) const fn order(
    mut left: &[Constant<'_>],
    mut right: &[Constant<'_>],
) -> Option<Ordering> {
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        match first.compare(*second) {
            Some(Ordering::Equal) => (left, right) = (left_rest, right_rest),
            order => return order,
        }
    }
    Some(Ordering::Equal)
}

impl<'a> Keys<'a, 1> {
    /// The first row that has a key, and that key.
    pub(super) const fn first(self) -> Option<(usize, Constant<'a>)> {
        let mut row = 0;
        while row < self.rows.len() {
            if let Some([key]) = self.rows[row] {
                return Some((row, key));
            }
            row += 1;
        }
        None
    }
}

//! The keys of a list's rows: comparing them, finding them, and naming them in an error.

use super::Room;
use crate::probe::Constant::{self, Bool, Char, Integer, Nanoseconds, Text};
use crate::probe::{Index, Report};
use core::cmp::Ordering;

/// The parts of a tuple, or else one. `None` for a row that is passed over.
pub type Key<'a, const PARTS: usize> = Option<[Constant<'a>; PARTS]>;

#[derive(Clone, Copy)]
pub struct Keys<'a, const PARTS: usize> {
    pub rows: &'a [Key<'a, PARTS>],
    /// Of the rows of a table or a shape. A list has none.
    pub names: &'a [&'a str],
    /// The way from a row to its key, as in `.id`. `None` if the key is computed.
    pub field: Option<&'a str>,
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

    /// Starts the line "`ROWS[3].id` is 7", which `more` goes on with, and gives the verdict.
    pub(super) const fn blame(self, why: &mut Report, row: usize, more: &str) -> bool {
        if why.is_writing {
            why.faulty_row = Some(row);
            why.details.push("\n");
            self.name(why, row);
            why.details.push(" is ");
            self.show(why, row);
            why.details.push(more);
        }
        false
    }

    /// Goes on with "7 of `ROWS[1].id`", and gives the verdict.
    pub(super) const fn involve(self, why: &mut Report, row: usize) -> bool {
        if why.is_writing {
            self.show(why, row);
            why.details.push(" of ");
            self.path(why, row);
        }
        false
    }

    pub(super) const fn name(self, why: &mut Report, row: usize) {
        why.details.push(if self.field.is_some() { "" } else { "the key of " });
        self.path(why, row);
    }

    const fn path(self, why: &mut Report, row: usize) {
        why.details.push("`\0");
        let index =
            if self.names.is_empty() { Index::Row(row) } else { Index::Key(self.names[row]) };
        why.details.push_index(index);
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

/// A row, counted from 1, with its key's hash in the high half. A vacant cell is 0.
type Cell = u64;

/// A hash table of rows, which is never more than half full.
pub(super) struct Lookup<'a, const PARTS: usize> {
    rows: &'a [Key<'a, PARTS>],
    cells: &'a mut [[Cell; 2]],
    count: usize,
}

impl<'a, const PARTS: usize> Lookup<'a, PARTS> {
    pub const fn new(rows: &'a [Key<'a, PARTS>], room: &'a mut Room<[Cell; 2]>) -> Self {
        let pairs = if rows.is_empty() { 1 } else { rows.len() };
        Self { rows, cells: room.filled([0; 2], pairs), count: 2 * pairs }
    }

    /// The row that has this key. If none has, `row` is entered for it.
    pub const fn find(&mut self, key: &[Constant<'_>; PARTS], row: Option<usize>) -> Option<usize> {
        let hash = hash(key) >> 32;
        let mut place = ((hash * self.count as u64) >> 32) as usize;
        loop {
            let cell = &mut self.cells[place / 2][place % 2];
            if *cell == 0 {
                if let Some(row) = row {
                    *cell = hash << 32 | (row as u64 + 1);
                }
                return None;
            }
            let other = *cell as u32 as usize - 1;
            if let (true, Some(known)) = (*cell >> 32 == hash, &self.rows[other]) {
                if let Some(Ordering::Equal) = order(key, known) {
                    return Some(other);
                }
            }
            place = (place + 1) % self.count;
        }
    }
}

/// Its high bits are the well mixed ones. It makes no calls for integers, and few for strings.
const fn hash(mut parts: &[Constant<'_>]) -> u64 {
    let mut hash = 0u64;
    macro_rules! mix {
        ($bits:expr) => {
            hash = ((hash ^ hash >> 32 ^ $bits as u64) as u128 * 0x9E37_79B9_7F4A_7C15) as u64
        };
    }
    while let [part, rest @ ..] = parts {
        let part = if let Constant::Variant(it) = part { &it.discriminant } else { part };
        match *part {
            Integer { magnitude, .. } | Nanoseconds(magnitude) => mix!(magnitude ^ magnitude >> 64),
            Char(letter) => mix!(letter),
            Bool(truth) => mix!(truth),
            Text(text) => {
                let mut bytes = text.as_bytes();
                while let [a, b, c, d, rest @ ..] = bytes {
                    mix!((*a as u32) << 24 | (*b as u32) << 16 | (*c as u32) << 8 | *d as u32);
                    bytes = rest;
                }
                while let [byte, rest @ ..] = bytes {
                    mix!(*byte);
                    bytes = rest;
                }
            }
            // A literal may equal a float of either width. Adding zero gives -0.0 the bits of 0.0.
            Constant::F32(single) | Constant::OpenF32(single) => mix!((single + 0.0).to_bits()),
            Constant::F64(double) | Constant::FloatLiteral(double, _) => {
                mix!((double as f32 + 0.0).to_bits())
            }
            Constant::Variant(_) | Constant::Dots(_) | Constant::Other => {}
        }
        parts = rest;
    }
    hash
}

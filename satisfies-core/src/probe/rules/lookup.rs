//! Finding rows by their keys, with a hash table.
//!
//! A call costs a constant as much as fifty statements do, so the hash is a macro.

use super::{Key, Room, order};
use crate::probe::Constant::{self, Bool, Char, Integer, Nanoseconds, Text};
use crate::probe::{List, MOST_NAMED_ROWS};
use core::cmp::Ordering;

/// The hash of a key's parts, of which the high bits are the well mixed ones.
macro_rules! hash {
    ($key:expr) => {{
        let mut hash = 0u64;
        let mut parts: &[Constant<'_>] = $key;
        while let [part, rest @ ..] = parts {
            match *if let Constant::Variant(it) = part { &it.discriminant } else { part } {
                Integer { magnitude, .. } | Nanoseconds(magnitude) => {
                    mix!(hash, magnitude);
                    if magnitude > u64::MAX as u128 {
                        mix!(hash, magnitude >> 64);
                    }
                }
                Text(text) => hash = mix_bytes(hash, text.as_bytes()),
                Char(letter) => mix!(hash, letter),
                Bool(truth) => mix!(hash, truth),
                // Adding zero gives -0.0 the bits of 0.0.
                Constant::F32(single) | Constant::OpenF32(single) => {
                    mix!(hash, (single as f64 + 0.0).to_bits())
                }
                Constant::F64(double) | Constant::FloatLiteral(double, _) => {
                    mix!(hash, (double + 0.0).to_bits())
                }
                Constant::List(List::Bytes(bytes)) => hash = mix_bytes(hash, bytes),
                Constant::Variant(_) | Constant::List(_) | Constant::Dots(_) | Constant::Other => {}
            }
            parts = rest;
        }
        hash
    }};
}

macro_rules! mix {
    ($hash:ident, $bits:expr) => {{
        let product = ($hash ^ $bits as u64) as u128 * 0x9E37_79B9_7F4A_7C15;
        $hash = (product ^ product >> 64) as u64;
    }};
}

const fn mix_bytes(mut hash: u64, mut bytes: &[u8]) -> u64 {
    while let [a, b, c, d, rest @ ..] = bytes {
        mix!(hash, (*a as u32) << 24 | (*b as u32) << 16 | (*c as u32) << 8 | *d as u32);
        bytes = rest;
    }
    while let [byte, rest @ ..] = bytes {
        mix!(hash, *byte);
        bytes = rest;
    }
    hash
}

/// A row, counted from 1, with its key's hash in the high half. A vacant cell is 0.
pub type Cell = u64;

/// A hash table of rows, which is never more than half full.
#[derive(Clone, Copy)]
pub(super) struct Lookup<'a, const PARTS: usize> {
    pub rows: &'a [Key<'a, PARTS>],
    pub cells: &'a [[Cell; 2]],
    pub repeats: Repeats,
}

/// The rows whose key an earlier row has.
#[derive(Clone, Copy)]
pub(super) struct Repeats {
    pub count: usize,
    /// The first few, each with that earlier row.
    pub first: [(usize, usize); 1 + MOST_NAMED_ROWS],
}

impl<'a, const PARTS: usize> Lookup<'a, PARTS> {
    /// It gives up after `most_repeats`.
    pub const fn new(
        rows: &'a [Key<'a, PARTS>],
        room: &'a mut Room<[Cell; 2]>,
        most_repeats: usize,
    ) -> Self {
        let cells = room.filled([0; 2], if rows.is_empty() { 1 } else { rows.len() });
        let count = 2 * cells.len() as u64;
        let mut repeats = Repeats { count: 0, first: [(0, 0); 1 + MOST_NAMED_ROWS] };
        let mut left = rows;
        let mut row = 0;
        'rows: while let [key, rest @ ..] = left {
            if let Some(key) = key {
                let hash = hash!(key) >> 32;
                let mut place = (hash * count) >> 32;
                loop {
                    let cell = &mut cells[(place >> 1) as usize][(place & 1) as usize];
                    if *cell == 0 {
                        *cell = hash << 32 | (row as u64 + 1);
                        break;
                    }
                    if *cell >> 32 == hash && has_key(rows, *cell, key) {
                        if repeats.count <= MOST_NAMED_ROWS {
                            repeats.first[repeats.count] = (row, *cell as u32 as usize - 1);
                        }
                        repeats.count += 1;
                        if repeats.count == most_repeats {
                            break 'rows;
                        }
                        break;
                    }
                    place = (place + 1) % count;
                }
            }
            left = rest;
            row += 1;
        }
        Self { rows, cells, repeats }
    }

    /// A float among its parts must have the width of those in the table.
    pub const fn contains(self, key: &[Constant<'_>; PARTS]) -> bool {
        let count = 2 * self.cells.len() as u64;
        let hash = hash!(key) >> 32;
        let mut place = (hash * count) >> 32;
        loop {
            match self.cells[(place >> 1) as usize][(place & 1) as usize] {
                0 => return false,
                cell if cell >> 32 == hash && has_key(self.rows, cell, key) => return true,
                _ => place = (place + 1) % count,
            }
        }
    }
}

const fn has_key<const PARTS: usize>(
    rows: &[Key<'_, PARTS>],
    cell: Cell,
    key: &[Constant<'_>; PARTS],
) -> bool {
    match &rows[cell as u32 as usize - 1] {
        Some(known) => matches!(order(key, known), Some(Ordering::Equal)),
        None => false,
    }
}

/// The same table for the keys of `one_of`, which it holds itself so that a constant can keep it.
pub type Entry<'a> = Option<Constant<'a>>;

/// Where `key` is among the entries, or else where it belongs. At least one is vacant.
pub(super) const fn place_among(entries: &[Entry<'_>], key: Constant<'_>) -> usize {
    let parts = [key];
    let mut place = (((hash!(&parts) >> 32) * entries.len() as u64) >> 32) as usize;
    while let Some(known) = entries[place] {
        if let Some(Ordering::Equal) = key.compare(known) {
            break;
        }
        place = (place + 1) % entries.len();
    }
    place
}

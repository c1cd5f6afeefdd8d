//! The little that an expansion implements for a table, and the index of its strings.

use crate::probe::{Answer, Slot};
use crate::table::Key;

/// A table of strings has `INDEX` and `at_place`. That of an enum has `at_key`.
pub trait TableRows<K, V> {
    /// For strings, a tree of [`Text`](crate::probe::Text)s. For an enum, `Whole` if it has every variant,
    /// and else `()`.
    type KeySet;
    const LEN: usize;
    /// The keys as they were written.
    const TEXTS: &'static [&'static str];
    const INDEX: &'static [u16] = &[VACANT];

    /// The place is that of one of the `TEXTS`.
    fn at_place(&self, _: usize) -> Option<&V> {
        None
    }

    fn at_key(&self, _: &K) -> Option<&V> {
        None
    }
}

/// A literal that was checked against a record. Its first value is a `V`, and the others may not be.
///
/// For a method call, rustc shows `on_unimplemented` only if the receiver lacks exactly one trait.
/// So each way to be no `Table` has a trait of its own. If the receiver holds a reference, it shows
/// only the name of that trait and its line of source.
pub trait Record<K, V> {
    /// Whether `K` can be listed, as an [`Answer`].
    type HasKey;
    /// Types named after the keys whose values are the ones to differ in type, if any do.
    type Suspects;
}

#[diagnostic::on_unimplemented(
    message = "this record is no table, since its values differ in type: compare the keys {Suspects}",
    label = "this needs one type for all the values",
    note = "read it field by field, or give the values one type: write lists as `&[..]`, \
            give a default to each key that some rows lack, and put other types in an enum"
)]
pub trait SameTypeAtKeys<K, V, Suspects>: TableRows<K, V> {} // Mend with `&[..]` or defaults.

pub struct Whole;

// An inherent constant is found first, where its bound holds.
impl<K: Key> Slot<K> {
    pub const __IS_KEY: bool = true;
}

pub trait NoKey {
    const __IS_KEY: bool = false;
}

impl<K> NoKey for Slot<K> {}

/// `K: Key`, as a bound on the table.
#[diagnostic::on_unimplemented(
    message = "a table cannot list the variants of `{K}`",
    label = "this needs `{K}` to be a `Key`",
    note = "add `#[derive(satisfies::table::Key)]` to `{K}`"
)]
pub trait DerivesKey<HasKey, K> {
    fn places(length: usize) -> usize;
    fn entry<V>(&self, place: usize) -> Option<(K, &V)>
    where
        Self: TableRows<K, V>;
}

impl<K: TableKey, T> DerivesKey<Answer<true>, K> for T {
    fn places(length: usize) -> usize {
        K::places(length)
    }

    fn entry<V>(&self, place: usize) -> Option<(K, &V)>
    where
        Self: TableRows<K, V>,
    {
        K::entry(self, place)
    }
}

pub trait TableKey: Sized {
    /// How many places to try, in a table of this length.
    fn places(length: usize) -> usize;
    fn entry<V, T: TableRows<Self, V>>(table: &T, place: usize) -> Option<(Self, &V)>;
}

impl TableKey for &'static str {
    fn places(length: usize) -> usize {
        length
    }

    fn entry<V, T: TableRows<Self, V>>(table: &T, place: usize) -> Option<(Self, &V)> {
        Some((T::TEXTS.get(place)?, table.at_place(place)?))
    }
}

impl<K: Key> TableKey for K {
    fn places(_: usize) -> usize {
        K::__COUNT
    }

    fn entry<V, T: TableRows<Self, V>>(table: &T, place: usize) -> Option<(Self, &V)> {
        let key = K::__variant(place)?;
        let value = table.at_key(&key)?;
        Some((key, value))
    }
}

const VACANT: u16 = u16::MAX;

/// FNV-1a. Its high bits are the better mixed, so they are folded into the low ones.
#[inline]
pub const fn hash(text: &str) -> usize {
    let mut bytes = text.as_bytes();
    let mut hash = 0x811c_9dc5_u32;
    while let [byte, rest @ ..] = bytes {
        bytes = rest;
        hash = (hash ^ *byte as u32).wrapping_mul(0x0100_0193);
    }
    (hash ^ (hash >> 16)) as usize
}

/// An open-addressed index of the places of `texts`. `SIZE` is a power of two, and leaves room.
pub const fn index<const SIZE: usize>(texts: &[&str]) -> [u16; SIZE] {
    assert!(texts.len() < VACANT as usize, "the macro allows far fewer keys");
    let mut index = [VACANT; SIZE];
    let mut place = 0;
    while place < texts.len() {
        let mut slot = hash(texts[place]) % SIZE;
        while index[slot] != VACANT {
            slot = (slot + 1) % SIZE;
        }
        index[slot] = place as u16;
        place += 1;
    }
    index
}

#[inline(always)]
pub fn place_of(key: &str, texts: &[&str], index: &[u16]) -> Option<usize> {
    let mut slot = hash(key);
    loop {
        // A vacant slot holds no place of a text, and so ends the search.
        let place = usize::from(index[slot % index.len()]);
        if *texts.get(place)? == key {
            return Some(place);
        }
        slot = slot.wrapping_add(1);
    }
}

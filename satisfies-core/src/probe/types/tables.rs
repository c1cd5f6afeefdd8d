//! A table that exists, against a record.

use crate::probe::{Choice, No, Reader, Slot, TableRows, Whole, Yes, never};

#[diagnostic::on_unimplemented(
    message = "a record needs the list of keys, and `{Self}` is no table with keys of type `{K}`",
    label = "the keys of this are unknown",
    note = "a table is a literal that was checked against a record and whose values share a type; \
            for anything else name the keys in a shape, as in `{{ port: u16 }}`"
)]
pub trait TableOf<K, V, KeySet> {
    /// The slots of its values and of its keys.
    fn require(_table: Slot<Self>) -> (Slot<V>, Slot<KeySet>) {
        never()
    }
}

#[diagnostic::do_not_recommend]
impl<K, V, T: TableRows<K, V>> TableOf<K, V, T::KeySet> for T {}

#[diagnostic::on_unimplemented(
    message = "this table may lack some of the variants",
    label = "this was checked against a partial record",
    note = "`Partial<Record<..>>` allows fewer keys"
)]
pub trait HasEveryVariant {
    fn require(_keys: Slot<Self>) {}
}

#[diagnostic::do_not_recommend]
impl HasEveryVariant for Whole {}

/// A string key as a type. All the keys of a table are a tree of pairs of these.
pub struct Text<const HASH: u64>;

/// Implemented for each key that a record lists.
pub trait Allows<const HASH: u64> {}

pub trait Among<Record> {}
impl<Record> Among<Record> for () {}
impl<Record: Allows<HASH>, const HASH: u64> Among<Record> for Text<HASH> {}
impl<Record, A: Among<Record>, B: Among<Record>> Among<Record> for (A, B) {}

/// Stated of the table, so that an error shows its name and not the hashes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no table, or has a key that the record does not list",
    label = "this must be a table with no other keys",
    note = "a table is a literal that was checked against a record and whose values share a type; \
            `Record<_, V>` allows any strings"
)]
pub trait HasNoOtherKeys<Record, V> {
    /// The slot of its values.
    fn require(_table: Slot<Self>) -> Slot<V> {
        never()
    }
}

#[diagnostic::do_not_recommend]
impl<Record, V, T> HasNoOtherKeys<Record, V> for T where
    T: TableRows<&'static str, V, KeySet: Among<Record>>
{
}

/// A table with no keys, which every record allows.
pub enum EmptyTable {}

impl TableRows<&'static str, ()> for EmptyTable {
    type KeySet = ();
    const LEN: usize = 0;
    const TEXTS: &'static [&'static str] = &[];
}

impl<U: TableRows<&'static str, V>, V> Choice<U, (Yes, V)> {
    pub fn __or_empty_table(self) -> Slot<U> {
        never()
    }
}

impl<U: ?Sized> Choice<U, No> {
    pub fn __or_empty_table(&self) -> Slot<EmptyTable> {
        never()
    }
}

/// A table, with its keys for the path in an error.
impl<'a, K, V, U: TableRows<K, V>> Reader<'a, U, (Yes, K, V)> {
    pub const fn __table(self) -> (&'a U, &'static [&'static str]) {
        (self.0, U::TEXTS)
    }
}

/// What is no table has had its error, and must not also be told that it lacks `each_ref`.
impl<U: ?Sized> Reader<'_, U, No> {
    pub const fn __table(&self) -> (NoTable, &'static [&'static str]) {
        (NoTable, &[])
    }
}

pub struct NoTable;

impl NoTable {
    pub const fn each_ref<'a, V: ?Sized>(&self) -> [&'a V; 0] {
        []
    }
}

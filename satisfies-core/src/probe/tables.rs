//! A table that exists, against a record.

use super::{RecordWithOneValueType, Slot, is_among, never};

#[diagnostic::on_unimplemented(
    message = "a record needs the list of keys, and `{Self}` is no table with keys of type `{K}`",
    label = "the keys of this are unknown",
    note = "a table is a literal that was checked against a record and whose values share a type; for anything else name the keys in a shape, as in `{{ port: u16 }}`"
)]
pub trait TableOf<K, V, Size> {}

#[diagnostic::do_not_recommend]
impl<K, V, T: RecordWithOneValueType<K, V>> TableOf<K, V, T::Size> for T {}

/// The slots of a table's values and of its size.
pub fn table<K, V, Size, U: ?Sized + TableOf<K, V, Size>>(_: Slot<U>) -> (Slot<V>, Slot<Size>) {
    never()
}

#[diagnostic::on_unimplemented(
    message = "this table does not have the same keys as the record",
    label = "this has other keys, or may lack some",
    note = "`Partial<Record<..>>` allows fewer keys, and `Record<_, V>` any strings"
)]
pub trait SameKeys<Wanted> {}

#[diagnostic::do_not_recommend]
impl<Size> SameKeys<Size> for Size {}

impl<U: ?Sized> Slot<U> {
    pub fn require_keys<Wanted>(self)
    where
        U: SameKeys<Wanted>,
    {
    }
}

/// The first key of a table that is not among `allowed`.
pub const fn other_key<V, T: RecordWithOneValueType<&'static str, V>>(
    _: &T,
    allowed: &[&str],
) -> Option<&'static str> {
    let mut texts = T::TEXTS;
    while let [text, rest @ ..] = texts {
        if !is_among(text, allowed) {
            return Some(text);
        }
        texts = rest;
    }
    None
}

//! Records as tables: walk them, and look them up by a string.
//!
//! The trait is in a module of its own, so that its methods come into scope only where you ask.

mod iter;
#[doc(hidden)]
pub mod rows;

use crate::probe::{DerivesKey, Record, SameTypeAtKeys, place_of};
pub use iter::{Iter, Keys, Values};

/// An object literal that was checked against a `Record`, and whose values share one type.
///
/// `K` is `&'static str`, or the record's enum if that derives [`Key`]. Strings come in the order
/// in which they were written, and variants in the enum's order. Nothing is allocated.
///
/// The trait is dyn compatible, so one function can take tables with different keys.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no table",
    note = "a table is an object literal that was checked against a `Record`, \
            and whose values all have one type",
    note = "lists of different lengths share a type as `&[..]`, \
            and rows with different keys do with defaults"
)]
pub trait Table<K, V> {
    /// How many keys it has.
    fn len(&self) -> usize;

    /// Whether it has no keys.
    fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Each key with its value.
    fn iter(&self) -> Iter<'_, K, V>;

    /// Each key.
    fn keys(&self) -> Keys<'_, K, V> {
        Keys(self.iter())
    }

    /// Each value.
    fn values(&self) -> Values<'_, K, V> {
        Values(self.iter())
    }

    /// The value at a key, found in constant time.
    fn get(&self, key: &str) -> Option<&V>
    where
        K: StrKey;
}

impl<K, V, T> Table<K, V> for T
where
    T: Record<K, V> + SameTypeAtKeys<K, V, T::Suspects> + DerivesKey<T::HasKey, K>,
{
    #[inline]
    fn len(&self) -> usize {
        T::LEN
    }

    #[inline]
    fn iter(&self) -> Iter<'_, K, V> {
        Iter::new(self)
    }

    #[inline]
    fn get(&self, key: &str) -> Option<&V>
    where
        K: StrKey,
    {
        self.at_place(place_of(key, T::TEXTS, T::INDEX)?)
    }
}

/// An enum whose variants a [`Table`] can give back as its keys. Derive it.
#[diagnostic::on_unimplemented(
    message = "a table cannot list the variants of `{Self}`",
    note = "add `#[derive(satisfies::table::Key)]` to `{Self}`"
)]
pub trait Key: Sized {
    #[doc(hidden)]
    const __COUNT: usize;

    #[doc(hidden)]
    fn __variant(place: usize) -> Option<Self>;
}

/// The key type of the tables that [`Table::get`] can search: `&'static str`.
#[diagnostic::on_unimplemented(
    message = "this table's keys are `{Self}`, and not strings",
    note = "look up a variant with `table[key]` or `table.at(key)`"
)]
pub trait StrKey {}

impl StrKey for &'static str {}

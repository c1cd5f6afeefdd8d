//! The iterators of a table.

use crate::probe::{DerivesKey, Record, TableRows};
use core::iter::FusedIterator;
use core::ops::Range;

/// What an iterator needs of a table, whatever its type.
trait Places<K, V> {
    /// `None` for a variant that a partial table lacks.
    fn entry(&self, place: usize) -> Option<(K, &V)>;
}

impl<K, V, T: TableRows<K, V> + Record<K, V> + DerivesKey<T::HasKey, K>> Places<K, V> for T {
    #[inline]
    fn entry(&self, place: usize) -> Option<(K, &V)> {
        DerivesKey::entry(self, place)
    }
}

/// The keys and values of a [`Table`](super::Table).
pub struct Iter<'a, K, V> {
    table: &'a dyn Places<K, V>,
    places: Range<usize>,
    left: usize,
}

/// The keys of a [`Table`](super::Table).
pub struct Keys<'a, K, V>(pub(super) Iter<'a, K, V>);

/// The values of a [`Table`](super::Table).
pub struct Values<'a, K, V>(pub(super) Iter<'a, K, V>);

impl<'a, K, V> Iter<'a, K, V> {
    pub(super) fn new<T: TableRows<K, V> + Record<K, V> + DerivesKey<T::HasKey, K>>(
        table: &'a T,
    ) -> Self {
        Self { table, places: 0..T::places(T::LEN), left: T::LEN }
    }
}

impl<K, V> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self {
        Self { places: self.places.clone(), ..*self }
    }
}

impl<'a, K, V: 'a> Iterator for Iter<'a, K, V> {
    type Item = (K, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        self.places.find_map(|place| self.table.entry(place))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<'a, K, V: 'a> DoubleEndedIterator for Iter<'a, K, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        self.places.by_ref().rev().find_map(|place| self.table.entry(place))
    }
}

impl<'a, K, V: 'a> ExactSizeIterator for Iter<'a, K, V> {}
impl<'a, K, V: 'a> FusedIterator for Iter<'a, K, V> {}

macro_rules! half_of_each_entry {
    ($name:ident, $half:tt: $item:ty) => {
        impl<K, V> Clone for $name<'_, K, V> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<'a, K, V: 'a> Iterator for $name<'a, K, V> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                Some(self.0.next()?.$half)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<'a, K, V: 'a> DoubleEndedIterator for $name<'a, K, V> {
            fn next_back(&mut self) -> Option<$item> {
                Some(self.0.next_back()?.$half)
            }
        }

        impl<'a, K, V: 'a> ExactSizeIterator for $name<'a, K, V> {}
        impl<'a, K, V: 'a> FusedIterator for $name<'a, K, V> {}
    };
}

half_of_each_entry!(Keys, 0: K);
half_of_each_entry!(Values, 1: &'a V);

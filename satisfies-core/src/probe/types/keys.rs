//! What a generated struct says about its keys, which its fields alone do not show.

use crate::probe::{No, Of, Proven, Slot, TableRows, Text, Yes, never, slot};

/// Some of its keys are no names, as `"text/html"` is not.
pub trait HasOddKeys {}

/// It has the key with this hash, in a public field.
pub trait HasOddKey<const KEY: u64> {}

/// It is a row, and the field of this key is an `Option` because other rows lack the key.
pub trait SometimesLacks<const KEY: u64> {}

ladder!(HasTheKey, HasOtherKeys, IsTable, HasOnlyFields);

impl<U: ?Sized> Slot<U> {
    pub fn odd_key<const KEY: u64, Value>(self) -> HasTheKey<U, (Text<KEY>, Value)> {
        never()
    }

    pub const fn optional_key<const KEY: u64, Field: ?Sized, Answer>(
        self,
        field: &Field,
    ) -> OptionalKey<'_, U, KEY, Field, Answer> {
        OptionalKey(field, self, slot())
    }
}

impl<U: ?Sized + HasOddKey<KEY>, const KEY: u64> HasTheKey<U, (Text<KEY>, ())> {
    pub fn __outcome(&self) -> Of<Proven> {
        never()
    }
}

impl<U: ?Sized + HasOddKeys, Key> HasOtherKeys<U, (Key, ())> {
    pub fn __outcome(&self) -> Of<U> {
        never()
    }
}

impl<U: TableRows<&'static str, Value>, Key, Value> IsTable<U, (Key, Value)> {
    pub fn __outcome(&self) -> Of<U> {
        never()
    }
}

/// In the user's own struct, `"max-age"` means the field `max_age`.
impl<U: ?Sized, Key> HasOnlyFields<U, (Key, ())> {
    pub fn __outcome(&self) -> Of<Proven> {
        never()
    }
}

pub struct OptionalKey<'a, U: ?Sized, const KEY: u64, Field: ?Sized, Answer>(
    &'a Field,
    Slot<U>,
    Slot<Answer>,
);

impl<'a, U: SometimesLacks<KEY>, const KEY: u64, T> OptionalKey<'a, U, KEY, Option<T>, Yes> {
    pub const fn __present(self) -> Option<&'a T> {
        self.0.as_ref()
    }
}

impl<'a, U: ?Sized, const KEY: u64, Field: ?Sized> OptionalKey<'a, U, KEY, Field, No> {
    pub const fn __present(&self) -> Option<&'a Field> {
        Some(self.0)
    }
}

pub trait Marked<Mark> {}

/// The table has a key with this hash that is no name.
pub struct WrittenKey<const KEY: u64>;

/// The field `max_age` stands for the key `"max-age"`. `FIELD` is the hash of its name.
pub struct BorrowedField<const FIELD: u64>;

ladder!(HasMark, LacksMark);

impl<U: ?Sized> Slot<U> {
    pub fn marked<Mark>(self) -> HasMark<U, Mark> {
        never()
    }
}

impl<U: ?Sized + Marked<Mark>, Mark> HasMark<U, Mark> {
    pub fn __must(&self) -> Of<Proven> {
        never()
    }

    pub fn __must_not(&self) -> Of<U> {
        never()
    }
}

impl<U: ?Sized, Mark> LacksMark<U, Mark> {
    pub fn __must(&self) -> Of<U> {
        never()
    }

    pub fn __must_not(&self) -> Of<Proven> {
        never()
    }
}

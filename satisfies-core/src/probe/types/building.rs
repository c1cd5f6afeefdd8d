//! Building an object literal as a type that exists, from its fields or from a base.
//!
//! A constant must name the types of its parts, so a trait gives them from the type of the whole.

use crate::probe::{Borrowing, Choice, IsBox, No, Slot, Yes, discard, never, slot};

/// The type of a part. `PART` is a place, or the hash of a key of a constant's struct.
#[diagnostic::on_unimplemented(
    message = "a macro cannot see the type of this part of `{Self}`",
    label = "this literal has no type to be built as",
    note = "name its type, as in `{{ .. }} satisfies Logging`"
)]
pub trait Holds<const PART: u64> {
    type Part: ?Sized;
}

macro_rules! holds {
    ($([$($generics:tt)*] $whole:ty, $place:literal => $part:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Holds<$place> for $whole {
            type Part = $part;
        }
    )*};
}

holds! {
    [E] [E], 0 => E;
    [E, const N: usize] [E; N], 0 => E;
    [T: ?Sized] &T, 0 => T;
    [T] Option<T>, 0 => T;
}

macro_rules! tuples {
    ($($all:tt: $($place:literal $part:ident)*;)*) => { $($(tuples!($all $place $part);)*)* };
    (($($all:ident)*) $place:literal $part:ident) => {
        holds!([$($all),*] ($($all,)*), $place => $part;);
    };
}

tuples! {
    (A): 0 A;
    (A B): 0 A 1 B;
    (A B C): 0 A 1 B 2 C;
    (A B C D): 0 A 1 B 2 C 3 D;
    (A B C D E): 0 A 1 B 2 C 3 D 4 E;
    (A B C D E F): 0 A 1 B 2 C 3 D 4 E 5 F;
}

/// Assigns without dropping the old value, which a constant cannot do.
#[inline(always)]
pub const fn replace<T>(place: &mut T, value: T) {
    core::mem::forget(core::mem::replace(place, value));
}

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "a base is taken by value, and this is a `{Self}`",
    label = "this is a reference",
    note = "write `..*base` if it is `Copy`, or else `..base.clone()`"
)]
pub trait ByValue {
    type Owned;
}

/// A method that takes `self` by value is tried first. `Rule` keeps the `impl`s from overlapping.
pub struct Base<U, Rule>(Slot<U>, Slot<Rule>);
pub struct Borrowed;
pub struct Owned;

impl<U> Slot<U> {
    #[inline(always)]
    pub const fn base<Rule>(self) -> Base<U, Rule> {
        Base(self, slot())
    }
}

/// `..&base` is refused. The result is then of an open type, and so gets no second error.
impl<U: Borrowing> Base<U, Borrowed> {
    pub const fn __owned<Open>(self, base: U) -> Open
    where
        U: ByValue<Owned = Open>,
    {
        discard(base)
    }
}

impl<U> Base<U, Owned> {
    #[inline(always)]
    pub const fn __owned(&self, base: U) -> U {
        base
    }
}

impl<U: IsBox<Target: Sized>> Choice<U, Yes> {
    pub fn __unboxed(self) -> Slot<U::Target> {
        never()
    }
}

impl<U> Choice<U, No> {
    pub fn __unboxed(&self) -> Slot<U> {
        never()
    }
}

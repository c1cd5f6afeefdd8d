//! What the type of a value must be, for a check of it to mean something.
//!
//! Each requirement is a trait with a message. An expansion names the trait's constant, which asks for
//! the trait and puts none of our source in the error.

use crate::probe::rules::Flat;
use crate::probe::{Choice, Comparable, HasVariants, No, Required, TableRows};
use core::ffi::CStr;
use core::num::NonZero;
use core::ops::{Range, RangeInclusive};
use core::time::Duration;

pub const fn require_of<T: ?Sized>(_value: &T, _: Required<T>) {}

/// Each requirement: its trait, its error, and the types that meet it.
macro_rules! requirements {
    ($(
        $name:ident $(<$tag:ident>)? $message:literal $note:literal
        { $([$($generics:tt)*] $($ty:ty),+ $(=> $for:ty)?;)* }
    )*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = "this is `{Self}`", note = $note)]
        pub trait $name $(<$tag>)? {
            const REQUIRED: Required<Self> = [];
        }
        $(requirements!(@each $name [$($generics)*] [$($for)?] $($ty),+);)*
    )*};
    (@each $name:ident $generics:tt $tag:tt $($ty:ty),+) => {
        $(requirements!(@one $name $generics $tag $ty);)+
    };
    (@one $name:ident [$($generics:tt)*] [$($tag:ty)?] $ty:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name<$($tag)?> for $ty {}
    };
}

// A tag tells apart `impl`s that the compiler would say overlap.
requirements! {
    Condition
        "a value with no target must be a `bool`, and this is `{Self}`"
        "add a target after a comma, as in `assert_satisfies!(const LIMIT, 1..=8)`"
    {
        [] bool;
    }
    IsText
        "this check is for strings, not for `{Self}`"
        "for what an `Option`, a list or a field holds, put the check inside: `Option<..>`, \
         `[..]` or `{{ name: .. }}`; for bytes, write the argument as `b\"..\"`"
    { [] str; }

    IsBytes "this check is for bytes, not for `{Self}`"
    "for a string, write the argument with no `b` before it" {
        [] [u8], CStr; [const N: usize] [u8; N]; }

    IsTextOrBytes "this check is for strings and bytes, not for `{Self}`"
    "for what an `Option`, a list or a field holds, put the check inside: `Option<..>`, \
     `[..]` or `{{ name: .. }}`"
    { [] str, [u8], CStr; [const N: usize] [u8; N]; }

    IsPart "the rule takes a string, a char or bytes, and this is `{Self}`"
    "write it as in `starts_with(\"/\")` or `starts_with(b\"GIF\")`"
    { [] str, char, [u8], CStr; [const N: usize] [u8; N]; }

    IsList<Tag> "`one_of` takes an array, a slice or a table, and this is `{Self}`"
    "values that are written out are a union, as in `\"a\" | \"b\"`, and one constant is `_ is NAME`"
    { [T] [T] => (); [T, const N: usize] [T; N] => (); [K, V, T: TableRows<K, V>] T => (K, V); }

    IsInnerList "`flat` needs an array or a slice from each row, and this is `{Self}`"
    "pick the list of a row, as in `flat(unique(), |row| row.aliases)`; \
     the rows of one list need no `flat`" {
        [T] [T];
        [T, const N: usize] [T; N];
    }
    IsMember "`one_of` cannot compare `{Self}` with the keys of a list"
    "for what an `Option`, a list or a field holds, put the check inside: `Option<..>`, \
     `[..]` or `{{ name: .. }}`; an enum needs `#[derive(satisfies::table::Key)]`"
    { [T: IsKey + ?Sized] T; }

    IsNumberKey<Tag> "`sum` adds numbers and durations, and this is `{Self}`"
    "pick a number from each row, as in `sum(..=100, |row| row.size)`"
    { [T: IsInteger] T => (); [T: IsFloat] T => ((),);
        [] Duration => [(); 0]; }
    IsInteger
        "this check is for integers, not for `{Self}`"
        "for what an `Option`, a list or a field holds, put the check inside: `Option<..>`, \
         `[..]` or `{{ name: .. }}`"
    {
        [] u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
        [] NonZero<u8>, NonZero<u16>, NonZero<u32>, NonZero<u64>, NonZero<u128>, NonZero<usize>;
        [] NonZero<i8>, NonZero<i16>, NonZero<i32>, NonZero<i64>, NonZero<i128>, NonZero<isize>;
    }
    IsFloat
        "this check is for floats, not for `{Self}`"
        "an integer is written with no point"
    {
        [] f32, f64;
    }
    IsChar
        "this check is for chars, not for `{Self}`"
        "a string is written in double quotes"
    {
        [] char;
    }
    IsBool
        "this check is for a `bool`, not for `{Self}`"
        "for what an `Option`, a list or a field holds, put the check inside: `Option<..>`, \
         `[..]` or `{{ name: .. }}`"
    {
        [] bool;
    }
    HasLength<Tag>
        "`len` is for strings, arrays, slices and tables, not for `{Self}`"
        "for what an `Option` holds, write `Option<len(..)>`"
    {
        [] str => ();
        [] CStr => ();
        [T] Flat<'_, '_, T> => ();
        [T] [T] => ();
        [T, const N: usize] [T; N] => ();
        [K, V, T: TableRows<K, V>] T => (K, V);
    }
    HasRows<Tag>
        "this rule is for arrays, slices and tables, not for `{Self}`"
        "put it beside a list, as in `[Row] & unique(|row| row.id)`, or after a shape, as in `{{ \
         led: _, button: _ }} & unique()`" {
        [T] Flat<'_, '_, T> => ();
        [T] [T] => ();
        [T, const N: usize] [T; N] => ();
        [K, V, T: TableRows<K, V>] T => (K, V);
    }
    IsKey
        "`{Self}` cannot be the key of a row"
        "pick a field, as in `|row| row.id`, or several, as in `|row| (row.0, row.1)`; an enum \
         needs `#[derive(satisfies::table::Key)]`"
    { [T: Comparable + ?Sized] T;
        [] [u8], CStr; [const N: usize] [u8; N]; }
    IsIntegerKey<Tag>
        "this rule's key must be an integer or an enum, not `{Self}`"
        "pick a field, as in `|row| row.id`; an enum needs `#[derive(satisfies::table::Key)]`"
    {
        [T: IsInteger] T => ();
        [T: HasVariants] T => ((),);
    }
    IsRangeKey
        "this rule's key must be a range of integers or chars, not `{Self}`"
        "write one, as in `|row| row.start..row.start + row.size`"
    { [T: IsInteger] Range<T>, RangeInclusive<T>; [] Range<char>, RangeInclusive<char>; }
}

/// No type is both `Settled<0, _>` and `Settled<1, _>`, but a number whose type is still open may
/// be either. Only such a number takes this rung, and it then fails one of the two. Two `impl`s
/// for each, told apart by `Tag`, keep the compiler from settling the number to find out.
impl<U: Settled<0, Tag> + Settled<1, Tag>, Tag> Choice<U, [Tag; 1]> {
    pub const fn __settled(self) {}
}

impl<U: ?Sized> Choice<U, No> {
    pub const fn __settled(&self) {}
}

#[diagnostic::on_unimplemented(
    message = "the type of this value is in doubt, and so is its value",
    label = "this would be checked as `{Self}`, but could be used as another type",
    note = "name the type in the target, as in `u16 is 1..`"
)]
pub trait Settled<const HALF: u8, Tag> {}

macro_rules! settled {
    ($half:literal: $($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Settled<$half, u8> for $ty {}
        #[diagnostic::do_not_recommend]
        impl Settled<$half, i8> for $ty {}
    )*};
}
settled!(0: i32, f32);
settled!(1: u32, f64);

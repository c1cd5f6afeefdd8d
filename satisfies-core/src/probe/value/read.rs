//! Reading a constant whose type the macro does not know.

use crate::probe::{Constant, Of, Range, Slot, never, slot};
use core::mem::forget;
use core::num::NonZero;
use core::time::Duration;

ladder!(InDoubt, KnownPrimitive, KnownOther);
ladder!(SameType, OtherType);

/// A constant and what its type turned out to be. Inherent methods are the only dispatch that a
/// `const` has, and `Kind` keeps their `impl`s from overlapping.
pub struct Reading<'a, U: ?Sized, Kind>(&'a U, Slot<Kind>);

pub struct Primitive;
pub struct Opaque;
/// Of a number whose type is in doubt, which has its own error.
pub struct Doubtful;
pub struct Is<T: ?Sized>(Slot<T>);
pub struct IsNot<T: ?Sized>(Slot<T>);

/// Keeps the kind that the closure's type names. The closure never runs.
pub const fn read<U: ?Sized, Kind, F>(value: &U, kind: F) -> Reading<'_, U, Kind>
where
    F: FnOnce(Of<U>) -> Kind,
{
    forget(kind);
    Reading(value, slot())
}

/// As [`read`], where the kind is that of the elements.
pub const fn read_each<U, Kind, F: FnOnce(Of<U>) -> Kind>(
    list: &[U],
    kind: F,
) -> Reading<'_, [U], Kind> {
    forget(kind);
    Reading(list, slot())
}

/// Gives lists `leading_within`: how many elements at their start surely lie in one of the ranges.
macro_rules! lists {
    ($($ty:ty),*) => {$(
        impl Reading<'_, [$ty], Primitive> {
            pub const fn leading_within<const N: usize>(self, ranges: [Range<'_>; N]) -> usize {
                let (limits, length, mut list) = (Range::limits(ranges), self.0.len(), self.0);
                let mut untried: &[_] = &limits;
                while let ([first, rest @ ..], [(least, most), others @ ..]) = (list, untried) {
                    let number = *first as i128;
                    let is_within = *least <= number && number <= *most;
                    (list, untried) =
                        if is_within { (rest, &limits as &[_]) } else { (list, others) };
                }
                length - list.len()
            }
        }
    )*};
}

/// Any other list has no fast way, so each of its elements is checked by itself.
macro_rules! other_lists {
    ($([$($generic:ident)?] $ty:ty, $kind:ty;)*) => {$(
        impl<$($generic)?> Reading<'_, [$ty], $kind> {
            pub const fn leading_within<const N: usize>(self, _: [Range<'_>; N]) -> usize {
                0
            }
        }
    )*};
}

lists!(u8, u16, u32, u64, usize, i8, i16, i32, i64, i128, isize);
other_lists! {
    [U] U, Opaque;
    [U] U, Doubtful;
    [] u128, Primitive;
    [] f32, Primitive;
    [] f64, Primitive;
    [] char, Primitive;
    [] bool, Primitive;
    [] &str, Primitive;
    [] Duration, Primitive;
}

impl<U: ?Sized> Of<U> {
    pub fn kind<Tag>(self) -> InDoubt<U, Tag> {
        never()
    }

    pub fn compare_type<T: ?Sized>(self) -> SameType<U, T> {
        never()
    }
}

/// No type is both `Settled<0, _>` and `Settled<1, _>`, but a number whose type is still open may
/// be either. Only such a number takes this rung, and it then fails one of the two. Two `impl`s
/// for each, told apart by `Tag`, keep the compiler from settling the number to find out.
impl<U: Settled<0, Tag> + Settled<1, Tag>, Tag> InDoubt<U, Tag> {
    pub fn __kind(&self) -> Doubtful {
        Doubtful
    }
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
        impl Settled<$half, Primitive> for $ty {}
        #[diagnostic::do_not_recommend]
        impl Settled<$half, Opaque> for $ty {}
    )*};
}

settled!(0: i32, f32);
settled!(1: u32, f64);

pub trait IsPrimitive {}

impl<U: ?Sized + IsPrimitive> KnownPrimitive<U, ()> {
    pub fn __kind(&self) -> Primitive {
        Primitive
    }
}

impl<U: ?Sized> KnownOther<U, ()> {
    pub fn __kind(&self) -> Opaque {
        Opaque
    }
}

macro_rules! primitive {
    ($ty:ty, |$value:ident| $constant:expr) => {
        impl IsPrimitive for $ty {}
        impl<'a> Reading<'a, $ty, Primitive> {
            pub const fn constant(self) -> Constant<'a> {
                let $value = *self.0;
                $constant
            }

            pub const fn compared(self) -> Constant<'a> {
                self.constant()
            }
        }
    };
}

macro_rules! integers {
    ($make:path, $wide:ty: $($ty:ty),*) => {$(
        primitive!($ty, |number| $make(number as $wide));
        other_lists!([] NonZero<$ty>, Primitive;);
        primitive!(NonZero<$ty>, |number| $make(number.get() as $wide));
    )*};
}

integers!(Constant::unsigned, u128: u8, u16, u32, u64, u128, usize);
integers!(Constant::signed, i128: i8, i16, i32, i64, i128, isize);
primitive!(f32, |number| Constant::F32(number));
primitive!(f64, |number| Constant::F64(number));
primitive!(char, |letter| Constant::Char(letter));
primitive!(bool, |truth| Constant::Bool(truth));
primitive!(&str, |text| Constant::Text(text));
primitive!(Duration, |duration| Constant::Nanoseconds(duration.as_nanos()));

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be compared with a literal or a range",
    label = "this is `{Self}`",
    note = "ranges take numbers, `NonZero`, `char` and `Duration`; \
            check a field, or write a guard, as in `Port is p if p.0 > 0`"
)]
pub trait Comparable {}

impl<'a, U: ?Sized> Reading<'a, U, Opaque> {
    pub const fn constant(self) -> Constant<'a> {
        Constant::Other
    }

    pub const fn compared(self) -> Constant<'a>
    where
        U: Comparable,
    {
        Constant::Other
    }
}

impl<'a, U: ?Sized> Reading<'a, U, Doubtful> {
    pub const fn constant(self) -> Constant<'a> {
        Constant::Other
    }

    pub const fn compared(self) -> Constant<'a> {
        Constant::Other
    }
}

impl<T: ?Sized> SameType<T, T> {
    pub fn __kind(&self) -> Is<T> {
        never()
    }
}

impl<U: ?Sized, T: ?Sized> OtherType<U, T> {
    pub fn __kind(&self) -> IsNot<T> {
        never()
    }
}

impl<'a, T: ?Sized> Reading<'a, T, Is<T>> {
    pub const fn downcast(self) -> Option<&'a T> {
        Some(self.0)
    }
}

impl<'a, U: ?Sized, T: ?Sized> Reading<'a, U, IsNot<T>> {
    pub const fn downcast(self) -> Option<&'a T> {
        None
    }
}

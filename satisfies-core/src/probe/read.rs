//! Reading a constant whose type the macro does not know.

use super::{Constant, Of, Slot, never, slot};
use core::mem::forget;

ladder!(InDoubt, KnownPrimitive, KnownOther);
ladder!(SameType, OtherType);

/// A constant and what its type turned out to be. Inherent methods are the only dispatch that a
/// `const` has, and `Kind` keeps their `impl`s from overlapping.
pub struct Reading<'a, U: ?Sized, Kind>(&'a U, Slot<Kind>);

pub struct Primitive;
pub struct Opaque;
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
    pub fn __kind(&self) -> Opaque {
        Opaque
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

macro_rules! primitives {
    ($($make:path, $wide:ty: $($ty:ty),*;)*) => {$($(
        impl IsPrimitive for $ty {}

        impl<'a> Reading<'a, $ty, Primitive> {
            pub const fn constant(self) -> Constant<'a> {
                $make(*self.0 as $wide)
            }
        }
    )*)*};
}

primitives! {
    Constant::unsigned, u128: u8, u16, u32, u64, u128, usize;
    Constant::signed, i128: i8, i16, i32, i64, i128, isize;
    Constant::F32, f32: f32;
    Constant::F64, f64: f64;
    Constant::Char, char: char;
    Constant::Bool, bool: bool;
    Constant::Text, &str: &str;
}

impl<'a, U: ?Sized> Reading<'a, U, Opaque> {
    pub const fn constant(self) -> Constant<'a> {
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

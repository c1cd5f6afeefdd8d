//! What a union asks of a value for a member that is a type.

use crate::probe::{Admits, BoolOrChar, Converts, Number};
use core::fmt::{Debug, Pointer};
use core::ops::Deref;

pub struct IsSame;

impl<T: ?Sized> Admits<T, T> for IsSame {}

pub struct IsInto;

impl<U: Converts<T>, T> Admits<U, T> for IsInto {}

/// A `bool` or a `char` where a number is wanted.
pub struct IsSlip;

impl<U: BoolOrChar, T: Number> Admits<U, T> for IsSlip {}

/// Asked of a bare name, which is unsized where it is a trait.
pub struct TargetIsSized;

impl<U: ?Sized, T> Admits<U, T> for TargetIsSized {}

// No trait says whether a coercion exists. The questions below pick the likely member, and a real
// coercion site then has the last word.

/// `&mut T` to `&T` or a raw pointer.
pub struct Reborrows;

impl<U: Borrowing, T: Borrowing<Pointee = U::Pointee>> Admits<U, T> for Reborrows {}

/// `&String` to `&str`.
pub struct Derefs;

impl<U: Borrowing<Pointee: Deref<Target = T::Pointee>>, T: Borrowing> Admits<U, T> for Derefs {}

/// `&Rc<String>` to `&str`.
pub struct DerefsTwice;

impl<U, T: Borrowing> Admits<U, T> for DerefsTwice where
    U: Borrowing<Pointee: Deref<Target: Deref<Target = T::Pointee>>>
{
}

/// `&[E; N]` to `&[E]`, and the same in a box.
pub struct Unsizes;

impl<U, T, E, const N: usize> Admits<U, T> for Unsizes
where
    U: Deref<Target = [E; N]>,
    T: Deref<Target = [E]>,
{
}

/// Through more than two dereferences.
pub struct DerefsFurther;

impl<U, T> Admits<U, T> for DerefsFurther where
    U: Borrowing<Pointee: Deref<Target: Deref<Target: Deref>>>
{
}

/// Every pointer can be shown with `{:p}`, smart or not.
pub struct ArePointers;

impl<U: Pointer, T: Pointer> Admits<U, T> for ArePointers {}

pub struct IsDebug;

impl<U: ?Sized + Debug, T: ?Sized> Admits<U, T> for IsDebug {}

pub struct TargetDerefs;

impl<U: ?Sized, T: Deref> Admits<U, T> for TargetDerefs {}

/// A function or a closure is `Copy` and not `Debug`, and a pointer to one is not `Deref`.
pub struct MayBeFunctions;

impl<U: Copy, T: Pointer + Copy> Admits<U, T> for MayBeFunctions {}

/// The result of a value check, as a type.
pub struct Answer<const PASSES: bool>;

pub struct IsTrue;

impl<U: ?Sized> Admits<U, Answer<true>> for IsTrue {}

/// Keeps a `Box<E>` from being taken for a `&dyn Trait`.
pub struct IsBorrowing;

impl<U: Borrowing, T: ?Sized> Admits<U, T> for IsBorrowing {}

pub trait Borrowing {
    type Pointee: ?Sized;
}

macro_rules! borrowing {
    ($($pointer:ty),*) => {
        $(impl<T: ?Sized> Borrowing for $pointer {
            type Pointee = T;
        })*
    };
}

borrowing!(&T, &mut T, *const T, *mut T);

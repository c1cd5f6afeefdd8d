//! The elements of an array, slice or vector that is not written as a literal.

use crate::probe::{No, OfArray, OfList, Reader, Slot, Yes, never, slot};
use core::ops::Deref;

ladder!(ElementsInside, ElementsBehindPointer, ElementsBehindTwo, NoElements);

#[diagnostic::on_unimplemented(
    message = "expected an array, a slice or a vector, found `{Self}`",
    label = "this has no elements to check"
)]
pub trait Sequence {
    type Element;

    fn require(_list: Slot<Self>) -> Slot<Self::Element> {
        slot()
    }
}

#[diagnostic::do_not_recommend]
impl<E> Sequence for [E] {
    type Element = E;
}

#[diagnostic::do_not_recommend]
impl<E, const N: usize> Sequence for [E; N] {
    type Element = E;
}

#[diagnostic::on_unimplemented(
    message = "expected an array, found `{Self}`",
    label = "this is not an array",
    note = "a target with a length is an array; `[Target]` also takes a slice or a vector"
)]
pub trait Array<E, const N: usize> {
    fn require(_value: Slot<Self>) -> Slot<[E; N]> {
        slot()
    }
}

#[diagnostic::do_not_recommend]
impl<E, const N: usize> Array<E, N> for [E; N] {}

impl<U: ?Sized> Slot<U> {
    pub fn elements(self) -> ElementsInside<(), U> {
        never()
    }
}

impl<U: ?Sized + Sequence> ElementsInside<(), U> {
    pub fn __list(&self) -> Slot<U> {
        slot()
    }
}

impl<U: ?Sized + Deref<Target: Sequence>> ElementsBehindPointer<(), U> {
    pub fn __list(&self) -> Slot<U::Target> {
        slot()
    }
}

/// As in `&Vec<E>`.
impl<U: ?Sized + Deref<Target: Deref<Target = List>>, List: ?Sized + Sequence>
    ElementsBehindTwo<(), U>
{
    pub fn __list(&self) -> Slot<List> {
        slot()
    }
}

impl<U: ?Sized> NoElements<(), U> {
    pub fn __list(&self) -> Slot<U> {
        slot()
    }
}

// What may be a list is left as it is. For anything else the type is left open, so that the reads of
// its elements add no error to that of `Sequence`.
impl<'a, E> Reader<'a, [E], Yes> {
    pub const fn __if_list(self) -> &'a [E] {
        self.0
    }
}

impl<'a, E, const N: usize> Reader<'a, [E; N], OfArray> {
    pub const fn __if_list(&self) -> &'a [E] {
        self.0
    }
}

impl<'a, U: Deref + ?Sized> Reader<'a, U, OfList> {
    pub const fn __if_list(&self) -> &'a U {
        self.0
    }
}

impl<U: ?Sized> Reader<'_, U, No> {
    pub const fn __if_list<Open>(&mut self) -> Open {
        never()
    }
}

/// Gives the array back, if it has `N` elements.
#[inline(always)]
pub const fn with_length<const N: usize, E>(array: [E; N]) -> [E; N] {
    array
}

#[inline(always)]
pub fn map_array<const N: usize, E, T>(array: [E; N], convert: impl FnMut(E) -> T) -> [T; N] {
    array.map(convert)
}

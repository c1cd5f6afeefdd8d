//! Choosing between two pieces of constant code by a type, where only one of them would compile.
//!
//! rustc drops the code after a call that cannot return before it checks moves, borrows, or whether
//! that code is constant. So each piece starts with a call that cannot return for the other's types.

use crate::probe::{Answer, Choice, Never, No, Slot, Yes, discard, never};
use core::marker::PhantomData;

pub trait Openness {
    /// It has no values if the gate is shut.
    type Passage: Copy;
    const PASSAGE: Option<Self::Passage>;
}

impl Openness for Yes {
    type Passage = ();
    const PASSAGE: Option<()> = Some(());
}

impl Openness for No {
    type Passage = Never;
    const PASSAGE: Option<Never> = None;
}

pub struct Gate<Open> {
    pub is_open: bool,
    open: PhantomData<Open>,
}

impl<Open: Openness> Gate<Open> {
    pub const NEW: Self = Self { is_open: Open::PASSAGE.is_some(), open: PhantomData };

    pub const fn pass(&self) -> Open::Passage {
        let Some(passed) = Open::PASSAGE else { never() };
        passed
    }
}

impl Gate<Yes> {
    pub const fn __pick<'a, A, B: ?Sized>(self, if_open: Option<&'a A>, _if_shut: &B) -> &'a A {
        if_open.unwrap()
    }

    pub const fn __or_decoy<B, T, Decoy>(
        self,
        base: &mut B,
        _: Slot<T>,
        decoy: impl FnOnce(T) -> Decoy,
    ) -> &mut B {
        core::mem::forget(decoy);
        base
    }
}

impl Gate<No> {
    pub const fn __pick<'a, A, B: ?Sized>(self, _if_open: Option<&A>, if_shut: &'a B) -> &'a B {
        if_shut
    }

    pub const fn __or_decoy<B, T, Decoy>(
        self,
        _: &mut B,
        _: Slot<T>,
        decoy: impl FnOnce(T) -> Decoy,
    ) -> &mut Decoy {
        discard(decoy)
    }
}

impl<T: Copy> Choice<T, Yes> {
    pub const fn __if_copy(self) -> Gate<Yes> {
        Gate::NEW
    }

    pub const fn __if_copy_or_not(self) -> (Gate<Yes>, Gate<No>) {
        (Gate::NEW, Gate::NEW)
    }

    pub const fn __copied_if_possible(self, value: &T) -> T {
        *value
    }
}

pub trait OwnsBytes {}
impl<const N: usize> OwnsBytes for [u8; N] {}
impl<const N: usize> OwnsBytes for Option<[u8; N]> {}

// A key outlives the copy of its field, so bytes are borrowed where they are. Even a packed struct
// allows that.
impl<T: OwnsBytes> Choice<T, Yes> {
    pub const fn __if_key_is_copied(self) -> Gate<No> {
        Gate::NEW
    }
}

impl<T: Copy> Choice<T, (Yes,)> {
    pub const fn __if_key_is_copied(&self) -> Gate<Yes> {
        Gate::NEW
    }
}

impl<T: ?Sized> Choice<T, No> {
    pub const fn __if_key_is_copied(&mut self) -> Gate<No> {
        Gate::NEW
    }
}

impl Choice<&str, Yes> {
    pub const fn __unless_text(self) -> Gate<No> {
        Gate::NEW
    }
}

impl<T: ?Sized> Choice<T, No> {
    pub const fn __if_copy(&self) -> Gate<No> {
        Gate::NEW
    }

    pub const fn __if_copy_or_not(&self) -> (Gate<No>, Gate<Yes>) {
        (Gate::NEW, Gate::NEW)
    }

    pub const fn __copied_if_possible<'a>(&self, value: &'a T) -> &'a T {
        value
    }

    pub const fn __unless_text(&self) -> Gate<Yes> {
        Gate::NEW
    }
}

impl Answer<true> {
    pub const IF_TRUE: Gate<Yes> = Gate::NEW;
    pub const IF_FALSE: Gate<No> = Gate::NEW;
}

impl Answer<false> {
    pub const IF_TRUE: Gate<No> = Gate::NEW;
    pub const IF_FALSE: Gate<Yes> = Gate::NEW;
}

/// The one of two references that is behind an open gate.
pub const fn either<'a, T: ?Sized>(one: Option<&'a T>, other: Option<&'a T>) -> &'a T {
    if let Some(one) = one { one } else { other.unwrap() }
}

/// Of the type that `slot` gives. The closure never runs.
pub const fn needs_drop<T: ?Sized>(slot: impl FnOnce() -> Slot<T>) -> bool {
    core::mem::forget(slot);
    core::mem::needs_drop::<T>()
}

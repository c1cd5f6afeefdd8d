//! Stand-ins for a value and a target, and the closures that never run.
//!
//! A probe is such a closure. It may call trait methods even in a `const`, and it is type-checked
//! after the value, so the value keeps the type that it would have had with no check.

use super::Borrowing;
use core::marker::PhantomData;
use core::mem::forget;

/// Stands for a value of type `U`.
///
/// Covariant, as the value is: a `&'static str` may be looked at as a `&'a str`.
pub struct Of<U: ?Sized>(PhantomData<fn() -> PhantomData<U>>);

/// Stands for exactly the type `T`: a target, or what a probe starts from.
///
/// Invariant, or the target `&'static str` would shrink to meet a borrow of a local.
pub struct Slot<T: ?Sized>(PhantomData<fn(&T) -> &T>);

impl<U: ?Sized> Copy for Of<U> {}

impl<U: ?Sized> Clone for Of<U> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Slot<T> {}

impl<T: ?Sized> Clone for Slot<T> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Gives `value` back, after the compiler has type-checked `check` against it.
#[inline(always)]
pub const fn checked<U, F: FnOnce(Slot<U>)>(value: U, check: F) -> U {
    forget(check);
    value
}

/// As [`checked`], with checks on `slot` in a branch that is never taken. An incremental build
/// hashes a whole function once for each closure in it, so a large literal must not have many.
#[inline(always)]
pub const fn checked_in_place<U>(value: U, _slot: Slot<U>, _checks: ()) -> U {
    value
}

/// Makes two slots stand for one type.
#[inline(always)]
pub const fn same_type<T: ?Sized>(_: Slot<T>, _: Slot<T>) {}

/// Has the compiler type-check `check`, and nothing else.
#[inline(always)]
pub const fn never_run<F: FnOnce()>(check: F) {
    forget(check);
}

/// `mem::forget`, under a name that no lint looks for.
#[inline(always)]
pub const fn abandon<T>(value: T) {
    forget(value);
}

/// The body of everything that is only type-checked.
pub const fn never() -> ! {
    panic!("a probe of `satisfies` is never run")
}

/// `!`, which stable Rust can only name so.
pub type Never = super::Returned<fn(&'static ()) -> !>;

/// Keeps a refused value in the expansion, as whatever type is wanted.
pub const fn discard<U, T>(value: U) -> T {
    forget(value);
    never()
}

pub const fn of<U: ?Sized>() -> Of<U> {
    Of(PhantomData)
}

/// Takes a pointer so that it can also look at a field of a packed struct.
pub const fn slot_of<U: ?Sized>(_: *const U) -> Slot<U> {
    slot()
}

/// For what a call returns, which may have no name.
pub const fn slot_of_output<T>(_: &impl FnOnce() -> T) -> Slot<T> {
    slot()
}

/// For a binding in a pattern, which is a reference of either kind.
pub const fn slot_behind<P: Borrowing>(pointer: P) -> Slot<P::Pointee> {
    forget(pointer);
    slot()
}

#[inline(always)]
pub const fn slot<T: ?Sized>() -> Slot<T> {
    Slot(PhantomData)
}

impl<U: ?Sized> Of<U> {
    /// The value at one of the types that it may be looked at as.
    pub const fn pinned(self) -> Slot<U> {
        slot()
    }
}

// Each method takes `self` by value, so that no blanket trait of the user's is found before it.
impl<T: ?Sized> Slot<T> {
    pub const fn content(self) -> Of<T> {
        of()
    }

    pub const fn place<'a>(self) -> &'a T {
        never()
    }

    pub const fn place_mut<'a>(self) -> &'a mut T {
        never()
    }
}

impl<T> Slot<T> {
    pub const fn value(self) -> T {
        never()
    }

    /// Gives `value` back. Being passed here is what makes it a `T`.
    #[inline(always)]
    pub const fn fill(self, value: T) -> T {
        value
    }

    pub const fn fill_each<const N: usize>(self, values: [T; N]) -> [T; N] {
        values
    }
}

/// Lets any type head a struct expression or a variant's path: `Path::<Vec<_>> { .. }`.
pub type Path<T> = T;

/// Implemented around a check that has generics of its own. Unlike an uncalled function, the
/// method of a trait counts as used, and so does all that it mentions.
pub trait ForEvery<Parameters> {
    fn check();
}

/// A ladder of two rungs that works in a `const`. A method on `Choice<U, Yes>` takes `self` by
/// value, and so is tried before the one on `Choice<U, No>`, which takes a reference.
pub struct Choice<U: ?Sized, Answer>(Slot<U>, Slot<Answer>);

pub struct Yes;
pub struct No;

impl<U: ?Sized> Slot<U> {
    pub const fn choose<Answer>(self) -> Choice<U, Answer> {
        Choice::NEW
    }
}

impl<U: ?Sized, Answer> Choice<U, Answer> {
    pub const NEW: Self = Self(slot(), slot());
}

impl<U: ?Sized> Choice<&U, Yes> {
    pub const fn __referent(self) -> Slot<U> {
        slot()
    }
}

impl<U: ?Sized> Choice<U, No> {
    pub const fn __referent(&self) -> Slot<U> {
        slot()
    }
}

//! Whether a value fits a type: it is that type, is `Into` it, or coerces to it.
//!
//! No trait says "coerces to". So the last rule hands the value to a real coercion site, and its
//! error is the compiler's own.
//!
//! A literal may have many of these checks, so they need no closure and call only `const fn`s,
//! which rules out `ladder!`. A call on a `&&Fit` tries the receivers `&&Fit`, `&&&Fit`,
//! `&mut &&Fit`, `&Fit` and `Fit` in turn, and each rule is a method that takes one of them.

use crate::probe::{ByInto, Number, Of, Route, Slot, Unchanged, never};
use core::mem::forget;

/// A value of type `U` and a target `T`. The first rule that applies gives `Expected` and `Rule`
/// their types.
///
/// Its `__found()` is coerced to `Expected`. That is a real coercion site, so a failure is the
/// compiler's own "expected `u16`, found `&str`". `Rule` keeps the `impl`s from overlapping.
pub struct Fit<U: ?Sized, T: ?Sized, Expected: ?Sized, Rule: ?Sized>(
    Of<U>,
    Slot<T>,
    Slot<Expected>,
    Slot<Rule>,
);

impl<U: ?Sized, T: ?Sized, Expected, Rule> Copy for Fit<U, T, Expected, Rule> {}

impl<U: ?Sized, T: ?Sized, Expected, Rule> Clone for Fit<U, T, Expected, Rule> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Gives `value` back. What the closure returns is the coercion site, and it never runs.
#[inline(always)]
pub const fn fitting<T: ?Sized, U, Expected, Rule, F>(value: U, found: F) -> U
where
    F: FnOnce(Fit<U, T, Expected, Rule>) -> Expected,
{
    forget(found);
    value
}

/// A coercion site for where there is no closure. A field gives a plainer error than an argument.
pub struct Site<U: ?Sized, T: ?Sized, Expected, Rule> {
    pub fit: Fit<U, T, Expected, Rule>,
    pub found: Expected,
}

impl<U: ?Sized> Slot<U> {
    pub const fn fit<T: ?Sized, Expected, Rule>(self) -> Fit<U, T, Expected, Rule> {
        never()
    }

    pub const fn fit_slot<T: ?Sized, Expected, Rule>(
        self,
        _: Slot<T>,
    ) -> Fit<U, T, Expected, Rule> {
        never()
    }
}

pub mod rule {
    pub struct SameType;
    pub struct BoolOrChar;
    pub struct Converted;
    pub struct Coerced;
    pub struct Unsized;
    pub struct Primitive;
    pub struct Parsed;
    pub struct Cast;
    pub struct Boxed;
}

pub trait BoolOrChar {}
mark!(BoolOrChar: bool, char);

/// `Into`, with words for the one way in which it fails after it was picked: it held for some of
/// the types that the value might still take, and the value then took another.
#[diagnostic::on_unimplemented(
    message = "expected `{T}`, found `{Self}`",
    label = "this is taken as `{Self}`, which is not `Into<{T}>`",
    note = "a number with no suffix falls back to `i32` or `f64`; write it as in `1.0` or `1u8`"
)]
pub trait Converts<T> {}

#[diagnostic::do_not_recommend]
impl<U: Into<T>, T> Converts<T> for U {}

/// Gives a rule what it finds, and the route that converts exactly what fits.
macro_rules! rule {
    ([$($generics:tt)*] $fit:ty, $receiver:ty => $value:ty, $found:ty, $how:ty) => {
        impl<$($generics)*> $fit {
            pub const fn __found(self: $receiver) -> $found {
                never()
            }

            pub const fn __route(self: $receiver) -> Route<$how, $value, T, T> {
                never()
            }
        }
    };
}

// Trying the same type first is what makes `8080` a `u16`.
rule!([T] Fit<T, T, (), rule::SameType>, &&Self => T, (), Unchanged);
// `true` and `'a'` are `Into` most numbers, which is seldom meant. So they are sent to a coercion
// that fails.
rule!([U: BoolOrChar, T: Number] Fit<U, T, T, rule::BoolOrChar>, &&&Self => U, U, Unchanged);
rule!([U: Converts<T>, T] Fit<U, T, (), rule::Converted>, &mut &&Self => U, (), ByInto);
rule!([U, T] Fit<U, T, T, rule::Coerced>, &Self => U, U, Unchanged);

/// A bare trait arrives as `dyn Trait`. Pointers unsize as references do, but do not deref-coerce.
impl<U: ?Sized, T: ?Sized> Fit<U, T, *const T, rule::Unsized> {
    pub const fn __found(self) -> *const U {
        never()
    }
}

//! Whether a value fits a type: it is that type, is `Into` it, or coerces to it.

use super::{ByInto, Of, Route, Slot, Unchanged, never};

ladder!(Fit, FitNumber, FitByInto, FitByCoercion, FitByTrait, FitUnsized, NoFit);

/// A place and a value to assign to it. The assignment is a real coercion site, so a failure is
/// the compiler's own "expected `u16`, found `&str`".
pub type Site<'a, Expected, Found> = (&'a mut Expected, Found);

pub trait Number {}
mark!(Number: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64);

impl<U: ?Sized> Of<U> {
    pub fn fit<T: ?Sized>(self) -> Fit<U, T> {
        never()
    }

    pub fn fit_slot<T>(self, _: Slot<T>) -> Fit<U, T> {
        never()
    }
}

/// Gives a rung its site, and with `as` the route that converts exactly what fits.
macro_rules! rule {
    ([$($generics:tt)*] $rung:ty => $expected:ty, $found:ty $(, as $how:ty)?) => {
        impl<$($generics)*> $rung {
            pub fn __site<'a>(&self) -> Site<'a, $expected, $found> {
                never()
            }

            $(pub fn __route(&self) -> Route<$how, T, T> {
                never()
            })?
        }
    };
}

// Trying the same type first is what makes `8080` a `u16`.
rule!([T] Fit<T, T> => (), (), as Unchanged);
// These two are `Into` most numbers, so they are sent to a site that fails.
rule!([T: Number] FitNumber<bool, T> => T, bool, as Unchanged);
rule!([T: Number] FitNumber<char, T> => T, char, as Unchanged);
rule!([U: Into<T>, T] FitByInto<U, T> => (), (), as ByInto);
rule!([U, T] FitByCoercion<U, T> => T, U, as Unchanged);
// A bare trait arrives as `dyn Trait`. Pointers unsize as references do, but do not deref-coerce.
rule!([U, T: ?Sized] FitByTrait<U, T> => *const T, *const U);
rule!([T: ?Sized] FitUnsized<T, T> => (), ());

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `{T}`",
    label = "an unsized type fits no type but itself",
    note = "to check it against a trait, write `impl` before the trait's name"
)]
pub trait Fits<T: ?Sized> {}

impl<U: ?Sized, T: ?Sized> NoFit<U, T> {
    pub fn __site<'a>(&self) -> Site<'a, (), ()>
    where
        U: Fits<T>,
    {
        never()
    }
}

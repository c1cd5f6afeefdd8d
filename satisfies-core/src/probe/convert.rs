//! The routes of `as_!`: same type, primitive cast, `Into`, any other coercion or cast.

use super::{Number, Of, Slot, never, slot};
use core::mem::{ManuallyDrop, forget};

ladder!(Convert, ConvertByCast, ConvertByInto, ConvertOtherwise);

/// The route that leaves the work to the `as` or the coercion that follows.
pub struct Unchanged;

pub struct ByInto<T>(Slot<T>);

/// A value on its way. `ManuallyDrop` is what lets a `const fn` move it out again.
pub struct Converting<U, Route>(ManuallyDrop<U>, Slot<Route>);

/// Keeps the route that the closure's type names. The closure never runs.
#[inline(always)]
pub const fn converting<U, Route, F>(value: U, choose: F) -> Converting<U, Route>
where
    F: FnOnce(Of<U>) -> Route,
{
    forget(choose);
    Converting(ManuallyDrop::new(value), slot())
}

impl<U> Converting<U, Unchanged> {
    #[inline(always)]
    pub const fn convert(self) -> U {
        ManuallyDrop::into_inner(self.0)
    }
}

impl<U: Into<T>, T> Converting<U, ByInto<T>> {
    #[inline(always)]
    pub fn convert(self) -> T {
        ManuallyDrop::into_inner(self.0).into()
    }
}

/// The primitive pairs that `as` takes. It comes before `Into` because it works in a `const`.
pub trait CastsTo<T> {}

impl<U: Number, T: Number> CastsTo<T> for U {}
impl<T: Integer> CastsTo<T> for bool {}
impl<T: Integer> CastsTo<T> for char {}
impl CastsTo<char> for u8 {}

pub trait Integer {}
mark!(Integer: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

#[diagnostic::on_unimplemented(
    message = "`as_!` cannot give `{Self}`, which has no size",
    label = "this is not a sized type",
    note = "for a trait, write `impl` before its name, or name a pointer such as `&dyn Trait`"
)]
pub trait SizedTarget {
    type Itself;
}

#[diagnostic::do_not_recommend]
impl<T> SizedTarget for T {
    type Itself = T;
}

impl<U> Of<U> {
    pub fn convert<T: ?Sized>(self) -> Convert<U, T> {
        never()
    }

    pub fn convert_slot<T>(self, _: Slot<T>) -> Convert<U, T> {
        never()
    }
}

macro_rules! route {
    ([$($generics:tt)*] $rung:ty => $route:ty) => {
        impl<$($generics)*> $rung {
            pub fn __route(&self) -> $route {
                never()
            }
        }
    };
}

route!([T] Convert<T, T> => Unchanged);
route!([U: CastsTo<T>, T] ConvertByCast<U, T> => Unchanged);
route!([U: Into<T>, T] ConvertByInto<U, T> => ByInto<T>);
route!([U, T: ?Sized] ConvertOtherwise<U, T> => Unchanged);

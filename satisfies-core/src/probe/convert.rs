//! The routes of `as_!`: same type, primitive cast, `Into`, any other coercion or cast.

use super::{Number, Of, Slot, never, slot};
use core::marker::PhantomData;
use core::mem::{ManuallyDrop, forget};

ladder!(Convert, ConvertPrimitive, ConvertByInto, ConvertByCast, ConvertByCoercion, NoConversion);

/// The value goes `How` it says, is then coerced to `Via`, and is last cast to `T`. An expansion
/// always has all three steps, and a route makes those that it does not need do nothing.
pub struct Route<How, Via, T>(Slot<How>, Slot<Via>, Slot<T>);

pub struct Unchanged;
pub struct ByInto;

/// A value on its way. `ManuallyDrop` is what lets a `const fn` move it out again.
pub struct Converting<U, How, Via, T> {
    value: ManuallyDrop<U>,
    how: PhantomData<How>,
    pub via: Slot<Via>,
    pub target: Slot<T>,
}

/// Keeps the route that the closure's type names. The closure never runs.
#[inline(always)]
pub const fn converting<U, How, Via, T, F>(value: U, choose: F) -> Converting<U, How, Via, T>
where
    F: FnOnce(Of<U>) -> Route<How, Via, T>,
{
    forget(choose);
    Converting { value: ManuallyDrop::new(value), how: PhantomData, via: slot(), target: slot() }
}

impl<U, Via, T> Converting<U, Unchanged, Via, T> {
    #[inline(always)]
    pub const fn convert(self) -> U {
        ManuallyDrop::into_inner(self.value)
    }
}

impl<U: Into<T>, T> Converting<U, ByInto, T, T> {
    #[inline(always)]
    pub fn convert(self) -> T {
        ManuallyDrop::into_inner(self.value).into()
    }
}

/// The primitive pairs that `as` takes. It comes before `Into` because it works in a `const`.
pub trait CastsTo<T> {}

impl<U: Number, T: Number> CastsTo<T> for U {}
impl<T: Integer> CastsTo<T> for bool {}
impl<T: Integer> CastsTo<T> for char {}
impl CastsTo<char> for u8 {}

/// For any other type, `as` is only a coercion, and one that comes too late to help inference.
pub trait CastTarget {}

impl<T: Number> CastTarget for T {}
impl<T: ?Sized> CastTarget for *const T {}
impl<T: ?Sized> CastTarget for *mut T {}
impl CastTarget for char {}

pub trait Integer {}
mark!(Integer: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

#[diagnostic::on_unimplemented(
    message = "`as_!` cannot give `{Self}`, which has no size",
    label = "this is not a sized type",
    note = "for a trait, write `impl` before its name, or name a pointer such as `&dyn Trait`"
)]
pub trait SizedTarget {}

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

route!([T] Convert<T, T> => Route<Unchanged, T, T>);
route!([U: CastsTo<T>, T] ConvertPrimitive<U, T> => Route<Unchanged, U, T>);
route!([U: Into<T>, T] ConvertByInto<U, T> => Route<ByInto, T, T>);
route!([U, T: CastTarget] ConvertByCast<U, T> => Route<Unchanged, U, T>);
route!([U, T] ConvertByCoercion<U, T> => Route<Unchanged, T, T>);

impl<U, T: ?Sized> NoConversion<U, T> {
    pub fn __route(&self) -> Route<Unchanged, U, U>
    where
        T: SizedTarget,
    {
        never()
    }
}

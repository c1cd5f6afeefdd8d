//! The routes of `as_!`: same type, primitive cast, `Into`, any other coercion or cast.

use super::{Number, Of, Slot, never, rule, slot};
use core::marker::PhantomData;
use core::mem::ManuallyDrop;

/// A value of type `U` and a target `T`. It picks a rule as [`Fit`](super::Fit) does, from behind
/// three references.
pub struct Convert<U, T: ?Sized, Rule>(Of<U>, Slot<T>, Slot<Rule>);

impl<U, T: ?Sized, Rule> Copy for Convert<U, T, Rule> {}

impl<U, T: ?Sized, Rule> Clone for Convert<U, T, Rule> {
    fn clone(&self) -> Self {
        *self
    }
}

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

/// Takes its type from the branch beside it, which is never taken and picks the route.
#[inline(always)]
pub const fn same_route<How, Via, T>() -> Route<How, Via, T> {
    Route(slot(), slot(), slot())
}

#[inline(always)]
pub const fn converting<U, How, Via, T>(
    value: U,
    _: Slot<U>,
    _: Route<How, Via, T>,
) -> Converting<U, How, Via, T> {
    Converting { value: ManuallyDrop::new(value), how: PhantomData, via: slot(), target: slot() }
}

impl<U, Via, T> Converting<U, Unchanged, Via, T> {
    #[inline(always)]
    pub const fn __convert(self) -> U {
        ManuallyDrop::into_inner(self.value)
    }
}

/// A trait, so that the method above is preferred when an earlier error leaves the route open.
pub trait ConvertByInto<T> {
    fn __convert(self) -> T;
}

impl<U: Into<T>, T> ConvertByInto<T> for Converting<U, ByInto, T, T> {
    #[inline(always)]
    fn __convert(self) -> T {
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
    pub const fn convert<T: ?Sized, Rule>(self) -> Convert<U, T, Rule> {
        never()
    }

    pub const fn convert_slot<T, Rule>(self, _: Slot<T>) -> Convert<U, T, Rule> {
        never()
    }
}

macro_rules! route {
    ([$($generics:tt)*] $convert:ty, $receiver:ty => $how:ty, $via:ty) => {
        impl<$($generics)*> $convert {
            pub const fn __route(self: $receiver) -> Route<$how, $via, T> {
                never()
            }
        }
    };
}

route!([T] Convert<T, T, rule::SameType>, &&&Self => Unchanged, T);
route!([U: CastsTo<T>, T] Convert<U, T, rule::Primitive>, &&&&Self => Unchanged, U);
route!([U: Into<T>, T] Convert<U, T, rule::Converted>, &mut &&&Self => ByInto, T);
route!([U, T: CastTarget] Convert<U, T, rule::Cast>, &&Self => Unchanged, U);
route!([U, T] Convert<U, T, rule::Coerced>, &Self => Unchanged, T);

impl<U, T: ?Sized> Convert<U, T, rule::Unsized> {
    pub const fn __route(self) -> Route<Unchanged, U, U>
    where
        T: SizedTarget,
    {
        never()
    }
}

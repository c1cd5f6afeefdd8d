//! The routes of `as_!`: same type, primitive cast, `Into`, any other coercion or cast.

use crate::probe::{Admits, Number, Of, Proven, Slot, never, of, rule, slot};
use core::error::Error;
use core::mem::{ManuallyDrop, forget};
use core::ops::Deref;
use core::pin::Pin;

/// A value of type `U` and a target `T`. It picks a rule as [`Fit`](crate::probe::Fit) does, from behind
/// four references. `Boxed` says which boxes coerce to `T`, and `Loss` whether a cast may lose data.
pub struct Convert<U, T: ?Sized, Boxed, Loss, Rule>(Of<U>, Slot<T>, Slot<(Boxed, Loss, Rule)>);

impl<U, T: ?Sized, Boxed, Loss, Rule> Copy for Convert<U, T, Boxed, Loss, Rule> {}

impl<U, T: ?Sized, Boxed, Loss, Rule> Clone for Convert<U, T, Boxed, Loss, Rule> {
    fn clone(&self) -> Self {
        *self
    }
}

/// A `U` goes `How` it says, is then coerced to `Via`, and is last cast to `T`. An expansion always
/// has all three steps, and a route makes those that it does not need do nothing.
pub struct Route<How, U, Via, T> {
    how: Slot<(How, U)>,
    pub via: Slot<Via>,
    pub target: Slot<T>,
}

impl<How, U, Via, T> Copy for Route<How, U, Via, T> {}

impl<How, U, Via, T> Clone for Route<How, U, Via, T> {
    fn clone(&self) -> Self {
        *self
    }
}

pub struct Unchanged;
pub struct ByInto;
/// The route has had its error, and pretends to arrive, so that the cast adds no second one.
pub struct Refused;

/// A value on its way. `ManuallyDrop` is what lets a `const fn` move it out again.
pub struct Converting<U, R> {
    value: ManuallyDrop<U>,
    pub route: R,
}

/// Takes its type from the branch beside it, which is never taken and picks the route.
#[inline(always)]
pub const fn same_route<How, U, Via, T>() -> Route<How, U, Via, T> {
    Route { how: slot(), via: slot(), target: slot() }
}

#[inline(always)]
pub const fn converting<U, R>(value: U, _: Slot<U>, route: R) -> Converting<U, R> {
    Converting { value: ManuallyDrop::new(value), route }
}

impl<U, R> Converting<U, R> {
    #[inline(always)]
    pub const fn into_value(self) -> U
    where
        R: Copy,
    {
        ManuallyDrop::into_inner(self.value)
    }
}

// In a constant, a value may only take a route that leaves it unchanged. One that would convert has
// the value's type for a verdict, which an error can then name.
impl<U, Via, T> Route<Unchanged, U, Via, T> {
    pub const fn __verdict(self) -> Of<Proven> {
        of()
    }
}

impl<U, T> Route<ByInto, U, T, T> {
    pub const fn __verdict(self) -> Of<U> {
        of()
    }
}

impl<U, Via, T> Converting<U, Route<Unchanged, U, Via, T>> {
    pub const fn __keep(self) -> U {
        self.into_value()
    }
}

impl<U, T> Converting<U, Route<ByInto, U, T, T>> {
    pub const fn __keep(self) -> T {
        never()
    }
}

// A route picks `identity` or `Into::into`, and the expansion calls it. So in a constant, the
// compiler's error names `Into` and the user's own types.
impl<U, Via, T> Route<Unchanged, U, Via, T> {
    #[inline(always)]
    pub const fn __pick<Same: FnOnce(U) -> U, Other: FnOnce(U) -> U>(
        self,
        same: Same,
        other: Other,
    ) -> Same {
        forget((self.how, other));
        same
    }
}

impl<U, T> Route<ByInto, U, T, T> {
    #[inline(always)]
    pub const fn __pick<Same: FnOnce(U) -> U, Other: FnOnce(U) -> T>(
        self,
        same: Same,
        other: Other,
    ) -> Other {
        forget(same);
        other
    }
}

impl<U, T> Route<Refused, U, T, T> {
    pub const fn __pick(self, _: fn(U) -> U, _: fn(U) -> U) -> fn(U) -> T {
        never()
    }
}

/// Without `alloc` there is no naming `Box`, but only a box converts into a `Pin` of itself.
pub trait IsBox: Deref + Into<Pin<Self>> {}

impl<T: Deref + Into<Pin<T>>> IsBox for T {}

/// Admits a box of an error for `Box<dyn Error>`, however that is spelled.
pub struct HoldsError;

impl<U: Deref<Target: Error + Sized>, T: Deref<Target: DynError>> Admits<U, T> for HoldsError {}

pub trait DynError {}
mark!(DynError: dyn Error + '_, dyn Error + Send + '_, dyn Error + Send + Sync + '_);

/// Admits a box that meets the bounds of a written `Box<dyn Bounds>`.
pub struct Hinted<Question, Tie>(Slot<(Question, Tie)>);

impl<U: Deref<Target: Sized>, T, Question: Admits<U, Tie>, Tie> Admits<U, T>
    for Hinted<Question, Tie>
{
}

/// The primitive pairs that `as` takes. It comes before `Into` because it works in a `const`.
pub trait CastsTo<T> {}

impl<U: Number, T: Number> CastsTo<T> for U {}
impl<T: Integer> CastsTo<T> for bool {}
impl<T: Integer> CastsTo<T> for char {}
impl CastsTo<char> for u8 {}

/// The call names the type, so it may lose data as `as` does.
pub struct MayLose;
pub struct Lossless;

#[diagnostic::on_unimplemented(
    message = "`{Self}` does not convert into `{T}` without a cast, which could lose data",
    label = "this is `{Self}`, and the call does not name `{T}`",
    note = "write `as {T}` after the value if that is meant, or use `try_into`"
)]
pub trait MayCast<T, Loss> {}
#[diagnostic::do_not_recommend]
impl<U, T> MayCast<T, MayLose> for U {}
#[diagnostic::do_not_recommend]
impl<U: Into<T>, T> MayCast<T, Lossless> for U {}

/// For any other type, `as` is only a coercion, and one that comes too late to help inference.
pub trait CastTarget<Loss> {}
impl<T: Number> CastTarget<MayLose> for T {}
impl<T: ?Sized> CastTarget<MayLose> for *const T {}
impl<T: ?Sized> CastTarget<MayLose> for *mut T {}
impl CastTarget<MayLose> for char {}

pub trait Integer {}
mark!(Integer: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

#[diagnostic::on_unimplemented(
    message = "`as_!` cannot give `{Self}`, which has no size",
    label = "this is not a sized type",
    note = "for a trait, write `impl` before its name, or name a pointer such as `&dyn Trait`"
)]
pub trait SizedTarget {}

impl<U> Slot<U> {
    pub const fn convert<T: ?Sized, Boxed, Loss, Rule>(
        self,
        _: Slot<T>,
    ) -> Convert<U, T, Boxed, Loss, Rule> {
        never()
    }
}

macro_rules! route {
    ([$($generics:tt)*] $value:ty, $rule:ident, $receiver:ty => $how:ty, $via:ty) => {
        impl<$($generics)*, L> Convert<$value, T, B, L, rule::$rule> {
            pub const fn __route(self: $receiver) -> Route<$how, $value, $via, T> {
                never()
            }
        }
    };
}

route!([T, B] T, SameType, &&&&Self => Unchanged, T);
impl<U: CastsTo<T>, T, B, L> Convert<U, T, B, L, rule::Primitive> {
    pub const fn __route(self: &&&&&Self) -> Route<Unchanged, U, U, T>
    where
        U: MayCast<T, L>,
    {
        never()
    }
}
// `Into` would box it again.
route!([U: IsBox, T: IsBox, B: Admits<U, T>] U, Boxed, &mut &&&&Self => Unchanged, T);
route!([U: Into<T>, T, B] U, Converted, &&&Self => ByInto, T);

#[diagnostic::on_unimplemented(
    message = "`as_!` does not parse, so text does not become a `{Self}`",
    label = "this asks for a number",
    note = "write `.parse::<{Self}>()` after the text, which gives a `Result`"
)]
pub trait FromText {}

impl<U: Deref<Target = str>, T: Number, B, L> Convert<U, T, B, L, rule::Parsed> {
    pub const fn __route(self: &mut &&&Self) -> Route<Refused, U, T, T>
    where
        T: FromText,
    {
        never()
    }
}

route!([U, T: CastTarget<L>, B] U, Cast, &&Self => Unchanged, U);
route!([U, T, B] U, Coerced, &Self => Unchanged, T);

impl<U, T: ?Sized, B, L> Convert<U, T, B, L, rule::Unsized> {
    pub const fn __route(self) -> Route<Unchanged, U, U, U>
    where
        T: SizedTarget,
    {
        never()
    }
}

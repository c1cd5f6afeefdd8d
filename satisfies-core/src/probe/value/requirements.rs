//! What the type of a value must be, for a check of it to mean something.
//!
//! An expansion asks by a coercion, as in `let _: &dyn Condition = &value`. Unlike a bound on a
//! function of ours, that puts none of our source in the error.

use crate::probe::{Choice, No};

#[diagnostic::on_unimplemented(
    message = "a value with no target must be a `bool`, and this is `{Self}`",
    label = "this is no condition",
    note = "add a target after a comma, as in `assert_satisfies!(const LIMIT, 1..=8)`"
)]
pub trait Condition {}

#[diagnostic::do_not_recommend]
impl Condition for bool {}

/// No type is both `Settled<0, _>` and `Settled<1, _>`, but a number whose type is still open may
/// be either. Only such a number takes this rung, and it then fails one of the two. Two `impl`s
/// for each, told apart by `Tag`, keep the compiler from settling the number to find out.
impl<U: Settled<0, Tag> + Settled<1, Tag>, Tag> Choice<U, [Tag; 1]> {
    pub const fn __settled(self) {}
}

impl<U: ?Sized> Choice<U, No> {
    pub const fn __settled(&self) {}
}

#[diagnostic::on_unimplemented(
    message = "the type of this value is in doubt, and so is its value",
    label = "this would be checked as `{Self}`, but could be used as another type",
    note = "name the type in the target, as in `u16 is 1..`"
)]
pub trait Settled<const HALF: u8, Tag> {}

macro_rules! settled {
    ($half:literal: $($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Settled<$half, u8> for $ty {}
        #[diagnostic::do_not_recommend]
        impl Settled<$half, i8> for $ty {}
    )*};
}
settled!(0: i32, f32);
settled!(1: u32, f64);

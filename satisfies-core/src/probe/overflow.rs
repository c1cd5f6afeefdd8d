//! Noticing that arithmetic has wrapped, in a `const fn` that was compiled with no overflow checks.
//!
//! The type of the operands is not known, so they come as floats, beside the result that Rust gave.

use super::{No, Number, Yes};

pub struct Operands<'a, Left: ?Sized, Right: ?Sized, Rung>(
    pub &'a Left,
    pub &'a Right,
    pub [Rung; 0],
);

impl<Left: Number, Right: Number> Operands<'_, Left, Right, Yes> {
    pub const fn __numbers(self) -> (Left, Right) {
        (*self.0, *self.1)
    }
}

impl<Left: ?Sized, Right: ?Sized> Operands<'_, Left, Right, No> {
    /// The operator itself gets the error for other types, and no cast adds one.
    pub const fn __numbers(&self) -> (i8, i8) {
        (0, 0)
    }
}

#[track_caller]
pub const fn sum(left: f64, right: f64, result: f64) {
    require_near(left + right, result, left.abs() + right.abs());
}

#[track_caller]
pub const fn difference(left: f64, right: f64, result: f64) {
    sum(left, -right, result);
}

#[track_caller]
pub const fn product(left: f64, right: f64, result: f64) {
    require_near(left * right, result, (left * right).abs());
}

#[track_caller]
pub const fn shift<T>(_value: &T, places: u128) {
    assert!(places < 8 * size_of::<T>() as u128, "this shift overflows");
}

/// Wrapping moves an integer by at least 256, and by a large part of the `scale` of the operation.
/// Rounding moves a float by a tiny part of it.
#[track_caller]
const fn require_near(exact: f64, result: f64, scale: f64) {
    let error = (exact - result).abs();
    let has_wrapped = result.is_finite() && error >= 128.0 && error > scale / 1024.0;
    assert!(!has_wrapped, "this arithmetic overflows");
}

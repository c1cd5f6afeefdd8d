//! `sum`, which gives a number for its argument to judge.

use super::Keys;
use crate::probe::Constant::{self, F32, F64, Integer, Nanoseconds};
use crate::probe::{Choice, Comparable, IsFloat, IsInteger, No, Number, Reader, Report, Yes};
use core::time::Duration;

/// A number of any type. A check that is for another kind of number fails once it is evaluated.
pub struct Sum(Constant<'static>);

#[diagnostic::do_not_recommend]
impl Comparable for Sum {}

#[diagnostic::do_not_recommend]
impl IsInteger for Sum {}

#[diagnostic::do_not_recommend]
impl IsFloat for Sum {}

impl Reader<'_, Sum, Yes> {
    pub const fn __constant(self, _: u128, _: f64) -> Constant<'static> {
        self.0.0
    }
}

impl<T: Number> Choice<T, Yes> {
    /// What no rows add up to.
    pub const fn __zero(self) -> Constant<'static> {
        if let Integer { .. } = T::KIND { Constant::unsigned(0) } else { T::KIND }
    }
}

impl Choice<Duration, OfDuration> {
    pub const fn __zero(&self) -> Constant<'static> {
        Nanoseconds(0)
    }
}

pub struct OfDuration;

impl<T: ?Sized> Choice<T, No> {
    pub const fn __zero(&mut self) -> Constant<'static> {
        Constant::unsigned(0)
    }
}

/// `None`, once that is reported, if there is no sum.
pub const fn sum(why: &mut Report, keys: Keys<'_, 1>, zero: Constant<'static>) -> Option<Sum> {
    let mut total = match keys.first() {
        None => zero,
        Some((_, F32(_))) => F32(0.0),
        Some((_, F64(_))) => F64(0.0),
        Some((_, Nanoseconds(_))) => Nanoseconds(0),
        Some(_) => Constant::unsigned(0),
    };
    let mut rows = keys.rows;
    let mut row = 0;
    while let [key, rest @ ..] = rows {
        if let Some([key]) = *key {
            total = match added(total, key) {
                Ok(total) => total,
                Err(problem) => {
                    why.is_undecided = true;
                    keys.blame(why, row, problem);
                    return None;
                }
            };
        }
        rows = rest;
        row += 1;
    }
    if why.is_writing {
        why.details.push("\nthe sum is ");
        why.details.push_constant(total);
    }
    Some(Sum(total))
}

const fn added(
    total: Constant<'static>,
    key: Constant<'_>,
) -> Result<Constant<'static>, &'static str> {
    let sum = match (total, key) {
        (Integer { negative, magnitude }, Integer { negative: sign, magnitude: size }) => {
            if negative != sign {
                let negative = if magnitude >= size { negative && magnitude > size } else { sign };
                return Ok(Integer { negative, magnitude: magnitude.abs_diff(size) });
            }
            match magnitude.checked_add(size) {
                Some(magnitude) => Integer { negative, magnitude },
                None => return Err(", and takes the sum past 128 bits"),
            }
        }
        (F32(total), F32(key)) => F32(total + key),
        (F64(total), F64(key)) => F64(total + key),
        (Nanoseconds(total), Nanoseconds(key)) => Nanoseconds(total + key),
        _ => return Err(", and no number"),
    };
    if sum.is_nan() { Err(", and makes the sum NaN") } else { Ok(sum) }
}

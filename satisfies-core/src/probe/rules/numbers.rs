//! The rules for integers.

use crate::probe::Constant::{self, Integer};
use crate::probe::Report;

pub const fn multiple_of(why: &mut Report, value: Constant<'_>, factor: Constant<'_>) -> bool {
    match (value, factor) {
        (_, Integer { magnitude: 0, .. }) => why.cannot_tell(&["`multiple_of` cannot take 0"]),
        (Integer { magnitude, .. }, Integer { magnitude: factor, .. }) => magnitude % factor == 0,
        (Integer { .. }, _) => {
            why.cannot_tell(&["`multiple_of` takes an integer, and this is ", factor.kind()])
        }
        _ => why.is_not("an integer", value),
    }
}

pub const fn power_of_two(why: &mut Report, value: Constant<'_>) -> bool {
    match value {
        Integer { negative, magnitude } => !negative && magnitude.is_power_of_two(),
        _ => why.is_not("an integer", value),
    }
}

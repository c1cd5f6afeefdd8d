//! The rules that measure a type. Each gives the number for its argument to judge.

use crate::probe::{Constant, Report, Slot};

pub const fn size<T>(why: &mut Report, _: Slot<T>) -> Option<usize> {
    why.measured("its size", size_of::<T>())
}

pub const fn align<T>(why: &mut Report, _: Slot<T>) -> Option<usize> {
    why.measured("its alignment", align_of::<T>())
}

/// Only a macro can name the field, so the expansion has asked `offset_of!` already.
pub const fn offset(why: &mut Report, what: &str, bytes: usize) -> Option<usize> {
    why.measured(what, bytes)
}

impl Report {
    /// Adds the line "its size is 16".
    pub(super) const fn measured(&mut self, what: &str, number: usize) -> Option<usize> {
        if self.is_writing {
            self.details.push_all(&["\n", what, " is "]);
            self.details.push_constant(Constant::unsigned(number as u128));
        }
        Some(number)
    }
}

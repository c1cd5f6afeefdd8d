//! `not(T)`, which must tell a "no" from the lack of a verdict.

use crate::probe::Report;

/// What the report said before `T` was tried.
pub struct Before {
    was_undecided: bool,
}

pub const fn before_not(why: &mut Report) -> Before {
    Before { was_undecided: core::mem::replace(&mut why.is_undecided, false) }
}

pub const fn not(before: Before, fits: bool, why: &mut Report) -> bool {
    let holds = !fits && !why.is_undecided;
    why.is_undecided |= before.was_undecided;
    holds
}

//! `not(T)`, which must tell a "no" from the lack of a verdict.

use crate::probe::Report;

/// What the report said before `T` was tried.
pub struct Before {
    was_undecided: bool,
    was_negated: bool,
}

pub const fn before_not(why: &mut Report) -> Before {
    let before = before_bang(why);
    why.is_negated = true;
    before
}

/// The same for a `!` in a condition, under which NaN compares as it does in Rust.
pub const fn before_bang(why: &mut Report) -> Before {
    let was_undecided = core::mem::replace(&mut why.is_undecided, false);
    Before { was_undecided, was_negated: why.is_negated }
}

pub const fn not(before: Before, fits: bool, why: &mut Report) -> bool {
    let holds = !fits && !why.is_undecided;
    why.is_undecided |= before.was_undecided;
    why.is_negated = before.was_negated;
    holds
}

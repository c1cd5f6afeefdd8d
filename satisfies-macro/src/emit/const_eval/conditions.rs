//! Conditions and guards.

pub mod clauses;
pub mod every;
pub mod overflow;
pub mod pattern;
pub mod stored_guard;

//! What expansions call. Nothing here is public interface.
//!
//! A probe asks the compiler a question about a type. Most are only ever type-checked, inside a
//! closure or a branch that never runs. Methods that choose among rules start with `__`, so that no
//! blanket trait of the user's captures the call first.
//!
//! An error prints the source of a function whose bound has failed. So where it can, an expansion
//! asks for a trait by naming that trait's own `require` or `REQUIRED`.

#[macro_use]
mod ladder;

pub mod overflow;
pub mod rules;

mod of;
mod types;
mod union;
mod value;

pub use crate::table::rows::*;
pub use of::*;
pub use types::*;
pub use union::*;
pub use value::*;

//! What expansions call. Nothing here is public interface.
//!
//! A probe asks the compiler a question about a type. Most are only ever type-checked, inside a
//! closure or a branch that never runs. Methods that choose among rules start with `__`, so that no
//! blanket trait of the user's captures the call first.

#[macro_use]
mod ladder;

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

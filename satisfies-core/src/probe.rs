//! What expansions call. Nothing here is public interface.
//!
//! A probe asks the compiler a question about a type. Most are only ever type-checked, inside a
//! closure or a branch that never runs. Methods that choose among rules start with `__`, so that no
//! blanket trait of the user's captures the call first.

#[macro_use]
mod ladder;

mod building;
mod constant;
mod convert;
mod elements;
mod exact;
mod fit;
mod message;
mod named;
mod of;
mod questions;
mod read;
mod rows;
mod search;
mod slips;
mod tables;
mod width;

pub use building::*;
pub use constant::*;
pub use convert::*;
pub use elements::*;
pub use exact::*;
pub use fit::*;
pub use message::*;
pub use named::*;
pub use of::*;
pub use questions::*;
pub use read::*;
pub use rows::*;
pub use search::*;
pub use slips::*;
pub use tables::*;
pub use width::*;

//! Finding the member of a union that a type fits.

mod questions;
mod search;

pub use questions::*;
pub use search::*;

//! Finding the member of a union that a type fits.

mod choices;
mod questions;
mod search;

pub use choices::*;
pub use questions::*;
pub use search::*;

//! The rules, each a `const fn` with the rule's own name.
//!
//! One takes a [`Report`](super::Report), what it reads of the value, and its arguments. Where it
//! cannot tell, it says so to the report, and does not hold.

mod flat;
mod keys;
mod layout;
mod lookup;
mod members;
mod negation;
mod numbers;
mod overlaps;
mod pattern;
mod room;
mod rows;
mod subjects;
mod sum;
mod text;
mod walk;

pub use flat::*;
pub use keys::*;
pub use layout::*;
pub use members::*;
pub use negation::*;
pub use numbers::*;
pub use overlaps::*;
pub use pattern::*;
pub use room::*;
pub use rows::*;
pub use subjects::*;
pub use sum::*;
pub use text::*;
pub use walk::*;

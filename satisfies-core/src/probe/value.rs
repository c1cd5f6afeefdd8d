//! Reading and comparing constants while the compiler evaluates them.

mod constant;
mod message;
mod read;

pub use constant::*;
pub use message::*;
pub use read::*;

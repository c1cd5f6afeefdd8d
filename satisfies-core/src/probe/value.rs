//! Reading and comparing constants while the compiler evaluates them.

mod constant;
mod gate;
mod message;
mod range;
mod read;

pub use constant::*;
pub use gate::*;
pub use message::*;
pub use range::*;
pub use read::*;

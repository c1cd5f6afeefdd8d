//! Reading and comparing constants while the compiler evaluates them.

mod clauses;
mod constant;
mod floats;
mod gate;
mod message;
mod near;
mod range;
mod read;
mod report;
mod requirements;
mod variants;

pub use clauses::*;
pub use constant::*;
pub use gate::*;
pub use message::*;
pub use range::*;
pub use read::*;
pub use report::*;
pub use requirements::*;
pub use variants::*;

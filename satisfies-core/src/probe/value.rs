//! Reading and comparing constants while the compiler evaluates them.

mod allowed;
mod bad_rows;
mod clauses;
mod constant;
mod floats;
mod gate;
mod lists;
mod message;
mod near;
mod range;
mod read;
mod report;
mod requirements;
mod secrets;
mod variants;

pub use allowed::*;
pub use bad_rows::*;
pub use clauses::*;
pub use constant::*;
pub use gate::*;
pub use lists::*;
pub use message::*;
pub(crate) use near::is_near;
pub use range::*;
pub use read::*;
pub use report::*;
pub use requirements::*;
pub use variants::*;

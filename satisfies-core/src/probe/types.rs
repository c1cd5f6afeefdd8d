//! Probes of a type, and the conversions of `as_!`.

mod building;
mod calls;
mod convert;
mod elements;
mod exact;
mod fit;
mod keys;
mod members;
mod named;
mod slips;
mod tables;
mod width;

pub use building::*;
pub use calls::*;
pub use convert::*;
pub use elements::*;
pub use exact::*;
pub use fit::*;
pub use keys::*;
pub use members::*;
pub use named::*;
pub use slips::*;
pub use tables::*;
pub use width::*;

//! What all the layers above share: the context, and small pieces of code that need no type.

pub mod context;
pub mod documented;
pub mod errors;
pub mod gate;
pub mod nested_calls;
pub mod pieces;
pub mod reason;
pub mod unadvised;
pub mod wording;

//! Writing types: where they stand in the call, and inside a nested item.

mod any_result;
pub mod lift;
pub mod signature;
pub mod spelling;
pub mod twins;

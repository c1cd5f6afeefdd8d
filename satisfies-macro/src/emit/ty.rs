//! Writing types: where they stand in the call, and inside a nested item.

pub mod lift;
pub mod spelling;

//! Writing types: where they stand in the call, and inside a nested item.

mod any_result;
pub mod declared;
pub mod generics;
pub mod lift;
pub mod nested_copy;
pub mod paths;
pub mod signature;
pub mod spelling;
pub mod stored;
pub mod twins;

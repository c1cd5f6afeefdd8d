//! What can be decided from the tokens alone, with no types.

pub mod constant_types;
pub mod constness;
pub mod cycles;
pub mod keys;
pub mod near;
pub mod odds;
pub mod union;
pub mod values;

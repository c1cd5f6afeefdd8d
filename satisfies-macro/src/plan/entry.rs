//! Planning for the entry points that have more to decide than an expression has.

pub mod constant;
pub mod item;

//! What the later stages read: subjects, targets, types, and the pieces of Rust in them.

mod equality;
pub mod fragment;
pub mod job;
pub mod named_type;
pub mod rule;
pub mod scope;
pub mod source;
pub mod subject;
pub mod target;
pub mod ty;
pub mod value_target;

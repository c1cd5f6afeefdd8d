//! The errors for what the macro itself can see to be wrong.

pub mod key_mismatch;
pub mod literal_mismatch;

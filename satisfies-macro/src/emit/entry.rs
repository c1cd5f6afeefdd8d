//! What surrounds the checks of each entry point.

pub mod assertion;
pub mod constant;
pub mod copy;
pub mod derive;
pub mod item;

pub mod named;
pub mod obligations;
pub mod preamble;
pub mod returned;
pub mod unused;

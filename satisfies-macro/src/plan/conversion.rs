//! What `as_!` does to a value.

use super::Step;
use crate::ids::Id;
use crate::resolve::{Length, Requirement, Type};
use crate::syntax::Key;
use std::rc::Rc;

pub enum Conversion {
    /// It stays as it is, and must pass these steps.
    Keep(Vec<Step>),
    To(Destination, ConversionKind),
    /// To an opaque `impl Bounds`.
    Hide(Requirement),
    /// Some fields are taken out and converted, for the struct that has this place in the layouts.
    Pick(usize, Vec<(Key, Rc<Conversion>)>),
    /// Each element of an array is converted.
    Each(Option<Length>, Rc<Conversion>),
    Tuple(Vec<Rc<Conversion>>),
    /// What an option holds is converted.
    Content(Rc<Conversion>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum ConversionKind {
    /// Only what `satisfies!` takes.
    Fitting,
    /// Also what Rust's `as` takes.
    Casting,
}

pub enum Destination {
    Type(Type),
    /// The type in a slot.
    Field(Id),
    /// As in `value as _`, the type that the surroundings want, in a slot of its own.
    Expected(Id),
}

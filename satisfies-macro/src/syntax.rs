//! From tokens to a tree. Nothing here knows what a name means or whether a value fits.
//!
//! Values are only split, never parsed: they reach the compiler as the user wrote them, whatever
//! syntax they use and however unfinished they are in an editor. Types and bounds are syn's trees.

mod cursor;
mod entry;
mod groups;
pub mod guess;
mod key;
pub mod reason;
pub mod rule;
mod target;
mod ty;
mod typescript_hints;
mod value;

use crate::error::{Cause, Error, Result};
use crate::tokens::SpanRange;

pub use entry::attribute::{
    ConstantParts, Elided, Field, Generics, Item, allowed_lints, around_value, crate_argument,
};
pub use entry::constant::Constant;
pub use entry::declaration::Declaration;
pub use entry::derive::{KeyEnum, Variant};
pub use entry::function::{Function, Parameter};
pub use entry::{Call, EntryPoint, Position, View, parse};
pub use key::{Key, is_keyword};
pub use rule::api::{ApiRule, Lacked, Variance};
pub use rule::automaton::Automaton;
pub use rule::description::{AppliesTo, Description, KeyKind};
pub use rule::row_key::{RowKey, branches};
pub use target::arms::Arm;

pub use target::bounds::{Bounds, is_any_result};
pub use target::keys::Selection;
pub use target::pattern::{Pattern, Range};
pub use target::{Arity, Kind, Property, Target};
pub use ty::{Known, Type, walk};
pub use value::condition::{Clause, Comparison, Condition, Operands};
pub use value::every::{Every, Items};
pub use value::literal::{Literal, Width};
pub use value::spelled_type::{OpenNumber, Spelled, is_path};
pub use value::subject::{Form, Node, Subject, Wrapper};
pub use value::{Value, arithmetic};

/// Everything that walks a tree recurses, so this is what keeps the stack safe.
pub const DEPTH_LIMIT: usize = 64;

pub fn too_deep<T>(at: impl Into<SpanRange>) -> Result<T> {
    let message = format!(
        "this is nested more than {DEPTH_LIMIT} levels deep; check the inner part by itself"
    );
    Err(Error { cause: Cause::TooDeep, ..Error::new(at, message) })
}

//! From tokens to a tree. Nothing here knows what a name means or whether a value fits.
//!
//! Values are only split, never parsed: they reach the compiler as the user wrote them, whatever
//! syntax they use and however unfinished they are in an editor. Types and bounds are syn's trees.

mod arms;
mod bare_trait;
mod bounds;
mod call;
mod constant;
mod cursor;
mod declaration;
mod expression;
mod function;
mod groups;
mod habits;
mod item;
mod key;
mod key_enum;
mod literal;
mod pattern;
mod rust_forms;
mod subject;
mod target;
mod ty;
mod value;
mod value_type;
pub mod walk;
mod wrapped_target;

pub use arms::Arm;
pub use bare_trait::is_well_known;
pub use bounds::Bounds;
pub use call::{Call, Entry, Position, View, parse};
pub use constant::Constant;
pub use declaration::Declaration;
pub use function::Function;
pub use item::{Field, Generics, Item, crate_argument};
pub use key::{Key, is_keyword};
pub use key_enum::KeyEnum;
pub use literal::Literal;
pub use pattern::{Pattern, Range};
pub use subject::{Form, Node, Subject, Wrapper};
pub use target::{Kind, Member, Target};
pub use ty::{Known, Type};
pub use value::Value;
pub use value_type::{OpenNumber, Spelled, is_path};

/// Everything that walks a tree recurses, so this is what keeps the stack safe.
pub const DEPTH_LIMIT: usize = 64;

pub fn too_deep() -> String {
    format!("this is nested more than {DEPTH_LIMIT} levels deep; check the inner part by itself")
}

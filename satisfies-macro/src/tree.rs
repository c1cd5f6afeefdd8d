//! What the parser produces: one tree for targets and one for what is checked, shared by every
//! entry point.

mod bounds;
mod call;
mod key;
mod literal;
mod subject;
mod target;
mod ty;
mod value_check;

pub use bounds::{Bounds, Requirement};
pub use call::{Call, Constant, Declaration, Function, Item, Leaf, Node};
pub use key::{Key, is_keyword};
pub use literal::Literal;
pub use subject::{Field, List, Object, Subject, Value};
pub use target::{Entry, Keys, Kind, Record, Shape, Target};
pub use ty::{Known, Type, fill_holes};
pub use value_check::{Endpoint, Matcher, Range, Test, ValueCheck};

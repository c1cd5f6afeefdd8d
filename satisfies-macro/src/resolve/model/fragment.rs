//! Fragments: the pieces of Rust inside a target, such as types, bounds and constants.
//!
//! The names in a named target must resolve where it is declared. So `target!` stores each fragment
//! there under a number, and a use refers to it by that number. Both resolve the same source, and
//! so agree on the numbers.

use super::rule::Members;
use crate::ids::Id;
use crate::resolve::{GuardInput, StoredKey, Tree, Type};
use crate::syntax::{self, Value};
use crate::tokens::{SpanRange, Tokens, print_type};
use std::fmt;
use std::rc::Rc;

/// Where a fragment is written. Two with the same origin mean the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Origin {
    /// The named target that stores it, or `None` if it is in the call itself.
    pub owner: Option<usize>,
    pub number: usize,
}

pub enum Fragment {
    Type(Type),
    /// A type that only a value spells, and that need not be complete.
    Spelled,
    Bounds(Requirement),
    Endpoint(Endpoint),
    Matcher(Matcher),
    Key(StoredKey),
    Members(Members),
    /// A path that must be the standard library's `Reverse`.
    Reversal(Value),
    /// The path in `lacks(Draft::edit)`, which must be a value.
    Witness(Value),
    Length(Value),
    /// The default of a key in a named target, and its type.
    Default(Value, Type),
    /// Another named target.
    Target {
        path: Tokens,
        tree: Tree,
    },
}

/// Bounds that are asked for together.
#[derive(Clone)]
pub struct Requirement {
    pub bounds: Rc<syntax::Bounds>,
    pub role: Role,
    pub origin: Origin,
    pub at: SpanRange,
    /// The id of the `target!` that it is in. All in one block see the same names.
    pub block: Rc<str>,
    /// The same bounds as [`Role::Lending`], if that makes a difference.
    pub lending: Option<Rc<Requirement>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Required,
    Negated,
    /// Required, where the `_` of `Fn(&str) -> _` may borrow from an argument. In this form the
    /// bounds give a closure no signature.
    Lending,
    /// The coercion hint of a type, which the user did not write.
    Hint,
}

/// A literal or a constant, alone or at one end of a range.
#[derive(Clone)]
pub struct Endpoint {
    pub value: Value,
    /// The type that it must have.
    pub ty: Option<Type>,
    /// `None` for a literal, which means the same everywhere.
    pub origin: Option<Origin>,
    /// Whether it is the argument of a rule such as `starts_with`, and so may be bytes.
    pub is_part: bool,
}

#[derive(Clone)]
pub struct Matcher {
    pub pattern: Rc<syntax::Pattern>,
    /// `None` for a guard that is written in the call, which sees the value itself.
    pub input: Option<GuardInput>,
    pub origin: Origin,
}

#[derive(Clone)]
pub enum Length {
    /// `_`
    Any,
    Count(u128),
    Expression(Value, Origin),
    /// That of `[value; length]`.
    Repeated(Value, Id),
}

impl Endpoint {
    /// For an id.
    pub fn describe(&self) -> String {
        format!("{:?} {:?}", self.origin, self.value.literal)
    }
}

impl Requirement {
    /// For a value that is no closure written in place.
    pub fn with_any_result(&self) -> Self {
        self.lending.as_deref().unwrap_or(self).clone()
    }

    /// Whether the user wrote it, and it is not made from something else that they wrote.
    pub fn is_written(&self) -> bool {
        matches!(self.role, Role::Required | Role::Negated)
    }
}

impl fmt::Display for Requirement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print_type(&self.bounds.written))
    }
}

impl Length {
    /// For an id.
    pub fn describe(&self) -> String {
        match self {
            Self::Any => "_".to_owned(),
            Self::Count(count) => count.to_string(),
            Self::Expression(_, origin) => format!("{origin:?}"),
            Self::Repeated(_, id) => format!("repeated {id}"),
        }
    }
}

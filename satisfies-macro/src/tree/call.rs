//! One parsed use of an entry point.

use super::{Endpoint, Matcher, Requirement, Subject, Target, Type, Value};
use crate::tokens::Tokens;
use proc_macro2::{Ident, Span, TokenStream};
use syn::{Attribute, Generics, Signature};

pub enum Call {
    /// `satisfies!(value, Target)`
    Keep(Subject, Target),
    /// `as_!(value, Target)`
    Convert(Subject, Target),
    /// `assert_satisfies!(value, Target)`
    Assert(Subject, Target),
    /// `satisfies! { const .. }`
    Constants(Vec<Constant>),
    /// `#[must_satisfy(Target)]` and `assert_satisfies!(type T, Target)`
    Item { item: Box<Item>, target: Target, deprecated: bool },
    /// One `type` of a `target!`
    Declare(Box<Declaration>),
    /// A whole `target!`. Each part becomes a call of its own, so that their order does not matter.
    DeclareEach { declarations: Vec<Tokens>, narrowings: Vec<Tokens> },
    /// The `Narrow satisfies Wide` of a `target!`
    Narrow(Target, Target),
}

pub struct Constant {
    pub attributes: Vec<Tokens>,
    pub visibility: Tokens,
    /// `const`, `static` or `static mut`
    pub keywords: Tokens,
    pub name: Ident,
    pub ty: Option<Tokens>,
    pub subject: Subject,
    pub target: Target,
}

pub enum Item {
    Type {
        generics: Generics,
        ty: Type,
        fields: Option<Target>,
    },
    /// A function itself, as a value.
    Function(Function),
    /// What a function returns.
    Returned(Function),
    /// A constant, or a static that cannot change. `copy` declares the same constant again.
    Constant {
        name: Value,
        copy: Option<TokenStream>,
    },
}

pub struct Function {
    pub attributes: Vec<Attribute>,
    pub is_public: bool,
    pub signature: Signature,
    pub body: TokenStream,
    /// Whether `self` or `Self` shows that it is in an `impl`.
    pub is_associated: bool,
}

pub struct Declaration {
    pub attributes: Vec<Tokens>,
    pub visibility: Tokens,
    pub name: Ident,
    pub source: Tokens,
    /// The types, and then the other parts, whose names must resolve here.
    pub nodes: Vec<Node>,
    pub leaves: Vec<Leaf>,
}

/// A type in a named target.
pub struct Node {
    pub ty: Tokens,
    pub may_be_trait: bool,
}

pub enum Leaf {
    TypeWithHoles(Node),
    Bounds(Requirement),
    Endpoint(Endpoint, Option<Type>),
    Matcher(Matcher, Type),
    Length(Tokens),
}

impl Leaf {
    /// The name under which a constant or a function hangs.
    pub fn item_name(number: usize, span: Span) -> Ident {
        Ident::new(&format!("leaf_{number}"), span)
    }
}

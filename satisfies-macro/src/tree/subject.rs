//! What is checked: a literal that the macro can see into, or any other value.

use super::{Key, Literal, Target};
use crate::tokens::{Extent, Token, Tokens, contents, is_doc, list, print_expression, visible};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote_spanned};
use std::fmt;

#[derive(Clone)]
pub enum Subject {
    Value(Value),
    Object(Object),
    Array(List),
    /// `[element; length]`, with one element in the list.
    Repeat(List, Tokens),
    Tuple(List),
}

/// An expression, kept as the tokens that the user wrote.
#[derive(Clone)]
pub struct Value {
    pub tokens: Tokens,
    pub at: Extent,
    pub literal: Option<Literal>,
    /// Inside a constant with no type written: the type that this value is given.
    pub declared_type: Option<TokenStream>,
}

#[derive(Clone)]
pub struct List {
    pub elements: Vec<Subject>,
    /// The literal as one expression, unless an object literal inside makes it invalid Rust.
    pub whole: Option<Value>,
    pub span: Span,
}

#[derive(Clone)]
pub struct Object {
    /// The contents of each `#[..]`.
    pub attributes: Vec<Tokens>,
    pub fields: Vec<Field>,
    /// `..base`
    pub base: Option<Value>,
    pub span: Span,
}

#[derive(Clone)]
pub struct Field {
    pub attributes: Vec<Tokens>,
    pub key: Key,
    pub subject: Subject,
    /// `key: value satisfies Target`
    pub own_check: Option<Target>,
}

impl Value {
    pub fn new(tokens: Tokens) -> Self {
        let (at, literal) = (tokens.as_slice().into(), Literal::read(&tokens));
        Self { tokens, at, literal, declared_type: None }
    }

    /// An expression that the macro made, to be blamed on the user's tokens `at`.
    pub fn generated(expression: TokenStream, at: Extent) -> Self {
        Self { tokens: list(expression), at, literal: None, declared_type: None }
    }

    /// The tokens without the parentheses around them.
    pub fn bare_tokens(&self) -> Tokens {
        let mut tokens = visible(&self.tokens);
        while let [only] = &tokens[..] {
            let Some(group) = only.group(Delimiter::Parenthesis) else { break };
            tokens = visible(&contents(group));
        }
        tokens
    }

    /// `&(value)`, with parentheses that no lint takes for the user's.
    pub fn reference(&self) -> TokenStream {
        quote_spanned!(self.at.ours().start=> &(#self))
    }

    pub fn is_closure(&self) -> bool {
        let is_prefix = |token: &&TokenTree| token.is_one_of(&["async", "move", "static"]);
        self.literal.is_none()
            && self.bare_tokens().iter().find(|token| !is_prefix(token)).is_some_and(|t| t.is('|'))
    }
}

impl ToTokens for Value {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append_all(self.tokens.iter().cloned());
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print_expression(&self.tokens))
    }
}

impl Object {
    pub fn keys(&self) -> Vec<&Key> {
        self.fields.iter().map(|field| &field.key).collect()
    }
}

impl Subject {
    pub fn at(&self) -> Extent {
        match self {
            Self::Value(value) => value.at,
            Self::Object(object) => object.span.into(),
            Self::Array(list) | Self::Repeat(list, _) | Self::Tuple(list) => list.span.into(),
        }
    }

    /// The subject as one Rust expression. `None` if it is or holds an object literal.
    pub fn as_value(&self) -> Option<&Value> {
        match self {
            Self::Value(value) => Some(value),
            Self::Object(_) => None,
            Self::Array(list) | Self::Repeat(list, _) | Self::Tuple(list) => list.whole.as_ref(),
        }
    }

    /// Hands attributes down to nested literals that have none: a derive needs its fields' too.
    pub fn inherit(&mut self, attributes: &[Tokens]) {
        match self {
            _ if attributes.is_empty() => {}
            Self::Object(object) if object.attributes.is_empty() => {
                object.attributes = attributes.iter().filter(|it| !is_doc(it)).cloned().collect();
                object.fields.iter_mut().for_each(|field| field.subject.inherit(attributes));
            }
            Self::Array(list) | Self::Repeat(list, _) | Self::Tuple(list) => {
                list.elements.iter_mut().for_each(|element| element.inherit(attributes));
            }
            Self::Object(_) | Self::Value(_) => {}
        }
    }

    /// What to call it in an error.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Value(_) => "this value",
            Self::Object(_) => "this object literal",
            Self::Array(_) | Self::Repeat(..) => "this array",
            Self::Tuple(_) => "this tuple",
        }
    }
}

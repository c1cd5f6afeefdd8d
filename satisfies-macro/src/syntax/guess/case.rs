//! The conventions for naming things in Rust, which most code follows.

use crate::tokens::Token;
use proc_macro2::TokenTree;

#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    /// `port`: a variable, a function, a field or a module.
    Lower,
    /// `Config`: a type, a trait or a variant.
    Camel,
    /// `LIMIT` or `T`: a constant, a static or a generic parameter.
    Capitals,
    /// `_unused`, or a name in a script that has no case.
    Caseless,
}

impl Case {
    pub fn of_name(name: &str) -> Self {
        if name.starts_with(char::is_lowercase) {
            Self::Lower
        } else if !name.starts_with(char::is_uppercase) {
            Self::Caseless
        } else if name.contains(char::is_lowercase) {
            Self::Camel
        } else {
            Self::Capitals
        }
    }

    /// `None` for what is no name.
    pub fn of(token: &TokenTree) -> Option<Self> {
        token.word().map(|name| Self::of_name(&name))
    }

    pub fn is_capitalized(self) -> bool {
        matches!(self, Self::Camel | Self::Capitals)
    }
}

pub fn is_capitalized(token: &TokenTree) -> bool {
    Case::of(token).is_some_and(Case::is_capitalized)
}

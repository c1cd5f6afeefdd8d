//! A Rust type, and the little that its spelling gives away.

use super::Requirement;
use crate::tokens::{Extent, Token, Tokens, any_token, list, print_type, replace_word};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, format_ident, quote};
use std::fmt;

#[derive(Clone)]
pub struct Type {
    /// What to emit. Inside a named target, this is a way to reach the type where it is declared.
    pub tokens: Tokens,
    pub written: Tokens,
    pub at: Extent,
    pub known: Known,
    /// Bounds that whatever coerces to this type meets: `Fn(u8)` for `fn(u8)`.
    pub lookalike: Option<Requirement>,
}

/// Read from the name alone, which a user could shadow. So it may pick a member of a union or
/// refuse a value, but never stands in for the compiler's check.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Known {
    Integer(&'static str),
    Float(&'static str),
    Bool,
    Char,
    /// `&str`
    Str,
    String,
    /// Any other reference or raw pointer.
    Pointer,
    Function,
    /// `Vec`, `Option`, a tuple and the like: surely a type, and no struct with public fields.
    Container,
    /// Any other path. It may be a trait.
    Name,
    /// A macro call, a `dyn` type or a qualified path.
    Other,
}

impl Known {
    pub fn from_name(name: &str) -> Self {
        const INTEGERS: &[&str] = &[
            "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize",
        ];
        match name {
            "f32" => Self::Float("f32"),
            "f64" => Self::Float("f64"),
            "bool" => Self::Bool,
            "char" => Self::Char,
            "String" => Self::String,
            "Vec" | "Option" | "Result" | "Box" => Self::Container,
            _ => INTEGERS.iter().copied().find(|it| *it == name).map_or(Self::Name, Self::Integer),
        }
    }

    /// Whether its constants are literals.
    pub fn is_primitive(self) -> bool {
        matches!(self, Self::Integer(_) | Self::Float(_) | Self::Bool | Self::Char | Self::Str)
    }

    /// A primitive type, by a path that nothing shadows.
    pub fn spelled(self) -> Option<TokenStream> {
        let name = match self {
            Self::Str => return Some(quote!(&'static ::core::primitive::str)),
            Self::Integer(name) | Self::Float(name) => format_ident!("{}", name),
            Self::Bool => format_ident!("bool"),
            Self::Char => format_ident!("char"),
            _ => return None,
        };
        Some(quote!(::core::primitive::#name))
    }

    pub fn may_be_struct(self) -> bool {
        matches!(self, Self::Name | Self::Other)
    }
}

impl Type {
    /// A type that the macro put together.
    pub fn compound(tokens: Tokens, written: &[TokenTree], at: Extent) -> Self {
        Self { tokens, written: written.to_vec(), at, known: Known::Container, lookalike: None }
    }

    /// A type that is emitted as it is, and is surely no trait.
    pub fn verbatim(tokens: TokenStream, at: Extent) -> Self {
        let tokens = list(tokens);
        Self { known: Known::Other, ..Self::compound(tokens.clone(), &tokens, at) }
    }

    /// Whether it leaves a part to inference.
    pub fn has_holes(&self) -> bool {
        any_token(&self.tokens, is_hole)
    }
}

fn is_hole(tokens: &[TokenTree], index: usize) -> bool {
    let is_lifetime = index > 0 && tokens[index - 1].is('\'');
    let is_argument_name = tokens.get(index + 1).is_some_and(|next| next.is(':'));
    tokens[index].is_word("_") && !is_lifetime && !is_argument_name
}

/// `tokens` with some type in place of every `_`.
pub fn fill_holes(tokens: &[TokenTree]) -> Tokens {
    replace_word(tokens, "_", &|level, index| match index {
        _ if !is_hole(level, index) => level[index].to_token_stream(),
        1.. if level[index - 1].is(';') => quote!(0),
        _ => quote!(::core::primitive::u8),
    })
}

impl ToTokens for Type {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append_all(self.tokens.iter().cloned());
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print_type(&self.written))
    }
}

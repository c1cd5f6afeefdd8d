//! Guessing which names are generics, which a macro cannot look up.

use crate::tokens::{
    Token, Tokens, any_token, ends_with_dot, ends_with_pair, list, split_outside_angles,
};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

/// Which names may be generics of an enclosing item.
#[derive(Clone, Default)]
pub struct Scope {
    /// `Self`, lifetimes and one-letter names, where the macro cannot see the item that it is in.
    pub unseen: bool,
    /// The type parameters of an item that it can see.
    pub types: Vec<String>,
    /// The const parameters of that item.
    pub constants: Vec<String>,
    /// All the parameters of that item with their bounds, if they can be repeated elsewhere.
    pub declarations: Vec<Tokens>,
    pub where_clause: TokenStream,
}

impl Scope {
    pub fn unseen() -> Self {
        Self { unseen: true, ..Self::default() }
    }

    /// Inside a check that has these generics and no others.
    pub fn of(generics: &syn::Generics) -> Self {
        let is_length = |it: &syn::ConstParam| it.ty.to_token_stream().to_string() == "usize";
        if !generics.const_params().all(is_length) {
            return Self::names_of(generics);
        }
        // This leaves out the defaults.
        let parameters = list(generics.split_for_impl().0.to_token_stream());
        let inside = parameters.get(1..parameters.len().saturating_sub(1)).unwrap_or_default();
        let declarations =
            split_outside_angles(inside, ',').into_iter().filter(|it| !it.is_empty());
        Self {
            declarations: declarations.map(<[_]>::to_vec).collect(),
            where_clause: generics.where_clause.to_token_stream(),
            ..Self::names_of(generics)
        }
    }

    /// Inside a function, whose bounds may mention the generics of an `impl` around it.
    pub fn of_function(generics: &syn::Generics) -> Self {
        Self { unseen: true, ..Self::names_of(generics) }
    }

    fn names_of(generics: &syn::Generics) -> Self {
        Self {
            types: generics.type_params().map(|it| it.ident.to_string()).collect(),
            constants: generics.const_params().map(|it| it.ident.to_string()).collect(),
            ..Self::default()
        }
    }

    pub fn has(&self, name: &str) -> bool {
        let is_one_letter = name.len() == 1 && name.starts_with(char::is_uppercase);
        self.unseen && (is_one_letter || name == "Self")
            || self.types.iter().chain(&self.constants).any(|it| it == name)
    }

    /// Whether `tokens` may mention a generic, and so cannot be moved as they are.
    pub fn reaches(&self, tokens: &[TokenTree]) -> bool {
        any_token(tokens, |level, index| {
            let before = &level[..index];
            let is_member = ends_with_pair(before, ':', ':') || ends_with_dot(before);
            !is_member && level[index].word().is_some_and(|word| self.has(&word))
        })
    }
}

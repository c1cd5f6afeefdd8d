//! Guessing which names are generics, which a macro cannot look up.

use crate::tokens::{Token, any_token, ends_with_pair};
use proc_macro2::TokenTree;

/// Which names may be generics of an enclosing item.
#[derive(Clone, Default)]
pub struct Scope {
    /// `Self`, lifetimes and one-letter names, where the macro cannot see the item that it is in.
    pub unseen: bool,
    /// The type parameters of an item that it can see.
    pub types: Vec<String>,
    /// The const parameters of that item.
    pub constants: Vec<String>,
}

impl Scope {
    pub fn unseen() -> Self {
        Self { unseen: true, ..Self::default() }
    }

    pub fn of(generics: &syn::Generics) -> Self {
        Self {
            unseen: false,
            types: generics.type_params().map(|it| it.ident.to_string()).collect(),
            constants: generics.const_params().map(|it| it.ident.to_string()).collect(),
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
            let is_member = ends_with_pair(before, ':', ':')
                || before.last().is_some_and(|it| it.is('.')) && !ends_with_pair(before, '.', '.');
            !is_member && level[index].word().is_some_and(|word| self.has(&word))
        })
    }
}

//! Guessing which names are generics, which a macro cannot look up.

use crate::syntax::Generics;
use crate::tokens::{Token, any_token, ends_with_dot, ends_with_pair};
use proc_macro2::TokenTree;
use syn::GenericParam;

/// Which names may be generics of an enclosing item.
#[derive(Clone, Default)]
pub struct Scope {
    /// Whether there is an item that the macro cannot see. Then `Self` and one-letter names may be.
    pub has_unseen: bool,
    /// The generics of an item that it can see.
    pub generics: Generics,
}

impl Scope {
    pub fn unseen() -> Self {
        Self { has_unseen: true, ..Self::default() }
    }

    pub fn parameter(&self, name: &str) -> Option<&GenericParam> {
        self.generics.parameters.iter().find(|it| Generics::name(it)[0].is_word(name))
    }

    pub fn has(&self, name: &str) -> bool {
        let is_one_letter = name.len() == 1 && name.starts_with(char::is_uppercase);
        self.has_unseen && (is_one_letter || name == "Self") || self.parameter(name).is_some()
    }

    /// Whether `tokens` may mention a generic, and so cannot be moved into an item as they are.
    pub fn reaches(&self, tokens: &[TokenTree]) -> bool {
        any_token(tokens, &mut |level, index| {
            let before = &level[..index];
            level[index].word().is_some_and(|word| self.has(&word))
                && !(ends_with_pair(before, ':', ':') || ends_with_dot(before))
        })
    }
}

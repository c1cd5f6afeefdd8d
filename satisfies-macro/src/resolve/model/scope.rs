//! Guessing which names are generics, which a macro cannot look up.

use crate::resolve::{Length, Type, TypeForm};
use crate::syntax::{Constant, Generics, guess};
use crate::tokens::{Token, any_token, ends_with_dot, ends_with_pair, mentions};
use proc_macro2::TokenTree;
use syn::GenericParam;

/// Which names may be generics of an enclosing item.
#[derive(Clone, Default)]
pub struct Scope {
    /// Whether there is an item that the macro cannot see. Then `Self` and one-letter names may be.
    pub has_unseen: bool,
    /// The generics of an item that it can see.
    pub generics: Generics,
    /// For a constant: whether it mentions `Self` or a lifetime, and so is surely in an `impl`.
    pub needs_impl: bool,
    /// For a constant: whether it has a one-letter name or a `const { .. }`, which may be generic.
    pub needs_parameter: bool,
}

impl Scope {
    pub fn unseen() -> Self {
        Self { has_unseen: true, ..Self::default() }
    }

    /// Only a `const` with its type written can be in an `impl`.
    pub fn of_constant(constant: &Constant) -> Self {
        let Some(ty) = constant.ty.as_ref().filter(|_| !constant.is_static()) else {
            return Self::default();
        };
        let mut scope = Self::unseen();
        scope.needs_impl = any_token(&ty.written, &mut |level, index| {
            level[index].is('\'')
                && !level[index + 1..].first().is_some_and(|it| it.is_one_of(&["static", "_"]))
        }) && !mentions(&ty.written, &["for"]);
        any_token(&constant.body, &mut |level, index| {
            match level[index].word().as_deref() {
                Some("Self") => scope.needs_impl = true,
                Some("const") => {
                    scope.needs_parameter |=
                        matches!(level.get(index + 1), Some(TokenTree::Group(_)))
                }
                Some(word) => {
                    scope.needs_parameter |= guess::is_parameter(word) && !is_member(level, index)
                }
                None => {}
            }
            false
        });
        scope
    }

    /// Whether a constant mentions what only the `impl` around it can see.
    pub fn is_needed(&self) -> bool {
        self.needs_impl || self.needs_parameter
    }

    pub fn parameter(&self, name: &str) -> Option<&GenericParam> {
        self.generics.parameters.iter().find(|it| Generics::name(it)[0].is_word(name))
    }

    pub fn has(&self, name: &str) -> bool {
        self.has_unseen && (guess::is_parameter(name) || name == "Self")
            || self.parameter(name).is_some()
    }

    pub fn reaches_type(&self, ty: &Type) -> bool {
        match &*ty.form {
            TypeForm::Written { syntax, origin, .. } => {
                origin.owner.is_none() && self.reaches(&syntax.written)
            }
            TypeForm::Array(_, Length::Expression(length, _) | Length::Repeated(length, _))
                if self.reaches(&length.tokens) =>
            {
                true
            }
            form => form.parts().iter().any(|it| self.reaches_type(it)),
        }
    }

    /// Whether `tokens` may mention a generic, and so cannot be moved into an item as they are.
    pub fn reaches(&self, tokens: &[TokenTree]) -> bool {
        any_token(tokens, &mut |level, index| {
            level[index].word().is_some_and(|word| self.has(&word)) && !is_member(level, index)
        })
    }
}

/// Whether the name at `index` follows `::` or `.`.
fn is_member(level: &[TokenTree], index: usize) -> bool {
    ends_with_pair(&level[..index], ':', ':') || ends_with_dot(&level[..index])
}

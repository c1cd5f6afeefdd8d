//! Guessing which names are generics, which a macro cannot look up.

use crate::resolve::{Length, Type, TypeForm};
use crate::syntax::{Constant, Generics, guess};
use crate::tokens::{Token, any_token, is_member, mentions};
use proc_macro2::TokenTree;
use syn::GenericParam;

/// Which names may be generics of an enclosing item.
#[derive(Clone, Default)]
pub struct Scope {
    /// Whether there is an item that the macro cannot see. Then `Self` and one-letter names may be.
    pub has_unseen: bool,
    /// The generics of an item that it can see.
    pub generics: Generics,
    /// For a constant: whether it mentions what only the `impl` around it can see.
    pub is_needed: bool,
    /// The name of a constant, which is no parameter in its own target: `..T.len()`.
    pub own_name: Option<String>,
    /// For a constant: whether its type has a lifetime of that `impl`.
    pub has_outer_lifetime: bool,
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
        let has_outer_lifetime = has_outer_lifetime(&ty.written);
        let is_needed = has_outer_lifetime || guess::may_need_generics(constant);
        // In `const N: usize = N`, the second is a parameter after all.
        let own_name = Some(constant.name.to_string()).filter(|name| {
            guess::is_parameter(name) && !mentions(constant.type_and_value(), &[name])
        });
        Self { is_needed, own_name, has_outer_lifetime, ..Self::unseen() }
    }

    pub fn parameter(&self, name: &str) -> Option<&GenericParam> {
        self.generics.parameters.iter().find(|it| Generics::name(it)[0].is_word(name))
    }

    pub fn has(&self, name: &str) -> bool {
        let is_unseen =
            name == "Self" || guess::is_parameter(name) && self.own_name.as_deref() != Some(name);
        self.has_unseen && is_unseen || self.parameter(name).is_some()
    }

    pub fn reaches_type(&self, ty: &Type) -> bool {
        match &*ty.form {
            TypeForm::Written { syntax, origin, .. } => {
                origin.owner.is_none()
                    && (self.reaches(&syntax.written)
                        || self.has_outer_lifetime && has_outer_lifetime(&syntax.written))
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
        let mut is_generic = |level: &[TokenTree], index: usize| {
            level[index].word().is_some_and(|word| self.has(&word)) && !is_member(level, index)
        };
        any_token(tokens, &mut is_generic)
    }
}

/// Whether a type has a lifetime such as `'a`, which only an item around it can declare.
fn has_outer_lifetime(ty: &[TokenTree]) -> bool {
    let is_named = &mut |level: &[TokenTree], index: usize| {
        level[index].is('\'')
            && !level.get(index + 1).is_some_and(|it| it.is_one_of(&["static", "_"]))
    };
    any_token(ty, is_named) && !mentions(ty, &["for"])
}

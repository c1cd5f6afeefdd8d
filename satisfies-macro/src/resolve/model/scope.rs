//! Guessing which names are generics, which a macro cannot look up.

use crate::resolve::{Length, Type, TypeForm};
use crate::syntax;
use crate::syntax::{Constant, Generics, guess};
use crate::tokens::{
    Token, any_token, contents, is_called, is_const_block, is_lone_colon, is_member, mentions,
    without_items,
};
use proc_macro2::{Delimiter, TokenTree};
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
    /// The name of that constant, unless its value has a parameter of that name.
    pub own_name: Option<String>,
    /// The names that it builds structs with, as in `R { id: 1 }`, which no parameter can do.
    pub structs: Vec<String>,
    /// Whether its type and value surely have no `Self`, no one-letter name and no generic arguments.
    pub is_plain_constant: bool,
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
        // In `const N: usize = N`, the second is a parameter after all.
        let name = constant.name.to_string();
        if guess::is_free_of_generics(constant.type_and_value(), &name) {
            let mut scope =
                Self { own_name: Some(name), is_plain_constant: true, ..Self::unseen() };
            let target = without_items(constant.target());
            scope.needs_impl = mentions(&target, &["Self"]) || has_outer_lifetime(&ty.written);
            scope.needs_parameter = scope.names_parameter(&target);
            return scope;
        }
        let own_name = (!mentions(constant.type_and_value(), &[&name])).then_some(name);
        let mut scope = Self { own_name, structs: built_structs(constant, ty), ..Self::unseen() };
        let body = without_items(&constant.body);
        scope.needs_impl = mentions(&body, &["Self"]) || has_outer_lifetime(&ty.written);
        scope.needs_parameter = scope.names_parameter(&body);
        scope
    }

    /// Whether `tokens` have a one-letter name or a `const { .. }`, which may be generic.
    pub fn names_parameter(&self, tokens: &[TokenTree]) -> bool {
        any_token(tokens, &mut |level, index| {
            let is_parameter = |name: String| name != "Self" && self.has(&name);
            is_const_block(&level[index..])
                || level[index].word().is_some_and(is_parameter) && !is_member(level, index)
        })
    }

    /// Whether a constant mentions what only the `impl` around it can see.
    pub fn is_needed(&self) -> bool {
        self.needs_impl || self.needs_parameter
    }

    pub fn parameter(&self, name: &str) -> Option<&GenericParam> {
        self.generics.parameters.iter().find(|it| Generics::name(it)[0].is_word(name))
    }

    pub fn has(&self, name: &str) -> bool {
        let is_item = || self.own_name.iter().chain(&self.structs).any(|it| it == name);
        let is_unseen = name == "Self" || guess::is_parameter(name) && !is_item();
        self.has_unseen && is_unseen || self.parameter(name).is_some()
    }

    pub fn reaches_type(&self, ty: &Type) -> bool {
        match &*ty.form {
            TypeForm::Written { syntax, origin, .. } => {
                origin.owner.is_none()
                    && (self.reaches(&syntax.written)
                        || self.needs_impl && has_outer_lifetime(&syntax.written))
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
        any_token(tokens, &mut is_generic) && any_token(&without_items(tokens), &mut is_generic)
    }
}

/// The one-letter names that a constant builds structs with.
fn built_structs(constant: &Constant, ty: &syntax::Type) -> Vec<String> {
    let mut names = Vec::new();
    if let ([name], true) = (&ty.written[..], constant.is_object) {
        names.extend(name.word());
    }
    any_token(constant.type_and_value(), &mut |level, index| {
        let Some(name) = level[index].word().filter(|it| guess::is_parameter(it)) else {
            return false;
        };
        let fields = level.get(index + 1).and_then(|it| it.group(Delimiter::Brace)).map(contents);
        let has_fields = fields
            .is_some_and(|it| it.len() > 1 && it[0].word().is_some() && is_lone_colon(&it, 1));
        if (has_fields || is_called(level, index))
            && !is_member(level, index)
            && !names.contains(&name)
        {
            names.push(name);
        }
        false
    });
    names
}

/// Whether a type has a lifetime such as `'a`, which only an item around it can declare.
fn has_outer_lifetime(ty: &[TokenTree]) -> bool {
    let is_named = &mut |level: &[TokenTree], index: usize| {
        level[index].is('\'')
            && !level.get(index + 1).is_some_and(|it| it.is_one_of(&["static", "_"]))
    };
    any_token(ty, is_named) && !mentions(ty, &["for"])
}

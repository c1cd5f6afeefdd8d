//! Moving a type or bounds into a nested item, which cannot see the generics around it.
//!
//! Each outer name, `_` and elided lifetime becomes a parameter of the nested item. A *key* ties
//! the two sides together: a tuple type that lists the parameters inside the item, and what they
//! stand for outside it.

mod lifter;
mod position;
mod scope;

pub use scope::Scope;

use crate::tokens::{Token, Tokens, list};
use lifter::{Elided, Lifter};
use position::bound_lifetimes;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::Lifetime;

#[derive(Default)]
pub struct Lifted {
    /// The tokens, in terms of the parameters.
    pub tokens: TokenStream,
    /// Lifetimes first, and each followed by a comma.
    pub parameters: TokenStream,
    pub where_clause: TokenStream,
    /// The key's elements, each followed by a comma.
    pub key_inside: TokenStream,
    pub key_outside: TokenStream,
}

/// Lifts `tokens`, with the parameters that the user `declared` for them.
pub fn lift(tokens: &[TokenTree], declared: &[Tokens], scope: &Scope) -> Lifted {
    if declared.is_empty() && !scope.declarations.is_empty() && scope.reaches(tokens) {
        let bound = bound_lifetimes(tokens);
        let is_rebound =
            |it: &Tokens| it[0].is('\'') && bound.iter().any(|name| it[1].is_word(name));
        let mut declarations = scope.declarations.clone();
        declarations.retain(|declaration| !is_rebound(declaration));
        let scope = Scope { declarations: Vec::new(), ..scope.clone() };
        let lifted = lift(tokens, &declarations, &scope);
        return Lifted { where_clause: scope.where_clause.clone(), ..lifted };
    }
    let mut lifter = Lifter::new(tokens, scope, Elided::Distinct);
    lifter.declare_all(declared);
    // After a colon, a leading `T` is read as a trait.
    let rewritten = lifter.rewrite(&list(quote!(: #(#tokens)*)), false);
    lifter.finish(&rewritten[1..])
}

/// In an item a bare trait is `dyn Trait + 'static`, which would refuse a borrowed value. Behind a
/// reference, it takes the reference's lifetime.
pub fn pointer_to(ty: &[TokenTree], may_be_trait: bool) -> Tokens {
    list(if may_be_trait { quote!(&(#(#ty)*)) } else { quote!(*const (#(#ty)*)) })
}

/// Lifts a pointer to a type that mentions no generics. All its elided lifetimes become one, so
/// that `&[&str]` needs no bound between them.
pub fn lift_pointer_to(ty: &[TokenTree], may_be_trait: bool) -> Lifted {
    let scope = Scope::default();
    let mut lifter = Lifter::new(ty, &scope, Elided::Shared);
    let rewritten = lifter.rewrite(&pointer_to(ty, may_be_trait), false);
    lifter.finish(&rewritten)
}

/// `tokens` with `lifetime` wherever one is elided.
pub fn name_elided_lifetimes(tokens: &[TokenTree], lifetime: &str) -> Tokens {
    let lifetime = Lifetime::new(lifetime, Span::call_site());
    Lifter::new(tokens, &Scope::default(), Elided::Named(lifetime)).rewrite(tokens, false)
}

//! Keeping a `where` clause from settling a parameter that is left open.
//!
//! Under `where Vec<T>: Clone`, rustc takes an unknown `Vec<_>` that must be `Clone` for `Vec<T>`.
//! With a twin of `T` that has the same clause it has two to choose from, and takes neither.

use crate::lists::CollectVec;
use crate::syntax::Generics;
use crate::tokens::{
    Token, Tokens, closes_angle, is_lone_colon, is_member, replace_word, stream, to_vec,
    without_comma,
};
use proc_macro2::TokenTree;
use quote::{ToTokens, format_ident, quote};
use syn::GenericParam;

/// `generics`, and a twin of each type and const parameter.
pub fn with_twins(generics: &Generics) -> Generics {
    let mut doubled = generics.clone();
    if generics.predicates.is_empty() {
        return doubled;
    }
    let originals: Vec<&GenericParam> = generics.types_and_constants().collect_vec();
    let names = originals.iter().map(|it| Generics::name(it)[0].to_string()).collect_vec();
    let declarations = renamed(to_vec(quote!(<#(#originals),*>)), &names);
    let twins = Generics::parse(&declarations, &[]).unwrap_or_default().parameters;
    let predicates = without_comma(&generics.predicates);
    let of_twins = renamed(predicates.to_vec(), &names);
    // A twin gets no implied bound, such as the `T: 'a` of an argument `&'a T`.
    let types = twins.iter().filter(|it| matches!(it, GenericParam::Type(_)));
    let types = types.map(|it| stream(&Generics::name(it)));
    doubled.predicates = to_vec(quote!(#(#types: 'static,)* #(#predicates)*, #(#of_twins)*));
    doubled.parameters.extend(twins);
    doubled
}

fn renamed(mut tokens: Tokens, names: &[String]) -> Tokens {
    for name in names {
        tokens = replace_word(&tokens, name, &|level, index| {
            if is_parameter(level, index) {
                format_ident!("Other{}", name.trim_start_matches("r#")).to_token_stream()
            } else {
                level[index].to_token_stream()
            }
        });
    }
    tokens
}

/// The name is no parameter in `I::Item`, `'Item`, `Iterator<Item = u8>` and `Iterator<Item: Copy>`.
fn is_parameter(level: &[TokenTree], index: usize) -> bool {
    let before = &level[..index];
    let has_next = index + 1 < level.len();
    let is_bounded = has_next && is_lone_colon(level, index + 1);
    let is_assigned = has_next && level[index + 1].is_any_of("=<");
    // A list of parameters starts with the `<` that opens it, and no trait's name comes before that.
    let opened = before.iter().skip(1).filter(|it| it.is('<')).count();
    let closed = (0..index).filter(|at| closes_angle(level, *at)).count();
    let is_argument = opened > closed && !before.last().is_some_and(|it| it.is_word("const"));
    let is_lifetime = before.last().is_some_and(|it| it.is('\''));
    !(is_member(level, index) || is_lifetime || is_assigned || is_bounded && is_argument)
}

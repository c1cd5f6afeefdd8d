//! `Fn(&str) -> _` as core's `FnOf<(&str,)>`, which says nothing of the result.

use crate::syntax::is_any_result;
use crate::syntax::walk::{Component, Size, Walk};
use crate::tokens::generated_span;
use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::punctuated::Punctuated;
use syn::token::Comma;
use syn::{
    AngleBracketedGenericArguments, GenericArgument, GenericParam, Lifetime, LifetimeParam,
    ParenthesizedGenericArguments, Path, PathArguments, PathSegment, ReturnType, TraitBound,
    parse_quote,
};

const FAMILY: &[&str] = &["AsyncFn", "AsyncFnMut", "AsyncFnOnce", "Fn", "FnMut", "FnOnce"];

/// For a bound that is required: each lifetime that an argument leaves out is every lifetime.
pub fn for_every_lifetime(private: &TokenStream, bound: &mut TraitBound) {
    let Some(signature) = signature(bound).filter(|it| is_any_result(&it.output)) else { return };
    let mut named = Vec::new();
    let mut visit = |part: Component<'_>| match part {
        Component::Lifetime(lifetime) if lifetime.ident == "_" => {
            *lifetime = Lifetime::new(&format!("'__argument{}", named.len()), Span::call_site());
            named.push(GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
        }
        _ => {}
    };
    for input in &mut signature.inputs {
        Walk::new(&mut visit).ty(&mut input.ty, Size::Needed);
    }
    bound.lifetimes.get_or_insert_with(Default::default).lifetimes.extend(named);
    without_result(private, bound);
}

/// For a negated bound, where no arrow means `-> _`. `name` gets each lifetime that is left out, to
/// make it some lifetime. If it stayed every lifetime, `!Fn(&str)` would hold of `fn post<T>(_: T)`.
pub fn for_some_lifetime(
    private: &TokenStream,
    bound: &mut TraitBound,
    name: &mut dyn FnMut(&mut Lifetime),
) {
    let Some(signature) = signature(bound) else { return };
    let mut visit = |part: Component<'_>| match part {
        Component::Lifetime(lifetime) if lifetime.ident == "_" => name(lifetime),
        _ => {}
    };
    for input in &mut signature.inputs {
        Walk::new(&mut visit).ty(&mut input.ty, Size::Needed);
    }
    if let ReturnType::Default = signature.output {
        signature.output = parse_quote!(-> _);
    }
    match &mut signature.output {
        output if is_any_result(output) => without_result(private, bound),
        ReturnType::Type(_, output) => Walk::new(&mut visit).ty(output, Size::Needed),
        ReturnType::Default => {}
    }
}

fn signature(bound: &mut TraitBound) -> Option<&mut ParenthesizedGenericArguments> {
    match &mut bound.path.segments.last_mut()?.arguments {
        PathArguments::Parenthesized(signature) => Some(signature),
        _ => None,
    }
}

/// An `Fn` trait that is imported under another name stays as it is.
fn without_result(private: &TokenStream, bound: &mut TraitBound) {
    let Some(last) = bound.path.segments.last() else { return };
    let PathArguments::Parenthesized(signature) = &last.arguments else { return };
    let Ok(mut path) = syn::parse2::<Path>(private.clone()) else { return };
    if !FAMILY.iter().any(|it| last.ident == it) {
        return;
    }
    let name = format_ident!("{}Of", last.ident, span = generated_span(last.ident.span()));
    let mut elements: Punctuated<syn::Type, Comma> =
        signature.inputs.iter().map(|it| it.ty.clone()).collect();
    if !elements.is_empty() {
        elements.push_punct(Comma::default());
    }
    let tuple =
        syn::TypeTuple { attrs: Vec::new(), paren_token: Default::default(), elems: elements };
    let mut arguments: AngleBracketedGenericArguments = parse_quote!(<>);
    arguments.args.push(GenericArgument::Type(syn::Type::Tuple(tuple)));
    path.segments
        .push(PathSegment { ident: name, arguments: PathArguments::AngleBracketed(arguments) });
    bound.path = path;
}

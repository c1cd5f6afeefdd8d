//! Reaching what a named target stores: its types, its constants and the type that owns its bounds.
//!
//! [`named`](super) writes the other side.

use crate::emit::base::context::Context;
use crate::emit::base::errors::compile_errors;
use crate::emit::base::pieces::respanned;
use crate::emit::ty::lift;
use crate::emit::ty::spelling::Needed;
use crate::resolve::{Job, Origin, Tree};
use crate::syntax::{self, Known};
use crate::tokens::{Tokens, generated_span};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Lifetime;

/// A type that a named target stores, with `lifetime` wherever one is left out.
pub fn ty(
    cx: &Context<'_>,
    ty: &syntax::Type,
    origin: Origin,
    lifetime: &str,
    needed: Needed,
    span: Span,
) -> TokenStream {
    let place = origin.owner.unwrap_or_default();
    let named = &cx.owners[place];
    // Each use of a named target's alias costs the compiler a walk over its whole tree of types.
    let is_in_large_tree = named.origin.owner.is_some() || named.tree.weight > 1;
    if needed == Needed::Later
        && is_in_large_tree
        && !ty.has_holes
        && !matches!(cx.call.job, Job::Declaration(..))
    {
        return aliased_type(cx, ty, origin, span);
    }
    if !ty.has_holes {
        return node(cx, origin, lifetime, None, span);
    }
    let holes = lift::lift_stored_type(cx, ty).tie_outside;
    from_clause(cx, &owner(cx, place), origin, lifetime, Some(holes), span)
}

/// A type that `owner` states in a `where` clause.
fn from_clause(
    cx: &Context<'_>,
    owner: &TokenStream,
    origin: Origin,
    lifetime: &str,
    holes: Option<TokenStream>,
    span: Span,
) -> TokenStream {
    let private = cx.private_at(span);
    let number = Literal::usize_unsuffixed(origin.number);
    let lifetime = Lifetime::new(lifetime, span);
    quote_spanned! {span=>
        #private::Here<<#owner as #private::StoresType<#lifetime, #number, (#holes)>>::Node>
    }
}

/// The name under which a named target stores a constant or a function.
pub fn item_name(number: usize, span: Span) -> Ident {
    Ident::new(&format!("fragment_{number}"), span)
}

/// The path of a fragment that is stored so, or `None` if it is in the call itself.
pub fn item(cx: &Context<'_>, origin: Origin) -> Option<TokenStream> {
    let place = cx.note_use(origin)?;
    let owner = owner(cx, place);
    let span = generated_span(cx.owners[place].at.start);
    let name = item_name(origin.number, span);
    Some(quote_spanned!(span=> <#owner>::#name))
}

/// The name of the function that gives the sum of no rows, beside the stored `key`.
pub fn zero_name(key: &Ident) -> Ident {
    format_ident!("zero_of_{}", key)
}

/// A call of that function, or `None` if the key is in the call itself.
pub fn zero(cx: &Context<'_>, key: Origin) -> Option<TokenStream> {
    let owner = owner(cx, key.owner?);
    let name = zero_name(&item_name(key.number, Span::call_site()));
    Some(quote!(<#owner>::#name()))
}

/// The type on which a named target stores its fragments.
pub fn owner(cx: &Context<'_>, place: usize) -> TokenStream {
    owner_below(cx, place, owner)
}

/// `above` spells the owner of the name that mentions this one.
fn owner_below(
    cx: &Context<'_>,
    place: usize,
    above: fn(&Context<'_>, usize) -> TokenStream,
) -> TokenStream {
    let named = &cx.owners[place];
    let Some(above) = named.origin.owner.map(|it| above(cx, it)) else {
        return respanned(owner_by_path(cx, &named.path, named.tree), named.at.start);
    };
    let span = generated_span(named.at.start);
    let private = cx.private_at(span);
    let number = Literal::usize_unsuffixed(named.origin.number);
    quote_spanned!(span=> <#above as #private::Mentions<#number>>::Owner)
}

/// With `()` in place of the tree, which is the default of the alias's last parameter.
pub fn owner_by_path(cx: &Context<'_>, path: &Tokens, tree: Tree) -> TokenStream {
    let private = &cx.private;
    let alias = alias(cx, path, tree, "'static", &quote!((), ()));
    quote!(#private::Here<#alias>)
}

pub fn alias(
    cx: &Context<'_>,
    path: &Tokens,
    tree: Tree,
    lifetime: &str,
    arguments: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let lifetime = Lifetime::new(lifetime, Span::call_site());
    let lifetime = tree.has_lifetime.then(|| quote!(#lifetime,));
    quote!(#(#path)*<#lifetime #private::WithBang, #arguments>)
}

/// A type in a large tree, by one of the [`aliases`]. There may be hundreds of uses of each.
fn aliased_type(cx: &Context<'_>, ty: &syntax::Type, origin: Origin, span: Span) -> TokenStream {
    let mut known = cx.aliased_types.borrow_mut();
    if !known.contains(&origin) {
        known.push(origin);
    }
    // The compiler works out a type with `'static` once, and one with `'_` at each use.
    let is_plain = ty.known.is_scalar() && ty.known != Known::Str;
    let lifetime = Lifetime::new(if is_plain { "'static" } else { "'_" }, span);
    let alias = type_alias(cx, origin, span);
    quote_spanned!(span=> #alias<#lifetime>)
}

fn type_alias(cx: &Context<'_>, origin: Origin, span: Span) -> Ident {
    cx.unique_name(&format!("__Type{}_{}", origin.owner.unwrap_or_default(), origin.number), span)
}

/// The owner of `Inner!` is reached through those of all the names around it. A local type stands
/// for that long path.
fn held_owner(cx: &Context<'_>, place: usize) -> TokenStream {
    cx.held_owners[place].set(true);
    let private = &cx.private;
    let holder = holder(cx, place);
    quote!(<#holder as #private::Mentions<0>>::Owner)
}

fn holder(cx: &Context<'_>, place: usize) -> Ident {
    cx.unique_name(&format!("__Holder{place}"), Span::call_site())
}

/// The items that the types spelled so far need.
pub fn aliases(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    let mut aliases = TokenStream::new();
    for &origin in cx.aliased_types.borrow().iter() {
        let alias = type_alias(cx, origin, Span::call_site());
        let owner = held_owner(cx, origin.owner.unwrap_or_default());
        let ty = from_clause(cx, &owner, origin, "'__any", None, Span::call_site());
        aliases.extend(quote!(type #alias<'__any> = #ty;));
    }
    // Backwards, since each asks for the one above it.
    for place in (0..cx.owners.len()).rev().filter(|it| cx.held_owners[*it].get()) {
        let holder = holder(cx, place);
        let owner = owner_below(cx, place, held_owner);
        aliases.extend(quote! {
            enum #holder {}
            impl #private::Mentions<0> for #holder { type Owner = #owner; }
        });
    }
    aliases
}

/// The node of a named target's tree that holds a fragment. The tree is laid out as a binary heap.
pub fn node(
    cx: &Context<'_>,
    origin: Origin,
    lifetime: &str,
    local: Option<&Ident>,
    span: Span,
) -> TokenStream {
    let private = cx.private_at(span);
    let named = &cx.owners[origin.owner.unwrap_or_default()];
    let root = match named.origin.owner {
        Some(above) if named.tree.is_cut_off() => {
            from_clause(cx, &owner(cx, above), named.origin, lifetime, None, Span::call_site())
        }
        Some(_) => node(cx, named.origin, lifetime, local, Span::call_site()),
        None => {
            respanned(alias(cx, &named.path, named.tree, lifetime, &quote!(#local)), named.at.start)
        }
    };
    let mut subtree = quote!(#private::Left<#root, #local>);
    let place = origin.number + 1;
    for bit in (0..place.ilog2()).rev() {
        let side = if place >> bit & 1 == 0 { quote!(Left) } else { quote!(Right) };
        subtree = quote!(#private::#side<#subtree, #local>);
    }
    quote_spanned!(span=> #private::Here<#subtree, #local>)
}

/// After a mistake, a type with the `compile_error!` inside it. The compiler says no more about a
/// value of that type, so `config.port` adds no second error.
pub fn type_of_mistake(cx: &Context<'_>) -> Option<TokenStream> {
    let private = &cx.private;
    let errors = compile_errors(cx);
    if !errors.is_empty() {
        return Some(quote!(#private::Sound<(), { #(#errors)* }>));
    }
    let owner = owner(cx, cx.owners.iter().position(|it| it.has_mistake)?);
    Some(quote!(<#owner as #private::Mentions<0>>::Owner))
}

//! Reaching what a named target stores: its types, its constants and the type that owns its bounds.
//!
//! [`named`](super) writes the other side.

use crate::emit::context::{Context, respanned};
use crate::emit::ty::lift;
use crate::resolve::{Origin, Site};
use crate::syntax::{self, Known};
use crate::tokens::{generated_span, mentions, stream};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lifetime;

/// A type that a named target stores, with `lifetime` wherever one is left out.
pub fn ty(
    cx: &Context<'_>,
    ty: &syntax::Type,
    origin: Origin,
    lifetime: &str,
    span: Span,
) -> TokenStream {
    let place = origin.owner.unwrap_or_default();
    if ty.has_holes {
        let (owner, private) = (owner(cx, place), cx.private_at(span));
        let number = Literal::usize_unsuffixed(origin.number);
        let holes = lift::lift_stored_type(cx, ty).tie_outside;
        let lifetime = Lifetime::new(lifetime, span);
        quote_spanned! {span=>
            #private::Here<<#owner as #private::StoresType<#lifetime, #number, (#holes)>>::Node>
        }
    } else if is_aliased(cx, place, lifetime) && ty.known.is_scalar() {
        scalar(cx, ty, origin, span)
    } else {
        node(cx, origin, lifetime, None, span)
    }
}

/// The name under which a named target stores a constant or a function.
pub fn item_name(number: usize, span: Span) -> Ident {
    Ident::new(&format!("fragment_{number}"), span)
}

/// The path of a fragment that is stored so, or `None` if it is in the call itself.
pub fn item(cx: &Context<'_>, origin: Origin) -> Option<TokenStream> {
    let place = cx.note_use(origin)?;
    let (owner, span) = (owner(cx, place), generated_span(cx.owners[place].at.start));
    let name = item_name(origin.number, span);
    Some(quote_spanned!(span=> <#owner>::#name))
}

/// The type on which a named target stores its bounds and constants.
pub fn owner(cx: &Context<'_>, place: usize) -> TokenStream {
    let private = cx.private_at(cx.owners[place].at.start);
    let tree = tree(cx, place, "'static", None);
    quote_spanned!(generated_span(cx.owners[place].at.start)=> #private::Here<#tree>)
}

/// The tree of a named target.
fn tree(cx: &Context<'_>, place: usize, lifetime: &str, local: Option<&Ident>) -> TokenStream {
    let (private, owner) = (&cx.private, &cx.owners[place]);
    if is_aliased(cx, place, lifetime) {
        return aliased_tree(cx, place, lifetime);
    }
    if owner.origin.owner.is_some() {
        return node(cx, owner.origin, lifetime, local, Span::call_site());
    }
    let lifetime = owner
        .has_lifetime
        .then(|| Lifetime::new(lifetime, Span::call_site()))
        .map(|it| quote!(#it,));
    let path = stream(&owner.path);
    respanned(quote!(#path<#lifetime #private::WithBang, #local>), owner.at.start)
}

/// The tree of a name inside a name, by an alias that [`aliases`] then declares.
fn aliased_tree(cx: &Context<'_>, place: usize, lifetime: &str) -> TokenStream {
    cx.aliased[place].set(true);
    let (alias, lifetime) = (tree_alias(cx, place), Lifetime::new(lifetime, Span::call_site()));
    quote!(#alias<#lifetime>)
}

/// A name inside a name has the path of all those above it, so in a body it gets an alias.
fn is_aliased(cx: &Context<'_>, place: usize, lifetime: &str) -> bool {
    cx.owners[place].origin.owner.is_some()
        && lifetime == "'_"
        && !matches!(cx.call.site, Site::Declaration(..))
}

/// A number, a string or the like in a name inside a name. There may be hundreds of each.
fn scalar(cx: &Context<'_>, ty: &syntax::Type, origin: Origin, span: Span) -> TokenStream {
    let (mut known, alias) = (cx.scalars.borrow_mut(), type_alias(cx, origin, span));
    if !known.contains(&origin) {
        known.push(origin);
    }
    match ty.known == Known::Str && !mentions(&ty.written, &["static"]) {
        true => quote_spanned!(span=> &<#alias as ::core::ops::Deref>::Target),
        false => quote!(#alias),
    }
}

fn type_alias(cx: &Context<'_>, origin: Origin, span: Span) -> Ident {
    cx.unique_name(&format!("__Type{}_{}", origin.owner.unwrap_or_default(), origin.number), span)
}

fn tree_alias(cx: &Context<'_>, place: usize) -> Ident {
    cx.unique_name(&format!("__Tree{place}"), Span::call_site())
}

/// The node of a named target's tree that holds a fragment.
pub fn node(
    cx: &Context<'_>,
    origin: Origin,
    lifetime: &str,
    local: Option<&Ident>,
    span: Span,
) -> TokenStream {
    let tree = tree(cx, origin.owner.unwrap_or_default(), lifetime, local);
    node_of(cx, tree, origin.number, local, span)
}

/// The tree is laid out as a binary heap, with the owner first.
fn node_of(
    cx: &Context<'_>,
    mut subtree: TokenStream,
    number: usize,
    local: Option<&Ident>,
    span: Span,
) -> TokenStream {
    let (private, place) = (cx.private_at(span), number + 2);
    for bit in (0..place.ilog2()).rev() {
        let side = if place >> bit & 1 == 0 { quote!(Left) } else { quote!(Right) };
        subtree = quote!(#private::#side<#subtree, #local>);
    }
    quote_spanned!(span=> #private::Here<#subtree, #local>)
}

/// The aliases that the types spelled so far need.
pub fn aliases(cx: &Context<'_>) -> TokenStream {
    let (private, mut aliases) = (&cx.private, TokenStream::new());
    let short_node = |origin: Origin, lifetime: &str| {
        let place = origin.owner.unwrap_or_default();
        let tree = match cx.owners[place].origin.owner {
            Some(_) => aliased_tree(cx, place, lifetime),
            None => tree(cx, place, lifetime, None),
        };
        node_of(cx, tree, origin.number, None, Span::call_site())
    };
    // The compiler follows an alias at each use, and an associated type with no lifetime only once.
    for &origin in cx.scalars.borrow().iter() {
        let alias = type_alias(cx, origin, Span::call_site());
        let holder = cx.unique_name(&cx.fresh_name("__Holder").to_string(), Span::call_site());
        let ty = short_node(origin, "'static");
        aliases.extend(quote! {
            enum #holder {}
            impl #private::Holds<0> for #holder { type Part = #ty; }
            type #alias = <#holder as #private::Holds<0>>::Part;
        });
    }
    // Backwards, since an alias may ask for that of the name above it.
    for (place, owner) in cx.owners.iter().enumerate().rev() {
        if cx.aliased[place].get() {
            let (alias, tree) = (tree_alias(cx, place), short_node(owner.origin, "'__tree"));
            aliases.extend(quote!(type #alias<'__tree> = #tree;));
        }
    }
    aliases
}

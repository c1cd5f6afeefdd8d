//! `target!`: an alias for the target's types, a type that stores its other fragments, and a
//! macro that answers with the source. The alias and the macro share a name, so one `use` imports
//! both.

pub mod queries;
pub mod stored;

use super::const_eval::{pattern, stored_guard};
use super::context::{Context, attributes};
use super::probe::{bounds, unused};
use super::structs;
use super::ty::lift::{Lifted, lift_bounds, lift_stored_type};
use super::ty::spelling;
use crate::environment::crate_identity;
use crate::resolve::{Answers, Fragment, Role, Type};
use crate::syntax::{Declaration, Known};
use crate::tokens::{
    SpanRange, Token, any_token, generated_name, generated_span, hash, print_type, stream, to_vec,
};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn split(cx: &Context<'_>, declarations: &[Declaration]) -> TokenStream {
    let (block, mut all) = (block_id(cx, declarations), TokenStream::new());
    for Declaration { attributes: written, visibility, name, source, wide } in declarations {
        let (attributes, source) = (attributes(written), stream(source));
        let declaration = quote!(#block #attributes #(#visibility)* type #name = #source);
        all.extend(cx.request("declare", &declaration));
        if let Some(wide) = wide {
            all.extend(cx.request("narrow", &quote!(#declaration satisfies #(#wide)*)));
        }
    }
    all
}

/// Exported macros share their crate's root, and ids meet across crates, so this differs between
/// two blocks even if they are spelled alike.
fn block_id(cx: &Context<'_>, declarations: &[Declaration]) -> String {
    let mut text = format!("{} {}", cx.number, crate_identity());
    for Declaration { name, source, .. } in declarations {
        text += &format!("{name} {:?} {}", name.span(), stream(source));
    }
    format!("{:x}", hash(&text))
}

pub fn declare(
    cx: &Context<'_>,
    block: &str,
    declaration: &Declaration,
    answers: &Answers,
) -> TokenStream {
    let Declaration { visibility, name, source, .. } = declaration;
    let (private, span) = (&cx.private, generated_span(name.span()));
    let owner = format_ident!("__{}Target", name, span = span);
    let with_bang = format_ident!("__{}WithBang", name, span = span);
    let macro_name = format_ident!("__{}_{}", name, block, span = span);
    // An exported macro inside a function is a lint, so only a `pub` target has one.
    let export =
        matches!(&visibility[..], [only] if only.is_word("pub")).then(|| quote!(#[macro_export]));

    // After a mistake the name is still declared, so that its uses add no errors to that one.
    let fragments = if cx.errors.is_empty() { cx.fragments } else { &[] };
    let (mut stored, mut nodes) = (spelling::imports(cx), vec![quote!(*const #owner)]);
    for (number, fragment) in fragments.iter().enumerate() {
        stored.extend(store(cx, &owner, number, fragment));
        nodes.push(node(cx, fragment));
    }
    if !cx.defaults.is_empty() {
        let (checks, structs) = (unused::defaults(cx), structs::definitions(cx));
        stored.extend(quote!(const _: () = { #structs #checks };));
    }
    // The alias takes a lifetime only if it must: used without its `!`, it would also get the error
    // "missing lifetime specifier".
    let (tree, has_lifetime) = (tree(&nodes, 1), fragments.iter().any(has_lifetime));
    let lifetime = has_lifetime.then(|| quote!('__lifetime,));
    let table = match cx.errors {
        [] => queries::table(block, declaration, has_lifetime, answers),
        _ => quote!(#block #name false [] {}),
    };
    let answering = queries::answering_macro(&macro_name, name, &table);
    let definition = format!("\n\nThe named target `{}`.", print_type(source));
    let forgotten = format!("`{name}` is a named target, and not a type");
    let fix = format!("where a target is wanted, add a `!`, as in `{name}!`");
    let elsewhere = "in a signature or a field, no target can stand: \
                     name a struct, or a constant from `satisfies!`";
    let attributes = attributes(&declaration.attributes);
    let visibility = stream(visibility);
    let name = generated_name(name);
    quote! {
        #[doc(hidden)]
        pub enum #owner {}
        #stored

        #[doc(hidden)]
        #[diagnostic::on_unimplemented(message = #forgotten, label = #fix, note = #elsewhere)]
        pub trait #with_bang<Local> { type Tree<T>; }
        #[diagnostic::do_not_recommend]
        impl<Local> #with_bang<Local> for #private::WithBang { type Tree<T> = T; }
        #[doc(hidden)]
        #visibility type #name<#lifetime __Bang = (), __Local = ()> =
            <__Bang as #with_bang<__Local>>::Tree<#tree>;

        #[doc(hidden)]
        #export
        #answering
        #attributes
        #[doc = #definition]
        #[doc(inline)]
        #visibility use #macro_name as #name;
    }
}

fn store(cx: &Context<'_>, owner: &Ident, number: usize, fragment: &Fragment) -> TokenStream {
    let (private, name) = (&cx.private, stored::item_name(number, Span::call_site()));
    let (number, mut implementation) = (Literal::usize_unsuffixed(number), TokenStream::new());
    let item = match fragment {
        Fragment::Type(ty) if ty.has_holes => return store_with_holes(cx, owner, &number, ty),
        // An alias is not checked until it is used.
        Fragment::Type(ty) => {
            let (SpanRange { start, end }, ty) = (ty.at.generated(), spelling::ty(cx, ty));
            let ty = quote_spanned!(end=> (#ty));
            return quote_spanned!(start=> const _: fn() = || { let _: *const #ty; };);
        }
        Fragment::Target { .. } | Fragment::Spelled => return TokenStream::new(),
        Fragment::Bounds(requirement) => {
            let lifted = lift_bounds(cx, requirement);
            let number = bounds::number_in_tie(cx, requirement);
            implementation = bounds::admits(cx, &quote!(#owner), &number, requirement, &lifted);
            if requirement.role != Role::Required {
                return implementation;
            }
            bounds::bounded_function(cx, &name, requirement, &lifted, bounds::Signature::Hides)
        }
        Fragment::Endpoint(endpoint) => {
            let constant = pattern::endpoint(cx, endpoint);
            quote!(const #name: #private::Constant<'static> = #constant;)
        }
        Fragment::Matcher(matcher) => stored_guard::function(cx, &name, matcher),
        Fragment::Default(value, ty) => {
            let ty = spelling::with_hidden_lifetimes(cx, &spelling::in_item(cx, ty));
            let value = stream(&value.tokens);
            quote!(const #name: #ty = #value;)
        }
        Fragment::Length(length) => {
            let length = stream(&length.tokens);
            quote!(const #name: ::core::primitive::usize = #length;)
        }
    };
    quote!(impl #owner { #[doc(hidden)] pub #item } #implementation)
}

fn has_lifetime(fragment: &Fragment) -> bool {
    match fragment {
        Fragment::Target { has_lifetime, .. } => *has_lifetime,
        // A path such as `App` may hide a lifetime too.
        Fragment::Type(ty) if !ty.has_holes && ty.known != Known::String => {
            ty.syntax().is_some_and(|it| {
                any_token(&it.written, &mut |level, index| {
                    level[index].is_any_of("&'") || level[index].is_capitalized()
                })
            })
        }
        _ => false,
    }
}

fn node(cx: &Context<'_>, fragment: &Fragment) -> TokenStream {
    match fragment {
        Fragment::Type(ty) if !ty.has_holes => {
            let ty = spelling::with_lifetime(cx, ty, "'__lifetime");
            if has_lifetime(fragment) {
                quote!(fn(&'__lifetime ()) -> &'__lifetime (#ty))
            } else {
                quote!(*const (#ty))
            }
        }
        Fragment::Target { path, has_lifetime } => {
            let (private, lifetime) = (&cx.private, has_lifetime.then(|| quote!('__lifetime,)));
            quote!(*const #(#path)*<#lifetime #private::WithBang, __Local>)
        }
        _ => quote!(*const ()),
    }
}

/// The subtree at a place of a binary heap, counted from 1.
fn tree(nodes: &[TokenStream], place: usize) -> TokenStream {
    let Some(node) = nodes.get(place - 1) else { return quote!(()) };
    let (left, right) = (tree(nodes, 2 * place), tree(nodes, 2 * place + 1));
    quote!((#node, #left, #right))
}

/// Stores a type such as `Vec<_>`. It is stated in a `where` clause, since a private type after
/// `type Node =` would be an error for a public `owner`.
fn store_with_holes(cx: &Context<'_>, owner: &Ident, number: &Literal, ty: &Type) -> TokenStream {
    let Some(Lifted { tokens, parameters, tie_inside, .. }) =
        ty.syntax().map(|it| lift_stored_type(cx, it))
    else {
        return TokenStream::new();
    };
    let (private, mut tokens) = (&cx.private, to_vec(tokens));
    if ty.may_be_trait() {
        spelling::in_edition_2018(&mut tokens);
    }
    quote! {
        impl<'__lifetime, #parameters __Function>
            #private::StoresType<'__lifetime, #number, (#tie_inside)> for #owner
        where
            for<'__unchecked> (fn(&'__lifetime ()) -> &'__lifetime (#(#tokens)*)):
                #private::Identity<Is = __Function>,
        {
            type Node = (__Function, (), ());
        }
    }
}

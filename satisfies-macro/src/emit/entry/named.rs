//! `target!`: an alias for the target's types, a type that stores its other fragments, and a
//! macro that answers with the source. The alias and the macro share a name, so one `use` imports
//! both. The fragments are resolved where they are declared, and mean the same at every use.

use crate::emit::base::context::Context;
use crate::emit::base::documented;
use crate::emit::base::pieces::{attributes, respanned};
use crate::emit::const_eval::conditions::stored_guard;
use crate::emit::const_eval::ranges;
use crate::emit::const_eval::rules::{keys, members};
use crate::emit::entry::unused;
use crate::emit::probe::{absence, bounds};
use crate::emit::ty::lift::{Lifted, lift_bounds, lift_stored_type};
use crate::emit::ty::{spelling, stored};
use crate::emit::{queries, structs};
use crate::environment::crate_identity;
use crate::resolve::{Fragment, Role, Tree, Type};
use crate::syntax::{Declaration, allowed_lints};
use crate::tokens::{
    Token, Tokens, generated_name, generated_span, hash, stream, to_vec, with_attributes,
};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn split(cx: &Context<'_>, declarations: &[Declaration]) -> TokenStream {
    let block = block_id(cx, declarations);
    let mut all = TokenStream::new();
    for Declaration { attributes: written, visibility, name, source, wide } in declarations {
        let attributes = attributes(written);
        let source = stream(source);
        let declaration = quote!(#block #attributes #(#visibility)* type #name = #source);
        all.extend(cx.request("declare", &declaration));
        if let Some(wide) = wide {
            all.extend(cx.request("narrow", &quote!(#declaration satisfies #(#wide)*)));
        }
    }
    all
}

/// Exported macros share their crate's root, and ids meet across crates, so this differs between
/// two blocks even if they are spelled alike. It has no span in it, which an edit above would change.
fn block_id(cx: &Context<'_>, declarations: &[Declaration]) -> String {
    let mut text = format!("{} {}", cx.number, crate_identity());
    for Declaration { name, source, .. } in declarations {
        text += &format!("{name} {}", stream(source));
    }
    format!("{:x}", hash(&text))
}

pub fn declare(cx: &Context<'_>, block: &str, declaration: &Declaration) -> TokenStream {
    let Declaration { visibility, name, source, .. } = declaration;
    let private = &cx.private;
    let span = generated_span(name.span());
    let owner = format_ident!("__{}Target", name, span = span);
    let with_bang = format_ident!("__{}WithBang", name, span = span);
    let same_copy = format_ident!("__{}SameCopy", name, span = span);
    let macro_name = format_ident!("__{}_{}", name, block, span = span);
    // An exported macro inside a function is a lint, so only a `pub` target has one.
    let export =
        matches!(&visibility[..], [only] if only.is_word("pub")).then(|| quote!(#[macro_export]));

    // After a mistake the name is still declared, so that its uses add no errors to that one.
    let fragments = if cx.errors.is_empty() { cx.fragments } else { &[] };
    let mut stored = spelling::imports(cx);
    let mut nodes = Vec::new();
    for (number, fragment) in fragments.iter().enumerate() {
        stored.extend(store(cx, &owner, number, fragment));
        nodes.push(node(cx, fragment));
    }
    if let Some(ty) = stored::type_of_mistake(cx).filter(|_| !cx.errors.is_empty()) {
        stored.extend(quote!(impl #private::Mentions<0> for #owner { type Owner = #ty; }));
    }
    if !cx.defaults.is_empty() {
        let checks = unused::defaults(cx);
        let structs = structs::definitions(cx);
        stored.extend(quote!(const _: () = { #structs #checks };));
    }
    let root = tree(&nodes, 1);
    let measure = Tree::of(fragments);
    let lifetime = measure.has_lifetime.then(|| quote!('__lifetime,));
    let whole = Tree::of(cx.fragments);
    let table = if cx.errors.is_empty() && !whole.is_too_long() {
        queries::table(block, declaration, measure, cx.answers)
    } else {
        queries::table_of_broken(block, name, whole.links)
    };
    let answering = queries::answering_macro(&macro_name, name, &table);

    let forgotten = format!("`{name}` is a named target, and not a type");
    let fix =
        format!("in a check, add a `!`, as in `{name}!`; in a signature or a field, name a type");
    let elsewhere = "a target is no Rust type, but the name of a constant from `satisfies!` is one";
    let copy_check = same_copy_trait(cx, name, &same_copy);
    let attributes = documented::named_target(&declaration.attributes, source);
    let visibility = stream(visibility);
    let name = generated_name(name);
    let allowed = allowed_lints(&declaration.attributes);
    let stored = with_attributes(stored, &allowed);
    quote! {
        #[doc(hidden)]
        pub enum #owner {}
        #stored
        #copy_check
        #[doc(hidden)]
        #[diagnostic::on_unimplemented(message = #forgotten, label = #fix, note = #elsewhere)]
        pub trait #with_bang<Local> { type Tree<T>; }
        #[diagnostic::do_not_recommend]
        impl<Local> #with_bang<Local> for #private::WithBang { type Tree<T> = (*const #owner, T, ()); }
        #[doc(hidden)]
        #(#allowed)*
        #visibility type #name<#lifetime __Bang = (), __Local = (), __Tree = #root> =
            <<__Bang as #same_copy<__Local>>::Bang as #with_bang<__Local>>::Tree<__Tree>;

        #[doc(hidden)]
        #export
        #answering
        #attributes
        #[doc(inline)]
        #visibility use #macro_name as #name;
    }
}

/// A trait that only the `WithBang` of this copy of the crate has, and the `()` of a name with no `!`.
/// In core, it would make the alias ambiguous in the head of an `impl`.
fn same_copy_trait(cx: &Context<'_>, target: &Ident, name: &Ident) -> TokenStream {
    let private = &cx.private;
    let message = format!("`{target}!` is from another copy of the crate `satisfies`");
    let label = "a target and its checks need the same copy";
    let note = "`cargo tree --duplicates` shows both; make them one version from one source";
    quote! {
        #[doc(hidden)]
        #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
        pub trait #name<Local> { type Bang; }
        #[diagnostic::do_not_recommend]
        impl<Local> #name<Local> for #private::WithBang { type Bang = Self; }
        #[diagnostic::do_not_recommend]
        impl<Local> #name<Local> for () { type Bang = Self; }
    }
}

fn store(cx: &Context<'_>, owner: &Ident, number: usize, fragment: &Fragment) -> TokenStream {
    let private = &cx.private;
    let name = stored::item_name(number, Span::call_site());
    let number = Literal::usize_unsuffixed(number);
    let mut implementation = TokenStream::new();
    let item = match fragment {
        Fragment::Type(ty) => return store_type(cx, owner, &number, ty),
        Fragment::Target { path, tree } => return store_mention(cx, owner, &number, path, *tree),
        Fragment::Spelled => return TokenStream::new(),
        Fragment::Witness(path) => {
            let witness = absence::witness(cx, path);
            return quote!(const _: () = { #witness };);
        }
        Fragment::Reversal(path) => return keys::reversal(path),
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
            let constant = ranges::endpoint(cx, endpoint);
            quote!(const #name: #private::Constant<'static> = #constant;)
        }
        Fragment::Matcher(matcher) => stored_guard::function(cx, &name, matcher),
        Fragment::Key(key) => keys::function(cx, &name, key),
        Fragment::Members(list) => {
            let table = members::table(cx, list);
            quote!(const #name: #private::rules::Members<'static> = #table;)
        }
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

fn node(cx: &Context<'_>, fragment: &Fragment) -> TokenStream {
    match fragment {
        Fragment::Type(ty) if !ty.has_holes => {
            let ty = spelling::with_lifetime(cx, ty, "'__lifetime");
            if fragment.may_have_lifetime() {
                quote!(fn(&'__lifetime ()) -> &'__lifetime (#ty))
            } else {
                quote!(*const (#ty))
            }
        }
        Fragment::Target { path, tree } if !tree.is_cut_off() => {
            let mention = stored::alias(cx, path, *tree, "'__lifetime", &quote!(__Local));
            quote!(*const #mention)
        }
        _ => quote!(*const ()),
    }
}

/// The subtree at a place of a binary heap, counted from 1. Its leaves are the parameter `__Local`:
/// with no parameter in it, rustc would check the tree as the alias's default too, and report a
/// misspelt type twice.
fn tree(nodes: &[TokenStream], place: usize) -> TokenStream {
    let Some(node) = nodes.get(place - 1) else { return quote!(__Local) };
    let left = tree(nodes, 2 * place);
    let right = tree(nodes, 2 * place + 1);
    quote!((#node, #left, #right))
}

fn store_mention(
    cx: &Context<'_>,
    owner: &Ident,
    number: &Literal,
    path: &Tokens,
    tree: Tree,
) -> TokenStream {
    let private = &cx.private;
    let other = stored::owner_by_path(cx, path, tree);
    let cut_off = tree.is_cut_off().then(|| {
        let tokens = stored::alias(cx, path, tree, "'__lifetime", &quote!(()));
        let lifted = Lifted { tokens, ..Lifted::default() };
        store_in_clause(cx, owner, number, &lifted, Span::call_site())
    });
    quote!(impl #private::Mentions<#number> for #owner { type Owner = #other; } #cut_off)
}

fn store_type(cx: &Context<'_>, owner: &Ident, number: &Literal, ty: &Type) -> TokenStream {
    let mut lifted = match ty.syntax() {
        Some(syntax) if ty.has_holes => lift_stored_type(cx, syntax),
        _ => Lifted { tokens: spelling::with_lifetime(cx, ty, "'__lifetime"), ..Lifted::default() },
    };
    if ty.may_be_trait() && ty.has_holes {
        let mut tokens = to_vec(lifted.tokens);
        spelling::in_edition_2018(&mut tokens);
        lifted.tokens = stream(&tokens);
    }
    store_in_clause(cx, owner, number, &lifted, ty.at.start)
}

/// The type is stated in a `where` clause, since a private one after `type Node =` would be an
/// error for a public `owner`. That also checks it, which an alias does not.
fn store_in_clause(
    cx: &Context<'_>,
    owner: &Ident,
    number: &Literal,
    ty: &Lifted,
    span: Span,
) -> TokenStream {
    let private = &cx.private;
    let Lifted { tokens, parameters, tie_inside, .. } = ty;
    // rustc reports a misspelt type at the `impl` too. With the same span for both, the error is
    // shown once.
    let at_type = |code: TokenStream| respanned(code, span);
    let head = at_type(quote! {
        impl<'__lifetime, #parameters __Function>
            #private::StoresType<'__lifetime, #number, (#tie_inside)> for #owner
    });
    let bound = at_type(quote!(#private::Identity<Is = __Function>));
    quote_spanned! {generated_span(span)=>
        #head where for<'__unchecked> (fn(&'__lifetime ()) -> &'__lifetime (#tokens)): #bound {
            type Node = (__Function, (), ());
        }
    }
}

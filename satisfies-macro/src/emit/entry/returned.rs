//! `#[must_satisfy(-> Target)]`: a second function beside the first, with the same parameters.
//!
//! An attribute cannot tell whether it is in an `impl`, and a function is the one item with
//! generics that is allowed both there and outside.

use super::item::{body, implementation, turbofish, where_clause};
use crate::emit::const_eval::walk;
use crate::emit::context::{Context, attributes};
use crate::emit::probe::{self, Probed, bounds, obligations};
use crate::emit::ty::lift::{Lifted, lift_bounds};
use crate::emit::ty::spelling;
use crate::mapping::Mapping;
use crate::plan::{Budget, Callee, Obligation};
use crate::resolve::{Fragment, Role};
use crate::syntax::{Function, Generics};
use crate::tokens::{Token, Tokens, any_token, generated_span, is_attribute, mentions, stream};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

pub fn returned(
    cx: &Context<'_>,
    function: &Function,
    callee: Callee,
    all: &[Obligation],
    budget: Option<&Budget>,
) -> TokenStream {
    let Function { name, generics, output, is_associated, .. } = function;
    let mut beside = TokenStream::new();
    let measured = budget.map(|it| measured(cx, function, it, &mut beside));
    let of = if callee == Callee::None { Probed::DeclaredType } else { Probed::Value };
    let checks = body(cx, &|setup| obligations::statements(cx, all, of, setup));
    let private = &cx.private;
    let uses = keep_in_use(cx, function);
    let (inputs, arguments) = forwarded(function);
    // In a trait's `impl` rustc refuses a second function by name, which is the one chance to explain.
    let hint = if *is_associated && !function.is_public {
        "_or_in_trait_impls_use_assert_satisfies"
    } else {
        ""
    };
    let sibling = cx.unique_name(&format!("must_satisfy{hint}"), generated_span(name.span()));
    let parameters = &generics.parameters;
    let where_clause = where_clause(generics);
    let head = quote!(#[doc(hidden)] fn #sibling<#(#parameters),*>(#inputs));
    if callee == Callee::None {
        // Returning the slot ties its lifetimes to the parameters, as elision does.
        let declared = if output.is_empty() { quote!(()) } else { stream(output) };
        return quote!(#beside #head -> #private::Slot<#declared> #where_clause {
            let __it = #private::slot();
            if false { return __it; }
            #measured
            #checks
            #uses
            __it
        });
    }
    let copy = (callee == Callee::Copy).then(|| copy_of(function));
    let owner = (callee == Callee::Associated).then(|| quote!(Self::));
    // An argument cannot follow a `cfg`, so then all are left to inference.
    let has_cfg = parameters.iter().any(|it| !Generics::attributes(it).is_empty());
    let turbofish = (!has_cfg).then(|| turbofish(generics));
    // An attribute below ours may make an `async fn` a plain one.
    let is_future = function.is_async().then(|| {
        let outcome = quote!(__it.future().__outcome());
        probe::require(cx, &quote!(StillAsync), &quote!(), &outcome, name.span().into())
    });
    let sibling = quote!(#beside #head #where_clause {
        let __returned = { #copy #measured #owner #name #turbofish(#arguments) };
        let __it = #private::slot_of(&__returned);
        #is_future
        #checks
        #uses
    });
    if callee == Callee::Free { quote!(const _: () = { #sibling };) } else { sibling }
}

/// A statement that evaluates the budget. It may need an item `beside` the function.
fn measured(
    cx: &Context<'_>,
    function: &Function,
    budget: &Budget,
    beside: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let name = &function.name;
    let owner = budget.is_associated.then(|| quote!(Self::));
    let conditions = function.parameters.mapped(|it| only(&it.attributes, &["cfg"]));
    let reads = walk::of_type(cx, &budget.reads, &format!("{name}(..)"));
    let evaluation = quote! {
        let __returned = #private::slot_of_output(&|| #owner #name(#(#conditions #private::slot().value()),*));
        let __constant = &();
        #reads
    };
    if !budget.is_associated {
        return quote!(const _: () = { #evaluation };);
    }
    // A constant that is a pattern is evaluated by `cargo check`, and refused if it depends on a parameter.
    let constant = cx.unique_name("BUDGET", generated_span(name.span()));
    beside
        .extend(quote!(#[doc(hidden)] const #constant: ::core::primitive::u8 = { #evaluation 0 };));
    quote_spanned!(generated_span(name.span())=> match 0 { Self::#constant => {} _ => {} })
}

/// Nothing calls the function that holds the check, so the target's traits and types would be dead
/// code. This mentions them in items, where they count as used.
fn keep_in_use(cx: &Context<'_>, function: &Function) -> TokenStream {
    let private = &cx.private;
    let none = TokenStream::new();
    let mut uses = TokenStream::new();
    let is_shared = |written: &Tokens| {
        any_token(written, &mut |level, index| {
            level[index].is('\'')
                || level[index].word().is_some_and(|it| mentions(&function.signature, &[&it]))
        })
    };
    let is_movable = |written: &Tokens| !is_shared(written) && !cx.call.scope.reaches(written);
    for fragment in cx.fragments {
        match fragment {
            Fragment::Bounds(requirement) if requirement.role != Role::Hint => {
                let Lifted { tokens, parameters, tie_inside, .. } = lift_bounds(cx, requirement);
                let relaxed = bounds::maybe_sized(requirement);
                let parameters = quote!(#parameters __Value: #relaxed #tokens);
                let tie = quote!(#tie_inside ::core::marker::PhantomData<__Value>,);
                uses.extend(implementation(cx, &parameters, &tie, &none, &none, &quote!({})));
            }
            Fragment::Type(ty)
                if !ty.has_holes && ty.syntax().is_some_and(|it| is_movable(&it.written)) =>
            {
                let ty = spelling::ty(cx, ty);
                uses.extend(quote!(const _: () = { #private::slot::<#ty>(); };));
            }
            _ => {}
        }
    }
    uses
}

fn only(all: &[Tokens], names: &[&str]) -> TokenStream {
    attributes(&all.filtered(|it| is_attribute(it, names)))
}

/// The parameters under plain names, and those names as arguments.
fn forwarded(function: &Function) -> (TokenStream, TokenStream) {
    let mut parameters = TokenStream::new();
    let mut arguments = TokenStream::new();
    for (index, input) in function.parameters.iter().enumerate() {
        let name = if input.is_receiver() {
            format_ident!("self")
        } else {
            format_ident!("__argument{}", index)
        };
        let parameter = match (&input.ty, &input.pattern[..]) {
            (Some(ty), _) => quote!(#name: #(#ty)*),
            (None, [borrow @ .., _]) if borrow.first().is_some_and(|it| it.is('&')) => {
                quote!(#(#borrow)* #name)
            }
            (None, _) => quote!(#name),
        };
        let conditions = only(&input.attributes, &["cfg"]);
        parameters.extend(quote!(#conditions #parameter,));
        arguments.extend(quote!(#conditions #name,));
    }
    (parameters, arguments)
}

/// The function again, under spans that lints take for the macro's own.
fn copy_of(function: &Function) -> TokenStream {
    let name = function.name.to_string();
    let mut signature = function.signature.clone();
    for token in &mut signature {
        if token.is_one_of(&["fn", &name]) {
            token.set_span(generated_span(token.span()));
        }
    }
    let lints = only(&function.attributes, &["allow", "expect"]);
    let body = &function.body;
    quote!(#lints #(#signature)* #body)
}

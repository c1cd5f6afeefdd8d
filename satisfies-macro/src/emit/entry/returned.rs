//! `#[must_satisfy(-> Target)]`: a second function beside the first, with the same parameters.
//!
//! An attribute cannot tell whether it is in an `impl`, and a function is the one item with
//! generics that is allowed both there and outside.

use crate::emit::base::context::Context;
use crate::emit::const_eval::walk;
use crate::emit::entry::item::body;
use crate::emit::entry::{copy, obligations};
use crate::emit::probe::{self, Probed, bounds};
use crate::emit::ty::generics::{implementation, where_clause};
use crate::emit::ty::lift::{Lifted, lift_bounds};
use crate::emit::ty::twins::with_twins;
use crate::emit::ty::{nested_copy, signature, spelling};
use crate::plan::{Budget, Callee, FunctionWork};
use crate::resolve::Fragment;
use crate::syntax::Function;
use crate::tokens::{Token, Tokens, any_token, generated_span, mentions, stream};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Lifetime;

pub fn returned(cx: &Context<'_>, work: &FunctionWork) -> TokenStream {
    let sibling = sibling(cx, work);
    let beside = cx.beside.take();
    let private = &cx.private;
    let allowed = &cx.call.allowed;
    let attributes = quote!(#[doc(hidden)] #(#allowed)*);
    let beside = quote!(#(#attributes #beside)*);
    match work.callee {
        Callee::None | Callee::Associated => quote!(#beside #attributes #sibling),
        // `-> 'static` has an error of its own in a trait, as it has in an `impl`.
        Callee::Copy if work.lifetime_bound.is_some() => quote!(#beside #attributes #sibling),
        Callee::Copy => {
            quote!(#beside #private::in_a_trait_use_assert_satisfies_on_a_call! { (#attributes) #sibling })
        }
        Callee::Free => quote!(const _: () = { #beside #attributes #sibling };),
    }
}

fn sibling(cx: &Context<'_>, work: &FunctionWork) -> TokenStream {
    let FunctionWork { function, callee, obligations: all, has_choices, budget, .. } = work;
    let Function { name, generics, output, is_associated, .. } = &**function;
    let callee = *callee;
    let generics = &if *has_choices { with_twins(generics) } else { generics.clone() };
    let measured = budget.as_ref().map(|it| measured(cx, function, it));
    let of = if callee == Callee::None { Probed::DeclaredType } else { Probed::Value };
    let checks = body(cx, &|setup| obligations::statements(cx, all, of, setup));
    let private = &cx.private;
    let uses = keep_in_use(cx, function);
    let inputs = signature::inputs(function);
    // In a trait's `impl`, rustc's error quotes the name of our extra function. So that name gives the advice.
    let hint = if *is_associated && !function.is_public {
        "_or_in_trait_impls_use_assert_satisfies"
    } else {
        ""
    };
    let sibling = cx.unique_name(&format!("must_satisfy{hint}"), generated_span(name.span()));
    let parameters = &generics.parameters;
    let where_clause = where_clause(generics);
    let captured = (callee == Callee::Copy).then(nested_copy::captured_lifetime).into_iter();
    let head = quote!(fn #sibling<#(#captured,)* #(#parameters),*>(#inputs));
    if callee == Callee::None {
        // Returning the slot ties its lifetimes to the parameters, as elision does.
        let declared = if output.is_empty() { quote!(()) } else { stream(output) };
        return quote!(#head -> #private::Slot<#declared> #where_clause {
            let __it = #private::slot();
            let __subject = __it;
            if false { return __it; }
            #measured
            #checks
            #uses
            __it
        });
    }
    let copy = (callee == Callee::Copy).then(|| copy::declare(cx, work));
    let callee = signature::callee(cx, function);
    let turbofish = signature::turbofish(function);
    let arguments = signature::forwarded(function);
    // An attribute below ours may make an `async fn` a plain one.
    let is_future = function.is_async().then(|| {
        let outcome = quote!(__it.future().__outcome());
        probe::require(cx, &quote!(StillAsync), &quote!(), &outcome, name.span().into())
    });
    quote!(#head #where_clause {
        #copy
        #measured
        let __returned = #callee #turbofish(#arguments);
        let __subject = #private::slot_of(&__returned);
        let __it = __subject;
        #is_future
        #checks
        #uses
    })
}

/// A statement that evaluates the budget. It may need an item beside the function.
fn measured(cx: &Context<'_>, function: &Function, budget: &Budget) -> TokenStream {
    let private = &cx.private;
    let name = &function.name;
    let callee = match cx.callee {
        _ if budget.is_associated => quote!(Self::#name),
        Callee::Copy => nested_copy::path(cx, function, &Lifetime::new("'static", name.span())),
        Callee::None | Callee::Associated | Callee::Free => quote!(#name),
    };
    let arguments = signature::arguments(function, &|_, _| quote!(#private::slot().value()));
    let reads = walk::of_type(cx, &budget.reads, &format!("{name}(..)"));
    let evaluation = quote! {
        let __returned = #private::slot_of_output(&|| #callee(#arguments));
        let __constant = &();
        #reads
    };
    if !budget.is_associated {
        return quote!(const _: () = { #evaluation };);
    }
    // A constant that is a pattern is evaluated by `cargo check`, and refused if it depends on a parameter.
    let constant = cx.unique_name("BUDGET", generated_span(name.span()));
    cx.beside
        .borrow_mut()
        .push(quote!(const #constant: ::core::primitive::u8 = { #evaluation 0 };));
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
            Fragment::Bounds(requirement) if requirement.is_written() => {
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

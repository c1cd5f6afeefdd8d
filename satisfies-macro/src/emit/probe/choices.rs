//! That no choice of an item's parameters meets some bounds. Core's `choices.rs` says how it is asked.
//!
//! A function with the item's generics is called with no turbofish, which leaves them open. It gives
//! the slot of the type, and the tie of the question, both in terms of those open parameters.

use crate::emit::base::context::Context;
use crate::emit::base::wording::{Wording, as_last_lines, escaped};
use crate::emit::probe::bounds::{Admitter, admitter};
use crate::emit::probe::{Probe, search, slot_of_part};
use crate::emit::ty::generics::{tie, where_clause};
use crate::emit::ty::{lift, signature, spelling};
use crate::lists::CollectVec;
use crate::plan::NoChoice;
use crate::resolve::{Job, Requirement, Scope};
use crate::syntax::{Function, Generics};
use crate::tokens::{Token, generated_span, replace_word, stream, to_vec};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::cell::RefCell;
use syn::GenericParam;

pub fn none(cx: &Context<'_>, step: &NoChoice, probe: Probe) -> TokenStream {
    let private = &cx.private;
    let Admitter { items, name: question, tie } = question(cx, &step.negated);
    let (opening, real_whole) = match (&step.whole, &cx.call.job) {
        (None, Job::Function(function, _) | Job::Returned(function, ..)) => {
            (open_function(cx, function, &tie), quote!(__subject))
        }
        (whole, _) => {
            let whole = whole.as_ref().map(|ty| spelling::ty(cx, ty)).unwrap_or_default();
            (open_type(cx, &whole, &tie), quote!(#private::slot::<#whole>()))
        }
    };
    let parts = step.way.iter().map(|(access, at)| slot_of_part(cx, access, *at));
    let earlier = search::run(cx, &step.otherwise, probe);
    let real_tie = search::filled(&tie);
    let run = quote! {
        #items
        #opening
        let __part = { let __it = __whole; #(let __it = #parts;)* __it };
        #earlier
        let __search = __search
            .ask_of::<#question, _, _, _, _>(__part, (__whole, __tie))
            .__none_may((#real_whole, #private::slot::<#real_tie>()))
            .next();
    };
    search::require_found(cx, &run, &wording(step), probe.at, step.negated[0].at)
}

/// One question for all of the negated, and for the item's own bounds.
fn question(cx: &Context<'_>, negated: &[Requirement]) -> Admitter {
    let private = &cx.private;
    let mut all = within_bounds(cx);
    for requirement in negated {
        let Admitter { items, name, tie } = admitter(cx, requirement);
        let Admitter { name: later_name, tie: later_tie, .. } = &all;
        // The negated trait comes first, since it may settle the parameters that the bounds are about.
        let name = quote!(#private::Both<#name, #later_name>);
        all.tie = quote!((#tie, #later_tie));
        all.name = name;
        all.items.extend(items);
    }
    all
}

/// Whether a choice meets the bounds of the parameters, as `Rc<u8>` does not for `T: Send`.
fn within_bounds(cx: &Context<'_>) -> Admitter {
    let private = &cx.private;
    let Scope { generics, has_unseen, .. } = &cx.call.scope;
    let mut items = TokenStream::new();
    let chosen: Vec<GenericParam> = generics.types_and_constants().cloned().collect_vec();
    // The bounds of a method may mention `Self`, which no nested item can see.
    if *has_unseen {
        let elements = chosen.iter().filter_map(element_without_marker);
        let tie = quote!((#(#elements,)*));
        return Admitter { items, name: quote!(#private::Anything), tie };
    }
    let tie = tie(cx, &chosen, &mut items);
    // Lifetimes have no say in a question. With one for all, which each type outlives, every bound is
    // as well formed as it is on the item.
    let types = chosen.iter().filter(|it| matches!(it, GenericParam::Type(_)));
    let types = types.map(|it| stream(&Generics::name(it)));
    let parameters = with_one_lifetime(generics, quote!(#(#chosen,)*));
    let predicates = with_one_lifetime(generics, stream(&generics.predicates));
    let lifetime = (chosen.len() < generics.parameters.len()).then(|| quote!('__any,));
    let outlives = lifetime.as_ref().map(|_| quote!(#(#types: '__any,)*));
    items.extend(quote! {
        enum __Bounds {}
        impl<#lifetime #parameters __Value: ?::core::marker::Sized> #private::Admits<__Value, (#tie)> for __Bounds
        where #outlives #predicates {}
    });
    Admitter { items, name: quote!(__Bounds), tie: quote!((#tie)) }
}

/// An `impl` can hold no marker struct. A const parameter that would need one is settled by the
/// type that the function returns.
fn element_without_marker(parameter: &GenericParam) -> Option<TokenStream> {
    let name = stream(&Generics::name(parameter));
    match parameter {
        GenericParam::Const(_) => lift::is_length(parameter).then(|| quote!([(); #name])),
        _ => Some(quote!(::core::marker::PhantomData<#name>)),
    }
}

/// `bounds`, with `'__any` for each lifetime that is one of `generics`.
fn with_one_lifetime(generics: &Generics, bounds: TokenStream) -> TokenStream {
    let mut bounds = to_vec(bounds);
    for parameter in &generics.parameters {
        let GenericParam::Lifetime(it) = parameter else { continue };
        bounds = replace_word(&bounds, &it.lifetime.ident.to_string(), &|level, index| {
            let is_lifetime = level[..index].last().is_some_and(|before| before.is('\''));
            if is_lifetime { quote!(__any) } else { stream(&level[index..=index]) }
        });
    }
    stream(&bounds)
}

/// Statements that make `__whole` and `__tie` for a type or a field.
fn open_type(cx: &Context<'_>, whole: &TokenStream, tie: &TokenStream) -> TokenStream {
    let private = &cx.private;
    // A field's type may rely on a bound that only its struct implies.
    let implying = match &cx.call.job {
        Job::Type { ty, .. } => spelling::ty(cx, ty),
        _ => quote!(()),
    };
    let output = quote!((#private::Slot<#whole>, #private::Slot<#implying>));
    let opener = opener(cx, &format_ident!("__any_choice"), &quote!(_: &()), &output, tie);
    quote!(#opener let ((__whole, _), __tie) = __any_choice(&());)
}

/// The same for a function or its result. One tuple of arguments ties the function's parameters to
/// the opener's.
fn open_function(cx: &Context<'_>, function: &Function, tie: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let named_output = function.named_output().map(|it| stream(&it.written));
    let output = named_output.clone().unwrap_or_else(|| quote!(()));
    let output = quote!(#private::Slot<#output>);
    let name = cx.unique_name("any_choice", generated_span(function.name.span()));
    let opener = opener(cx, &name, &signature::inputs(function), &output, tie);
    let (nested, path) = if function.is_associated {
        cx.beside.borrow_mut().push(opener);
        (None, quote!(Self::#name))
    } else {
        (Some(opener), quote!(#name))
    };
    let callee = signature::callee(cx, function);
    let result = quote!(#private::result_of(__function, __arguments));
    let whole = match (&cx.call.job, named_output) {
        (Job::Returned(..), Some(_)) => quote!(__output),
        (Job::Returned(..), None) => {
            quote!({ let __function = #private::slot_of(&#callee); #result })
        }
        (_, named_output) => {
            let linked = match named_output {
                _ if !function.is_callable() => TokenStream::new(),
                Some(_) => quote!(#private::same_type(__output, #result);),
                None => quote!(#result;),
            };
            quote!({ let __function = #private::slot_of(&#callee); #linked __function })
        }
    };
    quote! {
        #nested
        let __arguments = #private::slot();
        let (__output, __tie) = #private::result_of(#private::slot_of(&#path), __arguments).value();
        let __whole = #whole;
    }
}

/// A function with the item's generics that gives `output` and the slot of `tie`.
fn opener(
    cx: &Context<'_>,
    name: &Ident,
    inputs: &TokenStream,
    output: &TokenStream,
    tie: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let generics = &cx.call.scope.generics;
    let parameters = &generics.parameters;
    let where_clause = where_clause(generics);
    let holes = RefCell::new(TokenStream::new());
    let tie = replace_word(&to_vec(tie.clone()), "_", &|level, index| {
        let hole = cx.fresh_name("__Hole");
        holes.borrow_mut().extend(match level[..index].last() {
            Some(before) if before.is('\'') => return quote!(static),
            Some(before) if before.is(';') => quote!(const #hole: ::core::primitive::usize,),
            _ => quote!(#hole: ?::core::marker::Sized,),
        });
        quote!(#hole)
    });
    let holes = holes.into_inner();
    quote! {
        fn #name<#(#parameters,)* #holes>(#inputs) -> (#output, #private::Slot<#(#tie)*>) #where_clause {
            #private::never()
        }
    }
}

fn wording(step: &NoChoice) -> Wording<'static> {
    let traits = escaped(&step.negated.iter().map(ToString::to_string).collect_vec().join(" + "));
    let identity = step.negated.iter().find_map(|it| it.bounds.identity.as_deref()).map(escaped);
    let (fact, target) = match identity {
        Some(ty) => (format!("is `{ty}`"), format!("!= {ty}")),
        None => (format!("implements `{traits}`"), format!("!{traits}")),
    };
    let finding = format!("{fact} for some choice of its parameters");
    let reason = as_last_lines(&step.reason);
    let (message, label) = match &step.union {
        Some(union) => (
            format!("`{{Self}}` does not satisfy `{}`{reason}", escaped(union)),
            format!("this {finding}"),
        ),
        None => (format!("`{{Self}}` {finding}{reason}"), format!("required to be `{target}`")),
    };
    let notes =
        &["the compiler cannot rule out every choice; to speak of one, check a concrete type"];
    Wording { message, label, notes }
}

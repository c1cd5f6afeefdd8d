//! That no choice of a type's parameters meets some bounds. Core's `choices.rs` says how it is asked.

use super::bounds::{Admitter, admitter};
use super::search::{self, Wording, as_last_lines, escaped};
use super::{Probe, Probed};
use crate::emit::Context;
use crate::emit::entry::item::{for_every, tie, where_clause};
use crate::emit::ty::spelling;
use crate::mapping::Mapping;
use crate::plan::NoChoice;
use crate::resolve::Requirement;
use crate::syntax::Generics;
use crate::tokens::{are_same, stream};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::GenericParam;

pub fn none(cx: &Context<'_>, obligation: &NoChoice) -> TokenStream {
    let NoChoice { ty, negated, otherwise, kept, .. } = obligation;
    let private = &cx.private;
    let generics = &cx.call.scope.generics;
    let declared = &generics.parameters;
    let where_clause = where_clause(generics);
    let spelled = spelling::ty(cx, ty);
    let Admitter { mut items, name: question, tie: of_question } = all_of(cx, negated);
    let filled = search::filled(&of_question);
    let parameters = tie(cx, declared, &mut items);
    let kept = tie(cx, kept, &mut items);
    let earlier = search::run(cx, otherwise, Probe { at: ty.at, of: Probed::DeclaredType });
    let run = quote! {
        #items
        fn __any_choice<#(#declared),*>(_: #private::Slot<(#kept)>)
            -> #private::Slot<#private::AnyChoice<#spelled, (#parameters)>>
        #where_clause { #private::slot() }
        let __it = #private::slot::<#spelled>();
        #earlier
        let __search = __search
            .ask_of::<#question, #of_question, #filled, _, _>(__any_choice(#private::slot::<(#kept)>()))
            .__none_may(#private::slot::<(#parameters)>())
            .next();
    };
    let body = search::require_found(cx, &run, &wording(obligation), ty.at, negated[0].at);
    for_every(cx, &with_assumptions(generics, obligation), Some(&spelled), &body)
}

/// One question for all of the negated.
fn all_of(cx: &Context<'_>, negated: &[Requirement]) -> Admitter {
    let private = &cx.private;
    let mut all = admitter(cx, &negated[0]);
    for requirement in &negated[1..] {
        let Admitter { items, name, tie } = admitter(cx, requirement);
        let Admitter { name: earlier_name, tie: earlier_tie, .. } = &all;
        let name = quote!(#private::Both<#earlier_name, #name>);
        all.tie = quote!((#earlier_tie, #tie));
        all.name = name;
        all.items.extend(items);
    }
    all
}

/// A parameter that is not left open might still have the auto traits. But a member such as `Send`
/// must hold without them.
fn with_assumptions(generics: &Generics, obligation: &NoChoice) -> Generics {
    let mut generics = generics.clone();
    let Some(assumed) = &obligation.assumed else { return generics };
    for parameter in &obligation.kept {
        let GenericParam::Type(syn::TypeParam { ident, .. }) = parameter else { continue };
        let assumed = assumed.mapped(|it| of_parameter(&it.bounds.written, obligation, ident));
        let assumption = quote! {
            #ident: #(#assumed +)* ::core::marker::Send + ::core::marker::Sync + ::core::marker::Unpin
                + ::core::panic::UnwindSafe + ::core::panic::RefUnwindSafe,
        };
        generics.predicates.splice(0..0, assumption);
    }
    generics
}

/// `PartialEq<Secret<T>>` becomes `PartialEq<T>`, which is what a derive asks of `T`.
fn of_parameter(bounds: &[TokenTree], obligation: &NoChoice, parameter: &Ident) -> TokenStream {
    let whole = obligation.ty.written();
    let is_at = |start: &usize| {
        bounds.get(*start..start + whole.len()).is_some_and(|it| are_same(it, whole))
    };
    let Some(start) = (1..bounds.len()).find(is_at) else { return stream(bounds) };
    let before = stream(&bounds[..start]);
    let after = stream(&bounds[start + whole.len()..]);
    quote!(#before #parameter #after)
}

fn wording(obligation: &NoChoice) -> Wording<'static> {
    let traits = escaped(&obligation.negated.mapped(ToString::to_string).join(" + "));
    let finding = format!("implements `{traits}` for some choice of its parameters");
    let reason = as_last_lines(&obligation.reason);
    let (message, label) = match &obligation.union {
        Some(union) => (
            format!("`{{Self}}` does not satisfy `{}`{reason}", escaped(union)),
            format!("this {finding}"),
        ),
        None => (format!("`{{Self}}` {finding}{reason}"), format!("required to be `!{traits}`")),
    };
    Wording { message, label, notes: &[] }
}

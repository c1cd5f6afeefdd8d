//! The fragments that no value meets: those of an absent key, or of a member that was not picked.
//!
//! Their names must still resolve, and the imports that they need must count as used. Whatever the
//! rest of the expansion has not used is here, so no new kind of target can forget a part.

use crate::emit::base::context::Context;
use crate::emit::base::{gate, pieces};
use crate::emit::const_eval;
use crate::emit::const_eval::conditions::pattern;
use crate::emit::const_eval::rules::{keys, members};
use crate::emit::entry::obligations;
use crate::emit::probe::absence;
use crate::emit::probe::bounds::{Admitter, admitter};
use crate::emit::ty::lift::{Lifted, lift_type};
use crate::emit::ty::spelling;
use crate::resolve::{Endpoint, Fragment, GuardInput, Matcher};
use crate::tokens::{stream, to_vec};
use proc_macro2::TokenStream;
use quote::quote;

pub fn mentions(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    let mut mentions = defaults(cx);
    mentions.extend(fields(cx));
    for (fragment, is_used) in cx.fragments.iter().zip(&cx.used) {
        mentions.extend(match fragment {
            _ if is_used.get() || !cx.errors.is_empty() => continue,
            Fragment::Type(ty) if ty.known.is_primitive() => continue,
            // Nothing would infer a `_`, so each becomes a parameter.
            Fragment::Type(ty) if ty.has_holes => {
                let Some(Lifted { tokens, parameters, .. }) =
                    ty.syntax().map(|it| lift_type(cx, it))
                else {
                    continue;
                };
                let mut tokens = to_vec(tokens);
                spelling::in_edition_2018(&mut tokens);
                quote!({ type __Mention<#parameters> = (#(#tokens)*); })
            }
            Fragment::Type(ty) => {
                let ty = spelling::ty(cx, ty);
                quote!(let _: *const (#ty);)
            }
            Fragment::Bounds(requirement) if requirement.is_written() => {
                let Admitter { items, name, .. } = admitter(cx, requirement);
                quote!({ #items let _: *const #name; })
            }
            Fragment::Endpoint(Endpoint { value, .. }) | Fragment::Length(value) => {
                let tokens = stream(&value.tokens);
                cx.never_run(&quote!(let _ = #tokens;))
            }
            Fragment::Matcher(Matcher { pattern, input: Some(GuardInput::Value(ty)), .. })
                if !ty.has_holes =>
            {
                let ty = spelling::ty(cx, ty);
                let report = const_eval::report(cx);
                let matches = pattern::matches(cx, pattern, &|it| stream(&it.tokens));
                let shut = gate::shut(cx);
cx.never_run(&quote!(#shut #report let __constant = #private::slot::<#ty>().place(); let _ = #matches;))
            }
            Fragment::Members(list) => {
                let table = members::table(cx, list);
                cx.never_run(&quote!(let _ = #table;))
            }
            Fragment::Reversal(path) => keys::reversal(path),
            Fragment::Witness(path) => absence::witness(cx, path),
            // A named target is checked where it is declared.
            Fragment::Bounds(_)
            | Fragment::Matcher(_) | Fragment::Key(_)
            | Fragment::Target { .. }
            | Fragment::Spelled
            | Fragment::Default(..) => continue,
        });
    }
    mentions
}

/// Statements that check the defaults that no literal takes.
pub fn defaults(cx: &Context<'_>) -> TokenStream {
    cx.defaults.iter().map(|it| cx.never_run(&obligations::sample(cx, it))).collect()
}

/// In `[Pick<Job, "id">]` the key must be a field, even if the list is empty.
fn fields(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    let mut mentions = TokenStream::new();
    for (ty, key) in cx.unmentioned_fields.take().iter().filter(|_| cx.errors.is_empty()) {
        let ty = spelling::ty(cx, ty);
        let field = pieces::field(key);
        mentions.extend(cx.never_run(&quote!(let _ = #private::slot::<#ty>().place().#field;)));
    }
    mentions
}

//! The subject of an assertion, which is neither moved nor run.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::{reference, respanned};
use crate::emit::base::wording::{Wording, escaped, require_proven};
use crate::emit::probe::{self, Probe};
use crate::plan::{Step, Suspicion};
use crate::syntax::Value;
use proc_macro2::TokenStream;
use quote::quote;

/// Steps on the type of a value that is only borrowed.
pub fn probed(
    cx: &Context<'_>,
    value: &Value,
    steps: &[Step],
    suspicion: Option<Suspicion>,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let checks = probe::steps(cx, steps, Probe::at(value.at), setup);
    let reference = reference(value);
    let is_no_function = suspicion.map(|it| no_function(cx, value, it));
    // Behind a reference it may be unsized, and in a `match` its temporaries last.
    quote!(match #private::slot_of(#reference) { __it => { #is_no_function #checks } })
}

/// Statements that refuse `value` if the suspicion is right.
pub fn no_function(cx: &Context<'_>, value: &Value, suspicion: Suspicion) -> TokenStream {
    let (ladder, message, label) = match suspicion {
        Suspicion::Constructor => (
            quote!(__it.constructor()),
            format!("`{value}` names a type here; to check the type, write `type {value}`"),
            "as a value, this is at most a constructor, which is a function",
        ),
        Suspicion::AsyncFunction => (
            quote!(__it.async_function()),
            format!(
                "this would check `{value}` itself, and not its future; check a call, as in \
                 `{value}(..)`\nif the function is meant, add an `Fn` bound, as in `Fn() -> _`"
            ),
            "this can be called, and returns a future",
        ),
    };
    let wording = Wording { message: escaped(&message), label: label.to_owned(), notes: &[] };
    let outcome = respanned(quote!(#ladder.__outcome()), value.at.start);
    let required = require_proven(cx, &[outcome], &wording, value.at, value.at);
    quote!(#required let __it = #ladder.__checked_further();)
}

//! What an error says beside the path of a value and its target, as core's `Note`s.

use crate::emit::base::context::Context;
use crate::emit::base::reason;
use crate::emit::const_eval::spelled;
use crate::lists::CollectVec;
use crate::plan::Test;
use proc_macro2::TokenStream;
use quote::quote;

/// Those for a `test`, after the notes that the way to its value gives.
pub fn of_test(cx: &Context<'_>, test: &Test, mut notes: Vec<TokenStream>) -> TokenStream {
    notes.extend(test.reason.as_deref().map(|it| of_reason(cx, it)));
    if test.is_about_rows() {
        notes.push(quote!(AboutRows));
    } else if cx.call.is_reason_the_target {
        notes.push(quote!(TargetMayBeReason));
    }
    if test.has_hex && !cx.has_hex() {
        notes.push(quote!(Hex));
    }
    with_those_of_call(cx, notes)
}

pub fn of_condition(cx: &Context<'_>) -> TokenStream {
    with_those_of_call(cx, cx.call.reason.iter().map(|it| of_reason(cx, it)).collect_vec())
}

fn of_reason(cx: &Context<'_>, reason: &str) -> TokenStream {
    let reason = reason::literal(reason, cx.input);
    quote!(Reason(#reason))
}

fn with_those_of_call(cx: &Context<'_>, mut notes: Vec<TokenStream>) -> TokenStream {
    let private = &cx.private;
    notes.extend(cx.has_hex().then(|| quote!(Hex)));
    notes.extend(spelled::literals(cx).map(|it| quote!(Spelled(#it))));
    quote!(&[#(#private::Note::#notes),*])
}

//! The lists in the rows of `__constant`, as core's `Flat`.

use crate::emit::base::context::Context;
use crate::emit::const_eval::read::{self, Needs};
use crate::emit::const_eval::rules::{keys, rows};
use crate::emit::ty::spelling;
use crate::resolve::Lists;
use crate::tokens::SpanRange;
use proc_macro2::TokenStream;
use quote::quote;

/// Statements that leave the list of each of the `__rows` in `__walk`. With a place to `blame`, a row
/// that gives no list is an error of type.
pub fn walk(cx: &Context<'_>, lists: &Lists, blame: Option<SpanRange>) -> TokenStream {
    let private = &cx.private;
    let (borrow, at) = match &lists.key {
        Some(key) => {
            let pattern = &key.pattern;
            let ty = lists.ty.iter().map(|ty| spelling::ty(cx, ty));
            let list = keys::reference_to(cx, &key.parts[0]);
            (
                quote!(let #(#pattern)* #(: #ty)* = __row; let __constant = #list;),
                blame.map(|_| key.parts[0].at),
            )
        }
        None => (quote!(let __constant = __row;), blame),
    };
    let behind = read::behind(cx);
    let arguments = rows::requiring(cx, Needs::IsInnerList, at);
    rows::walk(cx, &quote!({ #borrow #behind #private::Reader(__constant, []).__list(#arguments) }))
}

/// Statements that make `__constant` the `Flat` of these `lists`, whose rows have these `names`.
pub fn of_lists(
    cx: &Context<'_>,
    lists: &Lists,
    walked: &TokenStream,
    names: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let way = keys::way_to_key(lists.key.as_deref()).unwrap_or_default();
    quote! {
        let mut __lengths = #private::rules::Room::EMPTY;
        let __constant = &#private::rules::Flat::new(#walked, #names, #way, &mut __lengths);
    }
}

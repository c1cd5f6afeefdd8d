//! From a failure back to the user's tokens.
//!
//! The compiler underlines the call that panics. One loop reads all the rows of a list, so a failure
//! then passes through one call for each row, which has that row's span.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::call_at;
use crate::plan::Blame;
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

/// A call of a method that fails, which is underlined as `at`.
pub fn method_at(
    at: SpanRange,
    receiver: &TokenStream,
    name: &str,
    arguments: &TokenStream,
) -> TokenStream {
    let span = generated_span(at.start);
    let name = Ident::new(name, span);
    call_at(at, &quote_spanned!(span=> (#receiver).#name), arguments)
}

/// Code that has `__why` fail with these `words`, at the place of the current `row`.
pub fn fail(
    cx: &Context<'_>,
    blame: &Blame,
    row: Option<&Ident>,
    words: &TokenStream,
) -> TokenStream {
    if let Some(at) = blame.only_place() {
        return method_at(at, &quote!(__why), "fail", words);
    }
    let fail = at_one_of(cx, blame, row);
    quote!(if let ::core::option::Option::Some(__failure) = __why.explain(#words) #fail)
}

/// A block that fails with `__failure`. Only a call can be underlined, so there is one for each
/// place. Nested calls cost rustc half of what statements do.
pub fn at_one_of(cx: &Context<'_>, blame: &Blame, row: Option<&Ident>) -> TokenStream {
    const DEEPEST: usize = 16;
    let private = &cx.private;
    let mut places = Vec::new();
    let mut lists = Vec::new();
    for site in &blame.sites {
        let before = places.len();
        let written = site.rows.len();
        let names = site.rows.iter().flat_map(|it| &it.name);
        lists.push(quote!((#before, #written, [#(#names),*].as_slice())));
        places.push(site.at);
        places.extend(site.rows.iter().map(|it| it.at));
    }
    let row = row.map_or_else(|| quote!(0), |it| quote!(#it));
    let mut statements = if places.len() == lists.len() {
        quote!(let __failure = __failure.skipping(#row);)
    } else {
        quote!(let __failure = __failure.skipping_to_row([#(#lists),*][#row]);)
    };
    let mut calls = quote!(__failure);
    for (number, at) in places.iter().enumerate() {
        let name = if number + 1 < places.len() { "fail_or_skip" } else { "fail" };
        calls =
            call_at(*at, &Ident::new(name, generated_span(at.start)).into_token_stream(), &calls);
        if number % DEEPEST == DEEPEST - 1 && number + 1 < places.len() {
            statements.extend(quote!(let __failure = #calls;));
            calls = quote!(__failure);
        }
    }
    quote!({ use #private::{fail, fail_or_skip}; #statements #calls; })
}

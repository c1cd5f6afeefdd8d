//! From a failure back to the user's tokens.

use crate::emit::base::context::Context;
use crate::plan::Blame;
use crate::tokens::{generated_span, stream};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;

/// A block that fails with `__failure`, at the place of the current `row`. Only a call can be underlined,
/// so there is one for each place. Nested calls cost rustc half of what statements do.
pub fn fail(cx: &Context<'_>, blame: &Blame, row: Option<&Ident>) -> TokenStream {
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
    let mut statements = match places.len() {
        1 => TokenStream::new(),
        count if count == lists.len() => quote!(let __failure = __failure.skipping(#row);),
        _ => quote!(let __failure = __failure.skipping_to_row([#(#lists),*][#row]);),
    };
    let mut calls = quote!(__failure);
    for (number, at) in places.iter().enumerate() {
        let name = if number + 1 < places.len() { "fail_or_skip" } else { "fail" };
        let mut arguments = Group::new(Delimiter::Parenthesis, calls);
        arguments.set_span(generated_span(at.end));
        calls = stream(&[
            Ident::new(name, generated_span(at.start)).into(),
            TokenTree::Group(arguments),
        ]);
        if number % DEEPEST == DEEPEST - 1 && number + 1 < places.len() {
            statements.extend(quote!(let __failure = #calls;));
            calls = quote!(__failure);
        }
    }
    quote!({ use #private::{fail, fail_or_skip}; #statements #calls; })
}

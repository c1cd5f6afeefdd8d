//! Errors that the compiler finds and that we word, through `#[diagnostic::on_unimplemented]`.

use crate::emit::base::context::Context;
use crate::emit::base::reason;
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use std::rc::Rc;

/// What the compiler says when a search fails. `{Self}` is the value's type.
pub struct Wording<'a> {
    pub message: String,
    pub label: String,
    pub notes: &'a [&'a str],
}

/// Fails with these words unless each of `outcomes` is an `Of<Proven>`.
pub fn require_proven(
    cx: &Context<'_>,
    outcomes: &[TokenStream],
    wording: &Wording<'_>,
    at: SpanRange,
    target: SpanRange,
) -> TokenStream {
    let private = &cx.private;
    let Wording { message, label, notes } = wording;
    let bound = quote_spanned!(generated_span(target.start)=> Satisfies);
    let name = function_name(target);
    let callee = function_name(at);
    quote!({
        #[diagnostic::on_unimplemented(message = #message, label = #label #(, note = #notes)*)]
        trait Satisfies {}
        #[diagnostic::do_not_recommend]
        impl Satisfies for #private::Proven {}
        const fn #name<__Value: ?::core::marker::Sized + #bound>(_: #private::Of<__Value>) {}
        #(#callee(#outcomes);)*
    })
}

pub fn as_last_lines(reason: &Option<Rc<str>>) -> String {
    reason.as_ref().map_or_else(String::new, |it| format!("\n{}", escaped(&reason::as_written(it))))
}

/// Braces are placeholders in a diagnostic's text.
pub fn escaped(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

/// Errors say "required by a bound in `satisfies`". Anywhere but on the bounds, the name would get
/// a label of its own.
pub fn function_name(at: SpanRange) -> Ident {
    Ident::new("satisfies", generated_span(at.start))
}

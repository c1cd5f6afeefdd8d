//! The macro's own errors.

use crate::emit::base::context::Context;
use crate::emit::base::reason;
use crate::error::Error;
use crate::lists::CollectVec;
use crate::syntax::Position;
use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// As `let _ = compile_error!(..)` at the start of a block, an error also silences "type
/// annotations needed", and keeps a constant from being evaluated.
pub fn error_statements(cx: &Context<'_>) -> TokenStream {
    let errors = compile_errors(cx);
    quote!(#(let _ = #errors;)*)
}

pub fn only_error(error: &Error, position: Position) -> TokenStream {
    let error = compile_error(error, &[]);
    match position {
        // As an expression, an error has a type that fits anywhere.
        Position::Expression => quote!({ #error }),
        Position::Item => error,
    }
}

pub fn compile_errors(cx: &Context<'_>) -> Vec<TokenStream> {
    cx.errors.iter().map(|it| compile_error(it, cx.input)).collect_vec()
}

/// No `::core::` in front: the user's span would make that path mean something else in 2015.
pub fn compile_error(error: &Error, input: &[TokenTree]) -> TokenStream {
    let mut message = error.message.clone();
    error.key_reason.iter().chain(&error.call_reason).for_each(|it| message += &format!("\n{it}"));
    let message = reason::literal(&message, input);
    let mut tokens = quote_spanned!(error.at.start=> compile_error!);
    tokens.extend(quote_spanned!(error.at.end=> { #message }));
    tokens
}

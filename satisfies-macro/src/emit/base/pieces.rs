//! Small pieces of code, with spans that point errors at the user's tokens.

use crate::syntax::{Key, Value, is_keyword};
use crate::tokens::{SpanRange, generated_span, relocated, stream, to_vec};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

pub fn respanned(code: TokenStream, span: Span) -> TokenStream {
    relocated(&to_vec(code), span)
}

/// `#[..]` for each of these contents.
pub fn attributes(contents: &[Vec<TokenTree>]) -> TokenStream {
    quote!(#(#[#(#contents)*])*)
}

/// `&(value)`, with parentheses that no lint takes for the user's.
pub fn reference(value: &Value) -> TokenStream {
    let tokens = stream(&value.tokens);
    quote_spanned!(generated_span(value.at.start)=> &(#tokens))
}

/// A call that ends where `at` does. The compiler shows an error once for each place.
pub fn call_at(at: SpanRange, function: &TokenStream, arguments: &TokenStream) -> TokenStream {
    quote_spanned!(generated_span(at.end)=> #function(#arguments))
}

pub fn field(key: &Key) -> Ident {
    field_at(key, key.span.into())
}

/// Raw only where some edition needs it, so that errors show the name as it was written.
pub fn field_at(key: &Key, at: SpanRange) -> Ident {
    let name = key.field();
    let make = if is_keyword(&name) { Ident::new_raw } else { Ident::new };
    make(&name, if key.invites_advice { at.start } else { generated_span(at.start) })
}

//! The text of an error whose reason may have macro calls in it, as `concat!("set ", env!("NAME"))` has.

use crate::syntax::reason::CALL_MARK;
use proc_macro2::TokenStream;
use quote::quote;

/// An expression that gives `text` as a string literal.
pub fn literal(text: &str) -> TokenStream {
    if !text.contains(CALL_MARK) {
        return quote!(#text);
    }
    let mut pieces = Vec::new();
    for (index, piece) in text.split(CALL_MARK).enumerate() {
        let call = piece.parse::<TokenStream>().ok().filter(|_| index % 2 == 1);
        pieces.push(call.unwrap_or_else(|| quote!(#piece)));
    }
    quote!(::core::concat!(#(#pieces),*))
}

/// For an attribute, where no macro can be called. The calls are shown as they are written.
pub fn as_written(text: &str) -> String {
    text.replace(CALL_MARK, "")
}

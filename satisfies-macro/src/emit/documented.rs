//! The line that shows an item's target in rustdoc.

use crate::tokens::{Token, print_type, stream};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// It is for rustdoc alone, so that `missing_docs` and derives see the docs as they were written.
pub fn attribute(target: &[TokenTree]) -> TokenStream {
    let doc = format!("\n\nSatisfies `` {} ``.", print_type(target).replace('\n', " "));
    quote!(#[cfg_attr(doc, doc = #doc)])
}

/// `item` with that after its other attributes.
pub fn item(item: &[TokenTree], target: &[TokenTree]) -> TokenStream {
    let count = item.chunks(2).take_while(|it| it[0].is('#')).count();
    let (attributes, rest) = item.split_at((2 * count).min(item.len()));
    let (attributes, target, rest) = (stream(attributes), attribute(target), stream(rest));
    quote!(#attributes #target #rest)
}

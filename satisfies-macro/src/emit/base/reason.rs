//! The text of an error whose reason may have macro calls in it, as `concat!("set ", env!("NAME"))` has.

use crate::syntax::reason::CALL_MARK;
use crate::tokens::{Token, any_token, contents, flatten_invisible_groups, stream};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// An expression that gives `text` as a string literal. The calls are found again in `input`, since
/// a `$crate` means nothing as text.
pub fn literal(text: &str, input: &[TokenTree]) -> TokenStream {
    if !text.contains(CALL_MARK) {
        return quote!(#text);
    }
    let mut pieces = Vec::new();
    for (index, piece) in text.split(CALL_MARK).enumerate() {
        let call = if index % 2 == 1 { find_call(piece, input) } else { None };
        pieces.push(call.unwrap_or_else(|| quote!(#piece)));
    }
    quote!(::core::concat!(#(#pieces),*))
}

fn find_call(written: &str, input: &[TokenTree]) -> Option<TokenStream> {
    let mut found = None;
    any_token(input, &mut |level, index| {
        let is_concat = level[index].is_word("concat");
        let Some(TokenTree::Group(arguments)) = level.get(index + 2).filter(|_| is_concat) else {
            return false;
        };
        let arguments = flatten_invisible_groups(&contents(arguments));
        found = arguments.split(|it| it.is(',')).map(stream).find(|it| it.to_string() == written);
        found.is_some()
    });
    found
}

/// For an attribute, where no macro can be called. The calls are shown as they are written.
pub fn as_written(text: &str) -> String {
    text.replace(CALL_MARK, "")
}

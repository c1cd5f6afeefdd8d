//! Checks inside the copy of a value.
//!
//! A value check copies its value, and with it any `satisfies!` in there. If those made copies too,
//! each level would double the work. The original has their value checks, so a mark turns them off.

use crate::emit::base::context::Context;
use crate::tokens::{Token, any_token, contents, is_input_of_call, refilled, stream, to_vec};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// The input of a call without its mark, and whether it had one.
pub fn unmarked(input: &[TokenTree]) -> (&[TokenTree], bool) {
    match input {
        [rest @ .., at, mark] if at.is('@') && mark.to_string() == "\"__copy\"" => (rest, true),
        _ => (input, false),
    }
}

/// `copy` with a mark at the end of each call in it.
pub fn marked(cx: &Context<'_>, copy: TokenStream) -> TokenStream {
    if cx.has_calls() { mark(&to_vec(copy)) } else { copy }
}

fn mark(tokens: &[TokenTree]) -> TokenStream {
    let mut marked = tokens.to_vec();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let inside = contents(group);
        if is_input_of_call(tokens, index) {
            let input = mark(unmarked(&inside).0);
            marked[index] = refilled(group, quote!(#input @ "__copy"));
        } else if any_token(&inside, &mut is_input_of_call) {
            marked[index] = refilled(group, mark(&inside));
        }
    }
    stream(&marked)
}

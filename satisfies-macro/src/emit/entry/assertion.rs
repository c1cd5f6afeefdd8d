//! `assert_satisfies!` on a value, which is neither moved nor run.

use crate::emit::base::context::Context;
use crate::syntax::Value;
use crate::syntax::guess::{self, MissingWord};
use crate::tokens::mentions;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// `check`, after a string that says which word is missing if the call stands outside a function.
/// There rustc refuses an expression, and quotes its first token.
pub fn with_advice(cx: &Context<'_>, value: Option<&Value>, check: &TokenStream) -> TokenStream {
    let Some(value) = value.filter(|it| !guess::mentions_local(it)) else { return check.clone() };
    let fix = match guess::missing_word(value) {
        MissingWord::Type => format!("`type {value}`"),
        MissingWord::Const => format!("`const {value}`"),
        MissingWord::Either => format!("`const {value}` or `type {value}`"),
    };
    let mut advice = Literal::string(&if mentions(cx.input, &["Self"]) {
        "in an `impl`, put this in a function; or move it out, and name the type for `Self`"
            .to_owned()
    } else {
        format!("outside a function, write {fix}")
    });
    advice.set_span(value.at.start);
    quote!(#advice.as_bytes().split_at(0).0 = { let () = #check; &[] })
}

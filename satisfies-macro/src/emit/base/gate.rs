//! Passing a gate. rustc drops the code after one that is shut, and need not be able to compile it.
//!
//! A shut gate returns `!`. One lint calls the code after it unreachable if it knows that type at
//! once, and Rust 1.85 has another for every other empty type. So the type is settled a line later.

use crate::emit::base::context::Context;
use proc_macro2::TokenStream;
use quote::quote;

/// A statement that passes `gate`.
pub fn pass(cx: &Context<'_>, gate: &TokenStream) -> TokenStream {
    let private = &cx.private;
    quote!({ let __late = #private::Gate::NEW; __late.pass(); let _ = [&__late, &#gate]; })
}

/// A statement that starts code which is only type-checked.
pub fn shut(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    pass(cx, &quote!(#private::Gate::<#private::No>::NEW))
}

//! The code around an evaluation, which decides when the compiler evaluates it.

use crate::emit::base::context::Context;
use crate::plan::Timing;
use crate::tokens::private_name;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// Statements that evaluate the block `body`.
pub fn timed(cx: &Context<'_>, timing: Timing, body: &TokenStream) -> TokenStream {
    match timing {
        Timing::Item => quote!(const _: () = #body;),
        Timing::Static => {
            let name = format_ident!("{}", private_name("CHECK", cx.input_text()));
            quote!({ static #name: () = #body; })
        }
        Timing::Length => quote!(let _: [(); { #body; 0 }];),
        Timing::InPlace => {
            let early = early(cx, body);
            quote!(#body #early)
        }
        Timing::Inline => {
            let early = early(cx, body);
            quote!(const #body; #early)
        }
    }
}

/// A second copy, which only makes an error come sooner. The first may wait for `cargo build`, but
/// `cargo check` evaluates `async { if const { .. } {} }`, unless it depends on a parameter.
fn early(cx: &Context<'_>, body: &TokenStream) -> TokenStream {
    cx.never_run(&quote!(let _ = async { if const { #body; true } {} };))
}

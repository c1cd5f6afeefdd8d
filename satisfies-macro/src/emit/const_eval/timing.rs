//! The code around an evaluation, which decides when the compiler evaluates it.

use crate::emit::context::Context;
use crate::mapping::Mapping;
use crate::plan::Timing;
use crate::tokens::{generated_name, private_name};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// Statements that evaluate the block `body`.
pub fn timed(cx: &Context<'_>, timing: Timing, body: &TokenStream) -> TokenStream {
    match timing {
        Timing::Item => quote!(const _: () = #body;),
        Timing::Static => {
            let name = format_ident!("{}", private_name("CHECK", cx.input));
            quote!({ static #name: () = #body; })
        }
        Timing::Length => quote!(let _: [(); { #body; 0 }];),
        Timing::InPlace => body.clone(),
        Timing::InPlaceAndEarly => [body.clone(), early(cx, body)].iter().cloned().collect(),
        Timing::Inline => quote!(const #body;),
        Timing::InlineAndEarly => {
            let early = early(cx, body);
            quote!(const #body; #early)
        }
        Timing::UntakenAndEarly => {
            let early = early(cx, body);
            quote!(if false { const #body } #early)
        }
        Timing::Detached => early(cx, body),
    }
}

/// An inline `const` waits for `cargo build`. But rustc evaluates `async { if const { .. } {} }`
/// during `cargo check`, unless it depends on a parameter. Then it says nothing.
fn early(cx: &Context<'_>, body: &TokenStream) -> TokenStream {
    cx.never_run(&quote!(let _ = async { if const { #body; true } {} };))
}

/// A statement that fails if `Self` has parameters or one of `names` is a parameter. With no names,
/// it fails if there is any parameter around it.
pub fn refuse_parameters(cx: &Context<'_>, names: Option<&[Ident]>) -> TokenStream {
    let private = &cx.private;
    let Some(names) = names else {
        return quote!(let _ = [(); { let _: fn() = || {}; 0 }];);
    };
    let names = names.mapped(generated_name);
    cx.never_run(&quote! {
        #({ use #names as _; })*
        let _ = [(); { let _: fn() -> _ = #private::slot::<Self>; 0 }];
    })
}

//! The path of the nested copy of a function, which `entry/copy.rs` declares.

use crate::emit::base::context::Context;
use crate::syntax::Function;
use crate::tokens::mentions;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;

/// rustc's error for a trait that needs `'static` has this name in it.
pub const CAPTURED: &str = "'in_an_impl_check_a_call_instead";

/// The lifetime parameter that [`path`] needs.
pub fn captured_lifetime() -> Lifetime {
    Lifetime::new(CAPTURED, Span::call_site())
}

/// The copy's path, where `lifetime` stands for that of an `impl` around the function.
pub fn path(cx: &Context<'_>, function: &Function, lifetime: &Lifetime) -> TokenStream {
    let private = &cx.private;
    let name = &function.name;
    let captured =
        captures_all(function).then(|| quote!(::<#private::Captured<#lifetime, __IS_FREE>>));
    quote!(__Copy #captured::#name)
}

/// With `use<..>` the function lists what it captures, and the copy must list the same.
pub fn captures_all(function: &Function) -> bool {
    !mentions(&function.output, &["use"])
}

//! What the rest of an expansion has turned out to need, and so is made after it.

use crate::emit::base::context::Context;
use crate::emit::entry::unused;
use crate::emit::structs;
use crate::emit::ty::spelling;
use proc_macro2::TokenStream;
use quote::quote;

/// The statements that go first.
pub fn whole(cx: &Context<'_>) -> TokenStream {
    let local = local(cx);
    let structs = structs::definitions(cx);
    let imports = spelling::imports(cx);
    quote!(#structs #local #imports)
}

/// Those of them that a constant's type does not need, and so can stay inside its value.
pub fn local(cx: &Context<'_>) -> TokenStream {
    let mut preamble = unused::mentions(cx);
    preamble.extend(cx.take_shared_items());
    preamble
}

//! A value as core's `Constant`, and what its type must be for that.

use crate::emit::context::{Context, respanned};
use crate::tokens::SpanRange;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// The `Constant` behind a reference, which is `Other` for a type that cannot be compared.
pub fn constant(cx: &Context<'_>, reference: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let joined = joined(cx);
    quote!(match #private::Reader(#reference, []).__split() { (__number, _, __rest) => #joined })
}

/// The `Constant` that has been split into `__number` and `__rest`.
pub fn joined(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    quote!(#private::join((__number as _, __number as _, __rest.__constant())))
}

/// A statement that fails if `__constant` is a number whose type is still open.
pub fn settled(cx: &Context<'_>, at: SpanRange) -> TokenStream {
    let (private, method) = (&cx.private, respanned(quote!(__settled), at.start));
    quote!(if false { #private::slot_of(__constant).choose().#method(); })
}

/// A statement that fails unless `*__constant` has the trait of core's with this `name`.
pub fn require(cx: &Context<'_>, name: &TokenStream, at: SpanRange) -> TokenStream {
    let (private, SpanRange { start, end }) = (&cx.private, at.generated());
    let constant = quote_spanned!(end=> __constant);
    let reference = quote_spanned!(start=> &*#constant);
    quote!(if false { let _: &dyn #private::#name = #reference; })
}

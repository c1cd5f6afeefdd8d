//! A value as core's `Constant`, and what its type must be for that.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::respanned;
use crate::plan::OpenFloat;
use crate::tokens::SpanRange;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

/// What the type of a value must be. Each is the name of a trait of core's, which words the error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Needs {
    Comparable,
    Condition,
    HasLength,
    HasRows,
    IsBool,
    IsBytes,
    IsList,
    IsMember,
    IsNumberKey,
    IsPart,
    IsTextOrBytes,
    IsChar,
    IsFloat,
    IsInteger,
    IsIntegerKey,
    IsKey,
    IsRangeKey,
    IsText,
}

/// The `Constant` behind a reference, which is `Other` for a type that cannot be compared.
pub fn constant(cx: &Context<'_>, reference: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let joined = joined(cx);
    quote!(match #private::Reader(#reference, []).__split() { (__number, _, __rest) => #joined })
}

/// The same for `__constant`, where an array or a slice of `u8` is bytes.
pub fn constant_or_bytes(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    let joined = joined(cx);
    quote!(match #private::Reader(__constant, []).__split_or_bytes() { (__number, _, __rest) => #joined })
}

/// A call that marks the `Constant` before it as a float with no type, if it is one.
pub fn as_open_float(open: OpenFloat) -> TokenStream {
    match open {
        OpenFloat::No => TokenStream::new(),
        OpenFloat::FitsF32 => quote!(.untyped(true)),
        OpenFloat::NeedsF64 => quote!(.untyped(false)),
    }
}

/// The `Constant` that has been split into `__number` and `__rest`.
pub fn joined(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    quote!(#private::join((__number as _, __number as _, __rest.__constant())))
}

/// A statement that fails if `__constant` is a number whose type is still open.
pub fn settled(cx: &Context<'_>, at: SpanRange) -> TokenStream {
    let private = &cx.private;
    let method = respanned(quote!(__settled), at.start);
    quote!(if false { #private::slot_of(__constant).choose().#method(); })
}

/// A statement that fails unless `*__constant` is what it `needs` to be.
pub fn require(cx: &Context<'_>, needs: Needs, at: SpanRange) -> TokenStream {
    let private = &cx.private;
    let SpanRange { start, end } = at.generated();
    let name = Ident::new(&format!("{needs:?}"), start);
    let required = Ident::new("REQUIRED", end);
    let path = quote_spanned!(start=> #name::#required);
    quote!(if false { use #private::#name; #private::require_of(__constant, #path); })
}

/// A statement that makes a `&&str` in `__constant` a `&str`.
pub fn behind(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    quote!(let __constant = #private::Reader(__constant, []).__behind();)
}

/// What `__constant` holds if it is an `Option`, and else `Some` of it.
pub fn optional(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    quote!(#private::Reader(__constant, []).__optional())
}

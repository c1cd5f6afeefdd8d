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
    IsInnerList,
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
    split_by(cx, reference, &quote!(__split([])))
}

/// The same for `__constant`, whose type must be as `required`.
pub fn required_constant(cx: &Context<'_>, required: &TokenStream) -> TokenStream {
    split_by(cx, &quote!(__constant), &quote!(__split(#required)))
}

/// The same, where an array or a slice of `u8` is bytes.
pub fn constant_or_bytes(cx: &Context<'_>, required: &TokenStream) -> TokenStream {
    split_by(cx, &quote!(__constant), &quote!(__split_or_bytes(#required)))
}

fn split_by(cx: &Context<'_>, reference: &TokenStream, method: &TokenStream) -> TokenStream {
    let private = &cx.private;
    quote!(match #private::Reader(#reference, []).#method {
        (__number, _, __rest) => __rest.__constant(__number as _, __number as _),
    })
}

/// The same for a `__constant` that is known to be an integer, and so needs no reader.
pub fn integer(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    quote!(#private::Constant::integer(*__constant as _, *__constant > 0))
}

/// A call that marks the `Constant` before it as a float with no type, if it is one.
pub fn as_open_float(open: OpenFloat) -> TokenStream {
    match open {
        OpenFloat::No => TokenStream::new(),
        OpenFloat::FitsF32 => quote!(.untyped(true)),
        OpenFloat::NeedsF64 => quote!(.untyped(false)),
    }
}

/// A statement that fails if `__constant` is a number whose type is still open.
pub fn settled(cx: &Context<'_>, at: SpanRange) -> TokenStream {
    let private = &cx.private;
    let method = respanned(quote!(__settled), at.start);
    quote!(if false { #private::slot_of(__constant).choose().#method(); })
}

/// Core's `Required`: an argument that fails to compile unless the value is what it `needs` to be.
/// With no place to blame, it requires nothing.
pub fn required(cx: &Context<'_>, needs: Needs, blame: Option<SpanRange>) -> TokenStream {
    let Some(at) = blame else { return quote!([]) };
    let private = &cx.private;
    let SpanRange { start, end } = at.generated();
    let name = Ident::new(&format!("{needs:?}"), start);
    let required = Ident::new("REQUIRED", end);
    let path = quote_spanned!(start=> #name::#required);
    quote!({ use #private::#name; #path })
}

/// The same as a statement about `*__constant`.
pub fn require(cx: &Context<'_>, needs: Needs, at: SpanRange) -> TokenStream {
    let private = &cx.private;
    let required = required(cx, needs, Some(at));
    quote!(if false { #private::require_of(__constant, #required); })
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

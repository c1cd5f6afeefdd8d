//! A type at the head of a struct expression or of a pattern.

use crate::emit::base::context::Context;
use crate::emit::base::unadvised;
use crate::emit::ty::spelling;
use crate::plan::Variants;
use crate::resolve::Type;
use crate::syntax::Key;
use crate::tokens::generated_span;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// `ty { fields }`. Only under the user's own span does the compiler suggest a field for a typo.
pub fn struct_expression(
    cx: &Context<'_>,
    ty: &Type,
    fields: &TokenStream,
    at: Span,
) -> TokenStream {
    let spelled = spelling::suppress_follow_up_errors(cx, ty, spelling::as_path(cx, ty));
    with_struct_paths(cx, &quote_spanned!(at=> __Path::<#spelled> { #fields }))
}

/// A block for `code` in which [`struct_path`] works. A path through `$crate` would mix the
/// contexts of two macros, and the compiler could not point at it.
pub fn with_struct_paths(cx: &Context<'_>, code: &TokenStream) -> TokenStream {
    let private = &cx.private;
    quote!({ use #private::Path as __Path; #code })
}

/// `ty` as the head of a struct expression or of a variant's path.
pub fn struct_path(cx: &Context<'_>, ty: &Type, blame: Span) -> TokenStream {
    let ty = spelling::as_path(cx, ty);
    quote_spanned!(generated_span(blame)=> __Path::<#ty>)
}

/// Matches on `*__key`. The compiler finds an unknown key as a wrong variant, and a missing one as
/// a missing arm.
pub fn match_variant(
    cx: &Context<'_>,
    variants: &Variants,
    found: &dyn Fn(&Key) -> TokenStream,
    absent: &TokenStream,
) -> TokenStream {
    let mut arms = TokenStream::new();
    for key in &variants.keys {
        let span = generated_span(key.span);
        let path = struct_path(cx, &variants.ty, key.span);
        let variant = Ident::new_raw(&key.variant_name(), span);
        let found = found(key);
        arms.extend(quote_spanned!(span=> #path::#variant { .. } => #found,));
    }
    arms.extend(if variants.is_partial { quote!(_ => #absent,) } else { unadvised::last_arm() });
    let key = quote_spanned!(generated_span(variants.at.start)=> *__key);
    with_struct_paths(cx, &quote!(match #key { #arms }))
}

//! Whether a constant matches literals, ranges or a pattern, as an expression for a `const`.

use super::stored_guard;
use crate::emit::Context;
use crate::emit::named::stored;
use crate::emit::ty::spelling;
use crate::resolve::{Endpoint, Matcher, Test, Type, TypeForm, ValueCheck};
use crate::syntax::{Arm, Literal, Pattern, Range};
use crate::tokens::{generated_span, stream};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// Whether `__constant`, which has the check's type if it names one, matches.
pub fn test(
    cx: &Context<'_>,
    check: &ValueCheck,
    untyped: Option<bool>,
    blame: Span,
) -> TokenStream {
    match &check.test {
        Test::Any => quote!(true),
        Test::Match(Matcher { pattern, origin, input }) => {
            match stored::item(cx, *origin).zip(input.as_ref()) {
                Some((function, input)) => {
                    let arguments = stored_guard::arguments(input, &quote!((*__constant)));
                    quote!(#function(#arguments))
                }
                None => matches(cx, pattern),
            }
        }
        Test::Ranges(ranges) => {
            let value = read(cx, &quote!(__constant), None, blame);
            let ranges = ranges.iter().map(|it| range(cx, it));
            let untyped = untyped.map(|is_short| quote!(.untyped(#is_short)));
            quote!(#value #untyped.is_within(&[#(#ranges),*]))
        }
    }
}

/// The `Constant` behind a reference, which is `Other` for a type that cannot be compared.
pub fn read(
    cx: &Context<'_>,
    reference: &TokenStream,
    ty: Option<&Type>,
    blame: Span,
) -> TokenStream {
    let reading = reading(cx, reference, ty, blame);
    quote!(#reading.constant())
}

/// The same, where such a type is an error.
pub fn compared(
    cx: &Context<'_>,
    reference: &TokenStream,
    ty: Option<&Type>,
    blame: Span,
) -> TokenStream {
    let reading = reading(cx, reference, ty, blame);
    let method = Ident::new("compared", generated_span(blame));
    quote!(#reading.#method())
}

fn reading(
    cx: &Context<'_>,
    reference: &TokenStream,
    ty: Option<&Type>,
    blame: Span,
) -> TokenStream {
    let (private, kind) = (&cx.private, Ident::new("__kind", generated_span(blame)));
    let ty = ty.map_or_else(|| quote!(_), |ty| spelling::ty(cx, ty));
    quote!(#private::read::<#ty, _, _>(#reference, |__it| __it.kind().#kind()))
}

pub fn range(cx: &Context<'_>, range: &Range<Endpoint>) -> TokenStream {
    let private = &cx.private;
    let optional = |end: &Option<Endpoint>| match end.as_ref().map(|it| endpoint(cx, it)) {
        Some(constant) => quote!(::core::option::Option::Some(#constant)),
        None => quote!(::core::option::Option::None),
    };
    match range {
        Range::Only(only) => {
            let only = endpoint(cx, only);
            quote!(#private::Range::only(#only))
        }
        Range::Between { start, end, includes_end } => {
            let (start, end) = (optional(start), optional(end));
            quote!(#private::Range { start: #start, end: #end, includes_end: #includes_end })
        }
    }
}

pub fn endpoint(cx: &Context<'_>, endpoint: &Endpoint) -> TokenStream {
    let Endpoint { value, ty, origin } = endpoint;
    if let Some(literal) = &value.literal {
        return constant(cx, literal);
    }
    // `0.1 * 3.0` is worked out as an `f64`, and may stand beside an `f32`.
    let is_untyped = ty.as_ref().is_some_and(|ty| matches!(*ty.form, TypeForm::Primitive));
    let untyped = is_untyped.then(|| quote!(.untyped(true)));
    origin.and_then(|it| stored::item(cx, it)).unwrap_or_else(|| {
        // Behind a condition or in a loop, a call is only `'static` inside a `const` of its own.
        let tokens = stream(&value.tokens);
        let reference = quote_spanned!(generated_span(value.at.start)=> const { &(#tokens) });
        let constant = compared(cx, &reference, ty.as_ref(), value.at.start);
        quote!(#constant #untyped)
    })
}

pub fn constant(cx: &Context<'_>, literal: &Literal) -> TokenStream {
    let private = &cx.private;
    match literal {
        Literal::Integer { negative, magnitude, .. } => {
            quote!(#private::Constant::Integer { negative: #negative, magnitude: #magnitude })
        }
        Literal::Float { value, single, .. } => {
            let (double, single) = (value.to_bits(), single.to_bits());
            quote!(#private::Constant::float_literal(#double, #single))
        }
        Literal::Text(text) => quote!(#private::Constant::Text(#text)),
        Literal::Char(letter) => quote!(#private::Constant::Char(#letter)),
        Literal::Bool(truth) => quote!(#private::Constant::Bool(#truth)),
    }
}

/// A block that says whether `*__constant` matches a pattern.
pub fn matches(cx: &Context<'_>, pattern: &Pattern) -> TokenStream {
    let (private, mut arms) = (&cx.private, TokenStream::new());
    let guard = pattern.guard.as_ref().map_or_else(|| quote!(true), |it| stream(&it.tokens));
    for Arm { pattern, texts } in &pattern.arms {
        let mut condition = TokenStream::new();
        for (name, texts) in texts {
            condition.extend(quote!(#private::is_among(#name, &[#(#(#texts)*),*]) &&));
        }
        // A binding moves its value once the guard has passed, and this guard leaves before that.
        // Clippy objects to a bare `break` there.
        let leave = quote!(match () {
            () => break '__matches true,
        });
        arms.extend(quote!((#(#pattern)*) if #condition (#guard) && #leave => {}));
    }
    quote!({ '__matches: { match *__constant { #arms _ => {} } false } })
}

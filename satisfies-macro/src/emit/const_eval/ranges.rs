//! Literals and ranges, as core's `Constant` and `Range`.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::reference;
use crate::emit::const_eval::evaluation;
use crate::emit::const_eval::read::{self, Needs};
use crate::emit::const_eval::test::{Inside, TestWriter};
use crate::emit::ty::{spelling, stored};
use crate::resolve::{Endpoint, Type, TypeForm};
use crate::syntax::{Known, Literal, Range, Value, guess};
use crate::tokens::{generated_span, stream, without_lints};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// Whether `__constant` lies in one of the ranges.
pub fn contain(writer: TestWriter<'_>, ranges: &[Range<Endpoint>]) -> TokenStream {
    let cx = writer.cx;
    let is_alone = match writer.inside {
        Inside::Nothing => writer.test.only_ranges().is_some(),
        Inside::Rule | Inside::Not => writer.is_alone(),
    };
    let has_constant = ranges.iter().flat_map(Range::ends).any(|it| it.value.literal.is_none());
    let mut sources = TokenStream::new();
    let source = |end: Option<&Endpoint>| {
        end.filter(|it| it.value.literal.is_none())
            .map_or_else(String::new, |it| it.value.to_string())
    };
    for range in ranges.iter().filter(|_| has_constant) {
        let (start, end) = match range {
            Range::Only(only) => (source(Some(only)), source(None)),
            Range::Between { start, end, .. } => (source(start.as_ref()), source(end.as_ref())),
        };
        sources.extend(quote!([#start, #end],));
    }
    let private = &cx.private;
    let allowed = allowed(cx, ranges);
    let value = read::joined(cx);
    let untyped = read::as_open_float(writer.test.open_float);
    quote!(match (#private::Reader(__constant, []).__split(), #allowed) {
        ((__number, true, _), &#private::Allowed { limits: [(__least, __most), ..], .. })
            if __least <= __number as ::core::primitive::i128 && __most >= __number as ::core::primitive::i128 => true,
        ((__number, _, __rest), __allowed) => {
            __why.is_within(#value #untyped, &__allowed.ranges, &[#sources], #is_alone)
        }
    })
}

/// In a `const` of their own, the ranges are worked out once and not for each row.
fn allowed(cx: &Context<'_>, ranges: &[Range<Endpoint>]) -> TokenStream {
    let private = &cx.private;
    let ranges = ranges.iter().map(|it| range(cx, it));
    quote!(const { &#private::Allowed::new([#(#ranges),*]) })
}

/// How many elements at the start of `__list` surely lie in one of the ranges. A call costs a
/// constant far more than a comparison does, so a long list of integers is run through with none.
pub fn leading_within(cx: &Context<'_>, ranges: &[Range<Endpoint>]) -> TokenStream {
    let private = &cx.private;
    let allowed = allowed(cx, ranges);
    quote!({
        let (__integers, __bias) = #private::Reader(__list, []).__integers();
        let __limits: &[_] = &(#allowed).biased_limits(__bias);
        let mut __left = __integers;
        let mut __untried = __limits;
        while let ([__first, __rest @ ..], [(__least, __most), __others @ ..]) = (__left, __untried) {
            let __number = *__first as ::core::primitive::u128 ^ __bias;
            let __is_within = *__least <= __number && __number <= *__most;
            (__left, __untried) = if __is_within { (__rest, __limits) } else { (__left, __others) };
        }
        __integers.len() - __left.len()
    })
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
            let start = optional(start);
            let end = optional(end);
            quote!(#private::Range { start: #start, end: #end, includes_end: #includes_end })
        }
    }
}

pub fn endpoint(cx: &Context<'_>, endpoint: &Endpoint) -> TokenStream {
    let Endpoint { value, ty, origin, is_part } = endpoint;
    if let Some(literal) = &value.literal {
        return constant(cx, literal);
    }
    origin.and_then(|it| stored::item(cx, it)).unwrap_or_else(|| {
        if *is_part {
            return part(cx, value);
        }
        let is_open =
            |ty: &Type| matches!((&*ty.form, ty.known), (TypeForm::Primitive, Known::Float(_)));
        if ty.as_ref().is_some_and(is_open) {
            return at_both_widths(cx, value);
        }
        let requirements = ty
            .is_none()
            .then(|| [read::settled(cx, value.at), read::require(cx, Needs::Comparable, value.at)]);
        let requirements = requirements.into_iter().flatten();
        let ty = ty.as_ref().map_or_else(|| quote!(_), |ty| spelling::ty(cx, ty));
        let constant = read::constant(cx, &quote!(__constant));
        if let Some((whole, fields)) = guess::field_of_free_constant(value) {
            let borrow = evaluation::field_of(cx, &whole, &fields);
            let field = quote_spanned!(generated_span(value.at.start)=> __constant);
            return quote!(({ #borrow let __constant: &#ty = #field; #(#requirements)* #constant }));
        }
        // `&limit()` lasts only for its statement, unless it is in a `const` of its own.
        let tokens = stream(&value.tokens);
        let reference = quote_spanned!(generated_span(value.at.start)=> const { &(#tokens) });
        quote!(({ let __constant: &#ty = #reference; #(#requirements)* #constant }))
    })
}

/// A string, a char or bytes.
fn part(cx: &Context<'_>, value: &Value) -> TokenStream {
    let reference = reference(value);
    let behind = read::behind(cx);
    let required = read::require(cx, Needs::IsPart, value.at);
    let constant = read::constant_or_bytes(cx);
    quote!(({ let __constant = const { #reference }; #behind #required #constant }))
}

/// `0.1 + 0.6` is another number as an `f32` than as an `f64`, and may stand beside either.
fn at_both_widths(cx: &Context<'_>, value: &Value) -> TokenStream {
    let private = &cx.private;
    let double = stream(&value.tokens);
    let single = without_lints(&value.tokens);
    quote!(const { #private::Constant::FloatLiteral(#double, #single) })
}

fn constant(cx: &Context<'_>, literal: &Literal) -> TokenStream {
    let private = &cx.private;
    match literal {
        Literal::Integer { negative, magnitude, .. } => {
            quote!(#private::Constant::Integer { negative: #negative, magnitude: #magnitude })
        }
        Literal::Float { value, single, .. } => {
            let double = value.to_bits();
            let single = single.to_bits();
            quote!(#private::Constant::float_literal(#double, #single))
        }
        Literal::Text(text) => quote!(#private::Constant::Text(#text)),
        Literal::Char(letter) => quote!(#private::Constant::Char(#letter)),
        Literal::Bool(truth) => quote!(#private::Constant::Bool(#truth)),
    }
}

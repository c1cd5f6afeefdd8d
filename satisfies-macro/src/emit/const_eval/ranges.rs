//! Literals and ranges, as core's `Constant` and `Range`.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::reference;
use crate::emit::const_eval::read::{self, Needs};
use crate::emit::const_eval::test::{Inside, TestWriter};
use crate::emit::const_eval::{evaluation, test};
use crate::emit::ty::{spelling, stored};
use crate::lists::CollectVec;
use crate::resolve::{Endpoint, Type, TypeForm};
use crate::syntax::{Known, Literal, Range, Value, guess};
use crate::tokens::{Token, any_token, generated_span, stream, without_lints};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

/// Whether `__constant` lies in one of the ranges.
pub fn contain(writer: TestWriter<'_>, ranges: &[Range<Endpoint>]) -> TokenStream {
    let cx = writer.cx;
    let is_alone = match writer.inside {
        Inside::Nothing => writer.test.only_ranges().is_some(),
        Inside::Rule | Inside::Not => writer.is_alone(),
    };
    let private = &cx.private;
    let allowed = allowed(cx, ranges);
    let mut needs = needs(writer, ranges).into_iter();
    let required = needs.next().map_or_else(|| quote!([]), |it| writer.required(it));
    let further = needs.filter_map(|it| Some(read::require(cx, it, writer.blame()?)));
    let untyped = read::as_open_float(writer.test.open_float);
    if !writer.is_in_loop {
        let value = writer.constant(&required);
        return quote!({ #(#further)* __why.is_within((#value) #untyped, #allowed, #is_alone) });
    }
    quote!({
        #(#further)*
        match (#private::Reader(__constant, []).__split(#required), const { &#allowed.with_limits() }) {
            ((__number, true, _), &(__least, __most, _))
                if __least <= __number as ::core::primitive::i128
                    && __most >= __number as ::core::primitive::i128 => true,
            ((__number, _, __rest), &(_, _, __allowed)) => {
                __why.is_within(__rest.__constant(__number as _, __number as _) #untyped, __allowed, #is_alone)
            }
        }
    })
}

/// What the type of the value must be. Inside a rule it must be of the kind of each end, since
/// `not("a")` would otherwise hold for any number.
fn needs(writer: TestWriter<'_>, ranges: &[Range<Endpoint>]) -> Vec<Needs> {
    if writer.inside == Inside::Nothing {
        return writer.test.only_ranges().map(|_| Needs::Comparable).into_iter().collect_vec();
    }
    let mut all = ranges.iter().flat_map(Range::ends).map(test::requirement).collect_vec();
    all.dedup();
    if writer.is_integer {
        // An integer has no reader to take the first.
        all.retain(|it| !matches!(it, Needs::IsInteger | Needs::Comparable));
        all.insert(0, Needs::IsInteger);
    }
    all
}

/// The ranges as core's `Allowed`.
pub fn allowed(cx: &Context<'_>, ranges: &[Range<Endpoint>]) -> TokenStream {
    let private = &cx.private;
    if let Some(all) = ranges.iter().map(|it| integers(cx, it)).collect::<Option<Vec<_>>>() {
        return quote!(#private::Allowed::Integers(&[#(#all),*]));
    }
    if let Some(all) = ranges.iter().map(text).collect::<Option<Vec<_>>>() {
        return quote!(#private::Allowed::Texts(&[#(#all),*]));
    }
    let has_constant = ranges.iter().flat_map(Range::ends).any(|it| it.value.literal.is_none());
    let sources = ranges.iter().filter(|_| has_constant).map(sources);
    let ranges = ranges.iter().map(|it| range(cx, it));
    quote!(#private::Allowed::Ranges(const { &[#(#ranges),*] }, &[#(#sources),*]))
}

/// The least and the most integer, if both ends are literals that an `i128` holds with room to spare.
fn integers(cx: &Context<'_>, range: &Range<Endpoint>) -> Option<TokenStream> {
    let private = &cx.private;
    let number = |end: &Endpoint, less: i128| match end.value.literal {
        Some(Literal::Integer { negative, magnitude, .. }) if magnitude < i128::MAX as u128 => {
            let number = if negative { -(magnitude as i128) } else { magnitude as i128 };
            Some(proc_macro2::Literal::i128_unsuffixed(number - less).into_token_stream())
        }
        _ => None,
    };
    let (least, most) = match range {
        Range::Only(only) => (number(only, 0)?, number(only, 0)?),
        Range::Above(start) => (number(start, -1)?, quote!(#private::MOST)),
        Range::Between { start, end, includes_end } => (
            start.as_ref().map_or_else(|| Some(quote!(#private::LEAST)), |it| number(it, 0))?,
            end.as_ref().map_or_else(
                || Some(quote!(#private::MOST)),
                |it| number(it, i128::from(!includes_end)),
            )?,
        ),
    };
    Some(quote!((#least, #most)))
}

fn text(range: &Range<Endpoint>) -> Option<&str> {
    match range {
        Range::Only(Endpoint {
            value: Value { literal: Some(Literal::Text(text)), .. }, ..
        }) => Some(text),
        _ => None,
    }
}

/// How each end is written, unless it is a literal.
fn sources(range: &Range<Endpoint>) -> TokenStream {
    let ends = match range {
        Range::Only(start) | Range::Above(start) => [Some(start), None],
        Range::Between { start, end, .. } => [start.as_ref(), end.as_ref()],
    };
    let constants = ends.map(|end| end.filter(|it| it.value.literal.is_none()));
    let [start, end] = constants.map(|end| end.map(|it| it.value.to_string()).unwrap_or_default());
    quote!([#start, #end])
}

/// How many elements at the start of `__list` surely lie in one of the ranges. A call costs a
/// constant far more than a comparison does, so a long list of integers is run through with none.
pub fn leading_within(cx: &Context<'_>, ranges: &[Range<Endpoint>]) -> TokenStream {
    let private = &cx.private;
    let allowed = allowed(cx, ranges);
    let count = ranges.len();
    quote!({
        let (__integers, __bias) = #private::Reader(__list, []).__integers();
        let __limits: &[_] = &#allowed.biased_limits::<#count>(__bias);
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
        Range::Above(start) => {
            let start = endpoint(cx, start);
            quote!(#private::Range::above(#start))
        }
        Range::Between { start, end, includes_end } => {
            let start = optional(start);
            let end = optional(end);
            quote!(#private::Range { start: #start, end: #end, includes_start: true, includes_end: #includes_end })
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
        // Only a number with no suffix can leave a type open, and a macro may hide one.
        let may_be_open = any_token(&value.tokens, &mut |level, index| {
            matches!(level[index], TokenTree::Literal(_)) || level[index].is('!')
        });
        let settled = (ty.is_none() && may_be_open).then(|| read::settled(cx, value.at));
        let required = read::required(cx, Needs::Comparable, ty.is_none().then_some(value.at));
        let ty = ty.as_ref().map_or_else(|| quote!(_), |ty| spelling::ty(cx, ty));
        let constant = read::required_constant(cx, &required);
        if let Some((whole, fields)) = guess::field_of_free_constant(value) {
            let borrow = evaluation::field_of(cx, &whole, &fields);
            let field = quote_spanned!(generated_span(value.at.start)=> __constant);
            return quote!(({ #borrow let __constant: &#ty = #field; #settled #constant }));
        }
        // `&limit()` lasts only for its statement, unless it is in a `const` of its own.
        let tokens = stream(&value.tokens);
        let reference = quote_spanned!(generated_span(value.at.start)=> const { &(#tokens) });
        quote!(({ let __constant: &#ty = #reference; #settled #constant }))
    })
}

/// A string, a char or bytes.
fn part(cx: &Context<'_>, value: &Value) -> TokenStream {
    let reference = reference(value);
    let behind = read::behind(cx);
    let constant = read::constant_or_bytes(cx, &read::required(cx, Needs::IsPart, Some(value.at)));
    quote!(({ let __constant = const { #reference }; #behind #constant }))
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

//! The steps that compare one target with another.

use super::item::{body, implementation};
use crate::emit::const_eval::{self, pattern};
use crate::emit::context::{Context, respanned};
use crate::emit::probe::{self, Probe, search};
use crate::emit::ty::lift::{Lifted, lift_bounds};
use crate::emit::ty::spelling;
use crate::emit::value::{Style, value};
use crate::plan::{Coverage, Plan, Step};
use crate::resolve::{Endpoint, Length, Requirement, Type};
use crate::syntax::{Known, Range};
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

pub fn narrowing(cx: &Context<'_>, plan: &Plan) -> TokenStream {
    let (none, mut setup) = (TokenStream::new(), TokenStream::new());
    let checks = probe::steps(cx, &plan.steps, &Probe::of(plan), &mut setup).types;
    implementation(
        cx,
        &quote!('__any),
        &quote!(&'__any (),),
        &none,
        &none,
        &body(cx, &|_| quote!(#setup #checks)),
    )
}

/// Checks a type parameter that has these bounds and no others.
pub fn for_every(
    cx: &Context<'_>,
    bounds: Option<&Requirement>,
    steps: &[Step],
    probe: &Probe<'_>,
) -> TokenStream {
    let Lifted { tokens, parameters, tie_inside, .. } = bounds.map_or_else(Lifted::default, |it| {
        cx.note_use(it.origin);
        lift_bounds(cx, it)
    });
    let (private, none, mut setup) = (&cx.private, TokenStream::new(), TokenStream::new());
    let name = format_ident!("{}", cx.unshadowing("AnyValue"));
    let checks = probe::steps(cx, steps, probe, &mut setup).types;
    let body = quote!({ #setup let __it = #private::slot::<#name>(); #checks });
    implementation(
        cx,
        &quote!(#parameters #name: #tokens),
        &quote!(#tie_inside #name,),
        &none,
        &none,
        &body,
    )
}

pub fn not_trait(cx: &Context<'_>, ty: &Type) -> TokenStream {
    let (private, spelled) = (&cx.private, probe::declared(cx, ty));
    let check = respanned(quote!(size().__require()), ty.at.start);
    quote!(#private::slot::<#spelled>().#check;)
}

pub fn same_length(cx: &Context<'_>, own: &Length, other: &Length, at: SpanRange) -> TokenStream {
    let (own, other) = (spelling::length(cx, own), spelling::length(cx, other));
    quote_spanned!(generated_span(at.start)=> let _: [(); #other] = [(); #own];)
}

pub fn sample(cx: &Context<'_>, plan: &Plan) -> TokenStream {
    let mut setup = TokenStream::new();
    let code = value(cx, plan, Style::Alone, &mut setup);
    quote!({ #setup let _ = #code; })
}

pub fn covered(cx: &Context<'_>, coverage: &Coverage, probe: &Probe<'_>) -> TokenStream {
    let (private, Coverage { ty, text, target, at, .. }) = (&cx.private, coverage);
    let own = closed(cx, &coverage.range, ty.as_ref());
    let others = coverage.ranges.iter().map(|(range, ty)| closed(cx, range, ty.as_ref()));
    let by_type = coverage.otherwise.as_ref().zip(ty.as_ref()).map(|(search, ty)| {
        let (ty, run) = (spelling::ty(cx, ty), search::run(cx, search, probe));
        quote!(|| #private::found(|| {
            let __it = #private::slot::<#ty>();
            #run __search
        }).is_found())
    });
    let fail = const_eval::fail(cx, *at, &quote!(#text, &[], #private::Constant::Other, #target));
    quote!(const _: () = if !(#own.is_covered_by(&[#(#others),*]) #by_type) #fail;)
}

/// The range with its open ends at the limits of an integer type.
fn closed(cx: &Context<'_>, range: &Range<Endpoint>, ty: Option<&Type>) -> TokenStream {
    let range = pattern::range(cx, range);
    let Some(ty) = ty.filter(|ty| matches!(ty.known, Known::Integer(_))) else { return range };
    let (spelled, blame) = (spelling::ty(cx, ty), ty.at.start);
    let least = pattern::read(cx, &quote!(&<#spelled>::MIN), None, blame);
    let most = pattern::read(cx, &quote!(&<#spelled>::MAX), None, blame);
    quote!(#range.closed(#least, #most))
}

//! What must hold of types alone, most of it where one target is compared with another.

use crate::emit::base::context::Context;
use crate::emit::const_eval::{self, ranges, read};
use crate::emit::probe::{self, Probe, Probed, search};
use crate::emit::ty::generics::implementation;
use crate::emit::ty::lift::{Lifted, lift_bounds};
use crate::emit::ty::spelling;
use crate::emit::value::value;
use crate::plan::{Code, Coverage, Obligation, Step};
use crate::resolve::{Endpoint, Requirement, Type};
use crate::syntax::{Known, Range};
use crate::tokens::{generated_span, private_name};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

/// `of` says what `__it` stands for, if the code around has declared it.
pub fn statements(
    cx: &Context<'_>,
    all: &[Obligation],
    of: Probed,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let mut statements = TokenStream::new();
    for obligation in all {
        statements.extend(match obligation {
            Obligation::Steps(at, steps) => probe::steps(cx, steps, Probe { at: *at, of }, setup),
            Obligation::ForEvery(bounds, at, steps) => {
                for_every(cx, bounds.as_ref(), steps, Probe::at(*at))
            }
            Obligation::NotTrait(ty) => {
                let spelled = probe::declared(cx, ty);
                let check = probe::require(
                    cx,
                    &quote!(NotBareTrait),
                    &quote!(),
                    &quote!(__it.size().__outcome()),
                    ty.at,
                );
                quote!({ let __it = #private::slot::<#spelled>(); #check; })
            }
            Obligation::SameLength(own, other, at) => {
                let own = spelling::length(cx, own);
                let other = spelling::length(cx, other);
                quote_spanned!(generated_span(at.start)=> let _: [(); #other] = [(); #own];)
            }
            Obligation::Covered(coverage) => covered(cx, coverage),
            Obligation::Sample(code) => sample(cx, code),
        });
    }
    statements
}

/// Checks a type parameter that has these bounds and no others.
fn for_every(
    cx: &Context<'_>,
    bounds: Option<&Requirement>,
    steps: &[Step],
    probe: Probe,
) -> TokenStream {
    let Lifted { tokens, parameters, tie_inside, .. } = bounds.map_or_else(Lifted::default, |it| {
        cx.note_use(it.origin);
        lift_bounds(cx, it)
    });
    let private = &cx.private;
    let none = TokenStream::new();
    let mut setup = TokenStream::new();
    let name = format_ident!("{}", private_name("AnyValue", cx.input_text()));
    let checks = probe::steps(cx, steps, probe, &mut setup);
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

pub fn sample(cx: &Context<'_>, code: &Code) -> TokenStream {
    let mut setup = TokenStream::new();
    let code = value(cx, code, None, &mut setup);
    quote!(let _ = { #setup #code };)
}

fn covered(cx: &Context<'_>, coverage: &Coverage) -> TokenStream {
    let private = &cx.private;
    let Coverage { ty, text, target, at, .. } = coverage;
    let own = closed(cx, &coverage.range, ty.as_ref());
    let others = coverage.ranges.iter().map(|(range, ty)| closed(cx, range, ty.as_ref()));
    let by_type = coverage.otherwise.as_ref().zip(ty.as_ref()).map(|(search, ty)| {
        let ty = spelling::ty(cx, ty);
        let run = search::run(cx, search, Probe::at(*at));
        quote!(|| #private::found(|| {
            let __it = #private::slot::<#ty>();
            #run __search
        }).is_found())
    });
    let holds = quote!(#own.is_covered_by(&[#(#others),*]) #by_type);
    let report = const_eval::report(cx);
    let words = quote!(#private::Constant::Other, #text, #target, &[]);
    let fail = const_eval::blame::method_at(*at, &quote!(__why), "fail", &words);
    quote!(const _: () = { #report while !(#holds) { #fail } };)
}

/// The range with its open ends at the limits of an integer type.
fn closed(cx: &Context<'_>, range: &Range<Endpoint>, ty: Option<&Type>) -> TokenStream {
    let range = ranges::range(cx, range);
    let Some(ty) = ty.filter(|ty| matches!(ty.known, Known::Integer(_))) else { return range };
    let spelled = spelling::ty(cx, ty);
    let least = read::constant(cx, &quote!(&<#spelled>::MIN));
    let most = read::constant(cx, &quote!(&<#spelled>::MAX));
    quote!(#range.closed(#least, #most))
}

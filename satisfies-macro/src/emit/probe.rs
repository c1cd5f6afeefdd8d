//! Steps, as statements about `__it`: a `Slot` in code that never runs.
//!
//! The name is shadowed on the way into parts.

pub mod absence;
pub mod bounds;
pub mod choices;
pub mod fields;
pub mod search;
pub mod tables;
mod variance;

use crate::emit::base::context::Context;
use crate::emit::base::pieces::{self, respanned};
use crate::emit::const_eval::measurement;
use crate::emit::ty::spelling;
use crate::plan::{Access, Hint, Step};
use crate::resolve::{Job, Length, Type};
use crate::syntax::{ApiRule, Arity, Elided, Key, Wrapper};
use crate::tokens::{SpanRange, generated_span, hash};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

#[derive(Clone, Copy)]
pub struct Probe {
    /// Where errors point.
    pub at: SpanRange,
    pub of: Probed,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Probed {
    /// Its lifetimes may shrink: a `&'static str` is also a `&'a str`.
    Value,
    DeclaredType,
}

impl Probe {
    pub fn at(at: SpanRange) -> Self {
        Self { at, of: Probed::Value }
    }
}

pub fn steps(
    cx: &Context<'_>,
    steps: &[Step],
    probe: Probe,
    setup: &mut TokenStream,
) -> TokenStream {
    let mut all = TokenStream::new();
    for it in steps {
        all.extend(step(cx, it, probe, setup));
    }
    all
}

pub fn step(cx: &Context<'_>, step: &Step, probe: Probe, setup: &mut TokenStream) -> TokenStream {
    let private = &cx.private;
    let span = generated_span(probe.at.start);
    match step {
        Step::Fits(ty) | Step::Literal(ty) | Step::Mistyped(ty) => {
            let ty = spelling::ty(cx, ty);
            fits(cx, probe.at, &quote!(__it.fit::<#ty, _, _>()))
        }
        Step::FitsField(slot) => {
            let slot = fields::slot(*slot);
            fits(cx, probe.at, &quote!(__it.fit_slot(#slot)))
        }
        Step::Exact(ty) | Step::Is(ty) => {
            let ty = spelling::ty(cx, ty);
            let content = (probe.of == Probed::Value).then(|| quote!(.content()));
            let outcome = quote!(__it #content.exactly::<#ty>().__outcome());
            let required = require(cx, &quote!(Exactly), &quote!(), &quote!(__outcome), probe.at);
            quote!(let __outcome = #outcome; #required;)
        }
        Step::Hint(Hint::Prefers(ty)) => {
            let ty = spelling::ty(cx, ty);
            quote!(#private::reader_as::<#ty, _, _>(__it.place()).__downcast();)
        }
        Step::Settled => {
            let method = respanned(quote!(__settled), probe.at.start);
            quote!(__it.choose().#method();)
        }
        Step::NoOverflow(bits) => {
            let required = respanned(quote!(HasBits::<#bits>::REQUIRED), span);
            quote!({ use #private::HasBits; #private::require_of(__it.place(), #required); })
        }
        Step::Meets(bounds) => bounds::require(cx, bounds, probe),
        Step::Lacks(negative) => search::lacks(cx, negative, probe),
        Step::NoChoice(it) => choices::none(cx, it, probe),
        Step::OneOf(union) => search::one_of(cx, union, probe),
        Step::Part(access, at, inner) => {
            let checks = steps(cx, inner, Probe { at: *at, ..probe }, setup);
            let part = slot_of_part(cx, access, *at);
            quote!({ let __it = #part; #checks })
        }
        Step::Outer(Some(ty)) => {
            let ty = spelling::ty(cx, ty);
            let value = quote_spanned!(span=> __it.value());
            quote!(#private::abandon::<#ty>(#value);)
        }
        Step::Length(length) => {
            let is_as_long = (!matches!(length, Length::Any)).then(|| {
                let length = spelling::length(cx, length);
                quote_spanned!(span=> let _: [_; #length] = __it.value();)
            });
            let array = require(cx, &quote!(Array), &quote!(), &quote!(__it), probe.at);
            quote!(let __it = #array; #is_as_long)
        }
        Step::OddKey(key) => tables::require_odd_key(cx, key),
        Step::WrittenKey(key) => tables::require_written_key(cx, key),
        Step::Table(keys) => tables::require(cx, keys, probe.at),
        Step::OnType(ty, inner) => {
            let checks = steps(cx, inner, Probe { at: ty.at, of: Probed::DeclaredType }, setup);
            let ty = declared(cx, ty);
            match cx.call.job {
                // In the type of a parameter, a lifetime that is left out is every lifetime.
                Job::Type { elided: Elided::EveryLifetime, .. } => {
                    quote!(let _ = |__it: #private::Slot<#ty>| { #checks };)
                }
                _ => quote!({ let __it = #private::slot::<#ty>(); #checks }),
            }
        }
        Step::Api(check) => match &check.rule {
            ApiRule::Lacks(lacked) => absence::from_type(cx, check, &lacked.name),
            ApiRule::Variance(wanted, lifetime) => variance::require(cx, check, *wanted, lifetime),
        },
        Step::Layout(it) => measurement(cx, it),
        // These two are about the keys of a literal, and not about `__it`. Later steps use the
        // slots of the fields.
        Step::Struct(slots) => {
            setup.extend([fields::declare_slots(cx, slots), fields::check_fields(cx, slots)]);
            TokenStream::new()
        }
        Step::Variants(variants) => {
            setup.extend(fields::check_variants(cx, variants));
            TokenStream::new()
        }
        Step::Hint(Hint::Signature(_) | Hint::BorrowedSignature(_)) | Step::Outer(None) => {
            TokenStream::new()
        }
    }
}

/// A call of `require` in core's trait of this `name`, whose error is `at`. A path through `$crate`
/// would mix the contexts of two macros, and errors could not point at it.
pub fn require(
    cx: &Context<'_>,
    name: &TokenStream,
    generics: &TokenStream,
    argument: &TokenStream,
    at: SpanRange,
) -> TokenStream {
    let private = &cx.private;
    let argument = respanned(argument.clone(), at.start);
    let call =
        quote_spanned!(generated_span(at.start)=> __Required::<#generics>::require(#argument));
    quote!({ use #private::#name as __Required; #call })
}

/// In `type A = &str satisfies B`, the `&str` may have any lifetime.
pub fn declared(cx: &Context<'_>, ty: &Type) -> TokenStream {
    spelling::with_lifetime(
        cx,
        ty,
        if matches!(cx.call.job, Job::Narrowing(..)) { "'__any" } else { "'_" },
    )
}

/// The `Slot` of a part of `__it`.
pub fn slot_of_part(cx: &Context<'_>, access: &Access, at: SpanRange) -> TokenStream {
    let private = &cx.private;
    let span = generated_span(at.start);
    match access {
        Access::Key { key, is_optional } => {
            let place = if *is_optional { quote!(place_with_optional_keys) } else { quote!(place) };
            let field = pieces::field(key);
            quote!(#private::slot_of(&raw const (*__it.#place()).#field))
        }
        Access::Each | Access::Repeated(_) => {
            require(cx, &quote!(Sequence), &quote!(), &quote!(__it.elements().__list()), at)
        }
        Access::Values => quote!(__values),
        Access::Present(key) => {
            let field = slot_of_part(cx, &Access::Key { key: key.clone(), is_optional: true }, at);
            let content = if_present(key, &quote!(__it), &quote!(#field.place()));
            quote!(#private::slot_of(#content.unwrap()))
        }
        Access::Element { .. } => {
            let pattern = pattern_of_part(access, at);
            quote_spanned!(span=> { let #pattern = __it.place_mut(); #private::slot_behind(__part) })
        }
        Access::Content(_) | Access::VariantField(..) => {
            let pattern = pattern_of_part(access, at);
            let place = quote_spanned!(span=> *__it.place());
            quote!(match #place { #pattern => #private::slot_of(__part), _ => #private::never() })
        }
    }
}

/// An option of what the `field` of an optional key holds, in the struct with the slot `whole`.
pub fn if_present(key: &Key, whole: &TokenStream, field: &TokenStream) -> TokenStream {
    let key = hash(&key.name);
    quote!(#whole.choose().__referent().optional_key::<#key, _, _>(#field).__present())
}

/// A pattern that binds `__part`. Probes and reads share it, so a value that is no such thing gets
/// the same error from both, which rustc shows once.
pub fn pattern_of_part(access: &Access, at: SpanRange) -> TokenStream {
    let span = generated_span(at.start);
    match access {
        Access::Content(Wrapper::Option) => {
            quote_spanned!(span=> ::core::option::Option::Some(ref __part))
        }
        Access::Content(Wrapper::Reference) => quote_spanned!(span=> &ref __part),
        Access::VariantField(path, key) => {
            let path = &path.tokens;
            let field = pieces::field(key);
            quote_spanned!(span=> #(#path)* { #field: ref __part, .. })
        }
        Access::Element { index, count, arity } => {
            let name = |place| if place == *index { quote!(__part) } else { quote!(_) };
            let names = (0..*count).map(name);
            let rest = (*arity == Arity::AtLeast).then(|| quote!(..));
            quote_spanned!(span=> (#(#names,)* #rest))
        }
        _ => quote_spanned!(span=> ref __part),
    }
}

/// Statements that coerce what the rule for `fit` finds to what it expects.
pub fn fits(cx: &Context<'_>, at: SpanRange, fit: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let found = found(at);
    quote!(let __fit = #fit; #private::abandon(#private::Site { fit: __fit, found: #found });)
}

/// `(&&__fit).__found()`, underlined as `at`.
pub fn found(at: SpanRange) -> TokenStream {
    let receiver = quote_spanned!(generated_span(at.start)=> (&&__fit));
    quote_spanned!(generated_span(at.end)=> #receiver.__found())
}

//! One test of `__constant`.

use super::{pattern, ranges, read, stored_guard};
use crate::emit::context::Context;
use crate::emit::named::stored;
use crate::emit::probe::{Probe, search};
use crate::emit::ty::spelling;
use crate::plan::ValueTest;
use crate::resolve::{Matcher, Test};
use crate::tokens::{SpanRange, stream};
use proc_macro2::TokenStream;
use quote::quote;

/// Statements that run `fail` unless `__constant` passes. `named` is core's `Named` for it.
pub fn require(
    cx: &Context<'_>,
    test: &ValueTest,
    named: &TokenStream,
    at: SpanRange,
    fail: &TokenStream,
) -> TokenStream {
    // With nothing else that it could fit, a value that cannot be compared is refused.
    let mut statements = match test.only_ranges() {
        Some(_) => read::require(cx, &quote!(Comparable), at),
        None => TokenStream::new(),
    };
    let (target, reason) = (&test.target, test.reason.as_deref().unwrap_or_default());
    let explain = match cx.call.is_reason_the_target {
        true => quote!(explain_or_give_reason(#named, #target, #reason)),
        false => quote!(explain(#named, #target, #reason)),
    };
    statements.extend(until_explained(&holds(cx, test, test.is_typed, at), &explain, fail));
    statements
}

/// A test that fails runs once more, to say why. `explain` is a call of a method of `__why`, and
/// `fail` gets what that gives.
pub fn until_explained(
    holds: &TokenStream,
    explain: &TokenStream,
    fail: &TokenStream,
) -> TokenStream {
    quote!(while !(#holds) {
        if let ::core::option::Option::Some(__failure) = __why.#explain #fail
    })
}

/// Whether `__constant` passes.
pub fn holds(cx: &Context<'_>, test: &ValueTest, is_typed: bool, at: SpanRange) -> TokenStream {
    let (private, mut tests) = (&cx.private, Vec::new());
    for check in &test.checks {
        let passes = passes(cx, &check.test, test);
        tests.push(match check.ty.as_ref().filter(|_| !is_typed).map(|ty| spelling::ty(cx, ty)) {
            Some(ty) => quote! {
                match #private::reader_as::<#ty, _, _>(__constant).__downcast() {
                    ::core::option::Option::Some(__constant) => #passes,
                    ::core::option::Option::None => false,
                }
            },
            None => passes,
        });
    }
    if let Some(run) = test.otherwise.as_ref().map(|it| search::run(cx, it, Probe::at(at))) {
        tests.push(quote!(#private::found(|| {
            let __it = #private::slot_of(__constant);
            #run __search
        }).is_found()));
    }
    quote!(#((#tests))||*)
}

/// Whether `__constant`, which has the check's type if it names one, passes one check of `whole`.
fn passes(cx: &Context<'_>, test: &Test, whole: &ValueTest) -> TokenStream {
    match test {
        Test::Any => quote!(true),
        Test::Match(Matcher { pattern, origin, input }) => {
            match stored::item(cx, *origin).zip(input.as_ref()) {
                Some((function, input)) => {
                    let arguments = stored_guard::arguments(input, &quote!((*__constant)));
                    quote!(#function(__why, #arguments))
                }
                None => pattern::matches(cx, pattern, &|it| stream(&it.tokens)),
            }
        }
        Test::Ranges(all) => {
            ranges::contain(cx, all, whole.untyped_float, whole.only_ranges().is_some())
        }
    }
}

//! One test of `__constant`.

use super::pattern;
use crate::emit::context::Context;
use crate::emit::probe::{Probe, search};
use crate::emit::ty::spelling;
use crate::plan::ValueTest;
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Statements that leave a message in `__why` and run `fail`, unless `__constant` passes. `named`
/// are the arguments that say what the message calls the value.
pub fn require(
    cx: &Context<'_>,
    test: &ValueTest,
    named: &TokenStream,
    is_shown: bool,
    at: SpanRange,
    fail: &TokenStream,
) -> TokenStream {
    let (private, target) = (&cx.private, &test.target);
    if let Some(ranges) = test.only_ranges() {
        // With nothing else that it could fit, a value that cannot be compared is refused.
        let value = pattern::compared(cx, &quote!(__constant), None, at.start);
        let untyped = test.untyped_float.map(|is_short| quote!(.untyped(#is_short)));
        let ranges = ranges.iter().map(|it| pattern::range(cx, it));
        return quote!({
            let (__value, __ranges) = (#value #untyped, &[#(#ranges),*]);
            if !__value.is_within(__ranges) {
                let __why = #private::outside(#named, __value, #is_shown, __ranges, #target);
                #fail
            }
        });
    }
    let holds = holds(cx, test, test.is_typed, at);
    let shown = match is_shown {
        true => quote!(#private::Constant::Other),
        false => pattern::read(cx, &quote!(__constant), None, at.start),
    };
    quote!(if !(#holds) { let __why = #private::failure(#named, #shown, #target); #fail })
}

/// Whether `__constant` passes.
pub fn holds(cx: &Context<'_>, test: &ValueTest, is_typed: bool, at: SpanRange) -> TokenStream {
    let (private, mut tests) = (&cx.private, Vec::new());
    for check in &test.checks {
        let matches = pattern::test(cx, check, test.untyped_float, at.start);
        tests.push(match check.ty.as_ref().filter(|_| !is_typed).map(|ty| spelling::ty(cx, ty)) {
            Some(ty) => quote! {
                match #private::read(__constant, |__it| __it.compare_type::<#ty>().__kind()).downcast() {
                    ::core::option::Option::Some(__constant) => #matches,
                    ::core::option::Option::None => false,
                }
            },
            None => matches,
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

/// How many elements at the start of `__list` surely pass. A call costs a constant far more than a
/// comparison does, so a long list of integers is run through with none.
pub fn leading_passes(cx: &Context<'_>, test: &ValueTest, at: SpanRange) -> Option<TokenStream> {
    let (private, kind) = (&cx.private, Ident::new("__kind", generated_span(at.start)));
    let ranges = test.only_ranges()?.iter().map(|it| pattern::range(cx, it));
    Some(quote! {
        #private::read_each(__list, |__it| __it.kind().#kind()).leading_within([#(#ranges),*])
    })
}

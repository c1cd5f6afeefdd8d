//! What can go around an expression.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::respanned;
use crate::emit::const_eval::evaluation;
use crate::emit::probe::{self, Probe, bounds};
use crate::emit::ty::spelling;
use crate::emit::value::{built, convert};
use crate::plan::Wrap;
use crate::resolve::Role;
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn wrap(
    cx: &Context<'_>,
    wrap: &Wrap,
    code: TokenStream,
    at: SpanRange,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let span = generated_span(at.start);
    match wrap {
        Wrap::Identity => quote!(::core::convert::identity(#code)),
        Wrap::IdentityOf(ty) => {
            let ty = spelling::ty(cx, ty);
            quote!(::core::convert::identity::<#ty>(#code))
        }
        Wrap::Typed(ty) => {
            let ty = spelling::ty(cx, ty);
            quote!({ let __value: #ty = #code; __value })
        }
        Wrap::Slice => quote!(::core::convert::identity::<&[_]>(#code)),
        Wrap::Fitting(ty) => {
            let ty = spelling::ty(cx, ty);
            // Without braces of our own, a coverage report would count the closure as the user's.
            let found = probe::found(at);
            quote!(#private::fitting::<#ty, _, _, _, _>(#code, |__fit| { #found }))
        }
        Wrap::Bounded(requirement) => bounds::pass_through(cx, requirement, &code, at),
        Wrap::BoundedBehind(requirement) => {
            let bounds::Admitter { items, name, tie } = bounds::admitter(cx, requirement);
            // A hint is about the reference itself, as in `Deref<Target: Fn(u8)>`.
            let function = if requirement.role == Role::Hint {
                quote!(admitted_reference)
            } else {
                quote!(admitted_referent)
            };
            let function = respanned(quote!(#private::#function::<#name, #tie, _>), span);
            quote!({ #items #function(#code) })
        }
        Wrap::WithLength(length) => {
            let length = spelling::length(cx, length);
            quote_spanned!(span=> #private::with_length::<{ #length }, _>(#code))
        }
        Wrap::ClosureProbe(steps) => {
            let checks = probe::steps(cx, steps, Probe::at(at), setup);
            quote!(#private::checked(#code, |__it| { #checks }))
        }
        Wrap::BranchProbe(steps) => {
            let checks = probe::steps(cx, steps, Probe::at(at), setup);
            quote!({
                let __it = #private::slot();
                #private::checked_in_place(#code, __it, if false { #checks })
            })
        }
        // A scrutinee is not told what type is expected.
        Wrap::Uncoerced => quote!(match #code { __exact => __exact }),
        Wrap::Uncompared => quote!((#code,).0),
        Wrap::Unconverted => built::unconverted(cx, &code, at),
        Wrap::Convert(conversion) => convert::converted(cx, conversion, code, at, setup),
        Wrap::Confirmed(all) => evaluation::confirmed(cx, all, &code),
        Wrap::Const => quote_spanned!(span=> (const { #code })),
        Wrap::Some => quote_spanned!(span=> ::core::option::Option::Some { 0: #code }),
        Wrap::Discard => quote!(#private::discard(#code)),
        // What is moved on a path that never returns is still there afterwards.
        Wrap::Unevaluated { in_closure } => {
            let statement = quote!(let _ = #code;);
            let statement = if *in_closure { cx.never_run(&statement) } else { statement };
            quote!(if false { #statement #private::never() })
        }
    }
}

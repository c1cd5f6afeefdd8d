//! Evaluations: code that the compiler evaluates, and that panics if a value fails.
//!
//! It is about `__constant`, a reference, which is shadowed on the way into parts. A test that fails
//! says why to `__why`, a `Report`.

pub mod bad_rows;
pub mod blame;
pub mod conditions;
pub mod evaluation;
pub mod notes;
pub mod packed;
pub mod ranges;
pub mod read;
pub mod rules;
pub mod spelled;
pub mod test;
pub mod timing;
pub mod walk;

use crate::emit::base::context::Context;
use crate::emit::base::nested_calls;
use crate::emit::base::pieces::reference;
use crate::emit::const_eval::conditions::clauses;
use crate::emit::probe::{self, Probe};
use crate::emit::ty::spelling;
use crate::plan::{Measurement, Test};
use crate::resolve::Type;
use crate::syntax::{Condition, Value};
use crate::tokens::{SpanRange, stream};
use proc_macro2::TokenStream;
use quote::quote;
use test::TestWriter;
use timing::timed;

/// A block that evaluates a condition. A failure is shown on the part that must hold.
pub fn condition(cx: &Context<'_>, condition: &Condition) -> TokenStream {
    let notes = notes::of_condition(cx);
    let mut body = TokenStream::new();
    for part in condition.conjuncts() {
        let all = part.clauses();
        let holds = match (&all[..], &all[0].comparison) {
            ([only], Some(comparison)) if comparison.with_variant().is_none() => {
                body.extend(clauses::required(cx, only, comparison, &notes));
                continue;
            }
            ([only], None) if !condition.has_operator() => clauses::lone(cx, only),
            _ => clauses::holds(cx, part, &|it| stream(&it.tokens)),
        };
        let at = SpanRange { start: all[0].value.at.start, end: all[all.len() - 1].value.at.end };
        let report = report(cx);
        let fail = blame::method_at(at, &quote!(__why), "fail_condition", &notes);
        body.extend(quote!(#report while !#holds { #fail }));
    }
    quote!({ #body })
}

/// The statements that evaluate the layout rules of a type.
pub fn measurement(cx: &Context<'_>, measurement: &Measurement) -> TokenStream {
    let Measurement { ty, steps, reads, timing } = measurement;
    let mut setup = TokenStream::new();
    let steps = probe::steps(cx, steps, Probe::at(ty.at), &mut setup);
    let name = ty.name();
    let probes = cx.never_run(&quote!(#setup #steps));
    let reads = walk::of_type(cx, reads, &name);
    timed(cx, *timing, &quote!({ #probes let __constant = &(); #reads }))
}

/// The statement that declares `__why`.
pub fn report(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    quote!(let __why = &mut #private::Report::new();)
}

fn typed_reference(cx: &Context<'_>, value: &Value, ty: Option<&Type>) -> TokenStream {
    let Some(ty) = ty else { return nested_calls::marked(cx, reference(value)) };
    let ty = spelling::in_item(cx, ty);
    let copy = nested_calls::marked(cx, stream(&value.tokens));
    quote!({ const __COPY: #ty = #copy; &__COPY })
}

/// A constant expression that says whether a copy of `value` passes.
pub fn passes(cx: &Context<'_>, value: &Value, ty: Option<&Type>, test: &Test) -> TokenStream {
    let copy = typed_reference(cx, value, ty);
    let report = report(cx);
    let holds = TestWriter::new(cx, test, value.at).holds();
    let settled = read::settled(cx, value.at);
    quote!({ let __constant = const { #copy }; #report let __holds = #holds; #settled __holds })
}

//! Readings: code that the compiler evaluates, and that panics if a value fails.
//!
//! It is about `__constant`, a reference, which is shadowed on the way into parts. A test that fails
//! says why to `__why`, a `Report`.

pub mod clauses;
pub mod nested_calls;
pub mod pattern;
pub mod ranges;
pub mod read;
pub mod rows;
pub mod rules;
pub mod stored_guard;
pub mod test;
pub mod walk;

use super::context::Context;
use super::probe::{self, Probe, fields, search};
use super::ty::spelling;
use super::value::{reference, value};
use crate::plan::{
    Blame, Code, Measurement, ReadFrom, Reading, Timing, ValueTest, Witness, WitnessOf,
};
use crate::resolve::Type;
use crate::syntax::{Condition, Value};
use crate::tokens::{SpanRange, generated_span, print_type, stream, unshadowing};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use test::Trial;

/// The statements that evaluate it.
pub fn reading(cx: &Context<'_>, reading: &Reading) -> TokenStream {
    let is_copy = matches!(reading.from, ReadFrom::Copy(..) | ReadFrom::CopyUnless(..));
    let (private, reads) =
        (&cx.private, walk::reads(cx, &reading.reads, &reading.name, reading.is_shown, is_copy));
    // An inline `const` makes a reference `'static`, so that nothing has to be dropped.
    let body = match &reading.from {
        // That is not allowed for a value with a `Cell` in it, and this drops nothing either.
        ReadFrom::Constant(code) => {
            let whole = nested_calls::marked(cx, value(cx, code, None, &mut TokenStream::new()));
            quote!({
                let __room = &mut ::core::mem::MaybeUninit::uninit();
                let __constant = &*__room.write(#whole);
                #reads
            })
        }
        ReadFrom::Static(name) => quote!({ let __constant = &#name; #reads }),
        ReadFrom::Copy(code, witness) => {
            let copy = copy(cx, code, witness.as_ref());
            quote!({ let __constant = const { #copy }; #reads })
        }
        // If a member takes the value's type, `stop_if_found` cannot return. rustc then drops the
        // code after it, before it would ask whether that code is constant.
        ReadFrom::CopyUnless(code, members) => {
            let (copy, run) =
                (copy(cx, code, None), search::run(cx, members, Probe::at(code.node.at)));
            quote!({
                let __copy = const {
                    let __found = #private::found(|| { let __it = #private::slot_of(#copy); #run __search });
                    if __found.is_found() {
                        ::core::option::Option::None
                    } else {
                        __found.stop_if_found();
                        ::core::option::Option::Some { 0: #copy }
                    }
                };
                if let ::core::option::Option::Some(__constant) = __copy { #reads }
            })
        }
    };
    timed(cx, reading.timing, &body)
}

/// The statements that evaluate a condition. A failure is shown on the part that must hold.
pub fn condition(cx: &Context<'_>, condition: &Condition, timing: Timing) -> TokenStream {
    let (reason, shows_hex) = (cx.call.reason.as_deref().unwrap_or_default(), has_hex(cx));
    let mut body = TokenStream::new();
    for part in condition.conjuncts() {
        let all = part.clauses();
        let holds = match (&all[..], &all[0].comparison) {
            ([only], Some(comparison)) => {
                body.extend(clauses::required(cx, only, comparison, &quote!(#reason, #shows_hex)));
                continue;
            }
            ([only], None) if !condition.has_operator() => clauses::lone(cx, only),
            _ => clauses::holds(cx, part, &|it| stream(&it.tokens)),
        };
        let at = SpanRange { start: all[0].value.at.start, end: all[all.len() - 1].value.at.end };
        let (explain, fail) =
            (quote!(explain_condition(#reason)), walk::blame(cx, &Blame::at(at), None));
        body.extend([report(cx, false), test::until_explained(&holds, &explain, &fail)]);
    }
    timed(cx, timing, &quote!({ #body }))
}

/// The statements that evaluate the layout rules of a type.
pub fn measurement(cx: &Context<'_>, measurement: &Measurement) -> TokenStream {
    let (Measurement { ty, steps, reads, timing }, mut setup) = (measurement, TokenStream::new());
    let steps = probe::steps(cx, steps, Probe::at(ty.at), &mut setup);
    let name = ty.syntax().map_or_else(|| "this type".to_owned(), |it| print_type(&it.written));
    let (probes, reads) =
        (cx.never_run(&quote!(#setup #steps)), walk::reads(cx, reads, &name, true, false));
    timed(cx, *timing, &quote!({ #probes let __constant = &(); #reads }))
}

/// The statement that declares `__why`. `names_have_hex` is about the named targets of the call.
pub fn report(cx: &Context<'_>, names_have_hex: bool) -> TokenStream {
    let (private, shows_hex) = (&cx.private, names_have_hex || has_hex(cx));
    quote!(let __why = &mut #private::Report::new(#shows_hex);)
}

fn has_hex(cx: &Context<'_>) -> bool {
    *cx.has_hex.get_or_init(|| stream(cx.input).to_string().contains("0x"))
}

fn timed(cx: &Context<'_>, timing: Timing, body: &TokenStream) -> TokenStream {
    let private = &cx.private;
    // An inline `const` waits for `cargo build`. But rustc evaluates `async { if const { .. } {} }`
    // during `cargo check` when it depends on no parameter, so emit both.
    let early = || quote!(let _ = async { if const { #body; true } {} };);
    match timing {
        Timing::InPlace => body.clone(),
        Timing::Item => quote!(const _: () = #body;),
        Timing::Static => {
            let name = format_ident!("{}", unshadowing("CHECK", cx.input));
            quote!({ static #name: () = #body; })
        }
        Timing::Length => quote!(let _: [(); { #body; 0 }];),
        // Under `if false` it is still evaluated, but no lint evaluates it a second time.
        Timing::Instantiated => {
            let early = cx.never_run(&early());
            quote!(if false { const #body } #early)
        }
        // Nothing instantiates these, so the length refuses a `Self` that has parameters.
        Timing::Detached => {
            let early = early();
            cx.never_run(
                &quote!(let _ = [(); { let _: fn() -> _ = #private::slot::<Self>; 0 }]; #early),
            )
        }
    }
}

/// A reference to a second copy of a value.
fn copy(cx: &Context<'_>, code: &Code, witness: Option<&Witness>) -> TokenStream {
    let (private, span) = (&cx.private, generated_span(code.node.at.start));
    let copy = nested_calls::marked(cx, value(cx, code, None, &mut TokenStream::new()));
    let Some(Witness { whole, way }) = witness else { return quote_spanned!(span=> &(#copy)) };
    let whole = match whole {
        WitnessOf::Type(ty) => {
            let ty = spelling::ty(cx, ty);
            quote!(#private::slot::<#ty>())
        }
        WitnessOf::Struct(path, values) => {
            let mut list = TokenStream::new();
            for (key, value) in values {
                let value = value.as_ref().map(|it| nested_calls::marked(cx, stream(&it.tokens)));
                let value = value.unwrap_or_else(|| quote!(#private::slot().value()));
                list.extend(match key.as_ref().map(fields::field) {
                    Some(key) => quote!(#key: #value,),
                    None => quote!(..#value),
                });
            }
            quote!(#private::slot_of(&#(#path)* { #list }))
        }
    };
    let parts = way.iter().map(|(access, at)| probe::slot_of_part(cx, access, *at));
    let tie =
        cx.never_run(&quote!(let __it = #whole; #(let __it = #parts;)* let _ = [__field, __it];));
    quote!({ let __field = #private::slot(); #tie &__field.fill(#copy) })
}

fn typed_reference(cx: &Context<'_>, value: &Value, ty: Option<&Type>) -> TokenStream {
    let reference = nested_calls::marked(cx, reference(value));
    let Some(ty) = ty.map(|ty| spelling::ty(cx, ty)) else { return reference };
    quote!({ let __value: &(#ty) = #reference; __value })
}

/// A constant expression that says whether a copy of `value` passes.
pub fn passes(cx: &Context<'_>, value: &Value, ty: Option<&Type>, test: &ValueTest) -> TokenStream {
    let (copy, report) = (typed_reference(cx, value, ty), report(cx, false));
    let (holds, settled) = (Trial::new(cx, test, value.at).holds(), read::settled(cx, value.at));
    quote!({ let __constant = const { #copy }; #report let __holds = #holds; #settled __holds })
}

//! An expression: its source, and each of its wraps around that.

pub mod borrowed;
pub mod built;
pub mod convert;
pub mod spread;
pub mod wrap;

use crate::emit::base::context::Context;
use crate::emit::base::pieces::{self, attributes, reference, respanned};
use crate::emit::const_eval;
use crate::emit::probe::{self, Probe, fields};
use crate::emit::ty::{declared, paths, spelling, stored};
use crate::lists::CollectVec;
use crate::plan::{Aside, Code, Source, is_lint};
use crate::syntax::{Form, Value, Wrapper};
use crate::tokens::{SpanRange, generated_span, stream};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// With a `place`, the value is there, and each part of a literal at its own place in that.
pub fn value(
    cx: &Context<'_>,
    code: &Code,
    place: Option<&TokenStream>,
    setup: &mut TokenStream,
) -> TokenStream {
    asides(cx, &code.asides, code.node.at, setup);
    let (places, unpacking) =
        place.map(|it| convert::places_of_parts(cx, code, it)).unwrap_or_default();
    let mut parts = Vec::new();
    for (index, part) in code.parts.iter().enumerate() {
        parts.push(value(cx, part, places.get(index), setup));
    }
    let mut written = source(cx, code, place, &parts, setup);
    if !unpacking.is_empty() {
        written = quote!({ #unpacking #written });
    }
    for it in &code.wraps {
        written = wrap::wrap(cx, it, written, code.node.at, setup);
    }
    written
}

pub fn asides(cx: &Context<'_>, asides: &[Aside], at: SpanRange, setup: &mut TokenStream) {
    for aside in asides {
        let statements = match aside {
            Aside::Evaluation(evaluation) => const_eval::evaluation::evaluation(cx, evaluation),
            Aside::Condition(condition, timing) => {
                const_eval::timing::timed(cx, *timing, &const_eval::condition(cx, condition))
            }
            Aside::Slots(slots) => fields::declare_slots(cx, slots),
            Aside::Steps(None, steps) => probe::steps(cx, steps, Probe::at(at), setup),
            Aside::Steps(Some(ty), steps) => {
                let private = &cx.private;
                let ty = spelling::ty(cx, ty);
                let checks = probe::steps(cx, steps, Probe::at(at), setup);
                cx.never_run(&quote!(let __it = #private::slot::<#ty>(); #checks))
            }
            Aside::Code(code) => {
                let code = value(cx, code, None, setup);
                quote!({ #code };)
            }
        };
        setup.extend(statements);
    }
}

fn source(
    cx: &Context<'_>,
    code: &Code,
    place: Option<&TokenStream>,
    parts: &[TokenStream],
    setup: &mut TokenStream,
) -> TokenStream {
    let span = generated_span(code.node.at.start);
    match &code.source {
        Source::Nothing => TokenStream::new(),
        Source::Tokens(value) => stream(&value.tokens),
        Source::Borrowed(value) => {
            let private = cx.private_at(value.at.start);
            let reference = reference(value);
            quote_spanned!(generated_span(value.at.end)=> #private::slot_of(#reference).value())
        }
        Source::Probed(value, steps, suspicion) => {
            borrowed::probed(cx, value, steps, *suspicion, setup)
        }
        Source::Place => respanned(place.cloned().unwrap_or_default(), code.node.at.start),
        Source::Stored(origin) => stored::item(cx, *origin).unwrap_or_default(),
        Source::Absent => quote!(::core::option::Option::None),
        Source::Form => rust_form(code, parts),
        Source::BracedSome(path) => quote_spanned!(span=> #(#path)* { 0: #(#parts)* }),
        Source::Unrelated => quote!((#(#parts,)*)),
        Source::Object { layout, dropped } => object(cx, code, *layout, dropped, parts),
        Source::Built(ty) => {
            paths::struct_expression(cx, ty, &field_list(code, parts), code.node.at.start)
        }
        Source::Converted(slots) => convert::build(cx, slots, parts),
        Source::Spread(spread) => spread::spread(cx, code, spread, parts),
    }
}

fn rust_form(code: &Code, parts: &[TokenStream]) -> TokenStream {
    let span = generated_span(code.node.at.start);
    let elements =
        code.parts.iter().zip(parts).map(|(part, written)| match &part.node.attributes[..] {
            [] => written.clone(),
            contents => attributes(contents).into_iter().chain(written.clone()).collect(),
        });
    match (&code.node.form, parts) {
        (Form::Struct(path), _) => {
            let fields = field_list(code, parts);
            quote_spanned!(span=> #(#path)* { #fields })
        }
        (Form::Wrapped(Wrapper::Option, head), [inner]) => quote_spanned!(span=> #(#head)*(#inner)),
        (Form::Wrapped(_, head), _) => quote!(#(#head)* #(#parts)*),
        (Form::Repeat(Value { tokens, .. }), _) => {
            quote_spanned!(span=> [#(#elements)*; #(#tokens)*])
        }
        (Form::Array, _) => quote_spanned!(span=> [#(#elements),*]),
        (Form::Tuple | Form::Object { .. } | Form::Value, _) => {
            quote_spanned!(span=> (#(#elements,)*))
        }
    }
}

/// `key: value, ..base`
fn field_list(code: &Code, parts: &[TokenStream]) -> TokenStream {
    let mut list = TokenStream::new();
    for (part, written) in code.parts.iter().zip(parts) {
        list.extend(match part.node.key.as_ref().map(pieces::field) {
            Some(key) => quote!(#key: #written,),
            None => quote!(..#written),
        });
    }
    list
}

fn object(
    cx: &Context<'_>,
    code: &Code,
    layout: usize,
    dropped: &[bool],
    parts: &[TokenStream],
) -> TokenStream {
    let outer =
        if let Form::Object { attributes } = &code.node.form { &attributes[..] } else { &[] };
    // Through a tuple, so that the values that are left out still run, and in order.
    let names = dropped
        .contains(&true)
        .then(|| parts.iter().map(|_| cx.fresh_name("__value")).collect_vec());
    let mut list = TokenStream::new();
    for (index, part) in code.parts.iter().enumerate().filter(|it| !dropped[it.0]) {
        let lints = attributes(
            &[&part.node.attributes, outer]
                .concat()
                .iter()
                .filter(|it| is_lint(it))
                .cloned()
                .collect_vec(),
        );
        let key = part.node.key.as_ref().map(pieces::field);
        let written = &parts[index];
        list.extend(match names.as_ref().map(|it| &it[index]) {
            Some(name) => quote!(#lints #key: #name,),
            None => quote!(#lints #key: #written,),
        });
    }
    let span = generated_span(code.node.at.start);
    let name = declared::name(cx, layout, span);
    let built = quote_spanned!(span=> #name { #list });
    match names {
        Some(names) => quote!(match (#(#parts,)*) { (#(#names,)*) => #built }),
        None => built,
    }
}

//! Literals whose parts have types from elsewhere. They are emitted bare, and their steps are
//! probes on the type of the whole.

use crate::emit::const_eval::{self, nested_calls};
use crate::emit::context::Context;
use crate::emit::probe::{self, Probe, fields};
use crate::emit::ty::spelling;
use crate::ids::Ids;
use crate::plan::{Plan, Step};
use crate::resolve::{Site, Type};
use crate::syntax::{Form, Value, Wrapper};
use crate::tokens::{generated_span, stream};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// Statements that check a constant's value, which has the type `ty`.
pub fn probe_declared(
    cx: &Context<'_>,
    plan: &Plan,
    ty: &Type,
    setup: &mut TokenStream,
) -> TokenStream {
    let (private, ty) = (&cx.private, spelling::ty(cx, ty));
    let probe =
        Probe { witness: Some(quote!(let __it = #private::slot::<#ty>();)), ..Probe::of(plan) };
    let probe::Checks { types, constants } = probe::steps(cx, &plan.steps, &probe, setup);
    const_eval::evaluate(cx, &probe, &constants, setup);
    let witness = probe.witness;
    quote!(#witness #types)
}

fn reads_any_value(plan: &Plan) -> bool {
    plan.steps.iter().any(Step::reads_value) || plan.parts.iter().any(reads_any_value)
}

/// Statements that check each part of the literal that `__it` is.
pub fn probe_parts(cx: &Context<'_>, whole: &Probe<'_>, setup: &mut TokenStream) -> TokenStream {
    let (plan, mut checks, mut seen) = (whole.plan, TokenStream::new(), Ids::default());
    for (place, part) in plan.parts.iter().enumerate().filter(|(_, it)| !it.steps.is_empty()) {
        let slot = fields::slot_of_seen_part(cx, plan, place);
        let witness = reads_any_value(part)
            .then(|| whole.witness.clone().or_else(|| witness(cx, plan, place)))
            .flatten();
        let probe =
            Probe { witness: witness.map(|it| quote!(#it let __it = #slot;)), ..Probe::of(part) };
        let found = probe::steps(cx, &part.steps, &probe, setup);
        const_eval::evaluate(cx, &probe, &found.constants, setup);
        // The rows of a list share a type, so a mistake in that type would come once for each.
        let types = found.types;
        if !types.is_empty()
            && (!matches!(plan.node.form, Form::Array) || seen.is_new(types.to_string()))
        {
            checks.extend(quote!({ let __it = #slot; #types }));
        }
    }
    checks
}

/// Statements, for a constant, that leave the type of a literal in `__it`. With it the copy of a
/// part such as `1 << 4` gets the type of its field.
fn witness(cx: &Context<'_>, plan: &Plan, place: usize) -> Option<TokenStream> {
    /// How many other fields come along, to settle the generics of the struct.
    const OTHERS: usize = 16;
    let private = &cx.private;
    if let Some(ty) = plan.ty.as_ref().or(plan.built.as_ref()).map(|ty| spelling::ty(cx, ty)) {
        return Some(quote!(let __it = #private::slot::<#ty>();));
    }
    let Form::Struct(path) = &plan.node.form else { return None };
    let is_movable =
        |it: &&Value| !it.mentions_local() && !it.may_jump() && !cx.call.scope.reaches(&it.tokens);
    let mut fields = TokenStream::new();
    for (index, part) in plan.parts.iter().enumerate() {
        let value = part
            .node
            .whole
            .as_ref()
            .filter(|_| index == place || index < OTHERS)
            .filter(is_movable);
        let value = value.map_or_else(
            || quote!(#private::slot().value()),
            |it| nested_calls::marked(cx, stream(&it.tokens)),
        );
        fields.extend(match part.node.key.as_ref().map(fields::field) {
            Some(key) => quote!(#key: #value,),
            None => quote!(..#value),
        });
    }
    (!cx.call.scope.reaches(&path[1..]))
        .then(|| quote!(let __it = #private::slot_of(&#(#path)* { #fields });))
}

/// A form of plain Rust again, given the code of each part.
pub fn rust_form(cx: &Context<'_>, plan: &Plan, parts: &[TokenStream]) -> TokenStream {
    let span = generated_span(plan.node.at.start);
    match (&plan.node.form, parts) {
        (Form::Struct(path), _) => {
            let field = |(part, code): (&Plan, &TokenStream)| match part
                .node
                .key
                .as_ref()
                .map(fields::field)
            {
                Some(key) => quote!(#key: #code,),
                None => quote!(..#code),
            };
            let fields = plan.parts.iter().zip(parts).map(field);
            quote_spanned!(span=> #(#path)* { #(#fields)* })
        }
        // Only with braces do the temporaries in it live on, before Rust 1.89.
        (Form::Wrapped(Wrapper::Option, head), [inner])
            if matches!(cx.call.site, Site::Constant(..)) =>
        {
            quote_spanned!(span=> #(#head)* { 0: #inner })
        }
        (Form::Wrapped(Wrapper::Option, head), [inner]) => quote_spanned!(span=> #(#head)*(#inner)),
        (Form::Wrapped(_, head), _) => quote!(#(#head)* #(#parts)*),
        _ => TokenStream::new(),
    }
}

//! `assert_satisfies!` on a value, which is neither moved nor run.

use super::context::{Context, moved};
use super::probe::{self, Probe};
use super::search::{Wording, require_proven};
use super::value::{self, Style, reference};
use super::value_check;
use crate::plan::{Plan, Step};
use crate::syntax::Value;
use proc_macro2::TokenStream;
use quote::quote;

pub fn assertion(cx: &Context<'_>, plan: &Plan, setup: &mut TokenStream) -> TokenStream {
    let (private, checks) = (&cx.private, checks(cx, plan, setup));
    // A closure allows any call in a `const`, but not the jumps of the function around it.
    let checks = if may_jump(plan) { checks } else { cx.never_run(&checks) };
    // What is moved on a path that never returns is still there afterwards.
    quote!(if false { #checks #private::never() })
}

/// Statements that check the plan's value, and only borrow it.
pub fn checks(cx: &Context<'_>, plan: &Plan, setup: &mut TokenStream) -> TokenStream {
    let is_coerced = plan.steps.iter().any(|it| matches!(it, Step::Is(_)));
    let Some(value) = plan.node.value().filter(|it| needs_no_inference(it) && !is_coerced) else {
        let code = value::value(cx, plan, Style::Borrowed, setup);
        return quote!(let _ = #code;);
    };
    let checks = probe::steps(cx, &plan.steps, &Probe::of(plan), setup);
    value_check::evaluate(cx, &Probe::of(plan), &checks.constants, setup);
    let (private, reference, types) = (&cx.private, reference(value), checks.types);
    let is_no_constructor = matches!(plan.steps.first(), Some(Step::NotConstructor))
        .then(|| not_constructor(cx, value));
    // Behind a reference it may be unsized, and in a `match` its temporaries last.
    quote!(match #private::slot_of(#reference) { __it => { #is_no_constructor #types } })
}

fn not_constructor(cx: &Context<'_>, value: &Value) -> TokenStream {
    let wording = Wording {
        message: format!(
            "`{value}` is a constructor here, which is a function; to check the type, write `type {value}`"
        ),
        label: "this is a function that builds a value".to_owned(),
        notes: &[],
    };
    require_proven(
        cx,
        &moved(quote!(__it.callable().__unless_constructor()), value.at.start),
        &wording,
        value.at,
        value.at,
    )
}

fn needs_no_inference(value: &Value) -> bool {
    value.literal.is_none() && !value.is_closure() && value.open_number().is_none()
}

fn may_jump(plan: &Plan) -> bool {
    plan.node.expression().is_some_and(Value::may_jump) || plan.parts.iter().any(may_jump)
}

//! `assert_satisfies!` on a value, which is neither moved nor run.

use crate::emit::const_eval;
use crate::emit::context::{Context, respanned};
use crate::emit::probe::search::{Wording, require_proven};
use crate::emit::probe::{self, Probe};
use crate::emit::ty::spelling;
use crate::emit::value::{self, Style, reference};
use crate::plan::{Plan, Step};
use crate::resolve::Site;
use crate::syntax::Value;
use crate::tokens::Token;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

pub fn assertion(cx: &Context<'_>, plan: &Plan, setup: &mut TokenStream) -> TokenStream {
    let (private, checks) = (&cx.private, checks(cx, plan, setup));
    // A closure lets the value call anything, even in a `const`. But `?` and `return` need the
    // function itself.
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
    const_eval::evaluate(cx, &Probe::of(plan), &checks.constants, setup);
    let (private, types) = (&cx.private, checks.types);
    let (reference, is_no_type) = match plan.steps.first() {
        Some(Step::NotConstructor) => {
            (value_or_constructor(cx, value), Some(not_constructor(cx, value)))
        }
        _ => (reference(value), None),
    };
    // Behind a reference it may be unsized, and in a `match` its temporaries last.
    quote!(match #private::slot_of(#reference) { __it => { #is_no_type #types } })
}

/// A reference to the value that a name stands for. If it only names a type, the import leaves the
/// outer function in sight, which then gets the error for a constructor.
fn value_or_constructor(cx: &Context<'_>, value: &Value) -> TokenStream {
    let is_type_name = |name: &TokenTree| name.is_camel_case() && !name.is_word("Self");
    match &value.tokens[..] {
        [name] if is_type_name(name) && !matches!(cx.call.site, Site::BesideConstant(Some(_))) => {
            let (private, mut name) = (&cx.private, vec![name.clone()]);
            // In the edition of 2015, an import would start at the crate's root.
            spelling::in_edition_2018(&mut name);
            quote!({
                fn __Named(_: ()) -> #private::TypeName { #private::never() }
                let _ = __Named;
                { use #(#name)* as __Named; &__Named }
            })
        }
        _ => reference(value),
    }
}

/// After this error the type of `__it` is open, so that no check adds another.
fn not_constructor(cx: &Context<'_>, value: &Value) -> TokenStream {
    let wording = Wording {
        message: format!("`{value}` names a type here; to check the type, write `type {value}`"),
        label: "as a value, this is at most a constructor, which is a function".to_owned(),
        notes: &[],
    };
    let outcome = respanned(quote!(__it.callable().__unless_constructor()), value.at.start);
    let required = require_proven(cx, &outcome, &wording, value.at, value.at);
    quote!(#required let __it = __it.callable().__checked_further();)
}

fn needs_no_inference(value: &Value) -> bool {
    value.literal.is_none() && !value.is_closure() && value.open_number().is_none()
}

fn may_jump(plan: &Plan) -> bool {
    plan.node.expression().is_some_and(Value::may_jump) || plan.parts.iter().any(may_jump)
}

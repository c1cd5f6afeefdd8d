//! The steps of one value, put around its code.

use super::{Style, convert};
use crate::emit::const_eval;
use crate::emit::context::Context;
use crate::emit::probe::{self, Probe, bounds};
use crate::emit::ty::spelling;
use crate::plan::{Plan, Question, Step};
use crate::resolve::Type;
use crate::syntax::{Form, Value};
use crate::tokens::generated_span;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// `code` with each of the plan's own steps around it.
pub fn checked(
    cx: &Context<'_>,
    plan: &Plan,
    mut code: TokenStream,
    style: Style<'_>,
    setup: &mut TokenStream,
) -> TokenStream {
    let (probe, mut pending) = (Probe::of(plan), Pending::default());
    let mut constants = TokenStream::new();
    for step in &plan.steps {
        let before = std::mem::take(&mut pending);
        match around(cx, step, plan, &|| before.around(cx, code.clone()), style, setup) {
            Some(wrapped) => code = wrapped,
            None => {
                let checks = probe::step(cx, step, &probe, setup);
                constants.extend(checks.constants);
                pending = before.with(step, checks.types, plan, style);
            }
        }
    }
    code = pending.around(cx, code);
    const_eval::evaluate(cx, &probe, &constants, setup);
    match plan.node.value() {
        // Outside a `const`, a wrong type gets other advice than its copy, and so two errors.
        Some(value) if is_typed_constant(plan, value) && !matches!(style, Style::Borrowed) => {
            quote!((const { #code }))
        }
        _ => code,
    }
}

/// Whether this is something like `BASE * 2` against `u16 is ..`.
fn is_typed_constant(plan: &Plan, value: &Value) -> bool {
    matches!(&plan.steps[..], [Step::Is(ty), Step::Matches(_)] if ty.known.is_primitive())
        && value.literal.is_none()
        && value.looks_constant()
}

/// `None` for a step that is a probe, and needs only the value's type.
fn around(
    cx: &Context<'_>,
    step: &Step,
    plan: &Plan,
    code: &dyn Fn() -> TokenStream,
    style: Style<'_>,
    setup: &mut TokenStream,
) -> Option<TokenStream> {
    let (private, at) = (&cx.private, plan.node.at);
    let is_alone =
        matches!(style, Style::Alone) && plan.node.value().is_some() && plan.ty.is_none();
    Some(match step {
        Step::Literal(ty) => {
            let (ty, code) = (spelling::ty(cx, ty), code());
            quote!(::core::convert::identity::<#ty>(#code))
        }
        // Only the form with no variable can be promoted to `'static`, as a call of `identity` can.
        Step::Fits(ty) | Step::Mistyped(ty) if is_alone => {
            let (ty, code, found) = (spelling::ty(cx, ty), code(), probe::found(at));
            quote!(#private::fitting::<#ty, _, _, _, _>(#code, |__fit| #found))
        }
        Step::Is(ty)
            if plan.ty.as_ref().is_some_and(|it| it.id == ty.id) && plan.node.value().is_none() =>
        {
            code()
        }
        Step::Is(ty) | Step::Mistyped(ty) => typed(cx, &code(), ty),
        Step::NoOverflow(_) => {
            let code = code();
            quote!(::core::convert::identity(#[deny(overflowing_literals)] #code))
        }
        Step::Signature(bounds) | Step::Meets(bounds) => {
            bounds::pass_through(cx, bounds, &code(), at)
        }
        Step::Length(length) if !matches!(plan.node.form, Form::Value) => {
            let (length, code) = (spelling::length(cx, length), code());
            let span = generated_span(at.start);
            quote_spanned!(span=> #private::with_length::<{ #length }, _>(#code))
        }
        Step::Convert(conversion) => convert::converted(cx, conversion, code(), at, setup),
        _ => return None,
    })
}

pub fn typed(cx: &Context<'_>, code: &TokenStream, ty: &Type) -> TokenStream {
    let ty = spelling::ty(cx, ty);
    quote!({ let __value: #ty = #code; __value })
}

/// Probes that wait to be put around a value together.
#[derive(Default)]
struct Pending {
    checks: TokenStream,
    needs_closure: bool,
    is_exact: bool,
}

impl Pending {
    fn with(mut self, step: &Step, checks: TokenStream, plan: &Plan, style: Style<'_>) -> Self {
        // A closure is type-checked after a branch beside it, which is too late for its bounds.
        let is_closure = || plan.node.value().is_some_and(Value::is_closure);
        let calls_only_const_fns = match step {
            Step::OneOf(union) => {
                let first = union.search.attempts.first().and_then(|it| it.questions.first());
                // In a literal, a closure becomes the first member if that is a type like `fn(u8)`.
                let is_coerced =
                    matches!(first, Some(Question::About(..))) && !matches!(style, Style::Borrowed);
                !matches!(style, Style::Alone)
                    && (is_coerced || !is_closure())
                    && plan.parts.is_empty()
            }
            Step::Lacks(_) => !matches!(style, Style::Alone) && !is_closure(),
            _ => matches!(step, Step::Fits(_) | Step::FitsField(_) | Step::Outer(_)),
        };
        self.needs_closure |= !calls_only_const_fns && !checks.is_empty();
        self.is_exact |= step.is_exact();
        self.checks.extend(checks);
        self
    }

    fn around(&self, cx: &Context<'_>, code: TokenStream) -> TokenStream {
        let (private, checks) = (&cx.private, &self.checks);
        let code = match self.needs_closure {
            _ if checks.is_empty() => return code,
            true => quote!(#private::checked(#code, |__it| { #checks })),
            false => quote!({
                let __it = #private::slot();
                #private::checked_in_place(#code, __it, if false { #checks })
            }),
        };
        // A scrutinee is not told what type is expected, and so is not coerced to it first.
        if self.is_exact { quote!(match #code { __exact => __exact }) } else { code }
    }
}

//! Value checks: a second copy of the value, in a `const` that panics if it does not match.

pub mod nested_calls;
pub mod pattern;
pub mod stored_guard;

use super::Context;
use super::probe::bounds::call_at;
use super::probe::{Probe, search};
use super::ty::spelling;
use super::value::around::typed;
use super::value::{Style, promote_to_static, value};
use crate::mapping::Mapping;
use crate::plan::{Plan, Presence, Step, ValueTest};
use crate::resolve::{Site, Type};
use crate::syntax::{Form, Literal, OpenNumber, Value, Wrapper};
use crate::tokens::{SpanRange, Token, generated_span, mentions, stream, to_vec};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

/// Runs `checks`, which are about `__constant`, on a copy of the plan's value at compile time.
pub fn evaluate(
    cx: &Context<'_>,
    probe: &Probe<'_>,
    checks: &TokenStream,
    setup: &mut TokenStream,
) {
    let (plan, scope) = (probe.plan, &cx.call.scope);
    if cx.is_copy || !plan.steps.iter().any(Step::reads_value) {
        return;
    }
    let witness = probe.witness.as_ref().filter(|_| plan.copy_type.is_none() && may_be_open(plan));
    let code = nested_calls::marked(cx, value(cx, plan, Style::Copied, &mut TokenStream::new()));
    let copy = match (witness, plan.node.value()) {
        (Some(witness), _) => {
            let private = &cx.private;
            let tie = cx.never_run(&quote!(#witness let _ = [__field, __it];));
            quote!({ let __field = #private::slot(); #tie &__field.fill(#code) })
        }
        (_, Some(value)) => copy(
            cx,
            &promote_to_static(plan, nested_calls::marked(cx, stream(&value.tokens))),
            plan.node.at,
            plan.copy_type.as_ref(),
        ),
        _ => copy(cx, &code, plan.node.at, plan.copy_type.as_ref()),
    };
    let body = match (&plan.steps[..], &plan.node.whole) {
        ([.., Step::Matches(test)], Some(value))
            if test.otherwise.is_some() && may_dereference(value) =>
        {
            unless_type_fits(cx, plan, test, &copy, checks)
        }
        // The inline `const` makes the reference `'static`, so that nothing has to be dropped.
        _ => quote!({ let __constant = const { #copy }; #checks }),
    };
    let is_generic = scope.reaches(&to_vec(code))
        || plan.copy_type.as_ref().is_some_and(|ty| scope.reaches(&to_vec(spelling::ty(cx, ty))))
        || witness.is_some_and(|it| mentions(&to_vec(it.clone()), &["Self"]))
        || plan.steps.iter().any(Step::is_generic);
    setup.extend(match cx.call.site {
        // Only an inline `const` can use generics, and `cargo check` skips it. But it does lay out
        // a future, and folds a condition there if the name was no generic after all.
        Site::Expression(_) if is_generic => {
            let early = cx.never_run(&quote!(let _ = async { if const { #body; true } {} };));
            quote!(const #body; #early)
        }
        _ if !is_generic && looks_constant(plan) => quote!(const _: () = #body;),
        // A length may name `Self`, and there the error for a variable offers to make it a `const`.
        _ => quote!(let _: [(); { #body; 0 }];),
    });
}

fn copy(cx: &Context<'_>, code: &TokenStream, at: SpanRange, ty: Option<&Type>) -> TokenStream {
    let code = ty.map_or_else(|| code.clone(), |ty| typed(cx, code, ty));
    quote_spanned!(generated_span(at.start)=> &(#code))
}

/// Whether a copy may take another type than the value has in its place.
fn may_be_open(plan: &Plan) -> bool {
    plan.node.value().is_none_or(|it| it.open_number().is_some() || it.may_have_open_parts())
}

fn looks_constant(plan: &Plan) -> bool {
    plan.node
        .whole
        .as_ref()
        .map_or_else(|| plan.parts.iter().all(looks_constant), Value::looks_constant)
}

/// The value as it was written, for an error.
fn source(plan: &Plan) -> String {
    if let Some(value) = &plan.node.whole {
        return value.to_string();
    }
    let part = |it: &Plan| match &it.node.key {
        Some(key) => format!("{}: {}", key.name, source(it)),
        None if plan.is_existing_struct() => format!("..{}", source(it)),
        None => source(it),
    };
    let parts = plan
        .parts
        .filter_mapped(|it| (it.presence != Presence::Absent).then(|| part(it)))
        .join(", ");
    match &plan.node.form {
        Form::Object { .. } | Form::Struct(_) => format!("{{ {parts} }}"),
        Form::Wrapped(Wrapper::Option, _) => format!("Some({parts})"),
        Form::Wrapped(..) => format!("&{parts}"),
        Form::Value => "the default".to_owned(),
        Form::Tuple => format!("({parts})"),
        _ => format!("[{parts}]"),
    }
}

/// `*PORT` and `CONFIG.port` look constant, and are not if the name is a `LazyLock`.
fn may_dereference(value: &Value) -> bool {
    value
        .bare_tokens()
        .iter()
        .any(|it| it.is_any_of("*.") || matches!(it, proc_macro2::TokenTree::Group(_)))
}

/// If a member takes the value's type, `stop` cannot return. The compiler then drops the code after
/// it, before it would ask whether that code is constant.
fn unless_type_fits(
    cx: &Context<'_>,
    plan: &Plan,
    test: &ValueTest,
    copy: &TokenStream,
    checks: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let run = test.otherwise.as_ref().map(|it| search::run(cx, it, &Probe::of(plan)));
    quote!({
        let __copy = const {
            let __found = #private::found(|| {
                let __it = #private::slot_of(#copy);
                #run __search
            });
            if __found.is_found() {
                ::core::option::Option::None
            } else {
                __found.stop_if_found();
                ::core::option::Option::Some { 0: #copy }
            }
        };
        if let ::core::option::Option::Some(__constant) = __copy { #checks }
    })
}

/// A constant expression that says whether a copy of `value` passes.
pub fn passes(
    cx: &Context<'_>,
    value: &Value,
    ty: Option<&Type>,
    test: &ValueTest,
    probe: &Probe<'_>,
) -> TokenStream {
    let copy = copy(cx, &nested_calls::marked(cx, stream(&value.tokens)), value.at, ty);
    let holds = holds(cx, test, false, Some(value), probe);
    quote!({ let __constant = const { #copy }; #holds })
}

/// Whether `__constant` passes. It is a copy of `whole`, if that is set, and else a part of one.
fn holds(
    cx: &Context<'_>,
    test: &ValueTest,
    is_typed: bool,
    whole: Option<&Value>,
    probe: &Probe<'_>,
) -> TokenStream {
    let (private, mut tests) = (&cx.private, Vec::new());
    for check in &test.checks {
        let matches = pattern::test(cx, check, probe.at.start);
        let float = whole.filter(|it| it.open_number() == Some(OpenNumber::Float));
        tests.push(match (&check.ty, float) {
            (Some(ty), _) if !is_typed => {
                let ty = spelling::ty(cx, ty);
                let kind = quote!(|__it| __it.compare_type::<#ty>().__kind());
                quote!(match #private::read(__constant, #kind).downcast() {
                    ::core::option::Option::Some(__constant) => #matches,
                    ::core::option::Option::None => false,
                })
            }
            // The copy is an `f64`, and the value may yet be an `f32`.
            (None, Some(_)) if has_open_type(probe) => {
                quote!(#matches && { let __constant = &(*__constant as f32); #matches })
            }
            _ => matches,
        });
    }
    if let Some(run) = test.otherwise.as_ref().map(|it| search::run(cx, it, probe)) {
        tests.push(quote!(#private::found(|| {
            let __it = #private::slot_of(__constant);
            #run __search
        }).is_found()));
    }
    quote!(#((#tests))||*)
}

fn has_open_type(probe: &Probe<'_>) -> bool {
    probe.plan.ty.is_none()
        && probe.witness.is_none()
        && !probe.plan.steps.iter().any(|it| matches!(it, Step::Is(_) | Step::Exact(_)))
}

/// Statements that fail the build unless `__constant` passes.
pub fn require(cx: &Context<'_>, test: &ValueTest, probe: &Probe<'_>) -> TokenStream {
    let (private, root) = (&cx.private, probe.plan.node.whole.as_ref());
    let whole = root.filter(|_| probe.path.is_empty());
    let source = source(probe.plan) + &probe.path;
    // A literal needs no "is", unless it wraps.
    let wraps = |literal: &Literal| {
        probe.plan.copy_type.as_ref().is_some_and(|ty| !literal.is_in_range_of(ty.known))
    };
    let is_shown_already = whole.and_then(|it| it.literal.as_ref()).is_some_and(|it| !wraps(it));
    let (target, indices) = (&test.target, &probe.indices);
    let is_open_float =
        whole.is_some_and(|it| it.open_number() == Some(OpenNumber::Float)) && has_open_type(probe);
    if let ([check], None, false) = (&test.checks[..], &test.otherwise, is_open_float) {
        if !check.ranges().is_empty() && (check.ty.is_none() || test.is_typed) {
            // With nothing else that it could fit, a value that cannot be compared is refused.
            let value = pattern::compared(cx, &quote!(__constant), None, probe.at.start);
            let ranges = check.ranges().iter().map(|it| pattern::range(cx, it));
            let arguments =
                quote!(#source, &[#(#indices),*], __value, #is_shown_already, __ranges, #target);
            let require = call(cx, "require_within", probe.at, &arguments);
            return quote!({ let (__value, __ranges) = (#value, &[#(#ranges),*]); #require });
        }
    }
    let holds = holds(cx, test, test.is_typed, whole, probe);
    let shown = match is_shown_already {
        true => quote!(#private::Constant::Other),
        false => pattern::read(cx, &quote!(__constant), None, probe.at.start),
    };
    let fail = fail(cx, probe.at, &quote!(#source, &[#(#indices),*], __shown, #target));
    quote!(if !(#holds) { let __shown = #shown; #fail })
}

/// How many elements at the start of `__list` surely pass. A call costs a constant far more than a
/// comparison does, so a long list of integers is run through with none.
pub fn leading_passes(cx: &Context<'_>, test: &ValueTest, at: SpanRange) -> Option<TokenStream> {
    let [check] = &test.checks[..] else { return None };
    let (private, kind) = (&cx.private, Ident::new("__kind", generated_span(at.start)));
    let is_exact = check.ty.is_none() || test.is_typed;
    (is_exact && !check.ranges().is_empty() && check.strings().is_none()).then(|| {
        let ranges = check.ranges().iter().map(|it| pattern::range(cx, it));
        quote! {
            #private::read_each(__list, |__it| __it.kind().#kind()).leading_within([#(#ranges),*])
        }
    })
}

/// The call that fails a `const`, underlined as `at`.
pub fn fail(cx: &Context<'_>, at: SpanRange, arguments: &TokenStream) -> TokenStream {
    call(cx, "fail", at, arguments)
}

fn call(cx: &Context<'_>, function: &str, at: SpanRange, arguments: &TokenStream) -> TokenStream {
    let (private, name) = (&cx.private, Ident::new(function, generated_span(at.start)));
    let call = call_at(at, &quote!(#name), arguments);
    quote!({ use #private::#name; #call; })
}

//! A function under `#[must_satisfy]`: as a value, or what it returns.

use crate::error::{Error, Result, refuse};
use crate::plan::check::values::new_test;
use crate::plan::check::{Checker, Mode, named_type};
use crate::plan::entry::item::note_choices;
use crate::plan::{Blame, Budget, Callee, FunctionWork, Obligation, Read, Test, Work};
use crate::resolve::{Kind, Subject, Target, Type, ValueTarget};
use crate::syntax::{Function, guess};
use crate::tokens::{SpanRange, Token, any_token, declares_items, is_inert, mentions};
use std::rc::Rc;

pub fn as_value(
    checker: &mut Checker<'_>,
    function: &Rc<Function>,
    target: &Target,
    errors: &mut Vec<Error>,
) -> Result<Work> {
    let name = &function.name;
    if says_nothing_of_functions(target) {
        let what = if function.is_async() { "its future" } else { "what it returns" };
        let message = format!(
            "`{target}` would check the function `{name}` itself, and says the same of every \
         function; for {what}, write `-> {target}`"
        );
        return refuse(target.at, message);
    }
    let at = site_of_value(function)?;
    let subject = Subject::unseen(at, checker.ids);
    let check = checker.check(&subject, target, Mode::TypeOnly);
    errors.extend_from_slice(&check.errors);
    let mut obligations = vec![Obligation::Steps(at, check.demands.steps.clone())];
    let has_choices = note_choices(&mut obligations);
    let work = FunctionWork {
        function: function.clone(),
        callee: Callee::Free,
        obligations,
        has_choices,
        budget: None,
        lifetime_bound: None,
    };
    Ok(Work::Function(Box::new(work)))
}

/// Whether `target` gives every function one verdict, as `Send` and `!Debug` do.
pub fn says_nothing_of_functions(target: &Target) -> bool {
    match &*target.kind {
        Kind::Bounds { required, negated } => {
            required.iter().all(|it| guess::are_met_by_every_function(&it.bounds))
                && negated.iter().all(|it| guess::is_alike_for_every_function(&it.bounds))
        }
        Kind::All(operands) => operands.iter().all(says_nothing_of_functions),
        Kind::Union(members) => members.iter().any(says_nothing_of_functions),
        _ => false,
    }
}

/// `output` is the type that it returns, if that has a name and a rule needs it.
pub fn returned(
    checker: &mut Checker<'_>,
    function: &Rc<Function>,
    output: Option<&Type>,
    target: &Target,
    errors: &mut Vec<Error>,
) -> Result<Work> {
    let at = site_of_returned(function)?;
    // No item can name a `Self` that has a lifetime.
    let needs_call =
        output.is_none() || mentions(&function.output, &["Self"]) && !function.is_unsafe();
    let mut obligations = Vec::new();
    let mut measured = Vec::new();
    let mut others = Vec::new();
    for operand in target.operands().iter().map(|it| it.or_reason(&target.reason)) {
        match (output, operand.as_value_target()) {
            _ if !operand.is_about_named_type() => others.push(operand),
            (_, Ok(rules)) if needs_call => {
                measured.push(measure(checker, function, &operand, rules, at)?)
            }
            (Some(ty), _) => {
                let (check, steps) =
                    named_type::of_named_type(checker, &Type { at, ..ty.clone() }, &operand);
                errors.extend_from_slice(&check.errors);
                obligations.push(Obligation::Steps(at, steps));
            }
            (None, _) => others.push(operand),
        }
    }
    let is_whole = others.len() == target.operands().len();
    let rest =
        if is_whole { target.clone() } else { target.with_kind(Kind::All(others), checker.ids) };
    let subject = Subject::unseen(at, checker.ids);
    let check = checker.check(&subject, &rest, Mode::TypeOnly);
    errors.extend_from_slice(&check.errors);
    obligations.insert(0, Obligation::Steps(at, check.demands.steps.clone()));
    let is_associated = function.is_associated || mentions(&target.written, &["Self"]);
    let budget = (!measured.is_empty()).then_some(Budget { reads: measured, is_associated });
    let has_choices = note_choices(&mut obligations);
    let callee = callee(function);
    let lifetime_bound =
        target.leaves().into_iter().find(|it| has_lifetime_bound(it)).map(|it| it.at);
    let function = function.clone();
    let work = FunctionWork { function, callee, obligations, has_choices, budget, lifetime_bound };
    Ok(Work::Returned(Box::new(work)))
}

/// The read for layout rules on what only a call can name.
fn measure(
    checker: &Checker<'_>,
    function: &Function,
    target: &Target,
    rules: ValueTarget,
    at: SpanRange,
) -> Result<Read> {
    if function.generics.types_and_constants().next().is_some() || function.takes_impl() {
        let message = format!(
            "`{target}` cannot be checked for every type that this function takes; \
             put it on a function that calls this one with the types that you use"
        );
        return refuse(target.at, message);
    }
    if rules.leaves().iter().any(|it| it.rule().is_some_and(|it| !it.arguments.is_empty())) {
        return refuse(
            target.at,
            "here `->` takes `size` and `align`; for `offset`, put the attribute on the type",
        );
    }
    let reason = checker.call.reason_with(&target.reason);
    Ok(Read::Test(Rc::new(Test { reason, ..new_test(checker, target, rules) }), Blame::at(at)))
}

fn has_lifetime_bound(target: &Target) -> bool {
    let Kind::Bounds { required: Some(required), .. } = &*target.kind else { return false };
    required.bounds.traits().len() < required.bounds.tree.len()
}

fn callee(function: &Function) -> Callee {
    let body = std::slice::from_ref(&function.body);
    let is_copy_the_same =
        function.attributes.iter().all(|it| is_inert(it)) && !declares_items(body);
    if !function.returns_opaque() {
        Callee::None
    } else if function.is_associated {
        Callee::Associated
    } else if is_copy_the_same {
        Callee::Copy
    } else {
        Callee::Free
    }
}

/// Where errors point, or why it cannot be checked.
fn site_of_value(function: &Function) -> Result<SpanRange> {
    let at = function.name.span().into();
    if function.is_associated {
        let message = "on a method, `#[must_satisfy]` checks what it returns: write `-> Target`; \
                       for the method itself use `assert_satisfies!(Type::method, Target)`";
        return refuse(at, message);
    }
    Ok(at)
}

/// The same for what it returns.
fn site_of_returned(function: &Function) -> Result<SpanRange> {
    let Function { name, output, body, .. } = function;
    let at = if function.is_async() || output.is_empty() {
        name.span().into()
    } else {
        output[..].into()
    };
    if !function.is_async() && matches!(&output[..], [never] if never.is('!')) {
        return refuse(at, "this function never returns, so there is nothing to check");
    }
    if function.returns_opaque() && function.is_unsafe() {
        let message = "what an `unsafe fn` returns can only be checked if it has a name; \
                       use `assert_satisfies!` on a call of it";
        return refuse(name.span(), message);
    }
    // `#[tokio::main]` above ours has made `let body = async { .. }; ..block_on(body)` of it.
    let body = std::slice::from_ref(body);
    let wraps_body = any_token(body, &mut |level, index| {
        matches!(&level[index..], [name, equals, word, ..]
            if name.is_word("body") && equals.is('=') && word.is_word("async"))
    });
    if wraps_body
        && !function.is_async()
        && mentions(body, &["block_on"])
        && mentions(body, &["new_multi_thread", "new_current_thread"])
    {
        let message = "another attribute has made this `async fn` a plain one, so it returns no \
                       future; move its body to an `async fn` of its own, and check that";
        return refuse(name.span(), message);
    }
    Ok(at)
}

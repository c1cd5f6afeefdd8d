//! A function under `#[must_satisfy]`: as a value, or what it returns.

use super::expression;
use crate::error::{Error, Result, refuse};
use crate::plan::check::{Checker, Mode};
use crate::plan::output::value::Style;
use crate::plan::{Callee, Obligation, Plan, Source, Work};
use crate::resolve::{Subject, Target};
use crate::syntax::Function;
use crate::tokens::{SpanRange, Token, any_token, declares_items, is_inert, mentions};
use std::rc::Rc;

pub fn as_value(
    checker: &mut Checker<'_>,
    function: &Rc<Function>,
    target: &Target,
    errors: &mut Vec<Error>,
) -> Result<Work> {
    let subject = Subject::unseen(site_of_value(function)?, checker.ids);
    let check = checker.check(&subject, target, Mode::TypeOnly);
    errors.extend_from_slice(&check.errors);
    let plan = Plan { demands: check.demands.clone(), ..Plan::new(subject.node) };
    let mut code = expression::code(checker, &plan, Style::Alone, errors);
    code.source = Source::Place;
    Ok(Work::Function(function.clone(), code))
}

pub fn returned(
    checker: &mut Checker<'_>,
    function: &Rc<Function>,
    target: &Target,
    errors: &mut Vec<Error>,
) -> Result<Work> {
    let at = site_of_returned(function)?;
    let subject = Subject::unseen(at, checker.ids);
    let check = checker.check(&subject, target, Mode::TypeOnly);
    errors.extend_from_slice(&check.errors);
    let obligations = vec![Obligation::Steps(at, check.demands.steps.clone())];
    Ok(Work::Returned(function.clone(), callee(function), obligations))
}

fn callee(function: &Function) -> Callee {
    let body = std::slice::from_ref(&function.body);
    let is_copy_the_same = function.attributes.iter().all(|it| is_inert(it))
        && !declares_items(body)
        && !mentions(body, &[&function.name.to_string()]);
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
    if function.parameters.iter().any(|it| it.ty.as_ref().is_some_and(|ty| mentions(ty, &["impl"])))
    {
        let message = "a function with an `impl Trait` argument cannot be named for every type \
                       that it takes; give that argument a type parameter, or check what it \
                       returns with `-> Target`";
        return refuse(at, message);
    }
    Ok(at)
}

/// The same for what it returns.
fn site_of_returned(function: &Function) -> Result<SpanRange> {
    let Function { name, output, qualifiers, body, .. } = function;
    let at = if function.is_async() || output.is_empty() {
        name.span().into()
    } else {
        output[..].into()
    };
    if !function.is_async() && matches!(&output[..], [never] if never.is('!')) {
        return refuse(at, "this function never returns, so there is nothing to check");
    }
    if function.returns_opaque() && mentions(qualifiers, &["unsafe"]) {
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

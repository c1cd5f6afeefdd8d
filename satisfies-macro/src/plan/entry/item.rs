//! What has a type and no value at hand: a declared type, a function, what a function returns.

use super::expression;
use crate::error::{Error, Result, refuse};
use crate::plan::check::{Checker, Mode, rules};
use crate::plan::output::value::Style;
use crate::plan::{Obligation, Plan, Source, Work, narrow};
use crate::resolve::{Kind, Site, Subject, Target, Type};
use crate::syntax::Function;
use crate::tokens::{SpanRange, Token, any_token, mentions};

pub fn plan(
    checker: &mut Checker<'_>,
    site: &Site,
    target: &Target,
    fields: Option<&Target>,
    errors: &mut Vec<Error>,
) -> Work {
    let at = match site {
        Site::Type(ty) => return of_type(checker, ty, target, fields, errors),
        Site::Function(function) => as_value(function),
        Site::Returned(function) => returned(function),
        _ => return Work::Nothing,
    };
    let Ok(at) = at.map_err(|error| errors.push(error)) else { return Work::Nothing };
    let subject = Subject::unseen(at, checker.ids);
    let check = checker.check(&subject, target, Mode::TypeOnly);
    errors.extend_from_slice(&check.errors);
    match site {
        Site::Function(_) => {
            let plan = Plan { demands: check.demands.clone(), ..Plan::new(subject.node) };
            let mut code = expression::code(checker, &plan, Style::Alone, errors);
            code.source = Source::Place;
            Work::Value(code)
        }
        _ => Work::Types(vec![Obligation::Steps(at, check.demands.steps.clone())]),
    }
}

/// The operands that have keys are about the `fields` of a struct, and the others about the whole.
fn of_type(
    checker: &mut Checker<'_>,
    ty: &Type,
    target: &Target,
    fields: Option<&Target>,
    errors: &mut Vec<Error>,
) -> Work {
    let mut obligations = Vec::new();
    let mut others = Vec::new();
    for operand in target.operands() {
        match fields.filter(|_| {
            operand.members().iter().any(|it| it.operands().iter().any(Target::has_keys))
        }) {
            Some(fields) => obligations.append(&mut narrow::plan(checker, fields, operand, errors)),
            None => others.push(operand.clone()),
        }
    }
    let rest = match obligations.is_empty() {
        true => target.clone(),
        false if others.is_empty() || !errors.is_empty() => return Work::Types(obligations),
        false => target.with_kind(Kind::All(others), checker.ids),
    };
    let (check, steps) = rules::of_named_type(checker, ty, &rest);
    errors.extend_from_slice(&check.errors);
    obligations.extend(steps.into_iter().map(|it| Obligation::Steps(ty.at, vec![it])));
    cheap_form(checker, ty, target).unwrap_or(Work::Types(obligations))
}

/// `None` unless the check needs nothing from outside its item.
fn cheap_form(checker: &Checker<'_>, ty: &Type, target: &Target) -> Option<Work> {
    let is_alone = !checker.scope.has_unseen && checker.scope.generics.is_empty();
    match &*target.kind {
        Kind::Bounds { required: Some(bounds), negated } if is_alone && negated.is_empty() => {
            let has_gaps = any_token(&bounds.bounds.written, &mut |level, index| {
                level[index].is_any_of("&'!") || level[index].is_word("_")
            });
            let is_at_hand = bounds.origin.owner.is_none() && bounds.bounds.declared.is_empty();
            (is_at_hand && !has_gaps).then(|| Work::TypeMeets(ty.clone(), bounds.clone()))
        }
        Kind::Type(wide) if is_alone => Some(Work::TypeFits(ty.clone(), wide.clone())),
        _ => None,
    }
}

fn as_value(function: &Function) -> Result<SpanRange> {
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

fn returned(function: &Function) -> Result<SpanRange> {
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

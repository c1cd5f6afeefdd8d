//! From a call to its output, for each entry point.

pub mod constant;

pub mod expression;
pub mod function;
pub mod item;
mod long_lists;

use super::check::{Checker, Mode};
use super::output::value::Style;
use super::{Code, Output, Source, Work, narrow};
use crate::error::{Error, Result};
use crate::ids::Ids;
use crate::plan::Obligations;
use crate::plan::check::mistakes::literal_mismatch;
use crate::resolve::{Call, Declared, Job};
use crate::syntax::guess::Outlook;
use crate::syntax::{Position, View};

/// `errors` has those found so far.
pub fn plan(call: &Call, defaults: &[Declared], ids: &mut Ids, errors: &mut Vec<Error>) -> Output {
    let checker = &mut Checker::new(ids, call);
    let work = work(checker, &call.job, errors);
    checker.declares_types = false;
    let mut untaken = Vec::new();
    for default in defaults {
        untaken.extend(untaken_default(checker, default, errors));
    }
    if !errors.is_empty() {
        untaken.clear();
    }
    Output { work, defaults: untaken, layouts: std::mem::take(&mut checker.layouts) }
}

fn work(checker: &mut Checker<'_>, job: &Job, errors: &mut Vec<Error>) -> Work {
    match job {
        Job::Expression(view, subject, target) => {
            let code = expression::plan(checker, subject, target, *view, errors);
            if *view == View::Assert { Work::Assertion(code) } else { Work::Expression(code) }
        }
        Job::Asserted(subject, target) => Work::ConstantAssertion(expression::plan(
            checker,
            subject,
            target,
            View::Assert,
            errors,
        )),
        Job::Condition(condition, _, Position::Item) => Work::Condition(condition.clone()),
        Job::Condition(condition, value, Position::Expression) => {
            Work::Assertion(expression::condition(checker.call, condition, value))
        }
        Job::Constants(all) => Work::Constants(all.clone()),
        Job::Constant(constant, Some(ty), subject, target) => {
            let work = constant::typed(checker, constant, subject, target, ty, errors);
            Work::Initializer(ty.clone(), Box::new(work))
        }
        Job::Constant(constant, None, subject, target) => {
            let work = constant::untyped(checker, constant, subject, target, errors);
            Work::Untyped(constant.clone(), Some(Box::new(work)))
        }
        Job::BrokenConstant(constant) => Work::Untyped(constant.clone(), None),
        Job::Annotated(annotated) => {
            let work = Box::new(constant::annotated(checker, annotated, errors));
            match annotated.value {
                Some(_) => Work::Initializer(annotated.ty.clone(), work),
                None => Work::BesideConstant(work),
            }
        }
        Job::Type { ty, target, fields, .. } => {
            item::of_type(checker, ty, target, fields.as_ref(), errors)
        }
        Job::Function(function, target) => {
            or_nothing(function::as_value(checker, function, target, errors), errors)
        }
        Job::Returned(function, output, target) => or_nothing(
            function::returned(checker, function, output.as_ref(), target, errors),
            errors,
        ),
        Job::Module(path, target) => or_nothing(item::of_module(checker, path, target), errors),
        Job::Declarations(all) => Work::Declarations(all.clone()),
        Job::Declaration(block, declaration) => {
            Work::Declaration(block.clone(), declaration.clone())
        }
        Job::Narrowing(narrow, wide) => {
            Work::Narrowing(Obligations::sorted(narrow::plan(checker, narrow, wide, errors)))
        }
    }
}

fn or_nothing(work: Result<Work>, errors: &mut Vec<Error>) -> Work {
    work.unwrap_or_else(|error| {
        errors.push(error);
        Work::Nothing
    })
}

/// `None` if a literal has taken the default, and so it is checked already.
fn untaken_default(
    checker: &mut Checker<'_>,
    default: &Declared,
    errors: &mut Vec<Error>,
) -> Option<Code> {
    let Declared { value: subject, target, ty } = default;
    if let Some(ty) = ty {
        let plan = constant::of_type(checker, subject, target, ty, Mode::TypeFromContext, errors);
        let asides = expression::code(checker, &plan, Style::Alone, errors).asides;
        return Some(Code { asides, ..Code::new(&plan.node, Source::Nothing) });
    }
    let check = checker.check(subject, target, Mode::Own);
    let is_wrong_literal =
        check.outlook == Outlook::Unlikely && check.errors.is_empty() && subject.parts.is_empty();
    // The compiler would say so again at each use of the name.
    if is_wrong_literal && matches!(checker.call.job, Job::Declaration(..)) {
        errors.extend(subject.value().map(|it| literal_mismatch::error(it, target)));
        return None;
    }
    let is_taken = checker.taken_defaults.contains(&subject.id);
    (!is_taken).then(|| expression::plan(checker, subject, target, View::Keep, errors))
}

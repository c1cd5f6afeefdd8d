//! From a call to its output, for each entry point.

pub mod constant;

pub mod expression;
pub mod item;

use super::check::{Checker, Mode, values};
use super::output::value::Style;
use super::{Code, Output, Source, Work, narrow};
use crate::error::Error;
use crate::ids::Ids;
use crate::resolve::{Call, Declared, Site, Task};
use crate::syntax::View;
use crate::syntax::guess::Outlook;

/// `errors` has those found so far.
pub fn plan(call: &Call, defaults: &[Declared], ids: &mut Ids, errors: &mut Vec<Error>) -> Output {
    let checker = &mut Checker::new(ids, call);
    let work = match (&call.task, &call.site) {
        (Task::Nothing, _) => Work::Nothing,
        (Task::Value(subject, target), Site::Constant(constant, None)) => {
            constant::untyped(checker, constant, subject, target, errors)
        }
        (Task::Value(subject, target), Site::Constant(constant, Some(ty))) => {
            constant::typed(checker, constant, subject, target, ty, errors)
        }
        (Task::Value(subject, target), site) => {
            let view = if let Site::Expression(view) = site { *view } else { View::Assert };
            Work::Value(expression::plan(checker, subject, target, view, errors))
        }
        (Task::Condition(condition, value), _) => {
            Work::Value(expression::condition(call, condition, value))
        }
        (Task::Annotated(annotated), _) => constant::annotated(checker, annotated, errors),
        (Task::Site(target, fields), site) => {
            item::plan(checker, site, target, fields.as_ref(), errors)
        }
        (Task::Narrow(narrow, wide), _) => Work::Types(narrow::plan(checker, narrow, wide, errors)),
    };
    checker.declares_types = false;
    let mut untaken = Vec::new();
    for default in defaults {
        untaken.extend(untaken_default(checker, default, &call.site, errors));
    }
    if !errors.is_empty() {
        untaken.clear();
    }
    Output { work, defaults: untaken, layouts: std::mem::take(&mut checker.layouts) }
}

/// `None` if a literal has taken the default, and so it is checked already.
fn untaken_default(
    checker: &mut Checker<'_>,
    default: &Declared,
    site: &Site,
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
    if is_wrong_literal && matches!(site, Site::Declaration(..)) {
        errors
            .extend(subject.value().map(|it| Error::new(it.at, values::literal_fails(it, target))));
        return None;
    }
    let is_taken = checker.taken_defaults.contains(&subject.id);
    (!is_taken).then(|| expression::plan(checker, subject, target, View::Keep, errors))
}

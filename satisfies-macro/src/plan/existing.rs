//! A value that the macro cannot see into, against a target that has parts.

use super::check::{Check, Checker, Fit, Mode, visible_value};
use super::{Access, Step, TableKeys};
use crate::resolve::{Kind, Shape, Subject, Target};
use crate::tokens::SpanRange;

pub fn decide(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject, mode: Mode) {
    let (target, at) = (check.target.clone(), subject.node.at);
    match (&*target.kind, &target.plain) {
        (_, Some(ty)) => check.ask(Step::Fits(ty.clone())),
        (Kind::Record(record), _) => {
            let keys = record.variants.clone().map_or(TableKeys::Any, |ty| TableKeys::Variants {
                ty,
                is_partial: record.is_partial,
            });
            check.ask(Step::Table(keys));
            add_part(checker, check, subject, mode, (Access::Values, at), &record.values);
        }
        (Kind::Shape(shape @ Shape { record_values: Some(values), .. }), _)
            if shape.entries.iter().any(|it| it.is_optional) =>
        {
            if mode == Mode::TypeOnly {
                return check.refuse(at, unlisted_keys(&target));
            }
            check.ask(Step::Table(TableKeys::Among(
                shape.entries.iter().map(|it| it.key.name.clone()).collect(),
                target.to_string(),
            )));
            add_part(checker, check, subject, mode, (Access::Values, at), values);
        }
        (Kind::Shape(shape), _) => {
            if shape.record_values.is_some() {
                check.ask(Step::Table(listed_keys(shape)));
            }
            for entry in shape.entries.iter().filter(|it| !(it.is_optional && it.target.is_any())) {
                let access = Access::Key { key: entry.key.clone(), is_optional: entry.is_optional };
                add_part(checker, check, subject, mode, (access, at), &entry.target);
            }
        }
        (Kind::Array(element, length), _) => {
            if let Some(length) = length {
                check.ask(Step::Length(length.clone()));
            }
            add_part(checker, check, subject, mode, (Access::Each, at), element);
        }
        (Kind::Tuple(elements), _) => {
            check.ask(Step::Arity(elements.len()));
            for (index, element) in elements.iter().enumerate() {
                add_part(checker, check, subject, mode, (Access::Index(index), at), element);
            }
        }
        _ => check.refuse(at, unlisted_keys(&target)),
    }
    let has_no_parts =
        visible_value(subject, mode).is_some_and(|it| it.literal.is_some() || it.is_closure());
    if has_no_parts && !check.steps.is_empty() {
        check.fit = Fit::No;
    }
}

/// With a probe for each of the record's keys, their number shows that a table has no others.
pub fn listed_keys(shape: &Shape) -> TableKeys {
    TableKeys::Count(shape.entries.len())
}

pub fn add_part(
    checker: &mut Checker<'_>,
    check: &mut Check,
    whole: &Subject,
    mode: Mode,
    (access, at): (Access, SpanRange),
    target: &Target,
) {
    let mode = if mode == Mode::TypeOnly { mode } else { Mode::Existing };
    let steps = check.steps_of(&checker.check(whole, target, mode));
    check.ask(Step::Part(access, at, steps));
}

pub fn unlisted_keys(target: &Target) -> String {
    format!(
        "`{target}` needs the list of keys, which a macro can see only in an object literal or \
         under `#[must_satisfy]`; for anything else name the keys in a shape, as in \
         `{{ port: u16 }}`"
    )
}

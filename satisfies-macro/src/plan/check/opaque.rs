//! A value that the macro cannot see into, against a target that has parts.

use super::{Check, Checker, Fit, Mode, visible_value};
use crate::mapping::Mapping;
use crate::plan::{Access, Read, Step, TableKeys};
use crate::resolve::{Kind, Property, Shape, Subject, Target};
use crate::syntax::Key;
use crate::tokens::SpanRange;

pub fn check_by_type(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject, mode: Mode) {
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
        (Kind::Shape(shape), _) => {
            if let Some(keys) = listed_keys(shape) {
                check.ask(Step::Table(keys));
            }
            // A table may lack a record's optional keys, so all its values are checked at once.
            let is_partial = shape.properties.iter().any(|it| it.is_optional);
            let values = shape.record_values.as_ref().filter(|_| is_partial);
            if let Some(values) = values {
                add_part(checker, check, subject, mode, (Access::Values, at), values);
            }
            for Property { key, is_optional, target, .. } in &shape.properties {
                if !is_optional || values.is_none() && !target.is_any() {
                    let key = Key { span: at.start, ..key.clone() };
                    let access = Access::Key { key, is_optional: *is_optional };
                    add_part(checker, check, subject, mode, (access, at), target);
                }
            }
        }
        (Kind::Array(element, length), _) => {
            if let Some(length) = length {
                check.ask(Step::Length(length.clone()));
            }
            add_part(checker, check, subject, mode, (Access::Each, at), element);
        }
        (Kind::Tuple(elements), _) => {
            for (index, element) in elements.iter().enumerate() {
                let access = Access::Element { index, arity: elements.len() };
                add_part(checker, check, subject, mode, (access, at), element);
            }
        }
        _ => check.refuse(at, unlisted_keys(&target)),
    }
    let has_no_parts =
        visible_value(subject, mode).is_some_and(|it| it.literal.is_some() || it.is_closure());
    if has_no_parts && !check.demands.steps.is_empty() {
        check.fit = Fit::No;
    }
}

/// `None` unless the shape was written as a record. Which keys a table has shows in its fields.
pub fn listed_keys(shape: &Shape) -> Option<TableKeys> {
    shape.record_values.as_ref()?;
    Some(TableKeys::Among(shape.properties.mapped(|it| it.key.clone())))
}

pub fn add_part(
    checker: &mut Checker<'_>,
    check: &mut Check,
    whole: &Subject,
    mode: Mode,
    (access, at): (Access, SpanRange),
    target: &Target,
) {
    let mode = if mode == Mode::TypeOnly { mode } else { Mode::Opaque };
    let part = checker.check(whole, target, mode);
    if !part.demands.reads.is_empty() {
        check.demands.reads.push(Read::Part(access.clone(), at, part.demands.guarded_reads(at)));
    }
    let steps = check.steps_of(&part);
    check.ask(Step::Part(access, at, steps));
}

pub fn unlisted_keys(target: &Target) -> String {
    format!(
        "`{target}` needs the list of keys, which a macro can see only in an object literal or \
         under `#[must_satisfy]`; for anything else name the keys in a shape, as in \
         `{{ port: u16 }}`"
    )
}

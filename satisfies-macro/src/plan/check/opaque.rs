//! A value that the macro cannot see into, against a target that has parts.

use super::{Check, Checker, Mode, visible_value};
use crate::lists::CollectVec;
use crate::plan::{Access, Read, Step, TableKeys};
use crate::resolve::{Kind, Property, Records, Shape, Subject, Target, Type, ValueTarget};
use crate::syntax::guess::{self, Outlook};
use crate::syntax::{Key, Wrapper};
use crate::tokens::SpanRange;
use proc_macro2::Span;

pub fn check_by_type(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject, mode: Mode) {
    let target = check.target.clone();
    let at = subject.node.at;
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
            for property in &shape.properties {
                if !property.is_optional || values.is_none() && !property.target.is_any() {
                    add_key(checker, check, subject, mode, property, at.start);
                }
            }
        }
        (Kind::Array(element, length), _) => {
            if let Some(length) = length {
                check.ask(Step::Length(length.clone()));
            }
            add_part(checker, check, subject, mode, (Access::Each, at), element);
        }
        (Kind::Tuple(elements, arity), _) => {
            for (index, element) in elements.iter().enumerate() {
                let access = Access::Element { index, count: elements.len(), arity: *arity };
                add_part(checker, check, subject, mode, (access, at), element);
            }
        }
        _ => check.refuse(at, unlisted_keys(&target)),
    }
    if target.plain.is_none() {
        check.demands.suggested_type = target.named_type(checker.ids);
    }
    let has_no_parts =
        visible_value(subject, mode).is_some_and(|it| it.literal.is_some() || it.is_closure());
    if has_no_parts && !check.demands.steps.is_empty() {
        check.outlook = Outlook::Unlikely;
    }
}

/// `None` unless the shape was written with records alone. Which keys a table has shows in its fields.
pub fn listed_keys(shape: &Shape) -> Option<TableKeys> {
    let keys = shape.properties.iter().map(|it| it.key.clone()).collect_vec();
    match shape.record_values {
        Some(_) => Some(TableKeys::Among(keys)),
        None => (shape.records == Records::All).then_some(TableKeys::AmongIfTable(keys)),
    }
}

/// A missing field is blamed on `span`.
pub fn add_key(
    checker: &mut Checker<'_>,
    check: &mut Check,
    whole: &Subject,
    mode: Mode,
    property: &Property,
    span: Span,
) {
    let key = Key { span, ..property.key.clone() };
    let at = whole.node.at;
    let access = if property.is_optional && !may_take_option(&property.target) {
        Access::Present(key.clone())
    } else {
        Access::Key { key: key.clone(), is_optional: property.is_optional }
    };
    add_part(checker, check, whole, mode, (access, at), &property.target);
    check.demands.steps.extend(Step::odd_key(&key));
}

/// Whether the target of `key?: Target` may be meant for the `Option` in a row's field, and not for
/// what that holds.
fn may_take_option(target: &Target) -> bool {
    let is_option =
        |ty: &Type| !ty.known.is_scalar() && ty.syntax().is_some_and(guess::may_be_option);
    match &*target.kind {
        Kind::Union(parts) | Kind::All(parts) => parts.iter().any(may_take_option),
        Kind::Bounds { required, negated } => {
            !negated.is_empty() || required.iter().any(|it| guess::may_admit_option(&it.bounds))
        }
        Kind::Type(ty) | Kind::Exact(ty) | Kind::Value(ValueTarget { ty: Some(ty), .. }) => {
            is_option(ty)
        }
        Kind::Not(negated) => may_take_option(negated),
        Kind::Wrapped { wrapper, .. } => *wrapper == Wrapper::Option,
        Kind::Invalid
        | Kind::Any
        | Kind::Value(_)
        | Kind::Shape(_)
        | Kind::Record(_)
        | Kind::StructKeys(_)
        | Kind::FieldName(_)
        | Kind::Api(..)
        | Kind::Array(..)
        | Kind::Tuple(..)
        | Kind::Field(_) => false,
    }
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
    // In `type Packet, { id: size(4) }`, the macro knows the name `Packet` and not that of `id`'s
    // type.
    let unnamed = (mode == Mode::TypeOnly && whole.spelled.is_some())
        .then(|| Subject::unseen(whole.node.at, checker.ids));
    let part = checker.check(unnamed.as_ref().unwrap_or(whole), target, mode);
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

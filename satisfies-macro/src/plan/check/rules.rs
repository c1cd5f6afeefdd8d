//! What a rule needs beyond any other test of a value: its rows, or the type that it measures.

use super::Mode;
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::{Test, WrittenRow};
use crate::resolve::{Kind, Predicate, Rule, Subject, Target, ValueTarget};
use crate::syntax::{Form, Key, Literal, RowKey, Value, Wrapper};
use crate::tokens::{SpanRange, print_expression};

/// Each row that can be blamed costs the compiler a call.
pub const MOST_BLAMED_ROWS: usize = 256;

/// The list or the keys that are written out, which a rule sees through references.
fn literal(subject: &Subject, mode: Mode) -> Option<&Subject> {
    match (&subject.node.form, &subject.parts[..]) {
        _ if !mode.sees_tokens() => None,
        (Form::Wrapped(Wrapper::Reference, _), [inner]) => literal(inner, mode),
        (Form::Array | Form::Object { .. } | Form::Struct(_), _) if subject.base().is_none() => {
            Some(subject)
        }
        _ => None,
    }
}

pub fn is_empty_list(subject: &Subject, mode: Mode) -> bool {
    literal(subject, mode)
        .is_some_and(|it| matches!(it.node.form, Form::Array) && it.parts.is_empty())
}

/// The members of a union, with those that are made of rules as one. They ask nothing of a type, so
/// one test can try them in turn.
pub fn merged_members(union: &Target, ids: &mut Ids) -> Vec<Target> {
    let mut members = Vec::new();
    let mut merged = Vec::<ValueTarget>::new();
    for member in union.members() {
        let is_alike =
            |it: &ValueTarget| merged.iter().all(|other| other.is_layout() == it.is_layout());
        match untyped_rules(member).filter(is_alike) {
            Some(test) => merged.push(test),
            None => members.push(member.clone()),
        }
    }
    if !merged.is_empty() {
        let test = ValueTarget::untyped(Predicate::Either(merged.into()));
        members.push(union.with_kind(Kind::Value(test), ids));
    }
    members
}

/// `None` if some part of `target` names a type, or is a guard, which compiles for only one.
fn untyped_rules(target: &Target) -> Option<ValueTarget> {
    let is_untyped = |leaf: &&Target| {
        leaf.value_target().is_some_and(|it| {
            it.ty.is_none() && matches!(it.predicate, Predicate::Ranges(_) | Predicate::Rule(_))
        })
    };
    target
        .as_value_target()
        .ok()
        .filter(|it| it.has_rule() && target.leaves().iter().all(is_untyped))
}

/// The keys of a literal, if `check` has a rule whose rows are the values of keys.
pub fn written_keys(subject: &Subject, mode: Mode, check: &ValueTarget) -> Option<Vec<Key>> {
    let literal = literal(subject, mode).filter(|it| !matches!(it.node.form, Form::Array))?;
    let goes_by_keys = |it: &&ValueTarget| it.rule().is_some_and(|it| it.keyed_rows.is_some());
    check.leaves().iter().any(goes_by_keys).then(|| literal.keys())
}

/// Two floats with no suffix among the keys, which an `f64` tells apart and an `f32` does not.
/// The value may yet become either, and its copy is an `f64`.
pub fn doubtful_floats(
    subject: &Subject,
    mode: Mode,
    check: &ValueTarget,
) -> Option<(Value, Value)> {
    let rows = literal(subject, mode)?;
    let mut pending = Vec::new();
    let compares_rows = |it: &&Rule| {
        it.flattened().is_some() || it.description.key().is_some() && it.inner.is_none()
    };
    for rule in check.leaves().iter().filter_map(|it| it.rule().filter(compares_rows)) {
        let key = rule.key.as_ref().map(|(key, _)| &**key);
        rows.parts.iter().rev().for_each(|row| pending.append(&mut parts_in_key(row, key)));
    }
    pending.reverse();
    let mut seen = Vec::new();
    let mut singles = Ids::default();
    while let Some(part) = pending.pop() {
        pending.extend(part.parts.iter());
        let Some(
            float @ Value { literal: Some(Literal::Float { value, single, suffix: None }), .. },
        ) = part.value()
        else {
            continue;
        };
        match seen.get(singles.id(single.to_string())) {
            None => seen.push((*value, float)),
            Some((other, first)) if other != value => {
                return Some((float.clone(), (*first).clone()));
            }
            Some(_) => {}
        }
    }
    None
}

/// What `key` reads of a row. For a key that is computed, that may be all of it.
fn parts_in_key<'a>(row: &'a Subject, key: Option<&RowKey>) -> Vec<&'a Subject> {
    let Some(key) = key else { return vec![row] };
    key.parts
        .iter()
        .map(|part| {
            let way = key.way_to(part).map_or_else(String::new, |it| print_expression(&it));
            way.split('.').skip(1).try_fold(row, part_named).unwrap_or(row)
        })
        .collect_vec()
}

/// The field with this name, or the element of a tuple with this number.
fn part_named<'a>(whole: &'a Subject, name: &str) -> Option<&'a Subject> {
    match whole.node.form {
        Form::Tuple => whole.parts.get(name.parse::<usize>().ok()?),
        _ => whole.parts.iter().find(|it| it.node.key.as_ref().is_some_and(|key| key.name == name)),
    }
}

/// Where each row is written, if `test` can name one.
pub fn written_rows(subject: &Subject, mode: Mode, test: &Test) -> Vec<WrittenRow> {
    let Some(literal) = literal(subject, mode)
        .filter(|it| test.is_about_rows() && it.parts.len() <= MOST_BLAMED_ROWS)
    else {
        return Vec::new();
    };
    let place = |row: &Subject| {
        let key = row.node.key.as_ref();
        let start = key.map_or(row.node.at.start, |it| it.span);
        WrittenRow { at: SpanRange { start, ..row.node.at }, name: key.map(|it| it.name.clone()) }
    };
    let of_key =
        |key: &Key| literal.parts.iter().find(|it| it.node.key.as_ref() == Some(key)).map(place);
    match test.values.rule().and_then(|it| it.keys_of_rows(test.written_keys.as_deref())) {
        Some(keys) => keys.iter().filter_map(of_key).collect_vec(),
        None => literal.parts.iter().map(place).collect_vec(),
    }
}

//! Keys and strings against the names of a struct's fields, which only the compiler knows.

use super::object::struct_fields;
use super::{Check, Checker, Mode, visible_value};
use crate::ids::Ids;
use crate::mapping::Mapping;
use crate::plan::Step;
use crate::resolve::{StructKeys, Subject, Target};
use crate::syntax::{Key, Literal};
use crate::tokens::SpanRange;
use std::rc::Rc;

/// Gives what the value at each key must fit. `whole` is blamed for missing keys.
pub fn match_keys(
    check: &mut Check,
    wanted: &StructKeys,
    keys: &[Key],
    whole: SpanRange,
    ids: &mut Ids,
) -> Vec<Option<Target>> {
    let target = check.target.clone();
    for key in keys {
        let problem = match wanted.omitted.iter().any(|it| it.field() == key.field()) {
            true => "leaves out",
            false if key.is_odd && !wanted.has_types => "has no field",
            false => continue,
        };
        check.refuse(key.span.into(), format!("`{target}` {problem} `{}`", key.name));
        return vec![None; keys.len()];
    }
    // The keys that the target names get slots too, which shows that they are fields. Any key that
    // is not picked is left to the shape beside this.
    let (mut all, mut places) = (Vec::new(), Ids::default());
    let own = keys.iter().filter(|it| wanted.picked.is_empty() || wanted.picked.contains(it));
    for key in own.chain(&wanted.picked).chain(&wanted.omitted) {
        all.extend(places.is_new(key.name.clone()).then(|| key.clone()));
    }
    let (mut fields, targets) = struct_fields(&target, &wanted.ty, &all, whole, ids);
    (fields.is_partial, fields.is_the_value) = (wanted.is_partial, false);
    check.ask(Step::Struct(Rc::new(fields)));
    let target_of = |key: &Key| targets[places.find(&key.name)?].clone();
    keys.mapped(|key| target_of(key).filter(|_| wanted.has_types))
}

pub fn check_name(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    names: &StructKeys,
) {
    let value =
        visible_value(subject, mode).filter(|it| matches!(it.literal, Some(Literal::Text(_))));
    let Some(key) = value.and_then(Key::of_literal) else {
        let message = format!(
            "`{}` takes only a string literal, since nothing can list a struct's fields; \
             for a constant, list the names, as in `\"id\" | \"title\"`",
            check.target
        );
        return check.refuse(subject.node.at, message);
    };
    check.sees_inside = true;
    let names = StructKeys { is_partial: true, has_types: false, ..names.clone() };
    match_keys(check, &names, &[key], subject.node.at, checker.ids);
}

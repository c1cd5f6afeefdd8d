//! Keys and strings against the names of a struct's fields, which only the compiler knows.

use super::object::struct_fields;
use super::{Check, Checker, Mode, visible_value};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::Step;
use crate::resolve::{StructKeys, Subject, Target, Type};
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
    let is_omitted = |key: &Key| wanted.omitted.iter().any(|it| it.field() == key.field());
    if let Some(key) = keys.iter().find(|it| is_omitted(it) && !wanted.joined.contains(it)) {
        check.refuse(key.span.into(), format!("`{target}` leaves out `{}`", key.name));
        return vec![None; keys.len()];
    }
    if keys.is_empty() && !wanted.is_partial && !wanted.omitted.is_empty() {
        let message = format!(
            "this has no keys, and `{target}` needs each field that it does not leave out; \
             if there is none, write the target `{{}}`"
        );
        check.refuse(whole, message);
        return Vec::new();
    }
    // The keys that the target names get slots too, which shows that they are fields. Any key that
    // is not picked is left to the shape beside this.
    let mut all = Vec::new();
    let mut places = Ids::default();
    let own = keys.iter().filter(|it| wanted.picked.is_empty() || wanted.picked.contains(it));
    for key in own.chain(&wanted.picked).chain(&wanted.omitted) {
        all.extend(places.is_new(key.name.clone()).then(|| key.clone()));
    }
    let (mut fields, targets) = struct_fields(&target, &wanted.ty, &all, whole, ids);
    fields.is_partial = wanted.is_partial;
    fields.is_the_value = false;
    // A key such as `"menu.open"` has a step of its own, and needs a slot only to check a value's type.
    fields.slots.retain(|(key, _)| !key.is_odd || wanted.has_types || !wanted.is_partial);
    check.ask(Step::Struct(Rc::new(fields)));
    let steps = if wanted.goes_by_written_keys() {
        all.iter().filter_map(Step::written_key).collect_vec()
    } else {
        all.iter().filter_map(Step::odd_key).collect_vec()
    };
    ask_of_struct(check, &wanted.ty, steps);
    if let Some(key) =
        all.iter().find(|it| it.is_odd && wanted.ty.has_holes && wanted.goes_by_written_keys())
    {
        check.refuse(key.span.into(), format!("`{target}` has no field `{}`", key.name));
    }

    let target_of = |key: &Key| targets[places.find(&key.name)?].clone();
    keys.iter()
        .map(|key| target_of(key).filter(|_| wanted.has_types && !is_omitted(key)))
        .collect_vec()
}

/// With a `_` in it, the struct is the user's own, and has no keys but its fields.
pub fn ask_of_struct(check: &mut Check, ty: &Type, steps: Vec<Step>) {
    if !steps.is_empty() && !ty.has_holes {
        check.ask(Step::OnType(ty.clone(), steps));
    }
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
    match_keys(check, &names, &[Key { invites_advice: true, ..key }], subject.node.at, checker.ids);
}

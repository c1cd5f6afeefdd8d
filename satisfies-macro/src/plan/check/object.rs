//! An object literal against a target that has keys.

use super::{Check, Checker, Mode, struct_keys};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::check::mistakes::key_mismatch::{Matched, refuse_repeated_variants};
use crate::plan::{Fields, Step, Variants, union};
use crate::resolve::{Kind, Length, Subject, Target, Type, TypeForm};
use crate::syntax::guess::Outlook;
use crate::syntax::{Form, Key, Wrapper};
use crate::tokens::SpanRange;
use std::rc::Rc;

pub const NEEDS_NAME: &str = "a macro cannot see the type of a struct's field, so a nested literal \
                              needs a check that names it, as in `{ .. } satisfies Logging`";

pub fn check_keys(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject, mode: Mode) {
    let targets = match_literal(check, &subject.keys(), subject.node.at, checker.ids);
    for (place, target) in targets.iter().enumerate() {
        if let Some(target) = target {
            check.add_part(place, field(checker, &subject.parts[place], target, mode));
        }
    }
}

/// As [`match_keys`], for an object literal, which gets defaults and may become a table.
pub fn match_literal(
    check: &mut Check,
    keys: &[Key],
    whole: SpanRange,
    ids: &mut Ids,
) -> Vec<Option<Target>> {
    match &*check.target.kind.clone() {
        Kind::Shape(shape) => {
            check.demands.table_values.clone_from(&shape.record_values);
            let mut matched = Matched::new(keys, shape);
            matched.fill_defaults(check);
            matched.report(check, whole);
            return matched.targets();
        }
        Kind::Record(record) => check.demands.table_values = Some(record.values.clone()),
        _ => {}
    }
    match_keys(check, keys, whole, ids)
}

/// Checks a list of keys, and gives what the value at each must fit. `whole` is blamed for missing
/// keys.
pub fn match_keys(
    check: &mut Check,
    keys: &[Key],
    whole: SpanRange,
    ids: &mut Ids,
) -> Vec<Option<Target>> {
    let target = check.target.clone();
    match &*target.kind {
        Kind::Shape(shape) => {
            let matched = Matched::new(keys, shape);
            matched.report(check, whole);
            return matched.targets();
        }
        Kind::Record(record) => {
            if let Some(ty) = &record.variants {
                refuse_repeated_variants(check, keys);
                let ty = ty.clone();
                let keys = keys.to_vec();
                let variants = Variants { ty, keys, is_partial: record.is_partial, at: whole };
                check.ask(Step::Variants(Rc::new(variants)));
            }
            return vec![Some(record.values.clone()); keys.len()];
        }
        Kind::StructKeys(wanted) => {
            return struct_keys::match_keys(check, wanted, keys, whole, ids);
        }
        Kind::Type(ty) if ty.known.may_be_struct() => {
            let (fields, targets) = struct_fields(&target, ty, keys, whole, ids);
            check.ask(Step::Struct(Rc::new(fields)));
            struct_keys::ask_of_struct(
                check,
                ty,
                keys.iter().filter_map(Step::odd_key).collect_vec(),
            );
            return targets;
        }
        Kind::Field(_) => {
            check.refuse(whole, NEEDS_NAME.to_owned());
        }
        _ => {
            let fix = "use a struct, a shape or a `Record`";
            check.refuse(whole, format!("keys cannot be checked against `{target}`; {fix}"));
        }
    }
    vec![None; keys.len()]
}

/// A slot for each key, and the target that the slot's type is.
pub fn struct_fields(
    target: &Target,
    ty: &Type,
    keys: &[Key],
    at: SpanRange,
    ids: &mut Ids,
) -> (Fields, Vec<Option<Target>>) {
    let mut slots = Vec::new();
    let mut targets = Vec::new();
    for key in keys {
        let slot = ids.fresh();
        slots.push((key.clone(), slot));
        targets.push(Some(target.with_kind(Kind::Field(slot), ids)));
    }
    (Fields { ty: ty.clone(), slots, is_partial: false, is_the_value: true, at }, targets)
}

/// Against a type, `log: { .. } satisfies Logging` stands for a `Logging`. Against bounds or `==`
/// it stays the literal that it is.
fn field(checker: &mut Checker<'_>, field: &Subject, target: &Target, mode: Mode) -> Rc<Check> {
    let wants_type = |it: &Target| it.plain.is_some() || matches!(*it.kind, Kind::Field(_));
    let members = target.members();
    let stand_in = named_struct(checker, field)
        .filter(|_| members.iter().any(wants_type) && !members.iter().any(Target::has_keys));
    let Some(ty) = stand_in else { return checker.check(field, target, mode) };

    let unseen = Subject::unseen(ty.at, checker.ids);
    let mut checks = Vec::new();
    for member in members {
        checks.push(if wants_type(member) {
            let mut check = Check::new(member);
            let steps = check.steps_of(&checker.check(&unseen, member, Mode::TypeOnly));
            check.ask(Step::OnType(ty.clone(), steps));
            Rc::new(check)
        } else {
            checker.check(field, member, mode)
        });
    }
    if let [only] = &checks[..] {
        return only.clone();
    }
    checks = checks.iter().filter(|it| it.outlook > Outlook::Unlikely).cloned().collect_vec();
    let mut check = Check::new(target);
    union::pick_among(checker, &mut check, field, mode, &checks);
    Rc::new(check)
}

/// The type that a field's own check names for the object literals in it.
pub fn named_struct(checker: &mut Checker<'_>, field: &Subject) -> Option<Type> {
    let picked = checker.check(field, field.own_check.as_ref()?, Mode::Own).target.clone();
    type_for_literal(field, &picked, checker.ids)
}

fn type_for_literal(subject: &Subject, target: &Target, ids: &mut Ids) -> Option<Type> {
    match (&subject.node.form, &*target.kind) {
        (Form::Object { .. }, Kind::Type(ty)) => Some(ty.clone()),
        (
            Form::Wrapped(Wrapper::Option, _),
            Kind::Wrapped { wrapper: Wrapper::Option, plain, .. },
        )
        | (
            Form::Wrapped(Wrapper::Reference, _),
            Kind::Wrapped { wrapper: Wrapper::Reference, plain, .. },
        ) => plain.clone().filter(|_| subject.node.whole.is_none()),
        (Form::Array, Kind::Array(element, _)) => {
            let mut ty = None;
            for part in subject.parts.iter() {
                ty = Some(type_for_literal(part, element, ids)?);
            }
            let length = Length::Count(subject.parts.len() as u128);
            Some(Type::new(TypeForm::Array(ty?, length), target.at, ids))
        }
        _ => None,
    }
}

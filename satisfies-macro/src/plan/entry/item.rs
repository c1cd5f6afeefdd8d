//! A type or a module, of which there is no value at hand.

use crate::error::{Error, Result, refuse};
use crate::plan::check::{Checker, named_type, negatives};
use crate::plan::{Absence, Obligation, Obligations, Step, TypeWork, Work, narrow};
use crate::resolve::{Kind, Target, Type};
use crate::syntax::{ApiRule, Lacked};
use crate::tokens::{Token, Tokens, any_token};

/// The operands that have keys are about the `fields` of a struct, and the others about the whole.
pub fn of_type(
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
    let rest = if obligations.is_empty() {
        target.clone()
    } else if others.is_empty() || !errors.is_empty() {
        return type_work(checker, ty, obligations, None);
    } else {
        target.with_kind(Kind::All(others), checker.ids)
    };
    let (check, steps) = named_type::of_named_type(checker, ty, &rest);
    errors.extend_from_slice(&check.errors);
    obligations.extend(steps.into_iter().map(|it| Obligation::Steps(ty.at, vec![it])));
    let steps_for_self = checker.scope.generics.has_self.then(|| check.demands.steps.clone());
    cheap_form(checker, ty, target)
        .unwrap_or_else(|| type_work(checker, ty, obligations, steps_for_self))
}

fn type_work(
    checker: &Checker<'_>,
    ty: &Type,
    mut all: Vec<Obligation>,
    steps_for_self: Option<Vec<Step>>,
) -> Work {
    let scope = checker.scope;
    let has_choices = note_choices(&mut all);
    let obligations = if scope.generics.is_empty() || scope.generics.has_self || scope.has_unseen {
        Obligations { generic: all, evaluated: Vec::new() }
    } else {
        Obligations::sorted(all)
    };
    Work::Type(Box::new(TypeWork { ty: ty.clone(), obligations, has_choices, steps_for_self }))
}

/// As [`negatives::note_ways`], for the steps of each obligation.
pub fn note_choices(all: &mut [Obligation]) -> bool {
    let mut has_choices = false;
    for obligation in all {
        if let Obligation::Steps(_, steps) = obligation {
            has_choices |= negatives::note_ways(steps);
        }
    }
    has_choices
}

/// `None` unless the target is bounds that need nothing from outside their item.
fn cheap_form(checker: &Checker<'_>, ty: &Type, target: &Target) -> Option<Work> {
    let Kind::Bounds { required: Some(bounds), negated } = &*target.kind else { return None };
    let is_alone = !checker.scope.has_unseen && checker.scope.generics.is_empty();
    let has_gaps = any_token(&bounds.bounds.written, &mut |level, index| {
        level[index].is_any_of("&'!") || level[index].is_word("_")
    });
    let is_at_hand = bounds.origin.owner.is_none() && bounds.bounds.declared.is_empty();
    (is_alone && negated.is_empty() && is_at_hand && !has_gaps)
        .then(|| Work::TypeMeets(ty.clone(), bounds.clone()))
}

pub fn of_module(checker: &Checker<'_>, path: &Tokens, target: &Target) -> Result<Work> {
    let mut absences = Vec::new();
    for operand in target.operands() {
        match &*operand.kind {
            Kind::Api(ApiRule::Lacks(Lacked { name, .. }), _) => absences.push(Absence {
                name: name.clone(),
                at: operand.at,
                reason: checker.call.reason_with(&operand.or_reason(&target.reason).reason),
            }),
            Kind::Invalid => {}
            _ => {
                return refuse(
                    operand.at,
                    format!(
                        "a module takes only `lacks(name)`, or several joined with `&`, and `{operand}` is neither"
                    ),
                );
            }
        }
    }
    Ok(Work::Module(path.clone(), absences))
}

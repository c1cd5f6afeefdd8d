//! When a copy or a condition is evaluated.
//!
//! A nested item is evaluated by `cargo check`, and is no part of the constant around it, on which a
//! bound may depend. But it sees neither `Self` nor a generic parameter.

use super::copy_type::{CopyType, any_check};
use crate::plan::check::Checker;
use crate::plan::infer::value_type::{self, Claim};
use crate::plan::{Access, Plan, Read, Timing, Witness, WitnessOf};
use crate::resolve::{Call, Scope, Type};
use crate::syntax::{Condition, Value, guess};
use crate::tokens::mentions;

pub fn of_copy(checker: &Checker<'_>, plan: &Plan, ty: &CopyType) -> Timing {
    let scope = checker.scope;
    let names_items = plan.demands.reads.iter().any(|it| it.has_test(&|test| test.names_items()));
    let is_generic = may_wait(scope, plan, ty);
    let witness = ty.witness.as_ref().filter(|_| scope.has_unseen);
    if !checker.is_in_constant() {
        let may_be_variable =
            |it: &Value| guess::calls_macro(it) || guess::mentions_local(it) && !names_items;
        let needs_only_self =
            plan.node.whole.iter().any(|it| names_self_and_no_parameter(scope, it));
        return if needs_only_self && !checker.call.is_assertion() {
            Timing::UntakenAndEarly
        } else if is_generic || witness.is_some_and(|it| may_be_generic(scope, it)) {
            Timing::InlineAndEarly
        } else if !ty.is_confirmed && plan.any_value(&may_be_variable) {
            Timing::Length
        } else {
            Timing::Item
        };
    }
    // `..=Self::TOTAL` may depend on the constant, unless that surely has a parameter.
    let names_itself = scope.own_name.as_ref().is_some_and(|name| {
        any_check(plan, &|it| it.rust().iter().any(|it| mentions(it, &[name])))
    });
    let may_be_cycle = names_items && (names_itself || !scope.needs_parameter);
    // In place, rustc's lints would not see that `PARTS == 0 || n / PARTS > 1` never divides by 0.
    let in_place =
        match any_check(plan, &|it| it.guard().is_some_and(Condition::has_guarded_arithmetic)) {
            true => Timing::InlineAndEarly,
            false => Timing::InPlaceAndEarly,
        };
    let may_name_parameter =
        names_items || plan.any_value(&|it| guess::may_name_parameter(&it.tokens));
    let has_name_as_argument = plan.any_value(&|it| guess::has_name_as_argument(&it.tokens));
    if !scope.has_unseen {
        Timing::Item
    } else if is_generic && may_be_cycle {
        Timing::Detached
    } else if is_generic || witness.is_some_and(|it| is_generic_witness(scope, it)) {
        in_place
    } else if may_be_cycle {
        Timing::Item
    } else if scope.is_needed() && may_name_parameter {
        in_place
    } else if has_name_as_argument || witness.is_some_and(|it| may_be_generic(scope, it)) {
        Timing::Inline
    } else {
        Timing::Item
    }
}

pub fn of_condition(call: &Call, value: &Value) -> Timing {
    if call.is_constant_assertion() {
        Timing::InPlace
    } else if call.scope.reaches(&value.tokens) || value.is_const_block() {
        Timing::InlineAndEarly
    } else if guess::looks_constant(value) {
        Timing::Item
    } else {
        Timing::Length
    }
}

/// Whether its evaluation may have to wait for the parameters around it.
pub fn may_wait(scope: &Scope, plan: &Plan, copy: &CopyType) -> bool {
    scope.has_unseen && is_generic(scope, plan, copy)
}

/// Whether the copy or one of its tests mentions `Self`, a one-letter name or a `const { .. }`.
fn is_generic(scope: &Scope, plan: &Plan, copy: &CopyType) -> bool {
    !has_fields_read(plan)
        && plan.any_value(&|it| scope.reaches(&it.tokens) || it.has_const_block())
        || copy.named.iter().any(|ty| scope.reaches_type(ty))
        || any_type(plan, &|ty| scope.reaches_type(ty))
        || plan.demands.reads.iter().any(|it| it.has_test(&|test| test.is_generic))
}

/// Whether it is `X.size`, or `X` under a shape. A const parameter has no fields, so `X` is none.
fn has_fields_read(plan: &Plan) -> bool {
    let Some((name, fields)) = plan.node.value().and_then(guess::field_of_constant) else {
        return false;
    };
    let is_key = |read: &Read| matches!(read, Read::Part(Access::Key { .. }, ..));
    name.tokens.len() == 1 && (!fields.is_empty() || plan.demands.reads.iter().any(is_key))
}

/// Whether `holds` for a type that the copy of a literal spells out.
fn any_type(plan: &Plan, holds: &dyn Fn(&Type) -> bool) -> bool {
    plan.built.iter().any(holds)
        || plan.parts.iter().any(|part| {
            let mut claims = part.demands.steps.iter().filter_map(value_type::claim_of);
            claims.any(|it| it.0 >= Claim::Exact && holds(it.1)) || any_type(part, holds)
        })
}

fn is_generic_witness(scope: &Scope, witness: &Witness) -> bool {
    match &witness.whole {
        WitnessOf::Type(ty) => scope.reaches_type(ty),
        WitnessOf::Struct(path, _) => scope.reaches(path),
    }
}

/// The same, or it has a longer name that may be a parameter, as `Link<Chip>` has.
fn may_be_generic(scope: &Scope, witness: &Witness) -> bool {
    is_generic_witness(scope, witness)
        || match &witness.whole {
            WitnessOf::Type(ty) => {
                ty.syntax().is_some_and(|it| guess::has_name_as_argument(&it.written))
            }
            WitnessOf::Struct(path, fields) => {
                let mut values = fields.iter().filter_map(|(_, value)| value.as_ref());
                guess::has_name_as_argument(path)
                    || values.any(|it| guess::may_name_parameter(&it.tokens))
            }
        }
}

fn names_self_and_no_parameter(scope: &Scope, value: &Value) -> bool {
    mentions(&value.tokens, &["Self"]) && !scope.names_parameter(&value.tokens)
}

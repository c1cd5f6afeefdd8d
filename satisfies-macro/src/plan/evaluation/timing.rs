//! When a copy or a condition is evaluated.
//!
//! A nested item is evaluated by `cargo check`, and is no part of the constant around it, on which a
//! bound may depend. But it sees neither `Self` nor a generic parameter.

use super::copy_type::{CopyType, any_check};
use crate::plan::check::Checker;
use crate::plan::infer::value_type::{self, Claim};
use crate::plan::{Plan, Test, Timing, Witness, WitnessOf};
use crate::resolve::{Scope, Type};
use crate::syntax::{Condition, Value, guess};

pub fn of_copy(checker: &Checker<'_>, plan: &Plan, ty: &CopyType) -> Timing {
    if !may_need_generics(checker.scope, plan, ty) {
        let hints_at_variable =
            !checker.is_in_constant() && !ty.is_confirmed && may_be_variable(plan);
        return if hints_at_variable { Timing::Length } else { Timing::Item };
    }
    // In place, rustc's lints would not see that `PARTS == 0 || n / PARTS > 1` never divides by 0.
    let is_linted =
        any_check(plan, &|it| it.guard().is_some_and(Condition::has_guarded_arithmetic));
    if checker.is_in_constant() && !is_linted { Timing::InPlace } else { Timing::Inline }
}

pub fn of_condition(scope: &Scope, value: &Value) -> Timing {
    if scope.reaches(&value.tokens) || value.is_const_block() {
        Timing::Inline
    } else if guess::looks_constant(value) {
        Timing::Item
    } else {
        Timing::Length
    }
}

/// A length is a part of the code around it, so it must name no bound that could depend on that code.
fn may_be_variable(plan: &Plan) -> bool {
    let names_items = plan.demands.reads.iter().any(|it| it.has_test(&Test::names_items));
    plan.any_value(&|it| guess::calls_macro(it) || guess::mentions_local(it) && !names_items)
}

/// Whether the copy, its type or one of its tests mentions `Self`, a one-letter name or a `const { .. }`.
fn may_need_generics(scope: &Scope, plan: &Plan, copy: &CopyType) -> bool {
    let in_value = || plan.any_value(&|it| scope.reaches(&it.tokens) || it.has_const_block());
    let in_type = || {
        copy.named.iter().any(|ty| scope.reaches_type(ty))
            || copy.witness.iter().any(|it| is_generic_witness(scope, it))
            || any_type(plan, &|ty| scope.reaches_type(ty))
    };
    let in_test = || plan.demands.reads.iter().any(|it| it.has_test(&|test| test.is_generic));
    scope.has_unseen && (in_value() || in_type() || in_test())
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

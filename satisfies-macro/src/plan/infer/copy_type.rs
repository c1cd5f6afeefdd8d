//! The type of the copy that a value check reads, which must have the value that the original has.

use super::{Fold, named_by};
use crate::error::Error;
use crate::ids::Ids;
use crate::plan::check::values::type_in_doubt;
use crate::plan::{Plan, Step};
use crate::resolve::Type;
use crate::syntax::{Known, OpenNumber};

impl Fold<'_, '_> {
    pub(super) fn type_copy(&mut self, plan: &mut Plan) {
        if plan.node.value().is_none() && plan.steps.iter().any(Step::reads_value) {
            plan.copy_type.clone_from(&plan.ty);
            if plan.ty.is_none() {
                pin_doubtful_numbers(plan, self.checker.ids);
            }
        }
        let Some(value) =
            plan.node.whole.as_ref().filter(|_| plan.steps.iter().any(Step::reads_value))
        else {
            return;
        };
        let imposed = plan.steps.iter().rev().find_map(|step| match step {
            Step::Is(ty) => Some(ty.clone()),
            Step::Exact(ty) if plan.has_type_from_context => Some(ty.clone()),
            _ => None,
        });
        let is_compared = plan.steps.iter().all(|it| match it {
            Step::Matches(test) => test.checks.iter().all(|it| !it.ranges().is_empty()),
            _ => true,
        });
        plan.copy_type = match (imposed.or_else(|| plan.ty.clone()), value.open_number()) {
            // The copy takes the type of its field.
            (None, Some(number))
                if plan.has_type_from_context
                    && !(is_compared && matches!(number, OpenNumber::Integer { .. })) =>
            {
                None
            }
            (None, Some(OpenNumber::InDoubt { is_float })) => {
                if let Some(Step::Matches(test)) = plan.steps.iter().find(|it| it.reads_value()) {
                    let example = if is_float { "f64" } else { "i64" };
                    self.errors.push(Error::new(
                        value.at,
                        type_in_doubt(value, example, &test.target, test.is_typed),
                    ));
                    plan.steps.clear();
                }
                None
            }
            (None, Some(number)) => {
                Some(Type::primitive(number.widest(), value.at, self.checker.ids))
            }
            (ty, _) => ty,
        };
    }
}

/// A guard sees a copy of a whole literal, in which `1 << 31` must not take another type.
fn pin_doubtful_numbers(plan: &mut Plan, ids: &mut Ids) {
    for part in plan.parts.iter_mut().filter(|it| !it.has_type_from_context) {
        pin_doubtful_numbers(part, ids);
        if let (Some(OpenNumber::InDoubt { is_float }), None) =
            (part.node.value().and_then(|it| it.open_number()), named_by(&part.steps, ids))
        {
            let known = if is_float { Known::Float("f64") } else { Known::Integer("i32") };
            part.steps.insert(0, Step::Is(Type::primitive(known, part.node.at, ids)));
        }
    }
}

//! The choice of how a value is read.

use super::copy_type::{self, CopyType};
use super::parts::{self, Part};
use super::timing;
use crate::error::Error;
use crate::plan::check::Checker;
use crate::plan::{Plan, Step, Timing};
use crate::syntax::{Form, Value, guess};
use crate::tokens::declares_impl;

pub enum Way<'a> {
    /// A static, by its name.
    Static,
    /// A constant that cannot be in an `impl`, by its name.
    Named,
    /// The value moves to a nested constant, whose name is the same inside an `impl` and outside.
    Held,
    /// The value itself, while the constant is evaluated.
    Original,
    /// A copy of each part that is read. What no check reads is left behind.
    Copies(Vec<PartCopy<'a>>),
}

pub struct PartCopy<'a> {
    pub part: Part<'a>,
    pub ty: CopyType,
    pub timing: Timing,
}

/// Every way gives the same verdict, or an error of the compiler's. None leaves a read out.
pub fn choose<'a>(checker: &mut Checker<'_>, whole: &'a Plan, errors: &mut Vec<Error>) -> Way<'a> {
    let scope = checker.scope;
    let Some(constant) =
        checker.call.constant().filter(|it| !it.is_mutable() && !is_coerced(whole))
    else {
        return Way::Copies(copies(checker, whole, errors));
    };
    if constant.is_static() {
        return Way::Static;
    }
    // In `{ impl Marked for u16 {} 2 }`, a copy would implement the trait twice.
    let has_impl = |plan: &Plan| plan.any_value(&|it| declares_impl(&it.tokens));
    if constant.name == "_" {
        return if has_impl(whole) { Way::Original } else { Way::Held };
    }
    if !scope.has_unseen {
        return Way::Named;
    }
    if scope.is_plain_constant && !scope.is_needed() && !may_leave_parameter_unread(whole) {
        return Way::Held;
    }
    let copies = copies(checker, whole, errors);
    if copies.iter().any(|it| has_impl(it.part.plan)) {
        return if scope.is_needed() { Way::Original } else { Way::Held };
    }
    let needs_impl = scope.is_needed() || copies.iter().any(|it| it.timing != Timing::Item);
    if needs_impl || may_leave_parameter_unread(whole) { Way::Copies(copies) } else { Way::Held }
}

/// An expression may have parts that are not constant, so it is always read from these.
pub fn copies<'a>(
    checker: &mut Checker<'_>,
    whole: &'a Plan,
    errors: &mut Vec<Error>,
) -> Vec<PartCopy<'a>> {
    let mut copies = Vec::new();
    for part in parts::read_parts(whole, checker.scope) {
        for ty in copy_type::choose(checker, &part, errors) {
            let timing = timing::of_copy(checker, part.plan, &ty);
            copies.push(PartCopy { part: part.clone(), ty, timing });
        }
    }
    copies
}

/// Whether `T is` sees the value as another type than the constant has.
fn is_coerced(plan: &Plan) -> bool {
    let is_other =
        |step: &Step| matches!((step, &plan.ty), (Step::Is(ty), Some(own)) if !ty.looks_like(own));
    plan.demands.steps.iter().any(is_other)
}

/// In `Link { width: SIZE, tries: TRIES }`, `SIZE` may be a parameter, which a nested constant could
/// not see. That must have no say if only `tries` is read.
fn may_leave_parameter_unread(plan: &Plan) -> bool {
    if !plan.demands.reads.is_empty() {
        return false;
    }
    let mut types = plan.ty.iter().chain(&plan.built).filter_map(|ty| ty.syntax());
    let may_name_one =
        |value: &Value| value.literal.is_none() && guess::may_name_parameter(&value.tokens);
    types.any(|ty| guess::has_name_as_argument(&ty.written))
        || plan.parts.iter().any(may_leave_parameter_unread)
        || match &plan.node.form {
            Form::Value => plan.node.whole.iter().any(may_name_one),
            Form::Repeat(length) => may_name_one(length),
            Form::Struct(path) | Form::Wrapped(_, path) => guess::has_name_as_argument(path),
            Form::Object { .. } | Form::Array | Form::Tuple => false,
        }
}

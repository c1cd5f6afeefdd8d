//! The choice of how a value is read.

use super::copy_type::{self, CopyType};
use super::parts::{self, Part};
use super::timing;
use crate::error::Error;
use crate::plan::check::Checker;
use crate::plan::{Plan, Step, Timing};

pub enum Way<'a> {
    /// A static, by its name.
    Static,
    /// The value moves to a nested constant, whose name is the same inside an `impl` and outside.
    Held,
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
    let whole_constant =
        checker.call.constant().filter(|it| !it.is_mutable() && !is_coerced(whole));
    match whole_constant {
        Some(constant) if constant.is_static() => Way::Static,
        // `const _` cannot be in an `impl`, whatever the names in it look like.
        Some(constant) if !checker.scope.is_needed || constant.name == "_" => Way::Held,
        _ => Way::Copies(copies(checker, whole, errors)),
    }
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

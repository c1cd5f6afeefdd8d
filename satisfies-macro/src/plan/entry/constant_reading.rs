//! Where and when a constant that is being declared is read.

use crate::error::Error;
use crate::plan::check::Checker;
use crate::plan::output::readings::{Copier, count_read, walk};
use crate::plan::output::value::{Style, Writer};
use crate::plan::{
    Aside, Code, ConstantWork, Plan, Read, ReadFrom, Reading, Source, Step, Timing, Wrap,
};
use crate::resolve::Scope;
use crate::syntax::{Constant, Value, guess};
use crate::tokens::any_token;
use proc_macro2::Ident;

/// The constant's value with its checks.
pub fn work(
    checker: &mut Checker<'_>,
    constant: &Constant,
    plan: &Plan,
    errors: &mut Vec<Error>,
) -> ConstantWork {
    let code = Writer::new(checker, errors).value(plan, Style::Alone);
    let mut work = ConstantWork { ty: plan.ty.clone(), ..ConstantWork::of(code) };
    let reads = walk(plan);
    if reads.is_empty() || !errors.is_empty() {
        return work;
    }
    let (is_generic, if_generic) =
        (checker.scope.is_needed(), generic_timing(checker.scope, &reads));
    let may_be_in_impl = checker.scope.has_unseen;
    let is_beside = !checker.is_in_constant();
    let mut copier = Copier::new(checker, if_generic, errors);
    if constant.is_mutable()
        || is_coerced(plan)
        || may_be_in_impl && may_hide_generics(constant, plan)
    {
        copier.read_parts(plan, None, &mut work.code);
        return work;
    }
    let named = |name: Ident| Code::new(&plan.node, Source::Tokens(Value::new(&[name.into()])));
    let (from, timing) = if constant.is_static() {
        (ReadFrom::Static(constant.name.clone()), Timing::Static)
    } else if is_generic {
        (ReadFrom::Constant(copier.copy(plan, plan.ty.clone()).wrapped(Wrap::Const)), if_generic)
    } else if is_beside || !may_be_in_impl && constant.name != "_" {
        (ReadFrom::Constant(named(constant.name.clone())), Timing::Item)
    } else {
        // The name may be `NAME` or `Self::NAME`, and a macro cannot tell which.
        (
            ReadFrom::Constant(named(work.held_as.insert(constant.inner_name()).clone())),
            Timing::Item,
        )
    };
    let reading = Reading { from, name: constant.name.to_string(), is_shown: false, reads, timing };
    work.checks.push(Aside::Reading(Box::new(reading)));
    work
}

/// A check that is a part of evaluating the constant serves every `impl`. But it makes a cycle of
/// `..=Self::TOTAL` if `TOTAL` depends on the constant, and any named item may. So it is kept for
/// targets with no names, and for constants that surely have a parameter.
fn generic_timing(scope: &Scope, reads: &[Read]) -> Timing {
    let names_items =
        reads.iter().any(|it| it.has_test(&|test| test.checks.iter().any(|it| it.names_items())));
    let is_detached = names_items && scope.needs_impl && !scope.needs_parameter;
    if is_detached { Timing::Detached } else { Timing::Instantiated }
}

/// Whether `T is` sees the value as another type than the constant has.
fn is_coerced(plan: &Plan) -> bool {
    let is_other =
        |step: &Step| matches!((step, &plan.ty), (Step::Is(ty), Some(own)) if !ty.looks_like(own));
    plan.demands.steps.iter().any(is_other)
}

/// In `Config { size: SIZE, tries: TRIES }`, `SIZE` may be a parameter, which the item that reads
/// the whole could not see. If only `tries` is read, it gets a copy. A table is too long for that.
fn may_hide_generics(constant: &Constant, plan: &Plan) -> bool {
    const MOST_COPIES: usize = 32;
    let has_arguments =
        constant.ty.as_ref().is_some_and(|ty| any_token(&ty.written, &mut guess::may_be_parameter));
    plan.demands.reads.is_empty()
        && count_read(plan) <= MOST_COPIES
        && (has_arguments || has_unread_parameter(plan))
}

fn has_unread_parameter(plan: &Plan) -> bool {
    plan.demands.reads.is_empty()
        && match plan.node.value() {
            Some(value) => any_token(&value.tokens, &mut guess::may_be_parameter),
            None => plan.parts.iter().any(has_unread_parameter),
        }
}

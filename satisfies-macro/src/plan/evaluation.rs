//! How values are read at compile time: [`way`] picks what is read, and [`timing`] when.

mod copies;
mod copy_type;
mod parts;
mod split;
mod timing;
mod walk;
mod way;

pub use timing::of_condition;

use super::check::Checker;
use super::output::value::{Style, Writer};
use super::read::with_type_errors;
use super::{
    Aside, Code, Confirmed, ConstantWork, EvaluatedValue, Evaluation, Plan, ReadFrom, Timing, Wrap,
};
use crate::error::Error;
use crate::lists::CollectVec;
use crate::plan::Read;
use crate::resolve::Type;
use crate::syntax::Constant;
use way::Way;

/// The value of a constant that is being declared, with its checks.
pub fn of_constant(
    checker: &mut Checker<'_>,
    constant: &Constant,
    plan: &Plan,
    errors: &mut Vec<Error>,
) -> ConstantWork {
    let code = Writer::new(checker, errors).value(plan, Style::Alone);
    let mut work = ConstantWork { ty: plan.ty.clone(), ..ConstantWork::of(code) };
    if !plan.has_reads() || !errors.is_empty() {
        return work;
    }
    let (from, timing) = match way::choose(checker, plan, errors) {
        Way::Static => (ReadFrom::Static(constant.name.clone()), Timing::Static),
        Way::Held => {
            work.held_in = Some(constant.inner_name());
            (ReadFrom::Constant(constant.inner_name()), Timing::Item)
        }
        Way::Copies(copies) => {
            if let Some(copy) = copies.iter().find(|it| it.timing != Timing::Item) {
                errors.extend(refuse_if_unused(constant, copy.part.plan));
            }
            work.checks = copies::in_constant(checker, plan, &copies, errors);
            return work;
        }
    };
    let names = vec![constant.name.to_string()];
    let value = EvaluatedValue {
        from,
        names,
        is_shown: false,
        is_plain: plan.ty.as_ref().is_some_and(is_plain) || are_of_primitive(&plan.demands.reads),
        reads: with_type_errors(walk::all_reads(plan)),
    };
    work.checks = asides(Evaluation::of(value, timing));
    work
}

/// The check of `const _SANE: usize = N` would run only for a use, and the name says that it has none.
fn refuse_if_unused(constant: &Constant, part: &Plan) -> Option<Error> {
    let name = constant.name.to_string();
    let is_unused = name.starts_with('_') && name != "_";
    is_unused.then(|| {
        let message = format!(
            "this may depend on a parameter, and so is checked only where `{name}` is used; \
             put `assert_satisfies!` in a function that is called"
        );
        Error::new(part.node.at, message)
    })
}

/// Adds to `code`, which is that of `plan`, an evaluation for each part that has reads.
pub fn add_to_expression(
    checker: &mut Checker<'_>,
    plan: &Plan,
    code: &mut Code,
    errors: &mut Vec<Error>,
) {
    if checker.call.is_in_copy || !plan.has_reads() {
        return;
    }
    let mut confirmed = Vec::new();
    for copy in way::copies(checker, plan, errors) {
        let evaluation = copies::in_expression(checker, &copy, errors);
        match copies::confirmation(checker, &copy, errors) {
            Some(exact) => {
                confirmed.push(Confirmed { first: evaluation, exact, way: copy.part.way })
            }
            None => code.asides.append(&mut asides(evaluation)),
        }
    }
    code.wraps.extend((!confirmed.is_empty()).then_some(Wrap::Confirmed(confirmed)));
}

fn is_plain(ty: &Type) -> bool {
    ty.known.is_primitive() || ty.is_shared_reference()
}

/// Whether one of the tests takes only a number, a string or the like.
fn are_of_primitive(reads: &[Read]) -> bool {
    reads.iter().any(|it| matches!(it, Read::Test(test, _) if test.only_target().is_some() && test.is_of_primitive()))
}

fn asides(evaluation: Evaluation) -> Vec<Aside> {
    split::evaluation(evaluation)
        .into_iter()
        .map(|it| Aside::Evaluation(Box::new(it)))
        .collect_vec()
}

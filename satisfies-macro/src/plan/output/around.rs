//! The steps of one value, as the wraps that go around its code.
//!
//! Steps that call only `const fn`s can stand in a branch that is never taken, and need no closure.
//! Literals use that, since an incremental build hashes a function once for each closure in it.

use super::value::Style;
use super::{Aside, Code, Wrap};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::{Access, Closure, Hint, OneOf, Plan, Presence, Question, Search, Step};
use crate::resolve::{Type, TypeForm};
use crate::syntax::{Form, Value, Wrapper, guess};
use std::rc::Rc;

/// The plan's own steps. Parts that are written bare have theirs here too, as steps on its type.
pub fn steps_with_parts(plan: &Plan, ids: &mut Ids) -> Vec<Step> {
    let mut steps = plan.demands.steps.clone();
    let mut of_parts = Vec::new();
    for step in &mut steps {
        match (step, &plan.node.form) {
            // `Some` and `None` may be the user's own.
            (Step::Outer(ty @ None), Form::Wrapped(Wrapper::Option, _)) if plan.ty.is_none() => {
                let content = Type::new(TypeForm::Inferred, plan.node.at, ids);
                *ty = Some(Type::new(TypeForm::Option(content), plan.node.at, ids));
            }
            (Step::OneOf(union), _) => follow_parts(&mut Rc::make_mut(union).search, plan),
            _ => {}
        }
    }
    for (index, part) in plan.parts.iter().enumerate().filter(|it| it.1.has_type_from_context) {
        let mut inner = steps_with_parts(part, ids);
        let way = if inner.is_empty() { Vec::new() } else { plan.way_to(index) };
        for access in way.into_iter().rev() {
            inner = vec![Step::Part(access, part.node.at, inner)];
        }
        // The rows of a list share a type, so a mistake in that type would come once for each.
        inner.retain(|it| !matches!(plan.node.form, Form::Array) || !of_parts.contains(it));
        of_parts.append(&mut inner);
    }
    let after_outer = usize::from(matches!(steps.first(), Some(Step::Outer(_))));
    steps.splice(after_outer..after_outer, of_parts);
    steps
}

/// In `[{ a: 1 }, {}]`, `a` becomes an `Option` only after its search was made. So the way to each
/// part is filled in here.
fn follow_parts(search: &mut Search, plan: &Plan) {
    for question in search.attempts.iter_mut().flat_map(|it| &mut it.questions) {
        match question {
            Question::Part { place: Some(place), way, search, .. } => {
                *way = plan.way_to(*place);
                follow_parts(search, &plan.parts[*place]);
            }
            Question::Itself(search) => follow_parts(search, plan),
            Question::Part { place: None, .. }
            | Question::OnType(..)
            | Question::About(..)
            | Question::Meets(..)
            | Question::Passes(..) => {}
        }
    }
}

impl Plan {
    /// From its value to that of one of its parts.
    pub fn way_to(&self, index: usize) -> Vec<Access> {
        let part = &self.parts[index];
        let access = Access::of_part(&self.node, self.parts.len(), index, &part.node);
        let content =
            (part.presence == Presence::Present).then_some(Access::Content(Wrapper::Option));
        access.into_iter().chain(content).collect_vec()
    }
}

/// Takes out the steps about a literal's keys. They come first, as its parts need their slots.
pub fn declare_keys(steps: &mut Vec<Step>, code: &mut Code) {
    let is_about_keys = |step: &Step| matches!(step, Step::Struct(_) | Step::Variants(_));
    let (keys, others): (Vec<_>, _) = std::mem::take(steps).into_iter().partition(is_about_keys);
    code.asides.extend((!keys.is_empty()).then(|| Aside::Steps(None, keys)));
    *steps = others;
}

pub fn wrap(plan: &Plan, mut steps: Vec<Step>, style: Style, code: &mut Code) {
    declare_keys(&mut steps, code);
    let is_alone = style == Style::Alone && plan.node.value().is_some() && plan.ty.is_none();
    let mut probes = Vec::new();
    for step in steps {
        let wrap = match step {
            Step::Literal(ty) => Wrap::IdentityOf(ty),
            // `&satisfies!(1, u8)` is `'static` only if the check is a plain call, with no variable
            // in it.
            Step::Fits(ty) | Step::Mistyped(ty) if is_alone => Wrap::Fitting(ty),
            Step::Is(ty) | Step::Mistyped(ty) => Wrap::Typed(ty),
            Step::Hint(Hint::Signature(bounds)) | Step::Meets(bounds) => Wrap::Bounded(bounds),
            Step::Length(length) if !matches!(plan.node.form, Form::Value) => {
                Wrap::WithLength(length)
            }
            Step::Hint(Hint::BorrowedSignature(bounds)) => Wrap::BoundedBehind(bounds),
            Step::Outer(None) => continue,
            probe => {
                probes.push(probe);
                continue;
            }
        };
        wrap_probes(plan, std::mem::take(&mut probes), style, code);
        code.wraps.push(wrap);
    }
    wrap_probes(plan, probes, style, code);
    code.wraps.extend(plan.demands.conversion.clone().map(Wrap::Convert));
    // For `satisfies!(NAME, u8 is 1..)`, the value and its copy get one error between them only if
    // both are in a `const`.
    let is_typed_constant = plan.demands.reads_as_primitive()
        && plan.node.value().is_some_and(|it| it.literal.is_none() && guess::looks_constant(it));
    code.wraps.extend((is_typed_constant && style != Style::Borrowed).then_some(Wrap::Const));
}

/// A run of steps that need only the value's type shares one wrap.
fn wrap_probes(plan: &Plan, steps: Vec<Step>, style: Style, code: &mut Code) {
    if steps.is_empty() {
        return;
    }
    let is_exact = steps.iter().any(Step::is_exact);
    code.wraps.push(if steps.iter().all(|it| fits_in_branch(it, plan, style)) {
        Wrap::BranchProbe(steps)
    } else {
        Wrap::ClosureProbe(steps)
    });
    code.wraps.extend(is_exact.then_some(Wrap::Uncoerced));
}

/// Whether a branch that is never taken can hold the step, as a closure always can. An incremental
/// build hashes a function once for each closure in it, so literals avoid them.
fn fits_in_branch(step: &Step, plan: &Plan, style: Style) -> bool {
    let is_in_literal = style != Style::Alone;
    match step {
        Step::OneOf(union) => {
            is_in_literal && plan.parts.is_empty() && !waits_for_closure(union, plan, style)
        }
        Step::Lacks(negative) => is_in_literal && negative.closure != Closure::Written,
        _ => matches!(
            step,
            Step::Fits(_) | Step::FitsField(_) | Step::Outer(_) | Step::NoOverflow(_)
        ),
    }
}

/// rustc infers a closure that is an argument only after the branch beside it, which is too late for
/// `Fn(u8) | Copy`. Under `fn(u8) | Copy` the closure is coerced at once.
fn waits_for_closure(union: &OneOf, plan: &Plan, style: Style) -> bool {
    let first = union.search.attempts.first().and_then(|it| it.questions.first());
    let is_coerced = matches!(first, Some(Question::About(..))) && style != Style::Borrowed;
    plan.node.value().is_some_and(Value::is_closure) && !is_coerced
}

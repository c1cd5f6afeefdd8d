//! Changes to a subject that its checks ask for. All its checks then run again on the result, so
//! none of them misses a part that another added.

use super::Plan;
use super::check::{Checker, Mode};
use super::infer::building;
use super::infer::value_type::{self, Claim};
use crate::error::Error;
use crate::lists::CollectVec;
use crate::plan::infer::value_type::Holes;
use crate::resolve::Subject;
use crate::syntax::{Node, Value};
use std::rc::Rc;

/// `None` if nothing changes.
pub fn subject(
    checker: &mut Checker<'_>,
    subject: &Subject,
    plan: &Plan,
    errors: &mut Vec<Error>,
) -> Option<Subject> {
    if let (Some(ty), None) = (&plan.demands.wanted_struct, &subject.built) {
        let revised = building::as_type(checker, subject, Some(ty), errors);
        if revised.built.is_some() || revised.holds_built() && !subject.holds_built() {
            return Some(revised);
        }
    }
    if let Some(node) = with_own_type(checker, subject, plan) {
        return Some(Subject { id: checker.ids.fresh(), node: Rc::new(node), ..subject.clone() });
    }
    let mut parts: Option<Vec<Subject>> = None;
    for (place, (part, plan)) in subject.parts.iter().zip(&plan.parts).enumerate() {
        if let Some(revised) = self::subject(checker, part, plan, errors) {
            parts.get_or_insert_with(|| subject.parts.to_vec())[place] = revised;
        }
    }
    for default in &plan.demands.defaults {
        let parts = parts.get_or_insert_with(|| subject.parts.to_vec());
        let name = |part: &Subject| part.node.key.as_ref().map(|key| key.name.clone());
        if !parts[subject.parts.len()..].iter().any(|it| name(it) == name(default)) {
            checker.taken_defaults.push(default.id);
            parts.push(default.clone());
        }
    }
    let mut parts = parts?;
    Node::mark_clashes(parts.iter_mut().map(|it| &mut it.node).collect_vec());
    Some(subject.with_parts(parts, checker.ids))
}

/// After `80 satisfies u16`, the outer target sees `80u16`.
fn with_own_type(checker: &mut Checker<'_>, subject: &Subject, plan: &Plan) -> Option<Node> {
    let own = subject.own_check.as_ref()?;
    let value = subject.value()?;
    let literal = value
        .literal
        .as_ref()
        .filter(|it| it.own_type().is_none() && !plan.has_type_from_context)?;
    let check = checker.check(subject, own, Mode::Own);
    let (_, ty) = value_type::strongest(&check.demands, None, Holes::Allowed, checker.ids)
        .filter(|it| it.0 >= Claim::Exact)?;
    let whole = Some(Value { literal: Some(literal.with_type(ty.known)), ..value.clone() });
    literal.can_be(ty.known).then(|| Node { whole, ..(*subject.node).clone() })
}

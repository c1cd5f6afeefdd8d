//! `{ key: value, ..base }`: the base, with each value put in its place.

use super::value::{Style, Writer, promote_to_static};
use super::{Assignment, Code, Source, Spread, Wrap};
use crate::plan::{Hint, Plan, Step};
use crate::syntax::{Key, Literal, Value};

pub fn spread(writer: &mut Writer<'_>, plan: &Plan, style: Style) -> Code {
    let is_constant = writer.is_constant && style != Style::Borrowed || style == Style::Copied;
    let base = &plan.parts[plan.parts.len() - 1];
    let mut replaced = Vec::new();
    let mut assignments = Vec::new();
    let mut parts = Vec::new();
    let when = if is_constant { When::Compiling } else { When::Running };
    list_replaced(plan, when, &[], &mut replaced);
    for (keys, part) in replaced {
        let literal = part.node.value().and_then(|it| it.literal.as_ref());
        let code = writer.value(part, style);
        let (assignment, code) = match literal {
            _ if !is_constant => (Assignment::Deferred, code),
            Some(Literal::Integer { .. } | Literal::Float { .. }) => (Assignment::Direct, code),
            _ => (Assignment::Forgetting, writer.unconverted(part, code).wrapped(Wrap::Const)),
        };
        assignments.push((keys, assignment));
        parts.push(code);
    }
    let mut code = writer.value(base, style);
    if is_constant {
        code = promote_to_static(base, code);
    }
    // The target says what `..Default::default()` is.
    for step in plan.demands.steps.iter().filter(|_| plan.built.is_none()) {
        if let Step::Fits(ty) = step {
            code = code.wrapped(Wrap::ClosureProbe(vec![Step::Hint(Hint::Prefers(ty.clone()))]));
        }
    }
    parts.push(code);
    let can_repeat_base = !is_constant && base_of(plan).is_some_and(Value::has_one_type);
    let source = Source::Spread(Spread { ty: plan.built.clone(), assignments, can_repeat_base });
    Code { parts, ..Code::new(&plan.node, source) }
}

#[derive(Clone, Copy, PartialEq)]
enum When {
    Compiling,
    Running,
}

/// Each value and the way to its field. In `{ log: { level, ..DEV.log }, ..DEV }` that is
/// `.log.level`: to take `DEV.log` out by itself would drop the rest of `DEV`.
fn list_replaced<'a>(
    plan: &'a Plan,
    when: When,
    way: &[Key],
    replaced: &mut Vec<(Vec<Key>, &'a Plan)>,
) {
    for part in &plan.parts {
        let Some(key) = &part.node.key else { continue };
        let way = [way, std::slice::from_ref(key)].concat();
        // At run time, `next()` may give another value each time.
        let is_field_of_base = base_of(plan).zip(base_of(part)).is_some_and(|(outer, inner)| {
            inner.is_field_of(outer, &key.field())
                && (when == When::Compiling
                    || outer.is_place() && inner.starts_with_variables_of(outer))
        });
        if is_field_of_base {
            list_replaced(part, when, &way, replaced)
        } else {
            replaced.push((way, part))
        }
    }
}

fn base_of(plan: &Plan) -> Option<&Value> {
    plan.base()?.node.whole.as_ref()
}

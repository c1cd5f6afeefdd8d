//! The parts of a subject that are read, and what could give a copy of each its type.

use crate::lists::CollectVec;
use crate::plan::{Access, INDEX_MARK, Plan, Presence, Witness, WitnessOf};
use crate::resolve::Scope;
use crate::syntax::{Form, Value, Wrapper, guess};
use crate::tokens::SpanRange;

#[derive(Clone)]
pub struct Part<'a> {
    pub plan: &'a Plan,
    /// From the whole subject to here.
    pub way: Vec<(Access, SpanRange)>,
    /// The same for an error, as in `[2].port`.
    pub path: String,
    /// For a part that has its type from around it, as a struct's field has.
    pub witness: Option<Witness>,
}

/// Each comes after its own parts, so that the innermost failure is the first.
pub fn read_parts<'a>(whole: &'a Plan, scope: &Scope) -> Vec<Part<'a>> {
    let mut found = Vec::new();
    collect(
        Part { plan: whole, way: Vec::new(), path: String::new(), witness: None },
        scope,
        &mut found,
    );
    found
}

fn collect<'a>(outer: Part<'a>, scope: &Scope, found: &mut Vec<Part<'a>>) {
    for (index, plan) in outer.plan.parts.iter().enumerate().filter(|it| it.1.has_reads()) {
        let mut inner = Part { plan, witness: witness(&outer, index, scope), ..outer.clone() };
        for access in outer.plan.way_to(index) {
            inner.path += &access.path().replace(INDEX_MARK, &format!("[{index}]"));
            if let Some(witness) = &mut inner.witness {
                witness.way.push((access.clone(), plan.node.at));
            }
            inner.way.push((access, plan.node.at));
        }
        collect(inner, scope, found);
    }
    if !outer.plan.demands.reads.is_empty() {
        found.push(outer);
    }
}

/// What has the type of `outer`, if its part at `index` takes its own type from that.
fn witness(outer: &Part<'_>, index: usize, scope: &Scope) -> Option<Witness> {
    let plan = outer.plan;
    if !plan.parts[index].has_type_from_context {
        return None;
    }
    outer.witness.clone().or_else(|| {
        let declared = plan.ty.clone().or_else(|| plan.built.clone());
        let whole =
            declared.map(WitnessOf::Type).or_else(|| struct_expression(plan, index, scope))?;
        Some(Witness { whole, way: Vec::new() })
    })
}

/// The struct expression again, for the type of the field at `place`.
fn struct_expression(plan: &Plan, place: usize, scope: &Scope) -> Option<WitnessOf> {
    /// How many other fields come along, to settle the generics of the struct.
    const OTHERS: usize = 16;
    let Form::Struct(path) = &plan.node.form else { return None };

    let mut fields = Vec::new();
    for (index, part) in plan.parts.iter().enumerate() {
        let is_copied = index == place && !part.demands.reads.is_empty();
        let is_repeated =
            is_copied || (index == place || index < OTHERS) && can_repeat(part, scope);
        fields.push((part.node.key.clone(), part.node.whole.clone().filter(|_| is_repeated)));
    }
    Some(WitnessOf::Struct(path.clone(), fields))
}

/// `gap: 3` can be repeated in a nested `const`; `gap: next()` cannot, as `next` may be a variable.
/// A field that a check reads must be constant anyway.
fn can_repeat(plan: &Plan, scope: &Scope) -> bool {
    let Some(value) =
        plan.node.whole.as_ref().filter(|it| !scope.reaches(&it.tokens) && !it.has_const_block())
    else {
        return false;
    };
    let may_use_variable = guess::mentions_local(value)
        || guess::may_call_local(value)
        || guess::calls_macro(value)
        || guess::may_jump(value);
    let has_fixed_form = !plan.parts.is_empty() && !matches!(plan.node.form, Form::Repeat(_));
    !may_use_variable
        || !plan.demands.reads.is_empty()
        || has_fixed_form && plan.parts.iter().all(|it| can_repeat(it, scope))
}

impl Plan {
    /// Whether it or any part of it is read.
    pub fn has_reads(&self) -> bool {
        !self.demands.reads.is_empty() || self.parts.iter().any(Self::has_reads)
    }

    /// Whether `holds` for it, or for one of the values in it if it is no plain Rust.
    pub fn any_value(&self, holds: &dyn Fn(&Value) -> bool) -> bool {
        match &self.node.whole {
            Some(value) => holds(value),
            None => self.parts.iter().any(|it| it.any_value(holds)),
        }
    }

    /// The value as it was written, for an error.
    pub fn source(&self) -> String {
        if let Some(value) = &self.node.whole {
            return value.to_string();
        }
        let part = |it: &Self| match &it.node.key {
            Some(key) => format!("{}: {}", key.name, it.source()),
            None if self.is_existing_struct() => format!("..{}", it.source()),
            None => it.source(),
        };
        let is_written = |it: &Self| !matches!(it.presence, Presence::Absent(_));
        let parts =
            self.parts.iter().filter(|it| is_written(it)).map(part).collect_vec().join(", ");
        match &self.node.form {
            Form::Object { .. } | Form::Struct(_) => format!("{{ {parts} }}"),
            Form::Wrapped(Wrapper::Option, _) => format!("Some({parts})"),
            Form::Wrapped(..) => format!("&{parts}"),
            Form::Value => "the default".to_owned(),
            Form::Tuple => format!("({parts})"),
            Form::Array | Form::Repeat(_) => format!("[{parts}]"),
        }
    }
}

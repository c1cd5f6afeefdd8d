//! Laying checks over a subject: those of its target, and those that its fields carry themselves.

use super::check::{Check, Checker, Mode};
use super::types::named_by;
use super::{Conversion, Leniency, Plan, Step, object};
use crate::error::Error;
use crate::resolve::{Subject, Target};
use crate::syntax::{Form, Node, Value};
use std::rc::Rc;

/// Which of the checks in `key: value satisfies Target` apply.
#[derive(Clone, Copy, PartialEq)]
pub enum OwnChecks {
    All,
    /// Those that name the struct of a nested literal. They go with a constant's conversion.
    Structs,
    Others,
}

pub fn plan(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    mode: Mode,
    own: OwnChecks,
    errors: &mut Vec<Error>,
) -> Plan {
    let subject = with_own_types(checker, subject).unwrap_or_else(|| subject.clone());
    let check = checker.check(&subject, target, mode);
    let builds_structs = matches!(mode, Mode::Converted(_));
    Assembly { checker, own, builds_structs, errors }.plan(&subject, vec![check])
}

/// After `80 satisfies u16`, the outer target sees `80u16`. `None` if nothing changes.
fn with_own_types(checker: &mut Checker<'_>, subject: &Subject) -> Option<Subject> {
    let (mut node, mut parts) = (None, None);
    if let (Some(own), Some(value @ Value { literal: Some(literal), .. })) =
        (&subject.own_check, subject.value())
    {
        if let Some(Step::Literal(ty) | Step::Is(ty) | Step::Exact(ty)) =
            checker.check(subject, own, Mode::Own).steps.first()
        {
            let whole = Some(Value { literal: Some(literal.with_type(ty.known)), ..value.clone() });
            node = Some(Rc::new(Node { whole, ..(*subject.node).clone() }));
        }
    }
    for (place, part) in subject.parts.iter().enumerate() {
        if let Some(typed) = with_own_types(checker, part) {
            parts.get_or_insert_with(|| subject.parts.to_vec())[place] = typed;
        }
    }
    (node.is_some() || parts.is_some()).then(|| Subject {
        id: checker.ids.fresh(),
        node: node.unwrap_or_else(|| subject.node.clone()),
        parts: parts.map_or_else(|| subject.parts.clone(), Rc::from),
        ..subject.clone()
    })
}

struct Assembly<'a, 'b> {
    checker: &'a mut Checker<'b>,
    own: OwnChecks,
    /// Whether `{ .. } satisfies Logging` becomes a `Logging`, as under `as_!`.
    builds_structs: bool,
    errors: &'a mut Vec<Error>,
}

impl Assembly<'_, '_> {
    fn plan(&mut self, subject: &Subject, mut checks: Vec<Rc<Check>>) -> Plan {
        if let Some(own) = self.own_check(subject) {
            checks.insert(0, own);
        }
        let mut plan = Plan::new(subject.node.clone(), Vec::new());
        plan.ty = subject.spelled.clone().filter(|_| !self.builds_structs);
        let mut of_parts = vec![Vec::new(); subject.parts.len()];
        for check in &checks {
            self.errors.extend_from_slice(&check.errors);
            plan.is_refused |= !check.errors.is_empty();
            plan.steps.extend_from_slice(&check.steps);
            for (place, part) in &check.parts {
                of_parts[*place].push(part.clone());
            }
        }
        keep_one_type(&mut plan.steps);
        if plan.is_refused && subject.value().is_some() {
            plan.steps =
                named_by(&plan.steps, self.checker.ids).map(Step::Suggests).into_iter().collect();
        }
        if let Form::Object { base: Some(base), .. } = &subject.node.form {
            let is_built =
                plan.steps.iter().any(|it| matches!(it.conversion(), Some(Conversion::Build(_))));
            if !is_built && !plan.is_refused {
                let message = "`..base` fills in a struct, so it needs `as_!(.., Struct)`; \
                               `satisfies!` makes a value with only the keys that are written";
                self.errors.push(Error::new(base.at, message));
            }
        }
        for (part, checks) in subject.parts.iter().zip(of_parts) {
            plan.parts.push(self.plan(part, checks));
        }
        plan
    }

    fn own_check(&mut self, subject: &Subject) -> Option<Rc<Check>> {
        let own = subject.own_check.as_ref()?;
        let names_struct = object::named_struct(self.checker, subject).is_some();
        let check = self.checker.check(subject, own, Mode::Own);
        match (self.own, names_struct) {
            (OwnChecks::Structs, false) | (OwnChecks::Others, true) => None,
            (_, true) if self.builds_structs => {
                Some(self.checker.check(subject, &check.target, Mode::Converted(Leniency::Fitting)))
            }
            _ => Some(check),
        }
    }
}

/// A literal can take one type. That of `T is` wins, or else the first, and it must fit the others.
fn keep_one_type(steps: &mut [Step]) {
    let mut has_type = steps.iter().any(|it| matches!(it, Step::Is(_)));
    for step in steps {
        if let Step::Literal(ty) = step {
            if std::mem::replace(&mut has_type, true) {
                *step = Step::Fits(ty.clone());
            }
        }
    }
}

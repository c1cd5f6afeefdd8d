//! Laying checks over a subject: those of its target, and those that its fields carry themselves.

use super::check::{Check, Checker, Mode, object};
use super::infer::value_type::named_by;
use super::{ConversionKind, Demands, Plan, Step, revise};
use crate::error::Error;
use crate::ids::Ids;
use crate::plan::{Access, Read};
use crate::resolve::{Subject, Target};
use crate::syntax::{Form, Known, Literal, Node, Wrapper};
use std::rc::Rc;

/// Which of the checks in `key: value satisfies Target` apply.
#[derive(Clone, Copy, PartialEq)]
pub enum OwnChecks {
    All,
    /// Only checks like `log: { .. } satisfies Logging`, which name the struct of a nested literal.
    Structs,
    Others,
}

/// The plan, and the subject as it was revised on the way.
pub fn plan(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    mode: Mode,
    own: OwnChecks,
    errors: &mut Vec<Error>,
) -> (Plan, Subject) {
    let mut subject = subject.clone();
    loop {
        let check = checker.check(&subject, target, mode);
        let mut assembly = Assembly {
            checker,
            own,
            builds_structs: matches!(mode, Mode::Converted(_)),
            errors: Vec::new(),
            mistyped: Ids::default(),
        };
        let plan = assembly.plan(
            &subject,
            vec![check],
            if mode == Mode::TypeFromContext { mode } else { Mode::Own },
        );
        let mut found = assembly.errors;
        match revise::subject(checker, &subject, &plan, errors) {
            Some(revised) => subject = revised,
            None => {
                errors.append(&mut found);
                return (plan, subject);
            }
        }
    }
}

struct Assembly<'a, 'b> {
    checker: &'a mut Checker<'b>,
    own: OwnChecks,
    /// Whether `{ .. } satisfies Logging` becomes a `Logging`, as under `as_!`.
    builds_structs: bool,
    errors: Vec<Error>,
    /// Each kind of literal, with a primitive type that the compiler is to refuse for it.
    mistyped: Ids,
}

impl Assembly<'_, '_> {
    fn plan(&mut self, subject: &Subject, mut checks: Vec<Rc<Check>>, mode: Mode) -> Plan {
        if let Some(own) = self.own_check(subject, mode) {
            checks.insert(0, own);
        }
        let mut plan = Plan::new(subject.node.clone());
        plan.has_type_from_context = mode == Mode::TypeFromContext;
        plan.stored = subject.stored.map(|it| it.0);
        if self.must_spell_type(&plan) {
            plan.ty = subject.built.clone().or_else(|| subject.spelled.clone());
        }
        if let (Form::Wrapped(Wrapper::Reference, _), [list]) =
            (&subject.node.form, &subject.parts[..])
        {
            plan.borrowed_length = matches!(list.node.form, Form::Array).then(|| list.parts.len());
        }
        let mut of_parts = vec![Vec::new(); subject.parts.len()];
        let mut sees_inside = false;
        for check in &checks {
            self.errors.extend_from_slice(&check.errors);
            plan.is_refused |= !check.errors.is_empty();
            plan.demands.include(&check.demands);
            sees_inside |= check.sees_inside || !check.parts.is_empty();
            for (place, part) in &check.parts {
                of_parts[*place].push(part.clone());
            }
        }
        keep_one_type(&mut plan.demands.steps);
        plan.is_refused |= self.repeats_mistyping(subject, &plan);
        sees_inside |= self.takes_type_from_content(&plan);
        if let (Some(value), false) =
            (subject.node.expression(), sees_inside || subject.holds_built())
        {
            // Against `Debug`, `Some(1)` is one value: no check looks into it.
            if !matches!(subject.node.form, Form::Value) {
                plan.node = Rc::new(Node {
                    form: Form::Value,
                    whole: Some(value.clone()),
                    ..(*subject.node).clone()
                });
            }
            if plan.is_refused {
                let suggested_type = named_by(&plan.demands, self.checker.ids);
                plan.demands = Demands { suggested_type, ..Demands::default() };
            }
            return plan;
        }
        plan.built.clone_from(&subject.built);
        let is_converted = plan.demands.converted_struct.is_some();
        if subject.is_existing_struct() || is_converted {
            plan.demands.steps.extend(subject.keys().iter().filter_map(Step::odd_key));
        }
        let mode = if is_converted { Mode::Own } else { self.checker.mode_of_parts(subject, mode) };
        for (part, checks) in subject.parts.iter().zip(of_parts) {
            plan.parts.push(self.plan(part, checks, mode));
        }
        read_list_through_holder(&mut plan);
        plan
    }

    /// In `const A = Some(1u8) satisfies _`, the type of `A` comes from inside the `Some`.
    fn takes_type_from_content(&mut self, plan: &Plan) -> bool {
        let is_holder =
            matches!(plan.node.form, Form::Wrapped(Wrapper::Option | Wrapper::Reference, _));
        is_holder
            && self.must_spell_type(plan)
            && !plan.is_refused
            && named_by(&plan.demands, self.checker.ids).is_none()
    }

    /// Whether the constant's declaration needs the type of this part, and nothing around gives it.
    fn must_spell_type(&self, plan: &Plan) -> bool {
        self.checker.declares_types && !self.builds_structs && !plan.has_type_from_context
    }

    /// Whether an earlier row gets the same "mismatched types", between a string and a number.
    fn repeats_mistyping(&mut self, subject: &Subject, plan: &Plan) -> bool {
        let Some(literal) = subject.value().and_then(|it| it.literal.as_ref()) else {
            return false;
        };
        let [Step::Mistyped(ty)] = &plan.demands.steps[..] else { return false };
        let is_hopeless = ty.known.is_primitive()
            && matches!(literal, Literal::Text(_)) != (ty.known == Known::Str);
        is_hopeless && !self.mistyped.is_new(format!("{} {}", ty.id, literal.describe()))
    }

    fn own_check(&mut self, subject: &Subject, mode: Mode) -> Option<Rc<Check>> {
        let own = subject.own_check.as_ref()?;
        let names_struct = object::named_struct(self.checker, subject).is_some();
        let check = self.checker.check(subject, own, mode);
        match (self.own, names_struct) {
            (OwnChecks::Structs, false) | (OwnChecks::Others, true) => None,
            (_, true) if self.builds_structs => Some(self.checker.check(
                subject,
                &check.target,
                Mode::Converted(ConversionKind::Fitting),
            )),
            _ => Some(check),
        }
    }
}

/// In `u8 & u16`, the literal `1` can take only one type: that of a `T is`, or else the first. It
/// must then fit the others.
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

/// In a field, the `[]` of `&[]` or `vec![]` may be a slice, which cannot be copied by itself.
fn read_list_through_holder(plan: &mut Plan) {
    let Form::Wrapped(holder @ (Wrapper::Reference | Wrapper::Vec), _) = plan.node.form else {
        return;
    };
    let [list] = &mut plan.parts[..] else { return };
    let is_list = matches!(list.node.form, Form::Array | Form::Repeat(_));
    if is_list && plan.has_type_from_context && !list.demands.reads.is_empty() {
        let reads = list.demands.guarded_reads(list.node.at);
        list.demands.reads.clear();
        plan.demands.reads.insert(0, Read::Part(Access::Content(holder), list.node.at, reads));
    }
}

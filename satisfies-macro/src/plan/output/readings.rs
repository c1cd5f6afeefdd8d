//! How values are read at compile time.
//!
//! A constant is read once, as it is, and its tokens only say whom to blame. An expression may have
//! parts that are not constant, so each part that is read gets a copy of its own.

use super::value::{Style, Writer, promote_to_static};
use super::{Aside, Code, ReadFrom, Reading, Source, Timing, Witness, WitnessOf, Wrap};
use crate::error::Error;
use crate::mapping::Mapping;
use crate::plan::check::Checker;
use crate::plan::check::values::type_in_doubt;
use crate::plan::infer::value_type::{self, Claim};
use crate::plan::{Plan, Presence, Read, Rows};
use crate::resolve::{Task, Type, ValueCheck};
use crate::syntax::{Form, OpenNumber, Value, Wrapper, guess};
use crate::tokens::Token;
use std::rc::Rc;

/// All the reads of a plan and of its parts, as one walk over its value.
pub fn walk(plan: &Plan) -> Vec<Read> {
    let (mut reads, mut rows) = (Vec::new(), Rows::default());
    for (index, part) in plan.parts.iter().enumerate() {
        let mut inner = walk(part);
        if matches!(plan.node.form, Form::Array) {
            rows.add_row(inner);
        } else if !inner.is_empty() {
            for access in plan.way_to(index).into_iter().rev() {
                inner = vec![Read::Part(access, part.node.at, inner)];
            }
            reads.append(&mut inner);
        }
    }
    if rows.groups.iter().any(|it| !it.is_empty()) {
        reads.push(Read::Rows(plan.node.at, rows));
    }
    reads.append(&mut plan.demands.guarded_reads(plan.node.at));
    reads
}

pub struct Copier<'a, 'b> {
    checker: &'a mut Checker<'b>,
    /// The timing of a reading that may mention generics.
    if_generic: Timing,
    errors: &'a mut Vec<Error>,
}

impl<'a, 'b> Copier<'a, 'b> {
    pub fn new(
        checker: &'a mut Checker<'b>,
        if_generic: Timing,
        errors: &'a mut Vec<Error>,
    ) -> Self {
        Self { checker, if_generic, errors }
    }

    /// Adds to `code` a reading for each part of `plan` that has reads.
    pub fn read_parts(&mut self, plan: &Plan, witness: Option<&Witness>, code: &mut Code) {
        let declared = plan.ty.clone().or_else(|| plan.built.clone());
        let declared = declared.map(|ty| Witness { whole: WitnessOf::Type(ty), way: Vec::new() });
        for (index, part) in plan.parts.iter().enumerate().filter(|it| count_read(it.1) > 0) {
            let outer = witness.or(declared.as_ref()).cloned();
            let mut witness =
                outer.or_else(|| self.witness(plan, index)).filter(|_| part.has_type_from_context);
            if let Some(witness) = &mut witness {
                witness.way.extend(plan.way_to(index).into_iter().map(|it| (it, part.node.at)));
            }
            self.read_parts(part, witness.as_ref(), code);
        }
        if plan.demands.reads.is_empty() || self.checker.call.is_in_copy {
            return;
        }
        let witness = witness.filter(|_| may_be_open(plan));
        for ty in self.types_of_copy(plan, witness.is_some()) {
            let reading = self.reading(plan, witness.filter(|_| ty.is_none()), ty);
            code.asides.push(Aside::Reading(Box::new(reading)));
        }
    }

    /// One type for each copy that is needed. With `None` the copy's own tokens give it.
    fn types_of_copy(&mut self, plan: &Plan, has_witness: bool) -> Vec<Option<Type>> {
        let (ids, at) = (&mut *self.checker.ids, plan.node.at);
        let is_compared = !plan.demands.reads.iter().any(|it| {
            it.has_test(&|test| test.checks.iter().any(|check| check.ranges().is_empty()))
        });
        let claimed = value_type::strongest(&plan.demands, plan.ty.as_ref(), true, ids)
            .filter(|it| it.0 > Claim::Exact || it.0 == Claim::Exact && may_be_open(plan));
        let number = plan.node.value().and_then(Value::open_number);
        let mut stand_ins =
            |it: OpenNumber| it.stand_ins().mapped(|it| Some(Type::primitive(*it, at, ids)));
        match (claimed, number) {
            // This is quicker to check than a witness.
            (None, Some(number @ OpenNumber::Integer { .. }))
                if is_compared || !plan.has_type_from_context =>
            {
                stand_ins(number)
            }
            (Some((_, ty)), _) if !has_witness => vec![Some(ty)],
            (_, Some(number @ OpenNumber::Float)) if !has_witness => {
                // No rule reads a float, and one error says so.
                let is_rule = |it: &ValueCheck| it.leaves().iter().all(|it| it.rule().is_some());
                let is_refused = plan
                    .demands
                    .reads
                    .iter()
                    .any(|it| it.has_test(&|test| test.only_check().is_some_and(is_rule)));
                stand_ins(number).into_iter().take(if is_refused { 1 } else { 2 }).collect()
            }
            (_, Some(OpenNumber::InDoubt { is_float })) if !plan.has_type_from_context => {
                if let (Some(value), [Read::Test(test, _), ..]) =
                    (plan.node.value(), &plan.demands.reads[..])
                {
                    let example = if is_float { "f64" } else { "i64" };
                    let message = type_in_doubt(value, example, &test.target, test.is_typed);
                    self.errors.push(Error::new(at, message));
                }
                Vec::new()
            }
            _ => vec![None],
        }
    }

    fn reading(&mut self, plan: &Plan, witness: Option<&Witness>, ty: Option<Type>) -> Reading {
        let (scope, reads) = (self.checker.scope, plan.demands.guarded_reads(plan.node.at));
        let literal = plan.node.value().and_then(|it| it.literal.as_ref());
        let is_shown =
            literal.is_some_and(|it| ty.as_ref().is_none_or(|ty| it.is_in_range_of(ty.known)));
        let is_generic = any_value(plan, &|it| scope.reaches(&it.tokens) || it.is_const_block())
            || ty.iter().any(|ty| scope.reaches_type(ty))
            || matches!(witness, Some(Witness { whole: WitnessOf::Type(ty), .. }) if scope.reaches_type(ty))
            || any_type(plan, &|ty| scope.reaches_type(ty))
            || reads.iter().any(|it| it.has_test(&|test| test.is_generic));
        let timing = match is_generic && scope.has_unseen {
            true => self.if_generic,
            false if any_value(plan, &|it| !guess::looks_constant(it)) => Timing::Length,
            false => Timing::Item,
        };
        let otherwise = match &reads[..] {
            [Read::Test(test, _)] => test.otherwise.clone(),
            _ => None,
        };
        let from = match (plan.node.value(), otherwise) {
            (Some(value), Some(search)) if may_dereference(value) => {
                ReadFrom::CopyUnless(self.copy(plan, ty), search)
            }
            _ => ReadFrom::Copy(self.copy(plan, ty), witness.cloned()),
        };
        let name = match &self.checker.call.task {
            Task::Annotated(it) if Rc::ptr_eq(&it.name.node, &plan.node) => {
                it.constant.name.to_string()
            }
            _ => source(plan),
        };
        Reading { from, name, is_shown, reads, timing }
    }

    pub fn copy(&mut self, plan: &Plan, ty: Option<Type>) -> Code {
        let mut copy = match plan.node.value() {
            Some(value) => {
                promote_to_static(plan, Code::new(&plan.node, Source::Tokens(value.clone())))
            }
            // A declared type gives every part its type, as it does in the original.
            None if plan.has_type_from_context && plan.ty.is_some() => Code {
                asides: Vec::new(),
                ..Writer::new(self.checker, self.errors).value(plan, Style::Alone)
            },
            None => Writer::new(self.checker, self.errors).value(plan, Style::Copied),
        };
        copy.wraps.extend(ty.map(Wrap::Typed));
        copy
    }

    /// The struct expression again, for the type of the field at `place`.
    fn witness(&self, plan: &Plan, place: usize) -> Option<Witness> {
        /// How many other fields come along, to settle the generics of the struct.
        const OTHERS: usize = 16;
        let Form::Struct(path) = &plan.node.form else { return None };
        let is_movable = |it: &&Value| {
            !guess::mentions_local(it)
                && !guess::calls_macro(it)
                && !guess::may_jump(it)
                && !self.checker.scope.reaches(&it.tokens)
        };
        let mut fields = Vec::new();
        for (index, part) in plan.parts.iter().enumerate() {
            let value = part.node.whole.as_ref().filter(|_| index == place || index < OTHERS);
            fields.push((part.node.key.clone(), value.filter(is_movable).cloned()));
        }
        let whole = WitnessOf::Struct(path.clone(), fields);
        (!self.checker.scope.reaches(&path[1..])).then(|| Witness { whole, way: Vec::new() })
    }
}

/// How many of its parts have reads, itself included.
pub fn count_read(plan: &Plan) -> usize {
    usize::from(!plan.demands.reads.is_empty()) + plan.parts.iter().map(count_read).sum::<usize>()
}

/// Whether a copy may take another type than the value has in its place.
fn may_be_open(plan: &Plan) -> bool {
    plan.node.value().is_none_or(|it| it.open_number().is_some() || guess::may_have_open_parts(it))
}

fn any_value(plan: &Plan, holds: &dyn Fn(&Value) -> bool) -> bool {
    match &plan.node.whole {
        Some(value) => holds(value),
        None => plan.parts.iter().any(|it| any_value(it, holds)),
    }
}

/// Whether `holds` for a type that the copy of a literal spells out.
fn any_type(plan: &Plan, holds: &dyn Fn(&Type) -> bool) -> bool {
    plan.built.iter().any(holds)
        || plan.parts.iter().any(|part| {
            let mut claims = part.demands.steps.iter().filter_map(value_type::claim_of);
            claims.any(|it| it.0 >= Claim::Exact && holds(it.1)) || any_type(part, holds)
        })
}

/// `*PORT` and `CONFIG.port` look constant, and are not if the name is a `LazyLock`.
fn may_dereference(value: &Value) -> bool {
    let is_group = |it: &_| matches!(it, proc_macro2::TokenTree::Group(_));
    value.bare_tokens().iter().any(|it| it.is_any_of("*.") || is_group(it))
}

/// The value as it was written, for an error.
fn source(plan: &Plan) -> String {
    if let Some(value) = &plan.node.whole {
        return value.to_string();
    }
    let part = |it: &Plan| match &it.node.key {
        Some(key) => format!("{}: {}", key.name, source(it)),
        None if plan.is_existing_struct() => format!("..{}", source(it)),
        None => source(it),
    };
    let parts = plan
        .parts
        .filter_mapped(|it| (!matches!(it.presence, Presence::Absent(_))).then(|| part(it)));
    let parts = parts.join(", ");
    match &plan.node.form {
        Form::Object { .. } | Form::Struct(_) => format!("{{ {parts} }}"),
        Form::Wrapped(Wrapper::Option, _) => format!("Some({parts})"),
        Form::Wrapped(..) => format!("&{parts}"),
        Form::Value => "the default".to_owned(),
        Form::Tuple => format!("({parts})"),
        Form::Array | Form::Repeat(_) => format!("[{parts}]"),
    }
}

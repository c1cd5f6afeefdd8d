//! `not(T)`, where `T` has parts: the value must have the keys and types of `T`, and fail one of its
//! value checks.
//!
//! So `T` is split in two. Its keys and types are checked as any target is. Its values are read from
//! the whole of the subject, in one walk, and only their verdict is turned round.

use crate::error::{Result, refuse};
use crate::plan::check::{Check, Checker, Mode, Verdict, values};
use crate::plan::read::{Blame, Read};
use crate::resolve::{
    Kind, Predicate, Property, Record, Records, Shape, Subject, Target, ValueTarget,
};
use crate::syntax::guess::Outlook;
use crate::syntax::{Form, Wrapper};
use std::rc::Rc;

pub fn check(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    negated: &Target,
) {
    let at = subject.node.at;
    if mode == Mode::TypeOnly {
        return values::refuse_type(check, at);
    }
    let literals = if mode.sees_tokens() { vec![subject] } else { Vec::new() };
    let halves = match split(checker, negated, &literals) {
        Ok(halves) => halves,
        Err(error) => return check.refuse_with(error),
    };
    check.include(&checker.check(subject, &halves.types, mode));
    if check.verdict() == Verdict::Refused {
        return;
    }
    let of_values = checker.check(subject, &halves.values, Mode::Opaque);
    check.share_verdict(&of_values);
    check.outlook = check.outlook.min(Outlook::Unsure);
    let words = values::new_test(checker, &check.target, ValueTarget::untyped(Predicate::Any));
    check.demands.reads.push(Read::Not(
        Rc::new(words),
        Blame::at(at),
        of_values.demands.guarded_reads(at),
    ));
}

/// One target, or the parts of one, as what each half asks.
#[derive(Default)]
struct Halves<T> {
    types: T,
    values: T,
}

impl<T> Halves<T> {
    fn map<U>(self, mut change: impl FnMut(T) -> U) -> Halves<U> {
        Halves { types: change(self.types), values: change(self.values) }
    }
}

/// `literals` are all the values that `target` is for, as the rows of a list are, or else none.
fn split(
    checker: &mut Checker<'_>,
    target: &Target,
    literals: &[&Subject],
) -> Result<Halves<Target>> {
    let whole = || Kind::clone(&target.kind);
    let kinds = match &*target.kind {
        _ if !target.checks_value() => Halves { types: whole(), values: Kind::Any },
        Kind::Value(ValueTarget { ty, .. }) => {
            let types = ty.clone().map_or(Kind::Any, |ty| {
                Kind::Value(ValueTarget { ty: Some(ty), predicate: Predicate::Any })
            });
            Halves { types, values: whole() }
        }
        Kind::Not(negated) => {
            let Halves { types, values } = split(checker, negated, literals)?;
            Halves { types: Kind::clone(&types.kind), values: Kind::Not(values) }
        }
        Kind::Union(members) => match target.as_value_target() {
            Ok(values) => Halves { types: Kind::Any, values: Kind::Value(values) },
            Err(_) => {
                let member = picked(checker, target, members, literals)?;
                return split(checker, member, literals);
            }
        },
        Kind::All(operands) => {
            split_each(checker, operands, &|_| literals.to_vec())?.map(Kind::All)
        }
        Kind::Tuple(elements, arity) => {
            let of_element = |place: usize| {
                parts(literals, &|form| matches!(form, Form::Tuple), &|at, _| at == place)
            };
            split_each(checker, elements, &of_element)?.map(|it| Kind::Tuple(it, *arity))
        }
        Kind::Array(element, length) => {
            let rows =
                parts(literals, &|form| matches!(form, Form::Array | Form::Repeat(_)), &|_, _| {
                    true
                });
            split(checker, element, &rows)?.map(|it| Kind::Array(it, length.clone()))
        }
        Kind::Wrapped { wrapper, inner, outer, .. } => {
            let is_option = |form: &Form| matches!(form, Form::Wrapped(Wrapper::Option, _));
            let contents = if *wrapper == Wrapper::Option {
                parts(literals, &is_option, &|_, _| true)
            } else {
                literals.to_vec()
            };
            split(checker, inner, &contents)?.map(|inner| Kind::Wrapped {
                wrapper: *wrapper,
                inner,
                outer: outer.clone(),
                plain: None,
            })
        }
        Kind::Record(record) => {
            split(checker, &record.values, &parts(literals, &is_object, &|_, _| true))?
                .map(|values| Kind::Record(Record { values, ..record.clone() }))
        }
        Kind::Shape(shape) => split_shape(checker, shape, literals)?.map(Kind::Shape),
        _ => Halves { types: whole(), values: Kind::Any },
    };
    Ok(kinds.map(|kind| target.with_kind(kind, checker.ids)))
}

fn split_each<'a>(
    checker: &mut Checker<'_>,
    targets: &[Target],
    literals_of: &dyn Fn(usize) -> Vec<&'a Subject>,
) -> Result<Halves<Vec<Target>>> {
    let mut all = Halves::<Vec<Target>>::default();
    for (place, target) in targets.iter().enumerate() {
        let Halves { types, values } = split(checker, target, &literals_of(place))?;
        all.types.push(types);
        all.values.push(values);
    }
    Ok(all)
}

fn split_shape(
    checker: &mut Checker<'_>,
    shape: &Shape,
    literals: &[&Subject],
) -> Result<Halves<Shape>> {
    let are_objects = !literals.is_empty()
        && literals
            .iter()
            .all(|it| is_object(&behind_references(it).node.form) && it.base().is_none());
    let mut properties = Halves::<Vec<Property>>::default();
    for property in &shape.properties {
        let has_key = |_, part: &Subject| part.node.key.as_ref() == Some(&property.key);
        let written = parts(literals, &is_object, &has_key);
        let Halves { types, values } = split(checker, &property.target, &written)?;
        properties.types.push(Property { target: types, ..property.clone() });
        // A literal has no field to read for a key that it leaves out.
        if !(are_objects && written.is_empty()) {
            let is_optional =
                property.is_optional && !(are_objects && written.len() == literals.len());
            properties.values.push(Property { target: values, is_optional, ..property.clone() });
        }
    }
    let of_record = shape.record_values.as_ref().map(|it| split(checker, it, &[])).transpose()?;
    let (of_types, of_values) = of_record.map(|it| (it.types, it.values)).unzip();
    let records = if are_objects { Records::None } else { shape.records };
    Ok(Halves {
        types: Shape { properties: properties.types, record_values: of_types, ..*shape },
        values: Shape {
            properties: properties.values,
            record_values: of_values.filter(|_| !are_objects),
            records,
            ..*shape
        },
    })
}

fn is_object(form: &Form) -> bool {
    matches!(form, Form::Object { .. })
}

fn behind_references(literal: &Subject) -> &Subject {
    match (&literal.node.form, &literal.parts[..]) {
        (Form::Wrapped(Wrapper::Reference | Wrapper::Vec, _), [inner]) => behind_references(inner),
        _ => literal,
    }
}

/// The parts that are `wanted` of all the literals, or none unless each has the form.
fn parts<'a>(
    literals: &[&'a Subject],
    has_form: &dyn Fn(&Form) -> bool,
    is_wanted: &dyn Fn(usize, &Subject) -> bool,
) -> Vec<&'a Subject> {
    let mut parts = Vec::new();
    for literal in literals.iter().map(|it| behind_references(it)) {
        if !has_form(&literal.node.form) || literal.base().is_some() {
            return Vec::new();
        }
        parts.extend(
            literal
                .parts
                .iter()
                .enumerate()
                .filter(|(place, it)| is_wanted(*place, it))
                .map(|it| it.1),
        );
    }
    parts
}

/// The one member of a union that the keys and the tags of the literals leave.
fn picked<'a>(
    checker: &mut Checker<'_>,
    union: &Target,
    members: &'a [Target],
    literals: &[&Subject],
) -> Result<&'a Target> {
    let mut left = Vec::new();
    for member in members {
        let types = split(checker, member, literals)?.types;
        let mut may_be_meant = |literal: &&Subject| {
            let whole = checker.check(literal, member, Mode::Own);
            let is_wrong_tag = |part: &Check| {
                part.verdict() == Verdict::Refused
                    && part.target.value_target().is_some_and(|it| it.strings().is_some())
            };
            !whole.parts.iter().any(|it| is_wrong_tag(&it.1))
                && checker.check(literal, &types, Mode::Own).verdict() != Verdict::Refused
        };
        left.extend(literals.iter().any(&mut may_be_meant).then_some(member));
    }
    let at = literals.first().map_or(union.at, |it| it.node.at);
    match left[..] {
        [only] => Ok(only),
        [] if !literals.is_empty() => refuse(
            at,
            format!(
                "this has the keys and tags of no member of `{union}`, so `not` has no value check to fail"
            ),
        ),
        _ => refuse(
            at,
            format!(
                "cannot tell which member of `{union}` this is meant for; negate the one that you mean"
            ),
        ),
    }
}

//! `None` and an empty list, which hold nothing that could give them a type.

use super::{Check, Checker, Mode};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::infer::{Level, Need};
use crate::plan::union::search;
use crate::plan::{Access, Hint, Layouts, Plan, Read, Step, Test};
use crate::resolve::{Length, Shape, Subject, Target, Type, TypeForm, ValueTarget};
use crate::syntax::{Form, Key, Known, Literal, Wrapper};
use crate::tokens::{SpanRange, Tokens};

/// `None` and `[]` hold no value to check. But `const A: [&str; 0] = []` must still fail `[1..]`,
/// for its type.
pub fn check_contents(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    access: Access,
    inner: &Target,
) {
    check.demands.contents = Some(inner.clone());
    let opaque = checker.check(subject, inner, Mode::Opaque);
    let at = subject.node.at;
    let mut steps = opaque.demands.steps.clone();
    if mode == Mode::TypeFromContext && checker.is_in_constant() && opaque.errors.is_empty() {
        // The reads run on no element, but still refuse a type that they could not compare.
        let reads = asked_of_all(&opaque.demands.guarded_reads(at));
        check
            .demands
            .reads
            .extend((!reads.is_empty()).then(|| Read::Part(access.clone(), at, reads)));
        if access == Access::Each {
            steps = required_of_all(&steps);
        }
    } else if mode == Mode::TypeFromContext || inner.value_target().is_some() {
        // A later row may yet give an empty list its type.
        steps.retain(|it| matches!(access, Access::Content(_)) || it.is_exact());
    } else {
        return;
    }
    if !steps.is_empty() {
        check.ask(Step::Part(access, at, steps));
    }
}

/// Whether every row must have the part. A row that is written out may lack an optional key, or be
/// no table.
fn is_always_there(access: &Access) -> bool {
    !matches!(access, Access::Key { is_optional: true, .. } | Access::Present(_) | Access::Values)
}

fn required_of_all(steps: &[Step]) -> Vec<Step> {
    steps
        .iter()
        .filter_map(|step| match step {
            Step::Part(access, at, inner) => is_always_there(access)
                .then(|| Step::Part(access.clone(), *at, required_of_all(inner))),
            // `[1u8]` fits `[u16; 1]` element by element, and a `[u8; 1]` does not.
            Step::Fits(ty) if ty.syntax().is_none() => None,
            Step::Table(_) => None,
            Step::Fits(_)
            | Step::Literal(_)
            | Step::Mistyped(_)
            | Step::NoOverflow(_)
            | Step::Is(_)
            | Step::FitsField(_)
            | Step::Exact(_)
            | Step::Hint(_)
            | Step::Settled
            | Step::Meets(_)
            | Step::Lacks(_)
            | Step::NoChoice(_)
            | Step::OneOf(_)
            | Step::Outer(_)
            | Step::Length(_)
            | Step::Struct(_)
            | Step::Variants(_)
            | Step::OddKey(_)
            | Step::WrittenKey(_)
            | Step::OnType(..)
            | Step::Api(_)
            | Step::Layout(_) => Some(step.clone()),
        })
        .collect_vec()
}

fn asked_of_all(reads: &[Read]) -> Vec<Read> {
    reads
        .iter()
        .filter_map(|read| match read {
            Read::Part(access, at, inner) => is_always_there(access)
                .then(|| Read::Part(access.clone(), *at, asked_of_all(inner))),
            Read::Probe(Step::Table(_), _) => None,
            Read::Test(..) | Read::Probe(..) | Read::Rows(..) | Read::Not(..) => Some(read.clone()),
        })
        .collect_vec()
}

/// For `None` against `Option<u8>`, the `u8`.
pub fn type_of_contents(checker: &mut Checker<'_>, plan: &Plan) -> Option<Type> {
    type_of(plan.demands.contents.as_ref()?, &mut checker.layouts, checker.ids)
}

fn type_of(target: &Target, layouts: &mut Layouts, ids: &mut Ids) -> Option<Type> {
    target.type_with(ids, &mut |shape, ids| type_of_shape(shape, layouts, ids))
}

fn type_of_shape(shape: &Shape, layouts: &mut Layouts, ids: &mut Ids) -> Option<Type> {
    let mut fields: Vec<(&Key, &[Tokens])> = Vec::new();
    let mut types = Vec::new();
    for property in shape.properties.iter().filter(|it| !it.is_optional) {
        types.push(type_of(&property.target, layouts, ids)?);
        fields.push((&property.key, &[]));
    }
    let place = layouts.of_literal(&[], &fields, None, Level::Inner);
    let layout = &mut layouts.all[place];
    let mut in_order = types.clone();
    for ((key, _), ty) in fields.iter().zip(types) {
        let field = layout.place_of(key)?;
        layout.fields[field].note_type(Some(&ty), Need::Groups);
        in_order[field] = ty;
    }
    Some(Type::new(TypeForm::Object(place, in_order), proc_macro2::Span::call_site().into(), ids))
}

/// In `let a: Option<u16> = satisfies!(None, Option<u8>)`, the surroundings give `None` a type,
/// which must fit the target. With no surroundings, `None` takes the target's type.
pub fn prefer_type(checker: &mut Checker<'_>, plan: &mut Plan) {
    let at = plan.node.at;
    let Some(contents) = plan.demands.contents.clone() else { return };
    let Some(ty) = preferred_type(checker, &contents, at) else { return };
    let access = if matches!(plan.node.form, Form::Wrapped(..)) {
        Access::Content(Wrapper::Option)
    } else {
        Access::Each
    };
    let is_checked = plan.demands.steps.iter().any(|it| matches!(it, Step::Part(..)));
    let unless_preferred =
        search::unless_exactly(checker, &ty, &contents, at).filter(|_| !is_checked);
    plan.demands
        .steps
        .insert(0, Step::Part(access.clone(), at, vec![Step::Hint(Hint::Prefers(ty))]));
    plan.demands.steps.extend(unless_preferred.map(|it| Step::Part(access, at, vec![it])));
}

pub fn preferred_type(checker: &mut Checker<'_>, target: &Target, at: SpanRange) -> Option<Type> {
    let ids = &mut *checker.ids;
    Some(match (type_of(target, &mut checker.layouts, ids), first_literal(target)) {
        _ if target.is_any() => return None,
        (Some(ty), _) => ty,
        (_, Some(Literal::Integer { .. })) => Type::primitive(Known::Integer("i32"), at, ids),
        (_, Some(Literal::Float { .. })) => Type::primitive(Known::Float("f64"), at, ids),
        _ => Type::new(TypeForm::Tuple(Vec::new()), at, ids),
    })
}

fn first_literal(target: &Target) -> Option<&Literal> {
    target.members()[0].value_target()?.literals().iter().find_map(|it| *it)
}

/// Whether it is or holds a `None` or an empty list for which the target names no type.
pub fn needs_sibling(plan: &Plan, ids: &mut Ids) -> bool {
    let is_untyped = |target: &Target| type_of(target, &mut Layouts::default(), ids).is_none();
    !plan.has_type_from_context
        && (plan.demands.contents.as_ref().is_some_and(is_untyped)
            || plan.parts.iter().any(|it| needs_sibling(it, ids)))
}

/// A type for a copy of `[]` or `&[]`. Any will do for rules that have no key.
pub fn stand_in_type(list: &Subject, test: &Test, ids: &mut Ids) -> Option<Type> {
    let is_keyless = |it: &&ValueTarget| {
        it.ty.is_none()
            && it.rule().is_some_and(|it| {
                it.key.is_none() && it.inner.as_ref().is_none_or(|_| it.description.key().is_none())
            })
    };
    let at = list.node.at;
    let form = match (&list.node.form, &list.parts[..]) {
        _ if !test.values.leaves().iter().all(is_keyless) => return None,
        (Form::Wrapped(Wrapper::Reference, _), [inner]) => {
            TypeForm::Reference(stand_in_type(inner, test, ids)?)
        }
        (Form::Array, []) => {
            TypeForm::Array(Type::primitive(Known::Integer("u8"), at, ids), Length::Count(0))
        }
        _ => return None,
    };
    Some(Type::new(form, at, ids))
}

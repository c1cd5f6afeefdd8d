//! `None` and an empty list, which hold nothing that could give them a type.

use super::{Check, Checker, Mode};
use crate::ids::Ids;
use crate::mapping::Mapping;
use crate::plan::{Access, Layouts, Plan, Step};
use crate::resolve::{Shape, Subject, Target, Type, TypeForm};
use crate::syntax::{Form, Key, Known, Literal, Wrapper};
use crate::tokens::{SpanRange, Tokens};

/// It has no value to check. But where its type is settled, that must be one that could fit.
pub fn check_contents(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    access: Access,
    inner: &Target,
) {
    check.demands.contents = Some(inner.clone());
    if mode == Mode::TypeFromContext || inner.value_check().is_some() {
        let mut steps = checker.check(subject, inner, Mode::Opaque).demands.steps.clone();
        // A later sibling may yet give an empty list its type.
        steps = steps.filtered(|it| matches!(access, Access::Content(_)) || it.is_exact());
        if !steps.is_empty() {
            check.ask(Step::Part(access, subject.node.at, steps));
        }
    }
}

/// The type that the target names for what it would hold.
pub fn type_of_contents(checker: &mut Checker<'_>, plan: &Plan) -> Option<Type> {
    type_of(plan.demands.contents.as_ref()?, &mut checker.layouts, checker.ids)
}

fn type_of(target: &Target, layouts: &mut Layouts, ids: &mut Ids) -> Option<Type> {
    target.type_with(ids, &mut |shape, ids| type_of_shape(shape, layouts, ids))
}

fn type_of_shape(shape: &Shape, layouts: &mut Layouts, ids: &mut Ids) -> Option<Type> {
    let (mut fields, mut types): (Vec<(&Key, &[Tokens])>, _) = (Vec::new(), Vec::new());
    for property in shape.properties.iter().filter(|it| !it.is_optional) {
        types.push(type_of(&property.target, layouts, ids)?);
        fields.push((&property.key, &[]));
    }
    let place = layouts.of_literal(&[], &fields, None, false);
    let (layout, mut in_order) = (&mut layouts.all[place], types.clone());
    for ((key, _), ty) in fields.iter().zip(types) {
        let field = layout.place_of(key)?;
        layout.fields[field].note_type(Some(&ty), false);
        in_order[field] = ty;
    }
    Some(Type::new(TypeForm::Object(place, in_order), proc_macro2::Span::call_site().into(), ids))
}

/// Outside a constant, its surroundings may give it a type. If they do not, it takes the target's.
pub fn prefer_type(checker: &mut Checker<'_>, plan: &mut Plan) {
    let at = plan.node.at;
    let Some(ty) = plan.demands.contents.as_ref().and_then(|it| preferred_type(checker, it, at))
    else {
        return;
    };
    let access = if matches!(plan.node.form, Form::Wrapped(..)) {
        Access::Content(Wrapper::Option)
    } else {
        Access::Each
    };
    plan.demands.steps.insert(0, Step::Part(access, at, vec![Step::Prefers(ty)]));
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
    target.members()[0].value_check()?.literals().iter().find_map(|it| *it)
}

/// Whether it is or holds a `None` or an empty list for which the target names no type.
pub fn needs_sibling(plan: &Plan, ids: &mut Ids) -> bool {
    let is_untyped = |target: &Target| type_of(target, &mut Layouts::default(), ids).is_none();
    !plan.has_type_from_context
        && (plan.demands.contents.as_ref().is_some_and(is_untyped)
            || plan.parts.iter().any(|it| needs_sibling(it, ids)))
}

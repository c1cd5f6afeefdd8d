//! `as_!`: the subject as the target's type, part by part.

use super::{Check, Checker, Mode, leaf, list, object, opaque, visible_value};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::check::mistakes::key_mismatch::Matched;
use crate::plan::{Conversion, ConversionKind, Destination, Plan, Step};
use crate::resolve::{Kind, Length, Shape, Subject, Target};
use crate::syntax::{Arity, Form, Known, Literal, Wrapper};
use std::rc::Rc;

pub fn check_conversion(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
) {
    let target = check.target.clone();
    let (kind, form) = match mode {
        Mode::Converted(kind)
            if subject.value().is_some() && !has_convertible_parts(subject, &target) =>
        {
            (kind, &Form::Value)
        }
        Mode::Converted(kind) => (kind, &subject.node.form),
        Mode::ConvertedWhole(kind) => (kind, &Form::Value),
        _ => return,
    };
    match (&*target.kind, form) {
        (Kind::Bounds { required: Some(required), negated }, _) if negated.is_empty() => {
            check.convert(Conversion::Hide(required.clone()));
        }
        (
            Kind::Bounds { .. }
            | Kind::Union(_)
            | Kind::Value(_)
            | Kind::All(_)
            | Kind::Not(_)
            | Kind::Tuple(_, Arity::AtLeast),
            _,
        ) => {
            let message = format!(
                "`as_!` gives the target's type, and `{target}` names no one type; \
                 use `satisfies!` to check against it"
            );
            check.refuse(target.at, message);
        }
        (Kind::Exact(_), Form::Value) => {
            check.include(&checker.check(subject, &target, Mode::Opaque))
        }
        (Kind::Exact(_), _) => check.include(&checker.check(subject, &target, Mode::Own)),
        (Kind::Wrapped { plain: None, inner, .. }, Form::Value)
            if subject.parts.is_empty() && matches!(subject.node.form, Form::Wrapped(..)) =>
        {
            check.sees_inside = true;
            check.demands.contents = Some(inner.clone());
        }
        (_, Form::Value) => whole(checker, check, subject, mode, kind),
        (Kind::Type(_), Form::Object { .. }) => object_literal(checker, check, subject, kind),
        _ if subject.is_existing_struct() => whole(checker, check, subject, mode, kind),
        (_, Form::Object { .. }) => object_literal(checker, check, subject, kind),
        (Kind::Wrapped { wrapper, inner, .. }, Form::Wrapped(own, _)) if wrapper == own => {
            check.add_part(0, checker.check(&subject.parts[0], inner, mode));
        }
        _ if list::goes_by_element(subject, &target) => list_literal(checker, check, subject, kind),
        _ => whole(checker, check, subject, mode, kind),
    }
}

/// Whether plain Rust is converted part by part, and not as one value.
fn has_convertible_parts(subject: &Subject, target: &Target) -> bool {
    match (&subject.node.form, &*target.kind) {
        (Form::Object { .. }, _) => target.has_keys(),
        (Form::Wrapped(own, _), Kind::Wrapped { wrapper, plain: None, .. }) => {
            let has_parts = |inner: &Subject| match own {
                Wrapper::Option => true,
                Wrapper::Vec => matches!(inner.node.form, Form::Array) && !inner.parts.is_empty(),
                Wrapper::Reference => false,
            };
            own == wrapper && subject.parts.first().is_some_and(has_parts)
        }
        _ => false,
    }
}

/// Whether it would be a Rust type with its names written out, as `Option<Name!>` may be.
fn names_only_types(target: &Target) -> bool {
    let is_transparent =
        matches!(*target.kind, Kind::Wrapped { outer: None, .. } | Kind::Array(..));
    target.plain.is_some()
        || is_transparent && target.kind.parts().into_iter().all(names_only_types)
}

/// As in `value as _`, the type is the one that the surroundings want, if they want one.
pub fn to_expected_type(plan: &mut Plan, target: &Target, ids: &mut Ids) {
    if target.is_any() && plan.node.value().is_some() {
        let expected = Destination::Expected(ids.fresh());
        plan.demands.conversion = Some(Rc::new(Conversion::To(expected, ConversionKind::Casting)));
    }
}

fn whole(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    kind: ConversionKind,
) {
    let target = check.target.clone();
    let value = visible_value(subject, mode);
    let mut part = |target: &Target| {
        let part = checker.check(subject, target, Mode::ConvertedWhole(kind));
        let steps = check.steps_of(&part);
        part.demands.conversion.clone().unwrap_or_else(|| Rc::new(Conversion::Keep(steps)))
    };
    let conversion = match (&*target.kind, &target.plain) {
        (_, Some(ty))
            if value
                .and_then(|it| it.literal.as_ref())
                .is_some_and(|it| leaf::takes_type(it, ty)) =>
        {
            return check.ask(Step::Literal(ty.clone()));
        }
        (_, Some(ty)) => {
            leaf::add_signature(check, value, ty);
            Conversion::To(Destination::Type(ty.clone()), kind)
        }
        (Kind::Field(slot), _) => Conversion::To(Destination::Field(*slot), kind),
        (Kind::Shape(shape @ Shape { record_values: None, .. }), _) => {
            let fields =
                shape.properties.iter().map(|it| (it.key.clone(), part(&it.target))).collect_vec();
            let keys = fields.iter().map(|it| it.0.clone()).collect_vec();
            Conversion::Pick(checker.layouts.of_keys(&keys), fields)
        }
        (Kind::Array(element, length), _) => {
            Conversion::Each(length.clone().filter(|it| !matches!(it, Length::Any)), part(element))
        }
        (Kind::Tuple(elements, _), _) => Conversion::Tuple(elements.iter().map(part).collect_vec()),
        (Kind::Wrapped { wrapper: Wrapper::Option, inner, .. }, _)
            if !names_only_types(&target) =>
        {
            Conversion::Content(part(inner))
        }
        (Kind::Wrapped { .. }, _) => {
            match target.named_type(checker.ids).filter(|_| names_only_types(&target)) {
                Some(ty) => Conversion::To(Destination::Type(ty), kind),
                None => {
                    let message = format!(
                        "`as_!` converts the inside of `{target}` only where the value is written \
                         out; name a Rust type"
                    );
                    return check.refuse(target.at, message);
                }
            }
        }
        _ => return check.refuse(subject.node.at, opaque::unlisted_keys(&target)),
    };
    check.convert(conversion);
}

fn object_literal(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    kind: ConversionKind,
) {
    let target = check.target.clone();
    let keys = subject.keys();
    let at = subject.node.at;
    let mut places: Vec<usize> = (0..keys.len()).collect_vec();
    check.sees_inside = true;
    let targets = match &*target.kind {
        Kind::Type(ty) if ty.known.may_be_struct() => {
            let (fields, targets) = object::struct_fields(&target, ty, &keys, at, checker.ids);
            check.demands.converted_struct = Some(Rc::new(fields));
            targets
        }
        // A shape keeps only its own keys.
        Kind::Shape(shape) => {
            let mut dropped = Check::new(&target);
            dropped.demands.is_dropped = true;
            let properties = Matched::new(&keys, shape).properties;
            for &place in &places {
                if properties[place].is_none() {
                    check.add_part(place, Rc::new(dropped.clone()));
                }
            }
            places.retain(|&place| properties[place].is_some());
            let kept = places.iter().map(|&place| keys[place].clone()).collect_vec();
            object::match_literal(check, &kept, at, checker.ids)
        }
        _ => object::match_literal(check, &keys, at, checker.ids),
    };
    for (place, target) in places.into_iter().zip(targets) {
        let Some(target) = target else { continue };
        // A field's own check comes first, and what it gives is converted.
        let field = &subject.parts[place];
        let mode = if field.own_check.is_some() { Mode::ConvertedWhole } else { Mode::Converted };
        check.add_part(place, checker.check(field, &target, mode(kind)));
    }
}

fn list_literal(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    kind: ConversionKind,
) {
    let mut by_element = Check::new(&check.target);
    let Some(targets) = list::element_targets(&mut by_element, subject) else {
        return check.include(&by_element);
    };
    let is_whole = match (&subject.node.form, &subject.parts[..]) {
        (Form::Array, []) => subject.node.whole.is_some(),
        // `[x; N]` copies, so what `x` becomes must be `Copy`, as a number is.
        (Form::Repeat(_), [element]) => {
            let is_string = targets[0].plain.as_ref().is_some_and(|ty| ty.known == Known::String);
            let is_copied = |it: &Literal| !matches!(it, Literal::Text(_)) && !is_string;
            element.value().is_some_and(|it| !it.literal.as_ref().is_some_and(is_copied))
                || hides(&targets[0], &mut Ids::default())
        }
        // Each conversion to `impl Trait` gives a new opaque type, and an array's elements must
        // share one. So the array is mapped by a single conversion.
        (Form::Array, [_, _, ..]) => hides(&targets[0], &mut Ids::default()),
        _ => false,
    };
    if is_whole {
        return whole(checker, check, subject, Mode::ConvertedWhole(kind), kind);
    }
    check.include(&by_element);
    for (place, target) in targets.iter().enumerate() {
        check.add_part(place, checker.check(&subject.parts[place], target, Mode::Converted(kind)));
    }
}

/// Whether it converts some part to an opaque type. `seen` keeps a named target that is mentioned
/// many times from being walked as often.
fn hides(target: &Target, seen: &mut Ids) -> bool {
    seen.is_new(target.id.to_string())
        && (matches!(*target.kind, Kind::Bounds { .. })
            || target.kind.parts().iter().any(|it| hides(it, seen)))
}

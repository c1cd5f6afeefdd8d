//! A shape or a record against another target.

use super::Narrowing;
use crate::lists::CollectVec;
use crate::plan::check::Check;
use crate::plan::check::mistakes::key_mismatch::Matched;
use crate::plan::check::object::match_keys;
use crate::resolve::{Kind, Record, Shape, Target};
use crate::syntax::Key;

pub fn compare_shape(
    narrowing: &mut Narrowing<'_, '_>,
    narrow: &Target,
    shape: &Shape,
    union: &Target,
) {
    let keys: Vec<Key> = shape.properties.iter().map(|property| property.key.clone()).collect_vec();
    let candidates = union
        .members()
        .iter()
        .collect_vec()
        .iter()
        .filter(|it| may_fit(shape, &keys, it))
        .cloned()
        .collect_vec();
    let wide = match (union.members(), &candidates[..]) {
        ([only], _) | (_, &[only]) => only,
        (_, []) => return narrowing.does_not_narrow(narrow, union, "no member has its keys"),
        _ => return narrowing.incomparable(narrow, union, "its keys fit more than one member"),
    };
    if wide.value_target().is_some() {
        return narrowing.incomparable(
            narrow,
            wide,
            "a macro cannot tell what a guard lets through",
        );
    }
    let matched = match &*wide.kind {
        Kind::Shape(wide) => Some((wide, Matched::new(&keys, wide))),
        _ => None,
    };
    let takes_other_keys = match (&matched, &*wide.kind) {
        (Some((wide, matched)), _) => {
            wide.is_open && matched.absent.iter().all(|it| !it.is_optional || it.target.is_any())
        }
        (_, Kind::Record(Record { variants: None, values, .. })) => values.is_any(),
        _ => false,
    };
    if shape.is_open && !takes_other_keys {
        return narrowing.does_not_narrow(
            narrow,
            wide,
            "its `..` allows keys that are not checked",
        );
    }
    for (place, property) in shape.properties.iter().enumerate() {
        let is_required = match (&matched, &*wide.kind) {
            (Some((_, matched)), _) => matched.properties[place].is_some_and(|it| {
                !it.is_optional && (it.default.is_none() || property.is_optional)
            }),
            (_, Kind::Record(record)) => !record.is_partial && record.variants.is_some(),
            (_, kind) => !matches!(kind, Kind::StructKeys(it) if it.is_partial),
        };
        if (property.is_optional || property.default.is_some()) && is_required {
            let message =
                format!("`{}` is optional here, but `{wide}` requires it", property.key.name);
            return narrowing.check.refuse(property.key.span.into(), message);
        }
    }
    let mut check = Check::new(wide);
    let targets = match_keys(&mut check, &keys, narrow.at, narrowing.checker.ids);
    narrowing.check.include(&check);
    for (property, wide) in shape.properties.iter().zip(targets) {
        if let Some(wide) = wide {
            narrowing.compare(&property.target, &wide);
        }
    }
}

/// A record whose keys are not written out.
pub fn compare_record(
    narrowing: &mut Narrowing<'_, '_>,
    narrow: &Target,
    record: &Record,
    wide: &Target,
) {
    let other = match &*wide.kind {
        Kind::Record(other) if record.variants.is_some() || other.variants.is_none() => other,
        _ => {
            return narrowing.incomparable(
                narrow,
                wide,
                "a macro cannot list the keys of the first",
            );
        }
    };
    if let (Some(own), Some(variants)) = (&record.variants, &other.variants) {
        if record.is_partial && !other.is_partial {
            return narrowing.does_not_narrow(narrow, wide, "its keys are optional");
        }
        narrowing.require_same(narrow, own, wide, variants);
    }
    narrowing.compare(&record.values, &other.values);
}

/// Whether a member of a union has the shape's keys and allows its tags.
fn may_fit(shape: &Shape, keys: &[Key], member: &Target) -> bool {
    fn strings(target: &Target) -> Option<Vec<&str>> {
        target.value_target()?.strings()
    }
    match &*member.kind {
        Kind::Shape(other) => {
            let matched = Matched::new(keys, other);
            let allows_tags =
                shape.properties.iter().zip(&matched.properties).all(|(own, other)| {
                    match (strings(&own.target), other.and_then(|it| strings(&it.target))) {
                        (Some(own), Some(allowed)) => own.iter().all(|it| allowed.contains(it)),
                        _ => true,
                    }
                });
            matched.mistakes() == 0 && allows_tags
        }
        Kind::Type(ty) => ty.known.may_be_struct(),
        _ => member.has_keys(),
    }
}

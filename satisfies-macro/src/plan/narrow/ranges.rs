//! Literals and ranges against another target.

use super::{Narrowing, RULES};
use crate::lists::CollectVec;
use crate::plan::check::Mode;
use crate::plan::entry::expression;
use crate::plan::union::search;
use crate::plan::{Coverage, Obligation};
use crate::resolve::{Endpoint, Kind, Predicate, Subject, Target, Type, ValueTarget};
use crate::syntax::{Known, Literal, Node, Range, Value, View};
use crate::tokens::SpanRange;

const UNLISTED: &str = "a macro cannot list what a pattern matches";

pub fn compare(
    narrowing: &mut Narrowing<'_, '_>,
    narrow: &Target,
    check: &ValueTarget,
    wide: &Target,
) {
    let has_values = wide.members().iter().any(|it| {
        it.value_target()
            .is_some_and(|it| !matches!(it.predicate, Predicate::Any) && !it.is_layout())
    });
    match (&check.ty, &check.predicate) {
        (Some(ty), test) if !has_values || matches!(test, Predicate::Any) => {
            return narrowing.compare_type(&Target { at: ty.at, ..narrow.clone() }, ty, wide);
        }
        (_, Predicate::Ranges(_)) => {}
        _ => return narrowing.incomparable(narrow, wide, UNLISTED),
    }
    let has_rules = wide.members().iter().any(Target::is_rule);
    let is_at_hand = |end: &Endpoint| end.origin.is_none_or(|it| it.owner.is_none());
    for range in check.ranges() {
        match range {
            Range::Only(only) if (check.ty.is_none() || has_rules) && is_at_hand(only) => {
                sample(narrowing, only, wide);
            }
            _ if wide.members().iter().all(Target::is_rule) => {
                narrowing.incomparable(narrow, wide, RULES)
            }
            _ if has_values => cover(narrowing, narrow, range, check.ty.as_ref(), wide),
            // A type that holds both ends holds all between them.
            Range::Between { start: Some(start), end: Some(end), includes_end }
                if is_at_hand(start) && is_at_hand(end) && wide.members().len() == 1 =>
            {
                if sample(narrowing, start, wide) {
                    sample(
                        narrowing,
                        &if *includes_end { end.clone() } else { predecessor(end) },
                        wide,
                    );
                }
            }
            _ => narrowing.incomparable(
                narrow,
                wide,
                "the first names no type; write it as in `u16 is 1..`",
            ),
        }
    }
}

/// Checks one value of the narrower target, and says whether it may fit.
fn sample(narrowing: &mut Narrowing<'_, '_>, end: &Endpoint, wide: &Target) -> bool {
    let checker = &mut *narrowing.checker;
    let mut errors = Vec::new();
    let subject = Subject::new(Node::of_value(end.value.relocated()), Vec::new(), checker.ids);
    // In a union, `300` against `u8` gets our error. Alone it would get only rustc's lint.
    let union = wide.with_kind(Kind::Union(wide.members().to_vec()), checker.ids);
    let code = expression::plan(checker, &subject, &union, View::Keep, &mut errors);
    narrowing.obligations.push(Obligation::Sample(code));
    narrowing.check.errors.extend_from_slice(&errors);
    errors.is_empty()
}

/// Requires the ranges of `wide` that are of the same type to cover this one between them, or
/// another member to take all of the type.
fn cover(
    narrowing: &mut Narrowing<'_, '_>,
    narrow: &Target,
    range: &Range<Endpoint>,
    ty: Option<&Type>,
    wide: &Target,
) {
    let mut ranges = Vec::new();
    let mut by_type = Vec::new();
    let subject = Subject::unseen(narrow.at, narrowing.checker.ids);
    for member in wide.members() {
        match (&*member.kind, ty) {
            (Kind::Value(ValueTarget { predicate: Predicate::Match(_), .. }), _) => {
                return narrowing.incomparable(narrow, wide, UNLISTED);
            }
            (Kind::Value(ValueTarget { ty: Some(other), .. }), Some(own))
                if !own.looks_like(other) => {}
            (Kind::Value(check), _) => {
                ranges.extend(check.ranges().iter().map(|it| (it.clone(), check.ty.clone())))
            }
            (Kind::Type(other), None) if matches!(other.known, Known::Integer(_)) => {
                ranges.push((
                    Range::Between { start: None, end: None, includes_end: true },
                    Some(other.clone()),
                ));
            }
            (
                Kind::Type(_)
                | Kind::Exact(_)
                | Kind::Bounds { .. }
                | Kind::Wrapped { plain: Some(_), .. },
                Some(_),
            ) => {
                by_type.push(narrowing.checker.check(&subject, member, Mode::TypeOnly));
            }
            _ => {}
        }
    }
    let by_type = by_type.iter().map(|it| &**it).collect_vec();
    let otherwise =
        search::of_members(narrowing.checker, &subject, &by_type).filter(|_| !by_type.is_empty());
    let ends = range.ends();
    let at = ends.first().zip(ends.last()).map_or(narrow.at, |(first, last)| SpanRange {
        start: first.value.at.start,
        end: last.value.at.end,
    });
    let text = describe(range);
    let target = wide.to_string();
    let coverage =
        Coverage { range: range.clone(), ty: ty.cloned(), ranges, otherwise, text, target, at };
    narrowing.obligations.push(Obligation::Covered(Box::new(coverage)));
}

/// The last integer before an excluded end. Any other end is left as it is.
fn predecessor(end: &Endpoint) -> Endpoint {
    match end.value.literal {
        Some(Literal::Integer { negative: false, magnitude: magnitude @ 1.., .. }) => {
            Endpoint { value: Value::of_number(magnitude - 1, end.value.at), ..end.clone() }
        }
        _ => end.clone(),
    }
}

fn describe(range: &Range<Endpoint>) -> String {
    let text =
        |end: &Option<Endpoint>| end.as_ref().map_or_else(String::new, |it| it.value.to_string());
    match range {
        Range::Only(only) => only.value.to_string(),
        Range::Above(start) => format!("> {}", start.value),
        Range::Between { start, end, includes_end } => {
            format!("{}{}{}", text(start), if *includes_end { "..=" } else { ".." }, text(end))
        }
    }
}

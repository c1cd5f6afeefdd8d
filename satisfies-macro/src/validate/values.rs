//! Value checks that need no compiler: a literal against literals and ranges.

use super::near::nearest;
use crate::refusal::{Refusal, Result, refuse};
use crate::tokens::Extent;
use crate::tree::{Endpoint, Kind, Known, Literal, Range, Target, Value, ValueCheck};
use std::cmp::Ordering;

/// `None` for different kinds, and for strings that differ.
fn compare(left: &Literal, right: &Literal, as_f32: bool) -> Option<Ordering> {
    use Literal::{Bool, Char, Float, Integer, Text};
    match (left, right) {
        (
            &Integer { negative, magnitude, .. },
            &Integer { negative: sign, magnitude: other, .. },
        ) => {
            let by_size = if negative { other.cmp(&magnitude) } else { magnitude.cmp(&other) };
            Some(sign.cmp(&negative).then(by_size))
        }
        (&Float { value, .. }, &Float { value: other, .. }) if as_f32 => {
            (value as f32).partial_cmp(&(other as f32))
        }
        (Float { value, .. }, Float { value: other, .. }) => value.partial_cmp(other),
        (Char(left), Char(right)) => Some(left.cmp(right)),
        (Bool(left), Bool(right)) => Some(left.cmp(right)),
        (Text(left), Text(right)) => (left == right).then_some(Ordering::Equal),
        _ => None,
    }
}

pub fn refuse_bad_range(range: &Range, at: Extent) -> Result<()> {
    let literals: Vec<_> = range.endpoints().iter().filter_map(|it| it.literal.as_ref()).collect();
    if literals.iter().any(|it| matches!(it, Literal::Text(_) | Literal::Bool(_))) {
        return refuse(at, "only numbers and chars make ranges");
    }
    let (Range::Between { includes_end, .. }, [start, end]) = (range, &literals[..]) else {
        return Ok(());
    };
    match compare(start, end, false) {
        Some(Ordering::Less) => Ok(()),
        Some(Ordering::Equal) if *includes_end => Ok(()),
        Some(_) => refuse(at, "this range is empty, so no value can satisfy it"),
        None => refuse(at, "the two ends of a range must be of one type"),
    }
}

/// `None` if an end of the range is a constant, whose value only the compiler knows.
fn contains(range: &Range, value: &Literal, as_f32: bool) -> Option<bool> {
    let side = |end: &Endpoint| Some(compare(value, end.literal.as_ref()?, as_f32));
    let holds = |end: &Option<Endpoint>, test: &dyn Fn(Ordering) -> bool| match end {
        Some(end) => Some(side(end)?.is_some_and(test)),
        None => Some(true),
    };
    match range {
        Range::Only(only) => Some(side(only)? == Some(Ordering::Equal)),
        Range::Between { start, end, includes_end } => {
            let before_end = |side: Ordering| side.is_lt() || side.is_eq() && *includes_end;
            Some(holds(start, &Ordering::is_ge)? && holds(end, &before_end)?)
        }
    }
}

pub enum Verdict {
    Passes,
    Fails,
    /// It passes as an `f64` and fails as an `f32`, or the reverse.
    DependsOnPrecision,
    AskTheCompiler,
}

/// Judges a literal's value. Whether it has the check's type is left to the compiler.
pub fn judge_literal(value: &Literal, check: &ValueCheck) -> Verdict {
    let Some(ranges) = check.ranges() else { return Verdict::AskTheCompiler };
    let passes = |as_f32: bool| {
        let answers: Vec<_> = ranges.iter().map(|range| contains(range, value, as_f32)).collect();
        if answers.contains(&Some(true)) {
            Some(true)
        } else {
            (!answers.contains(&None)).then_some(false)
        }
    };
    let ty = value.own_type().or(check.ty.as_ref().map(|ty| ty.known));
    let is_open_float = matches!(value, Literal::Float { .. }) && ty.is_none();
    match passes(ty == Some(Known::Float("f32"))) {
        verdict if is_open_float && verdict != passes(true) => Verdict::DependsOnPrecision,
        Some(true) => Verdict::Passes,
        Some(false) => Verdict::Fails,
        None => Verdict::AskTheCompiler,
    }
}

/// The error for a literal that fits no member of `target`.
pub fn literal_fails(value: &Value, target: &Target) -> Refusal {
    let members = target.members();
    let checks = members.iter().filter_map(|member| match &*member.kind {
        Kind::Value(check) => Some(check),
        _ => None,
    });
    let strings = checks.clone().filter_map(ValueCheck::strings).flatten().map(|(text, _)| text);
    let hint = match &value.literal {
        Some(Literal::Text(text)) => nearest(text, strings),
        _ => None,
    };
    let hint = hint.map_or_else(String::new, |near| format!("; did you mean {near:?}?"));
    let message = match &value.literal {
        Some(literal) if checks.count() == 0 => {
            format!("`{value}` is {}, which does not satisfy `{target}`", literal.describe())
        }
        _ => format!("`{value}` does not satisfy `{target}`{hint}"),
    };
    Refusal::new(value.at, message)
}

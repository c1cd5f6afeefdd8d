//! The error for a literal that fits no member of its target.

use crate::error::{Cause, Error};
use crate::lists::CollectVec;
use crate::near::nearest;
use crate::resolve::Target;
use crate::syntax::{Literal, Value};
use std::mem::discriminant;

pub fn error(value: &Value, target: &Target) -> Error {
    if let Some(message) = value.literal.as_ref().and_then(|it| wrong_kind(value, it, target)) {
        return Error { cause: Cause::WrongKind(target.id), ..Error::new(value.at, message) };
    }
    let members = target.members().iter().filter_map(Target::value_target);
    let strings: Vec<&str> = members.flat_map(|it| it.strings().unwrap_or_default()).collect_vec();
    let near = match &value.literal {
        Some(Literal::Text(text)) => nearest(text, &strings),
        _ => None,
    };
    let hint = near.map_or_else(String::new, |near| format!("; did you mean {near:?}?"));
    Error::new(value.at, format!("`{value}` does not satisfy `{target}`{hint}"))
}

/// `None` if the target has a literal of the same kind, and so the value is merely the wrong one.
fn wrong_kind(value: &Value, own: &Literal, target: &Target) -> Option<String> {
    let members = target.members().iter().filter_map(Target::value_target);
    let allowed: Vec<&Literal> = members.flat_map(|it| it.literals()).collect::<Option<_>>()?;
    if allowed.iter().any(|it| discriminant(*it) == discriminant(own)) {
        return None;
    }
    let is_one_range = target.members().len() == 1;
    let fix = match (own, allowed.first()) {
        (Literal::Float { .. }, Some(Literal::Integer { .. })) => {
            "; that takes only integers, and floats have a point, as in `0.0..=1.0`".to_owned()
        }
        (Literal::Integer { .. }, Some(Literal::Float { .. })) => {
            "; that takes only floats, which have a point, as in `1.0`".to_owned()
        }
        (Literal::Text(_), Some(Literal::Integer { .. }))
            if is_one_range
                && target.single_values().is_none()
                && target.value_target()?.ty.is_none() =>
        {
            format!("; for its length, write `len({target})`")
        }
        _ => String::new(),
    };
    Some(format!("`{value}` is {}, which does not satisfy `{target}`{fix}", own.describe()))
}

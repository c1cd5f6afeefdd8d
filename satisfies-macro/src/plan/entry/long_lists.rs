//! A long table is checked as one value, by a loop, and not row by row as it is written.
//!
//! The error still names the row at fault, and only its underline is lost.

use crate::plan::check::Checker;
use crate::plan::check::rules::MOST_BLAMED_ROWS;
use crate::resolve::{Kind, Subject, Target};
use crate::syntax::{Form, Wrapper, guess};

/// Whether the value of a constant is a long list that gets the same verdict either way.
pub fn is_read_whole(checker: &Checker<'_>, value: &Subject, target: &Target) -> bool {
    let list = match (&value.node.form, &value.parts[..]) {
        (Form::Wrapped(Wrapper::Reference, _), [list]) => list,
        _ => value,
    };
    let is_long = matches!(list.node.form, Form::Array) && list.parts.len() > MOST_BLAMED_ROWS;
    let can_be_held = !checker.scope.is_needed;
    is_long && can_be_held && suits_any_list(target) && list.parts.iter().all(is_plain_row)
}

fn suits_any_list(target: &Target) -> bool {
    target.operands().iter().all(|operand| match &*operand.kind {
        Kind::Wrapped { wrapper: Wrapper::Reference, inner, plain: None, .. } => {
            suits_any_list(inner)
        }
        Kind::Array(row, None) => suits_any_row(row),
        _ => operand.value_target().is_some_and(|it| it.ty.is_none()),
    })
}

/// Optional keys, records, unions and inner lists may need to see how a row is written.
fn suits_any_row(target: &Target) -> bool {
    target.operands().iter().all(|operand| match &*operand.kind {
        Kind::Shape(shape) => {
            shape.record_values.is_none()
                && shape.properties.iter().all(|it| !it.is_optional && suits_any_row(&it.target))
        }
        Kind::Type(ty) => ty.known.is_primitive(),
        _ => operand.is_any() || operand.value_target().is_some(),
    })
}

/// The fields of a variant, as in `Shape::Circle { r: 1 }`, can be reached only where it is written.
fn is_plain_row(row: &Subject) -> bool {
    let is_variant =
        matches!(&row.node.form, Form::Struct(path) if path.len() > 1 && guess::is_variant(path));
    !is_variant && row.parts.iter().all(is_plain_row)
}

//! Which object literals are built as a struct that exists, and as which.

use crate::error::Error;
use crate::ids::{Id, Ids};
use crate::plan::check::{Checker, object};
use crate::plan::{Plan, Step};
use crate::resolve::{PartOf, Subject, Type, TypeForm};
use crate::syntax::{Form, Value, Wrapper, guess};
use crate::tokens::{Token, print_type};

/// The subject as a value of type `ty`: each object literal in it is built as its part of that.
pub fn as_type(
    checker: &mut Checker<'_>,
    subject: &Subject,
    ty: Option<&Type>,
    errors: &mut Vec<Error>,
) -> Subject {
    let is_object = matches!(subject.node.form, Form::Object { .. });
    if subject.node.whole.is_some() && !is_object {
        return subject.clone();
    }
    let named = object::named_struct(checker, subject);
    let ty = named.as_ref().or(ty);
    if ty.is_none() && is_object && subject.base().is_none() && subject.node.whole.is_none() {
        let message = format!("{}, or a `..base`", object::NEEDS_NAME);
        errors.push(Error::new(subject.node.at, message));
    }
    if let Some(ty) = ty.filter(|ty| is_object && !ty.known.may_be_struct()).and_then(Type::syntax)
    {
        let message = format!(
            "an object literal is built as a struct, and `{}` is none",
            print_type(&ty.written)
        );
        errors.push(Error::new(subject.node.at, message));
        return subject.clone();
    }
    let mut parts = Vec::new();
    for (place, part) in subject.parts.iter().enumerate() {
        let step = match (&subject.node.form, &part.node.key) {
            // A field of a struct expression may be generic, and take the literal as it is.
            (Form::Struct(_), _) | (Form::Object { .. }, None) => {
                parts.push(part.clone());
                continue;
            }
            (_, Some(key)) => {
                ty.filter(|ty| names_constant(ty)).map(|_| PartOf::Key(key.name.clone()))
            }
            (Form::Tuple, _) => Some(PartOf::Place(place)),
            (Form::Wrapped(Wrapper::Vec, _), _) => None,
            _ => Some(PartOf::Place(0)),
        };
        let ty = ty.zip(step).map(|(ty, step)| {
            Type::new(TypeForm::Part(ty.clone(), step), part.node.at, checker.ids)
        });
        parts.push(as_type(checker, part, ty.as_ref(), errors));
    }
    // In `const PORT: UART = { .. }`, `UART` may be an ordinary struct. With `..BASE` the base says which.
    let has_typed_base = subject.base().and_then(Subject::value).is_some_and(Value::is_place);
    let built = ty.filter(|ty| is_object && !(has_typed_base && is_type_of_key(ty)));
    Subject { built: built.cloned(), ..subject.with_parts(parts, checker.ids) }
}

fn is_type_of_key(ty: &Type) -> bool {
    matches!(&*ty.form, TypeForm::Part(whole, step) if matches!(step, PartOf::Key(_)) || is_type_of_key(whole))
}

/// Only the struct of a constant knows the types of its fields, and it is named in capitals.
fn names_constant(ty: &Type) -> bool {
    match &*ty.form {
        TypeForm::Part(whole, step) => matches!(step, PartOf::Key(_)) || names_constant(whole),
        TypeForm::OfConstant(_) => true,
        _ => ty.syntax().is_some_and(|it| guess::holds_own_constant(&it.tree)),
    }
}

/// In a constant with no type written, a literal against a struct keeps its values' own types if
/// they all spell one. Otherwise it is built as the struct, and so are the other rows of its list.
/// `untyped` gets the values that are the reason.
pub fn where_untyped(plan: &mut Plan, rows: &[Id], untyped: &mut Vec<String>) {
    let mut rows = rows.to_vec();
    if matches!(plan.node.form, Form::Array) || plan.demands.table_values.is_some() {
        collect_untyped_structs(plan, &mut rows);
    }
    match struct_of(plan).filter(|ty| rows.contains(&ty.id) || has_untyped(plan)).cloned() {
        Some(ty) => {
            plan.demands.wanted_struct = Some(ty);
            list_untyped(plan, untyped);
        }
        None => plan.parts.iter_mut().for_each(|part| where_untyped(part, &rows, untyped)),
    }
}

fn struct_of(plan: &Plan) -> Option<&Type> {
    plan.demands.steps.iter().find_map(|step| match step {
        Step::Struct(fields) if fields.is_the_value && !fields.ty.has_holes => Some(&fields.ty),
        Step::Fits(ty) if plan.base().is_some() && ty.known.may_be_struct() && !ty.has_holes => {
            Some(ty)
        }
        _ => None,
    })
}

/// Whether some part spells no type. `&[{ .. }]` counts too, as `From` could not make a `&[Route]`
/// of it.
fn has_untyped(plan: &Plan) -> bool {
    plan.is_untyped
        || plan.base().is_some()
        || matches!(plan.node.form, Form::Wrapped(..))
        || plan.parts.iter().any(has_untyped)
}

fn collect_untyped_structs(plan: &Plan, ids: &mut Vec<Id>) {
    match struct_of(plan) {
        Some(ty) if has_untyped(plan) && !ids.contains(&ty.id) => ids.push(ty.id),
        _ => plan.parts.iter().for_each(|part| collect_untyped_structs(part, ids)),
    }
}

fn list_untyped(plan: &Plan, untyped: &mut Vec<String>) {
    for part in &plan.parts {
        match (&part.node.key, part.node.whole.as_ref().filter(|_| has_untyped(part))) {
            (Some(key), Some(value)) => untyped.push(format!("{}: {value}", key.name)),
            _ => list_untyped(part, untyped),
        }
    }
}

/// The type of a literal with a base, in a constant: that of the constant which the base names.
pub fn type_of_base(base: &Subject, ids: &mut Ids) -> Option<Type> {
    let mut steps = base.value()?.tokens.split(|it| it.is('.'));
    let path = steps.next().filter(|it| guess::may_name_own_constant(it))?;
    let mut ty = Type::new(TypeForm::OfConstant(path.to_vec()), base.node.at, ids);
    for key in steps {
        let [key] = key else { return None };
        let key = key.word()?.trim_start_matches("r#").to_owned();
        ty = Type::new(TypeForm::Part(ty, PartOf::Key(key)), base.node.at, ids);
    }
    Some(ty)
}

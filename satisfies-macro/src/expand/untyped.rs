//! A value in a constant whose type nothing spells.

use super::Expander;
use crate::refusal::Refusal;
use crate::tree::{Keys, Kind, List, Literal, Record, Subject, Target, Value};
use quote::quote;

impl Expander {
    /// Refuses the values that have no type. The constant is still declared, with no checks.
    pub(super) fn refuse_untyped(&mut self, subject: &mut Subject, target: &mut Target) {
        let refusals = missing_types(subject);
        if refusals.is_empty() {
            return;
        }
        // A misspelt key may be why the target spells no type. Then that is the one mistake.
        let refused = self.refusals.len();
        let target = std::mem::replace(target, only_lookup(target));
        self.in_block(|expander| expander.keep(subject, &[target]).code);
        if self.refusals.len() == refused {
            self.refusals.extend(refusals);
        }
        self.discard_values(subject);
    }

    /// With the checks gone, nothing gives a value the type that its target spelled.
    fn discard_values(&self, subject: &mut Subject) {
        let value = match subject {
            Subject::Object(object) => {
                return object.fields.iter_mut().for_each(|field| {
                    field.own_check = None;
                    self.discard_values(&mut field.subject);
                });
            }
            Subject::Array(List { elements, whole: Some(whole), .. }) if elements.is_empty() => {
                whole
            }
            Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list) => {
                list.whole = None;
                return list.elements.iter_mut().for_each(|it| self.discard_values(it));
            }
            Subject::Value(value) => value,
        };
        let ty = value.declared_type.take().unwrap_or_else(|| match value.literal {
            Some(Literal::Integer { .. }) => quote!(::core::primitive::i64),
            Some(Literal::Float { .. }) => quote!(::core::primitive::f64),
            _ => quote!(()),
        });
        let discarded = Value::generated(self.discarded(&quote!(#value)), value.at);
        *subject = Subject::Value(Value { declared_type: Some(ty), ..discarded });
    }
}

fn missing_types(subject: &Subject) -> Vec<Refusal> {
    match subject {
        Subject::Object(object) => {
            object.fields.iter().flat_map(|field| missing_types(&field.subject)).collect()
        }
        // The values of an array share a type, so one refusal does for them all.
        Subject::Array(List { elements, whole: Some(_), .. }) if !elements.is_empty() => {
            elements.iter().flat_map(missing_types).take(1).collect()
        }
        Subject::Value(value) | Subject::Array(List { whole: Some(value), .. }) => {
            value.declared_type.is_none().then(|| missing_type(value)).into_iter().collect()
        }
        Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list) => {
            list.elements.iter().flat_map(missing_types).collect()
        }
    }
}

/// What is left of `target` with no checks on values: the lookup that other code may use.
fn only_lookup(target: &Target) -> Target {
    let any = Target::any(target.at);
    match &*target.kind {
        Kind::Record(record @ Record { keys: Keys::Enum(_), .. }) => {
            target.with_kind(Kind::Record(Record { values: any, ..record.clone() }))
        }
        _ => any,
    }
}

fn missing_type(value: &Value) -> Refusal {
    let fix = match (&value.literal, value.to_string()) {
        (Some(Literal::Integer { negative: false, .. }), number) => format!("{number}u32"),
        (Some(Literal::Integer { .. }), number) => format!("{number}i32"),
        (Some(Literal::Float { .. }), number) => format!("{}f64", number.trim_end_matches('.')),
        (_, short) if short.len() < 40 && !short.contains(' ') => format!("{short} as Type"),
        _ => "(value) as Type".to_owned(),
    };
    let message = format!(
        "a constant needs the type of this value, and neither the value nor the target spells it; \
         write it as in `{fix}`"
    );
    Refusal::new(value.at, message)
}

//! A value in a constant whose type nothing spells.

use super::Expander;
use crate::refusal::Refusal;
use crate::tree::{Keys, Kind, List, Literal, Record, Subject, Target, Value};
use quote::quote;

impl Expander {
    /// Refuses the values that have no type. The constant is still declared, with no checks.
    pub(super) fn refuse_untyped(&mut self, subject: &mut Subject, target: &mut Target) {
        let (mut patched, mut refusals) = (subject.clone(), Vec::new());
        self.patch_untyped(&mut patched, &mut refusals);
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
        *subject = patched;
    }

    fn patch_untyped(&self, subject: &mut Subject, refusals: &mut Vec<Refusal>) {
        let value = match subject {
            Subject::Object(object) => {
                return object.fields.iter_mut().for_each(|field| {
                    field.own_check = None;
                    self.patch_untyped(&mut field.subject, refusals);
                });
            }
            Subject::Array(List { elements, whole: Some(whole), .. }) if elements.is_empty() => {
                whole
            }
            Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list) => {
                let refused = refusals.len();
                list.elements.iter_mut().for_each(|it| self.patch_untyped(it, refusals));
                // The values of an array share a type, so one refusal does for them all.
                if list.whole.take().is_some() && matches!(subject, Subject::Array(_)) {
                    refusals.truncate(refused + 1);
                }
                return;
            }
            Subject::Value(value) => value,
        };
        let ty = value.declared_type.clone().unwrap_or_else(|| {
            refusals.push(missing_type(value));
            match value.literal {
                Some(Literal::Integer { .. }) => quote!(::core::primitive::i64),
                Some(Literal::Float { .. }) => quote!(::core::primitive::f64),
                _ => quote!(()),
            }
        });
        // With the checks gone, nothing gives a value the type that its target spelled.
        let discarded = Value::generated(self.discarded(&quote!(#value)), value.at);
        *subject = Subject::Value(Value { declared_type: Some(ty), ..discarded });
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

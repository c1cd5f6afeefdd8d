//! `as_!` of an array or a tuple literal.

use super::Expander;
use super::convert::{Leniency, names_no_type};
use super::list::{length_for_compiler, rebuilt, targets_of_elements};
use crate::refusal::Result;
use crate::tree::{Kind, List, Literal, Subject, Target, Value};
use proc_macro2::TokenStream;
use std::collections::HashSet;
use std::rc::Rc;

impl Expander {
    pub(super) fn convert_list(
        &mut self,
        subject: &Subject,
        list: &List,
        target: &Target,
        leniency: Leniency,
    ) -> Result<TokenStream> {
        let targets = targets_of_elements(subject, list, target)?;
        // Each conversion to bounds makes a type of its own, so one must serve every element.
        let is_many = match subject {
            Subject::Array(_) => list.elements.len() > 1,
            _ => matches!(subject, Subject::Repeat(..)),
        };
        if is_many && targets.is_some() && has_bounds(target, &mut HashSet::new()) {
            let array = Value::generated(self.keep(subject, &[]).code, subject.at());
            return self.convert_value(&array, target, leniency);
        }
        let by_element = match (subject, &list.elements[..]) {
            (Subject::Array(_), []) => false,
            // `[x; N]` copies, so what `x` becomes must be `Copy`, as a number is.
            (Subject::Repeat(..), [Subject::Value(value)]) => {
                !matches!(value.literal, None | Some(Literal::Text(_)))
            }
            _ => true,
        };
        match (targets, &list.whole) {
            (Some(targets), whole) if by_element || whole.is_none() => {
                let pairs = list.elements.iter().zip(&targets);
                let elements =
                    pairs.map(|(it, target)| self.convert(it, target, leniency)).collect();
                let code = rebuilt(subject, list, elements);
                Ok(match length_for_compiler(subject, target) {
                    Some(length) => self.with_length(&code, &length, list),
                    None => code,
                })
            }
            (_, Some(whole)) => self.convert_value(whole, target, leniency),
            (_, None) => names_no_type(target),
        }
    }
}

/// `seen` keeps a named target that is mentioned many times from being walked as often.
fn has_bounds(target: &Target, seen: &mut HashSet<*const Kind>) -> bool {
    match &*target.kind {
        _ if !seen.insert(Rc::as_ptr(&target.kind)) => false,
        Kind::Bounds(_) => true,
        Kind::Array { element, .. } => has_bounds(element, seen),
        Kind::Tuple(elements) => elements.iter().any(|element| has_bounds(element, seen)),
        Kind::Shape(shape) => shape.entries.iter().any(|entry| has_bounds(&entry.target, seen)),
        _ => false,
    }
}

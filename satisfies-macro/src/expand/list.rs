//! Array and tuple literals, element by element.

use super::Expander;
use super::keep::Kept;
use crate::refusal::{Refusal, Result, refuse};
use crate::tokens::{Token, Tokens, ours};
use crate::tree::{Kind, List, Literal, Object, Subject, Target, Value};
use crate::validate::odds::{Judge, Odds};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use std::collections::HashSet;

impl Expander {
    pub(super) fn keep_list(&mut self, subject: &Subject, list: &List, targets: &[Target]) -> Kept {
        let mut element_targets = vec![Vec::new(); list.elements.len()];
        let (mut on_whole, mut lengths) = (Vec::new(), Vec::new());
        for target in targets {
            match self.recover(targets_of_elements(subject, list, target)) {
                Some(Some(parts)) => {
                    lengths.extend(length_for_compiler(subject, target));
                    if let Some(once) = as_one_check(subject, list, target) {
                        on_whole.push(once);
                        continue;
                    }
                    element_targets.iter_mut().zip(parts).for_each(|(all, part)| all.push(part));
                }
                Some(None) => on_whole.push(target.clone()),
                None => {}
            }
        }
        let refused = self.refusals.len();
        let is_untouched = element_targets.iter().all(Vec::is_empty) && !self.borrows_values;
        let (mut code, class) = match &list.whole {
            Some(whole)
                if is_untouched
                    && list.elements.iter().all(|it| matches!(it, Subject::Value(_))) =>
            {
                (quote!(#whole), self.layouts.class_of_whole(subject, list, targets))
            }
            _ => {
                let pairs = list.elements.iter().zip(&element_targets);
                let kept: Vec<_> =
                    pairs.map(|(it, targets)| self.keep_element(it, targets)).collect();
                let class = self.layouts.class_of_list(subject, kept.iter().map(|it| it.class));
                let mut elements: Vec<_> = kept.into_iter().map(|it| it.code).collect();
                if let Some(refusal) = differing_keys(subject, list) {
                    // A misspelt key has its error already. Either way the array cannot be built.
                    if self.refusals.len() == refused {
                        self.refusals.push(refusal);
                    }
                    let others = elements.split_off(1);
                    elements.extend(others.iter().map(|it| self.discarded(it)));
                }
                (rebuilt(subject, list, elements), class)
            }
        };
        for length in lengths {
            code = self.with_length(&code, &length, list);
        }
        // A wrong element type is blamed on the first element: they all have it.
        let at = match (&list.elements[..], &on_whole[..]) {
            ([first, ..], [only]) if matches!(*only.kind, Kind::Array { .. }) => first.at(),
            _ => subject.at(),
        };
        Kept { code: self.checked_by_all(code, list.whole.as_ref(), at, &on_whole), class }
    }

    fn keep_element(&mut self, element: &Subject, targets: &[Target]) -> Kept {
        let Kept { code, class } = self.keep(element, targets);
        match element {
            // The tuple hides the type of the closure before, so the two can still become one `fn`.
            Subject::Value(value) if value.is_closure() && !targets.is_empty() => {
                Kept { code: quote!((#code,).0), class }
            }
            _ => Kept { code, class },
        }
    }

    pub(super) fn with_length(
        &self,
        array: &TokenStream,
        length: &Tokens,
        list: &List,
    ) -> TokenStream {
        let private = &self.private;
        quote_spanned!(ours(list.span)=> #private::with_length::<{ #(#length)* }, _>(#array))
    }
}

/// The target of each element, or `None` if the literal is to be checked as one value.
pub(super) fn targets_of_elements(
    subject: &Subject,
    list: &List,
    target: &Target,
) -> Result<Option<Vec<Target>>> {
    let count = list.elements.len();
    let wrong_count = |expected: u128| {
        let noun = if expected == 1 { "element" } else { "elements" };
        refuse(list.span, format!("expected {expected} {noun} for `{target}`, found {count}"))
    };
    match (subject, &*target.kind) {
        (Subject::Array(_), Kind::Array { element, length }) => {
            match length.as_deref().and_then(Literal::read) {
                Some(Literal::Integer { magnitude, .. }) if magnitude != count as u128 => {
                    wrong_count(magnitude)
                }
                _ => Ok(Some(vec![element.clone(); count])),
            }
        }
        (Subject::Repeat(..), Kind::Array { element, .. }) => Ok(Some(vec![element.clone()])),
        (Subject::Tuple(_), Kind::Tuple(elements)) if elements.len() == count => {
            Ok(Some(elements.clone()))
        }
        (Subject::Tuple(_), Kind::Tuple(elements)) => wrong_count(elements.len() as u128),
        (_, Kind::Bounds(_)) => Ok(None),
        (_, kind) if target.has_keys() || is_list_target(kind) && target.plain_type().is_none() => {
            refuse(list.span, format!("{} cannot satisfy `{target}`", subject.noun()))
        }
        (_, Kind::Field(_)) if list.whole.is_none() => {
            let message = "a macro cannot see the type of a struct's field, so these object \
                           literals need a check that names it, as in \
                           `[{ .. }] satisfies [Server]`";
            refuse(list.span, message)
        }
        _ if list.whole.is_none() => {
            let message = format!(
                "{} holds object literals, which cannot be checked against `{target}`; \
                 give the target element by element, as in `[Server]`",
                subject.noun()
            );
            refuse(list.span, message)
        }
        _ => Ok(None),
    }
}

fn is_list_target(kind: &Kind) -> bool {
    matches!(kind, Kind::Array { .. } | Kind::Tuple(_))
}

/// The length in `target`, unless the macro has compared it already.
pub(super) fn length_for_compiler(subject: &Subject, target: &Target) -> Option<Tokens> {
    let Kind::Array { length, .. } = &*target.kind else { return None };
    let length = fixed_length(length)?;
    let is_compared = matches!(subject, Subject::Array(_))
        && matches!(Literal::read(length), Some(Literal::Integer { negative: false, .. }));
    (!is_compared).then(|| length.clone())
}

/// `None` for `_` too.
pub(super) fn fixed_length(length: &Option<Tokens>) -> Option<&Tokens> {
    length.as_ref().filter(|length| !matches!(&length[..], [only] if only.is_word("_")))
}

/// An array's elements share a type, so one check of that type can do for all. It also leaves them
/// free to coerce to one another, as `[first_fn, second_fn]` must.
fn as_one_check(subject: &Subject, list: &List, target: &Target) -> Option<Target> {
    let Kind::Array { element, .. } = &*target.kind else { return None };
    let is_about_type = element.plain_type().is_some() || matches!(*element.kind, Kind::Bounds(_));
    let mut judge = Judge::default();
    let mut needs_no_own_check = |it: &Subject| match it {
        Subject::Value(Value { literal: Some(_), .. }) => judge.odds(it, element) != Odds::No,
        Subject::Value(value) => !value.is_closure(),
        _ => false,
    };
    let is_array = !matches!(subject, Subject::Tuple(_));
    (is_array && is_about_type && list.elements.iter().all(&mut needs_no_own_check))
        .then(|| target.with_kind(Kind::Array { element: element.clone(), length: None }))
}

pub(super) fn rebuilt(subject: &Subject, list: &List, elements: Vec<TokenStream>) -> TokenStream {
    let span = ours(list.span);
    match subject {
        Subject::Repeat(_, length) => quote_spanned!(span=> [#(#elements)*; #(#length)*]),
        Subject::Tuple(_) => quote_spanned!(span=> (#(#elements,)*)),
        _ => quote_spanned!(span=> [#(#elements),*]),
    }
}

/// The compiler would name two generated structs here, which tells the user nothing.
fn differing_keys(subject: &Subject, list: &List) -> Option<Refusal> {
    let Subject::Array(_) = subject else { return None };
    let mut objects = list.elements.iter().filter_map(|element| match element {
        Subject::Object(object) => Some(object),
        _ => None,
    });
    let first = objects.next()?;
    let only_in = |this: &Object, other: &Object| {
        let others: HashSet<_> = other.fields.iter().map(|it| &it.key.name).collect();
        this.fields.iter().find(|field| !others.contains(&field.key.name)).map(|it| it.key.clone())
    };
    objects.find_map(|object| {
        let (span, name, has) = match (only_in(object, first), only_in(first, object)) {
            (Some(key), _) => (key.span, key.name, "lacks"),
            (_, Some(key)) => (object.span, key.name, "has"),
            _ => return None,
        };
        let message = format!(
            "the first element {has} the key `{name}`, and the elements of an array share one \
             type; give them all the same keys, or use a tuple"
        );
        Some(Refusal::new(span, message))
    })
}

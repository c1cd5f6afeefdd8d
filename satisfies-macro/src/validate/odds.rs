//! Whether a literal fits a target, as far as the tokens tell.

use super::keys::Matched;
use super::values::{Verdict, judge_literal};
use crate::tree::{
    Entry, Keys, Kind, Known, List, Literal, Object, Shape, Subject, Target, Value, ValueCheck,
};
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Odds {
    No,
    Maybe,
    Yes,
}

use Odds::{Maybe, No, Yes};

/// Remembers its answers, so that named targets that share members cost no more than they spell.
#[derive(Default)]
pub struct Judge(HashMap<(*const Subject, *const Kind), Odds>);

impl Judge {
    pub fn odds(&mut self, subject: &Subject, target: &Target) -> Odds {
        let pair = (subject as *const _, Rc::as_ptr(&target.kind));
        if let Some(&known) = self.0.get(&pair) {
            return known;
        }
        let odds = match (subject, &*target.kind) {
            (_, Kind::Any) => Yes,
            (_, Kind::Union(members)) => {
                members.iter().map(|member| self.odds(subject, member)).max().unwrap_or(No)
            }
            (_, Kind::Bounds(_) | Kind::Field(_)) => Maybe,
            (Subject::Value(value), kind) => value_odds(value, kind),
            (Subject::Object(object), kind) => self.object_odds(object, kind),
            (Subject::Array(list), Kind::Array { element, length }) => {
                let count = list.elements.len() as u128;
                let by_length = match length.as_deref().map(Literal::read) {
                    None => Yes,
                    Some(Some(Literal::Integer { magnitude, .. })) => sure(magnitude == count),
                    Some(_) => Maybe,
                };
                by_length.min(self.each(list, std::iter::repeat(element)))
            }
            (Subject::Repeat(list, _), Kind::Array { element, .. }) => {
                Maybe.min(self.each(list, std::iter::once(element)))
            }
            (Subject::Tuple(list), Kind::Tuple(elements)) => {
                sure(list.elements.len() == elements.len()).min(self.each(list, elements.iter()))
            }
            (
                _,
                Kind::Type(ty) | Kind::Exact(ty) | Kind::Value(ValueCheck { ty: Some(ty), .. }),
            ) => possible(subject.as_value().is_some() && may_hold_list(ty.known)),
            _ => No,
        };
        self.0.insert(pair, odds);
        odds
    }

    fn each<'t>(&mut self, list: &List, targets: impl Iterator<Item = &'t Target>) -> Odds {
        let pairs = list.elements.iter().zip(targets);
        pairs.map(|(element, target)| self.odds(element, target)).min().unwrap_or(Yes)
    }

    fn object_odds(&mut self, object: &Object, kind: &Kind) -> Odds {
        match kind {
            Kind::Shape(shape) => self.shape_odds(object, shape),
            Kind::Record(record) => match record.as_shape() {
                Some(shape) => self.shape_odds(object, &shape),
                None => {
                    let by_keys = if matches!(record.keys, Keys::Any) { Yes } else { Maybe };
                    let values =
                        object.fields.iter().map(|it| self.odds(&it.subject, &record.values));
                    values.fold(by_keys, Odds::min)
                }
            },
            Kind::Type(ty) | Kind::PartialStruct(ty) => possible(ty.known.may_be_struct()),
            _ => No,
        }
    }

    fn shape_odds(&mut self, object: &Object, shape: &Shape) -> Odds {
        let matched = Matched::new(&object.keys(), shape);
        if matched.mistakes() > 0 {
            return No;
        }
        self.field_odds(object, &matched).min().unwrap_or(Yes)
    }

    fn field_odds<'a>(
        &'a mut self,
        object: &'a Object,
        matched: &'a Matched<'_>,
    ) -> impl Iterator<Item = Odds> + 'a {
        let pairs = object.fields.iter().zip(&matched.entries);
        pairs.filter_map(move |(field, entry)| Some(self.odds(&field.subject, &(*entry)?.target)))
    }

    /// A wrong key weighs more than a wrong value, and a wrong tag such as `kind: "circle"` more
    /// than two keys: it names another member.
    pub fn mistakes(&mut self, object: &Object, shape: &Shape) -> usize {
        let matched = Matched::new(&object.keys(), shape);
        let is_tag = |entry: &&Entry| match &*entry.target.kind {
            Kind::Value(check) => check.strings().is_some(),
            _ => false,
        };
        let tags = matched.entries.iter().flatten().map(is_tag);
        let wrong = self.field_odds(object, &matched).zip(tags).filter(|(odds, _)| *odds == No);
        2 * matched.mistakes() + wrong.map(|(_, is_tag)| if is_tag { 5 } else { 1 }).sum::<usize>()
    }
}

/// Whether `value` is a literal and `target` a type that it surely does not fit.
pub fn is_wrong_literal(value: &Value, target: &Target) -> bool {
    // An integer may yet become the `u8` that is `Into<char>`.
    let is_judged = matches!(&*target.kind, Kind::Type(ty) if ty.known != Known::Char);
    is_judged && is_ruled_out(value, std::slice::from_ref(target))
}

/// Whether `value` is a literal that surely fails one of `targets`.
pub fn is_ruled_out(value: &Value, targets: &[Target]) -> bool {
    let fails = |target| Judge::default().odds(&Subject::Value(value.clone()), target) == No;
    value.literal.is_some() && targets.iter().any(fails)
}

fn sure(holds: bool) -> Odds {
    if holds { Yes } else { No }
}

fn possible(holds: bool) -> Odds {
    if holds { Maybe } else { No }
}

fn is_scalar(ty: Known) -> bool {
    ty.is_primitive() || ty == Known::String
}

fn may_hold_list(ty: Known) -> bool {
    matches!(ty, Known::Container | Known::Name | Known::Other)
}

fn value_odds(value: &Value, kind: &Kind) -> Odds {
    let Some(literal) = &value.literal else {
        return match kind {
            _ if !value.is_closure() => Maybe,
            Kind::Type(ty) => possible(!is_scalar(ty.known)),
            _ => No,
        };
    };
    let as_exactly = |ty: Known| match ty {
        _ if is_scalar(ty) => sure(literal.can_be(ty) && literal.is_in_range_of(ty)),
        _ => Maybe,
    };
    match kind {
        Kind::Exact(ty) => as_exactly(ty.known),
        Kind::Type(ty) => match (literal, ty.known) {
            (Literal::Text(_) | Literal::Char(_), Known::String) => Yes,
            (Literal::Integer { suffix: Some(_), .. }, Known::Integer(_) | Known::Char)
            | (Literal::Integer { .. } | Literal::Float { .. }, Known::Float(_)) => {
                as_exactly(ty.known).max(Maybe)
            }
            _ => as_exactly(ty.known),
        },
        Kind::Value(check) => {
            let by_value = match judge_literal(literal, check) {
                Verdict::Passes => Yes,
                Verdict::Fails => No,
                Verdict::DependsOnPrecision | Verdict::AskTheCompiler => Maybe,
            };
            by_value.min(check.ty.as_ref().map_or(Yes, |ty| as_exactly(ty.known)))
        }
        _ => No,
    }
}

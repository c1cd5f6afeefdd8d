//! Picking the member of a union that a literal is meant for.
//!
//! A pick is never the check. The chosen member is then checked as if it stood alone.

use super::keys::Matched;
use super::odds::Odds::{Maybe, Yes};
use super::odds::{Judge, Odds};
use super::values::literal_fails;
use crate::refusal::{Result, refuse};
use crate::tokens::{list, stream};
use crate::tree::{Entry, Kind, Known, Shape, Subject, Target, Value};
use quote::quote;
use std::rc::Rc;

/// What is left of a union for `subject`: one member, or for a value several to ask the compiler.
pub fn narrow_down(subject: &Subject, union: &Target) -> Result<Target> {
    let members = union.members();
    let mut judge = Judge::default();
    let odds: Vec<Odds> = members.iter().map(|member| judge.odds(subject, member)).collect();
    let with = |least: Odds| -> Vec<Target> {
        members.iter().zip(&odds).filter(|(_, it)| **it >= least).map(|it| it.0.clone()).collect()
    };
    let (sure, possible) = (with(Yes), with(Maybe));
    let still_open = || Ok(union.with_kind(Kind::Union(possible.clone())));

    if let Subject::Value(value) = subject {
        let is_exact = |member: &&Target| !member.is_any() && !is_conversion(value, member);
        let exact: Vec<_> = sure.iter().filter(is_exact).collect();
        // Among several number types, the value's use may yet decide.
        let is_open = value.literal.as_ref().is_some_and(|it| it.own_type().is_none())
            && exact.len() > 1
            && exact.iter().all(|member| member.plain_type().is_some());
        return match (exact.first().copied().or(sure.first()), &possible[..]) {
            (Some(member), _) if !is_open => Ok(member.clone()),
            (_, []) if value.literal.is_some() => Err(literal_fails(value, union)),
            (_, [only]) if value.is_closure() => Ok(only.clone()),
            (_, []) => Ok(union.clone()),
            _ => still_open(),
        };
    }
    match (sure.first(), &possible[..]) {
        (Some(member), _) | (_, [member]) => Ok(member.clone()),
        (_, []) => closest(subject, &members).map_or_else(|| fits_none(subject, union), Ok),
        _ if subject.as_value().is_some() && possible.iter().all(Target::is_askable) => {
            still_open()
        }
        _ => merged(subject, &possible).map_or_else(|| undecided(subject, &possible), Ok),
    }
}

fn is_conversion(value: &Value, member: &Target) -> bool {
    let is_string = member.plain_type().is_some_and(|ty| ty.known == Known::String);
    value.literal.is_some() && is_string
}

fn fits_none(subject: &Subject, union: &Target) -> Result<Target> {
    refuse(subject.at(), format!("{} fits no member of `{union}`", subject.noun()))
}

fn undecided(subject: &Subject, possible: &[Target]) -> Result<Target> {
    let message = format!(
        "cannot tell whether {} is meant for `{}` or for `{}`; give the members a key that tells \
         them apart, such as `kind: \"circle\"`, or check it against the one that you mean",
        subject.noun(),
        possible[0],
        possible[1],
    );
    refuse(subject.at(), message)
}

/// When nothing fits, the one member that comes closest gives a more exact error than the union.
fn closest(subject: &Subject, members: &[Target]) -> Option<Target> {
    let mut judge = Judge::default();
    let mut mistakes = |member: &Target| match (subject, &*member.kind) {
        (Subject::Object(object), Kind::Shape(shape)) => Some(judge.mistakes(object, shape)),
        (Subject::Object(object), Kind::Record(record)) => {
            Some(record.as_shape().map_or(1, |shape| judge.mistakes(object, &shape)))
        }
        (Subject::Array(_) | Subject::Repeat(..), Kind::Array { .. })
        | (Subject::Tuple(_), Kind::Tuple(_)) => Some(0),
        _ => None,
    };
    let scores: Vec<_> = members.iter().map(&mut mistakes).collect();
    let fewest = scores.iter().flatten().min()?;
    let mut best = members.iter().zip(&scores).filter(|(_, score)| score.as_ref() == Some(fewest));
    best.next().filter(|_| best.next().is_none()).map(|(member, _)| member.clone())
}

/// Shapes that differ at only one of the literal's keys are one shape with a union at that key.
fn merged(subject: &Subject, possible: &[Target]) -> Option<Target> {
    let Subject::Object(object) = subject else { return None };
    let keys = object.keys();
    let mut columns = vec![Vec::new(); keys.len()];
    for member in possible {
        let Kind::Shape(shape) = &*member.kind else { return None };
        for (column, entry) in columns.iter_mut().zip(Matched::new(&keys, shape).entries) {
            column.push(entry.map_or_else(|| Target::any(member.at), |it| it.target.clone()));
        }
    }
    // The same words may name different things in different named targets.
    let is_same = |left: &Target, right: &Target| match (left.plain_type(), right.plain_type()) {
        _ if Rc::ptr_eq(&left.kind, &right.kind) => true,
        (Some(left), Some(right)) if left.known.is_primitive() => left.known == right.known,
        _ => !possible.iter().any(|it| it.is_named) && left.to_string() == right.to_string(),
    };
    let mut differing = 0;
    let mut entries = Vec::new();
    for (key, column) in keys.into_iter().zip(columns) {
        let mut target = column[0].clone();
        if !column.iter().all(|other| is_same(&target, other)) {
            differing += 1;
            let written = column.iter().map(|it| stream(&it.written));
            let written = list(quote!(#(#written)|*));
            target = Target::new(Kind::Union(column), &written, target.at);
        }
        entries.push(Entry { key: key.clone(), optional: false, target });
    }
    (differing <= 1).then(|| possible[0].with_kind(Kind::Shape(Shape { entries, open: false })))
}

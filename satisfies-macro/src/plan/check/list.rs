//! An array or a tuple literal, element by element.

use super::{Check, Checker, Mode, empty, opaque};
use crate::plan::{Access, Step};
use crate::resolve::{Kind, Length, Subject, Target};
use crate::syntax::guess::Outlook;
use crate::syntax::{Form, Literal};

/// `false` if the literal is checked as any other value is.
pub fn goes_by_element(subject: &Subject, target: &Target) -> bool {
    let is_list = matches!(*target.kind, Kind::Array(..) | Kind::Tuple(..));
    let holds_object_literals = subject.node.whole.is_none();
    let suits_target = is_list && (target.plain.is_none() || have_one_form(subject, target));
    holds_object_literals || target.has_keys() || suits_target
}

pub fn have_one_form(subject: &Subject, target: &Target) -> bool {
    matches!(
        (&subject.node.form, &*target.kind),
        (Form::Array | Form::Repeat(_), Kind::Array(..)) | (Form::Tuple, Kind::Tuple(..))
    )
}

pub fn check_elements(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject, mode: Mode) {
    let Some(targets) = element_targets(check, subject) else { return };
    if let (Form::Repeat(length), [element]) = (&subject.node.form, &targets[..]) {
        // `[0; 0]` holds no 0. Whether `[0; N]` does is left to the compiler.
        let part = checker.check(&subject.parts[0], element, mode);
        let fails = element.value_target().is_some() && part.outlook == Outlook::Unlikely;
        let is_empty = matches!(length.literal, Some(Literal::Integer { magnitude: 0, .. }));
        let may_be_empty = is_empty || length.literal.is_none() && checker.is_in_constant();
        let is_read = !part.demands.reads.is_empty();
        let may_judge_no_element = fails && may_be_empty || is_empty && is_read;
        if subject.node.whole.is_some() && may_judge_no_element {
            let access = (Access::Each, subject.parts[0].node.at);
            opaque::add_part(checker, check, subject, Mode::Opaque, access, element);
            check.demands.reads.retain(|_| !is_empty);
            return;
        }
    }
    let mut checks = Vec::new();
    let mut is_about_type = true;
    for (element, target) in subject.parts.iter().zip(&targets) {
        let part = checker.check(element, target, mode);
        is_about_type &= element.value().is_some_and(|it| !it.is_closure())
            && part.outlook > Outlook::Unlikely
            && !part.sees_inside;
        checks.push(part);
    }
    // An array's elements share a type, so one check of that type does for all. With no check
    // around each, `[first_fn, second_fn]` can still coerce to function pointers.
    if let (Kind::Array(element, _), true) = (&*check.target.kind.clone(), is_about_type) {
        if element.plain.is_some() || matches!(*element.kind, Kind::Bounds { .. }) {
            let at = subject.parts.first().unwrap_or(subject).node.at;
            let outlook =
                checks.iter().fold(check.outlook, |outlook, part| outlook.min(part.outlook));
            opaque::add_part(checker, check, subject, Mode::Opaque, (Access::Each, at), element);
            check.outlook = outlook;
            return;
        }
    }
    if let (Kind::Array(element, _), []) = (&*check.target.kind.clone(), &checks[..]) {
        empty::check_contents(checker, check, subject, mode, Access::Each, element);
    }
    for (place, part) in checks.into_iter().enumerate() {
        check.add_part(place, part);
    }
}

/// Checks the literal's form and length, and gives the target of each element up to any `..`.
pub fn element_targets(check: &mut Check, subject: &Subject) -> Option<Vec<Target>> {
    let target = check.target.clone();
    let count = subject.parts.len();
    let noun = subject.node.noun();
    let is_literal = |part: &Subject| part.value().is_some_and(|it| it.literal.is_some());
    let wrong_count = |expected: u128| {
        let noun = if expected == 1 { "element" } else { "elements" };
        format!("expected {expected} {noun} for `{target}`, found {count}")
    };
    let message = match (&subject.node.form, &*target.kind) {
        (Form::Array, Kind::Array(_, Some(Length::Count(length)))) if *length != count as u128 => {
            wrong_count(*length)
        }
        (form @ (Form::Array | Form::Repeat(_)), Kind::Array(element, length)) => {
            match (form, length) {
                (Form::Array, Some(Length::Count(_))) | (_, None | Some(Length::Any)) => {}
                (_, Some(length)) => check.ask(Step::Length(length.clone())),
            }
            return Some(vec![element.clone(); count]);
        }
        (Form::Tuple, Kind::Tuple(elements, arity)) if arity.admits(elements.len(), count) => {
            return Some(elements.clone());
        }
        (Form::Tuple, Kind::Tuple(elements, _)) => wrong_count(elements.len() as u128),
        (_, Kind::Field(_)) => "a macro cannot see the type of a struct's field, so these object \
                                literals need a check that names it, as in \
                                `[{ .. }] satisfies [Server]`"
            .to_owned(),
        (Form::Array | Form::Repeat(_), Kind::Shape(_))
            if !subject.parts.iter().any(is_literal) =>
        {
            format!(
                "{noun} cannot satisfy `{target}`; for each of its elements, write `[{target}]`"
            )
        }
        _ if subject.node.whole.is_some() || target.has_keys() => {
            format!("{noun} cannot satisfy `{target}`")
        }
        _ => format!(
            "{noun} holds object literals, which cannot be checked against `{target}`; \
             give the target element by element, as in `[Server]`"
        ),
    };
    check.refuse(subject.node.at, message);
    None
}

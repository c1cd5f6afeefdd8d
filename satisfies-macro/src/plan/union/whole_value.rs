//! A value that the macro does not see into, against a union.

use super::search::{can_ask, common_type, is_askable, of_members, require};
use crate::lists::CollectVec;
use crate::plan::check::values::{may_lose_shifted_bits, new_test, open_float};
use crate::plan::check::{Check, Checker, Mode, visible_value};
use crate::plan::infer::value_type::claim_of;
use crate::plan::{Blame, Read, Step, TypedMember};
use crate::resolve::{Kind, Subject, Type, ValueTarget};
use crate::syntax::Value;
use crate::syntax::guess::{self, Outlook};
use std::rc::Rc;

/// The members of a union, by how each can be tried.
#[derive(Default)]
struct Members<'a> {
    /// On a copy of the value, as `1..=8` can.
    by_value: Vec<&'a Check>,
    /// By a search on its type, as `&str` can.
    by_type: Vec<&'a Check>,
    /// By both, as `u16 & multiple_of(8)` can.
    joins: Vec<TypedMember>,
    /// Only on a literal, as `{ port: u16 }` can.
    unaskable: Vec<&'a Check>,
}

pub fn check(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    all: &[Rc<Check>],
) {
    let is_refused_layout = |member: &&Rc<Check>| {
        member.target.value_target().is_some_and(ValueTarget::is_layout)
            && !member.errors.is_empty()
    };
    if let Some(member) = all.iter().find(is_refused_layout) {
        return check.include(member);
    }
    let members = classify(checker, subject, mode, all);
    let must_be_constant =
        members.by_type.is_empty() && members.unaskable.is_empty() || checker.is_in_constant();
    let has_values = !members.by_value.is_empty() || !members.joins.is_empty();
    let whole = subject.node.whole.as_ref().filter(|_| mode != Mode::TypeOnly);
    match whole.filter(|it| has_values && (must_be_constant || guess::looks_constant(it))) {
        Some(_) => by_value(checker, check, subject, mode, all, members),
        None if members.by_type.is_empty() => refuse_unaskable(check, subject, all, &members),
        None => by_type(checker, check, subject, whole, all, &members),
    }
}

fn classify<'a>(
    checker: &mut Checker<'_>,
    subject: &Subject,
    mode: Mode,
    all: &'a [Rc<Check>],
) -> Members<'a> {
    let mut members = Members::default();
    for member in all {
        if member.target.value_target().is_some_and(|it| !it.is_layout()) {
            members.by_value.push(member);
        } else if is_askable(member, mode)
            && (member.demands.reads.is_empty() || can_ask(checker, subject, member))
        {
            members.by_type.push(member);
        } else if let Some(join) = as_join(checker, subject, member) {
            members.joins.push(join);
        } else {
            members.unaskable.push(member);
        }
    }
    members
}

/// `None` if the member has a guard, which may not compile for the type of another member.
fn as_join(checker: &mut Checker<'_>, subject: &Subject, member: &Check) -> Option<TypedMember> {
    let mut tests = Vec::new();
    for read in &member.demands.reads {
        let Read::Test(test, _) = read else { return None };
        if test.values.members().iter().any(|it| it.ty.is_none() && it.is_guard()) {
            return None;
        }
        tests.push(test.clone());
    }
    let mut of_type = member.clone();
    of_type.demands.reads.clear();
    let search = of_members(checker, subject, &[&of_type])?;
    (!tests.is_empty() && is_askable(&of_type, Mode::Opaque))
        .then_some(TypedMember { search, tests })
}

/// The value is a constant, and one test of it tries all the members.
fn by_value(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    all: &[Rc<Check>],
    members: Members<'_>,
) {
    let mut search = of_members(checker, subject, &members.by_type).unwrap_or_default();
    let values =
        members.by_value.iter().filter_map(|it| it.target.value_target().cloned()).collect_vec();
    let value = visible_value(subject, mode);
    let number_type =
        value.filter(|_| mode != Mode::TypeFromContext).and_then(|it| number_type(it, all));

    // `Some(5)` in a `const` infers `i32`, while the original may hold a `u8`. So pick the member on
    // the original, and ask of the copy only whether it passes.
    let is_open = value.is_some_and(guess::may_have_open_parts) && number_type.is_none();
    if is_open && (!members.by_type.is_empty() || values.iter().any(|it| it.ty.is_some())) {
        if let Some(mut by_value) = of_members(checker, subject, &members.by_value) {
            search.attempts.append(&mut by_value.attempts);
            let written = subject.node.whole.as_ref().map(Value::to_string);
            return require(checker, check, search, all, written, Vec::new());
        }
    }

    let mut test = new_test(checker, &check.target, ValueTarget::any_of(values));
    test.by_type = members.joins;
    if !members.by_type.is_empty() {
        test.by_type.push(TypedMember { search, tests: Vec::new() });
    }
    if number_type.is_none() {
        test.open_float = open_float(checker, subject, mode);
    }
    let may_lose_bits = value.filter(|_| mode == Mode::Own).and_then(may_lose_shifted_bits);
    check.demands.steps.extend(number_type.map(Step::Is).or(may_lose_bits));
    check.demands.suggested_type = common_type(all, checker.ids);
    check.read(Rc::new(test), Blame::at(subject.node.at));
}

/// Under `"auto" | u16`, both `2 * 40` and its copy become a `u16`: the first number type named.
fn number_type(value: &Value, members: &[Rc<Check>]) -> Option<Type> {
    let number = value.open_number()?;
    let named = members.iter().filter_map(|it| claim_of(it.demands.steps.first()?)).collect_vec();
    named.iter().find(|(_, ty)| number.can_be(ty.known)).map(|it| it.1.clone())
}

/// The value may be no constant, so only its type is tried.
fn by_type(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    whole: Option<&Value>,
    all: &[Rc<Check>],
    members: &Members<'_>,
) {
    let search = of_members(checker, subject, &members.by_type).unwrap_or_default();
    let has_values = check.target.members().iter().any(|it| it.value_target().is_some());
    let mut notes = Vec::new();
    if has_values && !whole.is_some_and(guess::looks_constant) {
        notes.push("literals and ranges are only tried on a constant");
    }
    if !members.unaskable.is_empty() {
        notes.push("members with keys or elements are only tried on a literal");
    }
    require(checker, check, search, all, None, notes);
    if all.iter().all(|it| it.outlook == Outlook::Unlikely) {
        check.outlook = Outlook::Unlikely;
    }
}

/// No member can be tried. One that is about values has an error of its own that says why.
fn refuse_unaskable(
    check: &mut Check,
    subject: &Subject,
    all: &[Rc<Check>],
    members: &Members<'_>,
) {
    let Some(member) = members.unaskable.first() else {
        return check.include(members.by_value.first().copied().unwrap_or(&all[0]));
    };
    let reason = match *member.target.kind {
        Kind::FieldName(_) => {
            "it can only be picked for a string literal that fits no other member"
        }
        _ => "a member with keys or elements can only be picked for a literal",
    };
    let message = format!(
        "cannot tell whether this is meant for `{}`: {reason}; check against the one that you mean",
        member.target
    );
    check.refuse(subject.node.at, message);
}

//! Picking the member of a union. To pick is to check each member as if it stood alone, so the
//! union cannot disagree with its members.

pub mod precedence;
pub mod search;
mod whole_value;

use super::Step;
use super::check::{Check, Checker, Mode, Verdict, list, rules, visible_value};
use crate::lists::CollectVec;
use crate::plan::check::mistakes::key_mismatch::Matched;
use crate::plan::check::mistakes::literal_mismatch;
use crate::resolve::{Kind, Subject, Target};
use crate::syntax::guess::{self, Outlook};
use crate::syntax::{Form, Known, Value};
use crate::tokens::print_type;
use std::rc::Rc;

pub fn pick_member(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject, mode: Mode) {
    let targets = rules::merged_members(&check.target, checker.ids);
    match &targets.iter().map(|it| checker.check(subject, it, mode)).collect_vec()[..] {
        [only] if only.target.value_target().is_some_and(|it| it.has_rule()) => check.include(only),
        members => pick_among(checker, check, subject, mode, members),
    }
}

pub fn pick_among(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    members: &[Rc<Check>],
) {
    let members: &[Rc<Check>] = &precedence::without_unaskable(checker, subject, members);
    let with = |members: &[Rc<Check>], least: Outlook| -> Vec<Rc<Check>> {
        members.iter().filter(|it| it.outlook >= least).cloned().collect_vec()
    };
    let mut sure = with(members, Outlook::Likely);
    let mut possible = with(members, Outlook::Unsure);
    if let Some(tried_last) = sure.first().filter(|it| it.is_tried_last).cloned() {
        let rivals = precedence::rivals(checker, subject, &tried_last, &possible);
        if !rivals.is_empty() {
            sure = with(&rivals, Outlook::Likely);
            possible = [rivals, vec![tried_last]].concat();
        }
    }
    // A literal is built as the struct of `Config is ..` only if no member takes it as it is.
    if possible.iter().any(|it| it.demands.wanted_struct.is_none() && it.sees_inside) {
        possible =
            possible.iter().filter(|it| it.demands.wanted_struct.is_none()).cloned().collect_vec();
    }
    let value = visible_value(subject, mode);
    let is_literal = mode.sees_tokens()
        && !matches!(subject.node.form, Form::Value)
        && (value.is_none() || members.iter().any(|it| it.sees_inside));
    let is_ruled_on = is_literal
        || value.is_some_and(|it| {
            it.literal.is_some()
                || it.is_closure()
                || it.open_number().is_some()
                || guess::is_constructed(it)
        });
    let picked = match (surest(&sure, value), &possible[..]) {
        (Some(member), _) => member,
        (_, [only]) if is_ruled_on => only,
        (_, []) => match (closest(subject, members), value) {
            (Some(member), _) => return name_the_member(check, member),
            (_, Some(value)) if value.literal.is_some() => {
                return check.refuse_with(literal_mismatch::error(value, &check.target));
            }
            _ if is_literal => {
                if let Some((value, allowed)) = fails_in_all(checker, subject, members) {
                    return check.refuse_with(literal_mismatch::error(value, &allowed));
                }
                let message =
                    format!("{} fits no member of `{}`", subject.node.noun(), check.target);
                return check.refuse(subject.node.at, message);
            }
            _ => return whole_value::check(checker, check, subject, mode, members),
        },
        _ if is_literal => return by_parts(checker, check, subject, mode, &possible),
        _ => {
            return whole_value::check(
                checker,
                check,
                subject,
                mode,
                if is_ruled_on { &possible } else { members },
            );
        }
    };
    check.include(picked);
    check.target = picked.target.clone();
}

/// A literal part that fits no member, such as a wrong tag, and the union of what they allow for it.
fn fails_in_all<'a>(
    checker: &mut Checker<'_>,
    subject: &'a Subject,
    members: &[Rc<Check>],
) -> Option<(&'a Value, Target)> {
    subject.parts.iter().enumerate().find_map(|(place, part)| {
        let failures = members
            .iter()
            .filter_map(|member| {
                Some(
                    member
                        .parts
                        .iter()
                        .find(|it| it.0 == place && it.1.outlook == Outlook::Unlikely)?
                        .1
                        .clone(),
                )
            })
            .collect_vec();
        let value =
            part.value().filter(|it| it.literal.is_some() && failures.len() == members.len())?;
        Some((value, joined(checker, &failures)))
    })
}

/// An error about a key is about one member, so it says which.
fn name_the_member(check: &mut Check, member: &Check) {
    const LONGEST: usize = 60;
    let union = std::mem::replace(&mut check.target, member.target.clone());
    check.include(member);
    if !member.target.has_keys() {
        return;
    }
    let short = |target: &Target| {
        Some(target.to_string()).filter(|it| it.len() <= LONGEST).map(|it| format!("`{it}`"))
    };
    let place = union.members().iter().position(|it| it.id == member.target.id).unwrap_or_default();
    let tried = short(&member.target).unwrap_or_else(|| format!("member {}", place + 1));
    let union =
        union.name.as_ref().map(|it| format!("`{}`", print_type(it))).or_else(|| short(&union));
    for error in &mut check.errors {
        error.message += &format!(
            "\nit was tried as {tried}, the closest member of {}",
            union.as_deref().unwrap_or("the union")
        );
    }
}

/// The member that a literal takes. `"a"` picks `&str` before `String`, and `String` before `_`.
fn surest<'a>(sure: &'a [Rc<Check>], value: Option<&Value>) -> Option<&'a Rc<Check>> {
    let Some(literal) = value.and_then(|it| it.literal.as_ref()) else { return sure.first() };
    let is_string =
        |it: &Check| it.target.plain.as_ref().is_some_and(|ty| ty.known == Known::String);
    let exact = sure
        .iter()
        .collect_vec()
        .iter()
        .filter(|it| !it.target.is_any() && !is_string(it))
        .cloned()
        .collect_vec();
    // `7` fits both members of `u8 | u64`, and a later use may pick either. Leave it to rustc.
    let is_open = literal.own_type().is_none()
        && exact.len() > 1
        && exact.iter().all(|it| it.target.plain.is_some());
    exact.first().copied().or(sure.first()).filter(|_| !is_open)
}

/// When nothing fits, the one member that comes closest gives a more exact error than the union.
fn closest<'a>(subject: &Subject, members: &'a [Rc<Check>]) -> Option<&'a Rc<Check>> {
    let mut closest = None;
    let mut fewest = usize::MAX;
    for member in members {
        let Some(mistakes) = mistakes(subject, member) else { continue };
        if mistakes <= fewest {
            closest = (mistakes < fewest).then_some(member);
            fewest = mistakes;
        }
    }
    closest
}

/// A wrong key weighs more than a wrong value, and a wrong tag such as `kind: "circle"` more than
/// two keys: it names another member.
fn mistakes(subject: &Subject, member: &Check) -> Option<usize> {
    match (&subject.node.form, &*member.target.kind) {
        (Form::Object { .. } | Form::Struct(_), Kind::Shape(shape)) => {
            let keys = subject.keys();
            let mut matched = Matched::new(&keys, shape);
            matched.fill_defaults(&mut Check::new(&member.target));
            let mut weight = 2 * matched.mistakes();
            for (_, part) in
                member.parts.iter().filter(|(_, part)| part.outlook == Outlook::Unlikely)
            {
                let is_tag = part.target.value_target().is_some_and(|it| it.strings().is_some());
                weight += if is_tag { 5 } else { 1 };
            }
            Some(weight)
        }
        (Form::Object { .. }, Kind::Record(_)) => Some(1),
        (Form::Wrapped(..), _) | (_, Kind::All(_)) => member.sees_inside.then_some(1),
        _ => list::have_one_form(subject, &member.target).then_some(0),
    }
}

/// Several members may fit a literal. What they all ask of a part is asked once. If they differ at
/// one part, that part has a union to fit, and else the compiler searches the members.
fn by_parts(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    possible: &[Rc<Check>],
) {
    let possible =
        possible.iter().map(|member| with_one_check_for_each_part(checker, member)).collect_vec();
    check.sees_inside = true;
    check.demands.table_values = possible[0]
        .demands
        .table_values
        .clone()
        .filter(|_| possible.iter().all(|it| it.demands.table_values.is_some()));
    // Only rustc will know which member fits, after we have filled in the defaults. So all the
    // members must have the same ones.
    let ids = |check: &Check| check.demands.defaults.iter().map(|it| it.id).collect_vec();
    if let Some(other) = possible.iter().find(|it| ids(it) != ids(&possible[0])) {
        return check.refuse(subject.node.at, search::undecided(subject, &possible[0], other));
    }
    check.demands.defaults.clone_from(&possible[0].demands.defaults);
    let mut rest: Vec<Check> =
        possible.iter().map(|it| Check { parts: Vec::new(), ..(**it).clone() }).collect_vec();
    let mut columns: Vec<Vec<Rc<Check>>> = vec![Vec::new(); subject.parts.len()];
    for member in &possible {
        for (place, part) in &member.parts {
            columns[*place].push(part.clone());
        }
    }
    let mut differing = Vec::new();
    for (place, column) in columns.iter().enumerate() {
        let is_full = column.len() == possible.len();
        if is_full
            && column
                .iter()
                .all(|it| it.target.id == column[0].target.id || asks_same_type(it, &column[0]))
        {
            column.iter().for_each(|part| check.add_part(place, part.clone()));
        } else if !column.is_empty() {
            differing.push(place);
        }
    }
    match differing[..] {
        [] if rest.iter().any(|it| it.verdict() == Verdict::Proved) => return,
        [place] if rest.iter().all(|it| it.verdict() == Verdict::Proved) => {
            if columns[place].len() == possible.len() {
                let mut part = Check::new(&joined(checker, &columns[place]));
                let mode = checker.mode_of_parts(subject, mode);
                pick_among(checker, &mut part, &subject.parts[place], mode, &columns[place]);
                check.add_part(place, Rc::new(part));
            }
            return;
        }
        _ => {}
    }
    for (member, whole) in rest.iter_mut().zip(&possible) {
        member.parts =
            whole.parts.iter().filter(|it| differing.contains(&it.0)).cloned().collect_vec();
        for (place, part) in &member.parts {
            check.add_part(*place, Rc::new(outline(part)));
        }
    }

    search::for_literal(checker, check, subject, &rest);
}

/// The member `[1..] & [..9]` has two checks of each element. They become one, of `1.. & ..9`.
fn with_one_check_for_each_part(checker: &mut Checker<'_>, member: &Check) -> Rc<Check> {
    let mut sorted = member.parts.clone();
    sorted.sort_by_key(|(place, _)| *place);
    let mut parts = Vec::new();
    for checks in sorted.chunk_by(|one, other| one.0 == other.0) {
        let (place, first) = &checks[0];
        if checks.len() == 1 {
            parts.push((*place, first.clone()));
            continue;
        }
        let operands = checks.iter().map(|(_, check)| check.target.clone()).collect_vec();
        let join = Target::join_of(&operands, checker.ids);
        let mut all = Check::new(&join);
        checks.iter().for_each(|(_, check)| all.include(check));
        parts.push((*place, Rc::new(all)));
    }
    Rc::new(Check { parts, ..member.clone() })
}

/// `check` without its steps and reads. It keeps the parts of the literal apart, so that a search
/// can reach them.
fn outline(check: &Check) -> Check {
    let parts =
        check.parts.iter().map(|(place, part)| (*place, Rc::new(outline(part)))).collect_vec();
    Check { sees_inside: check.sees_inside, parts, ..Check::new(&check.target) }
}

/// Whether both ask for one primitive, as the `id: u8` of two named targets do. Both are still
/// checked, since `u8` may be shadowed in either.
fn asks_same_type(one: &Check, other: &Check) -> bool {
    let reads_nothing = one.demands.reads.is_empty() && other.demands.reads.is_empty();
    match (&one.demands.steps[..], &other.demands.steps[..]) {
        ([Step::Literal(one) | Step::Fits(one)], [Step::Literal(other) | Step::Fits(other)]) => {
            one.looks_like(other) && reads_nothing
        }
        _ => false,
    }
}

/// The union of the targets of some checks.
fn joined(checker: &mut Checker<'_>, checks: &[Rc<Check>]) -> Target {
    let targets = checks.iter().map(|check| check.target.clone()).collect_vec();
    Target::union_of(&targets, checker.ids)
}

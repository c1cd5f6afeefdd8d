//! Which member of a union comes first, where plain Rust may fit one as a whole and another part by
//! part. The first to fit gives open numbers and empty lists their types.

use super::search;
use crate::lists::CollectVec;
use crate::plan::check::{Check, Checker};
use crate::resolve::{Kind, Subject};
use crate::syntax::Form;
use crate::syntax::guess::Outlook;
use std::rc::Rc;

/// Whether a check looks into a wrapper or a struct, or takes an array as a tuple or the reverse.
pub fn is_tried_last(subject: &Subject, check: &Check) -> bool {
    match (&subject.node.form, &*check.target.kind) {
        (Form::Wrapped(..) | Form::Struct(_), _) => check.sees_inside && subject.value().is_some(),
        (Form::Array | Form::Repeat(_), Kind::Tuple(..)) | (Form::Tuple, Kind::Array(..)) => true,
        _ => false,
    }
}

/// The members to try before `tried_last`, which surely fits.
pub fn rivals(
    checker: &mut Checker<'_>,
    subject: &Subject,
    tried_last: &Check,
    possible: &[Rc<Check>],
) -> Vec<Rc<Check>> {
    // A constant takes its type from the member, so that cannot be left to the compiler.
    if checker.declares_types || !search::can_ask(checker, subject, tried_last) {
        return Vec::new();
    }
    // `Debug` would take `vec![]`, and leave it with no type.
    let leaves_no_type = |it: &Check| {
        has_empty_part(subject)
            && !it.sees_inside
            && it.target.plain.as_ref().is_none_or(|ty| ty.has_holes)
    };
    possible
        .iter()
        .filter(|it| {
            !(it.is_tried_last || is_scalar(it) || leaves_no_type(it))
                && search::can_ask(checker, subject, it)
        })
        .cloned()
        .collect_vec()
}

/// The members that are worth trying. A search cannot try `{ id: u8 }` on `&[row]`, so such a
/// member is dropped. But if all the others are numbers and strings, which no list fits, those are
/// dropped instead.
pub fn without_unaskable(
    checker: &mut Checker<'_>,
    subject: &Subject,
    members: &[Rc<Check>],
) -> Vec<Rc<Check>> {
    let is_whole = |it: &Rc<Check>| !it.sees_inside && it.outlook > Outlook::Unlikely;

    if subject.value().is_none() && !subject.is_existing_struct() || !members.iter().any(is_whole) {
        return members.to_vec();
    }
    let kept = members
        .iter()
        .filter(|it| {
            !it.sees_inside
                || it.outlook != Outlook::Unsure
                || search::can_ask(checker, subject, it)
        })
        .cloned()
        .collect_vec();
    if kept.len() < members.len() && members.iter().all(|it| !is_whole(it) || is_scalar(it)) {
        return members.iter().filter(|it| !is_whole(it)).cloned().collect_vec();
    }
    kept
}

fn is_scalar(member: &Check) -> bool {
    member.target.plain.as_ref().is_some_and(|ty| ty.known.is_scalar())
}

/// Whether it is or holds a `None` or an empty list.
fn has_empty_part(subject: &Subject) -> bool {
    let is_holder = matches!(subject.node.form, Form::Array | Form::Wrapped(..));
    is_holder && subject.parts.is_empty() || subject.parts.iter().any(has_empty_part)
}

//! `Option<Target>`, `&Target` and `Vec<Target>`, and the values that are written so.

use super::{Check, Checker, Mode, empty, opaque, visible_value};
use crate::error::{Cause, Error};
use crate::plan::{Access, Hint, Step};
use crate::resolve::{Kind, Subject, Target};
use crate::syntax::guess::Outlook;
use crate::syntax::{Form, Value, Wrapper};

/// The target for what `Some(..)`, `&[..]` or `vec![..]` holds, if `target` has one. As with any
/// value, a shape or a list sees through a reference, and a list through a vector.
pub fn inner_target<'a>(subject: &Subject, target: &'a Target) -> Option<&'a Target> {
    let Form::Wrapped(own, _) = &subject.node.form else { return None };
    match (own, &*target.kind) {
        // With plain Rust on both sides, it is one value against one type.
        _ if target.plain.is_some() && subject.node.whole.is_some() && !subject.holds_built() => {
            None
        }
        (_, Kind::Wrapped { wrapper, inner, .. }) => (wrapper == own).then_some(inner),
        (Wrapper::Reference | Wrapper::Vec, Kind::Array(_, None)) => Some(target),
        (Wrapper::Reference, _) => target.has_keys().then_some(target),
        _ => None,
    }
}

pub fn literal(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject, mode: Mode) {
    let target = check.target.clone();
    let Some(inner) = inner_target(subject, &target) else {
        let message = format!(
            "{} holds object literals, which cannot be checked against `{target}`",
            subject.node.noun()
        );
        return check.refuse(subject.node.at, message);
    };
    // The names `Some` and `vec` may be the user's own, and a reference has a lifetime.
    if let Kind::Wrapped { outer, .. } = &*target.kind {
        check.add(Step::Outer(outer.clone()), Outlook::Likely);
    }
    match subject.parts.first() {
        Some(part) => {
            let mode = checker.mode_of_parts(subject, mode);
            check.add_part(0, checker.check(part, inner, mode));
        }
        None => empty::check_contents(
            checker,
            check,
            subject,
            mode,
            Access::Content(Wrapper::Option),
            inner,
        ),
    }
    if matches!(
        (&subject.node.form, &*inner.kind),
        (Form::Wrapped(Wrapper::Reference, _), Kind::Array(_, None))
    ) {
        check.demands.may_become_slice = true;
    }
}

/// `None` or `Some(..)` against one of the two. Another check makes sure that it is an `Option`.
pub fn variant(check: &mut Check, subject: &Subject, wants_some: bool) {
    if subject.parts.is_empty() == wants_some {
        let found = if wants_some { "None" } else { "Some(..)" };
        check.refuse(subject.node.at, format!("`{found}` does not satisfy `{}`", check.target));
    }
}

/// A value that the macro cannot see into.
pub fn existing(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject, mode: Mode) {
    let Kind::Wrapped { wrapper, inner, outer, .. } = &*check.target.kind.clone() else { return };
    if let Some(value) = visible_value(subject, mode).filter(|it| it.literal.is_some()) {
        let fix = match wrapper {
            // The value has the type of its field or its constant, so it is the target that is wrong.
            Wrapper::Option if mode == Mode::TypeFromContext => {
                format!("; it is no option, so write `{inner}`")
            }
            Wrapper::Option => format!("; write `Some({value})`"),
            Wrapper::Reference | Wrapper::Vec => String::new(),
        };
        let error =
            Error::new(value.at, format!("`{value}` does not satisfy `{}`{fix}", check.target));
        return check.refuse_with(Error { cause: Cause::WrongKind(check.target.id), ..error });
    }
    if let (Kind::Bounds { required: Some(bounds), .. }, Mode::Own) = (&*inner.kind, mode) {
        let is_closure = *wrapper == Wrapper::Reference
            && subject.value().is_some_and(Value::is_borrowed_closure);
        check
            .demands
            .steps
            .extend(is_closure.then(|| Step::Hint(Hint::BorrowedSignature(bounds.clone()))));
    }
    check.ask(Step::Outer(outer.clone()));
    check.demands.suggested_type = check.target.named_type(checker.ids);
    opaque::add_part(
        checker,
        check,
        subject,
        mode,
        (Access::Content(*wrapper), subject.node.at),
        inner,
    );
    if mode.sees_tokens() && !matches!(subject.node.form, Form::Value) {
        check.outlook = Outlook::Unlikely;
    }
}

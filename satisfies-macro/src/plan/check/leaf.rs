//! One value against a type or bounds.

use super::{Check, Mode, visible_value};
use crate::plan::{Closure, Hint, Negative, Step};
use crate::resolve::{Requirement, Subject, Type};
use crate::syntax::guess::{self, Outlook};
use crate::syntax::{Form, Known, Literal, Value, Wrapper};
use crate::tokens::{Token, mentions};
use std::rc::Rc;

pub fn bounds(
    check: &mut Check,
    value: Option<&Value>,
    required: &Option<Requirement>,
    negated: &[Requirement],
    reason: Option<Rc<str>>,
) {
    if let Some(required) = required {
        let takes_signature = value.is_some_and(guess::may_hold_closure);
        let bounds = if takes_signature { required.clone() } else { required.with_any_result() };
        check.add(Step::Meets(bounds), Outlook::unsure_if(has_arity_of(value, required)));
    }
    for requirement in negated {
        let closure = match value {
            Some(it) if it.is_closure() => Closure::Written,
            Some(it) if guess::mentions_local(it) || mentions(&it.tokens, &["async"]) => {
                Closure::Possible
            }
            _ => Closure::No,
        };
        check.ask(Step::Lacks(Negative {
            negated: requirement.clone(),
            closure,
            reason: reason.clone(),
        }));
    }
}

fn has_arity_of(value: Option<&Value>, requirement: &Requirement) -> bool {
    match (value.and_then(Value::closure_arity), requirement.bounds.arity()) {
        (Some(own), Some(required)) => own == required,
        _ => true,
    }
}

/// The value is that type, is `Into` it, or coerces to it.
pub fn fits(check: &mut Check, subject: &Subject, mode: Mode, ty: &Type) {
    let value = visible_value(subject, mode);
    let is_bare_str =
        ty.syntax().is_some_and(|it| matches!(&it.written[..], [name] if name.is_word("str")));
    if is_bare_str && value.is_some_and(|it| it.literal.is_some() || it.path().is_some()) {
        return check.refuse(
            subject.node.at,
            "no value is a bare `str`; the type of a string is `&str`".to_owned(),
        );
    }
    let exact = exactly(subject, mode, ty);
    // `Option<closure>` fits no `Option<fn(u8)>`, unless the closure is told the type from the start.
    let names_function = || ty.syntax().is_some_and(guess::mentions_function);
    if mode == Mode::Own
        && !ty.has_holes
        && subject.parts.iter().any(holds_closure)
        && names_function()
    {
        return check.ask(Step::Literal(ty.clone()));
    }
    let Some(literal) = value.and_then(|it| it.literal.as_ref()) else {
        if mode != Mode::TypeFromContext {
            add_signature(check, value, ty);
        }
        // An integer converts into a float, and a `u8` into a `char`.
        let converts = value.is_some_and(|it| it.open_number().is_some())
            && matches!(ty.known, Known::Float(_) | Known::Char);
        return check.add(Step::Fits(ty.clone()), if converts { Outlook::Unsure } else { exact });
    };
    let (step, outlook): (fn(Type) -> Step, Outlook) = match (literal, ty.known) {
        _ if takes_type(literal, ty) => (Step::Literal, exact),
        (Literal::Text(_) | Literal::Char(_), Known::String) => (Step::Fits, Outlook::Likely),
        (Literal::Integer { suffix: Some(_), .. }, Known::Integer(_))
        | (Literal::Integer { .. }, Known::Char)
        | (Literal::Integer { .. } | Literal::Float { .. }, Known::Float(_)) => {
            (Step::Fits, Outlook::Unsure)
        }
        _ if exact == Outlook::Unlikely => (Step::Mistyped, exact),
        _ => (Step::Fits, exact),
    };
    match mode {
        Mode::TypeFromContext => check.add(Step::Fits(ty.clone()), outlook.min(Outlook::Unsure)),
        _ => check.add(step(ty.clone()), outlook),
    }
}

fn holds_closure(subject: &Subject) -> bool {
    subject.value().is_some_and(|it| it.is_closure() || it.is_borrowed_closure())
        || subject.parts.iter().any(holds_closure)
}

/// Gives a closure the signature of a written `fn(..)` or `&dyn Fn(..)`.
pub fn add_signature(check: &mut Check, value: Option<&Value>, ty: &Type) {
    let Some((value, hint)) = value.zip(ty.coercion_hint()) else { return };
    if ty.known == Known::Function && value.is_closure() {
        check.add(
            Step::Hint(Hint::Signature(hint.clone())),
            Outlook::unsure_if(has_arity_of(Some(value), hint)),
        );
    } else if ty.is_shared_reference() && value.is_borrowed_closure() {
        check.ask(Step::Hint(Hint::BorrowedSignature(hint.clone())));
    }
}

/// A literal that has, or can take, this very type needs no probe: naming the type checks it.
pub fn takes_type(literal: &Literal, ty: &Type) -> bool {
    // `identity::<&'a str>("a")` would shorten the literal's `'static`.
    let has_lifetime = ty
        .syntax()
        .is_some_and(|it| matches!(&it.written[..], [_, _, name, _] if !name.is_word("static")));
    literal.can_be(ty.known) && !has_lifetime
}

/// Whether the subject has, or can take, exactly this type.
pub fn exactly(subject: &Subject, mode: Mode, ty: &Type) -> Outlook {
    let is_list = mode.sees_tokens()
        && matches!(subject.node.form, Form::Array | Form::Repeat(_) | Form::Tuple);
    let outlook = match visible_value(subject, mode) {
        Some(_)
            if ty.known.is_scalar()
                && matches!(subject.node.form, Form::Wrapped(Wrapper::Option, _)) =>
        {
            Outlook::Unlikely
        }
        None if is_list => {
            Outlook::unsure_if(ty.known == Known::Container || ty.known.may_be_struct())
        }
        Some(value) if ty.known.is_scalar() => match (&value.literal, value.open_number()) {
            (Some(it), _) => Outlook::likely_if(it.can_be(ty.known) && it.is_in_range_of(ty.known)),
            (_, Some(number)) => Outlook::unsure_if(number.can_be(ty.known)),
            _ => Outlook::unsure_if(!value.is_closure()),
        },
        _ => Outlook::Unsure,
    };
    if mode == Mode::TypeFromContext { outlook.min(Outlook::Unsure) } else { outlook }
}

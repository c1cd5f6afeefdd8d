//! `satisfies! { const .. }`

use super::assemble::{self, OwnChecks};
use super::check::{Checker, Mode};
use super::types::{self, Need};
use super::{Leniency, Plan};
use crate::error::Error;
use crate::resolve::{Kind, Subject, Target, Type};
use crate::syntax::Form;

/// The constant's plan, and that of its conversion into a struct if it has one.
pub fn plan(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    written: Option<&Type>,
    errors: &mut Vec<Error>,
) -> (Plan, Option<(Type, Plan)>) {
    if let Some(ty) = written {
        let mut plan = assemble::plan(checker, subject, target, Mode::Own, OwnChecks::All, errors);
        if subject.node.whole.is_none() {
            let message = "an object literal has a type of its own, named after the constant; \
                           remove this type, or write a plain `const` with `as_!`";
            *errors = vec![Error::new(ty.at, message)];
            plan.is_refused = true;
        }
        plan.ty = subject.value().map(|_| ty.clone());
        types::settle(&mut plan, Need::Groups, checker, errors);
        return (plan, None);
    }
    let (mut own, mut checked, mut conversion) = (OwnChecks::All, target.clone(), None);
    if let (Form::Object { base: None, .. }, Kind::Type(ty)) = (&subject.node.form, &*target.kind) {
        if ty.known.may_be_struct() && !ty.has_holes {
            // The conversion takes over the check against the struct, so a mistake is reported once.
            let mode = Mode::Converted(Leniency::Fitting);
            conversion = Some((
                ty.clone(),
                assemble::plan(checker, subject, target, mode, OwnChecks::Structs, errors),
            ));
            (own, checked) = (OwnChecks::Others, target.with_kind(Kind::Any, checker.ids));
        }
    }
    let mut plan = assemble::plan(checker, subject, &checked, Mode::Own, own, errors);
    types::settle(&mut plan, Need::Types, checker, errors);
    if let Some((_, conversion)) = &mut conversion {
        conversion.is_refused = !errors.is_empty();
    }
    (plan, conversion)
}

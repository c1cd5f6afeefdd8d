//! `satisfies! { const .. }`, and a constant under `#[must_satisfy]`.

use crate::error::Error;
use crate::plan::assemble::{self, OwnChecks};
use crate::plan::check::{Checker, Mode};
use crate::plan::infer::{self, Need, building};
use crate::plan::{ConversionKind, Layouts, Plan, Planned, Step, revise};
use crate::resolve::{Kind, Subject, Target, Type};
use crate::syntax::Form;

/// A constant whose type is written. Its literals are built as that type, and then checked.
pub fn typed(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    ty: &Type,
    errors: &mut Vec<Error>,
) -> Plan {
    let subject = building::as_type(checker, subject, Some(ty), errors);
    // In `const A: &[u8] = &[1] satisfies ..`, a check of the whole sees `&[u8; 1]`, as `identity`
    // would. A check of the parts sees their types in `A`.
    let has_parts = subject.node.whole.is_none()
        || checker.check(&subject, target, Mode::TypeFromContext).sees_inside;
    let mode = if has_parts { Mode::TypeFromContext } else { Mode::Own };
    of_type(checker, &subject, target, ty, mode, errors)
}

pub fn of_type(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    ty: &Type,
    mode: Mode,
    errors: &mut Vec<Error>,
) -> Plan {
    let (mut plan, _) = assemble::plan(checker, subject, target, mode, OwnChecks::All, errors);
    plan.ty = Some(ty.clone());
    infer::settle(&mut plan, Need::Groups, checker, errors);
    plan
}

/// A constant with no type written.
pub fn untyped(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    errors: &mut Vec<Error>,
) -> Planned {
    checker.declares_types = true;
    let mut planned = Planned::default();
    let mut found = errors.clone();
    let (mut plan, mut subject) =
        assemble::plan(checker, subject, target, Mode::Own, OwnChecks::All, &mut found);
    if has_struct_or_base(&plan) {
        // Only the types show which literals must be built, and that changes their checks.
        infer::settle(&mut plan, Need::Types, checker, &mut found);
        checker.layouts = Layouts::default();
        building::where_untyped(&mut plan, &[], &mut planned.untyped);
        name_types_of_bases(checker, &subject, &mut plan, errors);
        subject = revise::subject(checker, &subject, &plan, errors).unwrap_or(subject);
        plan = with_conversion(checker, &subject, target, &mut planned, errors);
    } else {
        *errors = found;
    }
    infer::settle(&mut plan, Need::Types, checker, errors);
    if let Some((_, conversion)) = &mut planned.conversion {
        conversion.is_refused = !errors.is_empty();
    }
    Planned { plan: Some(plan), ..planned }
}

fn has_struct_or_base(plan: &Plan) -> bool {
    plan.base().is_some()
        || plan.steps.iter().any(|it| matches!(it, Step::Struct(_)))
        || plan.parts.iter().any(has_struct_or_base)
}

/// A literal with a base has its target's type, if that is a struct, and else its base's.
fn name_types_of_bases(
    checker: &mut Checker<'_>,
    subject: &Subject,
    plan: &mut Plan,
    errors: &mut Vec<Error>,
) {
    if plan.wants_type.is_some()
        || subject.built.is_some()
        || matches!(subject.node.form, Form::Struct(_))
    {
        return;
    }
    let Some(base) = subject.base().filter(|_| plan.base().is_some()) else {
        let pairs = subject.parts.iter().zip(&mut plan.parts);
        return pairs.for_each(|(part, plan)| name_types_of_bases(checker, part, plan, errors));
    };
    let named = infer::named_by(&plan.steps, checker.ids).filter(|ty| ty.known.may_be_struct());
    plan.wants_type = named.or_else(|| building::type_of_base(base, checker.ids));
    if plan.wants_type.is_none() {
        let message = "a constant needs the type of this base, and only the name of a constant \
                       from `satisfies!` gives it; write the type, as in \
                       `const NAME: Config = ..`, or check against a struct";
        errors.push(Error::new(base.node.at, message));
    }
}

/// A literal that keeps its own types converts into its struct. The conversion takes over the check
/// against that struct, so that a mistake is reported once.
fn with_conversion(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    planned: &mut Planned,
    errors: &mut Vec<Error>,
) -> Plan {
    let is_anonymous =
        matches!(subject.node.form, Form::Object { .. }) && !subject.is_existing_struct();
    let (own, checked) = match &*target.kind {
        Kind::Type(ty) if is_anonymous && ty.known.may_be_struct() && !ty.has_holes => {
            let mode = Mode::Converted(ConversionKind::Fitting);
            planned.conversion = Some((
                ty.clone(),
                assemble::plan(checker, subject, target, mode, OwnChecks::Structs, errors).0,
            ));
            (OwnChecks::Others, target.with_kind(Kind::Any, checker.ids))
        }
        _ => (OwnChecks::All, target.clone()),
    };
    assemble::plan(checker, subject, &checked, Mode::Own, own, errors).0
}

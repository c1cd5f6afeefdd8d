//! `satisfies! { const .. }`, and a constant under `#[must_satisfy]`.

use super::{expression, long_lists};
use crate::error::Error;
use crate::plan::assemble::{self, OwnChecks};
use crate::plan::check::{Checker, Mode};
use crate::plan::infer::{self, Need, building, value_type};
use crate::plan::output::value::{Style, Writer};
use crate::plan::{
    Aside, Code, ConstantWork, ConversionKind, Layouts, Plan, Read, Source, Step, Wrap, evaluation,
    revise,
};
use crate::resolve::{Annotated, Kind, Subject, Target, Type};
use crate::syntax::{Constant, Form, View};

/// A constant whose type is written. Its literals are built as that type, and then checked.
pub fn typed(
    checker: &mut Checker<'_>,
    constant: &Constant,
    subject: &Subject,
    target: &Target,
    ty: &Type,
    errors: &mut Vec<Error>,
) -> ConstantWork {
    let subject = building::as_type(checker, subject, Some(ty), errors);
    // In `const A: &[u8] = &[1] satisfies ..`, a check of the whole sees `&[u8; 1]`, as `identity`
    // would. A check of the parts sees their types in `A`.
    let has_parts = subject.node.whole.is_none()
        || checker.check(&subject, target, Mode::TypeFromContext).sees_inside;
    let mode = if has_parts { Mode::TypeFromContext } else { Mode::Own };
    let plan = of_type(checker, &subject, target, ty, mode, errors);
    let mut work = evaluation::of_constant(checker, constant, &plan, errors);
    if plan.is_refused || plan.layout.is_some() && !errors.is_empty() {
        work.code.wraps.push(Wrap::Discard);
    }
    work
}

/// A constant under `#[must_satisfy]`. Its value stays as it is written.
pub fn annotated(
    checker: &mut Checker<'_>,
    annotated: &Annotated,
    errors: &mut Vec<Error>,
) -> ConstantWork {
    let Annotated { constant, name, value, ty, target } = annotated;
    // Check the constant by name, unless we must blame a part or the value cannot move to an item.
    let seen = value.as_ref().filter(|value| {
        if long_lists::is_read_whole(checker, value, target) {
            return false;
        }
        let check = checker.check(value, target, Mode::TypeFromContext);
        checker.scope.is_needed
            || check.sees_inside
            || check.demands.reads.iter().any(Read::blames_rows)
    });
    let mut work = ConstantWork::of(Code::new(&name.node, Source::Nothing));
    // A `&[u8; 2]` must coerce for `&[u8] is ..`, so check the constant as a value and not by its
    // type. For a `u8` under `u8 is ..`, that is the cheaper way.
    let names_its_type = target
        .value_target()
        .and_then(|it| it.ty.as_ref())
        .is_some_and(|it| it.known.is_primitive() && it.looks_like(ty));
    if seen.is_none() && (ty.is_pointer() || names_its_type) {
        work.checks.push(Aside::Code(expression::plan(
            checker,
            name,
            target,
            View::Assert,
            errors,
        )));
    } else {
        let plan =
            of_type(checker, seen.unwrap_or(name), target, ty, Mode::TypeFromContext, errors);
        let ConstantWork { code, held_in, mut checks, .. } =
            evaluation::of_constant(checker, constant, &plan, errors);
        work.checks = code.asides;
        work.held_in = held_in;
        work.checks.append(&mut checks);
    }
    if let Some(written) = value.as_ref().and_then(|it| it.node.whole.clone()) {
        work.code.source = Source::Tokens(written);
    }
    if seen.is_none() && !constant.is_static() {
        work.held_in = Some(constant.inner_name());
    }
    work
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
    constant: &Constant,
    subject: &Subject,
    target: &Target,
    errors: &mut Vec<Error>,
) -> ConstantWork {
    checker.declares_types = true;
    let mut found = errors.clone();
    let mut untyped = Vec::new();
    let mut conversion = None;
    let (mut plan, mut subject) =
        assemble::plan(checker, subject, target, Mode::Own, OwnChecks::All, &mut found);
    if has_struct_or_base(&plan) {
        // Only the types show which literals must be built, and that changes their checks.
        infer::settle(&mut plan, Need::Types, checker, &mut found);
        checker.layouts = Layouts::default();
        building::where_untyped(&mut plan, &[], &mut untyped);
        name_types_of_bases(checker, &subject, &mut plan, errors);
        subject = revise::subject(checker, &subject, &plan, errors).unwrap_or(subject);
        (plan, conversion) = with_conversion(checker, &subject, target, errors);
    } else {
        *errors = found;
    }
    infer::settle(&mut plan, Need::Types, checker, errors);
    let conversion = conversion.map(|(ty, plan)| {
        let code =
            errors.is_empty().then(|| Writer::new(checker, errors).value(&plan, Style::FromPlace));
        (ty, code)
    });
    let work = evaluation::of_constant(checker, constant, &plan, errors);
    ConstantWork { conversion, untyped, ..work }
}

fn has_struct_or_base(plan: &Plan) -> bool {
    plan.base().is_some()
        || plan.demands.steps.iter().any(|it| matches!(it, Step::Struct(_)))
        || plan.parts.iter().any(has_struct_or_base)
}

/// A literal with a base has its target's type, if that is a struct, and else its base's.
fn name_types_of_bases(
    checker: &mut Checker<'_>,
    subject: &Subject,
    plan: &mut Plan,
    errors: &mut Vec<Error>,
) {
    if plan.demands.wanted_struct.is_some()
        || subject.built.is_some()
        || matches!(subject.node.form, Form::Struct(_))
    {
        return;
    }
    let Some(base) = subject.base().filter(|_| plan.base().is_some()) else {
        let pairs = subject.parts.iter().zip(&mut plan.parts);
        return pairs.for_each(|(part, plan)| name_types_of_bases(checker, part, plan, errors));
    };
    let named =
        value_type::named_by(&plan.demands, checker.ids).filter(|ty| ty.known.may_be_struct());
    plan.demands.wanted_struct = named.or_else(|| building::type_of_base(base, checker.ids));
    if plan.demands.wanted_struct.is_none() {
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
    errors: &mut Vec<Error>,
) -> (Plan, Option<(Type, Plan)>) {
    let is_anonymous =
        matches!(subject.node.form, Form::Object { .. }) && !subject.is_existing_struct();
    let any = target.with_kind(Kind::Any, checker.ids);
    let mut plan = |target: &Target, mode: Mode, own: OwnChecks| {
        assemble::plan(checker, subject, target, mode, own, errors).0
    };
    match &*target.kind {
        Kind::Type(ty) if is_anonymous && ty.known.may_be_struct() && !ty.has_holes => {
            let conversion =
                plan(target, Mode::Converted(ConversionKind::Fitting), OwnChecks::Structs);
            (plan(&any, Mode::Own, OwnChecks::Others), Some((ty.clone(), conversion)))
        }
        _ => (plan(target, Mode::Own, OwnChecks::All), None),
    }
}

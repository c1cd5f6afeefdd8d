//! A constant against literals, ranges or a pattern. A literal is judged here where it can be.

pub mod negation;

use super::{Check, Checker, Mode, leaf, rules, visible_value};
use crate::plan::check::mistakes::literal_mismatch;
use crate::plan::{Blame, OpenFloat, Step, Test};
use crate::resolve::{Argument, Endpoint, Kind, Predicate, Subject, Target, Type, ValueTarget};
use crate::syntax::guess::{self, Outlook};
use crate::syntax::{AppliesTo, Form, Known, Literal, Range, Value, Width};
use crate::tokens::{SpanRange, has_hex};
use std::cmp::Ordering;
use std::rc::Rc;

/// How many bits each integer type has for a number that is not negative.
const WIDTHS: [u32; 10] = [7, 8, 15, 16, 31, 32, 63, 64, 127, 128];

enum LiteralVerdict {
    Passes,
    Fails,
    /// It passes as an `f64` and fails as an `f32`, or the reverse.
    DependsOnPrecision,
    AskTheCompiler,
}

pub fn check_value(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    values: &ValueTarget,
) {
    let target = check.target.clone();
    let at = subject.node.at;
    let is_type = matches!(values.predicate, Predicate::Any);
    if mode == Mode::TypeOnly && !is_type {
        return refuse_type(check, at);
    }
    if let Err(error) = values.refuse_too_heavy(target.at) {
        return check.refuse(error.at, error.message);
    }
    match &values.ty {
        Some(ty) if mode == Mode::Own && !is_borrowed_static(checker, subject, ty) => {
            check.add(Step::Is(ty.clone()), leaf::exactly(subject, mode, ty))
        }
        Some(ty) => check.add(Step::Exact(ty.clone()), leaf::exactly(subject, mode, ty)),
        None => {}
    }
    if is_type {
        return;
    }
    let is_open = mode == Mode::Own && !checker.is_in_constant();
    let doubtful = if is_open { rules::doubtful_floats(subject, mode, values) } else { None };
    if let Some((one, other)) = doubtful {
        let message = format!(
            "`{one}` and `{other}` are equal as `f32`s, so give them a suffix, as in `{one}f64`"
        );
        return check.refuse(one.at, message);
    }
    let value = visible_value(subject, mode);
    let verdict = value.and_then(|it| Some((it, judge(it.literal.as_ref()?, values))));
    match verdict {
        Some((value, LiteralVerdict::Passes)) => {
            check.demands.steps.extend(may_wrap(value, values))
        }
        Some((value, LiteralVerdict::Fails)) => {
            check.refuse_with(literal_mismatch::error(value, &target))
        }
        Some((value, LiteralVerdict::DependsOnPrecision)) if mode != Mode::TypeFromContext => {
            let is_written_here = target.name.is_none() && matches!(*target.kind, Kind::Value(_));
            let target = target.to_string();
            let pattern = if is_written_here { &target } else { ".." };
            check.refuse(at, type_in_doubt(value, "f64", &target, pattern));
        }
        _ => {
            let test = checker.test_of(subject, mode, &target, values);
            let rows = rules::written_rows(subject, mode, &test);
            // With `u8 is ..`, a `300` overflows in the copy too, so it needs no width check.
            let is_widened = |it: &&Value| {
                it.literal.is_some() || mode == Mode::Own && !checker.is_in_constant()
            };
            let widened = value
                .filter(is_widened)
                .filter(|_| values.ty.as_ref().is_none_or(|ty| ty.has_holes));
            check.demands.steps.extend(widened.and_then(|it| may_wrap(it, values)));
            check.read(test, Blame::of_rows(at, rows));
            let is_hopeless = mode == Mode::TypeFromContext
                && rules::is_empty_list(subject, mode)
                && needs_rows(values);
            let may_pass = !is_hopeless && may_pass(checker, subject, mode, values);
            check.outlook = check.outlook.min(Outlook::unsure_if(may_pass));
        }
    }
}

pub fn refuse_type(check: &mut Check, at: SpanRange) {
    let message = format!(
        "`{}` checks the value of a constant, and here there is only a type; \
         check a constant, or name a type as the target",
        check.target
    );
    check.refuse(at, message);
}

/// To coerce `POOL` would move it, which a static does not allow. Only pointers need coercing.
fn is_borrowed_static(checker: &Checker<'_>, subject: &Subject, ty: &Type) -> bool {
    checker.call.is_assertion()
        && !(ty.is_pointer() || ty.known.is_primitive())
        && subject.value().is_some_and(guess::names_constant)
}

pub fn open_float(checker: &Checker<'_>, subject: &Subject, mode: Mode) -> OpenFloat {
    let value =
        visible_value(subject, mode).filter(|_| mode == Mode::Own && !checker.is_in_constant());
    match value.and_then(|it| Literal::read(&it.bare_tokens())) {
        Some(Literal::Float { value, single, suffix: None })
            if value.to_string() == single.to_string() =>
        {
            OpenFloat::FitsF32
        }
        Some(Literal::Float { suffix: None, .. }) => OpenFloat::NeedsF64,
        _ => OpenFloat::No,
    }
}

/// A literal such as `300` is judged as written, so its type must not wrap it. A `usize` may have
/// only 16 bits.
fn may_wrap(value: &Value, values: &ValueTarget) -> Option<Step> {
    let Some(literal @ Literal::Integer { negative, magnitude, .. }) = &value.literal else {
        return may_lose_shifted_bits(value);
    };
    let bits = u128::BITS - (magnitude - u128::from(*negative)).leading_zeros();
    let width = *WIDTHS.iter().find(|width| **width >= bits)?;
    let sure = match literal.own_type().or(values.ty.as_ref().map(|ty| ty.known)) {
        Some(Known::Integer("usize" | "isize")) => 15,
        Some(known) if known.is_primitive() => return None,
        _ => 7,
    };
    (width > sure).then_some(Step::NoOverflow(width))
}

/// The same for `1 << 20`, which is one number in every type that is wide enough.
pub fn may_lose_shifted_bits(value: &Value) -> Option<Step> {
    let bits = value.bits_of_plain_shifts()?;
    WIDTHS.iter().find(|width| u128::from(**width) >= bits).map(|it| Step::NoOverflow(*it))
}

impl Checker<'_> {
    /// The rows of a table share one test, as to print its target for each would take most of the time.
    fn test_of(
        &mut self,
        subject: &Subject,
        mode: Mode,
        target: &Target,
        values: &ValueTarget,
    ) -> Rc<Test> {
        const MOST_COLUMNS: usize = 64;
        let is_typed = mode == Mode::Own || !values.ranges().is_empty();
        let open_float =
            if values.ty.is_none() { open_float(self, subject, mode) } else { OpenFloat::No };
        let written_keys = rules::written_keys(subject, mode, values);
        let reason = self.reason();
        let is_same = |(made_for, test): &&(Target, Rc<Test>)| {
            Rc::ptr_eq(&made_for.kind, &target.kind)
                && (test.is_typed, test.open_float) == (is_typed, open_float)
                && (&test.written_keys, &test.reason) == (&written_keys, &reason)
        };
        if let Some((_, test)) = self.tests.iter().rev().take(MOST_COLUMNS).find(is_same) {
            return test.clone();
        }
        let test = Rc::new(Test {
            is_typed,
            open_float,
            written_keys,
            ..new_test(self, target, values.clone())
        });
        self.tests.push((target.clone(), test.clone()));
        test
    }
}

pub fn new_test(checker: &Checker<'_>, target: &Target, values: ValueTarget) -> Test {
    Test {
        values,
        by_type: Vec::new(),
        of_type: None,
        written_keys: None,
        is_typed: false,
        open_float: OpenFloat::No,
        target: target.to_string(),
        reason: checker.reason(),
        is_generic: !target.is_behind_name && checker.scope.reaches(&target.written),
        has_hex: has_hex(&target.written),
    }
}

/// `false` for what looks like no constant, or like another kind of value than the ranges hold.
fn may_pass(checker: &Checker<'_>, subject: &Subject, mode: Mode, values: &ValueTarget) -> bool {
    let literals = values.literals();
    let has_only_literals = !literals.is_empty() && literals.iter().all(Option::is_some);
    match visible_value(subject, mode) {
        Some(value) if value.open_number().is_some() => values.strings().is_none(),
        Some(value) if has_only_literals && guess::is_constructed(value) => false,
        Some(_) if checker.sees_no_variables() => true,
        Some(value) => !guess::mentions_local(value) && !value.is_closure(),
        None => {
            let is_ranges = matches!(values.predicate, Predicate::Ranges(_));
            !mode.sees_tokens() || matches!(subject.node.form, Form::Value) || !is_ranges
        }
    }
}

/// Whether an empty list surely fails it, as it does `covers(..)` and `len(1..)`.
fn needs_rows(values: &ValueTarget) -> bool {
    let zero = Literal::Integer { negative: false, magnitude: 0, suffix: None };
    let refuses_zero = |inner: &ValueTarget| matches!(judge(&zero, inner), LiteralVerdict::Fails);
    match &values.predicate {
        Predicate::Either(members) => members.iter().all(needs_rows),
        Predicate::All(operands) => operands.iter().any(needs_rows),
        Predicate::Rule(rule) if rule.description.applies_to == AppliesTo::Length => {
            rule.inner.iter().any(refuses_zero)
        }
        Predicate::Rule(rule) => {
            matches!(rule.arguments[..], [Argument::Literals(_) | Argument::Variants(_)])
        }
        Predicate::Ranges(_) | Predicate::Match(_) | Predicate::IsSome(_) | Predicate::Any => false,
    }
}

/// Judges a literal's value. Whether it has the check's type is left to the compiler.
fn judge(value: &Literal, check: &ValueTarget) -> LiteralVerdict {
    // Numbers with no type are copied one by one, so the compiler would say this for each.
    let is_number = matches!(value, Literal::Integer { .. } | Literal::Float { .. });
    if is_number && check.rule().is_some_and(|it| it.description.refuses_numbers()) {
        return LiteralVerdict::Fails;
    }
    let passes = |width: Width| {
        let mut answer = Some(false).filter(|_| !check.ranges().is_empty());
        for range in check.ranges() {
            match contains(range, value, width) {
                Some(true) => return Some(true),
                Some(false) => {}
                None => answer = None,
            }
        }
        answer
    };
    let ty = value.own_type().or(check.ty.as_ref().map(|ty| ty.known));
    let is_precise = !matches!(value, Literal::Float { .. }) || matches!(ty, Some(Known::Float(_)));
    match passes(if ty == Some(Known::Float("f32")) { Width::F32 } else { Width::F64 }) {
        // Under `#[allow(overflowing_literals)]`, `300u8` is 44.
        _ if ty.is_some_and(|ty| value.can_be(ty) && !value.is_in_range_of(ty)) => {
            LiteralVerdict::AskTheCompiler
        }
        verdict if !is_precise && verdict != passes(Width::F32) => match ty {
            Some(_) => LiteralVerdict::AskTheCompiler,
            None => LiteralVerdict::DependsOnPrecision,
        },
        Some(true) => LiteralVerdict::Passes,
        Some(false) => LiteralVerdict::Fails,
        None => LiteralVerdict::AskTheCompiler,
    }
}

/// `None` if an end of the range is a constant, whose value only the compiler knows.
fn contains(range: &Range<Endpoint>, value: &Literal, width: Width) -> Option<bool> {
    let side = |end: &Endpoint| Some(value.compare(end.value.literal.as_ref()?, width));
    let holds = |end: &Option<Endpoint>, test: &dyn Fn(Ordering) -> bool| match end {
        Some(end) => Some(side(end)?.is_some_and(test)),
        None => Some(true),
    };
    match range {
        Range::Only(only) => Some(side(only)? == Some(Ordering::Equal)),
        Range::Above(start) => Some(side(start)? == Some(Ordering::Greater)),
        Range::Between { start, end, includes_end } => {
            let before_end = |side: Ordering| side.is_lt() || side.is_eq() && *includes_end;
            Some(holds(start, &Ordering::is_ge)? && holds(end, &before_end)?)
        }
    }
}

/// The advice is to write `example is pattern`.
pub fn type_in_doubt(value: &Value, example: &str, target: &str, pattern: &str) -> String {
    format!(
        "whether `{value}` satisfies `{target}` depends on its type; name the type, \
         as in `{example} is {pattern}`"
    )
}

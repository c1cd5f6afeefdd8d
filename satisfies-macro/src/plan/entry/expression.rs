//! `satisfies!`, `as_!` and `assert_satisfies!` on a value.

use super::function::says_nothing_of_functions;
use crate::error::Error;
use crate::plan::assemble::{self, OwnChecks};
use crate::plan::check::{Checker, Mode, convert};
use crate::plan::infer::{self, Need};
use crate::plan::output::value::{Style, Writer};
use crate::plan::{Aside, Code, ConversionKind, Plan, Source, Step, Suspicion, Wrap, evaluation};
use crate::resolve::{Call, Kind, Subject, Target};
use crate::syntax::{Condition, Node, Value, View, guess};
use crate::tokens::{any_token, is_input_of_call};
use std::rc::Rc;

pub fn plan(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    view: View,
    errors: &mut Vec<Error>,
) -> Code {
    let mode =
        if view == View::Convert { Mode::Converted(ConversionKind::Casting) } else { Mode::Own };
    if view == View::Assert {
        errors.extend(subject.value().and_then(|it| refuse_function(it, target)));
    }
    let (mut plan, _) = assemble::plan(checker, subject, target, mode, OwnChecks::All, errors);
    if view == View::Convert && errors.is_empty() {
        convert::to_expected_type(&mut plan, target, checker.ids);
    }
    infer::settle(&mut plan, Need::Groups, checker, errors);
    match view {
        View::Convert => code(checker, &plan, Style::Converted, errors),
        View::Assert => assertion(checker, &plan, target, errors),
        View::Keep => {
            let code = code(checker, &plan, Style::Alone, errors);
            let is_call = plan.node.value().is_some()
                && matches!(
                    code.wraps.last(),
                    Some(Wrap::IdentityOf(_) | Wrap::Fitting(_) | Wrap::Bounded(_))
                );
            code.wrapped_if(!is_call, Wrap::Identity)
        }
    }
}

/// The plan's value with its checks, where each part that is read gets a copy.
pub fn code(checker: &mut Checker<'_>, plan: &Plan, style: Style, errors: &mut Vec<Error>) -> Code {
    let mut code = Writer::new(checker, errors).value(plan, style);
    evaluation::add_to_expression(checker, plan, &mut code, errors);
    code
}

pub fn condition(call: &Call, condition: &Condition, value: &Value) -> Code {
    let timing = evaluation::of_condition(&call.scope, value);
    let asides = vec![Aside::Condition(condition.clone(), timing)];
    Code { asides, ..Code::new(&Rc::new(Node::of_value(value.clone())), Source::Nothing) }
}

fn assertion(
    checker: &mut Checker<'_>,
    plan: &Plan,
    target: &Target,
    errors: &mut Vec<Error>,
) -> Code {
    let mut code = code(checker, plan, Style::Borrowed, errors);
    let steps = &plan.demands.steps;
    let is_coerced = steps.iter().any(|it| matches!(it, Step::Is(_)));
    let is_covered = plan.demands.reads_as_primitive() || plan.demands.reads_cover_steps();
    match plan.node.value() {
        // For `assert_satisfies!(PORT, 1..)` the copy of `PORT` is all that is needed, and a second
        // would repeat its errors. But a check nested in a copy is turned off.
        Some(value)
            if is_covered
                && !code.asides.is_empty()
                && !any_token(&value.tokens, &mut is_input_of_call) =>
        {
            return Code { asides: code.asides, ..Code::new(&plan.node, Source::Nothing) };
        }
        // `*TEXT` has no size, so it cannot be passed through a check. Its type can.
        Some(value) if needs_no_inference(value) && !is_coerced => {
            code.source = Source::Probed(value.clone(), steps.clone(), suspicion(value, target));
            code.wraps.clear();
        }
        _ => {}
    }
    // `?` and `return` need the function itself, and not a closure in it. So does a nested check
    // that depends on a parameter, since a closure that is never called is never instantiated.
    let has_generic_check = plan.any_value(&|it| {
        any_token(&it.tokens, &mut is_input_of_call) && checker.scope.reaches(&it.tokens)
    });
    let needs_function = !checker.call.is_constant_assertion() && may_jump(plan);
    code.wrapped(Wrap::Unevaluated { in_closure: !needs_function && !has_generic_check })
}

fn needs_no_inference(value: &Value) -> bool {
    value.literal.is_none() && !value.is_closure() && value.open_number().is_none()
}

fn may_jump(plan: &Plan) -> bool {
    plan.node.expression().is_some_and(guess::may_jump) || plan.parts.iter().any(may_jump)
}

/// The error for `assert_satisfies!(Client::get, Send)`, which cannot fail.
fn refuse_function(value: &Value, target: &Target) -> Option<Error> {
    (guess::names_function_by_path(value) && says_nothing_of_functions(target)).then(|| {
        let message = format!(
            "`{value}` is a function, and `{target}` says the same of every function; \
             for what it returns, check a call, as in `{value}(..)`"
        );
        Error::new(value.at, message)
    })
}

/// What a name may turn out to be, for which the assertion could not fail.
fn suspicion(value: &Value, target: &Target) -> Option<Suspicion> {
    let may_mean_function = |member: &Target| match &*member.kind {
        Kind::Bounds { required, negated } => {
            required.iter().chain(negated).any(|it| it.bounds.arity().is_some())
        }
        Kind::Type(ty) | Kind::Exact(ty) => !ty.known.is_scalar(),
        _ => true,
    };
    let says_nothing = says_nothing_of_functions(target);
    if guess::may_name_struct(value)
        && (says_nothing || !target.members().iter().any(may_mean_function))
    {
        Some(Suspicion::Constructor)
    } else if says_nothing && value.path().is_some_and(|it| it.len() == 1) {
        Some(Suspicion::AsyncFunction)
    } else {
        None
    }
}

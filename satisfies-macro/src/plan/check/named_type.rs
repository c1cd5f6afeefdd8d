//! The rules that are about a type and no value, and so need its name.

use super::values::new_test;
use super::{Check, Checker, Mode};
use crate::plan::read::with_type_errors;
use crate::plan::{ApiCheck, Blame, Measurement, Step, Test, Timing};
use crate::resolve::{Job, Requirement, Subject, Target, Type, ValueTarget};
use crate::syntax::{ApiRule, Generics, Lacked, Value, guess};
use crate::tokens::{Token, any_token, mentions};
use proc_macro2::{Ident, TokenTree};
use std::rc::Rc;

/// The check of a type that is written out. Unlike any other type, a layout rule can measure it.
pub fn of_named_type(
    checker: &mut Checker<'_>,
    ty: &Type,
    target: &Target,
) -> (Rc<Check>, Vec<Step>) {
    let subject = Subject { spelled: Some(ty.clone()), ..Subject::unseen(ty.at, checker.ids) };
    let check = checker.check(&subject, target, Mode::TypeOnly);
    let mut steps = vec![Step::OnType(ty.clone(), check.demands.steps.clone())];
    if !check.demands.reads.is_empty() {
        // An item sees no lifetimes, and only an array's length sees `Self`.
        let sees_all =
            checker.scope.generics.is_empty() && !matches!(checker.call.job, Job::Returned(..));
        let inside = if sees_all { std::mem::take(&mut steps) } else { Vec::new() };
        let timing = if checker.scope.has_unseen { Timing::Length } else { Timing::Item };
        let reads = with_type_errors(check.demands.reads.clone());
        steps.push(Step::Layout(Rc::new(Measurement {
            ty: ty.clone(),
            steps: inside,
            reads,
            timing,
        })));
    }
    (check, steps)
}

pub fn check_layout(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    rule: &ValueTarget,
) {
    let Some(ty) = name_of(checker, check, subject, mode) else { return };
    if is_one_type(checker, check, ty) {
        let test =
            Test { of_type: Some(ty.clone()), ..new_test(checker, &check.target, rule.clone()) };
        check.read(Rc::new(test), Blame::at(subject.node.at));
    }
}

pub fn check_api(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    mode: Mode,
    rule: &ApiRule,
    owner: &Option<Requirement>,
) {
    let Some(ty) = name_of(checker, check, subject, mode) else { return };
    let at = check.target.at;
    let can_check = match rule {
        ApiRule::Lacks(Lacked { name, is_bare: true, .. })
            if guess::is_well_known(&name.to_string()) =>
        {
            let message = format!(
                "`{name}` is a trait, and `lacks` looks for methods, fields and variants; write `!{name}`\n\
                 for a variant of that name, write `lacks({name}())`"
            );
            return check.refuse(at, message);
        }
        // Only an item can ask for a field, and no item can name `Self`.
        ApiRule::Lacks(Lacked { name, is_bare: true, .. }) if ty.is_self() => {
            let message = format!(
                "`{rule}` cannot see the fields of `Self`; write the type's name, \
                 or `lacks({name}())` for a method alone"
            );
            return check.refuse(at, message);
        }
        ApiRule::Lacks(_) if ty.is_self() => true,
        ApiRule::Lacks(_) | ApiRule::Variance(..) if mentions(ty.written(), &["Self"]) => {
            return check
                .refuse(ty.at, format!("`{rule}` cannot see `Self` here; write the type's name"));
        }
        ApiRule::Lacks(_) => is_one_type(checker, check, ty),
        ApiRule::Variance(_, lifetime) => has_lifetime(checker, check, ty, lifetime),
    };
    if can_check {
        check.ask(Step::Api(Rc::new(ApiCheck {
            ty: ty.clone(),
            rule: rule.clone(),
            owner: owner.clone(),
            sees_fields: matches!(rule, ApiRule::Lacks(it) if it.is_bare) && !is_pointer(ty),
            at,
            reason: checker.reason(),
        })));
    }
}

/// Whether it is written as a reference or a `Box`, through which Rust would go on to other fields.
fn is_pointer(ty: &Type) -> bool {
    ty.syntax().is_some_and(|it| match &it.tree {
        syn::Type::Path(path) => path.path.segments.last().is_some_and(|it| it.ident == "Box"),
        _ => ty.is_pointer(),
    })
}

/// `None`, with an error, unless the subject is a type that is written out.
fn name_of<'a>(
    checker: &Checker<'_>,
    check: &mut Check,
    subject: &'a Subject,
    mode: Mode,
) -> Option<&'a Type> {
    let ty = subject.spelled.as_ref().filter(|_| mode == Mode::TypeOnly);
    if ty.is_none() {
        let target = &check.target;
        let found = if mode == Mode::TypeOnly {
            "the macro cannot name this one"
        } else {
            "this is a value"
        };
        let fix = way_to_measure(checker, subject, target);
        check.refuse(subject.node.at, format!("`{target}` is about a type, and {found}; {fix}"));
    }
    ty
}

fn way_to_measure(checker: &Checker<'_>, subject: &Subject, target: &Target) -> String {
    let of_type = format!("write `assert_satisfies!(type Name, {target})`");
    let is_layout = target.value_target().is_some_and(ValueTarget::is_layout);
    let is_call = subject.value().is_some_and(Value::ends_in_call);
    let text = target.to_string();
    match text.strip_prefix("size") {
        _ if is_layout && matches!(checker.call.job, Job::Function(..)) => {
            format!("for what the function returns, write `-> {target}`")
        }
        _ if is_layout && is_call => {
            format!("{of_type}\nfor a future, put `#[must_satisfy(-> {target})]` on its function")
        }
        Some(argument) if subject.node.whole.is_some() => {
            format!("{of_type}\nfor the length of a string or a list, write `len{argument}`")
        }
        _ => of_type,
    }
}

/// `false`, with an error, if it mentions a type or const parameter.
fn is_one_type(checker: &Checker<'_>, check: &mut Check, ty: &Type) -> bool {
    let mut names =
        checker.scope.generics.types_and_constants().map(|it| Generics::name(it)[0].to_string());
    let Some(name) = names.find(|it| mentions(ty.written(), &[it])) else { return true };
    let target = &check.target;
    let message = format!(
        "`{target}` cannot be checked for every `{name}`; \
         check each type that you use, with `assert_satisfies!(type .., {target})`"
    );
    check.refuse(target.at, message);
    false
}

/// `false`, with an error, unless the lifetime is a parameter that the type mentions.
fn has_lifetime(checker: &Checker<'_>, check: &mut Check, ty: &Type, name: &Ident) -> bool {
    let is_mention = &mut |level: &[TokenTree], index: usize| {
        level[index].is('\'')
            && level.get(index + 1).is_some_and(|it| it.is_word(&name.to_string()))
    };
    let problem = if !checker.scope.generics.has_lifetime(name) {
        "is no parameter here; the rule takes a lifetime of the type under the attribute, or one of `type for<'a> ..`"
    } else if !any_token(ty.written(), is_mention) {
        "is not in the type, so there is nothing to check"
    } else {
        return true;
    };
    check.refuse(check.target.at, format!("`'{name}` {problem}"));
    false
}

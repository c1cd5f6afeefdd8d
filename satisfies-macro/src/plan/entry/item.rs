//! What has a type and no value at hand: a declared type, a function, what a function returns.

use crate::error::{Error, Result, refuse};
use crate::plan::check::{Checker, Mode};
use crate::plan::{Plan, Step, narrow};
use crate::resolve::{Kind, Site, Subject, Target};
use crate::syntax::{Function, Known};
use crate::tokens::{SpanRange, Token, any_token, mentions};

pub fn plan(
    checker: &mut Checker<'_>,
    site: &Site,
    target: &Target,
    fields: Option<&Target>,
    errors: &mut Vec<Error>,
) -> Option<Plan> {
    if let Some(fields) = fields.filter(|_| target.members().iter().any(Target::has_keys)) {
        return Some(narrow::plan(checker, fields, target, errors));
    }
    let at = match site {
        Site::Type(ty) => Ok(ty.at),
        Site::Function(function) => as_value(function),
        Site::Returned(function) => returned(function),
        _ => return None,
    };
    let subject = Subject::unseen(at.map_err(|error| errors.push(error)).ok()?, checker.ids);
    let check = checker.check(&subject, target, Mode::TypeOnly);
    errors.extend_from_slice(&check.errors);
    let steps = match site {
        Site::Type(ty) => vec![Step::OnType(ty.clone(), check.steps.clone())],
        _ => check.steps.clone(),
    };
    Some(Plan::new(subject.node, steps))
}

fn as_value(function: &Function) -> Result<SpanRange> {
    let at = function.name.span().into();
    if function.is_associated {
        let message = "on a method, `#[must_satisfy]` checks what it returns: write `-> Target`; \
                       for the method itself use `assert_satisfies!(Type::method, Target)`";
        return refuse(at, message);
    }
    if function.parameters.iter().any(|it| it.ty.as_ref().is_some_and(|ty| mentions(ty, &["impl"])))
    {
        let message = "a function with an `impl Trait` argument cannot be named for every type \
                       that it takes; give that argument a type parameter, or check what it \
                       returns with `-> Target`";
        return refuse(at, message);
    }
    Ok(at)
}

fn returned(function: &Function) -> Result<SpanRange> {
    let Function { name, output, qualifiers, body, .. } = function;
    let at = if function.is_async() || output.is_empty() {
        name.span().into()
    } else {
        output[..].into()
    };
    if !function.is_async() && matches!(&output[..], [never] if never.is('!')) {
        return refuse(at, "this function never returns, so there is nothing to check");
    }
    if function.returns_opaque() && mentions(qualifiers, &["unsafe"]) {
        let message = "what an `unsafe fn` returns can only be checked if it has a name; \
                       use `assert_satisfies!` on a call of it";
        return refuse(name.span(), message);
    }
    // `#[tokio::main]` above ours has made `let body = async { .. }; ..block_on(body)` of it.
    let body = std::slice::from_ref(body);
    let wraps_body = any_token(body, &mut |level, index| {
        matches!(&level[index..], [name, equals, word, ..]
            if name.is_word("body") && equals.is('=') && word.is_word("async"))
    });
    if wraps_body
        && !function.is_async()
        && mentions(body, &["block_on"])
        && mentions(body, &["new_multi_thread", "new_current_thread"])
    {
        let message = "another attribute has made this `async fn` a plain one, so it returns no \
                       future; move its body to an `async fn` of its own, and check that";
        return refuse(name.span(), message);
    }
    Ok(at)
}

/// In `assert_satisfies!(Client, Send)`, a tuple struct's name is its constructor, which is a
/// function and so always `Send`.
pub fn catch_forgotten_type(plan: &mut Plan, target: &Target) {
    let Some(path) = plan.node.value().and_then(|it| it.path()) else { return };
    let is_type = |name: &String| name.starts_with(char::is_uppercase);
    let may_be_struct = path.iter().position(is_type) == Some(path.len() - 1)
        && !path.iter().any(|it| Known::from_name(it).is_primitive());
    let asks_for_function = |member: &Target| match &*member.kind {
        Kind::Bounds { required, .. } => {
            required.as_ref().is_some_and(|it| it.bounds.arity().is_some())
        }
        Kind::Type(ty) | Kind::Exact(ty) => !ty.known.is_scalar(),
        _ => true,
    };
    if may_be_struct && !target.members().iter().any(asks_for_function) {
        plan.steps.insert(0, Step::NotConstructor);
    }
}

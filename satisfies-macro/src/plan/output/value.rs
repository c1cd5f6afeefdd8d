//! How a subject is written again, with its checks around each part.

use super::{Aside, Code, Source, Wrap, around, spread};
use crate::error::Error;
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::check::Checker;
use crate::plan::infer::value_type::{self, Claim, Holes};
use crate::plan::{Hint, Plan, Presence, Step};
use crate::resolve::{Type, TypeForm};
use crate::syntax::{Form, Literal, Value, Wrapper, guess};
use crate::tokens::{Token, any_token, is_called};
use proc_macro2::TokenTree;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// The whole of a call.
    Alone,
    /// One of the parts of a literal, which may be many.
    InLiteral,
    /// Values are only borrowed, and the code never runs.
    Borrowed,
    /// A second copy, to be read. Its numbers get their types, and nothing is checked.
    Copied,
    /// Under `as_!`.
    Converted,
    /// The same, where the values come from a constant and not from their own tokens.
    FromPlace,
}

pub struct Writer<'a> {
    ids: &'a mut Ids,
    /// Whether this is the value of a constant that is being declared.
    pub is_constant: bool,
    /// Whether it is the subject of `assert_satisfies!(const ..)`.
    is_asserted_constant: bool,
    has_errors: bool,
}

impl<'a> Writer<'a> {
    pub fn new(checker: &'a mut Checker<'_>, errors: &[Error]) -> Self {
        let is_constant = checker.is_in_constant();
        let is_asserted_constant = checker.call.is_constant_assertion();
        Self { ids: checker.ids, is_constant, is_asserted_constant, has_errors: !errors.is_empty() }
    }

    pub fn value(&mut self, plan: &Plan, style: Style) -> Code {
        let is_unwritable = plan.is_existing_struct() && plan.node.whole.is_none();
        if plan.is_refused && (style == Style::Converted || is_unwritable) {
            return values_in(plan).wrapped(Wrap::Discard);
        }
        // In a constant, `&[row()]` becomes a slice by its declared type. Passed to a function, it
        // would be dropped.
        let mut code =
            self.unchecked(plan, style).wrapped_if(plan.is_slice && !self.is_constant, Wrap::Slice);
        if style == Style::Copied {
            return self.with_own_type(plan, promote_to_static(plan, code));
        }
        if plan.has_type_from_context && plan.ty.is_none() {
            return code.wrapped_if(self.is_asserted_constant && is_read_borrow(plan), Wrap::Const);
        }
        let steps = around::steps_with_parts(plan, self.ids);
        match &plan.ty {
            Some(ty) => self.check_declared(plan, ty, steps, style, &mut code),
            None => around::wrap(plan, steps, style, &mut code),
        }
        // A refused value must not also clash with its neighbours or with the expected type.
        let may_clash = match (style, plan.node.value()) {
            (Style::Alone | Style::Borrowed, Some(_)) => plan.ty.is_some(),
            (_, Some(value)) => plan.ty.is_some() || value.literal.is_some(),
            (_, None) => plan.ty.is_some() && plan.parts.is_empty() && plan.layout.is_none(),
        };
        code.wrapped_if(plan.is_refused && may_clash && !plan.has_type_from_context, Wrap::Discard)
    }

    /// In `const A: &[Row] = &[row()]` the list lives on only if nothing is wrapped around it. So
    /// the steps go on the declared type.
    fn check_declared(
        &mut self,
        plan: &Plan,
        ty: &Type,
        mut steps: Vec<Step>,
        style: Style,
        code: &mut Code,
    ) {
        steps.retain(|step| match step {
            Step::Fits(it) | Step::Literal(it) | Step::Mistyped(it) => {
                plan.has_type_from_context || !it.looks_like(ty)
            }
            Step::Is(it) => it != ty,
            _ => true,
        });
        let needs_the_value = |step: &Step| step.is_exact() || matches!(step, Step::Is(_));
        if plan.has_type_from_context || !steps.iter().any(needs_the_value) {
            around::declare_keys(&mut steps, code);
            code.asides.extend((!steps.is_empty()).then(|| Aside::Steps(Some(ty.clone()), steps)));
        } else {
            code.wraps.extend((self.is_constant && borrows(plan)).then_some(Wrap::Const));
            around::wrap(plan, steps, style, code);
        }
    }

    fn with_own_type(&mut self, plan: &Plan, code: Code) -> Code {
        if let Presence::Absent(ty) = &plan.presence {
            return code.wrapped(Wrap::IdentityOf(Type::new(
                TypeForm::Option(ty.clone()),
                ty.at,
                self.ids,
            )));
        }
        let prefers_type = |step: &&Step| matches!(step, Step::Part(_, _, steps) if matches!(steps[..], [Step::Hint(Hint::Prefers(_))]));
        let claimed = value_type::strongest(&plan.demands, None, Holes::Allowed, self.ids);
        match (claimed, plan.demands.steps.iter().find(prefers_type)) {
            (Some((claim, ty)), _) if claim >= Claim::Exact && plan.node.value().is_some() => {
                code.wrapped(Wrap::IdentityOf(ty))
            }
            (_, Some(step)) => code.wrapped(Wrap::ClosureProbe(vec![step.clone()])),
            _ => code,
        }
    }

    /// The subject with its parts checked, and without its own steps.
    fn unchecked(&mut self, plan: &Plan, style: Style) -> Code {
        let node = &plan.node;
        let needs_promotion =
            self.is_asserted_constant && !is_read_borrow(plan) && has_read_borrow(plan);
        let is_verbatim = is_verbatim(plan, style) && !needs_promotion;
        let is_in_place = plan.has_type_from_context || plan.is_existing_struct();
        let source = match (plan.stored, &node.whole) {
            (Some(origin), _) => Source::Stored(origin),
            _ if matches!(plan.presence, Presence::Absent(_)) => Source::Absent,
            // The default in `jobs: u8 = half()` must be constant, even in a function.
            (_, Some(value @ Value { literal: None, .. }))
                if node.is_default && is_verbatim && plan.parts.is_empty() =>
            {
                return Code::new(node, Source::Tokens(value.clone())).wrapped(Wrap::Const);
            }
            (_, Some(_)) if style == Style::FromPlace => Source::Place,
            (_, Some(value)) if is_verbatim && (style != Style::Borrowed || is_in_place) => {
                Source::Tokens(value.clone())
            }
            (_, Some(value)) if node.value().is_some() => {
                let is_fresh = value.literal.is_some() || value.is_closure();
                if is_fresh {
                    Source::Tokens(value.clone())
                } else {
                    Source::Borrowed(value.clone())
                }
            }
            _ if plan.is_existing_struct() && plan.base().is_some() => {
                return spread::spread(self, plan, style);
            }
            _ if matches!(node.form, Form::Wrapped(Wrapper::Vec, _)) => {
                return self.vector(plan, style);
            }
            _ => return self.literal(plan, style),
        };
        Code::new(node, source)
    }

    /// The list in `vec!` is no expression, so its steps go around the vector.
    fn vector(&mut self, plan: &Plan, style: Style) -> Code {
        let list = &plan.parts[0];
        let mut code = Code::new(&plan.node, Source::Form);
        code.parts.push(self.unchecked(list, style));
        if !list.has_type_from_context && style != Style::Copied {
            around::wrap(list, around::steps_with_parts(list, self.ids), style, &mut code);
        }
        code
    }

    fn literal(&mut self, plan: &Plan, style: Style) -> Code {
        let source = match (&plan.node.form, &plan.built, plan.layout) {
            (_, Some(ty), _) => Source::Built(ty.clone()),
            (_, _, Some(layout)) => Source::Object {
                layout,
                dropped: plan.parts.iter().map(|it| it.demands.is_dropped).collect_vec(),
            },
            (Form::Object { .. }, ..) => {
                plan.demands.converted_struct.clone().map_or(Source::Unrelated, Source::Converted)
            }
            (Form::Wrapped(Wrapper::Option, path), ..)
                if self.is_constant && !plan.parts.is_empty() =>
            {
                Source::BracedSome(path.clone())
            }
            _ => Source::Form,
        };
        let mut code = Code::new(&plan.node, source);
        code.asides.extend(plan.demands.converted_struct.clone().map(Aside::Slots));
        let style = if style == Style::Alone { Style::InLiteral } else { style };
        for (index, part) in plan.parts.iter().enumerate() {
            let is_repeat = index > 0 && repeats_check(&plan.parts[index - 1], part);
            let written = if is_repeat && style == Style::InLiteral {
                self.unchecked(part, style)
            } else {
                self.value(part, style)
            };
            code.parts.push(self.in_literal(plan, part, written));
        }
        code
    }

    /// What a part needs for the sake of the literal around it.
    fn in_literal(&self, whole: &Plan, part: &Plan, code: Code) -> Code {
        let code = code.wrapped_if(part.presence == Presence::Present, Wrap::Some);
        let steps = &part.demands.steps;
        match (&whole.node.form, part.node.value()) {
            // A nested literal that was refused for lack of a type must not clash with its field.
            _ if whole.built.is_some() => self
                .unconverted(part, code)
                .wrapped_if(self.has_errors && has_layout(part), Wrap::Discard),
            // `["a"; 3]` against `[Name; 3]` has its error, and must not also be told that `Name`
            // is not `Copy`.
            (Form::Repeat(_), Some(_)) => {
                code.wrapped_if(steps.iter().any(|it| matches!(it, Step::Mistyped(_))), Wrap::Const)
            }
            (Form::Array, None) => code.wrapped_if(part.is_refused, Wrap::Discard),
            (Form::Array, Some(value)) => {
                let is_checked = !part.demands.is_empty() && !part.has_type_from_context;
                code.wrapped_if(is_checked && value.is_closure(), Wrap::Uncompared)
            }
            _ => code,
        }
    }

    /// Where `"a"` meets a `String`, rustc would advise a call that no constant can make.
    pub fn unconverted(&self, field: &Plan, code: Code) -> Code {
        let may_convert = |value: &Value| match &value.literal {
            Some(literal) => literal.own_type().is_some() && !matches!(literal, Literal::Bool(_)),
            None => guess::names_constant(value),
        };
        let may_convert = field.node.value().is_some_and(may_convert);
        code.wrapped_if(self.is_constant && !field.is_refused && may_convert, Wrap::Unconverted)
    }
}

/// In `check(&[row()])` the list would be dropped at once. As the value of a `const`, it lasts.
pub fn promote_to_static(plan: &Plan, code: Code) -> Code {
    code.wrapped_if(borrows(plan), Wrap::Const)
}

/// In `Board { pins: &[pin(1)] }`, only a `const` makes the list last as long as the field needs.
fn is_read_borrow(plan: &Plan) -> bool {
    let has_call = |value: &Value| any_token(&value.tokens, &mut is_called);
    plan.has_type_from_context && plan.has_reads() && borrows(plan) && plan.any_value(&has_call)
}

fn has_read_borrow(plan: &Plan) -> bool {
    plan.parts.iter().any(|part| is_read_borrow(part) || has_read_borrow(part))
}

fn borrows(plan: &Plan) -> bool {
    let is_borrow = &mut |level: &[TokenTree], index: usize| {
        level[index].is('&') && level.get(index + 1).is_some_and(|it| !it.is_word("mut"))
    };
    match &plan.node.whole {
        Some(value) => any_token(&value.tokens, is_borrow),
        None => {
            matches!(plan.node.form, Form::Wrapped(Wrapper::Reference, _))
                || plan.parts.iter().any(borrows)
        }
    }
}

/// The values inside a refused subject, which keep their own errors and count as used.
fn values_in(plan: &Plan) -> Code {
    match plan.node.expression() {
        Some(value) => Code::new(&plan.node, Source::Tokens(value.clone())),
        None => Code {
            parts: plan.parts.iter().map(values_in).collect_vec(),
            ..Code::new(&plan.node, Source::Unrelated)
        },
    }
}

/// Whether the user's own tokens will do, since nothing goes around any part.
fn is_verbatim(plan: &Plan, style: Style) -> bool {
    let is_bare = |part: &Plan| {
        let is_unchecked = part.demands.is_empty() && !part.is_refused && !has_steps_of_parts(part);
        let is_checked_from_outside = part.has_type_from_context && style != Style::Copied;
        is_unchecked || is_checked_from_outside
    };
    plan.node.whole.is_some()
        && !matches!(plan.node.form, Form::Object { .. })
        && plan.parts.iter().all(|part| is_bare(part) && !part.is_slice && is_verbatim(part, style))
}

/// In `Row { id: 1 }` the fields stand bare, and their steps go around the whole.
fn has_steps_of_parts(plan: &Plan) -> bool {
    let has_steps = |part: &Plan| !part.demands.steps.is_empty() || has_steps_of_parts(part);
    plan.parts.iter().any(|part| part.has_type_from_context && has_steps(part))
}

/// In `["a", "b", "c"]` against `[&str]`, only the first needs a check.
fn repeats_check(before: &Plan, part: &Plan) -> bool {
    let question = |plan: &Plan| match &plan.demands.steps[..] {
        [Step::Literal(ty)] if !plan.is_refused && plan.ty.is_none() => {
            Some((plan.node.value()?.literal.as_ref()?.own_type()?, ty.id))
        }
        _ => None,
    };
    question(part).is_some_and(|it| question(before) == Some(it))
}

fn has_layout(plan: &Plan) -> bool {
    plan.layout.is_some() || plan.parts.iter().any(has_layout)
}

//! What one call asks for.

use crate::resolve::{Scope, Subject, Target, Type};
use crate::syntax::{Condition, Constant, Declaration, Elided, Function, Position, Value, View};
use crate::tokens::Tokens;
use std::rc::Rc;

pub struct Call {
    pub job: Job,
    pub scope: Scope,
    /// The attributes that turn lints off for the item that it checks.
    pub allowed: Tokens,
    /// Whether it is inside the copy of a value. The original has its reads.
    pub is_in_copy: bool,
    /// The string after the target.
    pub reason: Option<Rc<str>>,
    /// Whether that string is the target too, as in `assert_satisfies!(const MODE, "fast")`.
    pub is_reason_the_target: bool,
}

pub enum Job {
    /// `satisfies!(value, Target)`, `as_!` or `assert_satisfies!`, inside a function or a constant.
    Expression(View, Subject, Target),
    /// `assert_satisfies!(const value, Target)`
    Asserted(Subject, Target),
    /// `assert_satisfies!(A < B)`, with all of the condition as it is written.
    Condition(Condition, Value, Position),
    /// `satisfies! { const .. }`, before it is split.
    Constants(Rc<[Constant]>),
    /// One of those, and its type if that is written.
    Constant(Rc<Constant>, Option<Type>, Subject, Target),
    /// One of those whose value does not parse.
    BrokenConstant(Rc<Constant>),
    Annotated(Box<Annotated>),
    /// A type, for every choice of the scope's generics. A struct's `fields` come as a shape.
    Type {
        ty: Type,
        target: Target,
        fields: Option<Target>,
        elided: Elided,
    },
    /// `#[must_satisfy(Target)] fn ..`
    Function(Rc<Function>, Target),
    /// `#[must_satisfy(-> Target)] fn ..`, and the type that it returns if that has a name.
    Returned(Rc<Function>, Option<Type>, Target),
    /// `assert_satisfies!(mod path, Target)`
    Module(Tokens, Target),
    /// `target!`, before it is split.
    Declarations(Rc<[Declaration]>),
    /// One of those, and the id of its block.
    Declaration(String, Rc<Declaration>),
    /// `type Name = Narrow satisfies Wide;`
    Narrowing(Target, Target),
}

/// A constant under `#[must_satisfy]`.
pub struct Annotated {
    pub constant: Rc<Constant>,
    /// The name by which its check can reach it.
    pub name: Subject,
    /// `None` if another attribute may replace it. The check is then an item beside the constant.
    pub value: Option<Subject>,
    pub ty: Type,
    pub target: Target,
}

impl Call {
    pub(in crate::resolve) fn new(job: Job, scope: Scope) -> Self {
        Self {
            job,
            scope,
            allowed: Vec::new(),
            is_in_copy: false,
            reason: None,
            is_reason_the_target: false,
        }
    }

    /// What a failure gives as its reason: that of its target, and then the call's.
    pub fn reason_with(&self, inner: &Option<Rc<str>>) -> Option<Rc<str>> {
        match (inner, &self.reason) {
            (Some(inner), Some(outer)) => Some(format!("{inner}\n{outer}").into()),
            (inner, outer) => inner.clone().or_else(|| outer.clone()),
        }
    }

    /// The constant that it declares, or stands beside.
    pub fn constant(&self) -> Option<&Constant> {
        match &self.job {
            Job::Constant(constant, ..) | Job::BrokenConstant(constant) => Some(constant),
            Job::Annotated(annotated) => Some(&annotated.constant),
            _ => None,
        }
    }

    /// The same if no type is written for it, so that the call declares one.
    pub fn untyped_constant(&self) -> Option<&Constant> {
        self.constant().filter(|it| it.ty.is_none())
    }

    /// Whether the check is inside the value of its constant.
    pub fn is_in_constant(&self) -> bool {
        self.constant().is_some() && !matches!(&self.job, Job::Annotated(it) if it.value.is_none())
    }

    /// The written type of the constant, if `subject` is its whole value and an item can name that.
    pub fn declared_type_of(&self, subject: &Subject) -> Option<&Type> {
        let (ty, whole) = match &self.job {
            Job::Constant(_, ty, whole, _) => (ty.as_ref()?, whole),
            Job::Annotated(annotated) => (&annotated.ty, annotated.value.as_ref()?),
            _ => return None,
        };
        (whole.id == subject.id && !self.scope.reaches_type(ty)).then_some(ty)
    }

    /// Whether it is `assert_satisfies!(const ..)`, which is an item.
    pub fn is_constant_assertion(&self) -> bool {
        matches!(self.job, Job::Asserted(..) | Job::Condition(_, _, Position::Item))
    }

    pub fn is_assertion(&self) -> bool {
        matches!(
            self.job,
            Job::Asserted(..) | Job::Condition(..) | Job::Expression(View::Assert, ..)
        )
    }
}

//! What one target asks of one subject. This is the one place that decides whether a value fits.

use super::{Layouts, Leniency, Step};
use crate::error::Error;
use crate::ids::Ids;
use crate::resolve::{Kind, Scope, Subject, Target};
use crate::syntax::{Form, Value};
use crate::tokens::SpanRange;
use std::rc::Rc;

/// Whether a value fits, as far as the tokens tell.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    Maybe,
    Yes,
}

impl Fit {
    pub fn sure(holds: bool) -> Self {
        if holds { Self::Yes } else { Self::No }
    }

    pub fn possible(holds: bool) -> Self {
        if holds { Self::Maybe } else { Self::No }
    }
}

/// How the subject is looked at.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    /// Each value in it keeps its own type.
    Own,
    /// As a whole whose type is settled, or as some part of that.
    Existing,
    /// As a type, of which there is no value.
    TypeOnly,
    /// Each value in it is converted.
    Converted(Leniency),
    /// It is converted as a whole, whatever its tokens are.
    ConvertedWhole(Leniency),
}

#[derive(Clone)]
pub struct Check {
    pub target: Target,
    pub fit: Fit,
    pub errors: Vec<Error>,
    pub steps: Vec<Step>,
    /// For the parts of a literal, each with its place.
    pub parts: Vec<(usize, Rc<Check>)>,
}

impl Check {
    pub fn new(target: &Target) -> Self {
        Self {
            target: target.clone(),
            fit: Fit::Yes,
            errors: Vec::new(),
            steps: Vec::new(),
            parts: Vec::new(),
        }
    }

    pub fn add(&mut self, step: Step, fit: Fit) {
        self.steps.push(step);
        self.fit = self.fit.min(fit);
    }

    /// A step that only the compiler can judge.
    pub fn ask(&mut self, step: Step) {
        self.add(step, Fit::Maybe);
    }

    pub fn refuse(&mut self, at: SpanRange, message: String) {
        self.errors.push(Error::new(at, message));
        self.fit = Fit::No;
    }

    pub fn add_part(&mut self, place: usize, part: Rc<Self>) {
        self.fit = self.fit.min(part.fit);
        self.parts.push((place, part));
    }

    /// Takes on all that `other` asks.
    pub fn include(&mut self, other: &Self) {
        let steps = self.steps_of(other);
        self.steps.extend(steps);
        self.parts.extend_from_slice(&other.parts);
    }

    /// Takes on the verdict of `other`, and gives its steps, to go inside a step of this check.
    pub fn steps_of(&mut self, other: &Self) -> Vec<Step> {
        self.fit = self.fit.min(other.fit);
        self.errors.extend_from_slice(&other.errors);
        other.steps.clone()
    }
}

pub struct Checker<'a> {
    pub ids: &'a mut Ids,
    pub scope: &'a Scope,
    pub layouts: Layouts,
    /// By the ids of subject and target. Without it, names that double at each level would take
    /// exponential time.
    done: Vec<Option<Rc<Check>>>,
    places: Ids,
}

impl<'a> Checker<'a> {
    pub fn new(ids: &'a mut Ids, scope: &'a Scope) -> Self {
        Self { ids, scope, layouts: Layouts::default(), done: Vec::new(), places: Ids::default() }
    }

    pub fn check(&mut self, subject: &Subject, target: &Target, mode: Mode) -> Rc<Check> {
        let place = self.places.id(format!("{} {} {mode:?}", subject.id, target.id));
        if let Some(Some(known)) = self.done.get(place) {
            return known.clone();
        }
        self.done.push(None);
        let mut check = Check::new(target);
        self.decide(&mut check, subject, target, mode);
        self.done[place].insert(Rc::new(check)).clone()
    }

    fn decide(&mut self, check: &mut Check, subject: &Subject, target: &Target, mode: Mode) {
        use super::{convert, existing, leaf, list, object, union, value_check};
        let form = if mode == Mode::Own { &subject.node.form } else { &Form::Value };
        let value = visible_value(subject, mode);
        match (&*target.kind, form) {
            (Kind::Invalid | Kind::Any, _) => {}
            _ if matches!(mode, Mode::Converted(_) | Mode::ConvertedWhole(_)) => {
                convert::decide(self, check, subject, mode);
            }
            (Kind::Union(_), _) => union::pick_member(self, check, subject, mode),
            (Kind::Bounds { required, negated }, _) => {
                leaf::bounds(check, value, required, negated)
            }
            (_, Form::Object { .. }) => object::decide(self, check, subject, mode),
            (_, Form::Array | Form::Repeat(_) | Form::Tuple) if list::has_rule(subject, target) => {
                list::decide(self, check, subject, mode);
            }
            (Kind::Type(ty), _) => leaf::fits(check, subject, mode, ty),
            (Kind::Exact(ty), _) => {
                check.add(Step::Exact(ty.clone()), leaf::exactly(subject, mode, ty))
            }
            (Kind::Field(slot), _) => check.ask(Step::FitsField(*slot)),
            (Kind::Value(values), _) => value_check::decide(self, check, subject, mode, values),
            (
                Kind::Shape(_)
                | Kind::Record(_)
                | Kind::PartialStruct(_)
                | Kind::Array(..)
                | Kind::Tuple(_),
                _,
            ) => {
                existing::decide(self, check, subject, mode);
            }
        }
    }
}

/// The expression that is being checked, if its own tokens say what it is.
pub fn visible_value(subject: &Subject, mode: Mode) -> Option<&Value> {
    subject.value().filter(|_| matches!(mode, Mode::Own | Mode::Converted(_)))
}

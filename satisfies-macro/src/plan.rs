//! Deciding what to check. Every rule about what fits what is here, and no token is built.
//!
//! [`check`] says what one target asks of one subject. [`assemble`] lays all such checks over the
//! subject, and [`infer`] works out the types of a constant and the structs of object literals.

mod assemble;
mod check;
mod entry;
mod infer;
mod narrow;
mod near;
mod revise;
mod step;
mod union;

pub use check::key_mismatch::listed;
pub use infer::layout::{FieldType, LaidField, Layout, Layouts, Table, is_lint};
pub use infer::uneven_rows::is_dropped;
pub use step::{
    Access, Attempt, Conversion, ConversionKind, Coverage, Destination, Fields, OneOf, Question,
    Search, Step, TableKeys, ValueTest, Variants,
};

use crate::error::Error;
use crate::ids::Ids;
use crate::resolve::{Call, Declared, Origin, Site, Subject, Target, Task, Type};
use crate::syntax::{Form, Node, View};
use crate::tokens::SpanRange;
use assemble::OwnChecks;
use check::{Checker, Fit, Mode, convert, values};
use entry::{constant, item};
use std::rc::Rc;

/// A subject, and all that is done to it and to each of its parts.
pub struct Plan {
    pub node: Rc<Node>,
    pub parts: Vec<Plan>,
    /// In order, after those of the parts.
    pub steps: Vec<Step>,
    /// In a constant, the type that it is declared with.
    pub ty: Option<Type>,
    /// The type that its copy for a value check is given.
    pub copy_type: Option<Type>,
    /// For an object literal, the place of its struct among the layouts.
    pub layout: Option<usize>,
    /// Whether it has an error of ours, and so must not get one of the compiler's too.
    pub is_refused: bool,
    /// Whether its type comes from what is around it, as that of a struct's field does.
    pub has_type_from_context: bool,
    /// The struct that an object literal is built as.
    pub built: Option<Type>,
    /// The struct that a check needs it to be built as.
    wants_type: Option<Type>,
    /// For `None` or an empty list, the target of what it would hold.
    contents: Option<Target>,
    /// In a constant, whether nothing spells its type.
    is_untyped: bool,
    /// For a literal that is checked against a record, the target of its values.
    table: Option<Target>,
    /// The keys that it leaves out and that have defaults, as parts.
    defaults: Vec<Subject>,
    /// Where a named target stores it, if it is such a default.
    pub stored: Option<Origin>,
    pub presence: Presence,
    /// For `&[..]`, how many elements it has, and whether it must be made a slice.
    borrowed_length: Option<usize>,
    pub is_slice: bool,
}

/// Whether all the rows of a list have a key.
#[derive(Clone, Copy, PartialEq)]
pub enum Presence {
    Always,
    /// This row has it and another does not, so it is wrapped in `Some` after its checks.
    Present,
    /// This row does not, so it is `None`.
    Absent,
}

#[derive(Default)]
pub struct Planned {
    /// `None` if there is nothing to check, or nothing that can be.
    pub plan: Option<Plan>,
    /// For a constant that converts into a struct: that struct, and how.
    pub conversion: Option<(Type, Plan)>,
    /// The values, with their keys, for lack of whose types a literal is built as its struct.
    pub untyped: Vec<String>,
    /// The defaults in the call's own targets that no literal takes.
    pub defaults: Vec<Plan>,
    pub layouts: Layouts,
}

/// `errors` has those found so far.
pub fn plan(call: &Call, defaults: &[Declared], ids: &mut Ids, errors: &mut Vec<Error>) -> Planned {
    let mut checker = Checker::new(ids, &call.scope);
    let mut planned = Planned::default();
    match (&call.task, &call.site) {
        (Task::Nothing, _) => {}
        (Task::Value(subject, target), Site::Constant(_, None)) => {
            planned = constant::untyped(&mut checker, subject, target, errors)
        }
        (Task::Value(subject, target), Site::Constant(_, Some(ty))) => {
            planned.plan = Some(constant::typed(&mut checker, subject, target, ty, errors))
        }
        (Task::Value(subject, target), site) => {
            let view = if let Site::Expression(view) = site { *view } else { View::Assert };
            planned.plan = Some(value(&mut checker, subject, target, view, errors))
        }
        (Task::Declared { name, value: seen, ty, target }, _) => {
            // By its name, an error can give the way to a part that the macro cannot see.
            let is_seen = call.scope.has_unseen
                || checker.check(seen, target, Mode::TypeFromContext).sees_inside;
            planned.plan = Some(match is_seen {
                true => {
                    constant::of_type(&mut checker, seen, target, ty, Mode::TypeFromContext, errors)
                }
                false => value(&mut checker, name, target, View::Keep, errors),
            });
        }
        (Task::Site(target, fields), site) => {
            planned.plan = item::plan(&mut checker, site, target, fields.as_ref(), errors)
        }
        (Task::Narrow(narrow, wide), _) => {
            planned.plan = Some(narrow::plan(&mut checker, narrow, wide, errors))
        }
    }
    checker.declares_types = false;
    for default in defaults {
        planned.defaults.extend(untaken_default(&mut checker, default, &call.site, errors));
    }
    Planned { layouts: checker.layouts, ..planned }
}

fn value(
    checker: &mut Checker<'_>,
    subject: &Subject,
    target: &Target,
    view: View,
    errors: &mut Vec<Error>,
) -> Plan {
    let mode =
        if view == View::Convert { Mode::Converted(ConversionKind::Casting) } else { Mode::Own };
    let (mut plan, _) = assemble::plan(checker, subject, target, mode, OwnChecks::All, errors);
    match view {
        View::Convert if errors.is_empty() => {
            convert::to_expected_type(&mut plan, target, checker.ids)
        }
        View::Assert => item::catch_forgotten_type(&mut plan, target),
        View::Convert | View::Keep => {}
    }
    infer::settle(&mut plan, infer::Need::Groups, checker, errors);
    plan
}

/// `None` if a literal has taken the default, and so it is checked already.
fn untaken_default(
    checker: &mut Checker<'_>,
    default: &Declared,
    site: &Site,
    errors: &mut Vec<Error>,
) -> Option<Plan> {
    let Declared { value: subject, target, ty } = default;
    if let Some(ty) = ty {
        return Some(constant::of_type(
            checker,
            subject,
            target,
            ty,
            Mode::TypeFromContext,
            errors,
        ));
    }
    let check = checker.check(subject, target, Mode::Own);
    let is_wrong_literal =
        check.fit == Fit::No && check.errors.is_empty() && subject.parts.is_empty();
    // The compiler would say so again at each use of the name.
    if is_wrong_literal && matches!(site, Site::Declaration(..)) {
        errors
            .extend(subject.value().map(|it| Error::new(it.at, values::literal_fails(it, target))));
        return None;
    }
    let is_taken = checker.taken_defaults.contains(&subject.id);
    (!is_taken).then(|| value(checker, subject, target, View::Keep, errors))
}

impl Plan {
    /// The parts of all of `plans`.
    fn parts_of<'a>(plans: &'a mut [&mut Self]) -> Vec<&'a mut Self> {
        let mut parts = Vec::new();
        for plan in plans {
            parts.extend(&mut plan.parts);
        }
        parts
    }

    /// For something that has no tokens of its own.
    pub fn of_steps(steps: &[Step], at: SpanRange) -> Self {
        Self::new(Rc::new(Node::new(Form::Value, at, None)), steps.to_vec())
    }

    /// What follows `..` in an object literal.
    pub fn base(&self) -> Option<&Self> {
        self.parts
            .last()
            .filter(|it| matches!(self.node.form, Form::Object { .. }) && it.node.key.is_none())
    }

    /// Whether it is of a struct that exists, and not of one that is made for it.
    pub fn is_existing_struct(&self) -> bool {
        let is_spread = self.base().is_some() && !self.steps.iter().any(Step::builds_struct);
        self.built.is_some() || is_spread || matches!(self.node.form, Form::Struct(_))
    }

    fn new(node: Rc<Node>, steps: Vec<Step>) -> Self {
        Self {
            node,
            parts: Vec::new(),
            steps,
            ty: None,
            copy_type: None,
            layout: None,
            is_refused: false,
            has_type_from_context: false,
            built: None,
            wants_type: None,
            contents: None,
            is_untyped: false,
            table: None,
            defaults: Vec::new(),
            stored: None,
            presence: Presence::Always,
            borrowed_length: None,
            is_slice: false,
        }
    }
}

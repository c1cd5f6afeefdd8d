//! Deciding what to check. Every rule about what fits what is here, and no token is built.
//!
//! [`check`] says what one target asks of one subject. [`assemble`] lays all such checks over the
//! subject, and [`types`] works out the types of a constant and the structs of object literals.

mod assemble;
mod check;
mod constant;
mod convert;
mod existing;
mod item;
mod keys;
mod layout;
mod leaf;
mod list;
mod narrow;
mod narrow_keys;
mod narrow_values;
mod near;
mod object;
mod search;
mod step;
mod types;
mod union;
mod value_check;

pub use layout::{Layout, Layouts, is_lint};
pub use step::{
    Access, Attempt, Conversion, Coverage, Destination, Fields, Leniency, OneOf, Question, Search,
    Step, ValueTest, Variants,
};

use crate::error::Error;
use crate::ids::Ids;
use crate::resolve::{Call, Site, Task, Type};
use crate::syntax::{Form, Node, View};
use crate::tokens::SpanRange;
use assemble::OwnChecks;
use check::{Checker, Mode};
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
}

#[derive(Default)]
pub struct Planned {
    /// `None` if there is nothing to check, or nothing that can be.
    pub plan: Option<Plan>,
    /// For a constant that converts into a struct: that struct, and how.
    pub conversion: Option<(Type, Plan)>,
    pub layouts: Layouts,
}

/// `errors` has those found so far.
pub fn plan(call: &Call, ids: &mut Ids, errors: &mut Vec<Error>) -> Planned {
    let mut checker = Checker::new(ids, &call.scope);
    let (mut plan, mut conversion) = (None, None);
    match (&call.task, &call.site) {
        (Task::Nothing, _) => {}
        (Task::Value(subject, target), Site::Constant(_, written)) => {
            let planned = constant::plan(&mut checker, subject, target, written.as_ref(), errors);
            (plan, conversion) = (Some(planned.0), planned.1);
        }
        (Task::Value(subject, target), site) => {
            let is_conversion = matches!(site, Site::Expression(View::Convert));
            let mode = if is_conversion { Mode::Converted(Leniency::Casting) } else { Mode::Own };
            let mut value =
                assemble::plan(&mut checker, subject, target, mode, OwnChecks::All, errors);
            if is_conversion && errors.is_empty() {
                convert::to_expected_type(&mut value, target, checker.ids);
            }
            if matches!(site, Site::Expression(View::Assert)) {
                item::catch_forgotten_type(&mut value, target);
            }
            types::settle(&mut value, types::Need::Groups, &mut checker, errors);
            plan = Some(value);
        }
        (Task::Site(target, fields), site) => {
            plan = item::plan(&mut checker, site, target, fields.as_ref(), errors);
        }
        (Task::Narrow(narrow, wide), _) => {
            plan = Some(narrow::plan(&mut checker, narrow, wide, errors))
        }
    }
    Planned { plan, conversion, layouts: checker.layouts }
}

impl Plan {
    /// For something that has no tokens of its own.
    pub fn of_steps(steps: &[Step], at: SpanRange) -> Self {
        Self::new(Rc::new(Node::new(Form::Value, at, None)), steps.to_vec())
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
        }
    }
}

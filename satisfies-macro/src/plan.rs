//! Deciding what to check, and how. Every rule about what fits what is here, and no token is built.
//!
//! [`check`] says what one target asks of one subject, and [`assemble`] lays all such checks over
//! the subject, as a [`Plan`]. [`infer`] gives the values their types, and [`output`] says how the
//! result is written. [`evaluation`] says how values are read. [`entry`] calls them for each entry point.

mod assemble;
mod check;
mod conversion;
mod demands;
mod entry;
mod evaluation;
mod infer;
mod narrow;
mod output;
mod read;
mod revise;
mod step;
mod test;
mod union;

pub use conversion::{Conversion, ConversionKind, Destination};
pub use entry::plan;
pub use infer::layout::{FieldType, LaidField, Layout, Layouts, Table, is_lint};
pub use narrow::Coverage;
pub use output::evaluations::{
    Confirmed, EvaluatedValue, Evaluation, ReadFrom, Timing, Witness, WitnessOf,
};
pub use output::{
    Absence, Aside, Assignment, Budget, Callee, Code, ConstantWork, FunctionWork, Obligation,
    Obligations, Output, Source, Spread, Suspicion, TypeWork, Work, Wrap,
};
pub use read::{Blame, OnWrongType, Read, Rows, WrittenRow, only_ranges};
pub use step::{
    Access, Answer, ApiCheck, Attempt, Closure, Fields, Hint, INDEX_MARK, Measurement, Negative,
    NoChoice, OneOf, Question, Relation, Search, Step, TableKeys, Variants,
};
pub use test::{OpenFloat, Test, TypedMember};

use crate::resolve::{Origin, Type};
use crate::syntax::{Form, Node};
use demands::Demands;
use std::rc::Rc;

/// A subject, and all that is asked of it and of each of its parts.
pub struct Plan {
    node: Rc<Node>,
    parts: Vec<Plan>,
    demands: Demands,
    /// In a constant, the type that it is declared with.
    ty: Option<Type>,
    /// For an object literal, the place of its struct among the layouts.
    layout: Option<usize>,
    /// Whether it has an error of ours, and so must not get one of the compiler's too.
    is_refused: bool,
    /// Whether its place gives it its type, as `Row { id: 1 }` does for `1`. The value is then
    /// written bare, and its steps go around the whole `Row`.
    has_type_from_context: bool,
    /// The struct that an object literal is built as.
    built: Option<Type>,
    /// In a constant, whether nothing spells its type.
    is_untyped: bool,
    /// Set for a default such as `= MAX_JOBS`, which a named target stores as a constant.
    stored: Option<Origin>,
    presence: Presence,
    /// For `&[..]`, how many elements it has, and whether it must be made a slice.
    borrowed_length: Option<usize>,
    is_slice: bool,
}

/// Whether all the rows of a list have a key.
#[derive(Clone, PartialEq)]
enum Presence {
    Always,
    /// This row has it and another does not, so it is wrapped in `Some` after its checks.
    Present,
    /// Another row has it and this row does not, so it is `None`. A copy of this row alone needs a
    /// type for that `None`.
    Absent(Type),
}

impl Plan {
    fn new(node: Rc<Node>) -> Self {
        Self {
            node,
            parts: Vec::new(),
            demands: Demands::default(),
            ty: None,
            layout: None,
            is_refused: false,
            has_type_from_context: false,
            built: None,
            is_untyped: false,
            stored: None,
            presence: Presence::Always,
            borrowed_length: None,
            is_slice: false,
        }
    }

    /// The parts of all of `plans`.
    fn parts_of<'a>(plans: &'a mut [&mut Self]) -> Vec<&'a mut Self> {
        let mut parts = Vec::new();
        for plan in plans {
            parts.extend(&mut plan.parts);
        }
        parts
    }

    /// What follows `..` in an object literal.
    fn base(&self) -> Option<&Self> {
        self.parts
            .last()
            .filter(|it| matches!(self.node.form, Form::Object { .. }) && it.node.key.is_none())
    }

    /// Whether it is of a struct that exists, and not of one that is made for it.
    fn is_existing_struct(&self) -> bool {
        let is_spread = self.base().is_some() && self.demands.converted_struct.is_none();
        self.built.is_some() || is_spread || matches!(self.node.form, Form::Struct(_))
    }
}

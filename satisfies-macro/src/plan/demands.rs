//! All that a check asks of one value, apart from what it asks of the parts of a literal.

use super::{Conversion, Fields, Read, Step};
use crate::plan::Access;
use crate::resolve::{Subject, Target, Type};
use crate::tokens::SpanRange;
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Demands {
    /// About its type, in order.
    pub steps: Vec<Step>,
    /// About its value.
    pub reads: Vec<Read>,
    /// What `as_!` does to it, after the steps.
    pub conversion: Option<Rc<Conversion>>,
    /// The struct that `as_!` makes of an object literal.
    pub converted_struct: Option<Rc<Fields>>,
    /// Whether `as_!` runs it, and leaves it out of its literal.
    pub is_dropped: bool,

    // The rest checks nothing, and only helps to give it a type.
    /// For a value in a constant that spells none.
    pub suggested_type: Option<Type>,
    /// Whether a borrowed array may become a slice.
    pub may_become_slice: bool,
    /// The struct that an object literal must be built as, before it can be checked.
    pub wanted_struct: Option<Type>,
    /// For `None` or an empty list, the target of what it would hold.
    pub contents: Option<Target>,
    /// For a literal against a record, the target of its values.
    pub table_values: Option<Target>,
    /// The keys that a literal leaves out and that have defaults, as parts.
    pub defaults: Vec<Subject>,
}

impl Demands {
    /// Whether it is to be one primitive type, and its value is read, as in `u16 is 1..`.
    pub fn reads_as_primitive(&self) -> bool {
        matches!(&self.steps[..], [Step::Is(ty)] if ty.known.is_primitive())
            && !self.reads.is_empty()
    }

    /// Whether its steps only lead to parts that are read, as under `[{ port: 1.. }]`.
    pub fn reads_cover_steps(&self) -> bool {
        fn cover(reads: &[Read], steps: &[Step]) -> bool {
            steps.iter().all(|step| {
                reads.iter().any(|read| match (step, read) {
                    (
                        Step::Part(
                            way @ (Access::Key { is_optional: false, .. } | Access::Each),
                            _,
                            steps,
                        ),
                        Read::Part(access, _, reads),
                    ) => way == access && cover(reads, steps),
                    _ => false,
                })
            })
        }
        cover(&self.reads, &self.steps)
    }

    /// Where only one can hold, the first does.
    pub fn include(&mut self, other: &Self) {
        fn or<T: Clone>(own: &mut Option<T>, other: &Option<T>) {
            if own.is_none() {
                own.clone_from(other);
            }
        }
        self.steps.extend_from_slice(&other.steps);
        self.reads.extend_from_slice(&other.reads);
        or(&mut self.conversion, &other.conversion);
        or(&mut self.converted_struct, &other.converted_struct);
        self.is_dropped |= other.is_dropped;
        or(&mut self.suggested_type, &other.suggested_type);
        self.may_become_slice |= other.may_become_slice;
        or(&mut self.wanted_struct, &other.wanted_struct);
        or(&mut self.contents, &other.contents);
        or(&mut self.table_values, &other.table_values);
        self.defaults.extend_from_slice(&other.defaults);
    }

    /// Whether nothing is asked of the value, done to it, or said of its type.
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
            && self.reads.is_empty()
            && !self.converts()
            && self.suggested_type.is_none()
    }

    pub fn converts(&self) -> bool {
        self.conversion.is_some() || self.converted_struct.is_some() || self.is_dropped
    }

    /// Its reads, after the steps that they rely on: the reads of a table do not compile for what
    /// is no table.
    pub fn guarded_reads(&self, at: SpanRange) -> Vec<Read> {
        let mut reads = Vec::new();
        for step in self.steps.iter().filter(|_| !self.reads.is_empty()) {
            // Repeating `[u32]` here makes the copy of `[1, 2]` a `[u32; 2]`.
            if matches!(step, Step::Exact(_) | Step::Table(_)) || step.type_of_numbers().is_some() {
                reads.push(Read::Probe(step.clone(), at));
            } else if let Step::Part(Access::Each, list_at, _) = step {
                reads.push(Read::Probe(Step::Part(Access::Each, *list_at, Vec::new()), at));
            }
        }
        reads.extend_from_slice(&self.reads);
        reads
    }
}

//! The reads of a value and of its parts, as one walk over the value.

use crate::plan::{Plan, Read, Rows};
use crate::syntax::Form;

pub fn all_reads(plan: &Plan) -> Vec<Read> {
    let mut reads = Vec::new();
    let mut rows = Rows::default();
    for (index, part) in plan.parts.iter().enumerate() {
        let mut inner = all_reads(part);
        if matches!(plan.node.form, Form::Array) {
            rows.add_row(inner);
        } else if !inner.is_empty() {
            for access in plan.way_to(index).into_iter().rev() {
                inner = vec![Read::Part(access, part.node.at, inner)];
            }
            reads.append(&mut inner);
        }
    }
    if rows.groups.iter().any(|it| !it.is_empty()) {
        reads.push(Read::Rows(plan.node.at, rows));
    }
    reads.append(&mut plan.demands.guarded_reads(plan.node.at));
    reads
}

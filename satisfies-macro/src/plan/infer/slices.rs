//! Which borrowed lists become slices where no constant declares their type.
//!
//! A borrowed list keeps its length in its type, unless it stands beside one of another length.

use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::{Plan, Step};

/// `column` must share a type, as the rows of a list must.
pub fn in_column(column: &mut [&mut Plan]) {
    let is_allowed = |plan: &&mut Plan| {
        plan.demands.may_become_slice || plan.demands.steps.iter().any(wants_slice)
    };
    if column.iter().all(is_allowed) {
        unsize_if_lengths_differ(column);
    }
}

/// The values of a table need not share a type. Against a plain `&[T]` each keeps its own, unless
/// one is a default.
pub fn in_table(mut column: Vec<&mut Plan>) {
    let is_asked = |plan: &&mut Plan| plan.node.is_default || plan.demands.may_become_slice;
    if column.iter().any(is_asked) {
        in_column(&mut column);
    }
    let mut places: Ids = Ids::default();
    let mut inner: Vec<Vec<&mut Plan>> = Vec::new();
    for part in Plan::parts_of(&mut column) {
        let place =
            places.id(part.node.key.as_ref().map_or_else(String::new, |key| key.name.clone()));
        inner.resize_with(inner.len().max(place + 1), Vec::new);
        inner[place].push(part);
    }
    inner.into_iter().for_each(in_table);
}

fn unsize_if_lengths_differ(column: &mut [&mut Plan]) {
    let lengths: Vec<usize> = column.iter().filter_map(|it| it.borrowed_length).collect_vec();
    if lengths.iter().any(|it| *it != lengths[0]) {
        for plan in column {
            plan.is_slice = plan.borrowed_length.is_some();
        }
    }
}

fn wants_slice(step: &Step) -> bool {
    let Step::Fits(ty) = step else { return false };
    ty.syntax().is_some_and(|it| matches!(it.pointee(), Some(syn::Type::Slice(_))))
}

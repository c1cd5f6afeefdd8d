//! Numbers such as `1 << 31`, whose value depends on their type.
//!
//! A guard or a rule sees a copy of a whole literal, and the copy must hold the same numbers.

use super::value_type::{self, Claim};
use crate::ids::Ids;
use crate::plan::infer::value_type::Holes;
use crate::plan::{Plan, Step};
use crate::resolve::Type;
use crate::syntax::{Form, OpenNumber, guess};

/// Gives a type to each such number in the parts of `column`, which are values of one type.
pub fn pin_inside(column: &mut [&mut Plan], ids: &mut Ids) {
    let mut steps = column.iter().flat_map(|it| &it.demands.steps);
    let of_elements = steps.find_map(Step::type_of_numbers).cloned();
    for mut inner in columns_of_parts(column) {
        pin_inside(&mut inner, ids);
        // In `[1u128, 1 << 64]` the first gives the second its type, in the copy too.
        let has_type =
            inner.iter().any(|it| it.node.value().is_some_and(|it| !guess::may_be_open(it)));
        if !has_type {
            inner.into_iter().for_each(|part| pin(part, of_elements.as_ref(), ids));
        }
    }
}

fn columns_of_parts<'a>(column: &'a mut [&mut Plan]) -> Vec<Vec<&'a mut Plan>> {
    let mut places = Ids::default();
    let mut columns: Vec<Vec<&mut Plan>> = Vec::new();
    for whole in column {
        let is_tuple = matches!(whole.node.form, Form::Tuple);
        for (index, part) in whole.parts.iter_mut().enumerate() {
            let place = places.id(match &part.node.key {
                Some(key) => key.name.clone(),
                None if is_tuple => index.to_string(),
                None => String::new(),
            });
            columns.resize_with(columns.len().max(place + 1), Vec::new);
            columns[place].extend((!part.has_type_from_context).then_some(part));
        }
    }
    columns
}

fn pin(part: &mut Plan, of_elements: Option<&Type>, ids: &mut Ids) {
    let number = part.node.value().and_then(|it| it.open_number());
    let Some(number @ OpenNumber::InDoubt { .. }) = number else { return };
    let named = match value_type::strongest(&part.demands, None, Holes::Refused, ids) {
        Some((Claim::Wanted, ty)) if number.can_be(ty.known) => Some(ty),
        Some(_) => return,
        None => of_elements.filter(|ty| number.can_be(ty.known)).cloned(),
    };
    let ty = named.unwrap_or_else(|| Type::primitive(number.default_type(), part.node.at, ids));
    part.demands.steps.insert(0, Step::Is(ty));
}

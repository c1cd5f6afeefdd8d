//! Rows of one list that differ in their keys. A key that some lack is an `Option` in all of them.

use super::value_type::named_by;
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::{Plan, Presence};
use crate::resolve::{Type, TypeForm};
use crate::syntax::{Form, Node};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub enum RowKeys {
    Same,
    Differ,
}

/// Gives every row every key, and says how they were before.
pub fn even_out(rows: &mut [&mut Plan], ids: &mut Ids) -> RowKeys {
    let mut places: Ids = Ids::default();
    let mut keys: Vec<(Rc<Node>, usize, Type)> = Vec::new();
    let mut place_of = |part: &Plan| {
        Some(places.id(part.node.key.as_ref().filter(|_| !part.demands.is_dropped)?.name.clone()))
    };
    for part in Plan::parts_of(rows) {
        match place_of(part).map(|place| keys.get_mut(place)) {
            Some(Some((_, count, _))) => *count += 1,
            Some(None) => keys.push((part.node.clone(), 1, stand_in_type(part, ids))),
            None => {}
        }
    }
    let count = rows.len();
    if keys.iter().all(|it| it.1 == count) {
        return RowKeys::Same;
    }
    for row in rows {
        let mut has_key = vec![false; keys.len()];
        for part in &mut row.parts {
            let Some(place) = place_of(part) else { continue };
            has_key[place] = true;
            if keys[place].1 < count {
                part.presence = Presence::Present;
            }
        }
        for ((node, _, ty), _) in keys.iter().zip(has_key).filter(|it| !it.1) {
            let node = Node { form: Form::Value, whole: None, at: row.node.at, ..(**node).clone() };
            row.parts
                .push(Plan { presence: Presence::Absent(ty.clone()), ..Plan::new(Rc::new(node)) });
        }
        Node::mark_clashes(row.parts.iter_mut().map(|it| &mut it.node).collect_vec());
    }
    RowKeys::Differ
}

/// A guard sees a copy of one row, as `{ id: 1, help: None }`. No other row is there to give that
/// `None` a type.
fn stand_in_type(present: &Plan, ids: &mut Ids) -> Type {
    let at = present.node.at;
    let value = present.node.value();
    let own = value
        .and_then(|it| it.literal.as_ref()?.own_type().or(Some(it.open_number()?.default_type())));
    named_by(&present.demands, ids)
        .or_else(|| Some(Type::primitive(own?, at, ids)))
        .unwrap_or_else(|| Type::new(TypeForm::Tuple(Vec::new()), at, ids))
}

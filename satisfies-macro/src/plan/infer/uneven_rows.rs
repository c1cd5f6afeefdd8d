//! Rows of one list that differ in their keys. A key that some lack is an `Option` in all of them.

use crate::ids::Ids;
use crate::plan::{Plan, Presence};
use crate::syntax::{Form, Node};
use std::rc::Rc;

/// Gives every row every key. `false` if they all had them already.
pub fn even_out(rows: &mut [&mut Plan]) -> bool {
    let (mut places, mut keys): (Ids, Vec<(Rc<Node>, usize)>) = (Ids::default(), Vec::new());
    let mut place_of = |part: &Plan| {
        Some(places.id(part.node.key.as_ref().filter(|_| !part.demands.is_dropped)?.name.clone()))
    };
    for part in Plan::parts_of(rows) {
        match place_of(part).map(|place| keys.get_mut(place)) {
            Some(Some((_, count))) => *count += 1,
            Some(None) => keys.push((part.node.clone(), 1)),
            None => {}
        }
    }
    let count = rows.len();
    if keys.iter().all(|it| it.1 == count) {
        return false;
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
        for ((node, _), _) in keys.iter().zip(has_key).filter(|it| !it.1) {
            let node = Node { form: Form::Value, whole: None, at: row.node.at, ..(**node).clone() };
            row.parts.push(Plan { presence: Presence::Absent, ..Plan::new(Rc::new(node)) });
        }
    }
    true
}

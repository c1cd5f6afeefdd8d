//! `A & B`: a value must fit both. Shapes become one, with the keys of both.

use crate::error::{Result, refuse};
use crate::ids::Ids;
use crate::mapping::Mapping;
use crate::resolve::{Kind, Property, Resolver, Shape, Target};
use crate::syntax::{Key, Wrapper};

/// How many members may come of joining unions, each with each.
const MOST_MEMBERS: usize = 1024;

impl Resolver<'_> {
    pub fn join(&mut self, written: &[Target]) -> Result<Kind> {
        let mut operands = Vec::new();
        for target in written {
            operands.extend(target.operands().mapped(|it| it.or_reason(&target.reason)));
        }
        if operands.iter().any(|it| matches!(*it.kind, Kind::Invalid)) {
            return Ok(Kind::Invalid);
        }
        let unions = operands.filtered(is_union_of_shapes);
        if let Some(union) = unions.first() {
            if unions.iter().fold(1, |count: usize, it| count.saturating_mul(it.members().len()))
                > MOST_MEMBERS
            {
                let message = format!(
                    "this join would be a union of more than {MOST_MEMBERS} shapes; check against each union by itself"
                );
                return refuse(union.at, message);
            }
            return self.distributed(&operands, union);
        }
        // The shapes become one, in the place of the first.
        let (mut shapes, mut all, mut keys) = (Vec::new(), Vec::new(), None::<Vec<Key>>);
        let first = operands.iter().position(|it| matches!(*it.kind, Kind::Shape(_)));
        for operand in &operands {
            if let Some(shape) = shape_of_rows(operand) {
                let keys = keys.get_or_insert_with(Vec::new);
                keys.extend(shape.properties.mapped(|it| it.key.clone()));
            }
            match (&*operand.kind, &keys) {
                (Kind::Shape(shape), _) => shapes.push(shape.with_reason(&operand.reason)),
                (_, Some(keys)) => all.push(self.on_keys(operand, &each_once(keys))?),
                (_, None) => all.push(operand.clone()),
            }
        }
        if let Some(place) = first {
            let merged = Kind::Shape(self.merged(&shapes));
            if all.is_empty() {
                return Ok(merged);
            }
            let merged =
                Target { reason: None, ..operands[place].with_kind(merged, &mut self.ids) };
            all.insert(place, merged);
        }
        Ok(Kind::all(&all))
    }

    /// The union of the joins in which each member stands in the place of `union`.
    fn distributed(&mut self, operands: &[Target], union: &Target) -> Result<Kind> {
        let mut members = Vec::new();
        for member in union.members() {
            let member = member.or_reason(&union.reason);
            let kind = self.join(
                &operands.mapped(|it| if it.id == union.id { &member } else { it }.clone()),
            )?;
            members.push(Target { reason: None, ..member.with_kind(kind, &mut self.ids) });
        }
        Ok(Kind::union(&members))
    }

    fn merged(&mut self, shapes: &[Shape]) -> Shape {
        let (mut properties, mut places) = (Vec::<Property>::new(), Ids::default());
        let mut targets: Vec<Vec<Target>> = Vec::new();
        for property in shapes.iter().flat_map(|it| &it.properties) {
            let place = places.id(property.key.name.clone());
            if place == properties.len() {
                properties.push(property.clone());
                targets.push(Vec::new());
            }
            let known = &mut properties[place];
            known.is_optional &= property.is_optional;
            known.default = known.default.take().or_else(|| property.default.clone());
            targets[place].push(property.target.clone());
        }
        for (property, targets) in properties.iter_mut().zip(&targets) {
            property.target = self.all_of(targets);
        }
        Key::mark_clashes(&mut properties.iter_mut().map(|it| &mut it.key).collect::<Vec<_>>());
        let is_shared = |values: &Target| {
            shapes.iter().all(|it| it.record_values.as_ref().is_some_and(|it| is_alike(it, values)))
        };
        Shape {
            properties,
            is_of_records: shapes.iter().all(|it| it.is_of_records),
            is_open: shapes.iter().any(|it| it.is_open),
            record_values: shapes[0].record_values.clone().filter(is_shared),
        }
    }

    /// What a key of several shapes must fit.
    fn all_of(&mut self, targets: &[Target]) -> Target {
        let Some(first) = targets.iter().find(|it| !it.is_any()) else { return targets[0].clone() };
        let mut distinct = targets.filtered(|it| !it.is_any() && !is_alike(first, it));
        if distinct.is_empty() {
            return first.clone();
        }
        distinct.insert(0, first.clone());
        let shapes = distinct.filter_mapped(|it| match &*it.kind {
            Kind::Shape(shape) => Some(shape.with_reason(&it.reason)),
            _ => None,
        });
        let kind = match shapes.len() == distinct.len() {
            true => Kind::Shape(self.merged(&shapes)),
            false => Kind::all(&distinct),
        };
        first.with_kind(kind, &mut self.ids)
    }
}

fn is_union_of_shapes(target: &Target) -> bool {
    let is_shape = |it: &Target| it.operands().iter().any(|it| matches!(*it.kind, Kind::Shape(_)));
    matches!(&*target.kind, Kind::Union(members) if members.iter().any(is_shape))
}

/// A shape whose values are the rows for a rule after it. A record is a table, which lists its own.
fn shape_of_rows(target: &Target) -> Option<&Shape> {
    match &*target.kind {
        Kind::Shape(shape) => Some(shape).filter(|it| it.record_values.is_none()),
        Kind::Wrapped { wrapper: Wrapper::Reference, inner, .. } => shape_of_rows(inner),
        _ => None,
    }
}

fn each_once(keys: &[Key]) -> Vec<Key> {
    let mut seen = Ids::default();
    keys.iter().filter(|it| seen.is_new(it.name.clone())).cloned().collect()
}

fn is_alike(first: &Target, second: &Target) -> bool {
    first.id == second.id
        || first
            .plain
            .as_ref()
            .zip(second.plain.as_ref())
            .is_some_and(|(one, other)| one.looks_like(other))
}

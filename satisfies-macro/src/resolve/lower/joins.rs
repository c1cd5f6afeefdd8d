//! `A & B`: a value must fit both. Shapes become one, with the keys of both.

use crate::error::{Result, refuse};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::resolve::{KeyedRows, Kind, Property, Records, Resolver, Shape, StructKeys, Target};
use crate::syntax::{Key, Wrapper};

/// How many members may come of joining unions, each with each.
const MOST_MEMBERS: usize = 1024;

impl Resolver<'_> {
    pub fn join(&mut self, written: &[Target]) -> Result<Kind> {
        let mut operands = Vec::new();
        for target in written {
            operands.extend(target.operands().iter().map(|it| it.or_reason(&target.reason)));
        }
        if operands.iter().any(|it| matches!(*it.kind, Kind::Invalid)) {
            return Ok(Kind::Invalid);
        }
        let unions = operands.iter().filter(|it| is_union_of_shapes(it)).cloned().collect_vec();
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
        let mut shapes = Vec::new();
        let mut all = Vec::new();
        let first = operands.iter().position(|it| matches!(*it.kind, Kind::Shape(_)));
        let mut with_keys = Vec::new();
        for operand in &operands {
            with_keys.extend(Some(behind_references(operand)).filter(|it| it.has_keys()));
            match (&*operand.kind, keyed_rows(&with_keys)) {
                (Kind::Shape(shape), _) => shapes.push(shape.with_reason(&operand.reason)),
                (_, Some(keys)) => all.push(self.on_keys(operand, &keys)?),
                (_, None) => all.push(operand.clone()),
            }
        }
        if let Some(place) = first {
            let mut merged = self.merged(&shapes);
            for operand in &mut all {
                self.join_omitting(operand, &mut merged);
            }
            let merged = Kind::Shape(merged);
            if all.is_empty() {
                return Ok(merged);
            }
            let merged =
                Target { reason: None, ..operands[place].with_kind(merged, &mut self.ids) };
            all.insert(place, merged);
        }
        Ok(Kind::all(&all))
    }

    /// In `Omit<Job, "id"> & { id: &str }`, the struct says which keys there are, and the shape
    /// gives `id` its type.
    fn join_omitting(&mut self, operand: &mut Target, shape: &mut Shape) {
        let Kind::StructKeys(fields) = &*operand.kind else { return };
        if fields.omitted.is_empty() || !fields.picked.is_empty() || !fields.has_types {
            return;
        }
        shape.is_open = true;
        let joined = shape.properties.iter().map(|it| it.key.clone()).collect_vec();
        let fields = StructKeys { joined, ..fields.clone() };
        self.note_named_fields(&fields.ty, &fields.joined);
        *operand = operand.with_kind(Kind::StructKeys(fields), &mut self.ids);
    }

    /// The union of the joins in which each member stands in the place of `union`.
    fn distributed(&mut self, operands: &[Target], union: &Target) -> Result<Kind> {
        let mut members = Vec::new();
        for member in union.members() {
            let member = member.or_reason(&union.reason);
            let kind = self.join(
                &operands
                    .iter()
                    .map(|it| if it.id == union.id { &member } else { it }.clone())
                    .collect_vec(),
            )?;
            members.push(Target { reason: None, ..member.with_kind(kind, &mut self.ids) });
        }
        Ok(Kind::union(&members))
    }

    fn merged(&mut self, shapes: &[Shape]) -> Shape {
        let mut properties = Vec::<Property>::new();
        let mut places = Ids::default();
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
        Key::mark_clashes(&mut properties.iter_mut().map(|it| &mut it.key).collect_vec());
        let is_shared = |values: &Target| {
            shapes.iter().all(|it| it.record_values.as_ref().is_some_and(|it| is_alike(it, values)))
        };
        Shape {
            properties,
            records: if shapes.iter().all(|it| it.records == shapes[0].records) {
                shapes[0].records
            } else {
                Records::Some
            },
            is_open: shapes.iter().any(|it| it.is_open),
            record_values: shapes[0].record_values.clone().filter(is_shared),
        }
    }

    /// What a key of several shapes must fit.
    fn all_of(&mut self, targets: &[Target]) -> Target {
        let Some(first) = targets.iter().find(|it| !it.is_any()) else { return targets[0].clone() };
        let mut distinct =
            targets.iter().filter(|it| !it.is_any() && !is_alike(first, it)).cloned().collect_vec();
        if distinct.is_empty() {
            return first.clone();
        }
        distinct.insert(0, first.clone());
        let shapes = distinct
            .iter()
            .filter_map(|it| match &*it.kind {
                Kind::Shape(shape) => Some(shape.with_reason(&it.reason)),
                _ => None,
            })
            .collect_vec();
        let kind = if shapes.len() == distinct.len() {
            Kind::Shape(self.merged(&shapes))
        } else {
            Kind::all(&distinct)
        };
        first.with_kind(kind, &mut self.ids)
    }
}

fn is_union_of_shapes(target: &Target) -> bool {
    let is_shape = |it: &Target| it.operands().iter().any(|it| matches!(*it.kind, Kind::Shape(_)));
    matches!(&*target.kind, Kind::Union(members) if members.iter().any(is_shape))
}

/// What the shapes and records so far in a join say about the rows for a rule after them. Records
/// alone make a table, which lists its own.
fn keyed_rows(operands: &[&Target]) -> Option<KeyedRows> {
    let mut shapes = Vec::new();
    let mut has_unlisted_keys = false;
    for operand in operands {
        match &*operand.kind {
            Kind::Shape(shape) => shapes.push(shape),
            kind => has_unlisted_keys |= matches!(kind, Kind::Record(_)),
        }
    }
    let is_table = |shape: &&Shape| shape.record_values.is_some();
    if shapes.iter().all(is_table) {
        return None;
    }
    let mut seen = Ids::default();
    let keys = shapes.iter().flat_map(|it| &it.properties).map(|it| it.key.clone());
    let keys = keys.filter(|it| seen.is_new(it.name.clone())).collect_vec();
    Some(if has_unlisted_keys {
        KeyedRows::All
    } else if shapes.iter().any(|it| it.records != Records::None) {
        KeyedRows::Listed(keys)
    } else {
        KeyedRows::OfShape(keys)
    })
}

fn behind_references(target: &Target) -> &Target {
    match &*target.kind {
        Kind::Wrapped { wrapper: Wrapper::Reference, inner, .. } => behind_references(inner),
        _ => target,
    }
}

fn is_alike(first: &Target, second: &Target) -> bool {
    first.id == second.id
        || first
            .plain
            .as_ref()
            .zip(second.plain.as_ref())
            .is_some_and(|(one, other)| one.looks_like(other))
}

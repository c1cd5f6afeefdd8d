//! `A & B`: one shape with the keys of both.

use crate::error::{Result, refuse};
use crate::ids::Ids;
use crate::mapping::Mapping;
use crate::resolve::{Kind, Property, Resolver, Shape, Target};
use crate::syntax::Key;

impl Resolver<'_> {
    pub fn join(&mut self, operands: &[Target]) -> Result<Kind> {
        let mut shapes = Vec::new();
        for operand in operands {
            let fix = match &*operand.kind {
                Kind::Invalid => return Ok(Kind::Invalid),
                Kind::Shape(shape) => {
                    shapes.push(shape.with_reason(&operand.reason));
                    continue;
                }
                Kind::Bounds { .. } => "to require several traits, write `+`",
                Kind::Type(ty) if ty.may_be_trait() => {
                    "for traits write `+`, and for a struct write its keys as a shape"
                }
                Kind::All(_) => "join the shapes first, and put the guard after them",
                Kind::Union(_) => "join each member by itself",
                _ => "to add a condition to a value, write `is`",
            };
            return refuse(operand.at, format!("`&` joins shapes, and `{operand}` is none; {fix}"));
        }
        Ok(Kind::Shape(self.merged(&shapes)))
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

fn is_alike(first: &Target, second: &Target) -> bool {
    first.id == second.id
        || first
            .plain
            .as_ref()
            .zip(second.plain.as_ref())
            .is_some_and(|(one, other)| one.looks_like(other))
}

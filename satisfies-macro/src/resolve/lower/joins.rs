//! `A & B`: one shape with the keys of both.

use crate::error::{Result, refuse};
use crate::ids::Ids;
use crate::resolve::{Kind, Property, Resolver, Shape, Target};
use crate::syntax::Key;

impl Resolver<'_> {
    pub fn join(&mut self, operands: &[Target]) -> Result<Kind> {
        let mut joined: Option<Shape> = None;
        for operand in operands {
            let fix = match &*operand.kind {
                Kind::Invalid => return Ok(Kind::Invalid),
                Kind::Shape(shape) => {
                    joined = Some(
                        joined.map_or_else(|| shape.clone(), |it| self.both_shapes(&it, shape)),
                    );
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
        Ok(joined.map_or(Kind::Invalid, Kind::Shape))
    }

    fn both_shapes(&mut self, first: &Shape, second: &Shape) -> Shape {
        let (mut properties, mut places) = (Vec::<Property>::new(), Ids::default());
        for property in first.properties.iter().chain(&second.properties) {
            match properties.get_mut(places.id(property.key.name.clone())) {
                Some(known) => {
                    known.target = self.both(&known.target, &property.target);
                    known.is_optional &= property.is_optional;
                    known.default = known.default.take().or_else(|| property.default.clone());
                }
                None => properties.push(property.clone()),
            }
        }
        let is_shared =
            |values: &Target| second.record_values.as_ref().is_some_and(|it| is_alike(it, values));
        Key::mark_clashes(&mut properties.iter_mut().map(|it| &mut it.key).collect::<Vec<_>>());
        Shape {
            properties,
            is_of_records: first.is_of_records && second.is_of_records,
            is_open: first.is_open || second.is_open,
            record_values: first.record_values.clone().filter(is_shared),
        }
    }

    /// What a key of both shapes must fit.
    fn both(&mut self, first: &Target, second: &Target) -> Target {
        let kind = match (&*first.kind, &*second.kind) {
            _ if is_alike(first, second) || second.is_any() => return first.clone(),
            _ if first.is_any() => return second.clone(),
            (Kind::Shape(one), Kind::Shape(other)) => Kind::Shape(self.both_shapes(one, other)),
            _ => Kind::all(&[first.clone(), second.clone()]),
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

//! `keyof`, `Pick`, `Omit` and `Exclude`. Of a shape or a union they give another one.
//!
//! In each function, `whole` has the words and the place of the target that is being made.

use super::shapes::listed_keys;
use crate::error::{Error, Result, refuse};
use crate::lists::CollectVec;
use crate::near::{listed, nearest};
use crate::resolve::{
    Endpoint, Kind, Predicate, Property, Records, Resolver, Shape, StructKeys, Target, Type,
    ValueTarget,
};
use crate::syntax::{Key, Range, Selection, Value, Width};
use std::cmp::Ordering;
use std::rc::Rc;

impl Resolver<'_> {
    pub fn key_of(&mut self, whole: &Target, of: &Target) -> Result<Kind> {
        if of.has_mistake() {
            return Ok(Kind::Invalid);
        }
        let is_picked = of.operands().iter().any(|it| matches!(*it.kind, Kind::Shape(_)));
        let mut all = Vec::new();
        for operand in of.operands() {
            let kind = match (&*operand.kind, struct_keys(operand)) {
                (Kind::Shape(shape), _) if !shape.properties.is_empty() => {
                    self.key_names.extend(shape.properties.iter().map(|it| it.key.name.clone()));
                    let text = |it: &Property| Value::of_text(&it.key.name, whole.at);
                    let only = |it| {
                        Range::Only(Endpoint {
                            value: text(it),
                            ty: None,
                            origin: None,
                            is_part: false,
                        })
                    };
                    let predicate =
                        Predicate::Ranges(Rc::new(shape.properties.iter().map(only).collect_vec()));
                    Kind::Value(ValueTarget { ty: None, predicate })
                }
                (_, Some(keys)) => Kind::FieldName(StructKeys { is_partial: is_picked, ..keys }),
                _ => continue,
            };
            all.push(whole.with_kind(kind, &mut self.ids));
        }
        let message = "`keyof` takes a struct or one shape";
        match &all[..] {
            [] => refuse(of.at, format!("{message}, and `{of}` is neither, or has no keys")),
            [only] => Ok(Kind::clone(&only.kind)),
            _ => Ok(Kind::all(&all)),
        }
    }

    pub fn select(
        &mut self,
        selection: Selection,
        whole: &Target,
        from: &Target,
        chosen: &Target,
    ) -> Result<Kind> {
        if from.has_mistake() || chosen.has_mistake() {
            return Ok(Kind::Invalid);
        }
        let keys = || {
            let message = format!(
                "the keys for `{selection:?}` are a union of strings, as in `\"id\" | \"name\"`, \
                 and `{chosen}` is not one"
            );
            listed_keys(chosen).ok_or_else(|| Error::new(chosen.at, message))
        };
        let mut of_part = |this: &mut Self, part: &Target| match (&*part.kind, selection) {
            (Kind::FieldName(names), Selection::Exclude) => {
                this.note_named_fields(&names.ty, &keys()?);
                omitting(names.clone(), &keys()?, from).map(Kind::FieldName)
            }
            (_, Selection::Exclude) => this.excluding(whole, part, chosen),
            (Kind::Union(members), _) => {
                let mut of_member =
                    |this: &mut Self, it: &Target| this.select(selection, whole, it, chosen);
                Ok(Kind::union(&this.each_as(members, &mut of_member)?))
            }
            _ => this.with_keys(selection, whole, from, part, &keys()?),
        };
        match &*from.kind {
            Kind::All(all) => Ok(Kind::all(&self.each_as(all, &mut of_part)?)),
            _ => of_part(self, from),
        }
    }

    /// `Pick` or `Omit` of `part`, which is `from` or an operand of it.
    fn with_keys(
        &mut self,
        selection: Selection,
        whole: &Target,
        from: &Target,
        part: &Target,
        keys: &[Key],
    ) -> Result<Kind> {
        let picks = selection == Selection::Pick;
        if let Some(fields) = struct_keys(part) {
            self.note_named_fields(&fields.ty, keys);
        }
        Ok(match (&*part.kind, struct_keys(part)) {
            (Kind::Shape(shape), _) => Kind::Shape(of_shape(
                selection,
                whole,
                from,
                shape.with_reason(&part.reason),
                keys,
            )?),
            (Kind::Record(record), _) if record.variants.is_none() && picks => {
                Kind::Shape(Shape::of_record(keys, &record.values, record.is_partial))
            }
            // In `Record<keyof Struct, V>`, the other operand has the keys.
            (Kind::Record(record), _)
                if record.variants.is_none()
                    && from.operands().iter().any(|it| struct_keys(it).is_some()) =>
            {
                Kind::Record(record.clone())
            }
            (_, Some(fields)) if picks => {
                // `Pick<Omit<Job, "id">, "id">` is an error.
                omitting(fields.clone(), keys, from)?;
                let listed = Shape::of_record(keys, whole, fields.is_partial);
                let listed = Shape { record_values: None, records: Records::None, ..listed };
                let listed = fields.has_types.then_some(Kind::Shape(listed));
                let picked = [&fields.picked[..], keys].concat();
                let fields = Kind::StructKeys(StructKeys { is_partial: true, picked, ..fields });
                let all = listed.into_iter().chain([fields]);
                Kind::All(all.map(|it| whole.with_kind(it, &mut self.ids)).collect_vec())
            }
            (_, Some(fields)) => Kind::StructKeys(omitting(fields, keys, from)?),
            _ if part.id != from.id => {
                let message = format!(
                    "`{from}` has a guard or a rule over the whole, which may need any key; \
                     name the shape without it, and take the keys from that"
                );
                return refuse(from.at, message);
            }
            _ => {
                let message = format!(
                    "`Pick` and `Omit` take a struct, a shape or a record of strings, and `{from}` \
                     lists no such keys; for a union of literals, write `Exclude`"
                );
                return refuse(from.at, message);
            }
        })
    }

    pub fn note_named_fields(&mut self, ty: &Type, keys: &[Key]) {
        if !ty.has_holes {
            self.named_fields.extend(keys.iter().map(|key| (ty.clone(), key.clone())));
        }
    }

    fn excluding(&mut self, whole: &Target, from: &Target, chosen: &Target) -> Result<Kind> {
        let all = literals(from)?;
        let unwanted = literals(chosen)?;
        let is_among = |one: &Endpoint, all: &[&Endpoint]| {
            let literals = |other: &'_ Endpoint| {
                one.value.literal.as_ref()?.compare(other.value.literal.as_ref()?, Width::F64)
            };
            all.iter().any(|it| literals(it) == Some(Ordering::Equal))
        };
        if let Some(Endpoint { value, .. }) = unwanted.iter().find(|it| !is_among(it, &all)) {
            let bare = |value: &Value| value.to_string().trim_matches('"').to_owned();
            let names = all.iter().map(|it| bare(&it.value)).collect_vec();
            let advice = advice(&bare(value), &names.iter().map(String::as_str).collect_vec());
            return refuse(value.at, format!("`{value}` is no member of the union; {advice}"));
        }
        let mut members = Vec::new();
        for member in from.members() {
            let Some(values) = member.value_target() else { continue };
            let kept = values
                .ranges()
                .iter()
                .filter(|it| !is_among(it.ends()[0], &unwanted))
                .cloned()
                .collect_vec();
            if !kept.is_empty() {
                let values = ValueTarget {
                    ty: values.ty.clone(),
                    predicate: Predicate::Ranges(Rc::new(kept)),
                };
                members.push(whole.with_kind(Kind::Value(values), &mut self.ids));
            }
        }
        match &members[..] {
            [] => {
                refuse(whole.at, format!("`{whole}` has no members left, so nothing could fit it"))
            }
            [only] => Ok(Kind::clone(&only.kind)),
            _ => Ok(Kind::union(&members)),
        }
    }
}

fn struct_keys(target: &Target) -> Option<StructKeys> {
    match &*target.kind {
        Kind::Type(ty) if ty.known.may_be_struct() => Some(StructKeys::all_of(ty)),
        Kind::StructKeys(keys) => Some(keys.clone()),
        _ => None,
    }
}

fn omitting(mut fields: StructKeys, keys: &[Key], from: &Target) -> Result<StructKeys> {
    for key in keys {
        if fields.omitted.contains(key) {
            return refuse(key.span, format!("`{from}` has no field `{}`", key.name));
        }
        fields.omitted.push(key.clone());
    }
    Ok(fields)
}

fn of_shape(
    selection: Selection,
    whole: &Target,
    from: &Target,
    mut shape: Shape,
    keys: &[Key],
) -> Result<Shape> {
    let picks = selection == Selection::Pick;
    let names = shape.properties.iter().map(|it| it.key.name.as_str()).collect_vec();
    if let Some(Key { name, span, .. }) = keys.iter().find(|it| !names.contains(&it.name.as_str()))
    {
        return refuse(*span, format!("`{from}` has no key `{name}`; {}", advice(name, &names)));
    }
    shape.properties.retain(|it| keys.iter().any(|key| key.name == it.key.name) == picks);
    if shape.properties.is_empty() {
        return refuse(
            whole.at,
            format!("`{whole}` has no keys left; for an empty literal, write `{{}}`"),
        );
    }
    shape.is_open &= !picks;
    shape.properties.iter_mut().for_each(|it| it.key.clashes = false);
    Key::mark_clashes(&mut shape.properties.iter_mut().map(|it| &mut it.key).collect_vec());
    Ok(shape)
}

fn literals(union: &Target) -> Result<Vec<&Endpoint>> {
    let message = format!(
        "`Exclude` takes unions of literals, and `{union}` is not one; \
         for keys write `Omit`, and for any other value join `not(..)` with `&`"
    );
    let values =
        union.single_values().filter(|all| all.iter().all(|it| it.value.literal.is_some()));
    values.ok_or_else(|| Error::new(union.at, message))
}

fn advice(name: &str, names: &[&str]) -> String {
    match nearest(name, names) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("it has only {}", listed(names)),
    }
}

//! The targets that have keys: shapes, `Record` and `Partial`.

use super::Nesting;
use crate::error::{Error, Result, refuse};
use crate::ids::Ids;
use crate::mapping::Mapping;
use crate::resolve::model::fragment::Source;
use crate::resolve::{Kind, Property, Record, Resolver, Shape, Target, Type};
use crate::syntax::{self, Key, Range};
use crate::tokens::Token;

impl Resolver<'_> {
    /// Whether `key` is not yet in `seen`. If it is, that is reported.
    pub fn is_new_key(&mut self, key: &Key, seen: &mut Ids) -> bool {
        let is_new = seen.is_new(key.name.clone());
        if !is_new {
            let message = format!("the key `{}` appears twice; remove one", key.name);
            self.errors.push(Error::new(key.span, message));
        }
        is_new
    }

    pub fn shape(
        &mut self,
        written: &[syntax::Property],
        is_open: bool,
        source: &mut Source<'_>,
        nesting: Nesting,
    ) -> Result<Kind> {
        let (mut properties, mut seen) = (Vec::new(), Ids::default());
        for syntax::Property { key, is_optional, target, default } in written {
            let key = Key { span: source.blame(key.span.into()).start, ..key.clone() };
            let nesting = if default.is_some() { nesting.deep() } else { nesting.part() };
            let target = self.lower(target, source, nesting)?.or_reason(&target.reason);
            let default =
                default.as_ref().map(|it| self.default(&key, it, &target, source)).transpose()?;
            if self.is_new_key(&key, &mut seen) {
                properties.push(Property { key, is_optional: *is_optional, target, default });
            }
        }
        Key::mark_clashes(&mut properties.iter_mut().map(|it| &mut it.key).collect::<Vec<_>>());
        Ok(Kind::Shape(Shape { properties, is_open, record_values: None, is_of_records: false }))
    }

    pub fn record(&mut self, keys: &Target, values: Target) -> Result<Kind> {
        let variants = match &*keys.kind {
            Kind::Invalid => return Ok(Kind::Invalid),
            Kind::Any => None,
            Kind::Type(ty) | Kind::Wrapped { plain: Some(ty), .. } if may_be_enum(ty) => {
                Some(ty.clone())
            }
            _ => {
                let property = |key: Key| Property {
                    key,
                    is_optional: false,
                    target: values.clone(),
                    default: None,
                };
                let properties = listed_keys(keys)?.mapped(|key| property(key.clone()));
                return Ok(Kind::Shape(Shape {
                    properties,
                    is_open: false,
                    record_values: Some(values),
                    is_of_records: true,
                }));
            }
        };
        Ok(Kind::Record(Record { variants, values, is_partial: false }))
    }

    pub fn partial(&mut self, target: &Target) -> Result<Kind> {
        Ok(match &*target.kind {
            Kind::Invalid => Kind::Invalid,
            Kind::Shape(shape) => {
                let mut shape = shape.with_reason(&target.reason);
                for property in &mut shape.properties {
                    (property.is_optional, property.default) = (true, None);
                }
                Kind::Shape(shape)
            }
            Kind::Record(record) => Kind::Record(Record { is_partial: true, ..record.clone() }),
            Kind::Type(ty) | Kind::PartialStruct(ty) if ty.known.may_be_struct() => {
                Kind::PartialStruct(ty.clone())
            }
            Kind::Union(members) => {
                let mut partial = Vec::new();
                for member in members {
                    let kind = self.partial(member)?;
                    partial.push(member.with_kind(kind, &mut self.ids));
                }
                Kind::union(&partial)
            }
            _ => {
                let message = format!(
                    "`Partial` takes a struct, a shape or a `Record`; `{target}` has no keys"
                );
                return refuse(target.at, message);
            }
        })
    }
}

fn listed_keys(target: &Target) -> Result<Vec<Key>> {
    let not_keys = || {
        let message = format!(
            "the keys of a `Record` are an enum, a union of strings or integers, or `_` for any; \
             `{target}` is none of these"
        );
        refuse(target.at, message)
    };
    let (mut keys, mut seen) = (Vec::new(), Ids::default());
    for member in target.members() {
        let Some(check) = member.value_check().filter(|it| !it.ranges().is_empty()) else {
            return not_keys();
        };
        for range in check.ranges() {
            let Range::Only(only) = range else { return not_keys() };
            let Some(key) = Key::of_literal(&only.value) else { return not_keys() };
            if seen.is_new(key.name.clone()) {
                keys.push(key);
            }
        }
    }
    Key::mark_clashes(&mut keys.iter_mut().collect::<Vec<_>>());
    Ok(keys)
}

fn may_be_enum(ty: &Type) -> bool {
    ty.known.may_be_struct()
        || ty.syntax().is_some_and(|it| it.written[0].is_one_of(&["Option", "Result"]))
}

//! The targets that have keys: shapes, `Record` and `Partial`.

use super::Nesting;
use crate::error::{Error, Result, refuse};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::resolve::model::source::TargetSource;
use crate::resolve::{Kind, Property, Record, Records, Resolver, Shape, StructKeys, Target, Type};
use crate::syntax::{self, Key};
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
        source: &mut TargetSource<'_>,
        nesting: Nesting,
    ) -> Result<Shape> {
        let mut properties = Vec::new();
        let mut seen = Ids::default();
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
        Key::mark_clashes(&mut properties.iter_mut().map(|it| &mut it.key).collect_vec());
        Ok(Shape { properties, is_open: false, record_values: None, records: Records::None })
    }

    /// `whole` has the words and the place of the record.
    pub fn record(&mut self, whole: &Target, keys: &Target, values: Target) -> Result<Kind> {
        let variants = match &*keys.kind {
            Kind::Invalid => return Ok(Kind::Invalid),
            Kind::Any => None,
            Kind::FieldName(names) => {
                let any = Kind::Record(Record { variants: None, values, is_partial: false });
                let fields = Kind::StructKeys(StructKeys { has_types: false, ..names.clone() });
                return Ok(Kind::All(
                    [any, fields].map(|it| whole.with_kind(it, &mut self.ids)).into(),
                ));
            }
            Kind::All(all) if all.iter().any(|it| matches!(*it.kind, Kind::FieldName(_))) => {
                let mut records = Vec::new();
                for keys in all {
                    let record = self.record(whole, keys, values.clone())?;
                    records.push(whole.with_kind(record, &mut self.ids));
                }
                return Ok(Kind::all(&records));
            }
            Kind::Type(ty) | Kind::Wrapped { plain: Some(ty), .. } if may_be_enum(ty) => {
                Some(ty.clone())
            }
            _ => {
                let message = format!(
                    "the keys of a `Record` are an enum, a union of strings or integers, or `_` for any; \
                     `{keys}` is none of these"
                );
                let listed = listed_keys(keys).ok_or_else(|| Error::new(keys.at, message))?;
                return Ok(Kind::Shape(Shape::of_record(&listed, &values, false)));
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
                    property.is_optional = true;
                    property.default = None;
                }
                Kind::Shape(shape)
            }
            Kind::Record(record) => Kind::Record(Record { is_partial: true, ..record.clone() }),
            Kind::Type(ty) if ty.known.may_be_struct() => {
                Kind::StructKeys(StructKeys { is_partial: true, ..StructKeys::all_of(ty) })
            }
            Kind::StructKeys(keys) => {
                Kind::StructKeys(StructKeys { is_partial: true, ..keys.clone() })
            }
            Kind::Union(members) => Kind::union(&self.each_as(members, &mut Self::partial)?),
            Kind::All(all) if all.iter().all(Target::has_keys) => {
                Kind::all(&self.each_as(all, &mut Self::partial)?)
            }
            _ => {
                let message = format!(
                    "`Partial` takes a struct, a shape or a `Record`; `{target}` has no keys"
                );
                return refuse(target.at, message);
            }
        })
    }

    /// Each of `targets`, with the kind that `change` makes of it.
    pub fn each_as(
        &mut self,
        targets: &[Target],
        change: &mut dyn FnMut(&mut Self, &Target) -> Result<Kind>,
    ) -> Result<Vec<Target>> {
        let mut changed = Vec::new();
        for target in targets {
            let kind = change(self, target)?;
            changed.push(target.with_kind(kind, &mut self.ids));
        }
        Ok(changed)
    }
}

/// `None` unless it is a union of strings and integers.
pub fn listed_keys(target: &Target) -> Option<Vec<Key>> {
    let mut keys = Vec::new();
    let mut seen = Ids::default();
    for only in target.single_values()? {
        keys.extend(Some(Key::of_literal(&only.value)?).filter(|it| seen.is_new(it.name.clone())));
    }
    Key::mark_clashes(&mut keys.iter_mut().collect_vec());
    Some(keys)
}

fn may_be_enum(ty: &Type) -> bool {
    ty.known.may_be_struct()
        || ty.syntax().is_some_and(|it| it.written[0].is_one_of(&["Option", "Result"]))
}

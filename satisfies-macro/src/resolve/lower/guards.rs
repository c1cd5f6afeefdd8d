//! `Target is pattern if guard`, for a target that is more than a type.

use crate::error::{Result, refuse};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::resolve::model::source::TargetSource;
use crate::resolve::{Kind, Predicate, Property, Resolver, Shape, Target, Type, ValueTarget};
use crate::syntax::{Key, Pattern};
use std::rc::Rc;

/// What a guard in a named target sees. It is compiled once, so it needs types.
#[derive(Clone)]
pub enum GuardInput {
    Value(Type),
    /// A slice of these.
    Slice(Type),
    /// An array of these, of any length.
    Array(Type),
    /// A struct with these fields.
    Shape(Vec<(Key, GuardInput)>),
}

impl Resolver<'_> {
    /// `whole` has the words and the place of the target with its guard.
    pub fn guarded(
        &mut self,
        base: &Target,
        whole: &Target,
        pattern: &Rc<Pattern>,
        source: &mut TargetSource<'_>,
    ) -> Result<Kind> {
        if base.has_anywhere(Target::has_mistake) {
            return Ok(Kind::Invalid);
        }
        let input = source.is_named().then(|| input(base, &mut self.ids)).transpose()?;
        let predicate = Predicate::Match(source.matcher(pattern, input));
        let guard =
            whole.with_kind(Kind::Value(ValueTarget { ty: None, predicate }), &mut self.ids);
        Ok(Kind::All(vec![self.typed(base), guard]))
    }

    /// As with `T is`, each part must have exactly the type that the target names.
    pub fn typed(&mut self, target: &Target) -> Target {
        if let Some((_, known)) =
            self.typed.iter().find(|it| it.0 == (target.id, target.inner_reasons))
        {
            return Target { at: target.at, reason: target.reason.clone(), ..known.clone() };
        }
        let mut each = |targets: &[Target]| -> Vec<Target> {
            targets.iter().map(|it| self.typed(it)).collect_vec()
        };
        let kind = match &*target.kind {
            Kind::Type(ty) | Kind::Wrapped { plain: Some(ty), .. } => {
                Kind::Value(ValueTarget { ty: Some(ty.clone()), predicate: Predicate::Any })
            }
            Kind::Union(members) => Kind::Union(each(members)),
            Kind::All(all) => Kind::All(each(all)),
            Kind::Tuple(elements, arity) => Kind::Tuple(each(elements), *arity),
            Kind::Array(element, length) => Kind::Array(self.typed(element), length.clone()),
            Kind::Wrapped { wrapper, inner, outer, .. } => Kind::Wrapped {
                wrapper: *wrapper,
                inner: self.typed(inner),
                outer: outer.clone(),
                plain: None,
            },
            Kind::Shape(shape) => {
                let properties = shape
                    .properties
                    .iter()
                    .map(|it| Property { target: self.typed(&it.target), ..it.clone() })
                    .collect_vec();
                let record_values = shape.record_values.as_ref().map(|it| self.typed(it));
                Kind::Shape(Shape { properties, record_values, ..*shape })
            }
            Kind::Record(record) => Kind::Record(crate::resolve::Record {
                values: self.typed(&record.values),
                ..record.clone()
            }),
            Kind::Invalid
            | Kind::Any
            | Kind::Exact(_)
            | Kind::Bounds { .. }
            | Kind::Value(_)
            | Kind::StructKeys(_)
            | Kind::FieldName(_)
            | Kind::Api(..)
            | Kind::Not(_)
            | Kind::Field(_) => {
                return target.clone();
            }
        };
        let typed = target.with_kind(kind, &mut self.ids);
        self.typed.push(((target.id, target.inner_reasons), typed.clone()));
        typed
    }
}

fn input(target: &Target, ids: &mut Ids) -> Result<GuardInput> {
    if let Some(ty) = target.named_type(ids) {
        return Ok(GuardInput::Value(ty));
    }
    let problem = match &*target.kind {
        Kind::All(all) => return input(&all[0], ids),
        Kind::Shape(shape) => match shape.properties.iter().find(|it| it.is_optional) {
            Some(property) => {
                format!("the key `{}` is optional; make it an `Option`", property.key.name)
            }
            None => {
                let mut fields = Vec::new();
                for property in &shape.properties {
                    fields.push((property.key.clone(), input(&property.target, ids)?));
                }
                return Ok(GuardInput::Shape(fields));
            }
        },
        Kind::Array(element, length) => match (element.named_type(ids), length) {
            (Some(ty), None) => return Ok(GuardInput::Slice(ty)),
            (Some(ty), Some(_)) => return Ok(GuardInput::Array(ty)),
            (None, _) => {
                format!("`{element}` names no one type; name a type or a struct for the elements")
            }
        },
        Kind::Invalid
        | Kind::Any
        | Kind::Type(_)
        | Kind::Exact(_)
        | Kind::Bounds { .. }
        | Kind::Value(_)
        | Kind::Union(_)
        | Kind::StructKeys(_)
        | Kind::FieldName(_)
        | Kind::Api(..)
        | Kind::Not(_)
        | Kind::Tuple(..)
        | Kind::Wrapped { .. }
        | Kind::Field(_)
        | Kind::Record(_) => format!("`{target}` names no one type; name it, as in `u16 is 1..`"),
    };
    let message = format!(
        "a guard in a named target needs every type, and {problem}, or write the guard where the \
         target is used"
    );
    refuse(target.at, message)
}

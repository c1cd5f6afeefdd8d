//! The type that a target names for its value, which a constant or a guard may need.

use crate::ids::Ids;
use crate::resolve::{Kind, Length, Shape, Target, Type, TypeForm, ValueTarget};
use crate::syntax::{Arity, Known, Literal, Wrapper};
use crate::tokens::SpanRange;

impl Target {
    /// The one type that it names for a value, if it does with no generated struct.
    pub fn named_type(&self, ids: &mut Ids) -> Option<Type> {
        self.type_with(ids, &mut |_, _| None)
    }

    /// The same, where `of_shape` gives the type for a shape.
    pub fn type_with(
        &self,
        ids: &mut Ids,
        of_shape: &mut dyn FnMut(&Shape, &mut Ids) -> Option<Type>,
    ) -> Option<Type> {
        if let Some(ty) = &self.plain {
            return Some(ty.clone()).filter(|ty| !ty.has_holes);
        }
        let form = match &*self.kind {
            Kind::Exact(ty) | Kind::Value(ValueTarget { ty: Some(ty), .. }) => {
                return Some(ty.clone()).filter(|ty| !ty.has_holes);
            }
            Kind::Value(values) => return values.type_of_literals(self.at, ids),
            Kind::All(all) => return all.iter().find_map(|it| it.type_with(ids, of_shape)),
            Kind::Union(members) => {
                let first = members[0].type_with(ids, of_shape)?;
                let mut agrees =
                    |it: &Self| it.type_with(ids, of_shape).is_some_and(|ty| ty.looks_like(&first));
                return members[1..].iter().all(&mut agrees).then_some(first);
            }
            Kind::Not(negated) => return negated.type_with(ids, of_shape),
            Kind::FieldName(_) => return Some(Type::primitive(Known::Str, self.at, ids)),
            Kind::Shape(shape) => return of_shape(shape, ids),
            Kind::Array(element, Some(length)) if !matches!(length, Length::Any) => {
                TypeForm::Array(element.type_with(ids, of_shape)?, length.clone())
            }
            Kind::Tuple(elements, Arity::Exact) => TypeForm::Tuple(
                elements.iter().map(|it| it.type_with(ids, of_shape)).collect::<Option<_>>()?,
            ),
            Kind::Wrapped { wrapper: Wrapper::Option, inner, .. } => {
                TypeForm::Option(inner.type_with(ids, of_shape)?)
            }
            Kind::Wrapped { wrapper: Wrapper::Reference, inner, .. } => {
                TypeForm::Reference(match &*inner.kind {
                    Kind::Array(element, None) => {
                        let slice = TypeForm::Slice(element.type_with(ids, of_shape)?);
                        Type::new(slice, self.at, ids)
                    }
                    _ => inner.type_with(ids, of_shape)?,
                })
            }
            Kind::Array(..)
            | Kind::Tuple(_, Arity::AtLeast)
            | Kind::Wrapped { wrapper: Wrapper::Vec, .. }
            | Kind::Api(..)
            | Kind::Invalid
            | Kind::Any
            | Kind::Type(_)
            | Kind::Bounds { .. }
            | Kind::Record(_)
            | Kind::StructKeys(_)
            | Kind::Field(_) => return None,
        };
        Some(Type::new(form, self.at, ids))
    }
}

impl ValueTarget {
    /// A string, a char or a bool has one type, and a number many.
    pub fn type_of_literals(&self, at: SpanRange, ids: &mut Ids) -> Option<Type> {
        let literals = self.literals();
        let known = (*literals.first()?)?.own_type()?;
        let is_shared = literals.iter().all(|it| it.and_then(Literal::own_type) == Some(known));
        is_shared.then(|| Type::primitive(known, at, ids))
    }
}

//! What a value is checked against.

use super::{Bounds, Key, Type, ValueCheck};
use crate::tokens::{Extent, Token, Tokens, list, print_type};
use proc_macro2::{Ident, TokenTree};
use quote::{quote, quote_spanned};
use std::collections::HashSet;
use std::fmt;
use std::rc::Rc;

/// Cheap to clone. Every mention of one named target shares its `kind`.
#[derive(Clone)]
pub struct Target {
    pub kind: Rc<Kind>,
    pub written: Rc<[TokenTree]>,
    pub at: Extent,
    /// Whether it was reached through `Name!`.
    pub is_named: bool,
}

pub enum Kind {
    /// `_`
    Any,
    /// `u16`, or a bare name that may turn out to be a trait.
    Type(Type),
    /// `== u32`
    Exact(Type),
    /// `Clone + !Copy`
    Bounds(Bounds),
    /// `1..=64`, `usize is n if n % 2 == 0`
    Value(ValueCheck),
    /// `&str | [u8; 3]`
    Union(Vec<Target>),
    /// `{ port: u16, name?: &str }`
    Shape(Shape),
    /// `Record<Color, &str>`
    Record(Record),
    /// `Partial<Config>`. The other partial targets are shapes and records.
    PartialStruct(Type),
    /// `[Target]`, `[Target; N]`
    Array { element: Target, length: Option<Tokens> },
    /// `(A, B)`
    Tuple(Vec<Target>),
    /// The type of a struct's field. Only the compiler knows it, through the `Slot` so named.
    Field(Ident),
}

#[derive(Clone)]
pub struct Shape {
    pub entries: Vec<Entry>,
    /// Whether it ends in `..`.
    pub open: bool,
}

#[derive(Clone)]
pub struct Entry {
    pub key: Key,
    pub optional: bool,
    pub target: Target,
}

#[derive(Clone)]
pub struct Record {
    pub keys: Keys,
    pub values: Target,
    pub partial: bool,
}

#[derive(Clone)]
pub enum Keys {
    Any,
    Enum(Box<Type>),
    Strings(Vec<Key>),
}

impl Record {
    /// The shape that has the same keys, where they are written out.
    pub fn as_shape(&self) -> Option<Shape> {
        let Keys::Strings(keys) = &self.keys else { return None };
        let entry = |key: &Key| Entry {
            key: key.clone(),
            optional: self.partial,
            target: self.values.clone(),
        };
        Some(Shape { entries: keys.iter().map(entry).collect(), open: false })
    }
}

impl Target {
    pub fn new(kind: Kind, written: &[TokenTree], at: Extent) -> Self {
        Self { kind: Rc::new(kind), written: written.into(), at, is_named: false }
    }

    /// Another target in the same place and with the same words.
    pub fn with_kind(&self, kind: Kind) -> Self {
        Self { kind: Rc::new(kind), ..self.clone() }
    }

    pub fn any(at: Extent) -> Self {
        Self::new(Kind::Any, &list(quote!(_)), at)
    }

    pub fn of_type(ty: Type) -> Self {
        Self::new(Kind::Type(ty.clone()), &ty.written, ty.at)
    }

    pub fn is_any(&self) -> bool {
        matches!(*self.kind, Kind::Any)
    }

    /// Whether it lists keys, and so looks inside what it checks.
    pub fn has_keys(&self) -> bool {
        matches!(*self.kind, Kind::Shape(_) | Kind::Record(_) | Kind::PartialStruct(_))
    }

    /// The shape that has the same keys, where they are written out.
    pub fn as_shape(&self) -> Option<Shape> {
        match &*self.kind {
            Kind::Shape(shape) => Some(shape.clone()),
            Kind::Record(record) => record.as_shape(),
            _ => None,
        }
    }

    /// The `T` of `T`, `== T` or `T is ..`.
    pub fn named_type(&self) -> Option<&Type> {
        match &*self.kind {
            Kind::Type(ty) | Kind::Exact(ty) => Some(ty),
            Kind::Value(check) => check.ty.as_ref(),
            _ => None,
        }
    }

    /// Whether the compiler can be asked if a value fits, and may answer "no" without an error.
    pub fn is_askable(&self) -> bool {
        matches!(*self.kind, Kind::Exact(_) | Kind::Bounds(_)) || self.plain_type().is_some()
    }

    /// The members of a union, with those of nested unions and each only once. Any other target is
    /// its own only member.
    pub fn members(&self) -> Vec<Target> {
        let (mut members, mut seen) = (Vec::new(), HashSet::new());
        let mut pending = vec![self];
        while let Some(target) = pending.pop() {
            match &*target.kind {
                _ if !seen.insert(Rc::as_ptr(&target.kind)) => {}
                Kind::Union(nested) => pending.extend(nested.iter().rev()),
                _ => members.push(target.clone()),
            }
        }
        members
    }

    /// The Rust type that this target also is, if it is one.
    pub fn plain_type(&self) -> Option<Type> {
        let part = |target: &Target| match &*target.kind {
            Kind::Any => Some(quote!(_)),
            _ => target.plain_type().map(|ty| quote!(#ty)),
        };
        let span = self.at.start;
        let tokens = match &*self.kind {
            Kind::Type(ty) => return Some(ty.clone()),
            // Before Rust 1.89, a length cannot be `_`.
            Kind::Array { element, length: Some(length) } if !length[0].is_word("_") => {
                let element = part(element)?;
                quote_spanned!(span=> [#element; #(#length)*])
            }
            Kind::Tuple(elements) => {
                let elements = elements.iter().map(part).collect::<Option<Vec<_>>>()?;
                quote_spanned!(span=> (#(#elements,)*))
            }
            _ => return None,
        };
        Some(Type::compound(list(tokens), &self.written, self.at))
    }
}

impl fmt::Display for Target {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print_type(&self.written))
    }
}

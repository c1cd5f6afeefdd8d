//! Which object literals share a struct, and which of its fields share a type parameter.
//!
//! A field's type is a parameter, so that it is the value's own and derives apply only where they
//! can. The compiler's work grows with the square of the number of parameters, so fields that
//! surely have one type share one.

use super::Variants;
use crate::ids::{Id, Ids};
use crate::resolve::Type;
use crate::syntax::Key;
use crate::tokens::{Token, Tokens, is_doc, stream};
use std::rc::Rc;

#[derive(Default)]
pub struct Layouts {
    pub all: Vec<Layout>,
    places: Ids,
}

pub struct Layout {
    pub attributes: Vec<Tokens>,
    pub fields: Vec<LaidField>,
    pub lookup: Option<Lookup>,
    /// Set if some literal with this struct is checked against a record.
    pub table: Option<Table>,
    /// Whether it is the type of a constant, and takes the constant's name.
    pub is_root: bool,
    places: Ids,
}

pub struct Table {
    /// The type of the values, for a table that has none.
    pub values: Option<Type>,
}

pub struct LaidField {
    pub key: Key,
    pub attributes: Vec<Tokens>,
    /// Whether a literal under another constant may need its type.
    pub may_hold_struct: bool,
    /// The id of its type in each literal that shares the struct, or `None` once one is unknown.
    types: Option<Vec<Id>>,
}

/// The enum by whose variants the values can be looked up.
pub type Lookup = Rc<Variants>;

impl Layouts {
    /// The place of the struct for a literal. Literals with the same keys, attributes and lookup
    /// share one, so that they can share an array.
    pub fn of_literal(
        &mut self,
        attributes: &[Tokens],
        fields: &[(&Key, &[Tokens])],
        lookup: Option<Lookup>,
        is_root: bool,
    ) -> usize {
        let mut names: Vec<String> =
            fields.iter().map(|(key, it)| format!("{:?}{}", key.name, describe(it))).collect();
        names.sort_unstable();
        let by_enum = lookup.as_ref().map(|it| (it.ty.id, it.is_partial));
        let place = self.places.id(format!(
            "{is_root} {by_enum:?} {} {}",
            describe(attributes),
            names.concat()
        ));
        if place == self.all.len() {
            let mut layout = Layout {
                attributes: without_lints(attributes),
                fields: Vec::new(),
                lookup,
                table: None,
                is_root,
                places: Ids::default(),
            };
            for (key, attributes) in fields {
                layout.places.id(key.name.clone());
                layout.fields.push(LaidField {
                    key: (*key).clone(),
                    attributes: without_lints(attributes),
                    may_hold_struct: false,
                    types: Some(Vec::new()),
                });
            }
            self.all.push(layout);
        }
        place
    }

    /// The same, for fields of whose types nothing is known.
    pub fn of_keys(&mut self, keys: &[Key]) -> usize {
        let fields: Vec<(&Key, &[Tokens])> = keys.iter().map(|key| (key, &[][..])).collect();
        let place = self.of_literal(&[], &fields, None, false);
        for field in &mut self.all[place].fields {
            field.note_type(None);
        }
        place
    }
}

impl Layout {
    pub fn place_of(&self, key: &Key) -> Option<usize> {
        self.places.find(&key.name)
    }

    /// The parameter of each field, numbered in order of first use.
    pub fn parameters(&self) -> Vec<usize> {
        let mut numbers = Ids::default();
        let number = |field: &LaidField| match &field.types {
            Some(types) => numbers.id(format!("{types:?}")),
            None => numbers.fresh(),
        };
        self.fields.iter().map(number).collect()
    }
}

impl LaidField {
    pub fn note_type(&mut self, ty: Option<Id>) {
        match (&mut self.types, ty) {
            (Some(types), Some(ty)) => types.push(ty),
            _ => self.types = None,
        }
    }
}

/// Whether an attribute is about the value. The others are about the struct or its field.
pub fn is_lint(attribute: &Tokens) -> bool {
    attribute.first().is_some_and(|it| it.is_one_of(&["allow", "deny", "expect", "forbid", "warn"]))
}

fn without_lints(attributes: &[Tokens]) -> Vec<Tokens> {
    attributes.iter().filter(|it| !is_lint(it)).cloned().collect()
}

fn describe(attributes: &[Tokens]) -> String {
    let mut text = String::new();
    for attribute in attributes.iter().filter(|it| !is_lint(it) && !is_doc(it)) {
        text += &format!("#[{}]", stream(attribute));
    }
    text
}

//! Which object literals share a struct, and which of its fields share a type parameter.
//!
//! A field's type is a parameter, so that it is the value's own and derives apply only where they
//! can. The compiler's work grows with the square of the number of parameters, so fields that
//! surely have one type share one.

use super::{Level, Need};
use crate::ids::{Id, Ids};
use crate::lists::CollectVec;
use crate::plan::Variants;
use crate::resolve::Type;
use crate::syntax::{Key, Known};
use crate::tokens::{Tokens, is_attribute, is_doc, stream};
use std::rc::Rc;

#[derive(Default)]
pub struct Layouts {
    pub all: Vec<Layout>,
    places: Ids,
    suffixes: Ids,
}

pub struct Layout {
    pub attributes: Vec<Tokens>,
    pub fields: Vec<LaidField>,
    pub lookup: Option<Lookup>,
    /// Set if some literal with this struct is checked against a record.
    pub table: Option<Table>,
    /// Whether it is the type of a constant, and takes the constant's name.
    pub is_root: bool,
    /// What follows the name of the constant, or `ObjectLiteral`, in its own name.
    pub suffix: Option<String>,
    places: Ids,
}

pub struct Table {
    /// The type of the values, for a table that has none.
    pub values: Option<Type>,
}

pub struct LaidField {
    pub key: Key,
    pub attributes: Vec<Tokens>,
    /// Whether `const B: A = { log: { .. } }` may need the type of this field of `A`, to build the
    /// inner literal.
    pub may_hold_struct: bool,
    /// Whether it is an `Option` because some rows lack the key.
    pub is_sometimes_absent: bool,
    /// The id of its type in each literal that shares the struct, or `None` once one is unknown.
    types: Option<Vec<Id>>,
    /// The primitive type that it surely has in all of them.
    primitive: Option<Type>,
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
        level: Level,
    ) -> usize {
        let is_root = level == Level::Root;
        let mut names: Vec<String> =
            fields.iter().map(|(key, it)| format!("{:?}{}", key.name, describe(it))).collect_vec();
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
                suffix: None,
                is_root,
                places: Ids::default(),
            };
            for (key, attributes) in fields {
                layout.places.id(key.name.clone());
                layout.fields.push(LaidField {
                    key: (*key).clone(),
                    attributes: without_lints(attributes),
                    may_hold_struct: false,
                    is_sometimes_absent: false,
                    primitive: None,
                    types: Some(Vec::new()),
                });
            }
            self.all.push(layout);
        }
        place
    }

    /// Names a struct after the keys that lead to the first literal that has it.
    pub fn name(&mut self, place: usize, path: &str) {
        if self.all[place].suffix.is_none() {
            let is_new = self.suffixes.is_new(path.to_owned());
            self.all[place].suffix =
                Some(if is_new { path.to_owned() } else { format!("{path}__{}", place + 1) });
        }
    }

    /// The same as [`Self::of_literal`], for fields of whose types nothing is known.
    pub fn of_keys(&mut self, keys: &[Key]) -> usize {
        let fields: Vec<(&Key, &[Tokens])> = keys.iter().map(|key| (key, &[][..])).collect_vec();
        let place = self.of_literal(&[], &fields, None, Level::Inner);
        for field in &mut self.all[place].fields {
            field.note_type(None, Need::Groups);
        }
        place
    }
}

impl Layout {
    pub fn place_of(&self, key: &Key) -> Option<usize> {
        self.places.find(&key.name)
    }

    /// The type of each field. Parameters are numbered in order of first use.
    pub fn field_types(&self) -> Vec<FieldType> {
        let mut numbers = Ids::default();
        // Some primitives stay parameters. A table's `impl` is for `Table<V, V, ..>`. A field of
        // type `f32` would break `derive(Eq)`. A spread may put a shorter-lived `&str` in a field.
        let is_concrete =
            |ty: &Type| self.table.is_none() && !matches!(ty.known, Known::Float(_) | Known::Str);
        let ty = |field: &LaidField| match (&field.types, &field.primitive) {
            (_, Some(ty)) if is_concrete(ty) => FieldType::Primitive(ty.clone()),
            (Some(types), _) => FieldType::Parameter(numbers.id(format!("{types:?}"))),
            (None, _) => FieldType::Parameter(numbers.fresh()),
        };
        self.fields.iter().map(ty).collect_vec()
    }

    /// The keys to compare if its values differ in type: two whose types are known to, or else a few.
    pub fn suspects(&self) -> Vec<&Key> {
        const MOST: usize = 6;
        let mut firsts = Vec::new();
        for (field, ty) in self.fields.iter().zip(self.field_types()) {
            firsts.extend(ty.is_parameter(firsts.len()).then_some(field));
        }
        match firsts.iter().filter(|it| it.types.is_some()).cloned().collect_vec()[..] {
            _ if firsts.len() < 2 => Vec::new(),
            [one, other, ..] => vec![&one.key, &other.key],
            _ => firsts.iter().take(MOST).map(|it| &it.key).collect_vec(),
        }
    }

    /// The primitive type that all its fields surely have.
    pub fn common_primitive(&self) -> Option<&Type> {
        let first = self.fields.first()?.primitive.as_ref()?;
        let is_same = |it: &LaidField| it.primitive.as_ref().is_some_and(|ty| ty.id == first.id);
        self.fields.iter().all(is_same).then_some(first)
    }
}

pub enum FieldType {
    /// Written out, which is what errors and rustdoc then show.
    Primitive(Type),
    Parameter(usize),
}

impl FieldType {
    pub fn is_parameter(&self, number: usize) -> bool {
        matches!(self, Self::Parameter(own) if *own == number)
    }
}

impl LaidField {
    /// Notes the type that one more literal has in this field.
    pub fn note_type(&mut self, ty: Option<&Type>, need: Need) {
        let is_first = self.types.as_ref().is_some_and(Vec::is_empty);
        let is_same = |ty: &Type| self.primitive.as_ref().is_some_and(|it| it.id == ty.id);
        // Outside a constant, `u16` may be an alias for another type, so only a `&str` is sure.
        let is_sure =
            |ty: &Type| need == Need::Types && ty.known.is_primitive() || ty.known == Known::Str;
        self.primitive = ty.filter(|ty| is_sure(ty) && (is_first || is_same(ty))).cloned();
        match (&mut self.types, ty) {
            (Some(types), Some(ty)) => types.push(ty.id),
            _ => self.types = None,
        }
    }
}

/// Whether an attribute is about the value. The others are about the struct or its field.
pub fn is_lint(attribute: &Tokens) -> bool {
    is_attribute(attribute, &["allow", "deny", "expect", "forbid", "warn"])
}

fn without_lints(attributes: &[Tokens]) -> Vec<Tokens> {
    attributes.iter().filter(|it| !is_lint(it)).cloned().collect_vec()
}

fn describe(attributes: &[Tokens]) -> String {
    let mut text = String::new();
    for attribute in attributes.iter().filter(|it| !is_lint(it) && !is_doc(it)) {
        text += &format!("#[{}]", stream(attribute));
    }
    text
}

//! A rule with its arguments.

use super::fragment::{Endpoint, Origin};
use super::ty::Type;
use super::value_target::ValueTarget;
use crate::ids::{Id, Ids};
use crate::lists::CollectVec;
use crate::syntax::{AppliesTo, Automaton, Description, Key, KeyKind, RowKey, Value};
use crate::tokens::{Tokens, print_expression};
use std::rc::Rc;

#[derive(Clone)]
pub struct Rule {
    pub description: &'static Description,
    pub arguments: Vec<Argument>,
    /// The target among its arguments, which judges what the rule has read.
    pub inner: Option<ValueTarget>,
    /// How many rules and ranges it is made of, with each name written out.
    pub weight: usize,
    /// Two with one id ask the same.
    pub id: Id,
    /// With its origin, if a named target stores it.
    pub key: Option<(Rc<RowKey>, Option<Origin>)>,
    /// What a shape before it in a join says about its rows.
    pub keyed_rows: Option<KeyedRows>,
}

/// The keys whose values are the rows of a rule.
#[derive(Clone)]
pub enum KeyedRows {
    /// `{ a: _, b: _ } & sorted()`: those of the shape, in its order.
    OfShape(Vec<Key>),
    /// `Record<"a", u8> & { b: _ } & sorted()`: those of both, in the order of the value.
    Listed(Vec<Key>),
    /// `Record<Color, u8> & { red: _, .. } & sorted()`: all that the value has.
    All,
}

#[derive(Clone)]
pub enum Argument {
    Constant(Endpoint),
    Members(Members),
    Lists(Lists),
    Pattern(Rc<Automaton>),
    Literals(Vec<Endpoint>),
    Variants(Type),
    Field(Tokens),
}

/// The list and the key of `one_of`.
#[derive(Clone)]
pub struct Members {
    pub list: Value,
    pub key: Option<Rc<RowKey>>,
    /// For `flat(list, ..)`.
    pub lists: Option<Lists>,
    pub origin: Origin,
}

/// How `flat` gets the list of each row.
#[derive(Clone)]
pub struct Lists {
    pub key: Option<Rc<RowKey>>,
    /// That of the key's parameter.
    pub ty: Option<Type>,
}

/// A key that names something where it is declared, and so is a function there.
pub struct StoredKey {
    pub key: Rc<RowKey>,
    pub kind: KeyKind,
    /// `None` until its join has given it.
    pub row: Option<RowType>,
}

#[derive(Clone)]
pub enum RowType {
    Row(Type),
    /// The closure's own annotation, which is a reference to the row.
    Parameter(Type),
    /// The type of the whole list.
    List(Type),
}

impl Rule {
    /// Whether its argument is about the same value as it is, as that of `not` is.
    pub fn passes_on(&self) -> Option<&ValueTarget> {
        self.inner.as_ref().filter(|_| self.description.applies_to == AppliesTo::Same)
    }

    /// The keys of its rows in order, or `None` if the value lists its own, as a table does.
    /// `written` are those of the value, if that is a literal.
    pub fn keys_of_rows(&self, written: Option<&[Key]>) -> Option<Vec<Key>> {
        match (self.keyed_rows.as_ref()?, written) {
            (KeyedRows::OfShape(keys), Some(written)) => {
                Some(keys.iter().filter(|it| written.contains(it)).cloned().collect_vec())
            }
            (KeyedRows::OfShape(keys), None) => Some(keys.clone()),
            (KeyedRows::Listed(keys), Some(written)) => {
                Some(written.iter().filter(|it| keys.contains(it)).cloned().collect_vec())
            }
            (KeyedRows::Listed(keys), None) => {
                (!self.description.goes_by_order()).then(|| keys.clone())
            }
            (KeyedRows::All, written) => written.map(<[Key]>::to_vec),
        }
    }

    /// Whether it holds for any list of integers in which each is greater than the last.
    pub fn holds_if_rows_rise(&self) -> bool {
        let compares_rows = self.key.is_none() && self.keyed_rows.is_none();
        compares_rows && matches!(self.description.name, "sorted" | "unique")
    }

    pub fn members(&self) -> Option<&Members> {
        if let Some(Argument::Members(members)) = self.arguments.first() {
            Some(members)
        } else {
            None
        }
    }

    /// Its own key, and those of its lists.
    pub fn keys(&self) -> Vec<&RowKey> {
        let mut keys = self.key.iter().map(|(key, _)| key).collect_vec();
        for argument in &self.arguments {
            match argument {
                Argument::Lists(lists) => keys.extend(&lists.key),
                Argument::Members(members) => keys
                    .extend(members.key.iter().chain(members.lists.iter().flat_map(|it| &it.key))),
                _ => {}
            }
        }
        keys.into_iter().map(|it| &**it).collect_vec()
    }

    /// What judges the rows of all its lists, if it is `flat`.
    pub fn flattened(&self) -> Option<&ValueTarget> {
        self.inner.as_ref().filter(|_| self.description.applies_to == AppliesTo::Lists)
    }

    /// Whether it works on the rows of the value, as `unique(|r| *r << 4)` does.
    pub fn computes_keys(&self) -> bool {
        let on_rows = self.flattened().map(ValueTarget::leaves).unwrap_or_default();
        self.members().is_none() && self.keys().iter().any(|it| it.is_computed())
            || on_rows.iter().filter_map(|it| it.rule()).any(Self::computes_keys)
    }

    /// The constants among its arguments.
    pub fn endpoints(&self) -> Vec<&Endpoint> {
        let mut endpoints = Vec::new();
        for argument in &self.arguments {
            match argument {
                Argument::Constant(constant) => endpoints.push(constant),
                Argument::Literals(all) => endpoints.extend(all),
                Argument::Members(_)
                | Argument::Lists(_)
                | Argument::Pattern(_)
                | Argument::Variants(_)
                | Argument::Field(_) => {}
            }
        }
        endpoints
    }

    /// With the id and the weight that its parts give it.
    pub fn finished(self, ids: &mut Ids) -> Rc<Self> {
        let weight = 1 + self.inner.as_ref().map_or(0, ValueTarget::weight);
        Rc::new(Self { id: ids.id(self.describe()), weight, ..self })
    }

    fn describe(&self) -> String {
        let arguments = self
            .arguments
            .iter()
            .map(|argument| match argument {
                Argument::Constant(constant) => constant.describe(),
                Argument::Members(members) => format!("{:?}", members.origin),
                Argument::Lists(Lists { key, ty }) => {
                    format!(
                        "{:?} {:?}",
                        key.as_ref().map(|it| it.describe()),
                        ty.as_ref().map(|it| it.id)
                    )
                }
                Argument::Pattern(automaton) => automaton.pattern.clone(),
                Argument::Literals(all) => {
                    all.iter().map(Endpoint::describe).collect_vec().join(" ")
                }
                Argument::Variants(ty) => ty.id.to_string(),
                Argument::Field(field) => print_expression(field),
            })
            .collect_vec();
        format!(
            "rule {} {arguments:?} {:?} {:?} {:?}",
            self.description.name,
            self.inner.as_ref().map(ValueTarget::describe),
            self.key.as_ref().map(|(key, origin)| (key.describe(), origin)),
            self.keyed_rows.as_ref().map(KeyedRows::describe),
        )
    }
}

impl KeyedRows {
    /// For an id.
    fn describe(&self) -> String {
        match self {
            Self::OfShape(keys) => {
                format!("shape {:?}", keys.iter().map(|it| &it.name).collect_vec())
            }
            Self::Listed(keys) => {
                format!("listed {:?}", keys.iter().map(|it| &it.name).collect_vec())
            }
            Self::All => "all".to_owned(),
        }
    }
}

//! A rule with its arguments.

use super::fragment::{Endpoint, Origin, ValueCheck};
use super::ty::Type;
use crate::mapping::Mapping;
use crate::syntax::{AppliesTo, Automaton, Description, Key, KeyKind, RowKey};
use crate::tokens::{Tokens, print_expression};
use std::rc::Rc;

#[derive(Clone)]
pub struct Rule {
    pub description: &'static Description,
    pub arguments: Vec<Argument>,
    /// The target among its arguments, which judges what the rule has read.
    pub check: Option<ValueCheck>,
    /// With its origin, if a named target stores it.
    pub key: Option<(Rc<RowKey>, Option<Origin>)>,
    /// Those of a shape before it in a join, whose values are its rows.
    pub shape_keys: Option<Vec<Key>>,
}

#[derive(Clone)]
pub enum Argument {
    Constant(Endpoint),
    Pattern(Rc<Automaton>),
    Literals(Vec<Endpoint>),
    Variants(Type),
    Field(Tokens),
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
    pub fn passes_on(&self) -> Option<&ValueCheck> {
        self.check.as_ref().filter(|_| self.description.applies_to == AppliesTo::Same)
    }

    /// For an id.
    pub fn describe(&self) -> String {
        let arguments = self.arguments.mapped(|argument| match argument {
            Argument::Constant(constant) => constant.describe(),
            Argument::Pattern(automaton) => automaton.pattern.clone(),
            Argument::Literals(all) => all.mapped(Endpoint::describe).join(" "),
            Argument::Variants(ty) => ty.id.to_string(),
            Argument::Field(field) => print_expression(field),
        });
        format!(
            "{} {arguments:?} {:?} {:?} {:?}",
            self.description.name,
            self.check.as_ref().map(ValueCheck::describe),
            self.key.as_ref().map(|(key, origin)| (key.describe(), origin)),
            self.shape_keys.as_ref().map(|keys| keys.mapped(|it| it.name.clone())),
        )
    }
}

//! A test: what the value of a constant must pass, with the words for when it does not.

use super::Search;
use crate::resolve::{Endpoint, Rule, Type, ValueTarget};
use crate::syntax::{AppliesTo, Key, Known, Range, guess};
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub struct Test {
    /// For a union, its members that are about values. One that names another type is passed over.
    pub values: ValueTarget,
    /// The members of the same union that ask about the type first, as `&str` and `u16 & 1..` do.
    pub by_type: Vec<TypedMember>,
    /// What a layout rule measures.
    pub of_type: Option<Type>,
    /// Those of a literal, for a rule whose rows are the values of keys.
    pub written_keys: Option<Vec<Key>>,
    /// Whether the value is known to have the type that `values` names.
    pub is_typed: bool,
    pub open_float: OpenFloat,
    /// The target as it is written.
    pub target: String,
    pub reason: Option<Rc<str>>,
    /// Whether the target may mention the generics around it.
    pub is_generic: bool,
    /// Whether the target has a number in hex, so that an error shows numbers in hex too.
    pub has_hex: bool,
}

/// It fits a value whose type passes the search, and which then passes all the tests.
#[derive(Clone, PartialEq)]
pub struct TypedMember {
    pub search: Search,
    pub tests: Vec<Rc<Test>>,
}

/// Whether the value is a float literal with no type.
#[derive(Clone, Copy, PartialEq)]
pub enum OpenFloat {
    No,
    /// An `f32` holds all its digits, as with `0.5` and `0.1`.
    FitsF32,
    NeedsF64,
}

impl Test {
    /// The type that the value is known to have.
    fn known(&self) -> Option<Known> {
        Some(self.values.ty.as_ref().filter(|_| self.is_typed && self.by_type.is_empty())?.known)
    }

    pub fn is_of_integer(&self) -> bool {
        // `u8 is 1..` compares a value of any type. Only its step asks for the `u8`.
        self.values.ranges().is_empty() && matches!(self.known(), Some(Known::Integer(_)))
    }

    /// Whether any value but a number, a string or the like is an error of type. Such a value can be
    /// copied, and needs no drop.
    pub fn is_of_primitive(&self) -> bool {
        use AppliesTo::{Chars, Integer, Text, TextOrBytes};
        let is_named =
            self.values.ty.iter().any(|ty| ty.known.is_primitive()) && self.by_type.is_empty();
        let has_literal =
            self.only_ranges().is_some() && self.values.literals().iter().any(Option::is_some);
        let rule = self.only_target().and_then(ValueTarget::rule);
        let takes_primitives = rule.is_some_and(|it| {
            matches!(it.description.applies_to, Chars | Integer | Text | TextOrBytes)
        });
        is_named || has_literal || takes_primitives
    }

    /// Whether it is one rule on rows, for a value that no error can show.
    pub fn is_about_lists(&self) -> bool {
        self.rule_on_rows().is_some()
    }

    fn rule_on_rows(&self) -> Option<&Rule> {
        let values = self.only_target()?;
        values.rule()?.flattened().unwrap_or(values).rule_on_rows()
    }

    /// What it asks of the value, in all the members of a union.
    pub fn value_targets(&self) -> Vec<&ValueTarget> {
        let of_members = self.by_type.iter().flat_map(|it| &it.tests);
        let mut all = vec![&self.values];
        all.extend(of_members.flat_map(|it| it.value_targets()));
        all
    }

    /// Whether it may name a constant or a function of the user's.
    pub fn names_items(&self) -> bool {
        self.value_targets().iter().flat_map(|it| it.rust()).any(|it| guess::names_item(it))
    }

    /// Whether only a number, a string or the like can pass it.
    pub fn reads_no_part(&self) -> bool {
        let is_primitive = |leaf: &&ValueTarget| match leaf.rule() {
            Some(rule) => !matches!(
                rule.description.applies_to,
                AppliesTo::Length | AppliesTo::Rows(_) | AppliesTo::Lists
            ),
            None => !leaf.is_guard(),
        };
        self.value_targets().iter().all(|it| it.leaves().iter().all(is_primitive))
    }

    /// The search for the members that need no value, if there are any.
    pub fn search_by_type_alone(&self) -> Option<&Search> {
        self.by_type.iter().find(|it| it.tests.is_empty()).map(|it| &it.search)
    }

    /// What it asks of the value, if that has nothing else that it could fit.
    pub fn only_target(&self) -> Option<&ValueTarget> {
        let has_its_type = self.values.ty.is_none() || self.is_typed;
        (self.by_type.is_empty() && has_its_type).then_some(&self.values)
    }

    pub fn only_ranges(&self) -> Option<&[Range<Endpoint>]> {
        Some(self.only_target()?.ranges()).filter(|it| !it.is_empty())
    }

    /// Whether each of its rules would take the value as bytes.
    pub fn may_read_bytes(&self) -> bool {
        let reads_bytes = |it: &Rule| {
            matches!(it.description.applies_to, AppliesTo::TextOrBytes | AppliesTo::Member)
        };
        self.values.leaves().iter().all(|it| it.rule().is_some_and(reads_bytes))
    }

    /// Whether it is one rule on rows, which names the row at fault.
    pub fn is_about_rows(&self) -> bool {
        self.rule_on_rows().is_some_and(|it| it.inner.is_none())
    }
}

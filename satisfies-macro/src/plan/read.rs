//! Reads: what the compiler is asked about the value of a constant.

use super::{Access, Search, Step};
use crate::resolve::{Endpoint, Type, ValueTarget};
use crate::syntax::{AppliesTo, Key, Range, guess};
use crate::tokens::SpanRange;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Read {
    Test(Rc<Test>, Blame),
    /// A step again. If it fails, the reads after it are not evaluated, and add no errors.
    Probe(Step, SpanRange),
    Part(Access, SpanRange, Vec<Read>),
    /// The rows of a list that is written out.
    Rows(SpanRange, Rows),
}

#[derive(PartialEq)]
pub struct Test {
    /// The value passes if it passes one of these. One that names another type is passed over.
    pub members: Vec<ValueTarget>,
    /// The members of the same union that are about its type.
    pub otherwise: Option<Search>,
    /// And those that are joins: what each asks of its type, and of its value.
    pub joins: Vec<(Search, Vec<Rc<Test>>)>,
    /// What a layout rule measures.
    pub of_type: Option<Type>,
    /// Those of a literal, for a rule whose rows are the values of keys.
    pub written_keys: Option<Vec<Key>>,
    /// Whether the value is known to have the type that the only check names.
    pub is_typed: bool,
    /// For a float literal with no type: whether an `f32` holds all its digits.
    pub untyped_float: Option<bool>,
    pub target: String,
    pub reason: Option<Rc<str>>,
    /// Whether the target may mention the generics around it.
    pub is_generic: bool,
}

impl Test {
    pub fn has_literal(&self) -> bool {
        self.members.iter().any(|it| it.literals().iter().any(Option::is_some))
    }

    /// Its own checks, and those of the joins among its members.
    pub fn all_checks(&self) -> Vec<&ValueTarget> {
        let of_joins =
            self.joins.iter().flat_map(|(_, tests)| tests).flat_map(|it| it.all_checks());
        self.members.iter().chain(of_joins).collect()
    }

    /// Whether it may name a constant or a function of the user's.
    pub fn names_items(&self) -> bool {
        self.all_checks().iter().flat_map(|it| it.rust()).any(|it| guess::names_item(it))
    }

    /// Whether only a number, a string or the like can pass it.
    pub fn reads_no_part(&self) -> bool {
        let is_primitive = |check: &&ValueTarget| match check.rule() {
            Some(rule) => {
                !matches!(rule.description.applies_to, AppliesTo::Length | AppliesTo::Rows(_))
            }
            None => !check.is_guard(),
        };
        self.all_checks().iter().all(|it| it.leaves().iter().all(is_primitive))
    }

    /// Its check, if the value has nothing else that it could fit.
    pub fn only_check(&self) -> Option<&ValueTarget> {
        match (&self.members[..], &self.otherwise, &self.joins[..]) {
            ([check], None, []) if check.ty.is_none() || self.is_typed => Some(check),
            _ => None,
        }
    }

    pub fn only_ranges(&self) -> Option<&[Range<Endpoint>]> {
        Some(self.only_check()?.ranges()).filter(|it| !it.is_empty())
    }

    /// Whether it is one rule on rows, which names the row at fault.
    pub fn is_about_rows(&self) -> bool {
        self.only_check().and_then(ValueTarget::rule_on_rows).is_some()
    }
}

/// Where a failure is shown. Inside [`Rows`] there is a place for each row of the group.
#[derive(Clone)]
pub struct Blame(pub Vec<BlameSite>);

#[derive(Clone)]
pub struct BlameSite {
    pub at: SpanRange,
    /// For a rule on rows, each of those that is written out.
    pub rows: Vec<SpanRange>,
}

impl Blame {
    pub fn at(at: SpanRange) -> Self {
        Self(vec![BlameSite { at, rows: Vec::new() }])
    }
}

/// Rows that are asked the same are a group, which shares its code. Lists inside the rows of a
/// group share theirs too, and their rows are then counted from one list into the next.
#[derive(Clone, Default)]
pub struct Rows {
    pub groups: Vec<Vec<Read>>,
    pub group_of_row: Vec<usize>,
}

// Neither keeps two rows apart, since `absorb` joins them.
impl PartialEq for Blame {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl PartialEq for Rows {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Rows {
    pub fn add_row(&mut self, reads: Vec<Read>) {
        let group = self.add_group(reads);
        self.group_of_row.push(group);
    }

    fn add_group(&mut self, reads: Vec<Read>) -> usize {
        let Some(group) = self.groups.iter().position(|it| *it == reads) else {
            self.groups.push(reads);
            return self.groups.len() - 1;
        };
        absorb(&mut self.groups[group], reads);
        group
    }
}

/// Adds the places and the rows of `later` to those of `reads`, which are equal to them.
pub fn absorb(reads: &mut [Read], later: Vec<Read>) {
    for (read, later) in reads.iter_mut().zip(later) {
        match (read, later) {
            (Read::Test(_, blame), Read::Test(_, later)) => blame.0.extend(later.0),
            (Read::Part(_, _, reads), Read::Part(_, _, later)) => absorb(reads, later),
            (Read::Rows(_, rows), Read::Rows(_, later)) => {
                let mut groups = Vec::new();
                for reads in later.groups {
                    groups.push(rows.add_group(reads));
                }
                rows.group_of_row.extend(later.group_of_row.iter().map(|&it| groups[it]));
            }
            _ => {}
        }
    }
}

impl Read {
    pub fn blames_rows(&self) -> bool {
        matches!(self, Self::Test(_, blame) if blame.0.iter().any(|it| !it.rows.is_empty()))
    }

    pub fn tests(&self) -> Vec<&Test> {
        match self {
            Self::Test(test, _) => vec![test],
            Self::Probe(..) => Vec::new(),
            Self::Part(_, _, reads) => reads.iter().flat_map(Self::tests).collect(),
            Self::Rows(_, rows) => rows.groups.iter().flatten().flat_map(Self::tests).collect(),
        }
    }

    pub fn has_test(&self, holds: &dyn Fn(&Test) -> bool) -> bool {
        self.tests().into_iter().any(holds)
    }
}

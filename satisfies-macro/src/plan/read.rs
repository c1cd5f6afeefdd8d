//! Reads: what the compiler is asked about the value of a constant.

use super::{Access, Step, Test};
use crate::lists::CollectVec;
use crate::resolve::Endpoint;
use crate::syntax::{Range, Wrapper};
use crate::tokens::SpanRange;
use std::rc::Rc;

#[derive(Clone)]
pub enum Read {
    Test(Rc<Test>, Blame),
    /// A copy of a step. If it fails to compile, the reads after it are not evaluated, and add no
    /// errors.
    Probe(Step, SpanRange),
    Part(Access, SpanRange, Vec<Read>),
    /// The rows of a list that is written out.
    Rows(SpanRange, Rows),
    /// Some test among these reads must fail. The first test has only the words for when none does.
    Not(Rc<Test>, Blame, Vec<Read>),
}

/// Where a failure is shown. Inside [`Rows`] there is a place for each row of the group.
#[derive(Clone)]
pub struct Blame {
    pub sites: Vec<BlameSite>,
    pub on_wrong_type: OnWrongType,
}

/// What becomes of a value whose type a test cannot read, as a string under `1..`.
#[derive(Clone, Copy, PartialEq)]
pub enum OnWrongType {
    TypeError,
    /// It fails once it is evaluated. An earlier test of the same value has had the error of type.
    Panic,
    /// It may yet fit another member of the union.
    No,
}

#[derive(Clone)]
pub struct BlameSite {
    pub at: SpanRange,
    /// For a rule on rows, each of those that is written out.
    pub rows: Vec<WrittenRow>,
}

#[derive(Clone)]
pub struct WrittenRow {
    pub at: SpanRange,
    /// Its key, unless it is in a list.
    pub name: Option<String>,
}

impl Blame {
    pub fn at(at: SpanRange) -> Self {
        Self::of_rows(at, Vec::new())
    }

    pub fn only_place(&self) -> Option<SpanRange> {
        match &self.sites[..] {
            [only] if only.rows.is_empty() => Some(only.at),
            _ => None,
        }
    }

    pub fn of_rows(at: SpanRange, rows: Vec<WrittenRow>) -> Self {
        Self { sites: vec![BlameSite { at, rows }], on_wrong_type: OnWrongType::No }
    }
}

/// The rows of a written list. Those that are asked the same are a group, and share their code. So
/// do lists inside them: in `[[1, 2], [3]]`, the `3` is the inner row number 2.
#[derive(Clone, Default)]
pub struct Rows {
    pub groups: Vec<Vec<Read>>,
    pub group_of_row: Vec<usize>,
}

impl Rows {
    pub fn add_row(&mut self, reads: Vec<Read>) {
        let group = self.add_group(reads);
        self.group_of_row.push(group);
    }

    fn add_group(&mut self, reads: Vec<Read>) -> usize {
        let Some(group) = self.groups.iter().position(|it| same_reads(it, &reads)) else {
            self.groups.push(reads);
            return self.groups.len() - 1;
        };
        absorb(&mut self.groups[group], reads);
        group
    }
}

/// Whether two rows can share their code. [`absorb`] joins their sites and their inner rows.
pub fn same_reads(one: &[Read], other: &[Read]) -> bool {
    one.len() == other.len()
        && one.iter().zip(other).all(|pair| match pair {
            (Read::Test(one, _), Read::Test(other, _)) => one == other,
            (Read::Probe(one, _), Read::Probe(other, _)) => one == other,
            (Read::Part(access, _, one), Read::Part(other_access, _, other)) => {
                access == other_access && same_reads(one, other)
            }
            (Read::Rows(..), Read::Rows(..)) => true,
            (Read::Not(words, _, one), Read::Not(other_words, _, other)) => {
                words == other_words && same_reads(one, other)
            }
            (
                Read::Test(..) | Read::Probe(..) | Read::Part(..) | Read::Rows(..) | Read::Not(..),
                _,
            ) => false,
        })
}

/// `reads`, where each test knows what to do about a wrong type. One error of type for a value is
/// enough, unless the value may be absent: then no later test is evaluated to fail.
pub fn with_type_errors(mut reads: Vec<Read>) -> Vec<Read> {
    place_type_errors(&mut reads, Occurrence::Sure);
    reads
}

#[derive(Clone, Copy, PartialEq)]
enum Occurrence {
    Sure,
    /// In a list or an option, which may be empty.
    Possible,
}

fn place_type_errors(reads: &mut [Read], occurrence: Occurrence) {
    let mut has_type_error = false;
    for read in reads {
        match read {
            Read::Test(test, blame) => {
                let Some(values) = test.only_target() else { continue };
                blame.on_wrong_type = if has_type_error && occurrence == Occurrence::Sure {
                    OnWrongType::Panic
                } else {
                    OnWrongType::TypeError
                };
                has_type_error |= values.rule().is_some() || !values.ranges().is_empty();
            }
            Read::Part(access, _, inner) => {
                let is_sure = matches!(
                    access,
                    Access::Key { .. }
                        | Access::Element { .. }
                        | Access::Content(Wrapper::Reference)
                );
                place_type_errors(inner, if is_sure { occurrence } else { Occurrence::Possible });
            }
            Read::Rows(_, rows) => {
                rows.groups.iter_mut().for_each(|it| place_type_errors(it, occurrence))
            }
            Read::Not(_, _, inner) => place_type_errors(inner, occurrence),
            Read::Probe(..) => {}
        }
    }
}

/// The ranges that are all that `reads` test, so that a list of integers can be run through quickly.
pub fn only_ranges(reads: &[Read]) -> Option<&[Range<Endpoint>]> {
    let mut others = reads.iter().filter(|it| !matches!(it, Read::Probe(..)));
    match (others.next(), others.next()) {
        (Some(Read::Test(test, _)), None) => test.only_ranges(),
        _ => None,
    }
}

/// Adds the sites and the rows of `later` to those of `reads`, which are equal to them.
pub fn absorb(reads: &mut [Read], later: Vec<Read>) {
    for (read, later) in reads.iter_mut().zip(later) {
        match (read, later) {
            (Read::Test(_, blame), Read::Test(_, later)) => blame.sites.extend(later.sites),
            (Read::Part(_, _, reads), Read::Part(_, _, later)) => absorb(reads, later),
            (Read::Not(_, blame, reads), Read::Not(_, later_blame, later)) => {
                blame.sites.extend(later_blame.sites);
                absorb(reads, later);
            }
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
    /// Whether each test in it is of one value against ranges, which needs no second run.
    pub fn is_one_call(&self) -> bool {
        match self {
            Self::Test(test, blame) => test.only_ranges().is_some() && blame.only_place().is_some(),
            Self::Probe(..) => true,
            Self::Part(Access::Each | Access::Values, ..) | Self::Rows(..) | Self::Not(..) => false,
            Self::Part(_, _, reads) => reads.iter().all(Self::is_one_call),
        }
    }

    /// Whether it has a written list whose rows are not all asked the same.
    pub fn has_unlike_rows(&self) -> bool {
        match self {
            Self::Part(_, _, reads) => reads.iter().any(Self::has_unlike_rows),
            Self::Rows(_, rows) => {
                rows.groups.len() > 1 || rows.groups.iter().flatten().any(Self::has_unlike_rows)
            }
            Self::Test(..) | Self::Probe(..) | Self::Not(..) => false,
        }
    }

    pub fn blames_rows(&self) -> bool {
        matches!(self, Self::Test(_, blame) if blame.sites.iter().any(|it| !it.rows.is_empty()))
    }

    pub fn tests(&self) -> Vec<&Test> {
        match self {
            Self::Test(test, _) => vec![test],
            Self::Probe(..) => Vec::new(),
            Self::Part(_, _, reads) | Self::Not(_, _, reads) => {
                reads.iter().flat_map(Self::tests).collect_vec()
            }
            Self::Rows(_, rows) => rows.groups.iter().flatten().flat_map(Self::tests).collect_vec(),
        }
    }

    pub fn has_test(&self, holds: &dyn Fn(&Test) -> bool) -> bool {
        self.tests().into_iter().any(holds)
    }
}

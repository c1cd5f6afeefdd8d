//! Targets that look at a constant's value.

use super::{Literal, Type};
use crate::tokens::{Extent, Tokens};
use proc_macro2::TokenStream;

pub struct ValueCheck {
    /// The `T` of `T is`, or the suffix of a literal.
    pub ty: Option<Type>,
    pub test: Test,
}

pub enum Test {
    /// Literals and ranges of a primitive type. The macro can compare these with one another.
    Ranges(Vec<Range>),
    /// Any other pattern.
    Match(Matcher),
}

#[derive(Clone)]
pub enum Range {
    Only(Endpoint),
    Between { start: Option<Endpoint>, end: Option<Endpoint>, includes_end: bool },
}

#[derive(Clone)]
pub struct Endpoint {
    /// A literal, or the path of a constant.
    pub written: Tokens,
    pub literal: Option<Literal>,
    pub at: Extent,
    /// Inside a named target: the path of the `Constant` that it hangs there as.
    pub hung: Option<TokenStream>,
}

#[derive(Clone)]
pub struct Matcher {
    pub pattern: Tokens,
    pub guard: Option<Tokens>,
    /// Inside a named target: the path of the `const fn` that it hangs there as.
    pub hung: Option<TokenStream>,
}

impl Range {
    pub fn endpoints(&self) -> Vec<&Endpoint> {
        match self {
            Self::Only(value) => vec![value],
            Self::Between { start, end, .. } => start.iter().chain(end).collect(),
        }
    }
}

impl ValueCheck {
    pub fn ranges(&self) -> Option<&[Range]> {
        match &self.test {
            Test::Ranges(ranges) => Some(ranges),
            Test::Match(_) => None,
        }
    }

    /// The strings that it lists, if it lists nothing else.
    pub fn strings(&self) -> Option<Vec<(&str, Extent)>> {
        fn text(range: &Range) -> Option<(&str, Extent)> {
            match range {
                Range::Only(Endpoint { literal: Some(Literal::Text(text)), at, .. }) => {
                    Some((text, *at))
                }
                _ => None,
            }
        }
        self.ranges()?.iter().map(text).collect()
    }
}

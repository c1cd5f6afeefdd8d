//! Traits and lifetimes that a value meets or lacks.

use crate::tokens::{Tokens, print_type};
use proc_macro2::TokenStream;
use std::fmt;

pub struct Bounds {
    pub required: Option<Requirement>,
    /// One trait each.
    pub negated: Vec<Requirement>,
}

/// Bounds that are asked for together.
#[derive(Clone)]
pub struct Requirement {
    /// The parameters of `impl<Item: Clone>`.
    pub declared: Vec<Tokens>,
    /// Joined by `+`.
    pub written: Tokens,
    /// Inside a named target: the type that the bounds hang on, and their number there.
    pub hung: Option<(TokenStream, usize)>,
}

impl fmt::Display for Requirement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print_type(&self.written))
    }
}

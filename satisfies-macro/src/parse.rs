//! From tokens to a [`tree`](crate::tree).
//!
//! Values are only split, never parsed: they reach the compiler as the user wrote them, whatever
//! syntax they use and however unfinished they are in an editor.

mod attribute;
mod bare_trait;
mod bounds;
mod call;
mod constants;
mod cursor;
mod declaration;
mod expression;
mod keyed;
mod named;
mod subject;
mod target;
mod ty;
mod value_check;

pub use attribute::crate_argument;
pub use call::Entry;
pub use constants::starts_constant;
pub use ty::is_type;

use crate::refusal::{Refusal, Result, refuse};
use crate::request::cfg::condition_name;
use crate::request::{Answers, Questions};
use crate::tokens::{Extent, Token, Tokens, mentions};
use crate::tree::Target;
use named::Hanging;
use proc_macro2::TokenStream;
use std::collections::HashMap;

/// Everything that walks a tree recurses, so this is what keeps the stack safe.
const DEPTH_LIMIT: usize = 64;

pub struct Parser<'a> {
    private: &'a TokenStream,
    answers: &'a Answers,
    pub questions: Questions,
    /// Mistakes after which parsing went on.
    pub refusals: Vec<Refusal>,
    /// `use` items that the tree relies on. `None` where the call may be in an `impl`.
    pub imports: Option<TokenStream>,
    depth: usize,
    /// The greatest depth so far.
    deepest: usize,
    /// Set while in the source of a named target.
    hanging: Option<Hanging<'a>>,
    /// Named targets that have been parsed, by id, with their own depth.
    named: HashMap<&'a str, (Target, usize)>,
}

impl<'a> Parser<'a> {
    pub fn new(private: &'a TokenStream, answers: &'a Answers) -> Self {
        Self {
            private,
            answers,
            questions: Questions::default(),
            refusals: Vec::new(),
            imports: None,
            depth: 0,
            deepest: 0,
            hanging: None,
            named: HashMap::new(),
        }
    }

    fn descend(&mut self, at: Extent, levels: usize) -> Result<()> {
        self.deepest = self.deepest.max(self.depth + levels);
        if self.depth + levels > DEPTH_LIMIT {
            let message = format!(
                "this is nested more than {DEPTH_LIMIT} levels deep; check the inner part by itself"
            );
            return refuse(at, message);
        }
        Ok(())
    }

    fn nested<T>(
        &mut self,
        at: impl Into<Extent>,
        parse: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.descend(self.blame(at), 1)?;
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// Takes the `cfg`s out of `attributes`, and says whether they all hold.
    fn apply_cfg(&mut self, attributes: &mut Vec<Tokens>) -> Result<bool> {
        let mut holds = true;
        for attribute in std::mem::take(attributes) {
            match &attribute[..] {
                [name, _] if name.is_word("cfg") => match &self.answers.cfg {
                    Some(holding) => holds &= holding.contains(&condition_name(&attribute)),
                    None => self.questions.cfg.push(attribute),
                },
                [name, rest @ ..] if name.is_word("cfg_attr") && mentions(rest, &["cfg"]) => {
                    let message = "a `cfg` inside `cfg_attr` cannot be followed here; \
                                   write one `#[cfg(any(not(a), b))]`";
                    return refuse(&attribute[..], message);
                }
                _ => attributes.push(attribute),
            }
        }
        Ok(holds)
    }
}

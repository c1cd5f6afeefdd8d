//! What the compiler has been asked, and what it has answered.
//!
//! The answer for a named target is a table. Its first row is the target, and the others are all
//! that it mentions, however indirectly and each once. A row is
//! `"block" Name has_lifetime weight links "reason" ["path" "id" ..] { source }`, and the id of its target is
//! `block::Name`.

use crate::ids::Ids;
use crate::resolve::{Resolver, Tree};
use crate::syntax::Literal;
use crate::tokens::{Token, Tokens, contents, hash, print_type, stream};
use proc_macro2::{Group, TokenTree};
use std::rc::Rc;

#[derive(Default)]
pub struct Queries {
    /// The contents of `#[cfg(..)]` attributes.
    pub conditions: Vec<Tokens>,
    /// The paths of named targets.
    pub names: Vec<Tokens>,
}

#[derive(Default)]
pub struct Answers {
    /// The conditions that hold, once they have been asked about.
    holding: Option<Ids>,
    /// Those of the call itself.
    pub mentions: Mentions,
    pub definitions: Vec<Definition>,
    /// The place of each definition, by its id.
    places: Ids,
}

/// The named targets that some source mentions: the path there, and the id.
#[derive(Default)]
pub struct Mentions {
    paths: Ids,
    pub pairs: Vec<(String, String)>,
}

pub struct Definition {
    /// The id of the `target!` that it is in.
    pub block: String,
    pub tree: Tree,
    pub reason: Option<Rc<str>>,
    pub mentions: Group,
    pub source: Group,
    pub row: Tokens,
}

impl Mentions {
    pub fn read(list: &Group) -> Self {
        let mut mentions = Self::default();
        for pair in contents(list).chunks_exact(2) {
            mentions.add(text(&pair[0]).unwrap_or_default(), text(&pair[1]).unwrap_or_default());
        }
        mentions
    }

    fn add(&mut self, path: String, id: String) {
        if self.paths.is_new(path.clone()) {
            self.pairs.push((path, id));
        }
    }
}

impl Answers {
    pub fn read(mut tokens: &[TokenTree]) -> Option<Self> {
        let mut answers = Self::default();
        while let [first, TokenTree::Group(second), rest @ ..] = tokens {
            match first {
                TokenTree::Group(path) => answers.learn(&contents(path), &contents(second))?,
                _ => {
                    let holding = answers.holding.insert(Ids::default());
                    for condition in contents(second) {
                        holding.id(condition.word()?);
                    }
                }
            }
            tokens = rest;
        }
        tokens.is_empty().then_some(answers)
    }

    fn learn(&mut self, path: &[TokenTree], table: &[TokenTree]) -> Option<()> {
        for (index, row) in table.chunks(8).enumerate() {
            let [
                block,
                name,
                lifetime,
                weight,
                links,
                reason,
                TokenTree::Group(mentions),
                TokenTree::Group(source),
            ] = row
            else {
                return None;
            };
            let block = text(block)?;
            let id = format!("{block}::{name}");
            if index == 0 {
                self.mentions.add(print_type(path), id.clone());
            }
            if self.places.is_new(id) {
                let mentions = mentions.clone();
                let source = source.clone();
                self.definitions.push(Definition {
                    block,
                    tree: Tree {
                        has_lifetime: lifetime.is_word("true"),
                        weight: weight.to_string().parse().ok()?,
                        links: links.to_string().parse().ok()?,
                    },
                    reason: text(reason).filter(|it| !it.is_empty()).map(Rc::from),
                    mentions,
                    source,
                    row: row.to_vec(),
                });
            }
        }
        Some(())
    }

    /// The place in `definitions` of what `path` means to the source that has these mentions.
    pub fn find(&self, mentions: &Mentions, path: &str) -> Option<usize> {
        self.places.find(&mentions.pairs[mentions.paths.find(path)?].1)
    }
}

fn text(token: &TokenTree) -> Option<String> {
    match Literal::read(std::slice::from_ref(token))? {
        Literal::Text(text) => Some(text),
        _ => None,
    }
}

/// The name under which a condition is asked about and reported.
pub fn condition_name(attribute: &[TokenTree]) -> String {
    format!("condition_{:x}", hash(&stream(attribute).to_string()))
}

impl Resolver<'_> {
    /// Takes the `cfg`s out of `attributes`, and says whether they all hold.
    pub fn apply_cfg(&mut self, attributes: &mut Vec<Tokens>) -> bool {
        let mut holds = true;
        for attribute in std::mem::take(attributes) {
            match (&attribute[..], &self.answers.holding) {
                ([name, _], Some(holding)) if name.is_word("cfg") => {
                    holds &= holding.find(&condition_name(&attribute)).is_some();
                }
                ([name, _], None) if name.is_word("cfg") => self.queries.conditions.push(attribute),
                _ => attributes.push(attribute),
            }
        }
        holds
    }
}

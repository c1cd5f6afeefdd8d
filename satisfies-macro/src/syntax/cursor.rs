//! Stepping through a list of tokens.

use super::DEPTH_LIMIT;
use crate::error::{Error, Result};
use crate::tokens::{
    Token, Tokens, contents, find_outside_angles, flatten_invisible_groups, mentions,
    print_expression, starts_with_pair, stream, to_vec,
};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenTree};
use quote::quote;

#[derive(Clone)]
pub struct Cursor<'a> {
    pub rest: &'a [TokenTree],
    /// What to blame when something is missing at the end.
    last: Span,
    /// How many groups and angle brackets are around it.
    depth: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [TokenTree]) -> Self {
        let last = tokens.last().map_or_else(Span::call_site, TokenTree::span);
        Self { rest: tokens, last, depth: 0 }
    }

    /// A cursor over other tokens at the same depth.
    pub fn over<'b>(&self, tokens: &'b [TokenTree]) -> Cursor<'b> {
        Cursor { rest: tokens, last: tokens.last().map_or(self.last, TokenTree::span), ..*self }
    }

    /// A cursor one level down, over `tokens` that `opening` encloses.
    pub fn inside<'b>(&self, opening: Span, tokens: &'b [TokenTree]) -> Result<Cursor<'b>> {
        if self.depth == DEPTH_LIMIT {
            return super::too_deep(opening);
        }
        Ok(Self { last: opening, depth: self.depth + 1, ..*self }.over(tokens))
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn span(&self) -> Span {
        self.rest.first().map_or(self.last, TokenTree::span)
    }

    pub fn take(&mut self, length: usize) -> &'a [TokenTree] {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    pub fn take_rest(&mut self) -> &'a [TokenTree] {
        self.take(self.rest.len())
    }

    /// Takes the tokens before the first, outside angle brackets, at which `ends` holds.
    pub fn take_until(&mut self, ends: &dyn Fn(&TokenTree) -> bool) -> &'a [TokenTree] {
        let rest = self.rest;
        self.take(find_outside_angles(rest, &|index| ends(&rest[index])).unwrap_or(rest.len()))
    }

    /// The tokens that have been taken since `earlier`.
    pub fn since(&self, earlier: &Self) -> &'a [TokenTree] {
        &earlier.rest[..earlier.rest.len() - self.rest.len()]
    }

    fn take_if(&mut self, found: bool, length: usize) -> bool {
        if found {
            self.take(length);
        }
        found
    }

    pub fn at(&self, punctuation: char) -> bool {
        self.rest.first().is_some_and(|token| token.is(punctuation))
    }

    pub fn at_word(&self, word: &str) -> bool {
        self.rest.first().is_some_and(|token| token.is_word(word))
    }

    pub fn eat(&mut self, punctuation: char) -> bool {
        self.take_if(self.at(punctuation), 1)
    }

    pub fn eat_pair(&mut self, first: char, second: char) -> bool {
        self.take_if(starts_with_pair(self.rest, first, second), 2)
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.take_if(self.at_word(word), 1)
    }

    pub fn ident(&mut self, what: &str) -> Result<Ident> {
        match &flatten_invisible_groups(&self.rest[..self.rest.len().min(1)])[..] {
            [TokenTree::Ident(ident)] => {
                self.take(1);
                Ok(ident.clone())
            }
            _ => Err(self.expected(what)),
        }
    }

    pub fn expect(&mut self, punctuation: char, what: &str) -> Result<()> {
        if self.eat(punctuation) { Ok(()) } else { Err(self.expected(what)) }
    }

    /// Steps over the comma after an element of a list. The last element needs none.
    pub fn end_element(&mut self) -> Result<()> {
        if self.is_empty() { Ok(()) } else { self.expect(',', "`,`") }
    }

    pub fn expected(&self, what: &str) -> Error {
        let message = match self.rest {
            [] => format!("expected {what}"),
            _ => format!("expected {what}, found `{}`", print_expression(&self.rest[..1])),
        };
        Error::new(self.span(), message)
    }

    /// The contents of each leading `#[..]`.
    pub fn attributes(&mut self) -> Vec<Tokens> {
        let mut attributes = Vec::new();
        while let [pound, brackets, ..] = self.rest {
            let Some(group) = brackets.group(Delimiter::Bracket).filter(|_| pound.is('#')) else {
                break;
            };
            attributes.append(&mut with_plain_cfgs(super::groups::attribute(&contents(group))));
            self.take(2);
        }
        attributes
    }

    pub fn visibility(&mut self) -> Tokens {
        let start = self.clone();
        let is_visibility = |group: &Group| {
            flatten_invisible_groups(&contents(group)).first().is_none_or(|it| it.is_word("pub"))
        };
        if self.eat_word("pub") {
            let has_scope = self.rest.first().and_then(|it| it.group(Delimiter::Parenthesis));
            self.take_if(has_scope.is_some(), 1);
        } else {
            let invisible = self.rest.first().and_then(|it| it.group(Delimiter::None));
            self.take_if(invisible.is_some_and(is_visibility), 1);
        }
        flatten_invisible_groups(self.since(&start))
    }
}

/// `cfg_attr(a, cfg(b), c)` becomes `cfg(any(not(a), b))` and `cfg_attr(a, c)`.
fn with_plain_cfgs(attribute: Tokens) -> Vec<Tokens> {
    let [name, TokenTree::Group(list)] = &attribute[..] else { return vec![attribute] };
    if !name.is_word("cfg_attr") || !mentions(&attribute[1..], &["cfg"]) {
        return vec![attribute];
    }
    let list = contents(list);
    let mut all = Vec::new();
    let mut parts = list.split(|it| it.is(',')).filter(|it| !it.is_empty());
    let condition = stream(parts.next().unwrap_or_default());
    for inner in parts.flat_map(|it| with_plain_cfgs(it.to_vec())) {
        all.push(to_vec(match &inner[..] {
            [cfg, inner] if cfg.is_word("cfg") => quote!(#cfg(any(not(#condition), all #inner))),
            _ => quote!(#name(#condition, #(#inner)*)),
        }));
    }
    all
}

//! Named targets in one `target!` that contain themselves.
//!
//! A target is declared only once those that it mentions are. A cycle through several `target!`s
//! therefore never resolves, and the compiler reports the names that it cannot find.

use crate::refusal::Refusal;
use crate::tokens::{Token, Tokens, any_token, list};
use proc_macro2::{Ident, TokenTree};
use quote::quote;
use std::collections::HashMap;

pub struct Node {
    pub name: Ident,
    /// Up to and including the `=`.
    pub head: Tokens,
    pub body: Tokens,
}

/// Refuses each cycle, and breaks it by making one of its targets `_`.
pub fn break_cycles(nodes: &mut [Node], refusals: &mut Vec<Refusal>) {
    let places: HashMap<String, usize> =
        nodes.iter().enumerate().map(|(place, node)| (node.name.to_string(), place)).collect();
    let mut unvisited: Vec<_> = nodes.iter().map(|node| mentions(&node.body, &places)).collect();
    for root in 0..nodes.len() {
        let mut path = vec![root];
        while let Some(&current) = path.last() {
            let Some((next, mention)) = unvisited[current].pop() else {
                path.pop();
                continue;
            };
            let Some(start) = path.iter().position(|&place| place == next) else {
                path.push(next);
                continue;
            };
            let names = path[start..].iter().map(|&place| format!("`{}` -> ", nodes[place].name));
            let message = format!(
                "a named target cannot contain itself: {}`{mention}`; \
                 for recursive data, check against a struct",
                names.collect::<String>()
            );
            refusals.push(Refusal::new(mention.span(), message));
            nodes[current].body = list(quote!(_));
            unvisited[current].clear();
        }
    }
}

/// Each `Name!` or `self::Name!` that is one of `places`.
fn mentions(tokens: &[TokenTree], places: &HashMap<String, usize>) -> Vec<(usize, TokenTree)> {
    let mut found = Vec::new();
    any_token(tokens, |level, index| {
        let is_mention = level.get(index + 1).is_some_and(|bang| bang.is('!'))
            && !matches!(level.get(index + 2), Some(TokenTree::Group(_)));
        let is_elsewhere = match &level[..index] {
            [.., module, first, _] if first.is_joined(':') => !module.is_word("self"),
            _ => false,
        };
        let place = level[index].word().and_then(|name| places.get(&name));
        found.extend(
            place.filter(|_| is_mention && !is_elsewhere).map(|&it| (it, level[index].clone())),
        );
        false
    });
    found
}

//! Finding where a type, bounds or a range ends.

use crate::error::Result;
use crate::syntax::cursor::Cursor;
use crate::syntax::{groups, is_keyword};
use crate::tokens::{Token, closes_angle, find_outside_angles};
use proc_macro2::TokenTree;

/// Takes a type, bounds or a range.
pub fn leaf<'a>(cursor: &mut Cursor<'a>, what: &str) -> Result<&'a [TokenTree]> {
    match cursor.take(leaf_length(cursor.rest)) {
        [] => Err(cursor.expected(what)),
        tokens => Ok(tokens),
    }
}

pub fn leaf_length(tokens: &[TokenTree]) -> usize {
    let ends = |index: usize| match &tokens[index] {
        token @ TokenTree::Punct(_) => {
            token.is_any_of(",;|")
                || closes_angle(tokens, index)
                || starts_default(tokens, index)
                || joins(tokens, index)
        }
        word => {
            let in_path = index == 0
                || tokens[index - 1].is(':')
                || tokens.get(index + 1).is_some_and(|next| next.is_joined(':'));
            !in_path && word.is_one_of(&["is", "satisfies"])
        }
    };
    find_outside_angles(tokens, &ends).unwrap_or(tokens.len())
}

/// Whether there is a `=` at `index` that is no part of `==`, `=>` or `..=`.
fn starts_default(tokens: &[TokenTree], index: usize) -> bool {
    let is_glued = |before: &TokenTree| "=<!.".chars().any(|it| before.is_joined(it));
    tokens[index].is('=')
        && tokens[..index].last().is_some_and(|it| !is_glued(it))
        && !(tokens[index].is_joined('=')
            && tokens.get(index + 1).is_some_and(|it| it.is_any_of("=>")))
}

/// Whether there is a `&` at `index` that follows a whole target, and so starts no reference.
fn joins(tokens: &[TokenTree], index: usize) -> bool {
    tokens[index].is('&')
        && match &tokens[..index] {
            // A lifetime ends bounds, unless it is that of a reference.
            [before @ .., quote, _] if quote.is('\'') => {
                !before.last().is_some_and(|it| it.is('&'))
            }
            [.., last @ TokenTree::Punct(_)] => {
                last.is_any_of("!.") || closes_angle(tokens, index - 1)
            }
            [before @ .., last] if groups::is_lifetime(last) => {
                !before.last().is_some_and(|it| it.is('&'))
            }
            [.., last] => {
                last.is_one_of(&["true", "false"]) || !last.word().is_some_and(|it| is_keyword(&it))
            }
            [] => false,
        }
}

//! Shifts in the argument of a rule, as in `len(..=1 << 10)`. Elsewhere in a target, `<` and `>` are
//! the brackets of a type.

use crate::error::Result;
use crate::syntax::cursor::Cursor;
use crate::syntax::value::extent;
use crate::syntax::{Target, groups, target};
use crate::tokens::{Token, Tokens, comparison_length, generated_span, starts_with_pair, stream};
use proc_macro2::{Delimiter, Group, TokenTree};

pub fn parse_target(cursor: &mut Cursor<'_>) -> Result<Target> {
    let mut after = cursor.clone();
    let wrapped = in_parentheses(&mut after);
    let written = after.since(cursor);
    if wrapped.len() == written.len() {
        return target::parse(cursor);
    }
    let mut inner = cursor.over(&wrapped);
    let target = target::parse(&mut inner)?;
    if !inner.is_empty() {
        return Err(inner.expected("`,` or `)`"));
    }
    cursor.take(written.len());
    Ok(target)
}

/// Takes one argument. `1 << 2..=1 << 4 | 0` becomes `(1 << 2)..=(1 << 4) | 0`.
fn in_parentheses(cursor: &mut Cursor<'_>) -> Tokens {
    let mut wrapped = Vec::new();
    while !cursor.is_empty() && !cursor.at(',') {
        // A guard is plain Rust.
        if cursor.at('|') || cursor.at_word("if") {
            wrapped.extend_from_slice(cursor.take(extent::length(cursor.rest)));
            break;
        }
        wrapped.extend_from_slice(cursor.take(comparison_length(cursor.rest)));
        let bound = cursor.take(bound_length(cursor.rest));
        let operators = extent::binary_operators(bound).unwrap_or_default();
        if operators.iter().any(|(_, text)| text == "<<" || text == ">>") {
            let mut group = Group::new(Delimiter::Parenthesis, stream(&groups::expression(bound)));
            group.set_span(generated_span(bound[0].span()));
            wrapped.push(group.into());
        } else {
            wrapped.extend_from_slice(bound);
        }
        wrapped.extend_from_slice(cursor.take(separator_length(cursor.rest)));
    }
    wrapped
}

/// The `&` of `size_of::<&u8>()` is inside a path, and separates nothing.
fn bound_length(tokens: &[TokenTree]) -> usize {
    let mut length = 0;
    let ends_bound = |rest: &[TokenTree]| {
        rest.first().is_none_or(|it| it.is(',') || it.is_word("if")) || separator_length(rest) > 0
    };
    while !ends_bound(&tokens[length..]) {
        let starts_path = length == 0 || !tokens[length].is('<');
        length += if starts_path { extent::path_length(&tokens[length..]).max(1) } else { 1 };
    }
    length
}

/// That of the `|`, `&`, `..` or `..=` that `tokens` start with, or else 0.
fn separator_length(tokens: &[TokenTree]) -> usize {
    if starts_with_pair(tokens, '.', '.') {
        2 + usize::from(starts_with_pair(&tokens[1..], '.', '='))
    } else {
        usize::from(tokens.first().is_some_and(|it| it.is_any_of("|&")))
    }
}

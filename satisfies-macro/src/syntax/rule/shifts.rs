//! Shifts in the argument of a rule, as in `len(..=1 << 10)`. Elsewhere in a target, `<` and `>` are
//! the brackets of a type.

use crate::error::Result;
use crate::syntax::cursor::Cursor;
use crate::syntax::value::extent;
use crate::syntax::{Target, groups, target};
use crate::tokens::{Token, Tokens, generated_span, starts_with_pair, stream};
use proc_macro2::{Delimiter, Group, TokenTree};

pub fn parse_target(cursor: &mut Cursor<'_>) -> Result<Target> {
    let written = &cursor.rest[..extent::length(cursor.rest)];
    let wrapped = in_parentheses(written);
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

/// `1 << 2..=1 << 4 | 0` becomes `(1 << 2)..=(1 << 4) | 0`.
fn in_parentheses(mut tokens: &[TokenTree]) -> Tokens {
    let mut wrapped = Vec::new();
    while !tokens.is_empty() {
        let (bound, rest) = tokens.split_at(bound_length(tokens));
        let operators = extent::binary_operators(bound).unwrap_or_default();
        if operators.iter().any(|(_, text)| text == "<<" || text == ">>") {
            let mut group = Group::new(Delimiter::Parenthesis, stream(&groups::expression(bound)));
            group.set_span(generated_span(bound[0].span()));
            wrapped.push(group.into());
        } else {
            wrapped.extend_from_slice(bound);
        }
        let (separator, rest) = rest.split_at(separator_length(rest));
        wrapped.extend_from_slice(separator);
        tokens = rest;
    }
    wrapped
}

/// The `&` of `size_of::<&u8>()` is inside a path, and separates nothing.
fn bound_length(tokens: &[TokenTree]) -> usize {
    let mut length = 0;
    while length < tokens.len() && separator_length(&tokens[length..]) == 0 {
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

//! Shifts in the argument of a rule, as in `len(..=1 << 10)`. Elsewhere in a target, `<` and `>` are
//! the brackets of a type.

use crate::error::Result;
use crate::syntax::cursor::Cursor;
use crate::syntax::value::extent;
use crate::syntax::{Target, target};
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
        let end = (0..tokens.len()).find(|&at| separator_length(&tokens[at..]) > 0);
        let (bound, rest) = tokens.split_at(end.unwrap_or(tokens.len()));
        let operators = extent::binary_operators(bound).unwrap_or_default();
        if operators.iter().any(|(_, text)| text == "<<" || text == ">>") {
            let mut group = Group::new(Delimiter::Parenthesis, stream(bound));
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

/// That of the `|`, `&`, `..` or `..=` that `tokens` start with, or else 0.
fn separator_length(tokens: &[TokenTree]) -> usize {
    match starts_with_pair(tokens, '.', '.') {
        true => 2 + usize::from(starts_with_pair(&tokens[1..], '.', '=')),
        false => usize::from(tokens.first().is_some_and(|it| it.is_any_of("|&"))),
    }
}

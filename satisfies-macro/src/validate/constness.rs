//! What a value's tokens suggest about it as a constant.

use crate::tokens::{Token, any_token, ends_with_dot, ends_with_pair, starts_with_pair};
use crate::tree::{Known, Literal, Value, is_keyword};
use proc_macro2::{Delimiter, TokenTree};

/// Whether a value is made only of literals, constants' names, operators and macros of the
/// compiler. A local in a `const` item is an error, so a union that does not need a constant must
/// know beforehand.
pub fn looks_constant(value: &Value) -> bool {
    const MACROS: &[&str] = &["cfg", "concat", "env", "include_str", "line", "stringify"];
    !any_token(&value.tokens, |level, index| {
        let (before, after) = (&level[..index], &level[index + 1..]);
        let Some(word) = level[index].word() else { return false };
        let is_called = after.first().is_some_and(|it| it.group(Delimiter::Parenthesis).is_some());
        let is_field = ends_with_dot(before);
        let is_module_or_key = after.first().is_some_and(|next| next.is(':'));
        let is_fixed = word.starts_with(char::is_uppercase)
            || is_keyword(&word) && word != "await"
            || Known::from_name(&word) != Known::Name
            || MACROS.contains(&word.as_str()) && after.first().is_some_and(|it| it.is('!'));
        !(is_fixed || is_module_or_key || is_field && !is_called)
    })
}

/// An expression of numbers with no suffix, whose type is whatever its use makes it.
pub enum OpenNumber {
    /// Its value is the same in every type that can hold it.
    Integer { needs_u128: bool },
    /// A lone float literal.
    Float,
    /// Its value depends on its type, as with `!0`, `1 << 31` and `0.1 + 0.2`.
    InDoubt { is_float: bool },
}

pub fn open_number(value: &Value) -> Option<OpenNumber> {
    let (mut has_float, mut needs_u128, mut depends_on_width) = (false, false, false);
    let is_closed = any_token(&value.tokens, |level, index| match &level[index] {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::Bracket || group.stream().is_empty()
        }
        TokenTree::Punct(punct) => {
            let is_shift = starts_with_pair(&level[index..], '<', '<');
            depends_on_width |= is_shift || punct.as_char() == '!';
            !"+-*/%&|^!<>".contains(punct.as_char()) || is_comparison(level, index)
        }
        token => match Literal::read(std::slice::from_ref(token)) {
            Some(Literal::Integer { magnitude, suffix: None, .. }) => {
                needs_u128 |= magnitude > i128::MAX.unsigned_abs() + 1;
                false
            }
            Some(Literal::Float { suffix: None, .. }) => {
                has_float = true;
                false
            }
            _ => true,
        },
    });
    match (is_closed, has_float) {
        (true, _) => None,
        (_, true) if Literal::read(&value.bare_tokens()).is_some() => Some(OpenNumber::Float),
        _ if has_float || depends_on_width => Some(OpenNumber::InDoubt { is_float: has_float }),
        _ => Some(OpenNumber::Integer { needs_u128 }),
    }
}

/// Whether the token at `index` is a lone `<` or `>`, or a leading `&`, which give no number.
fn is_comparison(tokens: &[TokenTree], index: usize) -> bool {
    let is_lone = |angle: char| {
        tokens[index].is(angle)
            && !starts_with_pair(&tokens[index..], angle, angle)
            && !ends_with_pair(&tokens[..=index], angle, angle)
    };
    is_lone('<') || is_lone('>') || index == 0 && tokens[0].is('&')
}

//! An expression that is kept as the tokens that the user wrote, and what those tokens suggest.

pub mod arithmetic;
pub mod condition;
pub mod every;
pub mod extent;
pub mod literal;
pub mod rust_forms;
pub mod spelled_type;
pub mod subject;

use super::{Literal, groups};
use crate::tokens::{
    SpanRange, Token, Tokens, any_token, are_same, contents, declares_items, ends_with_pair,
    have_same_hygiene, is_called, is_const_block, is_member, print_expression, relocated,
    split_outside_angles, to_vec,
};
use proc_macro2::{Delimiter, Span, TokenTree};
use std::fmt;

#[derive(Clone)]
pub struct Value {
    pub tokens: Tokens,
    pub at: SpanRange,
    pub literal: Option<Literal>,
}

impl Value {
    pub fn new(written: &[TokenTree]) -> Self {
        let tokens = groups::expression(written);
        Self { at: written.into(), literal: Literal::read(&tokens), tokens }
    }

    pub fn of_number(number: u128, at: SpanRange) -> Self {
        Self { at, ..Self::new(&[proc_macro2::Literal::u128_unsuffixed(number).into()]) }
    }

    pub fn of_text(text: &str, at: SpanRange) -> Self {
        Self { at, ..Self::new(&[proc_macro2::Literal::string(text).into()]) }
    }

    /// With its tokens moved to `at`, where a value from a named target is blamed.
    pub fn relocated(&self) -> Self {
        Self { tokens: to_vec(relocated(&self.tokens, self.at.start)), ..self.clone() }
    }

    /// The tokens without the parentheses around them.
    pub fn bare_tokens(&self) -> Tokens {
        let mut tokens = self.tokens.clone();
        while let [only] = &tokens[..] {
            let Some(group) = only.group(Delimiter::Parenthesis) else { break };
            tokens = groups::expression(&contents(group));
        }
        tokens
    }

    /// The same, and without the braces of `{ a < b }`.
    pub fn lone_expression(&self) -> Tokens {
        let tokens = self.bare_tokens();
        let [block] = &tokens[..] else { return tokens };
        match block.group(Delimiter::Brace).map(contents) {
            Some(inside) if extent::binary_operators(&inside).is_some() => {
                Self::new(&inside).lone_expression()
            }
            _ => tokens,
        }
    }

    /// How many parameters it has, if it is a closure.
    pub fn closure_arity(&self) -> Option<usize> {
        let tokens = self.bare_tokens();
        let start = tokens.iter().position(|it| !it.is_one_of(&["async", "move", "static"]))?;
        let rest = tokens[start].is('|').then(|| &tokens[start + 1..])?;
        let parameters = &rest[..rest.iter().position(|it| it.is('|')).unwrap_or(0)];
        Some(split_outside_angles(parameters, ',').iter().filter(|it| !it.is_empty()).count())
    }

    /// Whether it is `whole.field`, token for token.
    pub fn is_field_of(&self, whole: &Self, field: &str) -> bool {
        matches!(&self.tokens[..], [start @ .., dot, name] if dot.is('.')
            && name.to_string().trim_start_matches("r#") == field
            && are_same(start, &whole.tokens))
    }

    /// Whether the names that it shares with `start`, token for token, find the same variables.
    pub fn starts_with_variables_of(&self, start: &Self) -> bool {
        let own = spans_of_variables(&self.tokens[..start.tokens.len()]);
        let others = spans_of_variables(&start.tokens);
        own.iter().zip(others).all(|(own, other)| have_same_hygiene(*own, other))
    }

    /// Whether it is made of names, fields and indices, and so runs nothing of its own.
    pub fn is_place(&self) -> bool {
        !any_token(&self.tokens, &mut |level, index| {
            let is_call = is_called(level, index) && !level[index].is_any_of("*&.")
                || level[index].is_any_of("!?=");
            is_call
                || level[index].is_word("await")
                || level[index].group(Delimiter::Brace).is_some()
        })
    }

    /// Whether two copies of it surely have the same type, as two of a closure have not.
    pub fn has_one_type(&self) -> bool {
        !any_token(&self.tokens, &mut |level, index| {
            level[index].is_any_of("!|") || level[index].is_word("async")
        }) && !declares_items(&self.tokens)
    }

    pub fn is_borrowed_closure(&self) -> bool {
        matches!(&self.tokens[..], [and, rest @ ..] if and.is('&') && !rest.is_empty() && Self::new(rest).is_closure())
    }

    pub fn ends_in_call(&self) -> bool {
        matches!(&self.tokens[..], [.., TokenTree::Ident(_), last] if last.group(Delimiter::Parenthesis).is_some())
    }

    pub fn is_byte_string(&self) -> bool {
        matches!(
            self.spelled_type(),
            Some(spelled_type::Spelled::Bytes(_) | spelled_type::Spelled::CText)
        )
    }

    pub fn is_const_block(&self) -> bool {
        self.tokens.len() == 2 && is_const_block(&self.tokens)
    }

    pub fn has_const_block(&self) -> bool {
        any_token(&self.tokens, &mut |level, index| is_const_block(&level[index..]))
    }

    /// Whether it may name a place, as `POOL`, `*TEXT`, `ROWS[0].id` and any macro may.
    pub fn may_be_place(&self) -> bool {
        match &self.bare_tokens()[..] {
            [first, ..] if first.is('*') => true,
            [.., bang, TokenTree::Group(_)] if bang.is('!') => true,
            [_, .., TokenTree::Group(last)] => last.delimiter() == Delimiter::Bracket,
            [.., last] => self.literal.is_none() && !matches!(last, TokenTree::Group(_)),
            [] => false,
        }
    }

    pub fn is_closure(&self) -> bool {
        self.literal.is_none() && self.closure_arity().is_some()
    }

    /// The segments of a value such as `config::PORT` or `Wrapper::<u8>`.
    pub fn path(&self) -> Option<Vec<String>> {
        let tokens = self.bare_tokens();
        let mut segments = Vec::new();
        for (index, token) in tokens.iter().enumerate() {
            let follows_colons = ends_with_pair(&tokens[..index], ':', ':');
            match token.word() {
                Some(word) if index == 0 || follows_colons => segments.push(word),
                _ if token.is(':') => {}
                _ if token.is('<') && follows_colons && tokens.last()?.is('>') => break,
                _ => return None,
            }
        }
        (!segments.is_empty()).then_some(segments)
    }
}

/// Those of the names that are no fields and no later segments of a path.
fn spans_of_variables(tokens: &[TokenTree]) -> Vec<Span> {
    let mut spans = Vec::new();
    any_token(tokens, &mut |level, index| {
        let is_variable = level[index].word().is_some() && !is_member(level, index);
        spans.extend(is_variable.then(|| level[index].span()));
        false
    });
    spans
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print_expression(&self.tokens))
    }
}

//! `(0..N).all(|i| ..)`, `LIST.iter().all(|row| ..)`, and `any` on both. A constant can call neither
//! these nor a closure, so they are taken apart.

use super::{Value, extent};
use crate::syntax::Condition;
use crate::tokens::{Token, Tokens, contents, mentions, starts_with_pair, without_comma};
use proc_macro2::{Delimiter, TokenTree};

#[derive(Clone)]
pub struct Every {
    pub items: Items,
    /// That of the closure, with its type if that is written.
    pub parameter: Tokens,
    pub body: Condition,
    /// Whether `any` is written. The body is then negated, since `any` says "not all fail".
    pub is_any: bool,
}

#[derive(Clone)]
pub enum Items {
    Range { start: Value, end: Value, includes_end: bool },
    List(Value),
}

impl Every {
    /// `None` for any other method call, and for a body that leaves the closure.
    pub(super) fn parse(tokens: &[TokenTree], depth: usize) -> Option<Self> {
        let [receiver @ .., dot, method, argument] = tokens else { return None };
        if !dot.is('.') || !method.is_one_of(&["all", "any"]) || mentions(tokens, &["return"]) {
            return None;
        }
        let items = Items::parse(receiver)?;
        let argument = contents(argument.group(Delimiter::Parenthesis)?);
        let closure = Value::new(without_comma(&argument));
        let tokens = closure.bare_tokens();
        if !extent::is_one_expression(&tokens) || closure.closure_arity() != Some(1) {
            return None;
        }
        let mut pieces = tokens.splitn(3, |it| it.is('|')).skip(1);
        let parameter = pieces.next()?.to_vec();
        let body = without_braces(pieces.next()?);
        if body.is_empty() || starts_with_pair(&body, '-', '>') {
            return None;
        }
        let is_any = method.is_word("any");
        let body = Condition::parse_at(&Value::new(&body), is_any, depth + 1);
        Some(Self { items, parameter, body, is_any })
    }
}

impl Items {
    fn parse(receiver: &[TokenTree]) -> Option<Self> {
        if let [list @ .., dot, method, TokenTree::Group(arguments)] = receiver {
            let is_iter = dot.is('.') && method.is_word("iter") && arguments.stream().is_empty();
            let is_operand =
                extent::binary_operators(list)?.is_empty() && !list[0].is_any_of("*&-");
            return (is_iter && is_operand).then(|| Self::List(Value::new(list)));
        }
        let [_] = receiver else { return None };
        let range = Value::new(receiver).bare_tokens();
        let dots = (0..range.len()).find(|&at| starts_with_pair(&range[at..], '.', '.'))?;
        let includes_end = starts_with_pair(&range[dots + 1..], '.', '=');
        let start = &range[..dots];
        let end = &range[dots + 2 + usize::from(includes_end)..];
        let has_ends = !start.is_empty() && !end.is_empty();
        has_ends.then(|| Self::Range {
            start: Value::new(start),
            end: Value::new(end),
            includes_end,
        })
    }
}

/// `{ a < b }` becomes `a < b`.
fn without_braces(body: &[TokenTree]) -> Tokens {
    let inside = match body {
        [block] => block.group(Delimiter::Brace).map(contents),
        _ => None,
    };
    inside.filter(|it| extent::binary_operators(it).is_some()).unwrap_or_else(|| body.to_vec())
}

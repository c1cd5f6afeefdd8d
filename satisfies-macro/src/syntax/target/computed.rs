//! The expressions that may stand in a target: the bounds of a range, and a value by itself.

use crate::syntax::value::extent;
use crate::syntax::{Known, Literal, Value, guess, is_keyword};
use crate::tokens::{Token, find_outside_angles, split_outside_angles, starts_with_pair};
use proc_macro2::{Delimiter, TokenTree};

/// Whether it has the grammar of a bound, and can be neither a type nor traits, as `4 * 1024`,
/// `size_of::<T>()`, `u8::MAX` and `(1 << 10)` cannot. `A + B` can.
pub fn is_computed(tokens: &[TokenTree]) -> bool {
    let value = Value::new(tokens);
    let bare = value.bare_tokens();
    let Some(operators) = extent::binary_operators(&bare).filter(|_| is_bound(tokens)) else {
        return false;
    };
    let is_operand = |tokens: &[TokenTree]| match tokens {
        [first, ..] if first.is_any_of("!?'") || first.is_word("for") => false,
        [.., bang] | [.., bang, _] if bang.is('!') => false,
        _ if Literal::read(tokens).is_some() => tokens.len() < bare.len(),
        [owner, colon, _, name] if colon.is(':') => {
            Known::from_name(&owner.to_string()).is_primitive() && guess::is_constant(name)
        }
        _ => is_call(tokens) || has_field_or_index(tokens) || tokens.len() > 1 && tokens[0].is('-'),
    };
    let has_arithmetic = operators
        .iter()
        .any(|it| matches!(it.1.as_str(), "-" | "*" | "/" | "%" | "^" | "<<" | ">>" | "as"));
    let is_target = operators.iter().any(|it| matches!(it.1.as_str(), "<" | "|" | "&"));
    !is_target && (has_arithmetic || split_outside_angles(&bare, '+').into_iter().any(is_operand))
}

/// Of a function, whose name is in lower case. `Name(..)` is a trait or a pattern.
pub fn is_call(tokens: &[TokenTree]) -> bool {
    let Some((arguments, callee)) = tokens.split_last() else { return false };
    let name = Value::new(callee).path().and_then(|mut it| it.pop()).unwrap_or_default();
    arguments.group(Delimiter::Parenthesis).is_some() && guess::is_function(&name)
}

fn has_field_or_index(tokens: &[TokenTree]) -> bool {
    let is_index =
        |it: &TokenTree| it.group(Delimiter::Bracket).is_some_and(|it| !it.stream().is_empty());
    tokens.first().is_some_and(|it| it.word().is_some_and(|it| !is_keyword(&it)))
        && find_outside_angles(tokens, &|at| tokens[at].is('.') || is_index(&tokens[at])).is_some()
}

/// Paths, calls, casts, unary operators and `+ - * / %`. Anything else takes parentheses.
pub fn is_bound(tokens: &[TokenTree]) -> bool {
    let is_foreign = |index: usize| match &tokens[index] {
        TokenTree::Punct(punct) if punct.as_char() == '<' => {
            index > 0 && !tokens[index - 1].is(':')
        }
        mark @ TokenTree::Punct(_) => {
            !mark.is_any_of(":.!+-*/%") || starts_with_pair(&tokens[index..], '.', '.')
        }
        _ => false,
    };
    let is_finished =
        tokens.last().is_some_and(|it| !it.is_any_of(":.!+-*/%") && !it.is_word("as"));
    is_finished
        && find_outside_angles(tokens, &is_foreign).is_none()
        && extent::length(tokens) == tokens.len()
}

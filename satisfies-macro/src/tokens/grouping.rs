//! Keeping `$sum * 2` from becoming `1 + 1 * 2`.
//!
//! The compiler ignores the invisible group around a macro's argument once we have taken its
//! neighbours apart. Where the kind of code is known, `syntax::groups` mends that. This is for any other.

use super::{
    Token, contents, ends_with_pair, flatten_invisible_groups, generated_span, starts_with_pair,
};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

const OPERATORS: &str = "+-*/%^&|!<>.?";

/// `tokens`, with parentheses for each invisible group that an operator beside it would break up.
pub fn regrouped(tokens: &[TokenTree]) -> TokenStream {
    let regrouped =
        tokens.iter().enumerate().map(|(index, token)| match token.group(Delimiter::None) {
            Some(group)
                if would_break(&contents(group), &tokens[..index], &tokens[index + 1..]) =>
            {
                let mut parentheses = Group::new(Delimiter::Parenthesis, token.clone().into());
                parentheses.set_span(generated_span(group.span()));
                parentheses.into()
            }
            _ => token.clone(),
        });
    regrouped.collect()
}

fn would_break(inside: &[TokenTree], before: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_operator = |token: &TokenTree| token.is_any_of(OPERATORS) || token.is_word("as");
    let is_receiver =
        after.first().is_some_and(|it| it.is('.')) && !starts_with_pair(after, '.', '.');
    match &flatten_invisible_groups(inside)[..] {
        // In the pattern `$low..=$high`, a `-1` takes no parentheses.
        [minus, TokenTree::Literal(_)] if minus.is('-') => is_receiver,
        // A type such as `Vec<u8>`, which may be a trait or the start of a path.
        [.., last] if last.is('>') => false,
        inside => {
            let follows_arrow =
                ends_with_pair(before, '-', '>') || ends_with_pair(before, '=', '>');
            let follows_operator = before.last().is_some_and(is_operator) && !follows_arrow;
            let is_beside_operator = follows_operator || after.first().is_some_and(is_operator);
            is_beside_operator && inside.iter().any(is_operator)
        }
    }
}

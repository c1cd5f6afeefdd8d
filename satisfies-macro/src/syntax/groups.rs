//! Making invisible groups safe.
//!
//! The arguments of a `macro_rules!` macro arrive in invisible groups, which the compiler ignores
//! in what a procedural macro returns: with `$sum` as `1 + 1`, it reads `$sum * 2` as `1 + 1 * 2`.
//! So every run of tokens that the tree keeps comes through here. A group that we never open keeps
//! its own invisible groups, and needs nothing.

use crate::tokens::{
    Token, Tokens, contents, ends_with_pair, find_outside_angles, flatten_invisible_groups,
    generated_span, refilled, starts_with_pair, stream,
};
use proc_macro2::{Delimiter, Group, TokenTree};
use quote::quote;

/// `$sum * 2` becomes `(1 + 1) * 2`, and `$ty::new()` becomes `<Vec<u8>>::new()`.
pub fn expression(tokens: &[TokenTree]) -> Tokens {
    let mut safe = Vec::with_capacity(tokens.len());
    for (index, token) in tokens.iter().enumerate() {
        match token.group(Delimiter::None).filter(|_| !is_lifetime(token)) {
            Some(group) if tokens.len() == 1 => return expression(&contents(group)),
            Some(group) if !is_atom(&flatten_invisible_groups(&contents(group))) => {
                if starts_with_pair(&tokens[index + 1..], ':', ':') {
                    safe.extend(quote!(<#group>))
                } else {
                    safe.push(parenthesized(group, &expression(&contents(group))))
                }
            }
            _ => safe.extend(flatten_invisible_groups(std::slice::from_ref(token))),
        }
    }
    safe
}

/// For a type or bounds, at every depth: `&$ty` becomes `&(dyn Debug + Send)`.
pub fn ty(tokens: &[TokenTree]) -> Tokens {
    let mut safe: Tokens = Vec::with_capacity(tokens.len());
    for (index, token) in tokens.iter().enumerate() {
        let starts_argument = safe.last().is_none_or(|it| it.is_any_of("<,=:+"));
        match token {
            _ if token.is(';') => {
                safe.push(token.clone());
                safe.extend(expression(&tokens[index + 1..]));
                break;
            }
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let inner = ty(&contents(group));
                let is_sum = find_outside_angles(&inner, &|at| inner[at].is('+')).is_some();
                let is_path = inner.iter().all(|it| it.is(':') || it.word().is_some());
                if starts_with_pair(&tokens[index + 1..], ':', ':') && !is_path {
                    safe.extend(quote!(<#(#inner)*>));
                } else if is_sum && !starts_argument {
                    safe.push(parenthesized(group, &inner));
                } else {
                    safe.extend(inner);
                }
            }
            // A macro's arguments are not types.
            TokenTree::Group(_) if safe.last().is_some_and(|it| it.is('!')) => {
                safe.push(token.clone())
            }
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                safe.push(const_argument(group))
            }
            TokenTree::Group(group) => safe.push(refilled(group, stream(&ty(&contents(group))))),

            _ => safe.push(token.clone()),
        }
    }
    safe
}

/// The block in `A<{ $sum * 2 }>`, at every depth, since a type is opened wherever it is respanned.
fn const_argument(group: &Group) -> TokenTree {
    let mut safe: Tokens = Vec::new();
    for token in expression(&contents(group)) {
        let is_macro_input = safe.last().is_some_and(|it| it.is('!'));
        safe.push(match &token {
            TokenTree::Group(inner) if !is_macro_input => const_argument(inner),
            _ => token,
        });
    }
    refilled(group, stream(&safe))
}

/// For one level of a pattern: `n @ $choices` becomes `n @ (1 | 2)`.
pub fn pattern(tokens: &[TokenTree]) -> Tokens {
    let mut safe: Tokens = Vec::with_capacity(tokens.len());
    for token in tokens {
        let Some(group) = token.group(Delimiter::None) else {
            safe.push(token.clone());
            continue;
        };
        let inner = pattern(&contents(group));
        let binds_tighter = safe.last().is_some_and(|it| it.is_any_of("@&") || it.is_word("mut"));
        if binds_tighter && inner.len() > 1 {
            safe.push(parenthesized(group, &inner))
        } else {
            safe.extend(inner)
        }
    }
    safe
}

/// For the contents of a `#[..]`, which may be one `$meta` or have a `$value` after `=`.
pub fn attribute(tokens: &[TokenTree]) -> Tokens {
    flatten_invisible_groups(tokens)
}

/// For an item that came as one `$item`.
pub fn item(tokens: &[TokenTree]) -> Tokens {
    match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => item(&contents(group)),
        _ => tokens.to_vec(),
    }
}

pub fn is_lifetime(token: &TokenTree) -> bool {
    let invisible = token.group(Delimiter::None);
    invisible.is_some_and(|group| matches!(&contents(group)[..], [quote, _] if quote.is('\'')))
}

fn parenthesized(group: &Group, contents: &[TokenTree]) -> TokenTree {
    let mut parentheses = Group::new(Delimiter::Parenthesis, stream(contents));
    parentheses.set_span(generated_span(group.span()));
    parentheses.into()
}

/// Whether `tokens` are one token, or a path as an expression would spell it.
fn is_atom(tokens: &[TokenTree]) -> bool {
    let breaks_path = |index: usize| {
        let before = &tokens[..index];
        let token = &tokens[index];
        let follows_colons = index == 0 || ends_with_pair(before, ':', ':');
        !(token.is(':') || follows_colons && (token.is('<') || token.word().is_some()))
    };
    tokens.len() <= 1 || find_outside_angles(tokens, &breaks_path).is_none()
}

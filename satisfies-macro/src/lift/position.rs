//! What the tokens around a name say about its place in a type.

use crate::tokens::{
    Token, Tokens, angle_length, any_token, closes_angle, contents, find_outside_angles,
    split_outside_angles, starts_with_pair, visible,
};
use proc_macro2::{Delimiter, TokenTree};
use quote::quote;

pub fn starts_type_after(previous: &TokenTree) -> bool {
    previous.word().is_none() || previous.is_one_of(&["mut", "const"])
}

/// The length of the `::Item` or `::Item<'a>` that `tokens` start with.
pub fn members_length(tokens: &[TokenTree]) -> usize {
    let mut length = 0;
    while starts_with_pair(&tokens[length..], ':', ':') && tokens.len() > length + 2 {
        length += 3;
        if tokens.get(length).is_some_and(|next| next.is('<')) {
            length += angle_length(&tokens[length..]);
        }
    }
    length
}

/// Whether the type that follows `before` is known to be allowed no size. To assume that it is
/// would break `Into<T>`, and to assume that it is not would break `AsRef<T>`.
pub fn may_be_unsized_after(before: &[TokenTree]) -> bool {
    const TAKE_UNSIZED: &[&str] =
        &["Arc", "AsMut", "AsRef", "Borrow", "BorrowMut", "Box", "PartialEq", "PartialOrd", "Rc"];
    match before {
        [.., name, open] if open.is('<') => name.is_one_of(TAKE_UNSIZED),
        [.., name, equals] if equals.is('=') => name.is_word("Target"),
        [.., quote, _] if quote.is('\'') => true,
        [.., last] => last.is('&') || last.is_one_of(&["mut", "const"]),
        [] => false,
    }
}

/// Whether `token` is the parentheses of `Fn(..)` or `fn(..)`.
pub fn opens_signature(before: &[TokenTree], token: &TokenTree) -> bool {
    let follows_name = match before {
        [.., quote, _] if quote.is('\'') => false,
        [.., name] => name.word().is_some() && !name.is_one_of(&["mut", "const", "dyn"]),
        [] => false,
    };
    follows_name && token.group(Delimiter::Parenthesis).is_some()
}

/// The length of the `(..) -> Output` that `tokens` start with.
pub fn signature_length(tokens: &[TokenTree]) -> usize {
    let ends = |index: usize| {
        let token = &tokens[index];
        token.is(',') || token.is('+') || token.is(';') || closes_angle(tokens, index)
    };
    find_outside_angles(tokens, ends).unwrap_or(tokens.len())
}

/// The types that one bound is given: `A`, `B` and `C` in `Trait<A, Item = B>` and `Fn(A, B) -> C`.
pub fn type_arguments(bound: &[TokenTree]) -> Vec<Tokens> {
    let is_list = |index: usize| {
        let opens = bound[index].is('<') || bound[index].group(Delimiter::Parenthesis).is_some();
        opens && index > 0 && !bound[index - 1].is_word("for")
    };
    let Some(start) = find_outside_angles(bound, is_list) else { return Vec::new() };
    let mut arguments = match &bound[start] {
        TokenTree::Group(inputs) => contents(inputs),
        _ => bound.get(start + 1..bound.len() - 1).unwrap_or_default().to_vec(),
    };
    if starts_with_pair(&bound[start + 1..], '-', '>') {
        arguments.extend(quote!(,).into_iter().chain(bound[start + 3..].iter().cloned()));
    }
    let as_type = |argument: &[TokenTree]| match argument {
        [_, equals, ty @ ..] if equals.is('=') => Some(ty.to_vec()),
        [_, colon, ..] if colon.is(':') && !colon.is_joined(':') => None,
        [quote, _] if quote.is('\'') => None,
        _ => Some(argument.to_vec()),
    };
    split_outside_angles(&arguments, ',').into_iter().filter_map(as_type).collect()
}

/// The lifetimes that need no parameter: `'static`, and those that a `for<..>` binds.
pub fn bound_lifetimes(tokens: &[TokenTree]) -> Vec<String> {
    let mut bound = vec!["static".to_owned()];
    any_token(tokens, |level, index| {
        if level[index].is_word("for") {
            let rest = &level[index + 1..];
            bound.extend(visible(&rest[..angle_length(rest)]).iter().filter_map(Token::word));
        }
        false
    });
    bound
}

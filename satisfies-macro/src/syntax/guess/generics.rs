//! Which names are generic parameters of an item that the macro cannot see.

use super::case::{Case, is_capitalized};
use super::is_constant;
use crate::syntax::{Known, is_keyword, is_path};
use crate::tokens::{
    Token, Tokens, angle_length, any_token, are_same, contents, declares_items, is_called,
    is_lone_colon, is_member, mentions, stream,
};
use proc_macro2::{Delimiter, Ident, TokenTree};

/// `T` or `N`, by its one capital.
///
/// If wrong, a failure may be shown twice, or the compiler refuses a longer name in a nested item.
pub fn is_parameter(name: &str) -> bool {
    name.len() == 1 && Case::of_name(name) == Case::Capitals
}

/// Whether the text of a value has none of the words that the guesses here look for: `Self`, `const`,
/// `impl`, a one-letter capital, generic arguments, or the `name` of its own constant.
///
/// It errs only towards no, which costs the time to look at each token of a long table.
pub fn is_free_of_generics(value: &[TokenTree], name: &str) -> bool {
    let text = stream(value).to_string();
    let bytes = text.as_bytes();
    let mut start = 0;
    let mut end = 0;
    while end <= bytes.len() {
        let byte = if end < bytes.len() { bytes[end] } else { b' ' };
        if !matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | 128..) {
            let word = &bytes[start..end];
            let is_telling = matches!(word, [b'A'..=b'Z'] | b"Self" | b"const" | b"impl");
            if byte == b'<' || is_telling || word.len() == name.len() && word == name.as_bytes() {
                return false;
            }
            start = end + 1;
        }
        end += 1;
    }
    true
}

/// Whether a capitalised name is a generic argument, as in `size_of::<&Chip>()` and `Link<Chip>`.
///
/// If wrong, a constant is read from a copy, or the compiler refuses the name in a nested item.
pub fn has_name_as_argument(tokens: &[TokenTree]) -> bool {
    let mut pending = vec![tokens.to_vec()];
    while let Some(level) = pending.pop() {
        for (index, token) in level.iter().enumerate() {
            let opens_arguments = token.is('<')
                && (index == 0
                    || level[index - 1].is(':')
                    || is_capitalized(&level[index - 1]) && !is_constant(&level[index - 1]));
            if opens_arguments {
                let arguments = &level[index..index + angle_length(&level[index..])];
                if any_token(arguments, &mut is_lone_capitalized) {
                    return true;
                }
            } else if let TokenTree::Group(group) = token {
                pending.push(contents(group));
            }
        }
    }
    false
}

fn is_lone_capitalized(level: &[TokenTree], index: usize) -> bool {
    is_capitalized(&level[index])
        && !is_member(level, index)
        && !level.get(index + 1).is_some_and(|it| it.is('<'))
}

/// Whether it has a macro, or any name that could be a parameter, whatever its case.
///
/// It errs only towards yes, which costs the time to copy the parts of a constant.
pub fn may_name_parameter(tokens: &[TokenTree]) -> bool {
    any_token(tokens, &mut could_be_parameter)
}

fn could_be_parameter(level: &[TokenTree], index: usize) -> bool {
    let Some(name) = level[index].word() else { return false };
    let next = level.get(index + 1);
    let is_fixed = is_keyword(&name)
        || Known::from_name(&name) != Known::Name
        || matches!(
            name.as_str(),
            "_" | "None" | "Self" | "crate" | "$crate" | "self" | "str" | "super"
        );
    let is_lifetime = level[..index].last().is_some_and(|it| it.is('\''));
    let is_field = next.is_some() && is_lone_colon(level, index + 1);
    // In `if WIDE { 1 } else { 2 }` the braces are no fields.
    let is_struct = index + 2 == level.len()
        && next.is_some_and(|it| it.group(Delimiter::Brace).is_some())
        && is_path(&level[..=index]);
    let is_call = is_called(level, index);
    !(is_fixed || is_lifetime || is_field || is_struct || is_call || is_member(level, index))
}

/// Every name in `pieces` that could be a parameter, but for the variables that `patterns` bind.
/// `None` if a macro may hide one, or if they declare names of their own.
///
/// It leaves no parameter out. With `None`, the compiler refuses a check in any generic `impl`.
pub fn outer_names(pieces: &[Tokens], patterns: &[Tokens]) -> Option<Vec<Ident>> {
    let mut names = Vec::new();
    for piece in pieces.iter().filter(|it| !patterns.iter().any(|pattern| are_same(it, pattern))) {
        let has_scope = mentions(piece, &["for", "let", "match"]) || declares_items(piece);
        let is_unlisted = any_token(piece, &mut |level, index| {
            let is_bound =
                |name: &Ident| patterns.iter().any(|it| mentions(it, &[&name.to_string()]));
            match &level[index..] {
                [TokenTree::Ident(_), bang, TokenTree::Group(_), ..] if bang.is('!') => {
                    return true;
                }
                [bar, ..] if bar.is('|') && (index == 0 || level[index - 1].is(',')) => {
                    return true;
                }
                [TokenTree::Ident(name), ..]
                    if could_be_parameter(level, index) && !is_bound(name) =>
                {
                    names.push(name.clone())
                }
                _ => {}
            }
            false
        });
        if has_scope || is_unlisted {
            return None;
        }
    }
    Some(names)
}

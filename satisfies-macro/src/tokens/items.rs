//! Items inside an expression, as in `{ struct Pair(u8, u8); size_of::<Pair>() }`.

use super::to_vec;
use super::{Token, Tokens, any_token, contents, is_called, refilled, stream};
use proc_macro2::TokenStream;
use proc_macro2::{Delimiter, TokenTree};

/// Whether code may hold an item, which a second copy of the code would declare twice.
pub fn declares_items(tokens: &[TokenTree]) -> bool {
    const KEYWORDS: &[&str] = &[
        "const",
        "enum",
        "fn",
        "impl",
        "macro_rules",
        "mod",
        "static",
        "struct",
        "trait",
        "type",
        "union",
        "use",
    ];
    any_token(tokens, &mut |level, index| {
        let is_part_of_type = level[..index].last().is_some_and(|it| it.is('\'') || it.is('*'))
            || is_called(level, index);
        level[index].is_one_of(KEYWORDS) && !is_part_of_type
    })
}

/// Whether code has an `impl` block, and not only a type such as `impl Debug`.
pub fn declares_impl(tokens: &[TokenTree]) -> bool {
    any_token(tokens, &mut |level, index| {
        let Some(block) = level[index].group(Delimiter::Brace).map(contents) else { return false };
        (0..block.len()).any(|at| block[at].is_word("impl") && item_length(&block, at).is_some())
    })
}

/// `tokens` without the items in their blocks, each of which has generics and a `Self` of its own.
pub fn without_items(tokens: &[TokenTree]) -> Tokens {
    let mut kept = Vec::new();
    for token in tokens {
        kept.push(match token {
            TokenTree::Group(group) if declares_items(std::slice::from_ref(token)) => {
                let mut inside = contents(group);
                if group.delimiter() == Delimiter::Brace {
                    remove_items(&mut inside);
                }
                refilled(group, stream(&without_items(&inside)))
            }
            _ => token.clone(),
        });
    }
    kept
}

fn remove_items(block: &mut Tokens) {
    let mut index = 0;
    while index < block.len() {
        match item_length(block, index) {
            Some(length) => drop(block.drain(index..index + length)),
            None => index += 1,
        }
    }
}

/// That of the item whose keyword is at `index` of a block, if there is one.
fn item_length(block: &[TokenTree], index: usize) -> Option<usize> {
    let starts_statement = block[..index].last().is_none_or(|before| {
        before.is(';')
            || before.is_one_of(&["const", "pub", "unsafe"])
            || matches!(before, TokenTree::Group(_))
    });
    if !starts_statement || !block[index].is_one_of(&["enum", "fn", "impl", "struct", "trait"]) {
        return None;
    }
    let ends = |token: &TokenTree| token.is(';') || token.group(Delimiter::Brace).is_some();
    Some(block[index..].iter().position(ends)? + 1)
}

/// `items`, with `attributes` before each.
pub fn with_attributes(items: TokenStream, attributes: &[TokenTree]) -> TokenStream {
    if attributes.is_empty() {
        return items;
    }
    let items = to_vec(items);
    let ends_item = |it: &TokenTree| it.is(';') || it.group(Delimiter::Brace).is_some();
    let mut all = TokenStream::new();
    for (index, token) in items.iter().enumerate() {
        let may_start_item = token.is('#') || token.word().is_some();
        if may_start_item && items[..index].last().is_none_or(ends_item) {
            all.extend(stream(attributes));
        }
        all.extend([token.clone()]);
    }
    all
}

//! Items inside an expression, as in `{ struct Pair(u8, u8); size_of::<Pair>() }`.

use super::{Token, any_token, is_called, stream, to_vec};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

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

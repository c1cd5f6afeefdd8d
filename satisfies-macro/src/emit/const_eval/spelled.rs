//! The strings that a check spells. They are the only text that its errors may quote.

use crate::emit::base::context::Context;
use crate::lists::CollectVec;
use crate::syntax;
use crate::tokens::stream;
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::convert::TryFrom;

/// A longer list is declared once, since each test of an expansion needs it.
const MOST_IN_PLACE: usize = 256;

/// An expression that gives them, as core's `Spelled` has them. `None` if there are none.
pub fn literals(cx: &Context<'_>) -> Option<TokenStream> {
    let all = cx.spelled.get_or_init(|| encoded(texts(cx)));
    let literal = || Literal::byte_string(all);
    if all.len() <= MOST_IN_PLACE {
        return (!all.is_empty()).then(|| literal().into_token_stream());
    }
    let define = |name: &Ident| {
        let literal = literal();
        quote!(const #name: &[::core::primitive::u8] = #literal;)
    };
    Some(cx.shared_item("__SPELLED", "the spelled".to_owned(), &define).into_token_stream())
}

fn texts(cx: &Context<'_>) -> Vec<Vec<u8>> {
    let mut texts = cx.key_names.iter().map(|it| it.as_bytes().to_vec()).collect_vec();
    let mut pending = vec![stream(cx.input)];
    pending.extend(cx.answers.definitions.iter().map(|it| it.source.stream()));
    while let Some(tokens) = pending.pop() {
        for token in tokens {
            match token {
                TokenTree::Group(group) => pending.push(group.stream()),
                TokenTree::Literal(literal) => texts.extend(syntax::Literal::bytes_of(&literal)),
                TokenTree::Ident(_) | TokenTree::Punct(_) => {}
            }
        }
    }
    texts
}

fn encoded(texts: Vec<Vec<u8>>) -> Vec<u8> {
    let mut encoded = Vec::new();
    for text in texts {
        if let Ok(length) = u16::try_from(text.len()) {
            encoded.extend(length.to_le_bytes());
            encoded.extend(text);
        }
    }
    encoded
}

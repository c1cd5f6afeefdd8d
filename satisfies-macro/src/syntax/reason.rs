//! Why a check is there: a string after the target, or a doc comment.

use super::Literal;
use crate::tokens::{Token, Tokens, is_doc};
use proc_macro2::TokenTree;
use std::rc::Rc;

/// How much of a reason is shown, in bytes.
const LIMIT: usize = 500;

pub const MISPLACED: &str = "a reason is one string, with no arguments, at the end of `satisfies!`, \
                             `assert_satisfies!` or `#[must_satisfy]`; for a named target or a key, \
                             write a doc comment";

/// `None` unless `tokens` are a string, with or without a comma after it.
pub fn of_string(tokens: &[TokenTree]) -> Option<Rc<str>> {
    let text = match tokens {
        [text, comma] if comma.is(',') => std::slice::from_ref(text),
        [_] => tokens,
        _ => return None,
    };
    match Literal::read(text)? {
        Literal::Text(text) => Some(shortened(&text)),
        _ => None,
    }
}

/// The first paragraph of the doc comment among `attributes`, on one line.
pub fn of_doc(attributes: &[Tokens]) -> Option<Rc<str>> {
    let mut doc = String::new();
    for attribute in attributes.iter().filter(|it| is_doc(it)) {
        if let Some(Literal::Text(text)) = attribute.get(2..).and_then(Literal::read) {
            doc += &text;
            doc.push('\n');
        }
    }
    let mut paragraph = String::new();
    for line in doc.trim_start().lines().take_while(|it| !it.trim().is_empty()) {
        paragraph += line.trim();
        paragraph.push(' ');
    }
    (!paragraph.is_empty()).then(|| shortened(paragraph.trim_end()))
}

fn shortened(text: &str) -> Rc<str> {
    match (0..=LIMIT).rfind(|&end| text.is_char_boundary(end)) {
        Some(end) if end < text.len() => format!("{}...", &text[..end]).into(),
        _ => text.into(),
    }
}

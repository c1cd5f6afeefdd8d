//! Why a check is there: a string after the target, or a doc comment.

use super::{Literal, is_path};
use crate::lists::CollectVec;
use crate::tokens::{
    Token, Tokens, contents, flatten_invisible_groups, is_doc, print_expression, stream,
    without_comma,
};
use proc_macro2::TokenTree;
use std::rc::Rc;

/// How much of a reason is shown, in bytes.
const LIMIT: usize = 500;

pub const MISPLACED: &str = "a reason is one string, or a `concat!` of literals and macros, at the end of `satisfies!`, \
                             `assert_satisfies!` or `#[must_satisfy]`; for a named target or a key, \
                             write a doc comment";

/// Stands on both sides of a macro call in a reason, whose text only the compiler knows.
pub const CALL_MARK: char = '\u{1}';

/// `None` unless `tokens` are a string or a `concat!`, with or without a comma after it.
pub fn of_string(tokens: &[TokenTree]) -> Option<Rc<str>> {
    let tokens = flatten_invisible_groups(without_comma(tokens));
    let text = match Literal::read(&tokens) {
        Some(Literal::Text(text)) => text.replace(CALL_MARK, ""),
        _ => concatenated(&input_of(&tokens, "concat")?)?,
    };
    Some(if text.contains(CALL_MARK) { text.into() } else { shortened(&text) })
}

fn is_macro_call(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [path @ .., bang, TokenTree::Group(_)] if bang.is('!') && is_path(path))
}

/// What is passed to the macro with this name, if `tokens` call it.
fn input_of(tokens: &[TokenTree], name: &str) -> Option<Tokens> {
    let [.., last, _, TokenTree::Group(input)] = tokens else { return None };
    (is_macro_call(tokens) && last.is_word(name)).then(|| contents(input))
}

/// `None` if an argument is neither a literal nor a call of a macro.
fn concatenated(arguments: &[TokenTree]) -> Option<String> {
    let mut text = String::new();
    for argument in arguments.split(|it| it.is(',')).filter(|it| !it.is_empty()) {
        let argument = flatten_invisible_groups(argument);
        text += &match (Literal::read(&argument), input_of(&argument, "stringify")) {
            (Some(Literal::Text(text)), _) => text.replace(CALL_MARK, ""),
            (Some(Literal::Char(letter)), _) => letter.to_string().replace(CALL_MARK, ""),
            (Some(_), _) => print_expression(&argument),
            (None, Some(input)) => print_expression(&input),
            (None, None) if is_macro_call(&argument) => {
                format!("{CALL_MARK}{}{CALL_MARK}", stream(&argument))
            }
            (None, None) => return None,
        };
    }
    Some(text)
}

/// The first paragraph of the doc comment among `attributes`, on one line.
pub fn of_doc(attributes: &[Tokens]) -> Option<Rc<str>> {
    let mut doc = String::new();
    for attribute in attributes.iter().filter(|it| is_doc(it)) {
        if let Some(Literal::Text(text)) = attribute.get(2..).and_then(Literal::read) {
            doc += &without_stars(&text).filter(|it| it.contains('\n')).unwrap_or(text);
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

/// `None` unless each line after the first starts with a `*`, as those of a block comment may.
pub fn without_stars(doc: &str) -> Option<String> {
    let mut lines: Vec<&str> = doc.trim_end().lines().collect_vec();
    for line in lines.iter_mut().skip(1) {
        *line = line.trim_start().strip_prefix('*')?;
    }
    Some(lines.join("\n"))
}

fn shortened(text: &str) -> Rc<str> {
    match (0..=LIMIT).rfind(|&end| text.is_char_boundary(end)) {
        Some(end) if end < text.len() => format!("{}...", &text[..end]).into(),
        _ => text.into(),
    }
}

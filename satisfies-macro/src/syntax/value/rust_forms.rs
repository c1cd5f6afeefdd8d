//! The expressions of plain Rust that the macro sees into: `Path { .. }`, `Some(..)`, `None`, a
//! borrowed literal and `vec![..]`.

use super::spelled_type::is_path;
use super::subject::{Dialect, elements, fields, is_object};
use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::{Form, Subject, Wrapper};
use crate::tokens::{Token, any_token, contents, is_lone_colon};
use proc_macro2::{Delimiter, Span, TokenTree};

/// `opened` is `tokens` with no invisible group around it. `None` if it cannot be seen into.
pub fn parse(tokens: &[TokenTree], opened: &[TokenTree], outer: &Cursor<'_>) -> Result<Subject> {
    let seen = match form_and_parts(opened, outer) {
        Ok(seen) => seen.map(|(form, parts)| Subject::with_parts(form, tokens, parts)),
        Err(error) if object_anywhere(opened).is_some() => return Err(error),
        Err(_) => None,
    };
    // A `cfg` would need a question, which plain Rust does not.
    if let Some(subject) = seen.filter(|it| it.node.whole.is_none() || !has_attributes(it)) {
        return Ok(subject);
    }
    match object_as_argument(opened) {
        Some(span) => {
            let message = "an object literal can stand only by itself, in another literal, or in \
                           `Some`, `&` or `vec!`; anywhere else, wrap it as \
                           `satisfies!({ .. }, _)`";
            refuse(span, message)
        }
        None => Ok(Subject::of_value(tokens)),
    }
}

fn has_attributes(subject: &Subject) -> bool {
    subject.parts.iter().any(|it| !it.node.attributes.is_empty() || has_attributes(it))
}

fn form_and_parts(
    tokens: &[TokenTree],
    outer: &Cursor<'_>,
) -> Result<Option<(Form, Vec<Subject>)>> {
    // `Parity::None` is no option, and `Option::<u8>::None` spells a type.
    let is_named = |path: &[TokenTree], name: &str| match path {
        [.., owner, _, _, _] if !owner.is_one_of(&["Option", "std", "alloc"]) => false,
        [.., last] => last.is_word(name) && is_path(path),
        [] => false,
    };
    let (head, group) = match tokens {
        [and, rest @ ..] if and.is('&') && !rest.is_empty() => {
            let mut cursor = outer.inside(and.span(), rest)?;
            let inner = Subject::parse_in(&mut cursor, Dialect::Rust)?;
            let is_seen = cursor.is_empty() && !matches!(inner.node.form, Form::Value);
            return Ok(is_seen
                .then(|| (Form::Wrapped(Wrapper::Reference, tokens[..1].to_vec()), vec![inner])));
        }
        _ if is_named(tokens, "None") => {
            return Ok(Some((Form::Wrapped(Wrapper::Option, tokens.to_vec()), Vec::new())));
        }
        [head @ .., TokenTree::Group(group)] => (head, group),
        _ => return Ok(None),
    };
    let inside = contents(group);
    let mut cursor = outer.inside(group.span(), &inside)?;
    Ok(match (head, group.delimiter()) {
        ([path @ .., bang], _) if bang.is('!') && is_named(path, "vec") => {
            let (parts, length) = elements(&mut cursor, Dialect::Rust)?;
            let form = length.map_or(Form::Array, Form::Repeat);
            let list = Subject::with_parts(form, &tokens[head.len()..], parts);
            Some((Form::Wrapped(Wrapper::Vec, head.to_vec()), vec![list]))
        }
        (_, Delimiter::Parenthesis) if is_named(head, "Some") => {
            match elements(&mut cursor, Dialect::Rust)? {
                (parts, None) if parts.len() == 1 => {
                    Some((Form::Wrapped(Wrapper::Option, head.to_vec()), parts))
                }
                _ => None,
            }
        }
        (_, Delimiter::Brace) if is_path(head) => {
            let parts = fields(&mut cursor, Dialect::Rust)?;
            let is_rust = |part: &Subject| {
                part.own_check.is_none() && part.node.key.as_ref().is_none_or(|it| !it.is_odd)
            };
            parts.iter().all(is_rust).then(|| (Form::Struct(head.to_vec()), parts))
        }
        _ => None,
    })
}

/// Where it is, if it is surely an object literal: `{ key: ..`
fn as_object(token: &TokenTree) -> Option<Span> {
    let inside = contents(token.group(Delimiter::Brace)?);
    (inside.len() > 1 && is_object(&inside) && is_lone_colon(&inside, 1)).then(|| token.span())
}

fn object_anywhere(tokens: &[TokenTree]) -> Option<Span> {
    let mut found = None;
    any_token(tokens, &mut |level, index| {
        let follows_name = level[..index].last().is_some_and(|it| !it.is_any_of(",:&"));
        found = as_object(&level[index]).filter(|_| !follows_name);
        found.is_some()
    });
    found
}

/// The literal in `Box::new({ id: 1 })`.
fn object_as_argument(tokens: &[TokenTree]) -> Option<Span> {
    match tokens {
        [.., bang, _] if bang.is('!') => None,
        [.., TokenTree::Group(group)] if group.delimiter() != Delimiter::Brace => {
            contents(group).first().and_then(as_object)
        }
        _ => None,
    }
}

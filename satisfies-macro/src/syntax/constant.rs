//! `satisfies! { pub const NAME = value satisfies Target; }`

use super::cursor::Cursor;
use super::{Call, Subject, Target, Type, target};
use crate::error::Result;
use crate::tokens::{Token, Tokens};
use proc_macro2::{Ident, TokenTree};
use std::rc::Rc;

/// All of a constant but its value and its target.
pub struct Constant {
    pub attributes: Vec<Tokens>,
    pub visibility: Tokens,
    /// `const`, `static` or `static mut`
    pub keywords: Tokens,
    pub name: Ident,
    pub ty: Option<Rc<Type>>,
    /// The whole of it, for a call of its own.
    pub source: Tokens,
}

/// Tells the item form from a value, which may start with `const {` or an attribute too.
pub(super) fn starts_constant(tokens: &[TokenTree]) -> bool {
    let mut cursor = Cursor::new(tokens);
    cursor.attributes();
    let is_public = !cursor.visibility().is_empty();
    match cursor.rest {
        [keyword, name, ..] if keyword.is_one_of(&["const", "static"]) => {
            is_public || name.word().is_some_and(|word| word != "move" && word != "async")
        }
        _ => is_public,
    }
}

pub(super) fn split(input: &[TokenTree]) -> Vec<Result<Constant>> {
    let mut constants = Vec::new();
    for tokens in input.split(|token| token.is(';')) {
        if !tokens.is_empty() {
            constants.push(head(&mut Cursor::new(tokens)));
        }
    }
    constants
}

pub(super) fn parse(input: &[TokenTree]) -> Result<Call> {
    let mut cursor = Cursor::new(input);
    let constant = head(&mut cursor)?;
    let subject = Subject::parse(&mut cursor)?;
    let target = match cursor.eat_word("satisfies") {
        true => target::parse_whole(cursor),
        false => Target::invalid(cursor.expected("`satisfies` and a target after the value")),
    };
    Ok(Call::Constant(constant, subject, target))
}

fn head(cursor: &mut Cursor<'_>) -> Result<Constant> {
    let source = cursor.rest.to_vec();
    let (attributes, visibility) = (cursor.attributes(), cursor.visibility());
    let start = cursor.clone();
    if cursor.eat_word("static") {
        cursor.eat_word("mut");
    } else if !cursor.eat_word("const") {
        return Err(cursor.expected("`const` or `static`"));
    }
    let keywords = cursor.since(&start).to_vec();
    let name = cursor.ident("a name")?;
    let ty = match cursor.eat(':').then(|| cursor.take_until(&|it| it.is('='))) {
        Some([]) => return Err(cursor.expected("a type")),
        Some(ty) => Some(Rc::new(Type::parse(ty)?)),
        None => None,
    };
    cursor.expect('=', "`=` and a value")?;
    Ok(Constant { attributes, visibility, keywords, name, ty, source })
}

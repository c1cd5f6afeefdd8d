//! `satisfies! { pub const NAME = value satisfies Target; }`

use super::Parser;
use super::cursor::Cursor;
use crate::refusal::Result;
use crate::tokens::{Token, find_outside_angles};
use crate::tree::{Call, Constant};
use proc_macro2::TokenTree;

/// Tells the item form from a value, which may start with `const {` or an attribute too.
pub fn starts_constant(tokens: &[TokenTree]) -> bool {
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

impl Parser<'_> {
    /// A mistake in one constant does not lose the others.
    pub(super) fn constants(&mut self, input: &[TokenTree]) -> Call {
        let mut constants = Vec::new();
        for tokens in input.split(|token| token.is(';')).filter(|tokens| !tokens.is_empty()) {
            match self.constant(Cursor::new(tokens)) {
                Ok(constant) => constants.extend(constant),
                Err(refusal) => self.refusals.push(refusal),
            }
        }
        Call::Constants(constants)
    }

    /// `None` if a `cfg` turns it off.
    fn constant(&mut self, mut cursor: Cursor<'_>) -> Result<Option<Constant>> {
        let mut attributes = cursor.attributes();
        if !self.apply_cfg(&mut attributes)? {
            return Ok(None);
        }
        let visibility = cursor.visibility();
        let start = cursor.clone();
        if cursor.eat_word("static") {
            cursor.eat_word("mut");
        } else if !cursor.eat_word("const") {
            return Err(cursor.expected("`const` or `static`"));
        }
        let keywords = cursor.since(&start).to_vec();
        let name = cursor.ident("a name")?;
        let ty = cursor.eat(':').then(|| {
            let rest = cursor.rest;
            let length = find_outside_angles(rest, |index| rest[index].is('='));
            cursor.take(length.unwrap_or(rest.len())).to_vec()
        });
        if ty.as_ref().is_some_and(Vec::is_empty) {
            return Err(cursor.expected("a type"));
        }
        cursor.expect('=', "`=` and a value")?;
        let subject = self.subject(&mut cursor)?;
        let target = match cursor.eat_word("satisfies") {
            true => self.whole_target(cursor),
            false => Err(cursor.expected("`satisfies` and a target after the value")),
        };
        let target = self.or_any(target, &subject);
        Ok(Some(Constant { attributes, visibility, keywords, name, ty, subject, target }))
    }
}

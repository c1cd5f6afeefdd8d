//! `keyof T`, `Pick<T, Keys>`, `Omit<T, Keys>` and `Exclude<Union, Members>`.

use super::variants::as_type;
use super::{operand, union};
use crate::error::Result;
use crate::syntax::Kind;
use crate::syntax::cursor::Cursor;
use crate::tokens::{Token, flatten_invisible_groups, is_member};
use proc_macro2::TokenTree;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Selection {
    Pick,
    Omit,
    Exclude,
}

fn selection(name: &TokenTree) -> Option<Selection> {
    match name.word()?.as_str() {
        "Pick" => Some(Selection::Pick),
        "Omit" => Some(Selection::Omit),
        "Exclude" => Some(Selection::Exclude),
        _ => None,
    }
}

/// `None`, with the cursor where it was, if no such target starts here.
pub fn parse(cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Option<Kind>> {
    let [name, next, ..] = cursor.rest else { return Ok(None) };
    let is_word_of_ours =
        matches!(next, TokenTree::Punct(_)) || next.is_one_of(&["is", "satisfies"]);
    if name.is_word("keyof") && !is_word_of_ours {
        let mut inside = cursor.inside(name.span(), &cursor.rest[1..])?;
        let whole = as_type(operand(&mut inside, open_angles)?);
        cursor.rest = inside.rest;
        return Ok(Some(Kind::KeyOf(Box::new(whole))));
    }
    let Some(selection) = selection(name).filter(|_| next.is('<')) else { return Ok(None) };
    let mut inside = cursor.inside(name.span(), &cursor.rest[2..])?;
    let whole = as_type(union(&mut inside, open_angles + 1)?);
    inside
        .expect(',', &format!("`,` and what to take, as in `{selection:?}<T!, \"a\" | \"b\">`"))?;
    let chosen = union(&mut inside, open_angles + 1)?;
    inside.eat(',');
    inside.expect('>', "`>`, or `|` before another key")?;
    cursor.rest = inside.rest;
    Ok(Some(Kind::Select(selection, Box::new(whole), Box::new(chosen))))
}

/// Whether it has a selection, which syn may take for a type.
pub fn has_selection(tokens: &[TokenTree]) -> bool {
    let tokens = flatten_invisible_groups(tokens);
    let is_selection =
        |at: usize| selection(&tokens[at - 1]).is_some() && !is_member(&tokens, at - 1);
    (1..tokens.len()).any(|at| tokens[at].is('<') && is_selection(at))
}

//! `target! { pub type Name = Target satisfies Other; }`

use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::{Call, EntryPoint, Key, Literal, Target};
use crate::tokens::{Token, Tokens};
use proc_macro2::{Ident, TokenTree};

pub struct Declaration {
    pub attributes: Vec<Tokens>,
    pub visibility: Tokens,
    pub name: Ident,
    /// The target, unparsed.
    pub source: Tokens,
    /// What follows `satisfies`, if that is written.
    pub wide: Option<Tokens>,
}

pub fn split(input: &[TokenTree]) -> Vec<Result<Declaration>> {
    let mut declarations = Vec::new();
    for mut tokens in input.split(|token| token.is(';')) {
        while let Some(start) = next_declaration(tokens) {
            let (first, rest) = tokens.split_at(start);
            declarations.push(declaration(Cursor::new(first)));
            declarations.push(refuse(rest[0].span(), "expected `;` before the next `type`"));
            tokens = rest;
        }
        if !tokens.is_empty() {
            declarations.push(declaration(Cursor::new(tokens)));
        }
    }
    declarations
}

/// Where a second declaration starts, after the target of the first.
fn next_declaration(tokens: &[TokenTree]) -> Option<usize> {
    let target = tokens.iter().position(|it| it.is('='))? + 1;
    (target + 1..tokens.len()).find(|&index| {
        let mut cursor = Cursor::new(&tokens[index..]);
        cursor.attributes();
        cursor.visibility();
        matches!(cursor.rest, [keyword, TokenTree::Ident(_), equals, ..]
            if keyword.is_word("type") && equals.is('='))
    })
}

/// `input` is the id of the block, and then one declaration.
pub fn parse(entry: EntryPoint, input: &[TokenTree]) -> Result<Call> {
    let Some(Literal::Text(block)) = input.get(..1).and_then(Literal::read) else {
        return refuse(input, "expected a declaration from `target!`");
    };
    let declaration = declaration(Cursor::new(&input[1..]))?;
    Ok(match (entry, &declaration.wide) {
        (EntryPoint::Narrow, Some(wide)) => {
            Call::Narrow(block, Target::of_source(&declaration.source), Target::of_source(wide))
        }
        _ => Call::Declare(block, declaration),
    })
}

fn declaration(mut cursor: Cursor<'_>) -> Result<Declaration> {
    let attributes = cursor.attributes();
    let visibility = cursor.visibility();
    if !cursor.eat_word("type") {
        return Err(cursor.expected("`type`, as in `type Port = u16 is 1024..;`"));
    }
    let name = cursor.ident("a name")?;
    if Key::IMPOSSIBLE.contains(&name.to_string().as_str()) {
        return refuse(name.span(), format!("`{name}` cannot be the name of a target"));
    }
    if cursor.at('<') {
        return refuse(cursor.span(), "a named target takes no generic parameters");
    }
    cursor.expect('=', "`=` and a target")?;
    if cursor.is_empty() {
        return Err(cursor.expected("a target after `=`"));
    }
    let rest = cursor.rest;
    let is_keyword = |&index: &usize| {
        let starts_path = rest.get(index + 1).is_some_and(|next| next.is_joined(':'));
        rest[index].is_word("satisfies") && !starts_path
    };
    let source = cursor.take((1..rest.len()).find(is_keyword).unwrap_or(rest.len())).to_vec();
    let wide = cursor.eat_word("satisfies").then(|| cursor.rest.to_vec());
    if wide.is_some() && cursor.is_empty() {
        return Err(cursor.expected("a target after `satisfies`"));
    }
    Ok(Declaration { attributes, visibility, name, source, wide })
}

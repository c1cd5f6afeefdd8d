//! `target! { pub type Name = Target satisfies Other; }`

use super::Parser;
use super::cursor::Cursor;
use super::named::Hanging;
use crate::refusal::{Result, refuse};
use crate::tokens::{Token, Tokens, any_token, list};
use crate::tree::{Call, Declaration, Key};
use crate::validate::cycles::{Node, break_cycles};
use proc_macro2::{Ident, TokenTree};
use quote::quote;

/// All of a declaration but its target.
struct Head {
    attributes: Vec<Tokens>,
    visibility: Tokens,
    name: Ident,
}

impl Parser<'_> {
    pub(super) fn declarations(&mut self, input: &[TokenTree]) -> Call {
        let (mut nodes, mut narrowings) = (Vec::new(), Vec::new());
        for tokens in input.split(|token| token.is(';')).filter(|tokens| !tokens.is_empty()) {
            let mut cursor = Cursor::new(tokens);
            match self.enabled_head(&mut cursor) {
                Ok(Some(Head { attributes, visibility, name })) => {
                    let head = list(quote!(#(#[#(#attributes)*])* #(#visibility)* type #name =));
                    let body = &cursor.rest[..declared_length(cursor.rest)];
                    if body.len() < cursor.rest.len() {
                        narrowings.push(cursor.rest.to_vec());
                    }
                    nodes.push(Node { name, head, body: body.to_vec() });
                }
                Ok(None) => {}
                Err(refusal) => self.refusals.push(refusal),
            }
        }
        break_cycles(&mut nodes, &mut self.refusals);
        let declarations = nodes.into_iter().map(|node| [node.head, node.body].concat()).collect();
        Call::DeclareEach { declarations, narrowings }
    }

    fn enabled_head(&mut self, cursor: &mut Cursor<'_>) -> Result<Option<Head>> {
        let mut head = head(cursor)?;
        if cursor.is_empty() {
            return Err(cursor.expected("a target after `=`"));
        }
        Ok(self.apply_cfg(&mut head.attributes)?.then_some(head))
    }

    pub(super) fn declaration(&mut self, mut cursor: Cursor<'_>) -> Result<Call> {
        let Head { attributes, visibility, name } = head(&mut cursor)?;
        let source = cursor.rest.to_vec();
        self.hanging = Some(Hanging::default());
        let target = refuse_self(&source).and_then(|()| self.whole_target(cursor));
        self.refusals.extend(target.err());
        let (source, Hanging { nodes, leaves, .. }) = match self.hanging.take() {
            Some(hanging) if self.refusals.is_empty() => (source, hanging),
            // The name is still declared, so that its uses add no errors to this one.
            _ => (list(quote!(_)), Hanging::default()),
        };
        Ok(Call::Declare(Box::new(Declaration {
            attributes,
            visibility,
            name,
            source,
            nodes,
            leaves,
        })))
    }

    pub(super) fn narrowing(&mut self, mut cursor: Cursor<'_>) -> Result<Call> {
        let narrow = self.whole_target(Cursor::new(cursor.take(declared_length(cursor.rest))))?;
        cursor.eat_word("satisfies");
        Ok(Call::Narrow(narrow, self.whole_target(cursor)?))
    }
}

/// The length of what comes before `satisfies Other`.
fn declared_length(tokens: &[TokenTree]) -> usize {
    let is_keyword = |&index: &usize| {
        let starts_path = tokens.get(index + 1).is_some_and(|next| next.is_joined(':'));
        tokens[index].is_word("satisfies") && !starts_path
    };
    (1..tokens.len()).find(is_keyword).unwrap_or(tokens.len())
}

fn head(cursor: &mut Cursor<'_>) -> Result<Head> {
    let (attributes, visibility) = (cursor.attributes(), cursor.visibility());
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
    Ok(Head { attributes, visibility, name })
}

fn refuse_self(tokens: &[TokenTree]) -> Result<()> {
    let mut found = None;
    any_token(tokens, |level, index| {
        found = Some(level[index].span()).filter(|_| level[index].is_word("Self"));
        found.is_some()
    });
    found.map_or(Ok(()), |span| refuse(span, "a named target has no `Self`; write the type's name"))
}

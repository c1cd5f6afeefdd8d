//! The target language: unions, and which kind of target each member is.

use super::bare_trait::can_only_be_bounds;
use super::cursor::Cursor;
use super::value_check::{merged_values, starts_value};
use super::{Parser, expression};
use crate::refusal::{Result, refuse};
use crate::tokens::{
    Token, Tokens, closes_angle, contents, find_outside_angles, print_type, visible,
};
use crate::tree::{Kind, Leaf, Literal, Target};
use proc_macro2::{Delimiter, Group, TokenTree};

const EXPECTED_TARGET: &str = "a target, such as a type or a trait";

impl Parser<'_> {
    pub(super) fn target(&mut self, cursor: &mut Cursor<'_>) -> Result<Target> {
        self.target_within(cursor, 0)
    }

    /// `open_angles` counts the `Record<` and `Partial<` around the target.
    pub(super) fn target_within(
        &mut self,
        cursor: &mut Cursor<'_>,
        open_angles: usize,
    ) -> Result<Target> {
        let start = cursor.clone();
        let mut members = vec![self.member(cursor, open_angles)?];
        while cursor.eat('|') {
            members.push(self.member(cursor, open_angles)?);
        }
        if members.len() == 1 {
            return Ok(members.remove(0));
        }
        let kind = merged_values(&members).unwrap_or(Kind::Union(members));
        Ok(self.finish(kind, cursor.since(&start)))
    }

    /// A target that takes up all of `tokens`.
    pub(super) fn whole_target(&mut self, mut cursor: Cursor<'_>) -> Result<Target> {
        let target = self.target(&mut cursor)?;
        let comma = cursor.span();
        if cursor.eat(',') && !cursor.is_empty() {
            let next = print_type(cursor.take(leaf_length(cursor.rest)));
            let message = format!(
                "expected one target; write `{target} + {next}` to require both traits, or \
                 `{target} | {next}` to allow either"
            );
            return refuse(comma, message);
        }
        if cursor.is_empty() { Ok(target) } else { Err(cursor.expected("the end of the target")) }
    }

    pub(super) fn finish(&self, kind: Kind, written: &[TokenTree]) -> Target {
        Target::new(kind, written, self.blame(written))
    }

    fn member(&mut self, cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Target> {
        let start = cursor.clone();
        let kind = match start.rest {
            [name, open, ..] if open.is('<') && name.is_one_of(&["Record", "Partial"]) => {
                self.nested(name.span(), |parser| parser.keyed(cursor, open_angles + 1))?
            }
            _ if cursor.eat_pair('=', '=') => {
                let ty = leaf(cursor, "a type after `==`")?;
                Kind::Exact(self.sure_type(ty)?)
            }
            _ if cursor.eat_word("type") => {
                Kind::Type(self.sure_type(leaf(cursor, "a type after `type`")?)?)
            }
            _ if cursor.eat_word("impl") => self.bounds(leaf(cursor, "a trait after `impl`")?)?,
            _ => {
                let tokens = leaf(cursor, EXPECTED_TARGET)?;
                if !cursor.eat_word("is") {
                    return self.bare_member(tokens);
                }
                self.typed_value_check(tokens, cursor, open_angles)?
            }
        };
        Ok(self.finish(kind, cursor.since(&start)))
    }

    /// A member with no keyword, whose kind shows only in its form.
    fn bare_member(&mut self, tokens: &[TokenTree]) -> Result<Target> {
        let opened = visible(tokens);
        let kind = match tokens {
            [TokenTree::Group(group)] => {
                return self.nested(group.span(), |parser| parser.group(group));
            }
            [only] if only.is_word("_") => Kind::Any,
            [path @ .., bang] if bang.is('!') && !path.is_empty() && !is_one_of_bounds(path) => {
                return self.named(&visible(path), tokens);
            }
            _ if starts_value(&opened) => self.untyped_value_check(&opened)?,
            _ if can_only_be_bounds(&opened) => self.bounds(tokens)?,
            _ => Kind::Type(self.bare_type(tokens)?),
        };
        Ok(self.finish(kind, tokens))
    }

    fn group(&mut self, group: &Group) -> Result<Target> {
        let tokens = contents(group);
        let mut cursor = Cursor::inside(group, &tokens);
        let kind = match group.delimiter() {
            Delimiter::None => return self.whole_target(cursor),
            Delimiter::Brace => self.shape(&mut cursor)?,
            Delimiter::Bracket => self.array(&mut cursor)?,
            Delimiter::Parenthesis => {
                let mut elements = Vec::new();
                while !cursor.is_empty() {
                    let element = self.target(&mut cursor)?;
                    if cursor.is_empty() && elements.is_empty() {
                        return Ok(element);
                    }
                    elements.push(element);
                    cursor.end_element()?;
                }
                Kind::Tuple(elements)
            }
        };
        Ok(self.finish(kind, &[group.clone().into()]))
    }

    fn array(&mut self, cursor: &mut Cursor<'_>) -> Result<Kind> {
        let element = self.target(cursor)?;
        if cursor.is_empty() {
            return Ok(Kind::Array { element, length: None });
        }
        cursor.expect(';', "`;` or `]`, since one target serves for all the elements")?;
        if cursor.is_empty() {
            return Err(cursor.expected("a length"));
        }
        let length = expression::regrouped(cursor.take(cursor.rest.len()));
        Ok(Kind::Array { element, length: Some(self.length(length)) })
    }

    fn length(&mut self, length: Tokens) -> Tokens {
        if Literal::read(&length).is_some() || matches!(&length[..], [only] if only.is_word("_")) {
            return length;
        }
        self.hang_item(|| Leaf::Length(length.clone())).map_or(length, crate::tokens::list)
    }
}

fn is_one_of_bounds(path: &[TokenTree]) -> bool {
    path.iter().any(|token| token.is('+') || token.is('!'))
}

/// Takes a type, bounds or a range.
fn leaf<'a>(cursor: &mut Cursor<'a>, what: &str) -> Result<&'a [TokenTree]> {
    match cursor.take(leaf_length(cursor.rest)) {
        [] => Err(cursor.expected(what)),
        tokens => Ok(tokens),
    }
}

pub(super) fn leaf_length(tokens: &[TokenTree]) -> usize {
    let ends = |index: usize| match &tokens[index] {
        TokenTree::Punct(punct) => {
            matches!(punct.as_char(), ',' | ';' | '|') || closes_angle(tokens, index)
        }
        word => {
            let in_path = index == 0
                || tokens[index - 1].is(':')
                || tokens.get(index + 1).is_some_and(|next| next.is_joined(':'));
            !in_path && word.is_one_of(&["is", "satisfies"])
        }
    };
    find_outside_angles(tokens, ends).unwrap_or(tokens.len())
}

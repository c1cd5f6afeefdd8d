//! Values, and the object, array and tuple literals that the macro looks into.

use super::cursor::Cursor;
use super::{Parser, expression};
use crate::refusal::{Result, refuse};
use crate::tokens::{Token, Tokens, contents, ends_with_pair, list, starts_with_pair, visible};
use crate::tree::{Field, List, Object, Subject, Value, is_keyword};
use crate::validate::keys::refuse_duplicates;
use proc_macro2::{Delimiter, Group, TokenTree};
use quote::quote;

impl Parser<'_> {
    pub(super) fn subject(&mut self, cursor: &mut Cursor<'_>) -> Result<Subject> {
        let tokens = expression_tokens(cursor)?;
        let opened = visible(tokens);
        let mut inner = Cursor::new(&opened);
        let attributes = inner.attributes();
        let value = || Value::new(expression::regrouped(tokens));
        let [TokenTree::Group(group)] = inner.rest else {
            refuse_buried_object(inner.rest)?;
            return Ok(Subject::Value(value()));
        };

        let inside = contents(group);
        match group.delimiter() {
            Delimiter::Brace if is_object(&inside) => {
                let object = |parser: &mut Self| parser.object(attributes, group, &inside);
                self.nested(group.span(), object).map(Subject::Object)
            }
            Delimiter::Bracket | Delimiter::Parenthesis if attributes.is_empty() => {
                self.nested(group.span(), |parser| parser.list(group, &inside, value()))
            }
            _ => Ok(Subject::Value(value())),
        }
    }

    fn list(&mut self, group: &Group, tokens: &[TokenTree], whole: Value) -> Result<Subject> {
        let mut cursor = Cursor::inside(group, tokens);
        let is_array = group.delimiter() == Delimiter::Bracket;
        let (mut elements, mut length) = (Vec::new(), None);
        while !cursor.is_empty() {
            let (element, is_enabled) = self.element(&mut cursor)?;
            if !is_array && cursor.is_empty() && expression::length(tokens) == tokens.len() {
                // Only parentheses, which a value keeps.
                let is_value = matches!(element, Subject::Value(_));
                return Ok(if is_value { Subject::Value(whole) } else { element });
            }
            elements.extend(Some(element).filter(|_| is_enabled));
            if is_array && elements.len() == 1 && cursor.eat(';') {
                length = Some(expression::regrouped(cursor.take(cursor.rest.len())));
            }
            cursor.end_element()?;
        }
        let is_rust = elements.iter().all(|element| element.as_value().is_some());
        let list = List { elements, whole: Some(whole).filter(|_| is_rust), span: group.span() };
        Ok(match length {
            Some(length) => Subject::Repeat(list, length),
            None if is_array => Subject::Array(list),
            None => Subject::Tuple(list),
        })
    }

    /// An element, and whether its `cfg`s hold. Other attributes stay with the element.
    fn element(&mut self, cursor: &mut Cursor<'_>) -> Result<(Subject, bool)> {
        if !cursor.at('#') {
            return Ok((self.subject(cursor)?, true));
        }
        let mut attributes = cursor.attributes();
        let is_enabled = self.apply_cfg(&mut attributes)?;
        let value = expression_tokens(cursor)?;
        let tokens = list(quote!(#(#[#(#attributes)*])* #(#value)*));
        let parse = |parser: &mut Self| parser.subject(&mut Cursor::new(&tokens));
        Ok((self.unless_disabled(is_enabled, parse)?, is_enabled))
    }

    /// What is turned off must parse, but asks no questions.
    fn unless_disabled<T>(&mut self, is_enabled: bool, parse: impl FnOnce(&mut Self) -> T) -> T {
        let (asked, refused) = (self.questions.names.len(), self.refusals.len());
        let parsed = parse(self);
        if !is_enabled {
            self.questions.names.truncate(asked);
            self.refusals.truncate(refused);
        }
        parsed
    }

    fn object(
        &mut self,
        attributes: Vec<Tokens>,
        group: &Group,
        tokens: &[TokenTree],
    ) -> Result<Object> {
        let mut cursor = Cursor::inside(group, tokens);
        let mut object = Object { attributes, fields: Vec::new(), base: None, span: group.span() };
        while !cursor.is_empty() {
            if cursor.eat_pair('.', '.') {
                let base = expression_tokens(&mut cursor)?;
                object.base = Some(Value::new(expression::regrouped(base)));
                cursor.eat(',');
                if !cursor.is_empty() {
                    return refuse(cursor.span(), "`..base` must come last");
                }
                break;
            }
            let mut attributes = cursor.attributes();
            let is_enabled = self.apply_cfg(&mut attributes)?;
            let field = self.unless_disabled(is_enabled, |it| it.field(attributes, &mut cursor))?;
            object.fields.extend(Some(field).filter(|_| is_enabled));
            cursor.end_element()?;
        }
        for field in &mut object.fields {
            field.subject.inherit(&object.attributes);
        }
        refuse_duplicates(&mut object.fields, |field| &field.key, &mut self.refusals);
        Ok(object)
    }

    fn field(&mut self, attributes: Vec<Tokens>, cursor: &mut Cursor<'_>) -> Result<Field> {
        let start = cursor.clone();
        let key = self.key(cursor)?;
        let shorthand = cursor.since(&start);
        if cursor.at('?') {
            return refuse(cursor.span(), "only a key of a shape can be optional; remove the `?`");
        }
        let subject = if cursor.eat(':') {
            self.subject(cursor)?
        } else if cursor.is_empty() || cursor.at(',') || cursor.at_word("satisfies") {
            Subject::Value(Value::new(shorthand.to_vec()))
        } else {
            return Err(cursor.expected(&format!("`:` and a value after `{}`", key.name)));
        };
        let own_check = match cursor.eat_word("satisfies") {
            true => Some(self.target(cursor)?),
            false => None,
        };
        Ok(Field { attributes, key, subject, own_check })
    }
}

fn expression_tokens<'a>(cursor: &mut Cursor<'a>) -> Result<&'a [TokenTree]> {
    match cursor.take(expression::length(cursor.rest)) {
        [] => Err(cursor.expected("a value")),
        // An editor completes after `.` and `::`, and the compiler explains those well.
        tokens @ [.., TokenTree::Punct(last)]
            if !matches!(last.as_char(), '.' | '?' | '>') && !ends_with_pair(tokens, ':', ':') =>
        {
            refuse(last.span(), format!("expected the rest of the value after `{last}`"))
        }
        tokens => Ok(tokens),
    }
}

/// Inside `&[..]`, `vec![..]` or `Some(..)` is plain Rust, which has no object literal.
fn refuse_buried_object(tokens: &[TokenTree]) -> Result<()> {
    let first = match tokens {
        [.., name, bang, _] if bang.is('!') && !name.is_word("vec") => None,
        [.., TokenTree::Group(group)] if group.delimiter() != Delimiter::Brace => {
            group.stream().into_iter().next()
        }
        _ => None,
    };
    let Some(braces) = first.as_ref().and_then(|it| it.group(Delimiter::Brace)) else {
        return Ok(());
    };
    match &contents(braces)[..] {
        [TokenTree::Ident(_), rest @ ..]
            if rest.first().is_some_and(|it| it.is(':')) && !starts_with_pair(rest, ':', ':') =>
        {
            let message = "an object literal can stand only by itself, or in an object, array or \
                           tuple literal; anywhere else, wrap it as `satisfies!({ .. }, _)`";
            refuse(braces.span(), message)
        }
        _ => Ok(()),
    }
}

/// Tells `{ key: .. }`, `{ key, }` and `{}` from a block, which starts in none of these ways.
fn is_object(tokens: &[TokenTree]) -> bool {
    let mut cursor = Cursor::new(tokens);
    cursor.attributes();
    match cursor.rest {
        [] => true,
        rest if starts_with_pair(rest, '.', '.') => rest.len() > 2,
        [TokenTree::Punct(_), ..] | [_] => false,
        [key, ..] if visible(std::slice::from_ref(key)).len() != 1 => false,
        [_, rest @ ..] if starts_with_pair(rest, ':', ':') => false,
        [_, mark, colon, ..] if mark.is('?') => colon.is(':'),
        [_, equals, rest @ ..] if equals.is('=') => {
            rest.get(expression::length(rest)).is_some_and(|next| next.is(','))
        }
        [key, next, ..] => {
            let is_statement = key.word().is_none_or(|word| is_keyword(&word));
            next.is(':') || next.is(',') || next.is_word("satisfies") && !is_statement
        }
    }
}

//! The targets in brackets of any kind: shapes, lists and tuples.

use super::{Arity, Kind, Property, Target, parse, whole};
use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::value::extent;
use crate::syntax::{Key, Subject, Value, reason};
use crate::tokens::{Token, contents, is_doc, without_comma};
use proc_macro2::{Delimiter, Group};

pub fn grouped(group: &Group, outer: &Cursor<'_>) -> Result<Target> {
    let tokens = contents(group);
    let mut cursor = outer.inside(group.span(), &tokens)?;
    let kind = match group.delimiter() {
        Delimiter::None => return whole(cursor),
        Delimiter::Brace => shape(&mut cursor)?,
        Delimiter::Bracket => array(&mut cursor)?,
        Delimiter::Parenthesis => {
            let mut elements = Vec::new();
            while !cursor.is_empty() {
                let is_rest = matches!(without_comma(cursor.rest), [one, other] if one.is('.') && other.is('.'));
                if is_rest && !elements.is_empty() {
                    break;
                }
                let element = parse(&mut cursor)?;
                if cursor.is_empty() && elements.is_empty() {
                    return Ok(element);
                }
                elements.push(element);
                cursor.end_element()?;
            }
            Kind::Tuple(elements, if cursor.is_empty() { Arity::Exact } else { Arity::AtLeast })
        }
    };
    Ok(Target::new(kind, &[group.clone().into()]))
}

fn array(cursor: &mut Cursor<'_>) -> Result<Kind> {
    let element = Box::new(parse(cursor)?);
    if cursor.is_empty() {
        return Ok(Kind::Array(element, None));
    }
    cursor.expect(';', "`;` or `]`, since one target serves for all the elements")?;
    if cursor.is_empty() {
        return Err(cursor.expected("a length"));
    }
    Ok(Kind::Array(element, Some(Value::new(cursor.take_rest()))))
}

fn shape(cursor: &mut Cursor<'_>) -> Result<Kind> {
    let mut properties = Vec::new();
    while !cursor.is_empty() {
        if cursor.eat_pair('.', '.') {
            cursor.eat(',');
            if !cursor.is_empty() {
                return refuse(cursor.span(), "nothing can follow the `..` of a shape");
            }
            return Ok(Kind::Shape { properties, is_open: true });
        }
        let attributes = cursor.attributes();
        if let Some(attribute) =
            attributes.iter().find(|it| !is_doc(it) || extent::length(it) < it.len())
        {
            let message = "a key of a shape takes only doc comments; \
                           make a key that may be absent optional, as in `name?: &str`";
            return refuse(&attribute[..], message);
        }
        let key = Key::parse(cursor)?;
        let is_optional = cursor.eat('?');
        if !cursor.eat(':') {
            return Err(cursor.expected(&format!("`:` and a target after `{}`", key.name)));
        }
        let target = Target { reason: reason::of_doc(&attributes), ..parse(cursor)? };
        let default = cursor.eat('=').then(|| Subject::parse(cursor)).transpose()?;
        if is_optional && default.is_some() {
            return refuse(
                key.span,
                "a key with a default may be left out already; remove the `?`",
            );
        }
        properties.push(Property { key, is_optional, target, default });
        cursor.end_element()?;
    }
    Ok(Kind::Shape { properties, is_open: false })
}

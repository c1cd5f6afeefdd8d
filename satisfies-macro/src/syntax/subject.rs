//! What is checked: a literal that the macro can see into, or any other value.

use super::cursor::Cursor;
use super::{Key, Target, Value, expression, groups, is_keyword, target};
use crate::error::{Result, refuse};
use crate::tokens::{
    SpanRange, Token, Tokens, contents, ends_with_pair, flatten_invisible_groups, starts_with_pair,
};
use proc_macro2::{Delimiter, Group, TokenTree};

pub struct Subject {
    pub node: Node,
    /// The fields or the elements.
    pub parts: Vec<Subject>,
    /// `key: value satisfies Target`
    pub own_check: Option<Target>,
}

/// A subject without its parts. Every later step shares it.
#[derive(Clone)]
pub struct Node {
    pub form: Form,
    pub at: SpanRange,
    /// It as one expression, unless an object literal in it makes that invalid Rust.
    pub whole: Option<Value>,
    /// Set for the value of a field.
    pub key: Option<Key>,
    /// The contents of each `#[..]` before the field or the element.
    pub attributes: Vec<Tokens>,
}

#[derive(Clone)]
pub enum Form {
    /// An expression that the macro does not see into.
    Value,
    /// `#[attributes] { key: value, ..base }`
    Object {
        attributes: Vec<Tokens>,
        base: Option<Value>,
    },
    Array,
    /// `[element; length]`
    Repeat(Value),
    Tuple,
}

impl Node {
    pub fn new(form: Form, at: SpanRange, whole: Option<Value>) -> Self {
        Self { form, at, whole, key: None, attributes: Vec::new() }
    }

    pub fn of_value(value: Value) -> Self {
        Self::new(Form::Value, value.at, Some(value))
    }

    /// The expression, if the macro does not see into it.
    pub fn value(&self) -> Option<&Value> {
        self.whole.as_ref().filter(|_| matches!(self.form, Form::Value))
    }

    /// What to call it in an error.
    pub fn noun(&self) -> &'static str {
        match self.form {
            Form::Value => "this value",
            Form::Object { .. } => "this object literal",
            Form::Array | Form::Repeat(_) => "this array",
            Form::Tuple => "this tuple",
        }
    }
}

impl Subject {
    pub fn of_value(tokens: &[TokenTree]) -> Self {
        Self { node: Node::of_value(Value::new(tokens)), parts: Vec::new(), own_check: None }
    }

    pub(super) fn parse(cursor: &mut Cursor<'_>) -> Result<Self> {
        let tokens = expression_tokens(cursor)?;
        let opened = flatten_invisible_groups(tokens);
        let mut inner = cursor.over(&opened);
        let attributes = inner.attributes();
        let [TokenTree::Group(group)] = inner.rest else {
            refuse_buried_object(inner.rest)?;
            return Ok(Self::of_value(tokens));
        };
        let inside = contents(group);
        match group.delimiter() {
            Delimiter::Brace if is_object(&inside) => {
                object(attributes, group, cursor.inside(group.span(), &inside)?)
            }
            Delimiter::Bracket | Delimiter::Parenthesis if attributes.is_empty() => {
                list(tokens, group, cursor.inside(group.span(), &inside)?)
            }
            _ => Ok(Self::of_value(tokens)),
        }
    }

    fn with_parts(form: Form, whole: &[TokenTree], parts: Vec<Self>) -> Self {
        let is_rust = parts.iter().all(|part| part.node.whole.is_some());
        let node = Node::new(form, whole.into(), is_rust.then(|| Value::new(whole)));
        Self { node, parts, own_check: None }
    }
}

fn list(whole: &[TokenTree], group: &Group, mut cursor: Cursor<'_>) -> Result<Subject> {
    let is_array = group.delimiter() == Delimiter::Bracket;
    let (mut parts, mut form) = (Vec::new(), if is_array { Form::Array } else { Form::Tuple });
    while !cursor.is_empty() {
        let element = element(&mut cursor)?;
        if !is_array && cursor.is_empty() && parts.is_empty() {
            // Only parentheses, which a value keeps.
            let is_value = matches!(element.node.form, Form::Value);
            return Ok(if is_value { Subject::of_value(whole) } else { element });
        }
        parts.push(element);
        if is_array && parts.len() == 1 && cursor.eat(';') {
            form = Form::Repeat(Value::new(cursor.take_rest()));
        }
        cursor.end_element()?;
    }
    Ok(Subject::with_parts(form, whole, parts))
}

/// A `cfg` is about the element. Before an object literal, other attributes are about its struct.
fn element(cursor: &mut Cursor<'_>) -> Result<Subject> {
    let attributes = cursor.attributes();
    let mut element = Subject::parse(cursor)?;
    for attribute in attributes {
        let is_cfg = attribute.first().is_some_and(|it| it.is_word("cfg"));
        match &mut element.node.form {
            Form::Object { attributes, .. } if !is_cfg => attributes.push(attribute),
            _ => element.node.attributes.push(attribute),
        }
    }
    Ok(element)
}

fn object(attributes: Vec<Tokens>, group: &Group, mut cursor: Cursor<'_>) -> Result<Subject> {
    let (mut parts, mut base) = (Vec::new(), None);
    while !cursor.is_empty() {
        if cursor.eat_pair('.', '.') {
            base = Some(Value::new(expression_tokens(&mut cursor)?));
            cursor.eat(',');
            if !cursor.is_empty() {
                return refuse(cursor.span(), "`..base` must come last");
            }
            break;
        }
        parts.push(field(&mut cursor)?);
        cursor.end_element()?;
    }
    let node = Node::new(Form::Object { attributes, base }, group.span().into(), None);
    Ok(Subject { node, parts, own_check: None })
}

fn field(cursor: &mut Cursor<'_>) -> Result<Subject> {
    let attributes = cursor.attributes();
    let start = cursor.clone();
    let key = Key::parse(cursor)?;
    if cursor.at('?') {
        return refuse(cursor.span(), "only a key of a shape can be optional; remove the `?`");
    }
    let mut field = if cursor.is_empty() || cursor.at(',') || cursor.at_word("satisfies") {
        Subject::of_value(cursor.since(&start))
    } else if cursor.eat(':') {
        Subject::parse(cursor)?
    } else {
        return Err(cursor.expected(&format!("`:` and a value after `{}`", key.name)));
    };
    if cursor.eat_word("satisfies") {
        field.own_check = Some(target::parse(cursor)?);
    }
    (field.node.key, field.node.attributes) = (Some(key), attributes);
    Ok(field)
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
        [key, ..] if groups::expression(std::slice::from_ref(key)).len() != 1 => false,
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

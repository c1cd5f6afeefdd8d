//! What is checked: a literal that the macro can see into, or any other value.

use super::{extent, rust_forms};
use crate::error::{Result, refuse};
use crate::lists::CollectVec;
use crate::syntax::cursor::Cursor;
use crate::syntax::{Key, Literal, Target, Value, groups, is_keyword, target, typescript_hints};
use crate::tokens::{
    SpanRange, Token, Tokens, contents, ends_with_pair, flatten_invisible_groups, is_attribute,
    is_lone_colon, starts_with_pair,
};
use proc_macro2::{Delimiter, TokenTree};
use std::rc::Rc;

/// The compiler takes about 20 seconds over a struct with this many fields.
const KEY_LIMIT: usize = 20_000;

#[derive(Clone)]
pub struct Subject {
    pub node: Node,
    /// The fields or the elements.
    pub parts: Vec<Subject>,
    /// `key: value satisfies Target`
    pub own_check: Option<Rc<Target>>,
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
    /// Whether it comes from a shape, for a key that the literal left out.
    pub is_default: bool,
}

#[derive(Clone)]
pub enum Form {
    /// An expression that the macro does not see into.
    Value,
    /// `#[attributes] { key: value, ..base }`. A base is the last part, and has no key.
    Object {
        attributes: Vec<Tokens>,
    },
    Array,
    /// `[element; length]`
    Repeat(Value),
    Tuple,
    /// `Path { key: value, ..base }`, with its path.
    Struct(Tokens),
    /// With what stands before its one part. `None` has no part, and that of `vec!` is a list.
    Wrapped(Wrapper, Tokens),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wrapper {
    Option,
    Reference,
    Vec,
}

/// How braces are read.
#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    /// `{}` and `{ ..x }` are object literals.
    Ours,
    /// Inside a form of plain Rust, where `{}` and `{ ..x }` may be blocks.
    Rust,
}

impl Node {
    pub fn new(form: Form, at: SpanRange, whole: Option<Value>) -> Self {
        Self { form, at, whole, key: None, attributes: Vec::new(), is_default: false }
    }

    pub fn of_value(value: Value) -> Self {
        Self::new(Form::Value, value.at, Some(value))
    }

    /// The expression, if the macro does not see into it.
    pub fn value(&self) -> Option<&Value> {
        self.whole.as_ref().filter(|_| matches!(self.form, Form::Value))
    }

    /// The same, or else one that the macro only sees into where a target looks inside it.
    pub fn expression(&self) -> Option<&Value> {
        self.whole
            .as_ref()
            .filter(|_| !matches!(self.form, Form::Array | Form::Repeat(_) | Form::Tuple))
    }

    /// As [`Key::mark_clashes`], for a literal that has gained keys.
    pub fn mark_clashes(parts: Vec<&mut Rc<Self>>) {
        if parts.iter().any(|it| it.key.as_ref().is_some_and(|key| key.is_odd)) {
            let keys = parts.into_iter().filter_map(|it| Rc::make_mut(it).key.as_mut());
            Key::mark_clashes(&mut keys.collect_vec());
        }
    }

    /// What to call it in an error.
    pub fn noun(&self) -> &'static str {
        match self.form {
            Form::Value | Form::Struct(_) | Form::Wrapped(..) => "this value",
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

    pub fn parse(cursor: &mut Cursor<'_>) -> Result<Self> {
        Self::parse_in(cursor, Dialect::Ours)
    }

    pub fn parse_in(cursor: &mut Cursor<'_>, dialect: Dialect) -> Result<Self> {
        let tokens = expression_tokens(cursor)?;
        if let [TokenTree::Literal(_)] = tokens {
            return Ok(Self::of_value(tokens));
        }
        if let Some(error) = typescript_hints::in_value(tokens) {
            return Err(error);
        }
        let opened = flatten_invisible_groups(tokens);
        let mut inner = cursor.over(&opened);
        let attributes = inner.attributes();
        let [TokenTree::Group(group)] = inner.rest else {
            return rust_forms::parse(tokens, &groups::expression(tokens), cursor);
        };
        let inside = contents(group);
        match group.delimiter() {
            Delimiter::Brace if is_object(&inside) => {
                let parts = fields(&mut cursor.inside(group.span(), &inside)?, Dialect::Ours)?;
                if parts.len() > KEY_LIMIT {
                    let message = format!(
                        "an object literal has at most {KEY_LIMIT} keys; for more, write a list of pairs"
                    );
                    return refuse(group.span_open(), message);
                }
                let may_be_block = dialect == Dialect::Rust
                    && attributes.is_empty()
                    && parts.iter().all(|it| it.node.key.is_none());
                let node = Node::new(
                    Form::Object { attributes },
                    group.span().into(),
                    may_be_block.then(|| Value::new(tokens)),
                );
                Ok(Self { node, parts, own_check: None })
            }
            Delimiter::Bracket if attributes.is_empty() => {
                let (parts, length) =
                    elements(&mut cursor.inside(group.span(), &inside)?, dialect)?;
                Ok(Self::with_parts(length.map_or(Form::Array, Form::Repeat), tokens, parts))
            }
            Delimiter::Parenthesis if attributes.is_empty() => {
                tuple(tokens, cursor.inside(group.span(), &inside)?, dialect)
            }
            _ => Ok(Self::of_value(tokens)),
        }
    }

    pub fn with_parts(form: Form, whole: &[TokenTree], parts: Vec<Self>) -> Self {
        let is_rust = parts.iter().all(|part| part.node.whole.is_some());
        let node = Node::new(form, whole.into(), is_rust.then(|| Value::new(whole)));
        Self { node, parts, own_check: None }
    }
}

/// The elements of an array, and its length if it is `[element; length]`.
pub fn elements(
    cursor: &mut Cursor<'_>,
    dialect: Dialect,
) -> Result<(Vec<Subject>, Option<Value>)> {
    let mut parts = Vec::new();
    while !cursor.is_empty() {
        parts.push(element(cursor, dialect)?);
        if parts.len() == 1 && cursor.eat(';') {
            return Ok((parts, Some(Value::new(cursor.take_rest()))));
        }
        cursor.end_element()?;
    }
    Ok((parts, None))
}

fn tuple(whole: &[TokenTree], mut cursor: Cursor<'_>, dialect: Dialect) -> Result<Subject> {
    let mut parts = Vec::new();
    while !cursor.is_empty() {
        let element = element(&mut cursor, dialect)?;
        if cursor.is_empty() && parts.is_empty() {
            // Only parentheses, which a value keeps.
            let is_value = matches!(element.node.form, Form::Value);
            return Ok(if is_value { Subject::of_value(whole) } else { element });
        }
        parts.push(element);
        cursor.end_element()?;
    }
    Ok(Subject::with_parts(Form::Tuple, whole, parts))
}

/// A `cfg` is about the element. Before an object literal, other attributes are about its struct.
fn element(cursor: &mut Cursor<'_>, dialect: Dialect) -> Result<Subject> {
    let attributes = cursor.attributes();
    let mut element = Subject::parse_in(cursor, dialect)?;
    for attribute in attributes {
        let is_cfg = is_attribute(&attribute, &["cfg"]);
        match &mut element.node.form {
            Form::Object { attributes } if !is_cfg => attributes.push(attribute),
            _ => element.node.attributes.push(attribute),
        }
    }
    Ok(element)
}

pub fn fields(cursor: &mut Cursor<'_>, dialect: Dialect) -> Result<Vec<Subject>> {
    let mut parts = Vec::new();
    while !cursor.is_empty() {
        if cursor.eat_pair('.', '.') {
            if cursor.at('.') && !starts_with_pair(cursor.rest, '.', '.') {
                return refuse(
                    cursor.span(),
                    "a spread has two dots and comes last: write `..base`",
                );
            }
            let base = Subject::of_value(expression_tokens(cursor)?);
            cursor.eat(',');
            if !cursor.is_empty() {
                return refuse(
                    base.node.at,
                    "`..base` must come last; the keys before it replace its own",
                );
            }
            parts.push(base);
            break;
        }
        parts.push(field(cursor, dialect)?);
        cursor.end_element()?;
    }
    Ok(parts)
}

fn field(cursor: &mut Cursor<'_>, dialect: Dialect) -> Result<Subject> {
    let attributes = cursor.attributes();
    let start = cursor.clone();
    let key = Key::parse(cursor)?;
    if cursor.at('?') {
        return refuse(cursor.span(), "only a key of a shape can be optional; remove the `?`");
    }
    if cursor.at('|') && has_several_keys(start.rest) {
        return refuse(cursor.span(), "a value has one key; write it once for each");
    }
    let is_variable = Literal::read(cursor.since(&start)).is_none();
    let mut field =
        if is_variable && (cursor.is_empty() || cursor.at(',') || cursor.at_word("satisfies")) {
            Subject::of_value(cursor.since(&start))
        } else if cursor.eat(':') {
            Subject::parse_in(cursor, dialect)?
        } else {
            return Err(cursor.expected(&format!("`:` and a value after `{}`", key.name)));
        };
    if cursor.eat_word("satisfies") {
        let tokens = cursor.rest;
        field.own_check = Some(Rc::new(
            target::parse(cursor).map_err(|error| typescript_hints::explain(error, tokens))?,
        ));
    }
    field.node.key = Some(key);
    field.node.attributes = attributes;
    Ok(field)
}

fn expression_tokens<'a>(cursor: &mut Cursor<'a>) -> Result<&'a [TokenTree]> {
    match cursor.take(extent::length(cursor.rest)) {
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

/// Tells `{ key: .. }`, `{ key, }` and `{}` from a block, which starts in none of these ways.
pub fn is_object(tokens: &[TokenTree]) -> bool {
    let mut cursor = Cursor::new(tokens);
    cursor.attributes();
    match cursor.rest {
        [] => true,
        rest if starts_with_pair(rest, '.', '.') => rest.len() > 2,
        [TokenTree::Punct(_), ..] | [_] => false,
        [key, ..] if groups::expression(std::slice::from_ref(key)).len() != 1 => false,
        [_, rest @ ..] if starts_with_pair(rest, ':', ':') => false,
        [_, mark, colon, ..] if mark.is('?') => colon.is(':'),
        [_, bar, ..] if bar.is('|') && has_several_keys(cursor.rest) => true,
        [_, equals, rest @ ..] if equals.is('=') => {
            rest.get(extent::length(rest)).is_some_and(|next| next.is(','))
        }
        [key, next, ..] => {
            let is_statement = key.word().is_none_or(|word| is_keyword(&word));
            next.is(':') || next.is(',') || next.is_word("satisfies") && !is_statement
        }
    }
}

/// Whether it starts as `"jpg" | "jpeg": ..` does.
fn has_several_keys(tokens: &[TokenTree]) -> bool {
    let after_keys = (1..tokens.len()).step_by(2).find(|&it| !tokens[it].is('|'));
    after_keys.is_some_and(|it| is_lone_colon(tokens, it))
        && !tokens[0].is_one_of(&["move", "async", "return", "static", "break"])
}

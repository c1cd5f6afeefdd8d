//! The key of a rule on rows: `|r| r.id`. A constant cannot call a closure, so it is taken apart.

use super::description::{Description, KeyKind};
use crate::error::{Result, refuse};
use crate::lists::CollectVec;
use crate::syntax::cursor::Cursor;
use crate::syntax::value::extent;
use crate::syntax::{Condition, Known, Type, Value, guess, is_keyword};
use crate::tokens::{
    Token, Tokens, any_token, contents, ends_with_dot, ends_with_pair, members, mentions,
    pattern_and_type, print_expression, starts_with_pair, without_comma,
};
use proc_macro2::{Delimiter, TokenTree};
use std::rc::Rc;
use syn::Member;

pub struct RowKey {
    /// The parameter, and its type if that is written.
    pub pattern: Tokens,
    pub ty: Option<Rc<Type>>,
    /// The elements of a tuple expression, or else the whole body.
    pub parts: Vec<Value>,
    /// For each part, the `Reverse` that was written around it.
    pub reversals: Vec<Option<Value>>,
    pub written: Value,
}

/// `if condition { .. } else`
pub struct Branch {
    pub condition: Condition,
    pub block: TokenTree,
}

/// The branches of a key that is one `if`, and the block after its last `else`. `None` for any other.
pub fn branches(key: &Value) -> Option<(Vec<Branch>, TokenTree)> {
    let tokens = key.bare_tokens();
    let mut pieces = tokens.split(|it| it.is_word("else")).collect_vec();
    let [otherwise @ TokenTree::Group(_)] = pieces.pop()? else { return None };
    let mut branches = Vec::new();
    for piece in pieces {
        let [keyword, condition @ .., block @ TokenTree::Group(_)] = piece else { return None };
        let is_plain =
            !condition.is_empty() && !condition.iter().any(|it| it.is_one_of(&["if", "let"]));
        if !keyword.is_word("if") || !is_plain {
            return None;
        }
        branches.push(Branch {
            condition: Condition::parse(&Value::new(condition)),
            block: block.clone(),
        });
    }
    (!branches.is_empty()).then(|| (branches, otherwise.clone()))
}

impl RowKey {
    pub fn parse(tokens: &[TokenTree], rule: &Description) -> Result<Self> {
        let Description { name, example, .. } = rule;
        let written = Value::new(tokens);
        if written.closure_arity() != Some(1) {
            let is_field = matches!(&written.tokens[..], [field] if field.word().is_some());
            let example = if is_field && rule.parameters.is_empty() {
                format!("{name}(|row| row.{written})")
            } else {
                (*example).to_owned()
            };
            return refuse(
                tokens,
                format!("the key of `{name}` is a closure that takes one row, as in `{example}`"),
            );
        }
        let tokens = written.bare_tokens();
        let cursor = &mut Cursor::new(&tokens);
        cursor.eat_word("move");
        cursor.expect('|', "`|`")?;
        let parameter = cursor.take_until(&|it| it.is('|'));
        cursor.expect('|', "`|`")?;
        let (pattern, ty) = pattern_and_type(without_comma(parameter));
        let ty = ty.map(Type::parse).transpose()?.map(Rc::new);
        if cursor.is_empty() || starts_with_pair(cursor.rest, '-', '>') {
            return Err(cursor.expected("an expression for the key"));
        }
        let body = Value::new(cursor.rest);
        if guess::may_jump(&body) {
            return refuse(
                body.at,
                "a key is one expression, with no `return` or `?`; put those in a `const fn`",
            );
        }
        let mut parts = elements(&body).unwrap_or_else(|| vec![body.clone()]);
        let mut reversals = vec![None; parts.len()];
        if rule.key() == Some(KeyKind::Ordered) {
            for (part, reversal) in parts.iter_mut().zip(&mut reversals) {
                *reversal = take_reversal(part)?;
            }
        } else if parts.len() > 1 && rule.key() != Some(KeyKind::Tuple) {
            return refuse(
                body.at,
                format!("the key of `{name}` cannot be a tuple; write it as in `{example}`"),
            );
        }
        Ok(Self { pattern: pattern.to_vec(), ty, parts, reversals, written })
    }

    /// What follows the parameter in `row.pin.number`, if `part` is no more than that.
    pub fn way_to(&self, part: &Value) -> Option<Tokens> {
        let [TokenTree::Ident(name)] = &self.pattern[..] else {
            return None;
        };
        let tokens = part.bare_tokens();
        let start = usize::from(tokens.first()?.is_any_of("*&"));
        let (first, way) = tokens[start..].split_first()?;
        let is_step = |it: &[TokenTree]| matches!(it, [dot, TokenTree::Ident(_) | TokenTree::Literal(_)] if dot.is('.'));
        (first.is_word(&name.to_string()) && way.chunks(2).all(is_step)).then(|| way.to_vec())
    }

    /// The same as fields, if it has no `*` or `&`.
    pub fn fields_to(&self, part: &Value) -> Option<Vec<Member>> {
        members(&self.way_to(part).filter(|it| it.len() + 1 == part.bare_tokens().len())?)
    }

    /// Whether some part of it is more than the row or a field.
    pub fn is_computed(&self) -> bool {
        self.parts.iter().any(|it| self.way_to(it).is_none())
    }

    /// Whether it means the same anywhere.
    pub fn stands_alone(&self) -> bool {
        self.body_stands_alone() && self.ty.iter().all(|it| self.names_only_its_row(&it.written))
    }

    /// The same, but for the type of its parameter.
    pub fn body_stands_alone(&self) -> bool {
        self.names_only_its_row(&self.pattern)
            && self.parts.iter().all(|it| self.names_only_its_row(&it.tokens))
    }

    /// Whether `tokens` name nothing but the parameter and primitive types.
    fn names_only_its_row(&self, tokens: &[TokenTree]) -> bool {
        let is_primitive =
            |it: &TokenTree| it.word().is_some_and(|it| Known::from_name(&it).is_primitive());
        let mut names_more = |level: &[TokenTree], index: usize| {
            let Some(word) = level[index].word() else { return false };
            let before = &level[..index];
            let is_bound = !guess::is_item(&level[index]) && mentions(&self.pattern, &[&word]);
            let is_member = ends_with_dot(before)
                || ends_with_pair(before, ':', ':')
                    && index >= 3
                    && is_primitive(&level[index - 3]);
            !(is_bound || is_member || is_keyword(&word) || is_primitive(&level[index]))
        };
        !any_token(tokens, &mut names_more)
    }

    /// The same for two keys that differ only in the name of their parameter.
    pub fn describe(&self) -> String {
        let ways: Option<Vec<String>> =
            self.parts.iter().map(|it| Some(print_expression(&self.way_to(it)?))).collect();
        let ways = ways.filter(|_| self.reversals.iter().all(Option::is_none));
        ways.map_or_else(|| self.written.to_string(), |it| format!("{it:?}"))
    }
}

/// Makes `cmp::Reverse(row.id)` into `row.id`, and gives the path. The compiler checks what that is.
fn take_reversal(part: &mut Value) -> Result<Option<Value>> {
    let tokens = part.lone_expression();
    let [path @ .., TokenTree::Group(arguments)] = &tokens[..] else { return Ok(None) };
    let path = Value::new(path);
    let inside = contents(arguments);
    let is_wrapper = guess::names_variant(&path) && !mentions(&path.tokens, &["Some"]);
    if arguments.delimiter() != Delimiter::Parenthesis || !is_wrapper || inside.is_empty() {
        return Ok(None);
    }
    let held = without_comma(&inside);
    let inner = Value::new(held);
    if !extent::is_one_expression(held) || elements(&inner).is_some() {
        let message =
            "`Reverse` holds one value; turn round each part, as in `(Reverse(r.a), Reverse(r.b))`";
        return refuse(part.at, message);
    }
    *part = inner;
    Ok(Some(path))
}

/// `None` unless it is a tuple expression.
fn elements(body: &Value) -> Option<Vec<Value>> {
    let mut tokens = body.tokens.clone();
    while let [only] = &tokens[..] {
        let inside = contents(only.group(Delimiter::Parenthesis).or(only.group(Delimiter::Brace))?);
        let mut rest = &inside[..];
        let mut elements = Vec::new();
        while !rest.is_empty() {
            let (element, after) = rest.split_at(extent::length(rest));
            if element.is_empty() || after.first().is_some_and(|it| !it.is(',')) {
                return None;
            }
            elements.push(Value::new(element));
            rest = after.get(1..).unwrap_or_default();
        }
        if inside.last()?.is(',') || elements.len() > 1 {
            return Some(elements);
        }
        tokens = elements.pop()?.tokens;
    }
    None
}

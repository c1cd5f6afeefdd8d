//! `< X`, `<= X`, `> X` and `>= X`, which are ranges, and `== X` and `!= X`, for a value or a type.

use super::computed::is_bound;
use super::{Arity, Kind, Target, bare_member, leaf, leaf_length, pattern};
use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::rule::{self, Among, Argument, Rule, description};
use crate::syntax::{Bounds, Literal, Range, Type, Value, guess};
use crate::tokens::{Token, comparison_length, flatten_invisible_groups, print_type};
use proc_macro2::TokenTree;
use std::rc::Rc;

/// That of the comparison, type, bounds or range that `tokens` start with.
pub fn length(tokens: &[TokenTree]) -> usize {
    let operator = comparison_length(tokens);
    operator + leaf_length(&tokens[operator..])
}

pub fn is_order(tokens: &[TokenTree]) -> bool {
    comparison_length(tokens) > 0 && tokens[0].is_any_of("<>")
}

pub fn is_equality(tokens: &[TokenTree]) -> bool {
    comparison_length(tokens) > 0 && tokens[0].is_any_of("=!")
}

pub fn parse_equality(cursor: &mut Cursor<'_>) -> Result<Kind> {
    let operator = cursor.take(2);
    let is_negated = operator[0].is('!');
    let has_keyword = cursor.eat_word("type");
    let tokens = leaf(cursor, &format!("a value or a type after `{}`", print_type(operator)))?;
    if !has_keyword {
        if let Some(value) = value(tokens, cursor)? {
            return Ok(if is_negated { rule::negation(value) } else { value.kind });
        }
    }
    let ty = Type::parse(tokens)?;
    Ok(if is_negated {
        Kind::Bounds { required: None, negated: vec![Rc::new(Bounds::of_identity(&ty)?)] }
    } else {
        Kind::Exact(Rc::new(ty))
    })
}

/// The target that only this value fits. `None` if `tokens` are a type.
pub fn value(tokens: &[TokenTree], cursor: &Cursor<'_>) -> Result<Option<Target>> {
    let opened = flatten_invisible_groups(tokens);
    if guess::is_constant_and_no_type(&opened) && guess::owner_of_value(&opened).is_none() {
        return Ok(Some(Target::of_value(tokens)));
    }
    if let Some(target) = same_bytes(tokens) {
        return Ok(Some(target));
    }
    let may_be_type = Type::parse(tokens).is_ok();
    let target = match bare_member(tokens, cursor) {
        Ok(target) => target,
        Err(_) if may_be_type => return Ok(None),
        Err(error) => return Err(error),
    };
    let target = match target.kind {
        Kind::Type { .. } => return Ok(None),
        Kind::Tuple(..) if may_be_type && !has_variant(&target) => return Ok(None),
        _ => rule::of_values(target, Among::Targets),
    };
    match (is_one_value(&target), may_be_type) {
        (true, _) => Ok(Some(target)),
        (false, true) if !has_variant(&target) => Ok(None),
        (false, _) => {
            let written = print_type(tokens);
            let message = format!(
                "`==` and `!=` take one value or a type, and `{written}` is neither; any target \
                 is negated with `not(..)`, and a list is compared in a closure"
            );
            refuse(tokens, message)
        }
    }
}

/// `b"GIF"` is `starts_with(b"GIF") & len(3)`, which takes bytes of any type.
fn same_bytes(tokens: &[TokenTree]) -> Option<Target> {
    let value = Value::new(tokens);
    let [TokenTree::Literal(literal)] = &value.tokens[..] else { return None };
    let length = Literal::bytes_of(literal).filter(|_| value.is_byte_string())?.len();
    let length = Target::of_value(&Value::of_number(length as u128, value.at).tokens);
    let mut operands = Vec::new();
    for (name, argument) in
        [("starts_with", Argument::Constant(value)), ("len", Argument::Target(length))]
    {
        let rule =
            Rule { description: description::find(name)?, arguments: vec![argument], key: None };
        operands.push(Target::new(Kind::Rule(rule), tokens));
    }
    Some(Target::new(Kind::Join(operands), tokens))
}

fn has_variant(target: &Target) -> bool {
    match &target.kind {
        Kind::Tuple(elements, _) => elements.iter().any(has_variant),
        kind => matches!(kind, Kind::Variant(..) | Kind::None | Kind::Some(_)),
    }
}

fn is_one_value(target: &Target) -> bool {
    match &target.kind {
        Kind::Ranges(None, ranges) => matches!(ranges[..], [Range::Only(_)]),
        Kind::Some(content) => matches!(content.kind, Kind::Any) || is_one_value(content),
        Kind::Tuple(elements, Arity::Exact) => elements.iter().all(is_one_value),
        kind => matches!(kind, Kind::Variant(..) | Kind::None),
    }
}

pub fn parse_order(cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Kind> {
    let tokens = cursor.take(length(cursor.rest));
    refuse_inside_angles(tokens, open_angles)?;
    Ok(Kind::Ranges(None, vec![pattern::parse_untyped(tokens)?]))
}

/// There, its `<` or `>` could as well be a bracket.
pub fn refuse_inside_angles(tokens: &[TokenTree], open_angles: usize) -> Result<()> {
    if open_angles == 0 || !is_order(tokens) {
        return Ok(());
    }
    if tokens.len() == 1 {
        return refuse(tokens, "expected a target, such as a type or a trait");
    }
    let written = print_type(tokens);
    refuse(tokens, format!("inside `<..>`, a comparison takes parentheses; write `({written})`"))
}

/// `None` unless a bound follows the operator.
pub fn range(tokens: &[TokenTree]) -> Option<Range<Value>> {
    let (operator, bound) = tokens.split_at(comparison_length(tokens));
    let bound = is_bound(bound).then(|| Value::new(bound))?;
    let includes_bound = operator.len() == 2;
    Some(if operator[0].is('<') {
        Range::Between { start: None, end: Some(bound), includes_end: includes_bound }
    } else if includes_bound {
        Range::Between { start: Some(bound), end: None, includes_end: false }
    } else {
        Range::Above(bound)
    })
}

//! `< X`, `<= X`, `> X` and `>= X`, which are ranges.

use super::computed::is_bound;
use super::{Kind, leaf_length, pattern};
use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::{Range, Value};
use crate::tokens::{Token, comparison_length, print_type};
use proc_macro2::TokenTree;

/// That of the comparison, type, bounds or range that `tokens` start with.
pub fn length(tokens: &[TokenTree]) -> usize {
    let operator = comparison_length(tokens);
    operator + leaf_length(&tokens[operator..])
}

pub fn is_order(tokens: &[TokenTree]) -> bool {
    comparison_length(tokens) > 0 && tokens[0].is_any_of("<>")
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

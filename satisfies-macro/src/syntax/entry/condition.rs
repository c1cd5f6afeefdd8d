//! `assert_satisfies!` with no target, which means the target `true`.

use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::{
    Call, Condition, Kind, Literal, Position, Subject, Target, Value, View, guess, reason,
};
use crate::tokens::{Token, leading, without_comma};

/// `None` if what is at the cursor, after the value, is an ordinary target or a mistake.
pub fn parse(value: &Value, subject: &Subject, mut cursor: Cursor<'_>) -> Option<Result<Call>> {
    if !cursor.is_empty() && !cursor.eat(',') {
        return None;
    }
    let condition = Condition::parse(value);
    let is_bool = condition.has_operator() || matches!(value.literal, Some(Literal::Bool(_)));
    if is_bool && cursor.eat_word("true") {
        cursor.end_element().ok()?;
    }
    let reason = reason::of_string(cursor.rest);
    if reason.is_none() && !cursor.is_empty() {
        let is_formatted = cursor.rest.get(..2).and_then(reason::of_string).is_some()
            || matches!(cursor.rest, [name, bang, _, ..] if name.is_word("format") && bang.is('!'));
        return (is_bool && is_formatted).then(|| refuse(cursor.rest, reason::MISPLACED));
    }
    if reason.is_some() && !is_bool {
        let text = without_comma(cursor.rest);
        let target = Target { reason, ..Target::new(Kind::TextOrReason(Value::new(text)), text) };
        return value
            .literal
            .is_none()
            .then(|| Ok(Call::Value(View::Assert, subject.clone(), target)));
    }
    // After `<`, `if` or `match`, a `=` is no assignment.
    let start = leading(&value.tokens, |it| !it.is_any_of("=<") && !it.is_one_of(&["if", "match"]));
    if let [equals, _, ..] = &value.tokens[start.len()..] {
        if equals.is('=') && !is_bool && !guess::starts_with_variable(value) {
            return Some(refuse(equals.span(), "a condition compares with `==`"));
        }
    }
    if !is_bool && guess::starts_with_variable(value) {
        let message = format!(
            "`{value}` is no constant condition; add a target, as in `assert_satisfies!({value}, Send)`"
        );
        return Some(refuse(value.at, message));
    }
    let value = value.clone();
    let position = Position::Expression;
    Some(Ok(Call::Condition { condition, value, reason, position }))
}

//! `|p| p.min <= p.max`, which is the guard `_ is p if p.min <= p.max`.

use super::pattern::{self, Pattern};
use super::{Kind, Target, variants};
use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::{Type, groups};
use crate::tokens::{
    Token, Tokens, pattern_and_type, print_type, split_outside_angles, without_comma,
};
use std::rc::Rc;

/// `operands` are those before it in a join. It guards all of them.
pub fn parse(
    start: &Cursor<'_>,
    mut operands: Vec<Target>,
    cursor: &mut Cursor<'_>,
    open_angles: usize,
) -> Result<Target> {
    let before = cursor.since(start).split_last().map_or(&[][..], |(_and, join)| join);
    let (parameter, ty) = parameter(cursor)?;
    let body = pattern::guard(cursor, open_angles, "the closure's parameter")?;
    let pattern = Rc::new(Pattern::parse(&parameter, Some(body))?);
    if let Some(ty) = ty {
        let written = ty.written.clone();
        operands.insert(0, Target::new(Kind::Type { ty, is_bare: false }, &written));
    }
    let base = match operands.len() {
        0 => None,
        1 => operands.pop(),
        _ => Some(Target::new(Kind::Join(operands), before)),
    };
    let kind = match base {
        None => Kind::Matching(Type::inferred(start.span())?, pattern),
        Some(base) => match variants::as_type(base) {
            Target { kind: Kind::Type { ty, .. }, .. } => Kind::Matching(ty, pattern),
            base => Kind::Guarded(Box::new(base), pattern),
        },
    };
    Ok(Target::new(kind, cursor.since(start)))
}

/// Takes `|pattern: Type|`.
fn parameter(cursor: &mut Cursor<'_>) -> Result<(Tokens, Option<Rc<Type>>)> {
    let start = cursor.clone();
    cursor.eat('|');
    let parameter = without_comma(cursor.take_until(&|it| it.is('|')));
    let is_closed = cursor.eat('|');
    let (pattern, ty) = pattern_and_type(parameter);
    let pattern = groups::pattern(pattern);
    let written = cursor.since(&start);
    if !is_closed || pattern::first_binding(&pattern).is_none() {
        let message = "a target that starts with `|` is a closure, which names its value, as in \
            `|n| n > 1`; a union has no `|` before its first member";
        return refuse(written, message);
    }
    if split_outside_angles(parameter, ',').len() > 1 {
        let message = format!(
            "a closure here takes one value; for a tuple, write `|({})|`",
            print_type(parameter)
        );
        return refuse(written, message);
    }
    Ok((pattern, ty.map(Type::parse).transpose()?.map(Rc::new)))
}

//! `Mode::Fast`, `Retry::Fixed(1..)`, `None` and `Some(Target)`.

use super::pattern::{self, Pattern};
use super::{Kind, Target};
use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::{Type, groups, guess, is_path};
use crate::tokens::{Token, contents, flatten_invisible_groups, print_expression, without_comma};
use proc_macro2::{Delimiter, TokenTree};
use std::rc::Rc;

/// `None` if `tokens` are none of these.
pub fn parse(tokens: &[TokenTree], outer: &Cursor<'_>) -> Result<Option<Kind>> {
    let (path, fields) = match tokens {
        [path @ .., TokenTree::Group(fields)]
            if matches!(fields.delimiter(), Delimiter::Parenthesis | Delimiter::Brace) =>
        {
            (flatten_invisible_groups(path), Some(fields))
        }
        _ => (flatten_invisible_groups(tokens), None),
    };
    match (&path[..], fields) {
        ([name], None) if name.is_word("None") => return Ok(Some(Kind::None)),
        ([name], Some(fields)) if name.is_word("Some") => {
            let inside = contents(fields);
            let content = super::whole(outer.inside(fields.span(), without_comma(&inside))?)?;
            return Ok(Some(Kind::Some(Box::new(content))));
        }
        ([name], Some(_)) if name.is_one_of(&["Ok", "Err"]) => {
            let pattern = print_expression(tokens);
            return refuse(tokens, format!("a variant takes its enum; write `Result::{pattern}`"));
        }
        _ => {}
    }
    let Some(owner) = guess::owner_of_value(&path) else { return Ok(None) };
    if let Some(name) = fields.and_then(|it| pattern::first_binding(&contents(it))) {
        let fix = if fields.is_some_and(|it| it.delimiter() == Delimiter::Brace) {
            "`_` or `..`"
        } else {
            "`_`"
        };
        let message = format!(
            "`{name}` would bind a name here, and so take any value; write {fix} for that, or \
             a pattern such as `1..`"
        );
        return refuse(name.span(), message);
    }
    let pattern = Pattern::parse(&groups::pattern(tokens), None)?;
    Ok(Some(Kind::Variant(Rc::new(Type::parse(owner)?), Rc::new(pattern))))
}

/// Where no value can stand, `Chip::Error` is a type.
pub fn as_type(mut target: Target) -> Target {
    let is_path = matches!(target.kind, Kind::Variant(..))
        && is_path(&flatten_invisible_groups(&target.written));
    if let Some(Ok(ty)) = is_path.then(|| Type::parse(&target.written)) {
        target.kind = Kind::Type { ty: Rc::new(ty), is_bare: true };
    }
    target
}

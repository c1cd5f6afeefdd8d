//! Rules on what a type or a module offers: `lacks(edit)`, `covariant('a)` and `invariant('a)`.

use crate::error::{Result, refuse};
use crate::syntax::{Bounds, Value, is_keyword};
use crate::tokens::{
    Token, angle_length, ends_with_pair, find_outside_angles, flatten_invisible_groups,
    without_comma, without_last_arguments,
};
use proc_macro2::{Delimiter, Group, Ident, TokenTree};
use std::fmt;
use std::rc::Rc;

pub const NAMES: [&str; 3] = ["lacks", "covariant", "invariant"];

#[derive(Clone)]
pub enum ApiRule {
    Lacks(Lacked),
    /// With the name of a lifetime.
    Variance(Variance, Ident),
}

#[derive(Clone)]
pub struct Lacked {
    pub name: Ident,
    /// Whether it is only the name, as in `lacks(edit)`, and so stands for a field too.
    pub is_bare: bool,
    /// The `Write` of `<File as Write>::flush`, with `_` for each type among its arguments.
    pub owner: Option<Rc<Bounds>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Variance {
    Covariant,
    Invariant,
}

/// The rule, and its argument if that is a path, which must compile as a value. `None` unless `name`
/// is one of [`NAMES`].
pub fn parse(
    name: &str,
    arguments: &[TokenTree],
    call: &[TokenTree],
) -> Option<Result<(ApiRule, Option<Value>)>> {
    let opened = flatten_invisible_groups(arguments);
    let tokens = without_comma(&opened);
    let variance = match name {
        "lacks" => return Some(lacks(tokens, call)),
        "covariant" => Variance::Covariant,
        "invariant" => Variance::Invariant,
        _ => return None,
    };
    Some(match tokens {
        [quote, TokenTree::Ident(lifetime)] if quote.is('\'') => {
            Ok((ApiRule::Variance(variance, lifetime.clone()), None))
        }
        _ => refuse(
            call,
            format!(
                "`{name}` takes one lifetime, as in `{name}('a)`; for a type parameter, check `type for<'a> Slot<&'a ()>`"
            ),
        ),
    })
}

fn lacks(tokens: &[TokenTree], call: &[TokenTree]) -> Result<(ApiRule, Option<Value>)> {
    if find_outside_angles(tokens, &|at| tokens[at].is_any_of(",|&")).is_some() {
        return refuse(
            call,
            "`lacks` takes one name; join several, as in `lacks(edit) & lacks(send)`",
        );
    }
    let is_name = |name: &Ident| name != "_" && !is_keyword(&name.to_string());
    let lacks = |name: &Ident, is_bare, owner| {
        ApiRule::Lacks(Lacked { name: name.clone(), is_bare, owner })
    };
    let is_call =
        |group: &Group| group.delimiter() == Delimiter::Parenthesis && group.stream().is_empty();
    match (tokens, without_last_arguments(tokens)) {
        ([TokenTree::Ident(name)], _) if is_name(name) => Ok((lacks(name, true, None), None)),
        ([TokenTree::Ident(name), TokenTree::Group(group)], _)
            if is_name(name) && is_call(group) =>
        {
            Ok((lacks(name, false, None), None))
        }
        (_, [owner @ .., TokenTree::Ident(name)])
            if is_name(name) && owner.len() > 2 && ends_with_pair(owner, ':', ':') =>
        {
            Ok((lacks(name, false, trait_of(owner)?), Some(Value::new(tokens))))
        }
        _ => refuse(
            call,
            "`lacks` takes a name or a path, with no quotes or arguments, as in `lacks(edit)`, \
             `lacks(edit())` or `lacks(Letter::<Draft>::edit)`",
        ),
    }
}

/// The trait of a path that starts with `<Type as Trait>`.
fn trait_of(path: &[TokenTree]) -> Result<Option<Rc<Bounds>>> {
    let [open, inside @ .., _] = &path[..angle_length(path)] else { return Ok(None) };
    let keyword = find_outside_angles(inside, &|at| inside[at].is_word("as"));
    let Some(keyword) = keyword.filter(|_| open.is('<')) else { return Ok(None) };
    let mut bounds = Bounds::parse(Vec::new(), &inside[keyword + 1..])?;
    bounds.open_type_arguments();
    Ok(Some(Rc::new(bounds)))
}

impl fmt::Display for ApiRule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lacks(Lacked { name, is_bare: true, .. }) => write!(formatter, "lacks({name})"),
            Self::Lacks(Lacked { name, .. }) => write!(formatter, "lacks({name}())"),
            Self::Variance(Variance::Covariant, name) => write!(formatter, "covariant('{name})"),
            Self::Variance(Variance::Invariant, name) => write!(formatter, "invariant('{name})"),
        }
    }
}

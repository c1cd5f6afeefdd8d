//! Rules on what a type or a module offers: `lacks(edit)`, `covariant('a)` and `invariant('a)`.

use crate::error::{Result, refuse};
use crate::syntax::{Value, is_keyword};
use crate::tokens::{
    Token, ends_with_pair, find_outside_angles, flatten_invisible_groups, without_comma,
    without_last_arguments,
};
use proc_macro2::{Ident, TokenTree};
use std::fmt;

pub const NAMES: [&str; 3] = ["lacks", "covariant", "invariant"];

#[derive(Clone)]
pub enum ApiRule {
    Lacks(Ident),
    /// With the name of a lifetime.
    Variance(Variance, Ident),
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
    match without_last_arguments(tokens) {
        [TokenTree::Ident(name)] if is_name(name) && tokens.len() == 1 => {
            Ok((ApiRule::Lacks(name.clone()), None))
        }
        [owner @ .., TokenTree::Ident(name)]
            if is_name(name) && owner.len() > 2 && ends_with_pair(owner, ':', ':') =>
        {
            Ok((ApiRule::Lacks(name.clone()), Some(Value::new(tokens))))
        }
        _ => refuse(
            call,
            "`lacks` takes a name or a path, with no quotes or parentheses, as in `lacks(edit)` or `lacks(Letter::<Draft>::edit)`",
        ),
    }
}

impl fmt::Display for ApiRule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lacks(name) => write!(formatter, "lacks({name})"),
            Self::Variance(Variance::Covariant, name) => write!(formatter, "covariant('{name})"),
            Self::Variance(Variance::Invariant, name) => write!(formatter, "invariant('{name})"),
        }
    }
}

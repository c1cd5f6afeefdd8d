//! Which names are generic parameters of an item that the macro cannot see.

use super::case::{Case, is_capitalized};
use super::is_constant;
use crate::tokens::Token;
use proc_macro2::TokenTree;

/// `T` or `N`, by its one capital.
///
/// If wrong, a failure may be shown twice, or the compiler refuses a longer name in a nested item.
pub fn is_parameter(name: &str) -> bool {
    name.len() == 1 && Case::of_name(name) == Case::Capitals
}

/// `SIZE`, or the `Chip` of `Bus<Chip>`, by its case.
///
/// If wrong, a constant is read from copies of its parts.
pub fn may_be_parameter(level: &[TokenTree], index: usize) -> bool {
    let is_argument = level[..index].last().is_some_and(|it| it.is_any_of("<,"));
    is_constant(&level[index]) || is_capitalized(&level[index]) && is_argument
}

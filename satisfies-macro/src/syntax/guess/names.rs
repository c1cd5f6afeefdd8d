//! What a name or a path stands for.

use super::case::{Case, is_capitalized};
use crate::syntax::{Known, Value, is_keyword, is_path};
use crate::tokens::{Token, without_last_arguments};
use proc_macro2::TokenTree;

/// `Config` or `LIMIT`, and not a variable, by its capital.
///
/// If wrong, a pattern or a key gets an error that says what to write.
pub fn is_item(name: &TokenTree) -> bool {
    is_capitalized(name)
}

/// `LIMIT`, by its capitals.
///
/// If wrong, a value is taken for a type or the reverse, and the compiler says so.
pub fn is_constant(name: &TokenTree) -> bool {
    Case::of(name) == Some(Case::Capitals)
}

/// `Display`, by its mixed case.
///
/// If wrong, `A + B` is taken for a sum and not for bounds, and the compiler says so.
pub fn is_type(name: &TokenTree) -> bool {
    Case::of(name) == Some(Case::Camel)
}

/// The `limit` of `limit()`, by its lower case. `Name(..)` is a trait or a pattern.
///
/// If wrong, the error is about an unknown rule, and says to write the path.
pub fn is_function(name: &str) -> bool {
    Case::of_name(name) == Case::Lower && !is_keyword(name)
}

/// Whether a key is written as its variant is, as `NeedsReview` is, by its capital.
///
/// If wrong, the compiler finds no such variant.
pub fn is_variant_name(key: &str) -> bool {
    Case::of_name(key).is_capitalized()
}

/// A path such as `config::PORT`, by the capitals of its last name.
///
/// If wrong, the value takes a slower route, or gets a worse message.
pub fn names_constant(value: &Value) -> bool {
    value.path().is_some() && value.tokens.last().is_some_and(is_constant)
}

/// A path such as `Mode::Fast`, by the mixed case of its last name.
///
/// If wrong, an error shows a value twice, or an enum with `Drop` is refused.
pub fn names_variant(value: &Value) -> bool {
    value.path().is_some() && value.tokens.last().is_some_and(is_type)
}

/// The `Mode` of `Mode::Fast` or `Mode::MOST`, by the capitals of both names. Only a type parameter
/// has such a type, and it has one letter, digits aside.
///
/// If wrong, the compiler finds no such value, and `type` before the path mends that.
pub fn owner_of_value(path: &[TokenTree]) -> Option<&[TokenTree]> {
    let [owner @ .., _, colon, name] = path else { return None };
    let is_value = colon.is(':') && is_capitalized(name) && is_path(path);
    let ty = without_last_arguments(owner).last()?;
    (is_value && is_capitalized(ty) && has_several_letters(ty) && !ty.is_word("Self"))
        .then_some(owner)
}

/// A path such as `net::MTU`, where a type could stand too, by the capitals of its last name. `U8`
/// and `T` are types.
///
/// If wrong, the compiler finds no such value, and `type` before the path mends that.
pub fn is_constant_and_no_type(path: &[TokenTree]) -> bool {
    is_path(path) && path.last().is_some_and(|it| is_constant(it) && has_several_letters(it))
}

fn has_several_letters(name: &TokenTree) -> bool {
    name.to_string().chars().filter(|it| it.is_alphabetic()).count() > 1
}

/// The `Role` of `Role::Admin`, by the case of the last name.
///
/// If wrong, a constant gets another type than its value has, and the compiler says so.
pub fn enum_of(value: &Value) -> Option<String> {
    let mut path = value.path()?;
    path.pop().filter(|it| Case::of_name(it) == Case::Camel)?;
    path.pop()
}

/// The type in `Path { .. }`. In `Shape::Circle { .. }` that is `Shape`, by its capital.
///
/// If wrong, the compiler finds no such type or field.
pub fn struct_type(path: &[TokenTree]) -> Option<&[TokenTree]> {
    let is_enum = |owner: &TokenTree| owner.is('>') || is_capitalized(owner);
    match path {
        _ if !is_path(path) => None,
        [.., owner, colon, _, variant] if colon.is(':') && is_enum(owner) && !variant.is('>') => {
            Some(&path[..path.len() - 3])
        }
        _ => Some(path),
    }
}

/// Whether the path in `Path { .. }` is that of a variant, as [`struct_type`] has it.
pub fn is_variant(path: &[TokenTree]) -> bool {
    struct_type(path).is_some_and(|ty| ty.len() < path.len())
}

/// A path such as `net::Client`, where only the last name has a capital. As a value that may be the
/// constructor of a tuple struct.
///
/// If wrong, the compiler is asked one question more.
pub fn may_name_struct(value: &Value) -> bool {
    let path = value.path().unwrap_or_default();
    let first_capital = path.iter().position(|it| Case::of_name(it).is_capitalized());
    first_capital.is_some_and(|it| it + 1 == path.len())
        && !path.iter().any(|it| Known::from_name(it).is_primitive())
}

/// A path such as `Client::get` or `<Client as Api>::get::<u8>`, by the lower case of its last name.
///
/// If wrong, an assertion on a lower-case static is refused, and `type` with its type mends that.
pub fn names_function_by_path(value: &Value) -> bool {
    let tokens = value.bare_tokens();
    let path = without_last_arguments(&tokens);
    let name = path.last().and_then(Token::word).unwrap_or_default();
    is_path(&tokens) && path.len() > 1 && is_function(&name)
}

/// A path such as `config::DEV`, by its case. A constant from `satisfies!` is also a type.
///
/// If wrong, the error is "expected type, found constant", or asks for the type.
pub fn may_name_own_constant(path: &[TokenTree]) -> bool {
    let Some((name, modules)) = path.split_last().filter(|_| is_path(path)) else { return false };
    is_constant(name) && !modules.iter().any(is_capitalized)
}

/// The word that an assertion on `value` lacks, if it stands outside a function.
#[derive(Clone, Copy)]
pub enum MissingWord {
    Type,
    Const,
    Either,
}

/// By the case and the length of the value's last name. It only words an error.
pub fn missing_word(value: &Value) -> MissingWord {
    let name = value.path().and_then(|mut it| it.pop()).unwrap_or_default();
    if Known::from_name(&name).is_primitive() || Case::of_name(&name) == Case::Camel {
        MissingWord::Type
    } else if name.len() == 1 {
        MissingWord::Either
    } else {
        MissingWord::Const
    }
}

/// Whether the compiler has an attribute of this name, by a list of them.
///
/// If wrong, `lacks` of that name is refused for a module.
pub fn is_builtin_attribute(name: &str) -> bool {
    #[rustfmt::skip]
    const BUILTIN: &[&str] = &[
        "allow", "automatically_derived", "cfg", "cfg_attr", "cold", "collapse_debuginfo", "coroutine",
        "coverage", "crate_name", "crate_type", "debugger_visualizer", "deny", "deprecated", "derive",
        "doc", "expect", "export_name", "feature", "forbid", "fundamental", "ignore", "inline",
        "instruction_set", "lang", "link", "link_name", "link_ordinal", "link_section", "linkage",
        "macro_export", "macro_use", "marker", "may_dangle", "must_use", "naked", "no_builtins",
        "no_core", "no_implicit_prelude", "no_link", "no_main", "no_mangle", "no_std", "non_exhaustive",
        "optimize", "panic_handler", "path", "proc_macro", "proc_macro_attribute", "proc_macro_derive",
        "recursion_limit", "repr", "sanitize", "should_panic", "stable", "start", "target_feature",
        "track_caller", "unstable", "used", "warn",
    ];
    BUILTIN.contains(&name)
}

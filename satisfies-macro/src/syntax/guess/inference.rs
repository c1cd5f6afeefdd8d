//! Whether the tokens of a value give it its type, or leave that to its surroundings.

use super::{is_item, is_type, names_item};
use crate::syntax::value::extent;
use crate::syntax::{Known, Literal, Value, is_path};
use crate::tokens::{Token, any_token, is_member, starts_with_pair};
use proc_macro2::{Delimiter, TokenTree};

/// Macros of the standard library whose value has one type, whatever their input.
const TYPED_MACROS: &[&str] = &[
    "cfg",
    "column",
    "concat",
    "env",
    "file",
    "include_bytes",
    "include_str",
    "line",
    "matches",
    "module_path",
    "offset_of",
    "option_env",
    "stringify",
];

/// Whether a copy may get another type than the value has in its place, or none, as those of
/// `Gain::of(3)`, `&[]` and `kib!(4)` may. It looks for numbers with no suffix, empty groups, variants
/// and macros, outside the parts whose type is plain to see.
///
/// If wrong, the compiler asks for the type of the copy.
pub fn may_be_open(value: &Value) -> bool {
    !has_plain_type(&value.bare_tokens())
        && any_token(&value.tokens, &mut |level, index| match &level[index..] {
            [TokenTree::Group(group), ..] => group.stream().is_empty(),
            [TokenTree::Literal(_), ..] => is_open_number(&level[index]),
            [name, rest @ ..] => {
                is_open_macro(level, index) || is_type(name) && !starts_with_pair(rest, ':', ':')
            }
            [] => false,
        })
}

/// Whether it is like `Amount::NIL`, where the type may have arguments that only its place gives.
///
/// If wrong, the compiler asks for the type of the copy.
pub fn may_leave_out_arguments(value: &Value) -> bool {
    matches!(&value.bare_tokens()[..], [.., owner, colon, _, _] if colon.is(':') && is_item(owner) && !owner.is_word("Self"))
}

/// Whether such a copy may then also be another number, as those of `3 << 30`, `!0` and `0.1` may.
///
/// It errs only towards yes, which costs the time of a second evaluation.
pub fn may_depend_on_type(value: &Value) -> bool {
    plainly_depends_on_type(value)
        || may_be_open(value) && any_token(&value.tokens, &mut is_open_macro)
}

/// The same where its own tokens show it, and not only a macro might hide it.
///
/// If wrong, the error asks for a type, or comes only from `cargo build`.
pub fn plainly_depends_on_type(value: &Value) -> bool {
    may_be_open(value)
        && any_token(&value.tokens, &mut |level, index| {
            let is_float = |it: Literal| matches!(it, Literal::Float { suffix: None, .. });
            let is_not = level[index].is('!')
                && !starts_with_pair(&level[index..], '!', '=')
                && level[..index].last().is_none_or(|it| it.word().is_none());
            is_not
                || starts_with_pair(&level[index..], '<', '<')
                || Literal::read(&level[index..=index]).is_some_and(is_float)
        })
}

/// Whether a guard may give a number its type, as `n < LIMIT` and `n < 7u8` do.
///
/// If wrong, the compiler reports a mismatch with the type that the copy was given.
pub fn may_settle_number(guard: &[TokenTree]) -> bool {
    let has_suffix = &mut |level: &[TokenTree], index: usize| {
        let own_type = Literal::read(&level[index..=index]).and_then(|it| it.own_type());
        matches!(own_type, Some(Known::Integer(_) | Known::Float(_)))
            || level[index].word().is_some_and(|it| Known::from_name(&it).is_primitive())
    };
    names_item(guard) || any_token(guard, has_suffix)
}

fn is_open_number(token: &TokenTree) -> bool {
    Literal::read(std::slice::from_ref(token)).is_some_and(|it| it.own_type().is_none())
}

/// What `satisfies!` and `vec!` give is as open as the tokens inside them.
fn is_open_macro(level: &[TokenTree], index: usize) -> bool {
    matches!(&level[index..], [name @ TokenTree::Ident(_), bang, TokenTree::Group(_), ..]
        if bang.is('!') && !name.is_one_of(TYPED_MACROS) && !name.is_one_of(&["satisfies", "vec"]))
}

/// Whether it is a cast, a comparison, or arithmetic that starts with an operand of a plain type.
fn has_plain_type(tokens: &[TokenTree]) -> bool {
    let Some(operators) = extent::binary_operators(tokens) else { return false };
    let is_comparison =
        |text: &str| matches!(text, "==" | "!=" | "<" | "<=" | ">" | ">=" | "&&" | "||");
    let first_operand = &tokens[..operators.first().map_or(tokens.len(), |it| it.0)];
    let is_cast = operators.last().is_some_and(|it| it.1 == "as")
        && Value::new(tokens).spelled_type().is_some();
    is_cast || operators.iter().any(|it| is_comparison(&it.1)) || is_plain_operand(first_operand)
}

/// `LIMIT`, `PORTS[1]`, `NAME.len()`, `size_of::<T>()`, `Duration::from_secs(1)` or `cfg!(unix)`.
fn is_plain_operand(tokens: &[TokenTree]) -> bool {
    match tokens {
        [sign, rest @ ..] if sign.is_any_of("-!*") => is_plain_operand(rest),
        [number @ TokenTree::Literal(_)] => !is_open_number(number),
        [.., name, bang, _] if bang.is('!') => name.is_one_of(TYPED_MACROS),
        [path @ .., TokenTree::Group(arguments)] if is_path(path) => {
            let is_index = arguments.delimiter() == Delimiter::Bracket;
            let has_no_generics = |name: &TokenTree| {
                name.is_one_of(&["Duration", "align_of", "size_of"])
                    || name.word().is_some_and(|it| Known::from_name(&it).is_primitive())
            };
            is_index || path.iter().take_while(|it| !it.is('<')).any(has_no_generics)
        }
        [rest @ .., TokenTree::Group(last)] if last.delimiter() == Delimiter::Bracket => {
            is_plain_operand(rest)
        }
        [.., method, TokenTree::Group(_)] if method.is_word("len") => true,
        [rest @ .., dot, _] if dot.is('.') && is_member(tokens, tokens.len() - 1) => {
            is_plain_operand(rest)
        }
        [.., name] => is_path(tokens) && !is_type(name),
        [] => false,
    }
}

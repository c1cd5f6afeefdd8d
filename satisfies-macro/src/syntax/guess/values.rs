//! What an expression needs and does.

use super::case::{Case, is_capitalized};
use super::names::may_name_own_constant;
use super::{is_constant, is_type, names_constant};
use crate::syntax::{Known, Literal, Value, is_keyword, is_path};
use crate::tokens::{
    Token, any_token, contents, ends_with_dot, ends_with_pair, is_called, is_member, leading,
    members, starts_with_pair,
};
use proc_macro2::{Delimiter, TokenTree};
use syn::Member;

/// Macros of the compiler that give a constant.
const CONSTANT_MACROS: &[&str] = &["cfg", "concat", "env", "include_str", "line", "stringify"];

/// Whether it is made only of literals, capitalised names, operators and macros of the compiler.
/// A variable in a `const` item is an error, so a union that needs no constant must know beforehand.
///
/// If wrong, a union tries only its types, and its error says so.
pub fn looks_constant(value: &Value) -> bool {
    !any_token(&value.tokens, &mut |level, index| {
        is_lowercase_name(level, index)
            && (!ends_with_dot(&level[..index]) || is_called(level, index))
    })
}

/// Whether it has a lower-case name that is not called, which may be a variable.
///
/// If wrong, a union tries its members in another order, or an error is worded for a variable.
pub fn mentions_local(value: &Value) -> bool {
    any_token(&value.tokens, &mut |level, index| {
        let is_member = ends_with_dot(&level[..index]) || ends_with_pair(&level[..index], ':', ':');
        let is_macro = level.get(index + 1).is_some_and(|it| it.is('!'));
        is_lowercase_name(level, index) && !(is_member || is_macro || is_called(level, index))
    })
}

/// Whether it calls one lower-case name, which may be a closure in a variable, as in `next()`.
///
/// If wrong, the compiler may ask for the type of the copy of a field beside it.
pub fn may_call_local(value: &Value) -> bool {
    any_token(&value.tokens, &mut |level, index| {
        is_lowercase_name(level, index) && is_called(level, index) && !is_member(level, index)
    })
}

/// Whether it is `name` or `name.len()`, by the lower case. It only words an error.
pub fn starts_with_variable(value: &Value) -> bool {
    match &value.tokens[..] {
        [name @ TokenTree::Ident(_), rest @ ..] => {
            !is_capitalized(name) && rest.first().is_none_or(|it| it.is('.'))
        }
        _ => false,
    }
}

/// Whether it has a macro that may hide anything, as `format!("{id}")` hides a variable.
///
/// If wrong, the value takes a slower route.
pub fn calls_macro(value: &Value) -> bool {
    any_token(&value.tokens, &mut |level, index| {
        is_lowercase_name(level, index)
            && matches!(&level[index + 1..], [bang, TokenTree::Group(_), ..] if bang.is('!'))
    })
}

/// Whether it has a `|` or a macro, and so may write a closure that needs to be told its signature.
///
/// If wrong, the compiler refuses a result that borrows under `Fn(&str) -> _`.
pub fn may_hold_closure(value: &Value) -> bool {
    calls_macro(value) || any_token(&value.tokens, &mut |level, index| level[index].is('|'))
}

/// Whether `tokens` name a constant or call a function, other than those of a primitive type.
///
/// If wrong, a bound that depends on the constant it checks gets the compiler's error for a cycle.
pub fn names_item(tokens: &[TokenTree]) -> bool {
    any_token(tokens, &mut |level, index| {
        let owner = index.checked_sub(3).and_then(|it| level[it].word()).unwrap_or_default();
        let is_member = ends_with_dot(&level[..index])
            || ends_with_pair(&level[..index], ':', ':') && Known::from_name(&owner).is_primitive();
        let is_function = is_lowercase_name(level, index) && is_called(level, index);
        !is_member && (is_constant(&level[index]) || is_function || level[index].is_word("Self"))
    })
}

/// Whether it may leave the function or the loop around it, or wait, by its keywords and macros.
///
/// If wrong, the compiler refuses a `?` in a closure, or a trait's method in a constant.
pub fn may_jump(value: &Value) -> bool {
    const JUMPING: &[&str] = &["bail", "ensure", "r#try", "ready", "tri", "try"];
    const STAYING: &[&str] = &["format", "format_args", "matches", "vec"];
    let mut pending = if value.is_closure() { Vec::new() } else { vec![value.tokens.clone()] };
    while let Some(level) = pending.pop() {
        for (index, token) in level.iter().enumerate() {
            let is_async =
                level[index.saturating_sub(2)..index].iter().any(|it| it.is_word("async"));
            let jumps = match &level[index..] {
                [TokenTree::Group(group), ..] if !is_async => {
                    pending.push(contents(group));
                    false
                }
                // An unknown macro may hide a `return`, but only inside a function. A variable in
                // the value shows that we are in one.
                [TokenTree::Ident(_), bang, TokenTree::Group(_), ..] if bang.is('!') => {
                    token.is_one_of(JUMPING)
                        || !token.is_one_of(STAYING)
                            && !token.is_one_of(CONSTANT_MACROS)
                            && mentions_local(value)
                }
                _ => token.is('?') || token.is_one_of(&["await", "break", "continue", "return"]),
            };
            if jumps {
                return true;
            }
        }
    }
    false
}

/// Whether it is `None`, or builds a struct or a variant, and so is no number or string.
///
/// If wrong, a union tries another member first.
pub fn is_constructed(value: &Value) -> bool {
    match &value.bare_tokens()[..] {
        [.., name] if name.is_word("None") => true,
        [path @ .., TokenTree::Group(group)] if group.delimiter() != Delimiter::Bracket => {
            is_path(path) && path.last().is_some_and(is_type)
        }
        _ => false,
    }
}

/// Whether a part of its type may be left to inference, as in `Some(5)`, `&[]` and `None`. A
/// second copy of such a value need not have the type of the first.
///
/// If wrong, the compiler asks for the type of the copy.
pub fn may_have_open_parts(value: &Value) -> bool {
    // A number in `BASE * 2` or `PORTS[1]` takes its type from the name.
    let tokens = value.bare_tokens();
    let is_arithmetic =
        tokens.first().is_some_and(|it| it.word().is_some_and(|it| !is_keyword(&it)))
            && !tokens.iter().any(|it| it.is(',') || it.is_joined('.'));
    any_token(&value.tokens, &mut |level, index| match &level[index..] {
        [TokenTree::Group(group), ..] => group.stream().is_empty(),
        [number @ TokenTree::Literal(_), ..] if !is_arithmetic => {
            Literal::read(std::slice::from_ref(number)).is_some_and(|it| it.own_type().is_none())
        }
        [name, rest @ ..] => is_type(name) && !starts_with_pair(rest, ':', ':'),
        [] => false,
    })
}

/// `*PORT`, `CONFIG.port` and `port()` are no constants if the name is a `LazyLock` or a plain `fn`.
///
/// It errs only towards yes, which costs time.
pub fn may_be_no_constant(value: &Value) -> bool {
    value.bare_tokens().iter().any(|it| it.is_any_of("*.") || matches!(it, TokenTree::Group(_)))
}

/// The `BOOT` and the `sectors` of `BOOT.sectors`, by the capitals. There may be no fields.
///
/// If wrong, the compiler refuses a packed field, or a constant that holds a `Cell`.
pub fn field_of_constant(value: &Value) -> Option<(Value, Vec<Member>)> {
    let tokens = value.bare_tokens();
    let (constant, way) = tokens.split_at(leading(&tokens, |it| !it.is('.')).len());
    let constant = Value::new(constant);
    let fields = members(way)?;
    names_constant(&constant).then_some((constant, fields))
}

/// The same where there are fields, and the constant is of no type, as `Self::BOOT` is.
pub fn field_of_free_constant(value: &Value) -> Option<(Value, Vec<Member>)> {
    field_of_constant(value)
        .filter(|(whole, fields)| !fields.is_empty() && may_name_own_constant(&whole.tokens))
}

/// Whether a token names a variable, a function, a field or a macro of the user's.
fn is_lowercase_name(level: &[TokenTree], index: usize) -> bool {
    let Some(word) = level[index].word() else { return false };
    let is_followed_by = |mark: char| level.get(index + 1).is_some_and(|next| next.is(mark));
    let is_built_in =
        is_keyword(&word) && word != "await" || Known::from_name(&word) != Known::Name;
    let is_constant_macro = CONSTANT_MACROS.contains(&word.as_str()) && is_followed_by('!');
    let is_fixed = Case::of_name(&word).is_capitalized() || is_built_in || is_constant_macro;
    // Before a colon stands a module or a key.
    !is_fixed && !is_followed_by(':')
}

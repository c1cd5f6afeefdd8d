//! One use of an entry point.

use super::cursor::Cursor;
use super::{Constant, Declaration, Generics, Item, Subject, Target, Type, target};
use super::{constant, declaration, item};
use crate::error::{Error, Result, refuse};
use crate::tokens::{Token, angle_length, find_word, split_outside_angles};
use proc_macro2::TokenTree;

#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    Satisfies,
    As,
    Assert,
    Attribute,
    Target,
    /// What `satisfies! { .. }` splits into: a constant, or the value of one whose type is written.
    Constant,
    Initializer,
    /// What `target!` splits into.
    Declare,
    Narrow,
}

/// What a call expands to.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    Expression,
    Item,
}

/// What becomes of a value.
#[derive(Clone, Copy, PartialEq)]
pub enum View {
    /// `satisfies!` gives it back.
    Keep,
    /// `as_!` gives it as the target's type.
    Convert,
    /// `assert_satisfies!` does not run it.
    Assert,
}

pub enum Call {
    Value(View, Subject, Target),
    /// `#[must_satisfy(Target)]` and `assert_satisfies!(type T, Target)`
    Item {
        item: Item,
        target: Target,
        is_deprecated: bool,
    },
    /// `satisfies! { const .. }`. Each becomes a call of its own, so a mistake loses no other.
    Constants(Vec<Result<Constant>>),
    Constant(Constant, Subject, Target),
    /// `target!`. Each becomes a call of its own, so that their order does not matter.
    Declarations(Vec<Result<Declaration>>),
    /// One `type` of a `target!`, and the id of that block.
    Declare(String, Declaration),
    /// The `Narrow satisfies Wide` of a `target!`, and the id of that block.
    Narrow(String, Target, Target),
}

impl Entry {
    pub fn from_token(token: &TokenTree) -> Option<Self> {
        Some(match token.word()?.as_str() {
            "satisfies" => Self::Satisfies,
            "as_" => Self::As,
            "assert_satisfies" => Self::Assert,
            "attribute" => Self::Attribute,
            "target" => Self::Target,
            "constant" => Self::Constant,
            "initializer" => Self::Initializer,
            "declare" => Self::Declare,
            "narrow" => Self::Narrow,
            _ => return None,
        })
    }

    pub fn position(self, input: &[TokenTree]) -> Position {
        match self {
            Self::Satisfies if constant::starts_constant(input) => Position::Item,
            Self::Assert if input.first().is_some_and(|it| it.is_word("type")) => Position::Item,
            Self::Satisfies | Self::As | Self::Assert | Self::Initializer => Position::Expression,
            _ => Position::Item,
        }
    }
}

pub fn parse(entry: Entry, position: Position, input: &[TokenTree]) -> Result<Call> {
    let cursor = Cursor::new(input);
    match (entry, position) {
        (Entry::Satisfies, Position::Item) => Ok(Call::Constants(constant::split(input))),
        (Entry::Satisfies, _) => value(View::Keep, "satisfies!(8080, u16)", cursor),
        (Entry::As, _) => value(View::Convert, "as_!(5u8, u32)", cursor),
        (Entry::Assert, Position::Item) => type_assertion(cursor),
        (Entry::Assert, _) => value(View::Assert, "assert_satisfies!(name, Display)", cursor),
        (Entry::Attribute, _) => item::parse_attribute(input),
        (Entry::Target, _) => Ok(Call::Declarations(declaration::split(input))),
        (Entry::Constant | Entry::Initializer, _) => constant::parse(input),
        (Entry::Declare | Entry::Narrow, _) => declaration::parse(entry, input),
    }
}

fn value(view: View, example: &str, mut cursor: Cursor<'_>) -> Result<Call> {
    if cursor.is_empty() || cursor.at(',') {
        return Err(cursor.expected(&format!("a value and a target, as in `{example}`")));
    }
    let subject = Subject::parse(&mut cursor)?;
    let target = if cursor.eat(',') {
        target::parse_whole(cursor)
    } else if cursor.is_empty() {
        let message = format!("expected `,` and a target after the value, as in `{example}`");
        Target::invalid(Error::new(subject.node.at, message))
    } else {
        Target::invalid(cursor.expected("`,` between the value and the target"))
    };
    Ok(Call::Value(view, subject, target))
}

/// `type for<T: Send> Vec<T>, Target`
fn type_assertion(mut cursor: Cursor<'_>) -> Result<Call> {
    cursor.take(1);
    let mut generics = Generics::default();
    if let [keyword, rest @ ..] = cursor.rest {
        let length = if keyword.is_word("for") { angle_length(rest) } else { 0 };
        if length > 0 && !binds_function_pointer(rest, length) {
            if let Some(span) = find_word(rest, &["Self"]) {
                let message = "beside `for<..>` the check is an item of its own, which cannot see \
                               `Self`; write the type's name";
                return refuse(span, message);
            }
            generics = Generics::parse(&cursor.take(1 + length)[1..], &[])?;
        }
    }
    let written = cursor.take(target::leaf_length(cursor.rest));
    if written.is_empty() {
        return Err(cursor.expected("a type after `type`"));
    }
    let ty = Type::parse(written)?;
    if ty.has_holes {
        return refuse(written, "`_` leaves the type open; write `for<T>` and use `T`");
    }
    cursor.expect(',', "`,` and a target after the type")?;
    let item = Item::Type { generics, ty: ty.into(), fields: None };
    Ok(Call::Item { item, target: target::parse_whole(cursor), is_deprecated: false })
}

/// Whether the `<..>` of this length belongs to a type such as `for<'a> fn(&'a u8)`.
fn binds_function_pointer(tokens: &[TokenTree], length: usize) -> bool {
    let parameters = tokens.get(1..length - 1).unwrap_or_default();
    let is_lifetime = |parameter: &&[TokenTree]| parameter.first().is_none_or(|it| it.is('\''));
    tokens.get(length).is_some_and(|word| word.is_one_of(&["fn", "unsafe", "extern"]))
        && split_outside_angles(parameters, ',').iter().all(is_lifetime)
}

//! One use of an entry point.

pub mod attribute;
pub mod condition;
pub mod constant;
pub mod declaration;
pub mod derive;
pub mod function;

use super::cursor::Cursor;
use super::value::subject::is_object;
use super::{
    Condition, Constant, Declaration, Generics, Item, Kind, Subject, Target, Type, Value, is_path,
    reason, target,
};
use crate::error::{Error, Result, refuse};
use crate::tokens::{
    Token, Tokens, angle_length, contents, find_word, flatten_invisible_groups, generated_span,
    mentions, print_type, replace_word, split_outside_angles, to_vec,
};
use proc_macro2::{Delimiter, Ident, Span, TokenTree};
use quote::quote;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub enum EntryPoint {
    Satisfies,
    As,
    Assert,
    Attribute,
    /// The same on a `const`, whose value it replaces.
    AttributeValue,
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
    /// `assert_satisfies!(A < B, "reason")`
    Condition {
        condition: Condition,
        value: Value,
        reason: Option<Rc<str>>,
        position: Position,
    },
    /// `#[must_satisfy(Target)]` and `assert_satisfies!(type T, Target)`
    Item {
        item: Item,
        target: Target,
        /// The attributes that turn lints off for the item, and so for its check.
        allowed: Tokens,
    },
    /// `satisfies! { const .. }`. Each becomes a call of its own, so a mistake loses no other.
    Constants(Vec<Result<Constant>>),
    Constant(Rc<Constant>, Subject, Target),
    /// One whose value does not parse.
    BrokenConstant(Constant, Error),
    /// `target!`. Each becomes a call of its own, so that their order does not matter.
    Declarations(Vec<Result<Declaration>>),
    /// One `type` of a `target!`, and the id of that block.
    Declare(String, Declaration),
    /// The `Narrow satisfies Wide` of a `target!`, and the id of that block.
    Narrow(String, Target, Target),
}

impl EntryPoint {
    pub fn from_token(token: &TokenTree) -> Option<Self> {
        Some(match token.word()?.as_str() {
            "satisfies" => Self::Satisfies,
            "as_" => Self::As,
            "assert_satisfies" => Self::Assert,
            "attribute" => Self::Attribute,
            "attribute_value" => Self::AttributeValue,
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
            Self::Assert if input.first().is_some_and(|it| it.is_one_of(&["type", "mod"])) => {
                Position::Item
            }
            Self::Assert if starts_constant_value(input) => Position::Item,
            Self::Satisfies
            | Self::As
            | Self::Assert
            | Self::Initializer
            | Self::AttributeValue => Position::Expression,
            _ => Position::Item,
        }
    }
}

pub fn parse(entry: EntryPoint, position: Position, input: &[TokenTree]) -> Result<Call> {
    let cursor = Cursor::new(input);
    match (entry, position) {
        (EntryPoint::Satisfies, Position::Item) => Ok(Call::Constants(constant::split(input))),
        (EntryPoint::Satisfies, _) => value(View::Keep, "satisfies!(8080, u16)", cursor),
        (EntryPoint::As, _) => value(View::Convert, "as_!(5u8, u32)", cursor),
        (EntryPoint::Assert, Position::Item) if cursor.at_word("const") => {
            constant_assertion(cursor)
        }
        (EntryPoint::Assert, Position::Item) if cursor.at_word("mod") => module_assertion(cursor),
        (EntryPoint::Assert, Position::Item) => type_assertion(cursor),
        (EntryPoint::Assert, _) => value(View::Assert, "assert_satisfies!(name, Display)", cursor),
        (EntryPoint::Attribute | EntryPoint::AttributeValue, _) => {
            attribute::parse_attribute(input)
        }
        (EntryPoint::Target, _) => Ok(Call::Declarations(declaration::split(input))),
        (EntryPoint::Constant | EntryPoint::Initializer, _) => constant::parse(input),
        (EntryPoint::Declare | EntryPoint::Narrow, _) => declaration::parse(entry, input),
    }
}

fn value(view: View, example: &str, mut cursor: Cursor<'_>) -> Result<Call> {
    if cursor.is_empty() || cursor.at(',') {
        return Err(cursor.expected(&format!("a value and a target, as in `{example}`")));
    }
    if let [keyword, rest @ ..] = cursor.rest {
        let (parameters, after) = rest.split_at(angle_length(rest));
        if keyword.is_word("for") && after.first().is_some_and(|it| it.is_word("type")) {
            let parameters = print_type(&cursor.rest[..=parameters.len()]);
            return refuse(
                keyword.span(),
                format!("`type` comes first; write `type {parameters} ..`"),
            );
        }
    }
    if let (View::Assert, Some(ty)) = (view, type_at(&cursor)) {
        let text = print_type(ty);
        return refuse(
            ty,
            format!("`{text}` is a type, and needs the word `type` before it: `type {text}`"),
        );
    }
    let subject = Subject::parse(&mut cursor)?;
    if let (View::Assert, Some(value)) = (view, subject.node.value()) {
        if let Some(call) = condition::parse(value, &subject, cursor.clone()) {
            return call;
        }
    }
    let target = if cursor.eat(',') {
        if view == View::Convert {
            target::parse_whole(cursor)
        } else {
            target::parse_with_reason(cursor)
        }
    } else if cursor.is_empty() {
        let message = format!("expected `,` and a target after the value, as in `{example}`");
        Target::invalid(Error::new(subject.node.at, message))
    } else {
        Target::invalid(cursor.expected("`,` between the value and the target"))
    };
    Ok(Call::Value(view, subject, target))
}

/// The tokens before the comma, if they can only be a type, as `Vec<u8>` and `dyn Debug` can.
fn type_at<'a>(cursor: &Cursor<'a>) -> Option<&'a [TokenTree]> {
    let tokens = &cursor.rest[..target::leaf_length(cursor.rest)];
    let has_arguments = || {
        tokens.last().is_some_and(|it| it.is('>'))
            && tokens
                .iter()
                .position(|it| it.is('<'))
                .is_some_and(|at| at > 0 && !tokens[at - 1].is(':'))
    };
    // `'outer: loop { .. }` is a value.
    let has_block = tokens.iter().any(|it| it.group(Delimiter::Brace).is_some());
    let starts_as_type =
        tokens.iter().take(2).any(|it| it.is_one_of(&["dyn", "fn"]) || it.is('\''));
    let is_no_value = has_arguments() || starts_as_type && !has_block;
    (is_no_value && Type::parse(tokens).is_ok()).then_some(tokens)
}

/// `const VALUE`. In `const { 1 }` the keyword is a part of the value, and in `const { a: 1 }` not.
fn starts_constant_value(input: &[TokenTree]) -> bool {
    let has_fields = |braces: &TokenTree| {
        let inside = braces.group(Delimiter::Brace).map(contents).unwrap_or_default();
        !inside.is_empty() && is_object(&inside)
    };
    matches!(input, [keyword, next, ..]
        if keyword.is_word("const") && (!attribute::is_body(next) || has_fields(next)))
}

/// `const size_of::<Header>(), ..=16`
fn constant_assertion(mut cursor: Cursor<'_>) -> Result<Call> {
    cursor.take(1);
    // `Self` means that the call is inside a method. A nested item could not see it, so the check
    // is an expression.
    let is_in_method = mentions(cursor.rest, &["Self"]);
    Ok(match value(View::Assert, "assert_satisfies!(const LIMIT, 1..=8)", cursor)? {
        Call::Value(_, subject, target) if !is_in_method => {
            let item = Item::Asserted(Box::new(subject));
            Call::Item { item, target, allowed: Vec::new() }
        }
        Call::Condition { condition, value, reason, .. } if !is_in_method => {
            Call::Condition { condition, value, reason, position: Position::Item }
        }
        other => other,
    })
}

/// `mod kit, lacks(raw)`
fn module_assertion(mut cursor: Cursor<'_>) -> Result<Call> {
    cursor.take(1);
    let path = flatten_invisible_groups(cursor.clone().take_until(&|it| it.is(',')));
    if !is_path(&path) || path.iter().any(|it| it.is('<')) {
        return Err(cursor.expected("the path of a module, as in `mod kit, lacks(raw)`"));
    }
    cursor.take_until(&|it| it.is(','));
    cursor.expect(',', "`,` and `lacks(..)` after the module")?;
    let target = target::parse_with_reason(cursor);
    Ok(Call::Item { item: Item::Module(path), target, allowed: Vec::new() })
}

/// `type for<T: Send> Vec<T>, Target`
fn type_assertion(mut cursor: Cursor<'_>) -> Result<Call> {
    cursor.take(1);
    let whole = cursor.rest;
    let mut generics = Generics::default();
    if let [keyword, rest @ ..] = cursor.rest {
        let length = if keyword.is_word("for") { angle_length(rest) } else { 0 };
        if length > 0 && !binds_function_pointer(rest, length) {
            let parameters = &cursor.take(1 + length)[1..];
            if let Some(span) = find_word(parameters, &["Self"]) {
                return refuse(
                    span,
                    "the bounds in `for<..>` cannot see `Self`; write the type's name",
                );
            }
            generics = Generics::parse(parameters, &[])?;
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
    let target = target::parse_with_reason(cursor.clone());
    if let Kind::Invalid(_) = target.kind {
        refuse_second_type(cursor)?;
    }
    let ty = match (!generics.is_empty()).then(|| find_word(whole, &["Self"])).flatten() {
        Some(span) => with_self_as_parameter(&ty, &mut generics, &target, span)?,
        None => ty,
    };
    let item = Item::Type {
        generics,
        ty: ty.into(),
        fields: None,
        elided: attribute::Elided::EveryLifetime,
    };
    Ok(Call::Item { item, target, allowed: Vec::new() })
}

/// In `type A, B, Send`, the advice for two targets would check `A` alone, and against less.
fn refuse_second_type(mut cursor: Cursor<'_>) -> Result<()> {
    let Ok(Target { kind: Kind::Type { .. }, written, .. }) = target::parse(&mut cursor) else {
        return Ok(());
    };
    if !cursor.eat(',') || cursor.is_empty() || reason::of_string(&cursor.rest[..1]).is_some() {
        return Ok(());
    }
    let message = "expected one type and one target; check each type in a call of its own, \
                   and join traits with `+`";
    refuse(&written[..], message)
}

/// With `for<..>` the check is an item, which cannot see `Self`. So `for<T> (Self, T), Send`
/// becomes `for<T, SelfType: Send> (SelfType, T), Send`, and `Self` must be `Send` too.
fn with_self_as_parameter(
    ty: &Type,
    generics: &mut Generics,
    target: &Target,
    span: Span,
) -> Result<Type> {
    let is_elsewhere = mentions(&target.written, &["Self"]) || !mentions(&ty.written, &["Self"]);
    let bounds = match &target.kind {
        Kind::Bounds { required: Some(bounds), negated } if negated.is_empty() && !is_elsewhere => {
            &bounds.written
        }
        _ => {
            let message = "beside `for<..>`, `Self` can only be a part of the type, and the target \
                           only bounds; write the type's name";
            return refuse(span, message);
        }
    };
    let name = Ident::new("SelfType", generated_span(span));
    generics
        .parameters
        .append(&mut Generics::parse(&to_vec(quote!(<#name: #(#bounds)*>)), &[])?.parameters);
    generics.has_self = true;
    Type::parse(&replace_word(&ty.written, "Self", &|_, _| quote!(#name)))
}

/// Whether the `<..>` of this length belongs to a type such as `for<'a> fn(&'a u8)`.
fn binds_function_pointer(tokens: &[TokenTree], length: usize) -> bool {
    let parameters = tokens.get(1..length - 1).unwrap_or_default();
    let is_lifetime = |parameter: &&[TokenTree]| parameter.first().is_none_or(|it| it.is('\''));
    tokens.get(length).is_some_and(|word| word.is_one_of(&["fn", "unsafe", "extern"]))
        && split_outside_angles(parameters, ',').iter().all(is_lifetime)
}

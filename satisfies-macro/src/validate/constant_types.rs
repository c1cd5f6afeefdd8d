//! The types of the values in a constant that has no type written.

use super::keys::value_targets;
use super::odds::{Judge, Odds, is_ruled_out, is_wrong_literal};
use super::union::narrow_down;
use crate::lift::name_elided_lifetimes;
use crate::parse::is_type;
use crate::tokens::{Token, angle_length, find_outside_angles, stream};
use crate::tree::{Kind, Known, Subject, Target, Type, Value, is_keyword};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

/// Gives each value the type that it spells, or else the first that one of `targets` spells.
pub fn declare_types(subject: &mut Subject, targets: &[Target]) {
    let narrowed = |target: &Target| match &*target.kind {
        Kind::Union(_) => narrow_down(subject, target).ok(),
        _ => Some(target.clone()),
    };
    let targets: Vec<_> = targets.iter().filter_map(narrowed).collect();
    let part = |index: usize| -> Vec<Target> {
        let of_target = |target: &Target| match &*target.kind {
            Kind::Array { element, .. } => Some(element.clone()),
            Kind::Tuple(elements) => elements.get(index).cloned(),
            _ => None,
        };
        targets.iter().filter_map(of_target).collect()
    };
    match subject {
        Subject::Value(value) => {
            value.declared_type = imposed_by(&targets)
                .or_else(|| spelled_by_value(value))
                .or_else(|| targets.iter().find_map(|target| spelled_by_target(value, target)));
        }
        Subject::Object(object) => {
            let by_target: Vec<_> =
                targets.iter().map(|target| value_targets(&object.keys(), target)).collect();
            for (index, field) in object.fields.iter_mut().enumerate() {
                let outer = by_target.iter().filter_map(|targets| targets[index].clone());
                let targets: Vec<_> = field.own_check.clone().into_iter().chain(outer).collect();
                declare_part(&mut field.subject, &targets);
            }
        }
        Subject::Tuple(list) => {
            for (index, element) in list.elements.iter_mut().enumerate() {
                declare_part(element, &part(index));
            }
        }
        Subject::Array(list) | Subject::Repeat(list, _) => {
            let targets = part(0);
            // One element that spells its type does so for all.
            let spelled = list.elements.iter().find_map(|element| match element {
                Subject::Value(value) if !is_ruled_out(value, &targets) => spelled_by_value(value),
                _ => None,
            });
            let shared = imposed_by(&targets).or(spelled);
            for element in &mut list.elements {
                match element {
                    Subject::Value(value) if shared.is_some() => {
                        value.declared_type = shared.clone()
                    }
                    _ => declare_part(element, &targets),
                }
            }
            if let (Some(whole), []) = (&mut list.whole, &list.elements[..]) {
                let element = targets.iter().find_map(|target| spelled_by_target(whole, target));
                whole.declared_type = element.map(|element| quote!([#element; 0]));
            }
        }
    }
}

/// A wrong literal inside another is expanded as the type that it misses, and so is declared as it.
fn declare_part(part: &mut Subject, targets: &[Target]) {
    declare_types(part, targets);
    if let Subject::Value(value) = part {
        if let Some(missed) = targets.iter().rfind(|target| is_wrong_literal(value, target)) {
            value.declared_type = spelled_by_target(value, missed);
        }
    }
}

/// `T is` makes a value a `T`, whatever the value spells.
fn imposed_by(targets: &[Target]) -> Option<TokenStream> {
    targets.iter().rev().find_map(|target| match &*target.kind {
        Kind::Value(check) => nameable(check.ty.as_ref()?),
        _ => None,
    })
}

fn spelled_by_value(value: &Value) -> Option<TokenStream> {
    if let Some(literal) = &value.literal {
        return literal.own_type()?.spelled();
    }
    let tokens = value.bare_tokens();
    let ty = match &tokens[..] {
        [TokenTree::Literal(literal)] => {
            return match syn::Lit::new(literal.clone()) {
                syn::Lit::CStr(_) => Some(quote!(&'static ::core::ffi::CStr)),
                syn::Lit::ByteStr(bytes) => {
                    let length = bytes.value().len();
                    Some(quote!(&'static [::core::primitive::u8; #length]))
                }
                _ => None,
            };
        }
        [path @ .., TokenTree::Group(fields)] if fields.delimiter() == Delimiter::Brace => {
            struct_path(path)?
        }
        _ => cast_type(&tokens)?,
    };
    nameable(&Type::verbatim(stream(ty), value.at))
}

/// The type in `Path { .. }`. In `Shape::Circle { .. }` that is `Shape`.
fn struct_path(path: &[TokenTree]) -> Option<&[TokenTree]> {
    let is_foreign = |index: usize| {
        let is_name = path[index].word().is_some_and(|word| !is_keyword(&word));
        !(is_name || path[index].is(':') || path[index].is('<'))
    };
    if path.is_empty() || find_outside_angles(path, is_foreign).is_some() {
        return None;
    }
    let is_type = |token: &TokenTree| token.is('>') || token.is_capitalized();
    match path {
        [.., owner, first, _, variant] if first.is(':') && is_type(owner) && !variant.is('>') => {
            Some(&path[..path.len() - 3])
        }
        _ => Some(path),
    }
}

/// The `T` of `x as T`, where that is the whole expression.
fn cast_type(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    let cast = tokens.iter().rposition(|token| token.is_word("as"))?;
    let (mut operand, ty) = (&tokens[..cast], &tokens[cast + 1..]);
    while operand.first().is_some_and(|it| ['-', '!', '&', '*'].iter().any(|&prefix| it.is(prefix)))
    {
        operand = &operand[1..];
    }
    // `a < b as u8` is a comparison, and `a << b as u8` has the type of `a`.
    let mut index = 0;
    while let Some(token) = operand.get(index) {
        index += match token {
            _ if token.is('<') && (index == 0 || operand[index - 1].is(':')) => {
                angle_length(&operand[index..])
            }
            TokenTree::Punct(punct) if "<>=|&".contains(punct.as_char()) => return None,
            _ if token.is_joined('.') => return None,
            _ => 1,
        };
    }
    is_type(ty).then_some(ty)
}

fn spelled_by_target(value: &Value, target: &Target) -> Option<TokenStream> {
    match &*target.kind {
        Kind::Exact(ty) => nameable(ty),
        Kind::Value(check) => match &check.ty {
            Some(ty) => nameable(ty),
            // A string, a char or a bool has one type, and a number many.
            None => {
                let endpoints = check.ranges()?.iter().flat_map(|range| range.endpoints());
                let mut types = endpoints.map(|endpoint| endpoint.literal.as_ref()?.own_type());
                let first: Known = types.next()??;
                types.all(|other| other == Some(first)).then(|| first.spelled())?
            }
        },
        Kind::Union(_) => {
            let members = target.members();
            let subject = Subject::Value(value.clone());
            let is_sure = |it: &&Target| Judge::default().odds(&subject, it) == Odds::Yes;
            if let Some(member) = members.iter().find(is_sure) {
                return spelled_by_target(value, member);
            }
            let mut types = members.iter().map(|member| spelled_by_target(value, member));
            let first = types.next()??;
            let spelling = first.to_string();
            types.all(|other| other.is_some_and(|it| it.to_string() == spelling)).then_some(first)
        }
        _ => nameable(&target.plain_type()?),
    }
}

/// The type as an item must write it.
pub fn nameable(ty: &Type) -> Option<TokenStream> {
    (!ty.has_holes()).then(|| stream(&name_elided_lifetimes(&ty.tokens, "'static")))
}

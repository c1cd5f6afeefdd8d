//! `Option<Target>`, `Vec<Target>` and `&Target`. With plain Rust inside they are types.

use super::{Arity, bare_member, leaf_length, operand, union};
use crate::error::{Cause, Result};
use crate::syntax::cursor::Cursor;
use crate::syntax::walk::Size;
use crate::syntax::{Kind, Target, Type, Wrapper};
use crate::tokens::{Token, Tokens, to_vec};
use quote::quote;
use std::rc::Rc;

/// `None`, with the cursor where it was, if no such target starts here.
pub fn parse(cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Option<Kind>> {
    let rest = cursor.rest;
    let (wrapper, head) = match rest {
        [name, open, ..] if open.is('<') && name.is_word("Option") => (Wrapper::Option, 2),
        [name, open, ..] if open.is('<') && name.is_word("Vec") => (Wrapper::Vec, 2),
        // Common enough to be spared the rest.
        [and, name, ..] if and.is('&') && name.is_one_of(&["str", "mut", "dyn"]) => {
            return Ok(None);
        }
        [and, quote, _, word, ..]
            if and.is('&') && quote.is('\'') && word.is_one_of(&["str", "mut", "dyn"]) =>
        {
            return Ok(None);
        }
        [and, quote, _, _, ..] if and.is('&') && quote.is('\'') => (Wrapper::Reference, 3),
        [and, _, ..] if and.is('&') => (Wrapper::Reference, 1),
        _ => return Ok(None),
    };
    let mut inside = cursor.inside(rest[0].span(), &rest[head..])?;
    let parsed = match wrapper {
        Wrapper::Reference => operand(&mut inside, open_angles),
        _ => union(&mut inside, open_angles + 1)
            .and_then(|inner| inside.expect('>', "`>`").map(|()| inner)),
    };
    let whole = &rest[..leaf_length(rest)];
    let plain = || Type::parse(whole).map(Rc::new);
    let inner = match parsed {
        Ok(inner) => inner,
        // Such as `Vec<u8, 4>`.
        Err(error) if error.cause != Cause::TooDeep && plain().is_ok() => {
            return Ok(None);
        }
        Err(error) => return Err(error),
    };
    let size = if wrapper == Wrapper::Reference { Size::Optional } else { Size::Needed };
    let plain = if may_be_rust(&inner, size) { plain().ok() } else { None };
    if plain.is_some() && !may_take_literal(&inner) {
        return Ok(Some(bare_member(cursor.take(whole.len()), cursor)?.kind));
    }
    cursor.rest = inside.rest;
    // Nothing else names `Vec` without `alloc`, or checks a lifetime.
    let outer: Option<Tokens> = match (wrapper, &rest[..head]) {
        _ if plain.is_some() => None,
        (Wrapper::Vec, head) => Some(to_vec(quote!(#(#head)* _>))),
        (_, head @ [_, _, _]) => Some(to_vec(quote!(#(#head)* _))),
        _ => None,
    };
    let outer = outer.map(|it| Type::parse(&it).map(Rc::new)).transpose()?;
    Ok(Some(Kind::Wrapped { wrapper, inner: Box::new(inner), outer, plain }))
}

/// Whether an object literal could be checked against this type, or against a part of it.
fn may_take_literal(target: &Target) -> bool {
    match &target.kind {
        Kind::Type { ty, .. } => ty.known.may_be_struct() && !ty.has_holes,
        Kind::Array(element, _) => may_take_literal(element),
        Kind::Tuple(elements, _) => elements.iter().any(may_take_literal),
        Kind::Any | Kind::Wrapped { .. } => true,
        Kind::Invalid(_)
        | Kind::Broken
        | Kind::Exact(_)
        | Kind::TextOrReason(_)
        | Kind::Matching(..)
        | Kind::Variant(..)
        | Kind::None
        | Kind::Some(_)
        | Kind::Is(_)
        | Kind::Rule(_)
        | Kind::Api { .. }
        | Kind::Union(_)
        | Kind::Join(_)
        | Kind::Record(..)
        | Kind::Partial(_)
        | Kind::KeyOf(_)
        | Kind::Select(..)
        | Kind::Within(..)
        | Kind::Guarded(..)
        | Kind::Named(_)
        | Kind::Bounds { .. }
        | Kind::Ranges(..)
        | Kind::Shape { .. } => false,
    }
}

/// Whether the target could also be a type. Behind a reference, that type
/// need have no size.
fn may_be_rust(target: &Target, size: Size) -> bool {
    let may_be_unsized = size == Size::Optional;
    match (&target.kind, &target.written[..]) {
        (Kind::Type { is_bare, .. }, _) => *is_bare,
        (Kind::Any, _) => true,
        (Kind::Wrapped { plain, .. }, _) => plain.is_some(),
        (Kind::Array(element, length), _) => {
            (may_be_unsized || length.is_some()) && may_be_rust(element, Size::Needed)
        }
        (Kind::Tuple(elements, arity), _) => {
            *arity == Arity::Exact && elements.iter().all(|it| may_be_rust(it, size))
        }
        // A struct may be called as a well-known trait is, and older editions need no `dyn`.
        (Kind::Bounds { required: Some(bounds), negated }, [first, ..]) => {
            let is_name = bounds.tree.len() == 1
                && bounds.arity().is_none()
                && !bounds.written.iter().any(|it| it.is('='));
            negated.is_empty() && !first.is_word("impl") && (is_name || may_be_unsized)
        }
        (
            Kind::Invalid(_)
            | Kind::Broken
            | Kind::Exact(_)
            | Kind::TextOrReason(_)
            | Kind::Matching(..)
            | Kind::Variant(..)
            | Kind::None
            | Kind::Some(_)
            | Kind::Is(_)
            | Kind::Rule(_)
            | Kind::Api { .. }
            | Kind::Union(_)
            | Kind::Join(_)
            | Kind::Record(..)
            | Kind::Partial(_)
            | Kind::KeyOf(_)
            | Kind::Select(..)
            | Kind::Within(..)
            | Kind::Guarded(..)
            | Kind::Named(_)
            | Kind::Bounds { .. }
            | Kind::Ranges(..)
            | Kind::Shape { .. },
            _,
        ) => false,
    }
}

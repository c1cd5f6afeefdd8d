//! The arguments of each entry point.

use super::cursor::Cursor;
use super::target::leaf_length;
use super::ty::{parse_at, refuse_deep_type};
use super::{Parser, starts_constant};
use crate::refusal::{Refusal, Result};
use crate::tokens::{Token, angle_length, contents, split_outside_angles, stream, visible};
use crate::tree::{Bounds, Call, Item, Kind, Known, Requirement, Subject, Target, Type};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    Satisfies,
    As,
    Assert,
    Attribute,
    Target,
    /// The two halves that `target!` splits into.
    Declare,
    Narrow,
}

impl Entry {
    pub fn from_token(token: &TokenTree) -> Option<Self> {
        Some(match token.word()?.as_str() {
            "satisfies" => Self::Satisfies,
            "as_" => Self::As,
            "assert_satisfies" => Self::Assert,
            "attribute" => Self::Attribute,
            "target" => Self::Target,
            "declare" => Self::Declare,
            "narrow" => Self::Narrow,
            _ => return None,
        })
    }

    /// Whether `input` asks about a type, which makes the call an item.
    pub fn asserts_on_type(self, input: &[TokenTree]) -> bool {
        self == Self::Assert && input.first().is_some_and(|first| first.is_word("type"))
    }

    fn example(self) -> &'static str {
        match self {
            Self::As => "as_!(5u8, u32)",
            Self::Assert => "assert_satisfies!(name, Display)",
            _ => "satisfies!(8080, u16)",
        }
    }
}

impl Parser<'_> {
    /// `None` if nothing can be saved from the call, in which case there is a refusal.
    pub fn call(&mut self, entry: Entry, input: &[TokenTree]) -> Option<Call> {
        self.imports = (entry != Entry::Attribute).then(TokenStream::new);
        let call = match entry {
            Entry::Attribute => self.attribute(input),
            Entry::Target => Ok(self.declarations(input)),
            Entry::Declare => self.declaration(Cursor::new(input)),
            Entry::Narrow => self.narrowing(Cursor::new(input)),
            Entry::Satisfies if starts_constant(input) => Ok(self.constants(input)),
            _ if entry.asserts_on_type(input) => self.type_assertion(input),
            _ => self.value_and_target(entry, input).map(|(subject, target)| match entry {
                Entry::As => Call::Convert(subject, target),
                Entry::Assert => Call::Assert(subject, target),
                _ => Call::Keep(subject, target),
            }),
        };
        call.map_err(|refusal| self.refusals.push(refusal)).ok()
    }

    /// Goes on with `_` after a bad target, so that the value is still emitted.
    pub(super) fn or_any(&mut self, target: Result<Target>, subject: &Subject) -> Target {
        target.unwrap_or_else(|refusal| {
            self.refusals.push(refusal);
            Target::any(subject.at())
        })
    }

    fn value_and_target(&mut self, entry: Entry, input: &[TokenTree]) -> Result<(Subject, Target)> {
        let mut cursor = Cursor::new(input);
        let example = entry.example();
        if cursor.is_empty() || cursor.at(',') {
            return Err(cursor.expected(&format!("a value and a target, as in `{example}`")));
        }
        let subject = self.subject(&mut cursor)?;
        let target = if cursor.eat(',') {
            self.whole_target(cursor)
        } else if cursor.is_empty() {
            let message = format!("expected `,` and a target after the value, as in `{example}`");
            Err(Refusal::new(subject.at(), message))
        } else {
            Err(cursor.expected("`,` between the value and the target"))
        };
        let target = self.or_any(target, &subject);
        Ok((subject, target))
    }

    /// `type for<T: Send> Vec<T>, Target`
    fn type_assertion(&mut self, input: &[TokenTree]) -> Result<Call> {
        let mut cursor = Cursor::new(input);
        cursor.take(1);
        let mut generics = syn::Generics::default();
        if let [keyword, rest @ ..] = cursor.rest {
            let length = if keyword.is_word("for") { angle_length(rest) } else { 0 };
            if length > 0 && !binds_function_pointer(rest, length) {
                let parameters = &cursor.take(1 + length)[1..];
                refuse_deep_type(parameters)?;
                generics = parse_at(parameters, "generic parameters")?;
            }
        }
        let written = cursor.take(leaf_length(cursor.rest));
        if written.is_empty() {
            return Err(cursor.expected("a type after `type`"));
        }
        self.sure_type(written)?;
        let ty = Type::verbatim(stream(written), written.into());
        if ty.has_holes() {
            return Err(Refusal::new(
                ty.at,
                "`_` leaves the type open; write `for<T>` and use `T`",
            ));
        }
        cursor.expect(',', "`,` and a target after the type")?;
        let target = trait_if_unsized(&ty, self.whole_target(cursor)?);
        let item = Box::new(Item::Type { generics, ty, fields: None });
        Ok(Call::Item { item, target, deprecated: false })
    }
}

/// A bare trait is checked by a cast to `dyn Trait`, which needs a size. But a type with no size
/// fits no other type, so any other bare name beside it must be a trait.
fn trait_if_unsized(subject: &Type, target: Target) -> Target {
    let has_no_size = match &visible(&subject.written)[..] {
        [TokenTree::Group(group)] => {
            group.delimiter() == Delimiter::Bracket && !contents(group).iter().any(|it| it.is(';'))
        }
        [first, ..] if first.is_word("dyn") => true,
        [name] => name.is_one_of(&["str", "CStr", "OsStr", "Path"]),
        _ => false,
    };
    match &*target.kind {
        Kind::Type(Type { known: Known::Name, written, .. })
            if has_no_size
                && !target.is_named
                && target.to_string() != subject.to_string()
                && !target.written[0].is_word("type") =>
        {
            let required =
                Requirement { declared: Vec::new(), written: written.clone(), hung: None };
            target.with_kind(Kind::Bounds(Bounds { required: Some(required), negated: Vec::new() }))
        }
        _ => target,
    }
}

/// Whether the `<..>` of this length belongs to a type such as `for<'a> fn(&'a u8)`.
fn binds_function_pointer(tokens: &[TokenTree], length: usize) -> bool {
    let parameters = tokens.get(1..length - 1).unwrap_or_default();
    let is_lifetime = |parameter: &&[TokenTree]| parameter.first().is_none_or(|it| it.is('\''));
    tokens.get(length).is_some_and(|word| word.is_one_of(&["fn", "unsafe", "extern"]))
        && split_outside_angles(parameters, ',').iter().all(is_lifetime)
}

//! The targets that have keys: shapes, `Record` and `Partial`.

use super::Parser;
use super::cursor::Cursor;
use crate::refusal::{Result, refuse};
use crate::tokens::{Token, is_doc};
use crate::tree::{Entry, Key, Keys, Kind, Literal, Record, Shape, Target, Type, is_keyword};
use crate::validate::keys::refuse_duplicates;
use std::collections::HashSet;

impl Parser<'_> {
    pub(super) fn key(&self, cursor: &mut Cursor<'_>) -> Result<Key> {
        if let Some(Literal::Text(text)) = cursor.rest.get(..1).and_then(Literal::read) {
            let name = if is_field_name(&text) { text.as_str() } else { "max_size" };
            let message = format!("a key is a field's name, with no quotes, as in `{name}: ..`");
            return refuse(cursor.span(), message);
        }
        let ident = cursor.ident("a key")?;
        let written = ident.to_string();
        if Key::IMPOSSIBLE.contains(&written.as_str()) {
            return refuse(ident.span(), format!("`{written}` cannot be the name of a field"));
        }
        // These are plain names in the older editions.
        if is_keyword(&written) && !matches!(&*written, "async" | "await" | "dyn" | "gen" | "try") {
            return refuse(ident.span(), format!("`{written}` is a keyword; write `r#{written}`"));
        }
        Ok(Key { span: self.blame(ident.span()).start, ..Key::new(&ident) })
    }

    pub(super) fn shape(&mut self, cursor: &mut Cursor<'_>) -> Result<Kind> {
        let mut shape = Shape { entries: Vec::new(), open: false };
        while !cursor.is_empty() {
            if cursor.eat_pair('.', '.') {
                cursor.eat(',');
                if !cursor.is_empty() {
                    return refuse(cursor.span(), "nothing can follow the `..` of a shape");
                }
                shape.open = true;
                break;
            }
            for attribute in cursor.attributes() {
                if !is_doc(&attribute) {
                    let message = "a key of a shape takes only doc comments; \
                                   make a key that may be absent optional, as in `name?: &str`";
                    return refuse(&attribute[..], message);
                }
            }
            let key = self.key(cursor)?;
            let optional = cursor.eat('?');
            cursor.expect(':', &format!("`:` and a target after `{}`", key.name))?;
            shape.entries.push(Entry { key, optional, target: self.target(cursor)? });
            cursor.end_element()?;
        }
        refuse_duplicates(&mut shape.entries, |entry| &entry.key, &mut self.refusals);
        Ok(Kind::Shape(shape))
    }

    /// `Record<Keys, Values>` or `Partial<Target>`.
    pub(super) fn keyed(&mut self, cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Kind> {
        let is_record = cursor.take(2)[0].is_word("Record");
        let first = self.target_within(cursor, open_angles)?;
        let kind = if is_record {
            let what = "`,` and a target for the values (a type of your own is `type Record<..>`)";
            cursor.expect(',', what)?;
            let values = self.target_within(cursor, open_angles)?;
            record_keys(&first).map(|keys| Kind::Record(Record { keys, values, partial: false }))
        } else {
            partial(&first)
        };
        cursor.eat(',');
        cursor.expect('>', "`>`")?;
        // While a name is still to be looked up, `first` may be only its placeholder.
        if self.questions.names.is_empty() { kind } else { Ok(Kind::Any) }
    }
}

fn record_keys(target: &Target) -> Result<Keys> {
    let refusal = || {
        let message = format!(
            "the keys of a `Record` are an enum, a union of strings, or `_` for any; \
             `{target}` is none of these"
        );
        refuse(target.at, message)
    };
    match &*target.kind {
        Kind::Any => return Ok(Keys::Any),
        Kind::Type(ty) if may_be_enum(ty) => return Ok(Keys::Enum(Box::new(ty.clone()))),
        _ => {}
    }
    let (mut keys, mut seen) = (Vec::new(), HashSet::new());
    for member in target.members() {
        let Kind::Value(check) = &*member.kind else { return refusal() };
        let Some(strings) = check.strings() else { return refusal() };
        for (name, at) in strings {
            if !is_field_name(name) {
                return refuse(at, format!("{name:?} cannot be a key, as it is no field's name"));
            }
            if seen.insert(name.to_owned()) {
                keys.push(Key { name: name.to_owned(), span: at.start });
            }
        }
    }
    Ok(Keys::Strings(keys))
}

fn may_be_enum(ty: &Type) -> bool {
    ty.known.may_be_struct()
        || ty.written.first().is_some_and(|it| it.is_one_of(&["Option", "Result"]))
}

fn is_field_name(name: &str) -> bool {
    // Only letters of ASCII are sure to be accepted by `Ident::new`, which panics on the rest.
    let is_plain = name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
    let is_name = match is_plain {
        true => name.starts_with(|first: char| !first.is_ascii_digit()),
        false => {
            name.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
                && syn::parse_str::<syn::Ident>(name).is_ok()
        }
    };
    is_name && !Key::IMPOSSIBLE.contains(&name)
}

fn partial(target: &Target) -> Result<Kind> {
    Ok(match &*target.kind {
        Kind::Shape(shape) => {
            let optional = |entry: &Entry| Entry { optional: true, ..entry.clone() };
            Kind::Shape(Shape { entries: shape.entries.iter().map(optional).collect(), ..*shape })
        }
        Kind::Record(record) => Kind::Record(Record { partial: true, ..record.clone() }),
        Kind::Type(ty) | Kind::PartialStruct(ty) if ty.known.may_be_struct() => {
            Kind::PartialStruct(ty.clone())
        }
        Kind::Union(_) => {
            let member = |member: Target| Ok(member.with_kind(partial(&member)?));
            Kind::Union(target.members().into_iter().map(member).collect::<Result<_>>()?)
        }
        _ => {
            let message =
                format!("`Partial` takes a struct, a shape or a `Record`; `{target}` has no keys");
            return refuse(target.at, message);
        }
    })
}

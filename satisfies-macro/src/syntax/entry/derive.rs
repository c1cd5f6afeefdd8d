//! The enum under `#[derive(Key)]`.

use super::attribute::allowed_lints;
use crate::error::{Error, Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::value::extent;
use crate::syntax::{Known, Value, crate_argument};
use crate::tokens::{Token, Tokens, any_token, contents, is_attribute, mentions};
use proc_macro2::{Delimiter, Ident, TokenTree};

pub struct KeyEnum {
    /// From `#[key(crate = path)]`.
    pub krate: Option<Tokens>,
    pub name: Ident,
    pub variants: Vec<Variant>,
    /// The lints that the enum allows, which must not fire where its discriminants are repeated.
    pub allowed: Tokens,
    /// The type of the discriminants.
    pub repr: Known,
    pub has_deprecated: bool,
    /// With a mistake in a variant the trait is still implemented, so that its uses add no errors.
    pub errors: Vec<Error>,
}

pub struct Variant {
    pub name: Ident,
    /// `None` unless it is written.
    pub discriminant: Option<Value>,
    pub allowed: Tokens,
}

impl KeyEnum {
    pub fn parse(input: &[TokenTree]) -> Result<Self> {
        let mut cursor = Cursor::new(input);
        let mut krate = None;
        let attributes = cursor.attributes();
        let mut repr = Known::Integer("isize");
        for attribute in attributes.iter().filter(|it| is_attribute(it, &["repr"])) {
            any_token(attribute, &mut |level, index| {
                let known = Known::from_name(&level[index].to_string());
                repr = if known.is_primitive() { known } else { repr };
                false
            });
        }
        for attribute in attributes.iter().filter(|it| is_attribute(it, &["key"])) {
            let arguments =
                attribute.get(1).and_then(|it| it.group(Delimiter::Parenthesis)).map(contents);
            match crate_argument(&arguments.unwrap_or_default())? {
                (Some(path), rest) if rest.is_empty() => krate = Some(path),
                _ => return refuse(&attribute[..], "expected `#[key(crate = path)]`"),
            }
        }
        cursor.visibility();
        if !cursor.eat_word("enum") {
            return refuse(cursor.span(), "only an enum can be the key of a table");
        }
        let name = cursor.ident("a name")?;
        let [TokenTree::Group(body)] = cursor.rest else {
            return refuse(cursor.span(), "the key of a table takes no generics");
        };
        let body = contents(body);
        let mut variants = Vec::new();
        let mut errors = Vec::new();
        let mut cursor = Cursor::new(&body);
        while !cursor.is_empty() {
            let allowed = allowed_lints(&cursor.attributes());
            cursor.visibility();
            let variant = cursor.ident("a variant")?;
            match cursor.take(extent::length(cursor.rest)) {
                [TokenTree::Group(fields), ..] => {
                    let message = format!(
                        "a table cannot make a `{variant}`, since it has fields; \
                         without `derive(Key)`, the enum still serves for `table[key]`"
                    );
                    errors.push(Error::new(fields.span(), message));
                }
                rest => {
                    let discriminant = rest.get(1..).map(Value::new);
                    variants.push(Variant { name: variant, discriminant, allowed });
                }
            }
            cursor.end_element()?;
        }
        errors.truncate(1);
        let has_deprecated = mentions(input, &["deprecated"]);
        let allowed = allowed_lints(&attributes);
        Ok(Self { krate, name, variants, allowed, repr, has_deprecated, errors })
    }
}

//! The enum under `#[derive(Key)]`.

use crate::error::{Error, Result, refuse};
use crate::syntax::crate_argument;
use crate::syntax::cursor::Cursor;
use crate::syntax::value::extent;
use crate::tokens::{Token, Tokens, contents, is_attribute, mentions};
use proc_macro2::{Delimiter, Ident, TokenTree};

pub struct KeyEnum {
    /// From `#[key(crate = path)]`.
    pub krate: Option<Tokens>,
    pub name: Ident,
    pub variants: Vec<Ident>,
    pub has_deprecated: bool,
    /// With a mistake in a variant the trait is still implemented, so that its uses add no errors.
    pub errors: Vec<Error>,
}

impl KeyEnum {
    pub fn parse(input: &[TokenTree]) -> Result<Self> {
        let (mut cursor, mut krate) = (Cursor::new(input), None);
        for attribute in cursor.attributes().iter().filter(|it| is_attribute(it, &["key"])) {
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
        let (body, mut variants, mut errors) = (contents(body), Vec::new(), Vec::new());
        let mut cursor = Cursor::new(&body);
        while !cursor.is_empty() {
            cursor.attributes();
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
                _ => variants.push(variant),
            }
            cursor.end_element()?;
        }
        errors.truncate(1);
        Ok(Self { krate, name, variants, has_deprecated: mentions(input, &["deprecated"]), errors })
    }
}

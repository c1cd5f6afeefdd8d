//! The key of an object literal, a shape or a record.

use super::Literal;
use super::cursor::Cursor;
use crate::error::{Result, refuse};
use proc_macro2::{Ident, Span};

#[derive(Clone)]
pub struct Key {
    /// Without any `r#`.
    pub name: String,
    pub span: Span,
}

impl Key {
    /// Words that cannot name a field even when raw.
    pub const IMPOSSIBLE: [&'static str; 6] = ["_", "crate", "$crate", "self", "Self", "super"];

    pub fn new(ident: &Ident) -> Self {
        let name = ident.to_string().trim_start_matches("r#").to_owned();
        Self { name, span: ident.span() }
    }

    pub(super) fn parse(cursor: &mut Cursor<'_>) -> Result<Self> {
        if let Some(Literal::Text(text)) = cursor.rest.get(..1).and_then(Literal::read) {
            let name = if Self::is_name(&text) { text.as_str() } else { "max_size" };
            let message = format!("a key is a field's name, with no quotes, as in `{name}: ..`");
            return refuse(cursor.span(), message);
        }
        let ident = cursor.ident("a key")?;
        let written = ident.to_string();
        if Self::IMPOSSIBLE.contains(&written.as_str()) {
            return refuse(ident.span(), format!("`{written}` cannot be the name of a field"));
        }
        // These are plain names in the older editions.
        if is_keyword(&written) && !matches!(&*written, "async" | "await" | "dyn" | "gen" | "try") {
            return refuse(ident.span(), format!("`{written}` is a keyword; write `r#{written}`"));
        }
        Ok(Self::new(&ident))
    }

    /// Whether a field or a variant can be so called. `Ident::new` panics on anything else.
    pub fn is_name(text: &str) -> bool {
        text.starts_with(|first| first == '_' || unicode_ident::is_xid_start(first))
            && text.chars().all(unicode_ident::is_xid_continue)
            && !Self::IMPOSSIBLE.contains(&text)
    }

    /// `NeedsReview` for `needs_review`.
    pub fn variant_name(&self) -> String {
        let mut name = String::new();
        for word in self.name.split('_') {
            let mut letters = word.chars();
            if let Some(first) = letters.next() {
                name += &first.to_uppercase().to_string();
            }
            name += letters.as_str();
        }
        let is_variant_already = self.name.starts_with(char::is_uppercase);
        if Self::is_name(&name) && !is_variant_already { name } else { self.name.clone() }
    }
}

pub fn is_keyword(word: &str) -> bool {
    const KEYWORDS: &[&str] = &[
        "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do",
        "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in",
        "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref",
        "return", "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe",
        "unsized", "use", "virtual", "where", "while", "yield",
    ];
    KEYWORDS.binary_search(&word).is_ok()
}

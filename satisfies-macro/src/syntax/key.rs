//! The key of an object literal, a shape or a record.

use super::cursor::Cursor;
use super::{Literal, Value, guess};
use crate::error::{Result, refuse};
use crate::ids::Ids;
use crate::tokens::hash;
use proc_macro2::{Ident, Span};

#[derive(Clone)]
pub struct Key {
    /// Without any `r#` or quotes. It may be any text.
    pub name: String,
    pub span: Span,
    /// Whether it is no name, as `"content-type"` and `404` are not.
    pub is_odd: bool,
    /// Whether its field would have the name of another key's.
    pub clashes: bool,
    /// Whether it is likely misspelt, so that rustc should suggest a field in its place.
    pub invites_advice: bool,
}

impl Key {
    /// Words that cannot name a field even when raw.
    pub const IMPOSSIBLE: [&'static str; 6] = ["_", "crate", "$crate", "self", "Self", "super"];

    pub fn new(ident: &Ident) -> Self {
        let name = ident.to_string().trim_start_matches("r#").to_owned();
        Self { name, span: ident.span(), is_odd: false, clashes: false, invites_advice: false }
    }

    fn of_text(name: String, span: Span) -> Self {
        Self { is_odd: !Self::is_name(&name), name, span, clashes: false, invites_advice: false }
    }

    /// `None` unless it is a string or a plain decimal integer.
    pub fn of_literal(value: &Value) -> Option<Self> {
        match value.literal.as_ref()? {
            Literal::Text(text) => Some(text.clone()),
            Literal::Integer { magnitude, .. } => {
                Some(magnitude.to_string()).filter(|it| *it == value.to_string())
            }
            _ => None,
        }
        .map(|name| Self::of_text(name, value.at.start))
    }

    /// The name of its field, unless it has no public one: `content_type` for `"content-type"`.
    pub fn public_field(&self) -> Option<String> {
        if !self.is_odd {
            return Some(self.name.clone());
        }
        let mut field: String = self
            .name
            .chars()
            .map(|it| if unicode_ident::is_xid_continue(it) { it } else { '_' })
            .collect();
        if field.starts_with(|first| first != '_' && !unicode_ident::is_xid_start(first)) {
            field.insert(0, '_');
        }
        as_identifier(&field).filter(|_| !self.clashes)
    }

    /// Whether its field is also what another key would get, as `a_b` is for `"a-b"` and `"a/b"`.
    pub fn has_borrowed_field(&self) -> bool {
        self.is_odd && self.public_field().is_some()
    }

    pub fn field(&self) -> String {
        self.public_field().unwrap_or_else(|| format!("__key_{:x}", hash(&self.name)))
    }

    /// Of the keys that would share a field, only one that is a name itself keeps it.
    pub fn mark_clashes(keys: &mut [&mut Self]) {
        if !keys.iter().any(|key| key.is_odd) {
            return;
        }
        let mut seen = Ids::default();
        let mut repeated = Ids::default();
        for key in keys.iter().filter(|key| !seen.is_new(key.field())) {
            repeated.id(key.field());
        }
        for key in keys {
            key.clashes |= repeated.find(&key.field()).is_some();
        }
    }

    pub(super) fn parse(cursor: &mut Cursor<'_>) -> Result<Self> {
        if cursor
            .rest
            .get(..1)
            .and_then(Literal::read)
            .is_some_and(|it| !matches!(it, Literal::Bool(_)))
        {
            let value = Value::new(cursor.take(1));
            let message = format!(
                "a key is a name, a string or a plain decimal integer; write `\"{value}\"`"
            );
            return Self::of_literal(&value).map_or_else(|| refuse(value.at, message), Ok);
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

    /// Whether a field or a variant can be called exactly so.
    pub fn is_name(text: &str) -> bool {
        as_identifier(text).is_some_and(|it| it == text)
    }

    /// `NeedsReview` for `needs_review`.
    pub fn variant_name(&self) -> String {
        let mut name = String::new();
        let field = self.field();
        for word in field.split('_') {
            let mut letters = word.chars();
            if let Some(first) = letters.next() {
                name += &first.to_uppercase().to_string();
            }
            name += letters.as_str();
        }
        let is_variant_already = guess::is_variant_name(&self.name) && field == self.name;
        as_identifier(&name).filter(|_| !is_variant_already).unwrap_or(field)
    }
}

/// The identifier that the compiler makes of `text`, which it normalizes to NFC.
fn as_identifier(text: &str) -> Option<String> {
    let is_valid = text.starts_with(|first| first == '_' || unicode_ident::is_xid_start(first))
        && text.chars().all(unicode_ident::is_xid_continue)
        && !Key::IMPOSSIBLE.contains(&text);
    if !is_valid || text.is_ascii() {
        return is_valid.then(|| text.to_owned());
    }
    // The compiler's Unicode may be older than ours. The only way to ask it is one that panics.
    std::panic::catch_unwind(|| Ident::new(text, Span::call_site()).to_string()).ok()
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

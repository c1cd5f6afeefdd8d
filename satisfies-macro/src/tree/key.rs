//! The key of an object literal, a shape or a record.

use crate::tokens::ours;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, TokenStreamExt};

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

    /// `NeedsReview` for `needs_review`.
    pub fn variant_name(&self) -> String {
        let capitalize = |word: &str| {
            let mut letters = word.chars();
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
        };
        let name: String = self.name.split('_').map::<String, _>(capitalize).collect();
        let is_valid = name.starts_with(char::is_alphabetic) && name != "Self";
        if is_valid && !self.name.starts_with(char::is_uppercase) {
            name
        } else {
            self.name.clone()
        }
    }

    pub fn variant(&self) -> Ident {
        Ident::new_raw(&self.variant_name(), ours(self.span))
    }
}

impl ToTokens for Key {
    /// Raw only where some edition needs it, so that errors show the name as it was written.
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let make = if is_keyword(&self.name) { Ident::new_raw } else { Ident::new };
        tokens.append(make(&self.name, ours(self.span)));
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

//! Where errors point.

use super::{contents, refilled};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

/// A run of the user's tokens. Stable Rust cannot join spans, but code that starts at one span and
/// ends at the other is underlined whole.
#[derive(Clone, Copy)]
pub struct SpanRange {
    pub start: Span,
    pub end: Span,
}

impl SpanRange {
    /// The same place, with the context of [`generated_span`].
    pub fn generated(self) -> Self {
        Self { start: generated_span(self.start), end: generated_span(self.end) }
    }
}

impl From<Span> for SpanRange {
    fn from(span: Span) -> Self {
        Self { start: span, end: span }
    }
}

impl From<&[TokenTree]> for SpanRange {
    fn from(tokens: &[TokenTree]) -> Self {
        match tokens {
            // The group is the `$value` in another macro's definition. The user wrote its contents.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                contents(group).as_slice().into()
            }
            [only] => only.span().into(),
            [first, .., last] => Self { start: first.span(), end: last.span() },
            [] => Span::call_site().into(),
        }
    }
}

/// A span for generated code: errors point at the user's `span`, while lints see a macro and keep
/// quiet. An `#[allow]` would not do, as it is an error under the user's `forbid`.
pub fn generated_span(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// The user's `name`, with the span of [`generated_span`].
pub fn generated_name(name: &Ident) -> Ident {
    let mut copy = name.clone();
    copy.set_span(generated_span(name.span()));
    copy
}

/// Moves `tokens` to `span` without changing how they resolve, which `$crate` depends on.
pub fn relocated(tokens: &[TokenTree], span: Span) -> TokenStream {
    let relocate = |token: &TokenTree| {
        let mut token = match token {
            TokenTree::Group(group) => refilled(group, relocated(&contents(group), span)),
            _ => token.clone(),
        };
        token.set_span(token.span().located_at(span));
        token
    };
    tokens.iter().map(relocate).collect()
}

/// A copy of numbers and operators that lints take for the macro's own.
pub fn without_lints(tokens: &[TokenTree]) -> TokenStream {
    let disown = |token: &TokenTree| {
        let mut token = match token {
            TokenTree::Group(group) => refilled(group, without_lints(&contents(group))),
            _ => token.clone(),
        };
        token.set_span(generated_span(token.span()));
        token
    };
    tokens.iter().map(disown).collect()
}

/// Whether two names that are spelled alike would find the same variable. One from inside a
/// `macro_rules!` and one from its caller do not. Stable Rust shows that only through `Debug`.
pub fn have_same_hygiene(one: Span, other: Span) -> bool {
    let context = |span: Span| format!("{:?}", Span::call_site().resolved_at(span));
    context(one) == context(other)
}

/// Where something is blamed is no part of what it asks, so steps compare equal across rows.
impl PartialEq for SpanRange {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

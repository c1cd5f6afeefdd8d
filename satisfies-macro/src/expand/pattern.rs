//! Whether a constant matches literals, ranges or a pattern, as an expression for a `const`.

use super::Expander;
use crate::tokens::{Token, any_token, ends_with_pair, our_name, ours, stream};
use crate::tree::{Endpoint, Literal, Matcher, Range, Test, Type, ValueCheck};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

impl Expander {
    /// Whether `__constant`, which has the check's type if it names one, matches.
    pub(super) fn test(&self, check: &ValueCheck, blame: Span) -> TokenStream {
        match &check.test {
            Test::Match(Matcher { hung: Some(function), .. }) => quote!(#function(__constant)),
            Test::Match(matcher) => matches(matcher),
            Test::Ranges(ranges) => {
                let value = self.read(&quote!(__constant), None, blame);
                let ranges = ranges.iter().map(|range| self.range(range, check.ty.as_ref()));
                quote!(#value.is_within(&[#(#ranges),*]))
            }
        }
    }

    /// The `Constant` behind a reference.
    pub(super) fn read(
        &self,
        reference: &TokenStream,
        ty: Option<&Type>,
        blame: Span,
    ) -> TokenStream {
        let private = &self.private;
        let ty = ty.map_or_else(|| quote!(_), ToTokens::to_token_stream);
        let kind = Ident::new("__kind", ours(blame));
        quote!(#private::read::<#ty, _, _>(#reference, |__it| __it.kind().#kind()).constant())
    }

    pub(super) fn range(&self, range: &Range, ty: Option<&Type>) -> TokenStream {
        let private = &self.private;
        let optional = |endpoint: &Option<Endpoint>| match endpoint {
            Some(endpoint) => {
                let constant = self.endpoint(endpoint, ty);
                quote!(::core::option::Option::Some(#constant))
            }
            None => quote!(::core::option::Option::None),
        };
        match range {
            Range::Only(only) => {
                let only = self.endpoint(only, ty);
                quote!(#private::Range::only(#only))
            }
            Range::Between { start, end, includes_end } => {
                let (start, end) = (optional(start), optional(end));
                quote!(#private::Range { start: #start, end: #end, includes_end: #includes_end })
            }
        }
    }

    pub(super) fn endpoint(&self, endpoint: &Endpoint, ty: Option<&Type>) -> TokenStream {
        let private = &self.private;
        let Endpoint { written, at, .. } = endpoint;
        match (&endpoint.literal, &endpoint.hung) {
            (Some(Literal::Integer { negative, magnitude, .. }), _) => {
                quote!(#private::Constant::Integer { negative: #negative, magnitude: #magnitude })
            }
            (Some(Literal::Float { value, .. }), _) => {
                let bits = value.to_bits();
                quote!(#private::Constant::F64(::core::primitive::f64::from_bits(#bits)))
            }
            (Some(Literal::Text(text)), _) => quote!(#private::Constant::Text(#text)),
            (Some(Literal::Char(letter)), _) => quote!(#private::Constant::Char(#letter)),
            (Some(Literal::Bool(truth)), _) => quote!(#private::Constant::Bool(#truth)),
            (None, Some(hung)) => hung.clone(),
            (None, None) => {
                self.read(&quote_spanned!(ours(at.start)=> &#(#written)*), ty, at.start)
            }
        }
    }
}

/// Whether `*__constant` matches a pattern.
pub(super) fn matches(matcher: &Matcher) -> TokenStream {
    let Matcher { pattern, guard, .. } = matcher;
    let guard = guard.iter().map(|guard| quote!(if #(#guard)*));
    let imports = capitalized_names(pattern)
        .into_iter()
        .map(|it| quote_spanned!(it.span()=> { use #it as _; }));
    let (scrutinee, pattern) = match as_byte_strings(pattern) {
        Some(strings) => (quote!(__constant.as_bytes()), strings),
        None => (quote!(*__constant), stream(pattern)),
    };
    // A misspelt constant or variant would be a binding that matches everything. Importing it
    // proves that it exists.
    quote!({
        #(#imports)*
        match #scrutinee { #pattern #(#guard)* => true, _ => false }
    })
}

/// A `const` can match bytes, and not yet strings.
fn as_byte_strings(pattern: &[TokenTree]) -> Option<TokenStream> {
    let bytes = |alternative| match Literal::read(alternative)? {
        Literal::Text(text) => Some(proc_macro2::Literal::byte_string(text.as_bytes())),
        _ => None,
    };
    let strings = pattern.split(|token| token.is('|')).map(bytes).collect::<Option<Vec<_>>>()?;
    Some(quote!(#(#strings)|*))
}

fn capitalized_names(pattern: &[TokenTree]) -> Vec<Ident> {
    let mut names = Vec::new();
    any_token(pattern, |level, index| {
        let stands_alone = |next: &TokenTree| next.is(',') || next.is('|');
        let is_lone = level.get(index + 1).is_none_or(stands_alone)
            && !ends_with_pair(&level[..index], ':', ':')
            && !level[..index]
                .last()
                .is_some_and(|previous| previous.is('=') || previous.is('.') || previous.is('<'));
        if let TokenTree::Ident(name) = &level[index] {
            if is_lone && name != "Self" && level[index].is_capitalized() {
                names.push(our_name(name));
            }
        }
        false
    });
    names
}

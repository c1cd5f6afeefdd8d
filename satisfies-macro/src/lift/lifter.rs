//! The walk that replaces outer names with parameters.

use super::position::{
    bound_lifetimes, may_be_unsized_after, members_length, opens_signature, signature_length,
    starts_type_after, type_arguments,
};
use super::{Lifted, Scope};
use crate::tokens::{
    Token, Tokens, angle_length, any_token, contents, ends_with_pair, find_outside_angles, list,
    print_type, refilled, split_outside_angles, stream, visible,
};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::Lifetime;

enum Sort {
    Lifetime,
    Type { sized: bool },
    Length,
}

struct Parameter {
    sort: Sort,
    inside: TokenStream,
    outside: TokenStream,
    /// How the user declared it, from the name on.
    declaration: Option<TokenStream>,
}

/// What becomes of elided lifetimes.
pub enum Elided {
    Distinct,
    Shared,
    /// They become this, and nothing is lifted.
    Named(Lifetime),
}

pub struct Lifter<'a> {
    scope: &'a Scope,
    /// Lifetimes that a `for<..>` in the tokens binds.
    bound: Vec<String>,
    elided: Elided,
    parameters: Vec<Parameter>,
}

impl<'a> Lifter<'a> {
    pub fn new(tokens: &[TokenTree], scope: &'a Scope, elided: Elided) -> Self {
        Self { scope, bound: bound_lifetimes(tokens), elided, parameters: Vec::new() }
    }

    /// Names first, since the bounds of one may mention another.
    pub fn declare_all(&mut self, declared: &[Tokens]) {
        for declaration in declared {
            self.declare(declaration);
        }
        for (index, declaration) in declared.iter().enumerate() {
            let name_length = find_outside_angles(declaration, |at| declaration[at].is(':'));
            let (name, bounds) = declaration.split_at(name_length.unwrap_or(declaration.len()));
            let bounds = self.rewrite(bounds, false);
            self.parameters[index].declaration = Some(quote!(#(#name)* #(#bounds)*));
        }
    }

    fn declare(&mut self, declaration: &[TokenTree]) {
        let (sort, name) = match declaration {
            [quote, _, ..] if quote.is('\'') => (Sort::Lifetime, stream(&declaration[..2])),
            [keyword, name, ..] if keyword.is_word("const") => (Sort::Length, quote!(#name)),
            _ => (Sort::Type { sized: true }, declaration.first().to_token_stream()),
        };
        let declaration = Some(TokenStream::new());
        self.parameters.push(Parameter { sort, inside: name.clone(), outside: name, declaration });
    }

    fn find(&mut self, outside: &[TokenTree]) -> Option<&mut Parameter> {
        let name = print_type(outside);
        self.parameters.iter_mut().find(|it| print_type(&list(it.outside.clone())) == name)
    }

    /// The parameter that stands for `outside`. Each `_` and `'_` gets one of its own.
    fn parameter(&mut self, sort: Sort, outside: &[TokenTree]) -> TokenStream {
        let is_anonymous = outside.last().is_some_and(|last| last.is_word("_"));
        if let Some(known) = self.find(outside).filter(|_| !is_anonymous) {
            if let (Sort::Type { sized }, Sort::Type { sized: here }) = (&mut known.sort, sort) {
                *sized |= here;
            }
            let is_unchanged = known.inside.to_string() == known.outside.to_string();
            return if is_unchanged { stream(outside) } else { known.inside.clone() };
        }
        let number = self.parameters.len();
        let inside = match (&sort, outside) {
            (Sort::Lifetime, _) if is_anonymous => {
                Lifetime::new(&format!("'__elided{number}"), Span::call_site()).to_token_stream()
            }
            (Sort::Lifetime, _) => stream(outside),
            (_, [name]) if !is_anonymous && !name.is_word("Self") => quote!(#name),
            _ => format_ident!("__Outer{}", number).to_token_stream(),
        };
        let outside = stream(outside);
        self.parameters.push(Parameter {
            sort,
            inside: inside.clone(),
            outside,
            declaration: None,
        });
        inside
    }

    fn elided_lifetime(&mut self) -> TokenStream {
        let shared = self.shared_lifetime();
        match &self.elided {
            Elided::Named(lifetime) => lifetime.to_token_stream(),
            _ => shared.unwrap_or_else(|| self.parameter(Sort::Lifetime, &list(quote!('_)))),
        }
    }

    fn shared_lifetime(&self) -> Option<TokenStream> {
        let first = self.parameters.iter().find(|it| matches!(it.sort, Sort::Lifetime))?;
        matches!(self.elided, Elided::Shared).then(|| first.inside.clone())
    }

    /// In a function's signature, elided lifetimes mean "for every lifetime" and stay as they are.
    pub fn rewrite(&mut self, tokens: &[TokenTree], in_signature: bool) -> Tokens {
        let tokens = &visible(tokens)[..];
        let (mut rewritten, mut index, mut signature_end) = (Vec::new(), 0, 0);
        while index < tokens.len() {
            let (before, rest) = tokens.split_at(index);
            if opens_signature(before, &rest[0]) {
                signature_end = signature_end.max(index + signature_length(rest));
            }
            let (length, replacement) =
                self.rewrite_next(before, rest, in_signature || index < signature_end);
            rewritten.extend(replacement);
            index += length;
        }
        rewritten
    }

    fn rewrite_next(
        &mut self,
        before: &[TokenTree],
        rest: &[TokenTree],
        in_signature: bool,
    ) -> (usize, TokenStream) {
        let lifts = !matches!(self.elided, Elided::Named(_));
        match rest {
            [quote, name, ..] if quote.is('\'') => {
                let name = name.to_string();
                let lifetime = match name.as_str() {
                    "_" if !in_signature => self.elided_lifetime(),
                    _ if name == "_" || !lifts || self.bound.contains(&name) => stream(&rest[..2]),
                    _ => self.parameter(Sort::Lifetime, &rest[..2]),
                };
                (2, lifetime)
            }
            [and, next, ..] if and.is('&') && !next.is('\'') && !in_signature => {
                let lifetime = self.elided_lifetime();
                (1, quote::quote_spanned!(and.span()=> & #lifetime))
            }
            // A macro's arguments and a const expression are not types.
            [TokenTree::Group(group), ..]
                if group.delimiter() != Delimiter::Brace
                    && !before.last().is_some_and(|it| it.is('!')) =>
            {
                let inner = self.rewrite(&contents(group), in_signature);
                (1, refilled(group, stream(&inner)).into())
            }
            _ => match self.outer_name(before, rest).filter(|_| lifts) {
                Some((sort, length)) => (length, self.parameter(sort, &rest[..length])),
                None => (1, rest[0].to_token_stream()),
            },
        }
    }

    /// The sort and length of the outer name that `rest` starts with, as in `T` or `T::Item`.
    fn outer_name(&mut self, before: &[TokenTree], rest: &[TokenTree]) -> Option<(Sort, usize)> {
        let previous = before.last();
        if ends_with_pair(before, ':', ':') {
            return None;
        }
        let head = if rest[0].is('<') && previous.is_none_or(starts_type_after) {
            Some(angle_length(rest)).filter(|&length| self.scope.reaches(&rest[..length]))?
        } else {
            let name = rest[0].word()?;
            let is_declared = self.find(&rest[..1]).is_some_and(|it| it.declaration.is_some());
            if is_declared || name != "_" && !self.scope.has(&name) {
                return None;
            }
            1
        };
        if previous.is_some_and(|it| it.is(';')) {
            return (rest.len() == 1).then_some((Sort::Length, 1));
        } else if self.scope.constants.iter().any(|name| rest[0].is_word(name)) {
            return Some((Sort::Length, 1));
        }
        let length = head + members_length(&rest[head..]);
        let is_trait = previous.is_some_and(|it| it.is('+') || it.is(':') || it.is_word("dyn"));
        let is_type = rest.get(length).is_none_or(|next| ",>;+".chars().any(|end| next.is(end)));
        let sized = !may_be_unsized_after(before);
        (is_type && !is_trait).then_some((Sort::Type { sized }, length))
    }

    pub fn finish(mut self, tokens: &[TokenTree]) -> Lifted {
        let is_lifetime = |parameter: &Parameter| matches!(parameter.sort, Sort::Lifetime);
        let (mut parameters, others): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.parameters).into_iter().partition(is_lifetime);
        parameters.extend(others);
        self.parameters = parameters;
        let mut lifted = Lifted { tokens: stream(tokens), ..Lifted::default() };
        let outlives = self.shared_lifetime();
        for Parameter { sort, inside, outside, declaration } in &self.parameters {
            lifted.parameters.extend(match (declaration, sort) {
                (Some(declaration), _) => quote!(#declaration,),
                (None, Sort::Length) => quote!(const #inside: ::core::primitive::usize,),
                (None, Sort::Type { sized: false }) => {
                    quote!(#inside: ?::core::marker::Sized + #outlives,)
                }
                (None, Sort::Type { sized: true }) => quote!(#inside: #outlives,),
                (None, Sort::Lifetime) => quote!(#inside,),
            });
            lifted.key_inside.extend(sort.key_element(inside));
            lifted.key_outside.extend(sort.key_element(outside));
        }
        // `Item = &'a T` needs `T: 'a`. Being in the key makes that an implied bound.
        for argument in self.arguments_with_lifetimes(tokens) {
            lifted.key_inside.extend(quote!(::core::marker::PhantomData<#argument>,));
            lifted.key_outside.extend(quote!(::core::marker::PhantomData<_>,));
        }
        lifted
    }

    fn arguments_with_lifetimes(&self, tokens: &[TokenTree]) -> Vec<TokenStream> {
        let has_lifetime = |tokens: &[TokenTree], bound: bool| {
            any_token(tokens, |level, index| {
                let name = level.get(index + 1).and_then(Token::word).unwrap_or_default();
                level[index].is('\'') && name != "static" && self.bound.contains(&name) == bound
            })
        };
        let may_need_bounds = matches!(self.elided, Elided::Distinct) && self.parameters.len() > 1;
        if !may_need_bounds || !matches!(self.parameters[0].sort, Sort::Lifetime) {
            return Vec::new();
        }
        let arguments = split_outside_angles(tokens, '+').into_iter().flat_map(type_arguments);
        arguments
            .filter(|argument| has_lifetime(argument, false) && !has_lifetime(argument, true))
            .map(|argument| stream(&argument))
            .collect()
    }
}

impl Sort {
    fn key_element(&self, name: &TokenStream) -> TokenStream {
        match self {
            Self::Lifetime => quote!(&#name (),),
            Self::Type { .. } => quote!(::core::marker::PhantomData<#name>,),
            Self::Length => quote!([(); #name],),
        }
    }
}

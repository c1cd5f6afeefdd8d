//! Rust types inside a target.

use super::{DEPTH_LIMIT, Parser};
use crate::refusal::{Result, refuse};
use crate::tokens::{
    Token, Tokens, angle_length, any_token, closes_angle, contents, list, ours, print_type,
    split_arguments, split_outside_angles, stream, unique_number, visible,
};
use crate::tree::{Known, Type, is_keyword};
use proc_macro2::{Delimiter, TokenTree};
use quote::{format_ident, quote};

impl Parser<'_> {
    /// A type that a keyword or its place marks as one.
    pub(super) fn sure_type(&mut self, tokens: &[TokenTree]) -> Result<Type> {
        let ty = self.written_type(tokens)?;
        Ok(self.hang_type(ty, false))
    }

    /// A type that may yet be a dyn-compatible trait.
    pub(super) fn bare_type(&mut self, tokens: &[TokenTree]) -> Result<Type> {
        let mut ty = self.written_type(tokens)?;
        let may_be_trait = ty.known == Known::Name;
        if may_be_trait {
            ty.tokens = in_edition_2018(&self.without_dollar_crate(&ty.written));
        }
        Ok(self.hang_type(ty, may_be_trait))
    }

    /// `$crate` must keep its span, and so its edition. Such a path is imported under a name.
    fn without_dollar_crate(&mut self, path: &[TokenTree]) -> Tokens {
        let (name, arguments) = split_arguments(path);
        let is_used_here = self.current_use().is_none();
        match (&mut self.imports, name) {
            (Some(imports), [first, .., last]) if first.is_word("$crate") && is_used_here => {
                let alias = format_ident!("__Path{}", unique_number(), span = ours(last.span()));
                imports.extend(quote!(use #(#name)* as #alias;));
                list(quote!(#alias #(#arguments)*))
            }
            _ => path.to_vec(),
        }
    }

    fn written_type(&mut self, tokens: &[TokenTree]) -> Result<Type> {
        let written = visible(tokens);
        if !is_plain_name(&written) {
            refuse_deep_type(&written)?;
            refuse_named_target_inside(&written)?;
            parse_at::<syn::Type>(tokens, "a type or a trait")?;
        }
        let known = known(&written);
        let lookalike = lookalike(&written, known).map(|it| self.requirement(Vec::new(), it));
        Ok(Type { tokens: tokens.to_vec(), at: self.blame(tokens), written, known, lookalike })
    }
}

/// Whether this is `Name` or `&Name`, which are common enough to be spared the full parser.
fn is_plain_name(tokens: &[TokenTree]) -> bool {
    let name = match tokens {
        [and, name] if and.is('&') => name,
        [name] => name,
        _ => return false,
    };
    name.word().is_some_and(|word| !is_keyword(&word))
}

fn known(tokens: &[TokenTree]) -> Known {
    match tokens {
        [TokenTree::Group(_)] => Known::Container,
        [and, name] | [and, _, _, name] if and.is('&') && name.is_word("str") => {
            if tokens.len() == 2 || tokens[1].is('\'') { Known::Str } else { Known::Pointer }
        }
        [first, ..] if first.is('&') || first.is('*') => Known::Pointer,
        [first, ..] if first.is_one_of(&["fn", "for", "unsafe", "extern"]) => Known::Function,
        [first, ..] if first.is('<') || first.is_one_of(&["dyn", "Self"]) => Known::Other,
        [.., TokenTree::Group(_)] | [_, TokenTree::Literal(_)] => Known::Other,
        [TokenTree::Ident(name)] => Known::from_name(&name.to_string()),
        [TokenTree::Ident(name), open, ..] if open.is('<') => {
            let is_container = Known::from_name(&name.to_string()) == Known::Container;
            if is_container { Known::Container } else { Known::Name }
        }
        _ => Known::Name,
    }
}

/// Bounds that give a closure its signature, or let a union guess at a coercion.
fn lookalike(tokens: &[TokenTree], known: Known) -> Option<Tokens> {
    if known == Known::Function {
        let syn::TypeFnPtr { lifetimes, inputs, output, .. } = syn::parse2(stream(tokens)).ok()?;
        let inputs = inputs.iter().map(|input| &input.ty);
        return Some(list(quote!(#lifetimes ::core::ops::Fn(#(#inputs),*) #output)));
    }
    let pointee = match tokens {
        [_, .., TokenTree::Group(group)]
            if known == Known::Pointer
                && group.delimiter() == Delimiter::Parenthesis
                && !tokens.iter().any(|token| token.is_word("dyn")) =>
        {
            visible(&contents(group))
        }
        _ if known == Known::Pointer => {
            tokens[tokens.iter().position(|it| it.is_word("dyn") || it.is('<'))?..].to_vec()
        }
        _ => {
            let arguments = &tokens[tokens.iter().position(|token| token.is('<'))?..];
            arguments.get(1..angle_length(arguments) - 1)?.to_vec()
        }
    };
    let [keyword, bounds @ ..] = &pointee[..] else { return None };
    let is_one_argument = split_outside_angles(bounds, ',').len() == 1;
    (keyword.is_word("dyn") && is_one_argument)
        .then(|| list(quote!(::core::ops::Deref<Target: #(#bounds)*>)))
}

/// Gives a path this crate's edition, in which a bare trait means `dyn Trait`. The compiler takes
/// a path's edition from its two ends. `$crate` and a leading `::` would change their meaning.
fn in_edition_2018(path: &[TokenTree]) -> Tokens {
    let mut path = path.to_vec();
    for index in [0, path.len().saturating_sub(1)] {
        if let Some(token) = path.get_mut(index).filter(|it| !it.is(':') && !it.is_word("$crate")) {
            token.set_span(ours(token.span()));
        }
    }
    path
}

fn refuse_named_target_inside(tokens: &[TokenTree]) -> Result<()> {
    let mut found = None;
    any_token(tokens, |level, index| {
        let has_arguments = matches!(level.get(index + 1), Some(TokenTree::Group(_)));
        let follows_name = index > 0 && level[index - 1].word().is_some();
        if level[index].is('!') && follows_name && !has_arguments {
            found = Some(level[index - 1..=index].to_vec());
        }
        found.is_some()
    });
    let Some(name) = found else { return Ok(()) };
    let message = format!(
        "`{0}` is a target and no Rust type, so it cannot be a part of one; \
         for elements write `[{0}]`, and for a key that may be absent `key?: {0}`",
        print_type(&name)
    );
    refuse(&name[..], message)
}

/// Keeps syn's recursion shallow. Every `&`, `*` and `->` counts as a level until the next comma.
pub(super) fn refuse_deep_type(tokens: &[TokenTree]) -> Result<()> {
    let mut pending = vec![(tokens.to_vec(), 0)];
    while let Some((level, base)) = pending.pop() {
        let (mut depth, mut outer) = (base, vec![base]);
        for (index, token) in level.iter().enumerate() {
            match token {
                TokenTree::Group(group) => pending.push((contents(group), depth + 1)),
                _ if token.is('<') => {
                    depth += 1;
                    outer.push(depth);
                }
                _ if closes_angle(&level, index) => {
                    depth = outer.pop().unwrap_or(base + 1).max(1) - 1
                }
                _ if token.is(',') => depth = outer.last().copied().unwrap_or(base),
                TokenTree::Punct(punct) if "&*-!|".contains(punct.as_char()) => depth += 1,
                _ => {}
            }
            if depth > DEPTH_LIMIT {
                let message = format!(
                    "this type is nested more than {DEPTH_LIMIT} levels deep; give it an alias"
                );
                return refuse(token.span(), message);
            }
        }
    }
    Ok(())
}

/// Parses with syn, and words a failure in terms of what the user wrote.
pub(super) fn parse_at<T: syn::parse::Parse>(tokens: &[TokenTree], what: &str) -> Result<T> {
    syn::parse2(stream(tokens))
        .or_else(|_| refuse(tokens, format!("expected {what}, found `{}`", print_type(tokens))))
}

pub fn is_type(tokens: &[TokenTree]) -> bool {
    refuse_deep_type(tokens).is_ok() && syn::parse2::<syn::Type>(stream(tokens)).is_ok()
}

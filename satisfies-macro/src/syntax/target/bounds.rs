//! Traits and lifetimes that a value meets or lacks.

use crate::error::{Result, refuse};
use crate::syntax::entry::attribute::Generics;
use crate::syntax::ty::walk::Walk;
use crate::syntax::ty::{parse_with_syn, refuse_deep_type, unwrap_verbatim};
use crate::syntax::{Kind, Type, groups, guess, is_keyword};
use crate::tokens::{
    SpanRange, Token, Tokens, angle_length, any_token, print_type, split_outside_angles, to_vec,
};
use proc_macro2::{Span, TokenTree};
use quote::{ToTokens, quote_spanned};
use std::rc::Rc;
use syn::punctuated::Punctuated;
use syn::{GenericParam, PathArguments, ReturnType, TraitBound, TypeParamBound};

/// Core's `calls.rs` has an `impl` for each number of arguments.
const MOST_ARGUMENTS: usize = 32;

/// Bounds that are asked for together.
pub struct Bounds {
    /// The parameters of `impl<Item: Clone>`.
    pub declared: Vec<GenericParam>,
    pub tree: Punctuated<TypeParamBound, syn::Token![+]>,
    pub written: Tokens,
    /// The `T` of `!= T`. The one trait is then core's `IsType<T>`, which has no path here.
    pub identity: Option<String>,
}

impl Bounds {
    pub fn parse(declared: Vec<GenericParam>, tokens: &[TokenTree]) -> Result<Self> {
        let mut tree = Punctuated::new();
        for bound in split_outside_angles(tokens, '+') {
            tree.push(parse_bound(bound)?);
        }
        Walk::new(&mut unwrap_verbatim).bounds(&mut tree);
        let bounds = Self { declared, tree, written: tokens.to_vec(), identity: None };
        if bounds.arity().is_some_and(|it| it > MOST_ARGUMENTS) {
            let message =
                format!("an `Fn` bound takes at most {MOST_ARGUMENTS} arguments; name a `fn` type");
            return refuse(tokens, message);
        }
        Ok(bounds)
    }

    /// The bound that only `ty` meets.
    pub fn of_identity(ty: &Type) -> Result<Self> {
        let SpanRange { start, end } = ty.written[..].into();
        let mut tokens = to_vec(quote_spanned!(start=> __IsType<));
        tokens.extend_from_slice(&ty.written);
        tokens.extend(quote_spanned!(end=> >));
        Ok(Self { identity: Some(print_type(&ty.written)), ..Self::parse(Vec::new(), &tokens)? })
    }

    /// Whether these are only names, as in `Send + fmt::Debug`.
    pub fn are_plain(&self) -> bool {
        self.declared.is_empty()
            && self.written.iter().all(|it| it.is_any_of("+:") || it.word().is_some())
    }

    /// The last segment of each trait's path.
    pub fn traits(&self) -> Vec<&syn::PathSegment> {
        let mut traits = Vec::new();
        for bound in &self.tree {
            if let TypeParamBound::Trait(bound) = bound {
                traits.extend(bound.path.segments.last());
            }
        }
        traits
    }

    /// `Extend<u8>` becomes `Extend<_>`.
    pub fn open_type_arguments(&mut self) {
        for bound in &mut self.tree {
            let TypeParamBound::Trait(bound) = bound else { continue };
            let last = bound.path.segments.last_mut().map(|it| &mut it.arguments);
            let Some(PathArguments::AngleBracketed(list)) = last else { continue };
            for argument in &mut list.args {
                if let syn::GenericArgument::Type(ty) = argument {
                    *ty = syn::parse_quote!(_);
                }
            }
        }
        self.written = to_vec(self.tree.to_token_stream());
    }

    /// Whether one is like `Fn(&str) -> _`, whose result may borrow from an argument.
    pub fn may_lend(&self) -> bool {
        self.traits().into_iter().any(|segment| {
            let PathArguments::Parenthesized(signature) = &segment.arguments else { return false };
            let inputs = to_vec(signature.inputs.to_token_stream());
            let has_lifetime = any_token(&inputs, &mut |level, index| level[index].is_any_of("&'"));
            has_lifetime && is_any_result(&signature.output)
        })
    }

    /// How many arguments a function that meets them takes, if one of them is like `Fn(..)`.
    pub fn arity(&self) -> Option<usize> {
        self.traits().iter().find_map(|segment| match &segment.arguments {
            PathArguments::Parenthesized(signature) => Some(signature.inputs.len()),
            _ => None,
        })
    }
}

/// Whether it is `-> _`.
pub fn is_any_result(output: &ReturnType) -> bool {
    matches!(output, ReturnType::Type(_, ty) if matches!(**ty, syn::Type::Infer(_)))
}

/// `<Item> Extend<Item> + !Copy`, which is what follows `impl` if that is written.
pub fn parse_target(tokens: &[TokenTree]) -> Result<Kind> {
    refuse_deep_type(tokens)?;
    let tokens = groups::ty(tokens);
    let has_generics = tokens.first().is_some_and(|open| open.is('<'));
    let (generics, rest) = tokens.split_at(if has_generics { angle_length(&tokens) } else { 0 });
    let declared = declared_parameters(generics)?;
    let mut required = Vec::new();
    let mut negated = Vec::new();
    for bound in split_outside_angles(rest, '+') {
        match bound {
            [] => {
                let beside = rest.iter().rfind(|it| it.is('+')).or(tokens.last());
                return refuse(
                    beside.map_or(Span::call_site(), TokenTree::span),
                    "expected a trait",
                );
            }
            [mark, .., name] if mark.is('?') && name.is_word("Sized") => {}
            [mark, ..] if mark.is('?') => {
                return refuse(
                    bound,
                    "only `Sized` takes a `?`; for \"lacks this trait\" write `!`",
                );
            }
            [bang, quote, ..] if bang.is('!') && quote.is('\'') => {
                return refuse(bound, "a lifetime cannot be negated");
            }
            [bang, name @ ..] if bang.is('!') && !name.is_empty() => {
                negated.push(Rc::new(Bounds::parse(declared.clone(), name)?));
            }
            _ => required.push(bound),
        }
    }
    if required.is_empty() && negated.is_empty() {
        return refuse(&tokens[..], "every type meets this bound; `_` says so more plainly");
    }
    let plus = rest.iter().find(|it| it.is('+')).map_or(&[][..], std::slice::from_ref);
    let required = required.join(plus);
    let required = (!required.is_empty())
        .then(|| Bounds::parse(declared, &required))
        .transpose()?
        .map(Rc::new);
    Ok(Kind::Bounds { required, negated })
}

fn declared_parameters(generics: &[TokenTree]) -> Result<Vec<GenericParam>> {
    let mut declared = Vec::new();
    for parameter in Generics::parse(generics, &[])?.parameters {
        if let GenericParam::Const(constant) = &parameter {
            if !matches!(&constant.ty, syn::Type::Path(ty) if ty.path.is_ident("usize")) {
                return refuse(constant.ident.span(), "only a `usize` can be declared here");
            }
        }
        declared.push(parameter);
    }
    Ok(declared)
}

fn parse_bound(tokens: &[TokenTree]) -> Result<TypeParamBound> {
    match tokens {
        // Common enough to be spared the parser.
        _ if is_plain_path(tokens) => Ok(TypeParamBound::Trait(TraitBound {
            paren_token: None,
            lifetimes: None,
            modifiers: Default::default(),
            maybe: None,
            path: plain_path(tokens),
        })),
        [.., name, bang] if bang.is('!') && name.word().is_some() => {
            let message = format!(
                "`{}` is a whole target, and cannot be one of several bounds or be negated",
                print_type(tokens)
            );
            refuse(tokens, message)
        }
        _ => parse_with_syn(tokens, "a trait or a lifetime"),
    }
}

/// `Send` or `fmt::Debug`
pub fn is_plain_path(mut tokens: &[TokenTree]) -> bool {
    while let [TokenTree::Ident(module), first, second, rest @ ..] = tokens {
        let is_name = !is_keyword(&module.to_string()) && module != "_";
        if !is_name || !first.is_joined(':') || !second.is(':') {
            return false;
        }
        tokens = rest;
    }
    matches!(tokens, [name] if guess::is_item(name))
}

fn plain_path(tokens: &[TokenTree]) -> syn::Path {
    let mut segments = Punctuated::new();
    for token in tokens {
        if let TokenTree::Ident(name) = token {
            segments.push(name.clone().into());
        }
    }
    syn::Path { leading_colon: None, segments }
}

//! Bounds, required and negated.

use super::Parser;
use super::ty::{parse_at, refuse_deep_type};
use crate::refusal::{Result, refuse};
use crate::tokens::{
    Token, Tokens, angle_length, list, print_type, split_outside_angles, stream, visible,
};
use crate::tree::{Bounds, Kind, Leaf, Requirement};
use proc_macro2::TokenTree;
use quote::quote;
use syn::{GenericParam, TypeParamBound};

impl Parser<'_> {
    /// What follows `impl`, if it is written.
    pub(super) fn bounds(&mut self, tokens: &[TokenTree]) -> Result<Kind> {
        refuse_deep_type(tokens)?;
        let opened = visible(tokens);
        let (declared, rest) = self.declared_parameters(&opened)?;
        let (mut required, mut negated) = (Vec::new(), Vec::new());
        let mut taken = 0;
        for bound in split_outside_angles(rest, '+') {
            match bound {
                [] => {
                    let beside = rest.get(taken).or(opened.last()).map(TokenTree::span);
                    return refuse(beside.unwrap_or(self.blame(tokens).end), "expected a trait");
                }
                [mark, _, ..] if mark.is('?') => {}
                [bang, quote, ..] if bang.is('!') && quote.is('\'') => {
                    return refuse(bound, "a lifetime cannot be negated");
                }
                [bang, name @ ..] if bang.is('!') && !name.is_empty() => {
                    negated.push(self.requirement(declared.clone(), checked_bound(name)?));
                }
                _ => required.push(stream(&checked_bound(bound)?)),
            }
            taken += bound.len() + 1;
        }
        let required = match required.is_empty() {
            true if negated.is_empty() => {
                return refuse(tokens, "every type meets this bound; `_` says so more plainly");
            }
            true => None,
            false => Some(self.requirement(declared, list(quote!(#(#required)+*)))),
        };
        Ok(Kind::Bounds(Bounds { required, negated }))
    }

    pub(super) fn requirement(&mut self, declared: Vec<Tokens>, written: Tokens) -> Requirement {
        let requirement = Requirement { declared, written, hung: None };
        Requirement { hung: self.hang(|| Leaf::Bounds(requirement.clone())), ..requirement }
    }

    /// Splits `<Item: Clone> Extend<Item>`.
    fn declared_parameters<'t>(
        &self,
        tokens: &'t [TokenTree],
    ) -> Result<(Vec<Tokens>, &'t [TokenTree])> {
        if !tokens.first().is_some_and(|open| open.is('<')) {
            return Ok((Vec::new(), tokens));
        }
        let (generics, rest) = tokens.split_at(angle_length(tokens));
        if self.hanging.is_some() {
            return refuse(generics, "a named target cannot use the generics of an item around it");
        }
        let mut declared = Vec::new();
        for parameter in parse_at::<syn::Generics>(generics, "generic parameters")?.params {
            if let GenericParam::Const(constant) = &parameter {
                let ty = &constant.ty;
                if quote!(#ty).to_string() != "usize" {
                    return refuse(constant.ident.span(), "only a `usize` can be declared here");
                }
            }
            declared.push(list(quote!(#parameter)));
        }
        Ok((declared, rest))
    }
}

fn checked_bound(tokens: &[TokenTree]) -> Result<Tokens> {
    match tokens {
        [name] if name.is_capitalized() => {}
        [_, .., bang] if bang.is('!') => {
            let message = format!(
                "`{}` is a whole target, and cannot be one of several bounds or be negated",
                print_type(tokens)
            );
            return refuse(tokens, message);
        }
        _ => drop(parse_at::<TypeParamBound>(tokens, "a trait or a lifetime")?),
    }
    Ok(tokens.to_vec())
}

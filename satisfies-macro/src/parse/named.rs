//! Mentions of named targets, and the leaves inside them.
//!
//! A name in a named target must resolve where the target is declared. So each part that has names,
//! a *leaf*, stays there under a number. The declaration and every use parse the same source, and
//! so agree on the numbers.

use super::Parser;
use super::cursor::Cursor;
use super::ty::parse_at;
use crate::lift::{lift_pointer_to, name_elided_lifetimes};
use crate::refusal::{Result, refuse};
use crate::request::named::Mentions;
use crate::tokens::{Extent, Token, Tokens, list, ours, print_type, relocated};
use crate::tree::{Kind, Leaf, Node, Target, Type};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::collections::HashMap;

/// The source of a named target, being parsed.
#[derive(Default)]
pub(super) struct Hanging<'a> {
    pub leaves: Vec<Leaf>,
    /// The alias's tree, in the order of a binary heap. The root is left out.
    pub nodes: Vec<Node>,
    /// The place of each node, by its spelling. The root's is 1.
    places: HashMap<String, usize>,
    /// `None` in `target!` itself.
    used: Option<Use<'a>>,
}

pub(super) struct Use<'a> {
    /// The alias, with its lifetime elided.
    tree: TokenStream,
    site: Extent,
    mentions: &'a Mentions,
}

impl<'a> Parser<'a> {
    pub(super) fn current_use(&self) -> Option<&Use<'a>> {
        self.hanging.as_ref()?.used.as_ref()
    }

    /// Inside a named target, errors go to where it is used: its source may be in another crate.
    pub(super) fn blame(&self, at: impl Into<Extent>) -> Extent {
        self.current_use().map_or_else(|| at.into(), |used| used.site)
    }

    pub(super) fn named(&mut self, path: &[TokenTree], written: &[TokenTree]) -> Result<Target> {
        if !path.iter().all(|token| token.is(':') || token.word().is_some()) {
            return refuse(written, "expected the name of a target before `!`");
        }
        parse_at::<syn::Path>(path, "the name of a target before `!`")?;
        let (definitions, private, at) =
            (&self.answers.definitions, self.private, self.blame(written));
        let mentions = self.current_use().map_or(&definitions.mentions, |used| used.mentions);
        let Some(definition) = definitions.find(mentions, path) else {
            self.questions.names.push(path.to_vec());
            return Ok(Target::any(at));
        };
        let lifetime = definition.has_lifetime.then(|| quote!('_,));
        let alias = list(relocated(quote!(#(#path)*<#lifetime #private::WithBang>), at.start));
        let spelling = format!("{}!", print_type(path));
        let tree = self.node(spelling, || Node { ty: alias.clone(), may_be_trait: false });

        let id = definition.id.as_str();
        if !self.named.contains_key(id) {
            let tree = tree.unwrap_or_else(|| quote!(#(#alias)*));
            let used = Some(Use { tree, site: at, mentions: &definition.mentions });
            let outer = self.hanging.replace(Hanging { used, ..Hanging::default() });
            let deepest = std::mem::replace(&mut self.deepest, self.depth);
            let target = self.nested(at, |it| it.whole_target(Cursor::new(&definition.source)));
            let depth = std::mem::replace(&mut self.deepest, deepest) - self.depth;
            self.hanging = outer;
            self.named.insert(id, (target?, depth));
        }
        let (target, depth) = self.named[id].clone();
        self.descend(at, depth)?;

        // An error about a value is more use with the allowed values than with their name.
        let lists_choices = matches!(*target.kind, Kind::Value(_) | Kind::Union(_));
        let written = if lists_choices { target.written } else { written.into() };
        Ok(Target { kind: target.kind, written, at, is_named: true })
    }

    /// Gives a type a place in the tree. At a use, returns the way to it.
    fn node(&mut self, spelling: String, node: impl FnOnce() -> Node) -> Option<TokenStream> {
        let Hanging { nodes, places, used, .. } = self.hanging.as_mut()?;
        let place = *places.entry(spelling).or_insert_with(|| {
            nodes.push(node());
            nodes.len() + 1
        });
        let (private, mut subtree) = (self.private, used.as_ref()?.tree.clone());
        for bit in (0..place.ilog2()).rev() {
            let side = if place >> bit & 1 == 0 { quote!(Left) } else { quote!(Right) };
            subtree = quote!(#private::#side<#subtree>);
        }
        Some(quote!(#private::Here<#subtree>))
    }

    /// Numbers a leaf. At a use, returns the tree's root, on which it hangs, and its number.
    pub(super) fn hang(&mut self, leaf: impl FnOnce() -> Leaf) -> Option<(TokenStream, usize)> {
        let Hanging { leaves, used, .. } = self.hanging.as_mut()?;
        leaves.push(leaf());
        let (private, Use { tree, site, .. }) = (self.private, used.as_ref()?);
        let tree = name_elided_lifetimes(&list(tree.clone()), "'static");
        Some((relocated(quote!(#private::Here<#(#tree)*>), site.start), leaves.len() - 1))
    }

    /// As [`Self::hang`], for a leaf that hangs as a constant or a function.
    pub(super) fn hang_item(&mut self, leaf: impl FnOnce() -> Leaf) -> Option<TokenStream> {
        let (owner, number) = self.hang(leaf)?;
        let span = ours(self.blame(Span::call_site()).start);
        let name = Leaf::item_name(number, span);
        Some(quote_spanned!(span=> <#owner>::#name))
    }

    pub(super) fn hang_type(&mut self, mut ty: Type, may_be_trait: bool) -> Type {
        if let Some(tokens) = self.way_to(&ty, may_be_trait) {
            ty.tokens = tokens;
        }
        ty
    }

    fn way_to(&mut self, ty: &Type, may_be_trait: bool) -> Option<Tokens> {
        self.hanging.as_ref()?;
        let node = || Node { ty: ty.tokens.clone(), may_be_trait };
        let way = if ty.has_holes() {
            let (owner, number) = self.hang(|| Leaf::TypeWithHoles(node()))?;
            let (private, number) = (self.private, Literal::usize_unsuffixed(number));
            let key = lift_pointer_to(&ty.written, may_be_trait).key_outside;
            quote!(<#owner as #private::TypeAt<(#private::Leaf<#number>, #key)>>::Type)
        } else {
            self.node(format!("{may_be_trait} {ty}"), node)?
        };
        Some(list(relocated(way, ty.at.start)))
    }
}

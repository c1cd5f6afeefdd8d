//! `#[must_satisfy(-> Target)]`: a second function beside the first, with the same parameters.
//!
//! An attribute cannot tell whether it is in an `impl`, and a function is the one item with
//! generics that is allowed both there and outside.

use super::Expander;
use super::bounds::maybe_sized;
use super::item::{sibling_name, turbofish};
use super::probe::Probe;
use crate::lift::{Lifted, Scope, lift};
use crate::refusal::{Result, refuse};
use crate::tokens::{Extent, Token, any_token, declares_items, list, mentions, ours};
use crate::tree::{Function, Kind, Requirement, Target};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::{FnArg, ReturnType, Safety, Signature};

impl Expander {
    pub(super) fn returned(&mut self, function: &Function, target: &Target) -> Result<TokenStream> {
        let Signature { ident, generics, asyncness, output, .. } = &function.signature;
        let declared = match output {
            ReturnType::Type(_, ty) => list(ty.to_token_stream()),
            ReturnType::Default => Vec::new(),
        };
        let is_opaque = asyncness.is_some() || mentions(&declared, &["impl"]);
        let at: Extent = match asyncness.is_some() || declared.is_empty() {
            true => ident.span().into(),
            false => declared[..].into(),
        };
        if !is_opaque && matches!(&declared[..], [never] if never.is('!')) {
            return refuse(at, "this function never returns, so there is nothing to check");
        }
        if is_opaque && matches!(function.signature.safety, Safety::Unsafe(_)) {
            let message = "what an `unsafe fn` returns can only be checked if it has a name; \
                           use `assert_satisfies!` on a call of it";
            return refuse(ident.span(), message);
        }
        self.scope = Scope::of_function(generics);
        let checks =
            self.in_block(|expander| expander.probe_or_refuse(&Probe::new(at, None), target));
        let uses = self.keep_in_use(target, &list(function.signature.to_token_stream()));

        let private = &self.private;
        let (parameters, arguments) = forwarded(&function.signature);
        let name = sibling_name(function.is_associated && !function.is_public, ident.span());
        let where_clause = &generics.where_clause;
        if !is_opaque {
            // Returning the slot ties its lifetimes to the parameters, as elision does.
            let declared = if declared.is_empty() { quote!(()) } else { quote!(#(#declared)*) };
            return Ok(quote! {
                #[doc(hidden)]
                fn #name #generics(#parameters) -> #private::Slot<#declared> #where_clause {
                    let __slot = #private::slot();
                    if false { return __slot; }
                    { let __it = __slot.content(); #checks }
                    #uses
                    __slot
                }
            });
        }

        let copy = (!function.is_associated).then(|| copy_of(function)).flatten();
        let owner = function.is_associated.then(|| quote!(Self::));
        let turbofish = turbofish(generics);
        let sibling = quote! {
            #[doc(hidden)]
            fn #name #generics(#parameters) #where_clause {
                let __returned = { #copy #owner #ident #turbofish(#arguments) };
                { let __it = #private::of_place(&__returned); #checks }
                #uses
            }
        };
        // In an `impl`, a bare name could find some other function. `const _` is refused there.
        Ok(if function.is_associated || copy.is_some() {
            sibling
        } else {
            quote!(const _: () = { #sibling };)
        })
    }

    /// Mentions the target's names where they count as used, which they do not in a function that
    /// nothing calls. Those of the signature need no help, and may be generics of the `impl`.
    fn keep_in_use(&self, target: &Target, signature: &[TokenTree]) -> TokenStream {
        let private = &self.private;
        let mention = |member: Target| match &*member.kind {
            Kind::Bounds(bounds) => {
                let written =
                    bounds.required.iter().chain(&bounds.negated).filter(|it| it.hung.is_none());
                let mention = |requirement: &Requirement| {
                    let Lifted { tokens, parameters, key_inside, .. } =
                        lift(&requirement.written, &requirement.declared, &self.scope);
                    let relaxed = maybe_sized(requirement);
                    let parameters = quote!(<#parameters __Value: #relaxed #tokens>);
                    let key = quote!(#key_inside ::core::marker::PhantomData<__Value>,);
                    self.implementation(&parameters, &key, &quote!(), &quote!(), &quote!({}))
                };
                written.map(mention).collect()
            }
            Kind::Type(ty) | Kind::Exact(ty) => {
                let is_shared = any_token(&ty.written, |level, index| {
                    level[index].is('\'')
                        || level[index].word().is_some_and(|it| mentions(signature, &[&it]))
                });
                let is_movable = !is_shared && !ty.has_holes() && !self.scope.reaches(&ty.written);
                if is_movable {
                    quote!(const _: () = { #private::of::<#ty>(); };)
                } else {
                    quote!()
                }
            }
            _ => TokenStream::new(),
        };
        target.members().into_iter().map(mention).collect()
    }
}

/// The parameters under plain names, and those names as arguments.
fn forwarded(signature: &Signature) -> (TokenStream, TokenStream) {
    let (mut parameters, mut arguments) = (TokenStream::new(), TokenStream::new());
    for (index, input) in signature.inputs.iter().enumerate() {
        let (attributes, name, parameter) = match input {
            FnArg::Receiver(receiver) => {
                let name = quote!(self);
                let parameter = match &receiver.kind {
                    syn::ReceiverKind::Reference(_, lifetime, mutability) => {
                        quote!(&#lifetime #mutability #name)
                    }
                    syn::ReceiverKind::Typed(_, ty) => quote!(#name: #ty),
                    _ => name.clone(),
                };
                (&receiver.attrs, name, parameter)
            }
            FnArg::Typed(syn::PatType { attrs, ty, .. }) => {
                let name = format_ident!("__argument{}", index);
                (attrs, quote!(#name), quote!(#name: #ty))
            }
        };
        let conditions: Vec<_> = attributes.iter().filter(|it| it.path().is_ident("cfg")).collect();
        parameters.extend(quote!(#(#conditions)* #parameter,));
        arguments.extend(quote!(#(#conditions)* #name,));
    }
    (parameters, arguments)
}

/// A function with no `Self` may be called `name` or `Self::name`. A nested copy has one name in
/// both cases, and is made wherever a second copy changes nothing.
fn copy_of(function: &Function) -> Option<TokenStream> {
    const INERT: &[&str] =
        &["allow", "cold", "deny", "deprecated", "doc", "expect", "inline", "must_use", "warn"];
    let Function { attributes, signature, body, .. } = function;
    let is_inert =
        |attribute: &syn::Attribute| INERT.iter().any(|it| attribute.path().is_ident(it));
    let tokens = list(body.clone());
    let is_safe = attributes.iter().all(is_inert)
        && !declares_items(&tokens)
        && !mentions(&tokens, &[&signature.ident.to_string()]);
    let mut signature = list(signature.to_token_stream());
    // Under our span, lints take the copy for the macro's own.
    for token in &mut signature {
        if token.is_one_of(&["fn", &function.signature.ident.to_string()]) {
            token.set_span(ours(token.span()));
        }
    }
    let lints = attributes
        .iter()
        .filter(|it| ["allow", "expect"].iter().any(|name| it.path().is_ident(name)));
    is_safe.then(|| quote!(#(#lints)* #(#signature)* #body))
}

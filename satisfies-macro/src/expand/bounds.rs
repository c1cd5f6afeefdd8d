//! Bounds. Only an item can state one, so each check is a small nested item.

use super::Expander;
use super::probe::Probe;
use crate::lift::{Lifted, Scope, lift};
use crate::tokens::{Extent, Token, list, ours, relocated, split_arguments, split_outside_angles};
use crate::tree::{Leaf, Requirement, Type};
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// Something that `Admits` the types that meet a requirement.
pub(super) struct Question {
    /// The items that define it.
    pub items: TokenStream,
    pub name: TokenStream,
    pub key: TokenStream,
}

/// How a function that states bounds takes its `__Value`, and what it gives back.
struct Signature {
    relaxed: TokenStream,
    input: TokenStream,
    output: Option<TokenStream>,
}

impl Signature {
    fn passing(output: TokenStream) -> Self {
        Self { relaxed: TokenStream::new(), input: quote!(__Value), output: Some(output) }
    }
}

impl Expander {
    fn lifted(&self, requirement: &Requirement) -> Lifted {
        lift(&requirement.written, &requirement.declared, &self.scope)
    }

    /// `code`, checked on its way through a function. A closure gets its signature there.
    pub(super) fn pass_through(
        &self,
        requirement: &Requirement,
        code: &TokenStream,
        at: Extent,
    ) -> TokenStream {
        if let Some(Question { name, key, .. }) = self.hung_question(requirement) {
            let private = &self.private;
            let function = relocated(quote!(#private::admitted::<#name, #key, _>), at.start);
            return quote!(#function(#code));
        }
        let lifted = self.lifted(requirement);
        self.call_bounded(&lifted, &Signature::passing(quote!(__Value)), code, at)
    }

    /// `code` as an opaque `impl Bounds`.
    pub(super) fn hide(
        &self,
        requirement: &Requirement,
        code: &TokenStream,
        at: Extent,
    ) -> TokenStream {
        if let Some((owner, number)) = &requirement.hung {
            let name = Leaf::item_name(*number, ours(at.end));
            return call_at(at, &quote_spanned!(ours(at.start)=> ({ <#owner>::#name })), code);
        }
        let lifted = self.lifted(requirement);
        self.call_bounded(&lifted, &Signature::passing(opaque_type(&lifted)), code, at)
    }

    /// A statement that checks `__it`.
    pub(super) fn require(&self, probe: &Probe<'_>, requirement: &Requirement) -> TokenStream {
        let private = &self.private;
        if let Some(Question { name, key, .. }) = self.hung_question(requirement) {
            return relocated(quote!(__it.require::<#name, #key>();), probe.at.start);
        }
        let input = quote!(#private::Of<__Value>);
        let signature = Signature { relaxed: maybe_sized(requirement), input, output: None };
        let call =
            self.call_bounded(&self.lifted(requirement), &signature, &quote!(__it), probe.at);
        quote!(#call;)
    }

    /// The cheapest item that checks a type, for bounds that need nothing from outside.
    pub(super) fn require_of_type(
        &self,
        ty: &Type,
        requirement: &Requirement,
    ) -> Option<TokenStream> {
        let Lifted { tokens: bounds, parameters, .. } = self.lifted(requirement);
        let relaxed = maybe_sized(requirement);
        (requirement.hung.is_none() && parameters.is_empty()).then(|| {
            let name = function_name(&bounds);
            quote!(const _: () = {
                const fn #name<__Value: #relaxed #bounds>() {}
                satisfies::<#ty>()
            };)
        })
    }

    /// Calls a function whose `__Value` has the bounds. The argument stays outside its block, so
    /// the function's name captures none of the user's.
    fn call_bounded(
        &self,
        lifted: &Lifted,
        signature: &Signature,
        argument: &TokenStream,
        at: Extent,
    ) -> TokenStream {
        let Signature { relaxed, input, output } = signature;
        let Lifted { tokens: bounds, parameters, where_clause, key_inside, key_outside } = lifted;
        let private = &self.private;
        let (key_parameter, key_argument) = match parameters.is_empty() {
            true => (None, None),
            false => (
                Some(quote!(_: #private::Slot<(#key_inside)>,)),
                Some(quote!(#private::slot::<(#key_outside)>(),)),
            ),
        };
        let body = match output {
            Some(output) => quote!(-> #output #where_clause { __value }),
            None => quote!(#where_clause {}),
        };
        // Errors point at this path.
        let (start, end) =
            (Ident::new("satisfies", ours(at.start)), quote_spanned!(ours(at.end)=> ::<>));
        let name = function_name(bounds);
        let function = quote!({
            const fn #name<#parameters __Value: #relaxed #bounds>(
                #key_parameter __value: #input
            ) #body
            #start #end
        });
        call_at(at, &quote_spanned!(ours(at.start)=> (#function)), &quote!(#key_argument #argument))
    }

    pub(super) fn question(&mut self, requirement: &Requirement) -> Question {
        self.hung_question(requirement).unwrap_or_else(|| {
            let (name, lifted) = (self.fresh_name("__Question"), self.lifted(requirement));
            let admits = self.admits(&quote!(#name), &quote!(), requirement, &lifted);
            let key = lifted.key_outside;
            Question {
                items: quote!(enum #name {} #admits),
                name: quote!(#name),
                key: quote!((#key)),
            }
        })
    }

    fn hung_question(&self, requirement: &Requirement) -> Option<Question> {
        let (owner, number) = requirement.hung.as_ref()?;
        let leaf = self.leaf_key(*number);
        let key = lift(&requirement.written, &[], &Scope::default()).key_outside;
        Some(Question { items: TokenStream::new(), name: owner.clone(), key: quote!((#leaf #key)) })
    }

    /// The first element of the key of a named target's leaf.
    pub(super) fn leaf_key(&self, number: usize) -> TokenStream {
        let (private, number) = (&self.private, Literal::usize_unsuffixed(number));
        quote!(#private::Leaf<#number>,)
    }

    /// Makes `question` admit what meets the requirement, under a key that starts with `leaf`.
    pub(super) fn admits(
        &self,
        question: &TokenStream,
        leaf: &TokenStream,
        requirement: &Requirement,
        lifted: &Lifted,
    ) -> TokenStream {
        let Lifted { tokens: bounds, parameters, where_clause, key_inside, .. } = lifted;
        let (private, relaxed) = (&self.private, maybe_sized(requirement));
        quote! {
            impl<#parameters __Value: #relaxed #bounds>
                #private::Admits<__Value, (#leaf #key_inside)> for #question #where_clause {}
        }
    }
}

/// Errors say "required by a bound in `satisfies`". Anywhere but on the bounds, the name would get
/// a label of its own.
pub(super) fn function_name(bounds: &TokenStream) -> Ident {
    Ident::new("satisfies", ours(Extent::from(&list(bounds.clone())[..]).start))
}

/// A call that ends where `at` does. The compiler shows an error once for each place.
pub(super) fn call_at(at: Extent, function: &TokenStream, arguments: &TokenStream) -> TokenStream {
    quote_spanned!(ours(at.end)=> #function(#arguments))
}

pub(super) fn opaque_type(lifted: &Lifted) -> TokenStream {
    let bounds = list(lifted.tokens.clone());
    let is_lifetime = |bound: &[TokenTree]| bound.first().is_some_and(|it| it.is('\''));
    // An `impl` needs at least one trait.
    let only_lifetimes = split_outside_angles(&bounds, '+').into_iter().all(is_lifetime);
    let sized = only_lifetimes.then(|| quote!(::core::marker::Sized+));
    quote!(impl #sized #(#bounds)*)
}

/// `?Sized +`, without which every negative would hold for `str`. It is left out where the bounds
/// cannot be written with it: the default argument of `Add` is `Self`, and must have a size.
pub(super) fn maybe_sized(requirement: &Requirement) -> TokenStream {
    const OPERATORS: &[&str] =
        &["Add", "BitAnd", "BitOr", "BitXor", "Div", "Mul", "Rem", "Shl", "Shr", "Sub"];
    let needs_size = |bound: &[TokenTree]| {
        let (path, arguments) = split_arguments(bound);
        let name = path.last().and_then(Token::word).unwrap_or_default();
        let takes_default = arguments.get(2).is_none_or(|equals| equals.is('='));
        takes_default && OPERATORS.contains(&name.trim_end_matches("Assign"))
    };
    match split_outside_angles(&requirement.written, '+').into_iter().any(needs_size) {
        true => TokenStream::new(),
        false => quote!(?::core::marker::Sized+),
    }
}

//! Bounds. Only an item can state one, so each check is a small nested item.

use super::Expander;
use super::probe::Probe;
use crate::lift::{Lifted, Scope, lift};
use crate::tokens::{Token, ours, split_outside_angles};
use crate::tree::{Leaf, Requirement};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// Something that `Admits` the types that meet a requirement.
pub(super) struct Question {
    /// The items that define it.
    pub items: TokenStream,
    pub name: TokenStream,
    pub key: TokenStream,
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
    ) -> TokenStream {
        if let Some(Question { name, key, .. }) = self.hung_question(requirement) {
            let private = &self.private;
            return quote!(#private::admitted::<#name, #key, _>(#code));
        }
        let lifted = self.lifted(requirement);
        self.call_bounded(&lifted, &quote!(), &quote!(__Value), Some(quote!(__Value)), code)
    }

    /// `code` as an opaque `impl Bounds`.
    pub(super) fn hide(&self, requirement: &Requirement, code: &TokenStream) -> TokenStream {
        if let Some((owner, number)) = &requirement.hung {
            let name = Leaf::item_name(*number, Span::call_site());
            return quote!(<#owner>::#name(#code));
        }
        let lifted = self.lifted(requirement);
        self.call_bounded(&lifted, &quote!(), &quote!(__Value), Some(opaque_type(&lifted)), code)
    }

    /// A statement that checks `__it`.
    pub(super) fn require(&self, probe: &Probe<'_>, requirement: &Requirement) -> TokenStream {
        let private = &self.private;
        if let Some(Question { name, key, .. }) = self.hung_question(requirement) {
            return quote_spanned!(ours(probe.at.start)=> __it.require::<#name, #key>(););
        }
        let (lifted, input) = (self.lifted(requirement), quote!(#private::Of<__Value>));
        let call =
            self.call_bounded(&lifted, &maybe_sized(requirement), &input, None, &probe.argument());
        quote!(#call;)
    }

    /// Calls a function whose `__Value` has the bounds. The argument stays outside its block, so
    /// the function's name captures none of the user's.
    fn call_bounded(
        &self,
        lifted: &Lifted,
        relaxed: &TokenStream,
        input: &TokenStream,
        output: Option<TokenStream>,
        argument: &TokenStream,
    ) -> TokenStream {
        let Lifted { tokens: bounds, parameters, key_inside, key_outside } = lifted;
        let private = &self.private;
        let (key_parameter, key_argument) = match parameters.is_empty() {
            true => (None, None),
            false => (
                Some(quote!(_: #private::Slot<(#key_inside)>,)),
                Some(quote!(#private::slot::<(#key_outside)>(),)),
            ),
        };
        let body = match output {
            Some(output) => quote!(-> #output { __value }),
            None => quote!({}),
        };
        // Errors say "required by a bound in `satisfies`".
        quote!(({
            const fn satisfies<#parameters __Value: #relaxed #bounds>(#key_parameter __value: #input) #body
            satisfies
        })(#key_argument #argument))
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
        let Lifted { tokens: bounds, parameters, key_inside, .. } = lifted;
        let (private, relaxed) = (&self.private, maybe_sized(requirement));
        quote! {
            impl<#parameters __Value: #relaxed #bounds>
                #private::Admits<__Value, (#leaf #key_inside)> for #question {}
        }
    }
}

/// `Sized` is there because an `impl` needs a trait, and the bounds may be only a lifetime.
pub(super) fn opaque_type(lifted: &Lifted) -> TokenStream {
    let bounds = &lifted.tokens;
    quote!(impl ::core::marker::Sized + #bounds)
}

/// `?Sized +`, without which every negative would hold for `str`. It is left out where the bounds
/// cannot be written with it: the default argument of `Add` is `Self`, and must have a size.
pub(super) fn maybe_sized(requirement: &Requirement) -> TokenStream {
    const OPERATORS: &[&str] =
        &["Add", "BitAnd", "BitOr", "BitXor", "Div", "Mul", "Rem", "Shl", "Shr", "Sub"];
    let needs_size = |bound: &[proc_macro2::TokenTree]| {
        let (path, arguments) = bound.split_at(bound.iter().take_while(|it| !it.is('<')).count());
        let name = path.last().and_then(Token::word).unwrap_or_default();
        let takes_default = arguments.get(2).is_none_or(|equals| equals.is('='));
        takes_default && OPERATORS.contains(&name.trim_end_matches("Assign"))
    };
    match split_outside_angles(&requirement.written, '+').into_iter().any(needs_size) {
        true => TokenStream::new(),
        false => quote!(?::core::marker::Sized+),
    }
}

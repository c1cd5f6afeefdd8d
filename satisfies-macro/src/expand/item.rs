//! Checks that are items: `#[must_satisfy]` and `assert_satisfies!(type ..)`.

use super::Expander;
use super::probe::found;
use crate::lift::Scope;
use crate::refusal::{Result, refuse};
use crate::tokens::{list, mentions, ours, unique_number};
use crate::tree::{Bounds, Function, Item, Kind, Subject, Target, Type, Value};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{GenericParam, Generics};

impl Expander {
    pub(super) fn item(&mut self, item: Item, target: &Target, deprecated: bool) -> TokenStream {
        self.scope = Scope::default();
        let check = match item {
            Item::Type { generics, ty, fields } => {
                self.type_item(&generics, &ty, fields.as_ref(), target)
            }
            Item::Function(function) => self.function_item(&function, target),
            Item::Returned(function) => self.returned(&function, target),
            Item::Constant { name, copy } => Ok(self.constant_item(name, copy, target)),
        };
        // This lint looks inside macros. To check an item is not to use it.
        let allow = deprecated.then(|| quote!(#[allow(deprecated)]));
        self.recover(check).map_or_else(TokenStream::new, |check| quote!(#allow #check))
    }

    fn type_item(
        &mut self,
        generics: &Generics,
        ty: &Type,
        fields: Option<&Target>,
        target: &Target,
    ) -> Result<TokenStream> {
        // Only inside a method is there a `Self` here, and no nested item could see it.
        if generics.params.is_empty()
            && (mentions(&ty.tokens, &["Self"]) || mentions(&target.written, &["Self"]))
        {
            self.scope = Scope::unseen();
            let checks = self.probe_type(ty, target)?;
            return Ok(self.never_run(&checks));
        }
        self.scope = Scope::of(generics);
        if let Some(check) = self.plain_item(generics, ty, target) {
            return Ok(check);
        }
        Ok(self.for_every(generics, Some(ty), |expander| {
            let checks = match fields.filter(|_| target.members().iter().any(Target::has_keys)) {
                Some(fields) => expander.narrow(fields, target),
                None => expander.probe_type(ty, target),
            };
            expander.recover(checks).unwrap_or_default()
        }))
    }

    /// The commonest checks of a type, in the forms that cost the compiler least.
    fn plain_item(&self, generics: &Generics, ty: &Type, target: &Target) -> Option<TokenStream> {
        match &*target.kind {
            _ if !has_no_generics(generics) => None,
            Kind::Bounds(Bounds { required: Some(required), negated }) if negated.is_empty() => {
                self.require_of_type(ty, required)
            }
            Kind::Type(wide) => {
                let (private, found) = (&self.private, found(ty.at));
                let type_fits = quote!(#private::type_fits::<#ty, #wide, _, _, _>);
                Some(quote!(const _: () = #type_fits(|__fit| #found);))
            }
            _ => None,
        }
    }

    /// An attribute cannot tell whether it is in an `impl`, where `const _` is not allowed and the
    /// name would be `Self::NAME`. A copy inside a named constant works in both places.
    fn constant_item(
        &mut self,
        name: Value,
        copy: Option<TokenStream>,
        target: &Target,
    ) -> TokenStream {
        let sibling = sibling_name(true, name.at.start);
        let check = self.for_every(&Generics::default(), None, |expander| {
            expander.check_only(&Subject::Value(name), target.clone())
        });
        match copy {
            Some(copy) => quote!(#[doc(hidden)] const #sibling: () = { #copy #check };),
            None => check,
        }
    }

    fn function_item(&mut self, function: &Function, target: &Target) -> Result<TokenStream> {
        let syn::Signature { ident, generics, inputs, .. } = &function.signature;
        if mentions(&list(inputs.to_token_stream()), &["impl"]) {
            let message = "a function with an `impl Trait` argument cannot be named for every type \
                           that it takes; give that argument a type parameter, or check what it \
                           returns with `-> Target`";
            return refuse(ident.span(), message);
        }
        self.scope = Scope::of(generics);
        let arguments = turbofish(generics);
        let value = Value::generated(quote!(#ident #arguments), ident.span().into());
        Ok(self.for_every(generics, None, |expander| {
            let code = expander.checked_by_all(
                quote!(#value),
                None,
                value.at,
                std::slice::from_ref(target),
            );
            quote!(let _ = #code;)
        }))
    }

    /// An item that type-checks some statements for every choice of `generics`. The bounds that
    /// `implying` needs, such as `T: 'a`, go without saying.
    pub(super) fn for_every(
        &mut self,
        generics: &Generics,
        implying: Option<&Type>,
        statements: impl FnOnce(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let body = self.in_block(statements);
        if has_no_generics(generics) {
            return quote!(const _: fn() = || #body;);
        }
        let (mut markers, mut key) = (TokenStream::new(), TokenStream::new());
        for parameter in &generics.params {
            key.extend(match parameter {
                GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => {
                    quote!(&#lifetime (),)
                }
                GenericParam::Type(syn::TypeParam { ident, .. }) => {
                    quote!(::core::marker::PhantomData<#ident>,)
                }
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    let marker = self.fresh_name("__Const");
                    markers.extend(quote!(struct #marker<const __VALUE: #ty>;));
                    quote!(#marker<#ident>,)
                }
            });
        }
        if let Some(ty) = implying.filter(|_| generics.lifetimes().next().is_some()) {
            key.extend(quote!(::core::marker::PhantomData<#ty>,));
        }
        let (parameters, _, where_clause) = generics.split_for_impl();
        self.implementation(&quote!(#parameters), &key, &quote!(#where_clause), &markers, &body)
    }

    pub(super) fn implementation(
        &self,
        parameters: &TokenStream,
        key: &TokenStream,
        where_clause: &TokenStream,
        items: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let private = &self.private;
        quote! {
            const _: () = {
                struct __Check;
                #items
                impl #parameters #private::ForEvery<(#key)> for __Check #where_clause {
                    fn check() #body
                }
                let _ = __Check;
            };
        }
    }
}

fn has_no_generics(generics: &Generics) -> bool {
    generics.params.is_empty() && generics.where_clause.is_none()
}

/// The type and const parameters as arguments. Lifetimes may be late-bound, and are left out.
pub(super) fn turbofish(generics: &Generics) -> TokenStream {
    let names = generics.params.iter().filter_map(|parameter| match parameter {
        GenericParam::Lifetime(_) => None,
        GenericParam::Type(parameter) => Some(&parameter.ident),
        GenericParam::Const(parameter) => Some(&parameter.ident),
    });
    let names: Vec<_> = names.collect();
    if names.is_empty() { TokenStream::new() } else { quote!(::<#(#names),*>) }
}

/// The name of an item beside the checked one. In a trait's `impl` the compiler refuses that item
/// by name, which is the one chance to explain.
pub(super) fn sibling_name(may_be_in_trait_impl: bool, span: Span) -> Ident {
    let hint = if may_be_in_trait_impl { "_or_in_trait_impls_use_assert_satisfies" } else { "" };
    format_ident!("must_satisfy{}_{}", hint, unique_number(), span = ours(span))
}

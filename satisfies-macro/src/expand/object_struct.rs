//! The struct that an object literal is a value of.
//!
//! A field's type is a parameter, so that it is the value's own and derives apply only where they
//! can. The compiler's work grows with the square of the number of parameters, so fields that
//! surely have one type, which is to say one [`Class`], share a parameter.

use super::layout::{Class, Public};
use super::lookup::Lookup;
use crate::tokens::{Tokens, is_doc, mentions, stream};
use crate::tree::Key;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::HashMap;

pub(super) struct Layout {
    pub name: Ident,
    pub attributes: Vec<Tokens>,
    pub fields: Vec<LaidField>,
    pub lookup: Option<Lookup>,
    /// The types of the parameters, for the struct that a constant's name stands for.
    pub defaults: Vec<TokenStream>,
}

pub(super) struct LaidField {
    pub key: Key,
    pub attributes: Vec<Tokens>,
    /// Over all the literals that share the struct.
    pub class: Class,
}

impl Layout {
    /// The parameter of each field, numbered in order of first use.
    pub fn parameter_numbers(&self) -> Vec<usize> {
        let mut numbers = HashMap::new();
        let number = |(index, field): (usize, &LaidField)| {
            let next = numbers.len();
            *numbers.entry(field.class.ok_or(index)).or_insert(next)
        };
        self.fields.iter().enumerate().map(number).collect()
    }

    pub fn definition(&self, public: Option<&Public>) -> TokenStream {
        let Self { name, attributes, .. } = self;
        let numbers = self.parameter_numbers();
        let count = numbers.iter().max().map_or(0, |last| last + 1);
        let parameter = |number: usize| format_ident!("__{}", number);
        let parameters = (0..count).map(|number| {
            let (parameter, default) = (parameter(number), self.defaults.get(number).into_iter());
            quote!(#parameter #(= #default)*)
        });
        // `missing_docs` looks inside macros.
        let documented = |attributes: &[Tokens], text: String| {
            let doc = (public.is_some() && !attributes.iter().any(|it| is_doc(it)))
                .then(|| quote!(#[doc = #text]));
            quote!(#doc #(#[#(#attributes)*])*)
        };
        let fields = self.fields.iter().zip(&numbers).map(|(field, &number)| {
            let attributes =
                documented(&field.attributes, format!("The key `{}`.", field.key.name));
            let (key, parameter) = (&field.key, parameter(number));
            quote!(#attributes pub #key: #parameter)
        });
        let constant = public.map_or_else(String::new, |public| public.name.to_string());
        let attributes = documented(attributes, format!("The type of a literal in `{constant}`."));
        let visibility = public.map(|public| stream(&public.visibility));
        let (derives, lookup) = (self.standard_derives(public.is_some()), self.lookup_impls(count));
        quote! {
            #[derive(#(#derives),*)]
            #attributes
            #visibility struct #name<#(#parameters),*> { #(#fields),* }
            #lookup
        }
    }

    /// Those that the user has not asked for too.
    fn standard_derives(&self, is_public: bool) -> Vec<TokenStream> {
        let standard = [
            ("fmt", "Debug"),
            ("clone", "Clone"),
            ("marker", "Copy"),
            ("cmp", "PartialEq"),
            ("cmp", "Eq"),
        ];
        // Clippy asks for `Eq` on a public type. Elsewhere it would only slow the build.
        let standard = &standard[..standard.len() - usize::from(!is_public)];
        let is_derived = |name: &str| {
            self.attributes.iter().any(|it| mentions(it, &["derive"]) && mentions(it, &[name]))
        };
        let path = |&(module, name): &(&str, &str)| {
            let (module, name) = (format_ident!("{}", module), format_ident!("{}", name));
            quote!(::core::#module::#name)
        };
        standard.iter().filter(|(_, name)| !is_derived(name)).map(path).collect()
    }

    /// They apply where all the parameters are one type.
    fn lookup_impls(&self, parameters: usize) -> Option<TokenStream> {
        let Lookup { methods, index, .. } = self.lookup.as_ref()?;
        let (name, same) = (&self.name, vec![quote!(__Value); parameters]);
        let index = index.as_ref().map(|(key, body)| {
            quote! {
                impl<__Value> ::core::ops::Index<#key> for #name<#(#same),*> {
                    type Output = __Value;
                    fn index(&self, __key: #key) -> &__Value { #body }
                }
            }
        });
        Some(quote!(impl<__Value> #name<#(#same),*> { #methods } #index))
    }
}

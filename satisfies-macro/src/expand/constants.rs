//! `satisfies! { const .. }`: a constant, and a type of the same name.

use super::Expander;
use super::layout::{Layouts, Public};
use crate::lift::Scope;
use crate::refusal::Refusal;
use crate::tokens::{our_name, ours, stream, unique_number};
use crate::tree::{Constant, List, Object, Subject};
use crate::validate::constant_types::declare_types;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

impl Expander {
    pub(super) fn constant(&mut self, constant: Constant) -> TokenStream {
        let Constant { attributes, visibility, keywords, name, mut ty, mut subject, mut target } =
            constant;
        self.scope = Scope::default();
        self.is_in_literal = false;
        let refused = self.refusals.len();
        let type_name = type_name(&name);
        let misplaced_type = ty.take_if(|_| subject.as_value().is_none());
        match (&ty, &mut subject) {
            (None, subject) => {
                declare_types(subject, std::slice::from_ref(&target));
                self.refuse_untyped(subject, &mut target);
            }
            (Some(ty), Subject::Value(value)) => value.declared_type = Some(stream(ty)),
            _ => {}
        }
        if let Some(ty) = misplaced_type {
            // Whoever wrote a type expected it to give the values theirs: that is one mistake.
            self.refusals.truncate(refused);
            let message = "an object literal has a type of its own, named after the constant; \
                           remove this type, or write a plain `const` with `as_!`";
            self.refusals.push(Refusal::new(&ty[..], message));
        }
        let conversion = self.conversion(&type_name, &mut subject, &mut target);

        let root = match &subject {
            Subject::Object(object) => Some(object as *const Object),
            _ => None,
        };
        let public = Public { name: type_name.clone(), visibility: visibility.clone(), root };
        self.layouts = Layouts::of_constant(public);
        let value = self.in_block(|expander| expander.keep(&subject, &[target]).code);
        let (ty, alias) = match ty {
            Some(ty) => (stream(&ty), None),
            None => {
                let ty = self.type_of(&subject);
                let doc = format!("The type of the constant `{name}`.");
                let alias = quote!(#[doc = #doc] #(#visibility)* type #type_name = #ty;);
                (quote!(#type_name), root.is_none().then_some(alias))
            }
        };
        // As part of the value, an error also keeps it from being evaluated.
        let refusals = self.refusals.split_off(refused);
        let structs = std::mem::take(&mut self.layouts).definitions();
        quote! {
            #structs #alias #conversion
            #(#[#(#attributes)*])*
            #(#visibility)* #(#keywords)* #name: #ty = { #(let _ = #refusals;)* #value };
        }
    }

    fn type_of(&mut self, subject: &Subject) -> TokenStream {
        let mut types_of = |subjects: &mut dyn Iterator<Item = &Subject>| -> Vec<_> {
            subjects.map(|subject| self.type_of(subject)).collect()
        };
        match subject {
            Subject::Object(object) => {
                let types = types_of(&mut object.fields.iter().map(|field| &field.subject));
                self.layouts.type_of(object, types)
            }
            Subject::Tuple(list) => {
                let types = types_of(&mut list.elements.iter());
                quote!((#(#types,)*))
            }
            Subject::Repeat(list, length) => {
                let element = types_of(&mut list.elements.iter());
                quote!([#(#element)*; #(#length)*])
            }
            Subject::Array(List { elements, .. }) if !elements.is_empty() => {
                let (element, length) = (types_of(&mut elements.iter().take(1)), elements.len());
                quote!([#(#element)*; #length])
            }
            _ => subject.as_value().and_then(|it| it.declared_type.clone()).unwrap_or_default(),
        }
    }
}

fn type_name(constant: &Ident) -> Ident {
    if constant == "_" {
        return format_ident!("__Unnamed{}", unique_number(), span = ours(constant.span()));
    }
    our_name(constant)
}

//! `From`, for a constant that is checked against a whole struct.

use super::Expander;
use super::convert::Leniency;
use super::keep::stand_in;
use crate::tokens::relocated;
use crate::tree::{Field, Kind, List, Object, Subject, Target, Value};
use crate::validate::constant_types::nameable;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Expander {
    /// The conversion takes over the check against the struct, so that a mistake is reported once.
    pub(super) fn conversion(
        &mut self,
        name: &Ident,
        subject: &mut Subject,
        target: &mut Target,
    ) -> Option<TokenStream> {
        let (Subject::Object(Object { base: None, .. }), Kind::Type(ty)) =
            (&*subject, &*target.kind)
        else {
            return None;
        };
        let ty = nameable(ty).filter(|_| ty.known.may_be_struct())?;
        let mut unpacking = TokenStream::new();
        let parts = self.parts(subject, &quote!(__constant), &mut unpacking);
        let whole = std::mem::replace(target, Target::any(target.at));
        let body = self.in_block(|expander| {
            expander.import_conversions();
            expander.convert(&parts, &whole, Leniency::Fitting)
        });
        Some(quote! {
            impl ::core::convert::From<#name> for #ty {
                fn from(__constant: #name) -> Self { #unpacking #body }
            }
        })
    }

    /// The literal again, with each value read from the constant at `place`. The checks that name
    /// nested structs move over to it.
    fn parts(
        &mut self,
        subject: &mut Subject,
        place: &TokenStream,
        unpacking: &mut TokenStream,
    ) -> Subject {
        match subject {
            Subject::Object(object) => {
                let mut fields = Vec::new();
                for Field { key, subject, own_check, .. } in &mut object.fields {
                    let names_struct = own_check.as_ref().and_then(|own| stand_in(subject, own));
                    let own_check = names_struct.and_then(|_| own_check.take());
                    let subject = self.parts(subject, &quote!(#place.#key), unpacking);
                    fields.push(Field {
                        attributes: Vec::new(),
                        key: key.clone(),
                        subject,
                        own_check,
                    });
                }
                Subject::Object(Object {
                    attributes: Vec::new(),
                    fields,
                    base: None,
                    span: object.span,
                })
            }
            Subject::Array(list) if list.whole.is_none() => {
                let names: Vec<_> =
                    list.elements.iter().map(|_| self.fresh_name("__element")).collect();
                unpacking.extend(quote!(let [#(#names),*] = #place;));
                let pairs = list.elements.iter_mut().zip(&names);
                let elements =
                    pairs.map(|(it, name)| self.parts(it, &quote!(#name), unpacking)).collect();
                Subject::Array(List { elements, whole: None, span: list.span })
            }
            _ => Subject::Value(Value::generated(
                relocated(place.clone(), subject.at().start),
                subject.at(),
            )),
        }
    }
}

//! `satisfies! { const .. }`: a constant, a type of the same name, and `From` for a struct.

use super::Expander;
use super::convert::Leniency;
use super::keep::stand_in;
use super::layout::{Layouts, Public};
use crate::lift::Scope;
use crate::refusal::Refusal;
use crate::tokens::{ours, relocated, stream, unique_number};
use crate::tree::{Constant, Field, Kind, List, Literal, Object, Subject, Target, Value};
use crate::validate::constant_types::{declare_types, nameable};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

impl Expander {
    pub(super) fn constant(&mut self, constant: Constant) -> TokenStream {
        let Constant { attributes, visibility, keywords, name, ty, mut subject, mut target } =
            constant;
        self.scope = Scope::default();
        let refused = self.refusals.len();
        let type_name = type_name(&name);
        let ty = ty.filter(|ty| {
            let is_rust = subject.as_value().is_some();
            let message = "an object literal has a type of its own, named after the constant; \
                           remove this type, or write a plain `const` with `as_!`";
            self.refusals.extend((!is_rust).then(|| Refusal::new(&ty[..], message)));
            is_rust
        });
        match (&ty, &mut subject) {
            (None, subject) => {
                declare_types(subject, std::slice::from_ref(&target));
                self.refuse_untyped(subject, &mut target);
            }
            (Some(ty), Subject::Value(value)) => value.declared_type = Some(stream(ty)),
            _ => {}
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

    /// Refuses the values that have no type. The constant is still declared, with no checks.
    fn refuse_untyped(&mut self, subject: &mut Subject, target: &mut Target) {
        let (mut patched, mut refusals) = (subject.clone(), Vec::new());
        self.patch_untyped(&mut patched, &mut refusals);
        if refusals.is_empty() {
            return;
        }
        // A misspelt key may be why the target spells no type. Then that is the one mistake.
        let refused = self.refusals.len();
        let target = std::mem::replace(target, Target::any(target.at));
        self.in_block(|expander| expander.keep(subject, &[target]).code);
        if self.refusals.len() == refused {
            self.refusals.extend(refusals);
        }
        *subject = patched;
    }

    fn patch_untyped(&self, subject: &mut Subject, refusals: &mut Vec<Refusal>) {
        let value = match subject {
            Subject::Object(object) => {
                return object.fields.iter_mut().for_each(|field| {
                    field.own_check = None;
                    self.patch_untyped(&mut field.subject, refusals);
                });
            }
            Subject::Array(List { elements, whole: Some(whole), .. }) if elements.is_empty() => {
                whole
            }
            Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list) => {
                // One refusal does for the values of an array.
                let (is_array, refused) =
                    (list.elements.len() > 1 && list.whole.is_some(), refusals.len());
                list.elements.iter_mut().for_each(|it| self.patch_untyped(it, refusals));
                list.whole = None;
                let is_array = is_array && !matches!(subject, Subject::Tuple(_));
                return refusals.truncate(if is_array { refused + 1 } else { usize::MAX });
            }
            Subject::Value(value) => value,
        };
        if value.declared_type.is_none() {
            refusals.push(missing_type(value));
            let guess = match value.literal {
                Some(Literal::Integer { .. }) => quote!(::core::primitive::i64),
                Some(Literal::Float { .. }) => quote!(::core::primitive::f64),
                _ => quote!(()),
            };
            let discarded = Value::generated(self.discarded(&quote!(#value)), value.at);
            *subject = Subject::Value(Value { declared_type: Some(guess), ..discarded });
        }
    }

    /// `From`, for a literal against a whole struct. It is then the only check against the struct,
    /// so that a mistake is reported once.
    fn conversion(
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
        let body = self.in_block(|expander| expander.convert(&parts, &whole, Leniency::Fitting));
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

fn type_name(constant: &Ident) -> Ident {
    let span = ours(constant.span());
    if constant == "_" {
        return format_ident!("__Unnamed{}", unique_number(), span = span);
    }
    let mut name = constant.clone();
    name.set_span(span);
    name
}

fn missing_type(value: &Value) -> Refusal {
    let fix = match (&value.literal, value.to_string()) {
        (Some(Literal::Integer { negative: false, .. }), number) => format!("{number}u32"),
        (Some(Literal::Integer { .. }), number) => format!("{number}i32"),
        (Some(Literal::Float { .. }), number) => format!("{}f64", number.trim_end_matches('.')),
        (_, short) if short.len() < 40 && !short.contains(' ') => format!("{short} as Type"),
        _ => "(value) as Type".to_owned(),
    };
    let message = format!(
        "a constant needs the type of this value, and neither the value nor the target spells it; \
         write it as in `{fix}`"
    );
    Refusal::new(value.at, message)
}

//! Asking which `#[cfg]` conditions hold, all in one step.
//!
//! A derive sees its struct after `cfg` has been applied. So the question is a struct with one
//! field for each condition, and the derive reports the fields that are left.

use crate::expand::Position;
use crate::tokens::{Tokens, hash, stream, unique_number};
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::collections::HashSet;
use syn::ItemStruct;

/// The name under which a condition is asked about and reported.
pub fn condition_name(attribute: &[TokenTree]) -> String {
    format!("condition_{:x}", hash(stream(attribute).to_string()))
}

pub fn ask(
    private: &TokenStream,
    conditions: &[Tokens],
    request: &TokenStream,
    position: Position,
) -> TokenStream {
    let mut seen = HashSet::new();
    let fields = conditions.iter().filter_map(|condition| {
        let name = format_ident!("{}", condition_name(condition));
        seen.insert(name.clone()).then(|| quote!(#[#(#condition)*] #name: ()))
    });
    let name = format_ident!("__SatisfiesCfg{}", unique_number());
    let question = quote! {
        #[derive(#private::ReportCfg)]
        struct #name { #(#fields,)* }
        #name! { [#private::expand] #request }
    };
    match position {
        Position::Expression => quote!({ #question }),
        Position::Item => question,
    }
}

/// Defines a macro, named as the struct is, that repeats a request with the answer added.
pub fn report(question: TokenStream) -> TokenStream {
    let ItemStruct { ident, fields, .. } = match syn::parse2(question) {
        Ok(question) => question,
        Err(error) => return error.to_compile_error(),
    };
    let holding = fields.iter().map(|field| &field.ident);
    quote! {
        macro_rules! #ident {
            ([$($expand:tt)*] $($request:tt)*) => {
                $($expand)*! { $($request)* cfg [#(#holding)*] }
            };
        }
    }
}

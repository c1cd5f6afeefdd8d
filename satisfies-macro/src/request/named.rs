//! Asking what named targets are.
//!
//! `target!` defines a macro for each name. Called with a request, it adds its own table and hands
//! the request on. A table lists the target and then all that it mentions, however indirectly and
//! each once, as `"id" has_lifetime ["path" "id" ..] { source }`. The source is parsed again where
//! it is used.

use crate::tokens::{Token, Tokens, contents, print_type, stream};
use crate::tree::Literal;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeMap;

/// Targets are told apart by id, since one target may have many paths.
pub type Id = String;

#[derive(Default)]
pub struct Definitions {
    /// By the path that the call mentions.
    pub ids: BTreeMap<String, Id>,
    pub by_id: BTreeMap<Id, Definition>,
}

pub struct Definition {
    pub source: Tokens,
    /// Whether its alias takes a lifetime.
    pub has_lifetime: bool,
    /// By the path that the source mentions.
    pub ids: BTreeMap<String, Id>,
}

impl Definitions {
    pub fn learn(&mut self, path: &[TokenTree], table: &[TokenTree]) -> Option<()> {
        for (place, row) in table.chunks(4).enumerate() {
            let [id, lifetime, TokenTree::Group(mentions), TokenTree::Group(source)] = row else {
                return None;
            };
            let texts = contents(mentions).iter().map(text).collect::<Option<Vec<_>>>()?;
            let ids = texts.chunks_exact(2).map(|it| (it[0].clone(), it[1].clone())).collect();
            if place == 0 {
                self.ids.insert(print_type(path), text(id)?);
            }
            self.by_id.insert(
                text(id)?,
                Definition {
                    source: contents(source),
                    has_lifetime: lifetime.is_word("true"),
                    ids,
                },
            );
        }
        Some(())
    }

    /// The table of a new target that mentions these definitions.
    pub fn table(&self, id: &str, has_lifetime: bool, source: &[TokenTree]) -> TokenStream {
        let mentioned =
            self.by_id.iter().map(|(id, it)| row(id, it.has_lifetime, &it.ids, &it.source));
        std::iter::once(row(id, has_lifetime, &self.ids, source)).chain(mentioned).collect()
    }
}

fn row(
    id: &str,
    has_lifetime: bool,
    ids: &BTreeMap<String, Id>,
    source: &[TokenTree],
) -> TokenStream {
    let (paths, ids) = (ids.keys(), ids.values());
    quote!(#id #has_lifetime [#(#paths #ids)*] { #(#source)* })
}

fn text(token: &TokenTree) -> Option<String> {
    match Literal::read(std::slice::from_ref(token))? {
        Literal::Text(text) => Some(text),
        _ => None,
    }
}

/// Passes the request through the macro of each path in turn, and then back to this one.
pub fn ask(private: &TokenStream, paths: &[Tokens], request: &TokenStream) -> TokenStream {
    let distinct: BTreeMap<_, _> = paths.iter().map(|path| (print_type(path), path)).collect();
    let (mut callee, mut arguments) = (quote!(#private::expand), request.clone());
    for path in distinct.values() {
        arguments = quote!(@satisfies (#(#path)*) [#callee] { #arguments });
        callee = stream(path);
    }
    quote!(#callee! { #arguments })
}

/// The macro that answers for one named target.
pub fn answering_macro(macro_name: &Ident, name: &Ident, table: &TokenStream) -> TokenStream {
    let misuse = format!(
        "`{name}!` is a named target: it can only be the target of `satisfies!` or of one of its \
         siblings, and not a part of a Rust type"
    );
    quote! {
        macro_rules! #macro_name {
            (@satisfies $path:tt [$($next:tt)*] { $($arguments:tt)* } $($answers:tt)*) => {
                $($next)*! { $($arguments)* $($answers)* $path { #table } }
            };
            ($($other:tt)*) => { ::core::compile_error! { #misuse } };
        }
    }
}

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
use std::collections::HashSet;

/// Targets are told apart by id, since one target may have many paths.
type Id = String;

/// The id of each named target that some source mentions, by its path there.
#[derive(Default)]
pub struct Mentions(Vec<(String, Id)>);

#[derive(Default)]
pub struct Definitions {
    /// Those of the call itself.
    pub mentions: Mentions,
    all: Vec<Definition>,
}

pub struct Definition {
    pub id: Id,
    /// Whether its alias takes a lifetime.
    pub has_lifetime: bool,
    pub mentions: Mentions,
    pub source: Tokens,
}

impl Definitions {
    pub fn find(&self, mentions: &Mentions, path: &[TokenTree]) -> Option<&Definition> {
        let path = print_type(path);
        let (_, id) = mentions.0.iter().find(|(mentioned, _)| *mentioned == path)?;
        self.all.iter().find(|definition| definition.id == *id)
    }

    pub fn learn(&mut self, path: &[TokenTree], table: &[TokenTree]) -> Option<()> {
        self.mentions.0.push((print_type(path), text(table.first()?)?));
        for row in table.chunks(4) {
            let [id, lifetime, TokenTree::Group(mentioned), TokenTree::Group(source)] = row else {
                return None;
            };
            let (id, mut mentions) = (text(id)?, Mentions::default());
            if self.all.iter().any(|known| known.id == id) {
                continue;
            }
            for pair in contents(mentioned).chunks_exact(2) {
                mentions.0.push((text(&pair[0])?, text(&pair[1])?));
            }
            let has_lifetime = lifetime.is_word("true");
            self.all.push(Definition { id, has_lifetime, mentions, source: contents(source) });
        }
        Some(())
    }

    /// The table of a new target whose source is that of the call.
    pub fn table(&self, id: &str, has_lifetime: bool, source: &[TokenTree]) -> TokenStream {
        let mut table = row(id, has_lifetime, &self.mentions, source);
        for Definition { id, has_lifetime, mentions, source } in &self.all {
            table.extend(row(id, *has_lifetime, mentions, source));
        }
        table
    }
}

fn row(id: &str, has_lifetime: bool, mentions: &Mentions, source: &[TokenTree]) -> TokenStream {
    let mentions = mentions.0.iter().map(|(path, id)| quote!(#path #id));
    quote!(#id #has_lifetime [#(#mentions)*] { #(#source)* })
}

fn text(token: &TokenTree) -> Option<String> {
    match Literal::read(std::slice::from_ref(token))? {
        Literal::Text(text) => Some(text),
        _ => None,
    }
}

/// Passes the request through the macro of each path in turn, and then back to this one.
pub fn ask(private: &TokenStream, paths: &[Tokens], request: &TokenStream) -> TokenStream {
    let mut seen = HashSet::new();
    let (mut callee, mut arguments) = (quote!(#private::expand), request.clone());
    for path in paths.iter().filter(|path| seen.insert(print_type(path))) {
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

//! What all of one expansion has in common.

use super::probe::unused;
use super::ty::spelling;
use crate::error::Error;
use crate::plan::{Layouts, Plan, Planned};
use crate::resolve::{Call, Fragment, Origin, Owner, Resolved};
use crate::tokens::{Token, any_token, relocated, to_vec, unique_number};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::cell::{Cell, OnceCell, RefCell};

pub struct Context<'a> {
    pub krate: TokenStream,
    /// The path of the probes.
    pub private: TokenStream,
    pub call: &'a Call,
    pub errors: &'a [Error],
    pub fragments: &'a [Fragment],
    pub owners: &'a [Owner],
    pub layouts: &'a Layouts,
    /// The defaults that no literal takes.
    pub defaults: &'a [Plan],
    pub input: &'a [TokenTree],
    /// Whether this call is inside the copy of a value, and whether it has calls inside itself.
    pub is_copy: bool,
    pub has_calls: OnceCell<bool>,
    /// Which of the fragments the expansion has so far.
    pub used: Vec<Cell<bool>>,
    /// Which of the owners it reaches through an alias.
    pub aliased: Vec<Cell<bool>>,
    /// Which of their types have an alias too.
    pub scalars: RefCell<Vec<Origin>>,
    /// Sets this expansion's items apart from others in the user's scope.
    pub number: usize,
    /// Whether some value in a constant is kept from needing a conversion.
    pub refuses_conversions: Cell<bool>,
    names_made: Cell<usize>,
    literal_name: OnceCell<String>,
}

impl<'a> Context<'a> {
    pub fn new(
        krate: TokenStream,
        resolved: &'a Resolved,
        planned: &'a Planned,
        input: &'a [TokenTree],
        is_copy: bool,
    ) -> Self {
        Self {
            private: quote!(#krate::__private),
            krate,
            call: &resolved.call,
            errors: &resolved.errors,
            fragments: &resolved.fragments,
            owners: &resolved.owners,
            layouts: &planned.layouts,
            defaults: &planned.defaults,
            input,
            is_copy,
            has_calls: OnceCell::new(),
            used: vec![Cell::new(false); resolved.fragments.len()],
            aliased: vec![Cell::new(false); resolved.owners.len()],
            scalars: RefCell::default(),
            number: unique_number(),
            refuses_conversions: Cell::new(false),
            names_made: Cell::new(0),
            literal_name: OnceCell::new(),
        }
    }

    /// Notes that a fragment is emitted. Returns the named target that stores it, if one does.
    pub fn note_use(&self, origin: Origin) -> Option<usize> {
        if origin.owner.is_none() {
            self.used[origin.number].set(true);
        }
        origin.owner
    }

    /// The statements that go first, to be made after all the rest.
    pub fn preamble(&self) -> TokenStream {
        let mut preamble = unused::mentions(self);
        preamble.extend(spelling::imports(self));
        preamble
    }

    /// A name for an item that lands in the user's scope, beside those of other expansions.
    pub fn unique_name(&self, name: &str, span: Span) -> Ident {
        Ident::new(&format!("{name}_{}", self.number), span)
    }

    pub fn fresh_name(&self, prefix: &str) -> Ident {
        format_ident!("{}{}", prefix, self.names_made.replace(self.names_made.get() + 1))
    }

    /// A name that errors show, made longer if it would shadow one that the call mentions.
    pub fn unshadowing(&self, name: &str) -> String {
        let mut name = name.to_owned();
        while any_token(self.input, &mut |level, index| {
            level[index].word().is_some_and(|it| it.starts_with(&name))
        }) {
            name.insert(0, '_');
        }
        name
    }

    pub fn literal_name(&self) -> &str {
        self.literal_name.get_or_init(|| self.unshadowing("ObjectLiteral"))
    }

    /// The path of the probes, for code whose errors should point at `span`.
    pub fn private_at(&self, span: Span) -> TokenStream {
        respanned(self.private.clone(), span)
    }

    /// A statement that is type-checked and never run.
    pub fn never_run(&self, statements: &TokenStream) -> TokenStream {
        let private = &self.private;
        quote!(#private::never_run(|| { #statements });)
    }

    /// A call of the macro for one part of this call.
    pub fn request(&self, entry: &str, input: &TokenStream) -> TokenStream {
        let (Self { private, krate, .. }, entry) = (self, format_ident!("{}", entry));
        quote!(#private::expand! { #entry (#krate) { #input } })
    }
}

pub fn respanned(code: TokenStream, span: Span) -> TokenStream {
    relocated(&to_vec(code), span)
}

/// `#[..]` for each of these contents.
pub fn attributes(contents: &[Vec<TokenTree>]) -> TokenStream {
    quote!(#(#[#(#contents)*])*)
}

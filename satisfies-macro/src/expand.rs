//! From a checked tree to code that asks the compiler.
//!
//! Four walks do the work. [`keep`] rebuilds a literal with each value checked, [`probe`] checks
//! something of which only the type is at hand, [`convert`] is `as_!`, and [`narrow`] compares two
//! targets. The other modules serve one kind of target or one entry point each.

mod assert;
mod bounds;
mod checked;
mod constants;
mod convert;
mod convert_list;
mod convert_object;
mod declaration;
mod fields;
mod from_constant;
mod item;
mod keep;
mod layout;
mod list;
mod lookup;
mod narrow;
mod narrow_keys;
mod narrow_values;
mod object_struct;
mod pattern;
mod probe;
mod returned;
mod search;
mod unchecked;
mod untyped;
mod value_check;

use crate::lift::Scope;
use crate::parse::{Entry, starts_constant};
use crate::refusal::{Refusal, Result};
use crate::request::named::Definitions;
use crate::tokens::relocated;
use crate::tree::{Call, Kind, Target};
use layout::Layouts;
use narrow::Narrowing;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::collections::HashMap;

/// What a call expands to.
#[derive(Clone, Copy)]
pub enum Position {
    Expression,
    Item,
}

impl Position {
    pub fn of(entry: Entry, input: &[TokenTree]) -> Self {
        match entry {
            Entry::Satisfies if starts_constant(input) => Self::Item,
            Entry::Satisfies | Entry::As | Entry::Assert if !entry.asserts_on_type(input) => {
                Self::Expression
            }
            _ => Self::Item,
        }
    }
}

pub struct Expander {
    krate: TokenStream,
    /// The path of the probes.
    private: TokenStream,
    definitions: Definitions,
    refusals: Vec<Refusal>,
    scope: Scope,
    layouts: Layouts,
    /// Statements that go before the expression being built.
    setup: TokenStream,
    /// Whether values may only be borrowed.
    borrows_values: bool,
    /// Whether the values are those of a literal, and so may be many.
    is_in_literal: bool,
    /// Kept alive, so that their addresses stay their own.
    mentioned: HashMap<*const Kind, Target>,
    narrowing: Narrowing,
    names_made: usize,
}

impl Expander {
    pub fn new(
        krate: TokenStream,
        definitions: Definitions,
        refusals: Vec<Refusal>,
        setup: TokenStream,
    ) -> Self {
        Self {
            private: quote!(#krate::__private),
            krate,
            definitions,
            refusals,
            scope: Scope::unseen(),
            layouts: Layouts::default(),
            setup,
            borrows_values: false,
            is_in_literal: false,
            mentioned: HashMap::new(),
            narrowing: Narrowing::default(),
            names_made: 0,
        }
    }

    pub fn expand(
        mut self,
        call: Option<Call>,
        position: Position,
        input: &[TokenTree],
    ) -> TokenStream {
        if let Some(Call::Keep(subject, _) | Call::Convert(subject, _) | Call::Assert(subject, _)) =
            &call
        {
            self.layouts.avoid_shadowing(subject, input);
        }
        let code = match call {
            None => TokenStream::new(),
            Some(Call::Keep(subject, target)) => self.satisfies(&subject, target),
            Some(Call::Convert(subject, target)) => self.as_target(&subject, &target),
            Some(Call::Assert(subject, target)) => self.assert(&subject, target),
            Some(Call::Constants(constants)) => {
                constants.into_iter().map(|constant| self.constant(constant)).collect()
            }
            Some(Call::Item { item, target, deprecated }) => self.item(*item, &target, deprecated),
            Some(Call::Declare(declaration)) => self.declare(&declaration),
            Some(Call::DeclareEach { declarations, narrowings }) => {
                self.declare_each(&declarations, &narrowings)
            }
            Some(Call::Narrow(narrow, wide)) => self.narrowing(&narrow, &wide),
        };
        let Self { refusals, layouts, setup, .. } = self;
        match position {
            Position::Item => quote!(#(#refusals)* #setup #code),
            // As an expression, an error has a type that fits anywhere.
            Position::Expression if code.is_empty() => quote!({ #(#refusals)* }),
            Position::Expression
                if refusals.is_empty() && layouts.is_empty() && setup.is_empty() =>
            {
                code
            }
            // An error that comes first, as an expression, stops "type annotations needed".
            Position::Expression => {
                let structs = layouts.definitions();
                quote!({ #(let _ = #refusals;)* #structs #setup #code })
            }
        }
    }

    /// Notes a refusal and goes on, so that the value is still emitted.
    fn recover<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|refusal| self.refusals.push(refusal)).ok()
    }

    /// Builds an expression in a scope of its own, with the setup that it needs.
    fn in_block(&mut self, build: impl FnOnce(&mut Self) -> TokenStream) -> TokenStream {
        let outer = std::mem::take(&mut self.setup);
        let code = build(self);
        let setup = std::mem::replace(&mut self.setup, outer);
        quote!({ #setup #code })
    }

    fn fresh_name(&mut self, prefix: &str) -> Ident {
        self.names_made += 1;
        format_ident!("{}{}", prefix, self.names_made)
    }

    /// The path of the probes, for code whose errors should point at `span`.
    fn private_at(&self, span: Span) -> TokenStream {
        relocated(self.private.clone(), span)
    }

    /// Type-checks `code`, and has whatever type is wanted.
    fn discarded(&self, code: &TokenStream) -> TokenStream {
        let private = &self.private;
        quote!(#private::discard(#code))
    }

    /// A statement that is type-checked and never run.
    fn never_run(&self, statements: &TokenStream) -> TokenStream {
        let private = &self.private;
        quote!(#private::never_run(|| { #statements });)
    }
}

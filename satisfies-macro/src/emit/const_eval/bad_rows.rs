//! A failure in a row, which waits for the end of its list. Core's `bad_rows.rs` says why.

use crate::emit::base::context::Context;
use crate::emit::const_eval::blame;
use crate::plan::Blame;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use syn::Lifetime;

/// The way out of one row.
pub struct RowExit {
    pub label: Lifetime,
    pub is_used: Cell<bool>,
    /// For each test in the outermost list, the block that fails at its place.
    failures: Rc<RefCell<Vec<TokenStream>>>,
}

impl RowExit {
    /// `outer` is that of the list around this one.
    pub fn new(cx: &Context<'_>, outer: Option<&Self>) -> Self {
        Self {
            label: Lifetime::new(&format!("'{}", cx.fresh_name("__row")), Span::call_site()),
            is_used: Cell::new(false),
            failures: outer.map(|it| it.failures.clone()).unwrap_or_default(),
        }
    }

    /// What a test does when it has failed with these `words`.
    pub fn keep(
        &self,
        cx: &Context<'_>,
        places: &Blame,
        row: Option<&Ident>,
        words: &TokenStream,
    ) -> TokenStream {
        let mut failures = self.failures.borrow_mut();
        let test = failures.len();
        failures.push(blame::at_one_of(cx, places, Some(&format_ident!("__site"))));
        self.is_used.set(true);
        let label = &self.label;
        let row = row.map_or_else(|| quote!(0), |it| quote!(#it));
        quote!(if __why.keep((#test, #row), #words) { break #label; })
    }

    /// The statement after the outermost list.
    pub fn fail_if_kept(&self) -> TokenStream {
        let failures = self.failures.borrow();
        let Some((last, others)) = failures.split_last() else { return TokenStream::new() };
        let numbers = 0..others.len();
        quote!(if let ::core::option::Option::Some((__test, __site)) = __why.bad_rows.first {
            let __failure = __why.failure();
            match __test { #(#numbers => #others)* _ => #last }
        })
    }
}

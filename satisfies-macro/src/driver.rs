//! One run of the macro, from tokens to tokens.
//!
//! Two things cannot be read from a call's tokens: whether a `#[cfg]` holds, and what a named
//! target is. If the call has either, the run expands to a query, and the answer calls the macro
//! again. A request is therefore `entry (crate path) { input } answers..`.

use crate::emit::{self, Context, documented, nested_calls, queries};
use crate::error::{Error, without_repeats};
use crate::resolve::{Answers, resolve};
use crate::syntax::{self, ConstantParts, EntryPoint, Position};
use crate::tokens::{Token, contents, stream, to_vec};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

pub fn run(request: TokenStream) -> TokenStream {
    let tokens = to_vec(request);
    if let [entry, name @ TokenTree::Ident(_), answers @ ..] = &tokens[..] {
        return if entry.is_word("remember") { queries::remember(name, answers) } else { misuse() };
    }
    let [entry, TokenTree::Group(krate), TokenTree::Group(input), answers @ ..] = &tokens[..]
    else {
        return misuse();
    };
    let Some(entry) = EntryPoint::from_token(entry) else {
        return misuse();
    };
    let Some(answers) = Answers::read(answers) else {
        return misuse();
    };
    let krate = krate.stream();
    let input = contents(input);
    let (input, is_in_copy) = nested_calls::unmarked(&input);
    let position = entry.position(input);
    let mut resolved = match syntax::parse(entry, position, input) {
        Ok(call) => resolve(call, &answers),
        // An assertion may stand outside a function by mistake, and the error of an item serves both.
        Err(error) if entry == EntryPoint::Assert => {
            return emit::only_error(&error, Position::Item);
        }
        Err(error) => return emit::only_error(&error, position),
    };
    resolved.call.is_in_copy = is_in_copy;
    if let Some(query) = queries::ask(&krate, &resolved.queries, &tokens, position) {
        return query;
    }
    let output = crate::plan::plan(
        &resolved.call,
        &resolved.defaults,
        &mut resolved.ids,
        &mut resolved.errors,
    );
    resolved.errors = without_repeats(resolved.errors);
    emit::emit(&Context::new(krate, &resolved, &output, input, &answers), &output.work)
}

pub fn run_attribute(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let (krate, target) = match syntax::crate_argument(&to_vec(arguments)) {
        Ok((krate, target)) => (krate.map_or(quote!(::satisfies), |it| stream(&it)), target),
        Err(error) => {
            let error = emit::only_error(&error, Position::Item);
            return quote!(#item #error);
        }
    };
    let request = quote!((#krate) { (#(#target)*) #item });
    let item = to_vec(item);
    match syntax::around_value(&item) {
        Some(ConstantParts { head, value, end }) => {
            let head = documented::item(&head, &target);
            let checked = quote!(#krate::__private::expand! { attribute_value #request });
            documented::with_value(&value, &checked, &|value| quote!(#head #value #end))
        }
        None => {
            let item = documented::item(&item, &target);
            let check = run(quote!(attribute #request));
            quote!(#item #check)
        }
    }
}

pub fn run_derive(input: TokenStream) -> TokenStream {
    match syntax::KeyEnum::parse(&to_vec(input)) {
        Ok(key) => emit::derive_key(&key),
        Err(error) => emit::only_error(&error, Position::Item),
    }
}

fn misuse() -> TokenStream {
    let message = "this macro is internal: use `satisfies!` or one of its siblings";
    emit::only_error(&Error::new(Span::call_site(), message), Position::Item)
}

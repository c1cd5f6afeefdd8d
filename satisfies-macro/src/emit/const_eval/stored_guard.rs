//! A guard in a named target: a `const fn` where it is declared, and a call where it is used.
//!
//! The value may be of any struct that has a shape's keys. So the function takes a reference to
//! each value, and puts them together as a struct of its own.

use super::pattern;
use crate::emit::Context;
use crate::emit::probe::fields;
use crate::emit::ty::spelling;
use crate::resolve::{GuardInput, Matcher};
use crate::syntax::{Pattern, Value};
use crate::tokens::{Token, Tokens, contents, ends_with_dot, refilled, stream};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

/// The arguments of the call, for the value that `reference` points to.
pub fn arguments(input: &GuardInput, reference: &TokenStream) -> TokenStream {
    let GuardInput::Shape(fields) = input else { return quote!(#reference,) };
    let mut all = TokenStream::new();
    for (key, input) in fields {
        let field = fields::field(key);
        all.extend(arguments(input, &quote!((&#reference.#field))));
    }
    all
}

#[derive(Default)]
struct Signature {
    generics: TokenStream,
    parameters: TokenStream,
    structs: TokenStream,
}

pub fn function(cx: &Context<'_>, name: &Ident, matcher: &Matcher) -> TokenStream {
    let (mut signature, mut pattern) = (Signature::default(), (*matcher.pattern).clone());
    let Some(input) = &matcher.input else { return TokenStream::new() };
    let value = add_input(cx, input, &mut signature);
    if let (GuardInput::Shape(_), Some(binding), Some(guard)) =
        (input, pattern.binding().cloned(), &pattern.guard)
    {
        let guard =
            Some(Value { tokens: dereferenced(&guard.tokens, &binding, input), ..guard.clone() });
        pattern = Pattern { guard, ..pattern };
    }
    let reference = if matches!(input, GuardInput::Shape(_) | GuardInput::Slice(_)) {
        quote!(&#value)
    } else {
        value
    };
    let (Signature { generics, parameters, structs }, matches) =
        (signature, pattern::matches(cx, &pattern));
    quote!(const fn #name<#generics>(#parameters) -> ::core::primitive::bool {
        #structs
        let __constant = #reference;
        #matches
    })
}

/// Gives the expression for the input: a reference, or a struct.
fn add_input(cx: &Context<'_>, input: &GuardInput, signature: &mut Signature) -> TokenStream {
    let name = cx.fresh_name("__Input");
    let ty = match input {
        GuardInput::Value(ty) => spelling::ty(cx, ty),
        GuardInput::Slice(element) | GuardInput::Array(element) => {
            let length = matches!(input, GuardInput::Array(_)).then(|| cx.fresh_name("__LENGTH"));
            signature
                .generics
                .extend(length.iter().map(|it| quote!(const #it: ::core::primitive::usize,)));
            let (element, length) = (spelling::ty(cx, element), length.map(|it| quote!(; #it)));
            quote!([#element #length])
        }
        GuardInput::Shape(fields) => {
            let mut parameters = TokenStream::new();
            let mut declared = TokenStream::new();
            let mut values = TokenStream::new();
            for (key, input) in fields {
                let field = fields::field(key);
                let parameter = cx.fresh_name("__Field");
                let value = add_input(cx, input, signature);
                parameters.extend(quote!(#parameter,));
                declared.extend(quote!(#field: #parameter,));
                values.extend(if is_copied(input) {
                    quote!(#field: *#value,)
                } else {
                    quote!(#field: #value,)
                });
            }
            signature.structs.extend(quote!(struct #name<#parameters> { #declared }));
            return quote!(#name { #values });
        }
    };
    let name = cx.fresh_name("__input");
    signature.parameters.extend(quote!(#name: &(#ty),));
    quote!(#name)
}

fn is_copied(input: &GuardInput) -> bool {
    matches!(input, GuardInput::Value(ty) if ty.known.is_primitive())
}

/// A value that may not be `Copy` stays behind its reference, so `p.mode` becomes `(*p.mode)`.
fn dereferenced(tokens: &[TokenTree], binding: &Ident, shape: &GuardInput) -> Tokens {
    let (mut result, mut index) = (Vec::new(), 0);
    while let Some(token) = tokens.get(index) {
        let (mut input, mut end) = (shape, index + 1);
        if token.is_word(&binding.to_string()) && !ends_with_dot(&tokens[..index]) {
            while let (GuardInput::Shape(fields), [dot, name, ..]) = (input, &tokens[end..]) {
                let is_named = |it: &&(_, GuardInput)| {
                    dot.is('.') && name.is_word(&fields::field(&it.0).to_string())
                };
                let Some((_, field)) = fields.iter().find(is_named) else { break };
                (input, end) = (field, end + 2);
            }
        }
        let run = &tokens[index..end];
        match (token, input) {
            (TokenTree::Group(group), _) => result
                .push(refilled(group, stream(&dereferenced(&contents(group), binding, shape)))),
            (_, GuardInput::Value(_) | GuardInput::Array(_)) if !is_copied(input) => {
                result.extend(quote!((*#(#run)*)))
            }
            _ => result.extend_from_slice(run),
        }
        index = end;
    }
    result
}

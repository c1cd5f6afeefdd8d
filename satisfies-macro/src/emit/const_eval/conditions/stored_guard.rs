//! A guard in a named target: a `const fn` where it is declared, and a call where it is used.
//!
//! The value may be of any struct that has a shape's keys. So the function takes each value by
//! itself, and puts them together as a struct of its own.

use crate::emit::base::context::Context;
use crate::emit::base::pieces;
use crate::emit::const_eval::conditions::{overflow, pattern};
use crate::emit::ty::spelling;
use crate::resolve::{GuardInput, Matcher};
use crate::syntax::Value;
use crate::tokens::{Token, Tokens, contents, ends_with_dot, refilled, stream};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

/// The arguments of the call, for the value at `place`.
pub fn arguments(input: &GuardInput, place: &TokenStream) -> TokenStream {
    let GuardInput::Shape(keys) = input else {
        return if is_passed_by_value(input) { quote!(#place,) } else { quote!(&#place,) };
    };
    let mut all = TokenStream::new();
    for (key, input) in keys {
        let field = pieces::field(key);
        all.extend(arguments(input, &quote!(#place.#field)));
    }
    all
}

/// A field of a packed struct cannot be borrowed, and only by value does `&[T; 2]` become `&[T]`.
fn is_passed_by_value(input: &GuardInput) -> bool {
    matches!(input, GuardInput::Value(ty) if ty.known.is_primitive() || ty.is_shared_reference())
}

#[derive(Default)]
struct Signature {
    generics: TokenStream,
    parameters: TokenStream,
    structs: TokenStream,
    /// The keys that lead to each value that is passed by reference, and its parameter.
    references: Vec<(Vec<String>, Ident)>,
}

pub fn function(cx: &Context<'_>, name: &Ident, matcher: &Matcher) -> TokenStream {
    let private = &cx.private;
    let pattern = &matcher.pattern;
    let mut signature = Signature::default();
    let Some(input) = &matcher.input else { return TokenStream::new() };
    let value = add_input(cx, input, &[], &mut signature);
    let binding = pattern.binding().map(Ident::to_string).unwrap_or_default();
    let spell = |it: &Value| {
        overflow::checked(cx, &dereferenced(&it.tokens, &binding, &signature.references))
    };
    let matches = if is_passed_by_value(input) {
        pattern::copy_matches(cx, pattern, &spell)
    } else {
        pattern::matches(cx, pattern, &spell)
    };
    let is_reference =
        matches!(input, GuardInput::Value(_) | GuardInput::Array(_)) && !is_passed_by_value(input);
    let reference = if is_reference { value } else { quote!(&#value) };
    let Signature { generics, parameters, structs, .. } = signature;
    quote!(const fn #name<#generics>(__why: &mut #private::Report, #parameters) -> ::core::primitive::bool {
        #structs
        let __constant = #reference;
        #matches
    })
}

/// Gives the expression for the input that `keys` lead to.
fn add_input(
    cx: &Context<'_>,
    input: &GuardInput,
    keys: &[String],
    signature: &mut Signature,
) -> TokenStream {
    let ty = match input {
        GuardInput::Value(ty) => spelling::ty(cx, ty),
        GuardInput::Slice(element) | GuardInput::Array(element) => {
            let length = matches!(input, GuardInput::Array(_)).then(|| cx.fresh_name("__LENGTH"));
            signature
                .generics
                .extend(length.iter().map(|it| quote!(const #it: ::core::primitive::usize,)));
            let element = spelling::ty(cx, element);
            let length = length.map(|it| quote!(; #it));
            quote!([#element #length])
        }
        GuardInput::Shape(inputs) => {
            let name = cx.fresh_name("__Input");
            let mut parameters = Vec::new();
            let mut names = Vec::new();
            let mut values = Vec::new();
            for (key, input) in inputs {
                names.push(pieces::field(key));
                parameters.push(cx.fresh_name("__Field"));
                values.push(add_input(cx, input, &[keys, &[key.field()]].concat(), signature));
            }
            // Without `Copy`, rust-analyzer takes the guard's binding for a move.
            signature.structs.extend(quote! {
                #[derive(::core::clone::Clone, ::core::marker::Copy)]
                struct #name<#(#parameters),*> { #(#names: #parameters),* }
            });
            return quote!(#name { #(#names: #values),* });
        }
    };
    let private = &cx.private;
    let name = cx.fresh_name("__input");
    if is_passed_by_value(input) {
        signature.parameters.extend(quote!(#name: #ty,));
        return quote!(#name);
    }
    signature.parameters.extend(quote!(#name: &(#ty),));
    if keys.is_empty() || matches!(input, GuardInput::Slice(_)) {
        return quote!(#name);
    }
    signature.references.push((keys.to_vec(), name.clone()));
    quote!(#private::slot_of(#name).choose().__copied_if_possible(#name))
}

/// The guard's tokens, with `p.mode` as `(*__input0)` if `mode` is passed by reference. It may not
/// be `Copy`.
fn dereferenced(
    tokens: &[TokenTree],
    binding: &str,
    references: &[(Vec<String>, Ident)],
) -> Tokens {
    let mut result = Vec::new();
    let mut index = 0;
    while let Some(token) = tokens.get(index) {
        let rest = &tokens[index + 1..];
        let follows = |keys: &[String]| {
            let is_key = |(pair, key): (&[TokenTree], &String)| {
                pair[0].is('.')
                    && pair[1].word().is_some_and(|it| it.trim_start_matches("r#") == key)
            };
            rest.len() >= 2 * keys.len() && rest.chunks(2).zip(keys).all(is_key)
        };
        let is_binding = token.is_word(binding) && !ends_with_dot(&tokens[..index]);
        index += 1;
        match (token, references.iter().find(|it| is_binding && follows(&it.0))) {
            (_, Some((keys, name))) => {
                // The binding is still mentioned, or it would be reported as unused.
                result.extend(quote!((*{ let _ = &#token; #name })));
                index += 2 * keys.len();
            }
            (TokenTree::Group(group), _) => result.push(refilled(
                group,
                stream(&dereferenced(&contents(group), binding, references)),
            )),
            _ => result.push(token.clone()),
        }
    }
    result
}

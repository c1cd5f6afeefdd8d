//! The signature of a function under the attribute, for the functions that its check declares.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::attributes;
use crate::emit::ty::nested_copy;
use crate::lists::CollectVec;
use crate::plan::Callee;
use crate::syntax::{Function, Generics, Parameter};
use crate::tokens::{Token, is_attribute};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// The parameters under plain names.
pub fn inputs(function: &Function) -> TokenStream {
    let mut inputs = TokenStream::new();
    for (index, input) in function.parameters.iter().enumerate() {
        let name = name_of(input, index);
        let parameter = match (&input.ty, &input.pattern[..]) {
            (Some(ty), _) => quote!(#name: #(#ty)*),
            (None, [borrow @ .., _]) if borrow.first().is_some_and(|it| it.is('&')) => {
                quote!(#(#borrow)* #name)
            }
            (None, _) => quote!(#name),
        };
        let conditions = conditions(input);
        inputs.extend(quote!(#conditions #parameter,));
    }
    inputs
}

/// The names in [`inputs`], as arguments.
pub fn forwarded(function: &Function) -> TokenStream {
    arguments(function, &|index, input| name_of(input, index).to_token_stream())
}

/// What `argument` gives for each parameter and its place, under that parameter's `cfg`.
pub fn arguments(
    function: &Function,
    argument: &dyn Fn(usize, &Parameter) -> TokenStream,
) -> TokenStream {
    let mut arguments = TokenStream::new();
    for (index, input) in function.parameters.iter().enumerate() {
        let conditions = conditions(input);
        let argument = argument(index, input);
        arguments.extend(quote!(#conditions #argument,));
    }
    arguments
}

fn conditions(input: &Parameter) -> TokenStream {
    attributes(
        &input.attributes.iter().filter(|it| is_attribute(it, &["cfg"])).cloned().collect_vec(),
    )
}

/// `::<T, N>`. Lifetimes may be late-bound, and are left out.
pub fn turbofish(function: &Function) -> TokenStream {
    // An argument cannot follow a `cfg`, so then all are left to inference.
    let has_cfg =
        function.generics.parameters.iter().any(|it| !Generics::attributes(it).is_empty());
    let names = &function.type_arguments;
    if has_cfg || names.is_empty() { TokenStream::new() } else { quote!(::<#(#(#names)*),*>) }
}

/// The path by which the check of what it returns calls it.
pub fn callee(cx: &Context<'_>, function: &Function) -> TokenStream {
    let name = &function.name;
    match cx.callee {
        Callee::Associated => quote!(Self::#name),
        Callee::Copy => nested_copy::path(cx, function, &nested_copy::captured_lifetime()),
        Callee::None | Callee::Free => quote!(#name),
    }
}

fn name_of(input: &Parameter, index: usize) -> Ident {
    if input.is_receiver() { format_ident!("self") } else { format_ident!("__argument{}", index) }
}

//! The nested copy of a function that may be free or in an `impl`, and so has no one path.
//!
//! The copy cannot see what is around the function, so it takes the worst case. A trait is refused,
//! since an implementor may replace the body. An `impl` is taken to have a parameter, which the
//! future or the `impl Trait` captures.
//!
//! Whether there is an `impl` shows in a constant beside the function. In a pattern, its bare name
//! is that constant only if both are free, and else a new variable.

use crate::emit::base::context::Context;
use crate::emit::probe;
use crate::emit::ty::nested_copy::captures_all;
use crate::plan::FunctionWork;
use crate::tokens::{generated_span, to_vec};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

/// Statements that declare the copy, and refuse a lifetime bound in an `impl`.
pub fn declare(cx: &Context<'_>, work: &FunctionWork) -> TokenStream {
    let function = &*work.function;
    let private = &cx.private;
    let marker = cx.unique_name("__BESIDE", Span::call_site());
    cx.beside.borrow_mut().push(quote!(const #marker: ::core::primitive::bool = true;));
    // Lints take the copy for the macro's own by the spans of its first words.
    let mut signature = function.signature.clone();
    for token in &mut signature[..function.qualifiers.len() + 2] {
        token.set_span(generated_span(token.span()));
    }
    let parameter = captures_all(function).then(|| quote!(<__Outer>));
    let field = parameter.as_ref().map(|_| quote!(__outer: #private::Slot<__Outer>));
    // A coverage report counts a function only if its statements lie within its braces.
    let mut body = function.body.clone();
    body.set_span(body.span().located_at(Span::call_site()));
    let refusal = work.lifetime_bound.map(|at| {
        let outcome = quote!(#private::slot::<#private::Answer<__IS_FREE>>());
        let required = probe::require(cx, &quote!(OutsideImpl), &quote!(), &outcome, at);
        quote!(#required;)
    });
    quote! {
        const __IS_FREE: ::core::primitive::bool = match false { #marker => false, _ => true };
        struct __Copy #parameter { #field }
        impl #parameter __Copy #parameter { #(#signature)* #body }
        #refusal
    }
}

/// `function` is its attributes in one group, and then the rest.
pub fn with_visibility(function: TokenStream) -> TokenStream {
    let [TokenTree::Group(attributes), rest @ ..] = &to_vec(function)[..] else {
        return TokenStream::new();
    };
    let attributes = attributes.stream();
    quote!(#attributes pub(self) #(#rest)*)
}

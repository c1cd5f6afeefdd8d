//! Arithmetic that fails when it overflows, in every profile.
//!
//! A named guard or key is a `const fn`, in which `-O` lets `200u8 + 100` wrap. Each operator stays,
//! so that types are inferred as they were, and core compares its result with that of floats.

use crate::emit::base::context::Context;
use crate::syntax::arithmetic::{self, Operation};
use crate::tokens::{Token, generated_span};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;

pub fn checked(cx: &Context<'_>, code: &[TokenTree]) -> TokenStream {
    arithmetic::rewritten(code, &|operation| match operation {
        Operation::Binary { left, operator, right } => binary(cx, &left, operator, &right),
        Operation::Negation { minus, operand } => negation(cx, minus, &operand),
    })
}

fn binary(
    cx: &Context<'_>,
    left: &TokenStream,
    operator: &[TokenTree],
    right: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let span = generated_span(operator[0].span());
    let result = quote_spanned!(span=> (__one #(#operator)* __other) as _);
    let numbers = quote_spanned!(span=> __one as _, __other as _, #result);
    let check = match operator {
        [sign] if sign.is('+') => call(cx, "sum", span, &numbers),
        [sign] if sign.is('-') => call(cx, "difference", span, &numbers),
        [_] => call(cx, "product", span, &numbers),
        _ => call(cx, "shift", span, &quote_spanned!(span=> &__one, __other as _)),
    };
    quote_spanned!(span=> (match (#left, #right) {
        (__left, __right) => {
            let (__one, __other) = #private::overflow::Operands(&__left, &__right, []).__numbers();
            #check
            __left #(#operator)* __right
        }
    }))
}

fn negation(cx: &Context<'_>, minus: &TokenTree, operand: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let span = generated_span(minus.span());
    let numbers = quote_spanned!(span=> 0.0, __one as _, (#minus __one) as _);
    let check = call(cx, "difference", span, &numbers);
    quote_spanned!(span=> (match (#operand,) {
        (__operand,) => {
            let (__one, _) = #private::overflow::Operands(&__operand, &__operand, []).__numbers();
            #check
            #minus __operand
        }
    }))
}

/// A statement that calls one of core's checks, which fails at the user's operator.
fn call(cx: &Context<'_>, check: &str, span: Span, arguments: &TokenStream) -> TokenStream {
    let private = cx.private_at(span);
    let check = Ident::new(check, span);
    quote_spanned!(span=> #private::overflow::#check(#arguments);)
}

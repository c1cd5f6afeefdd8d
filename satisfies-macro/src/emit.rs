//! From the plan's output to code. Nothing here decides, refuses, or sees a target.
//!
//! [`value`] writes expressions, [`probe`] the steps about types, which never run, and
//! [`const_eval`] the reads, which run in the compiler. A function that takes `setup` adds to it the
//! statements that must come before the code that it returns.

mod const_eval;
mod context;
pub mod documented;
mod entry;
mod named;
mod probe;
mod reason;
mod structs;
mod ty;
pub mod unadvised;
mod value;

pub use const_eval::nested_calls;
pub use context::Context;
pub use entry::copy::with_visibility;
pub use entry::derive::derive_key;
pub use named::queries;

use crate::error::Error;
use crate::plan::{Code, Work};
use crate::syntax::Position;
use entry::{assertion, constant, item, returned};
use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

pub fn emit(cx: &Context<'_>, work: &Work) -> TokenStream {
    let code = match work {
        Work::Expression(code) => return expression(cx, code),
        Work::Assertion(code) => {
            return assertion::with_advice(code.node.whole.as_ref(), &expression(cx, code));
        }
        Work::Initializer(ty, work) => return constant::initializer(cx, ty, work),
        Work::Untyped(constant, work) => return constant::untyped(cx, constant, work.as_deref()),
        Work::Nothing => TokenStream::new(),
        Work::ConstantAssertion(code) => item::of_value(cx, code),
        Work::Condition(condition) => item::of_condition(cx, condition),
        Work::Constants(constants) => constant::split(cx, constants),
        Work::BesideConstant(work) => item::beside_constant(cx, work),
        Work::Type(work) => item::of_type(cx, work),
        Work::TypeMeets(ty, bounds) => item::type_meets(cx, ty, bounds),
        Work::Function(work) => item::of_function(cx, work),
        Work::Returned(work) => returned::returned(cx, work),
        Work::Module(path, absences) => item::of_module(cx, path, absences),
        Work::Declarations(declarations) => named::split(cx, declarations),
        Work::Declaration(block, declaration) => named::declare(cx, block, declaration),
        Work::Narrowing(obligations) => item::of_narrowing(cx, obligations),
    };
    let errors = compile_errors(cx);
    let allowed = &cx.call.allowed;
    // The check of what a function returns may be in an `impl`, and has put these on each of its items.
    if allowed.is_empty() || matches!(work, Work::Returned(_)) {
        return quote!(#(#errors)* #code);
    }
    quote!(#(#errors)* #(#allowed)* const _: () = { #code };)
}

fn expression(cx: &Context<'_>, code: &Code) -> TokenStream {
    let mut setup = TokenStream::new();
    let code = value::value(cx, code, None, &mut setup);
    let preamble = cx.preamble();
    let private = &cx.private;
    let errors = error_statements(cx);
    match type_of_mistake(cx) {
        Some(ty) => {
            quote!({ #errors #preamble #setup let _ = { #code }; #private::slot::<#ty>().value() })
        }
        None if preamble.is_empty() && setup.is_empty() => code,
        None => quote!({ #preamble #setup #code }),
    }
}

/// After a mistake, a type with the `compile_error!` inside it. The compiler says no more about a
/// value of that type, so `config.port` adds no second error.
fn type_of_mistake(cx: &Context<'_>) -> Option<TokenStream> {
    let private = &cx.private;
    let errors = compile_errors(cx);
    if !errors.is_empty() {
        return Some(quote!(#private::Sound<(), { #(#errors)* }>));
    }
    let owner = named::stored::owner(cx, cx.owners.iter().position(|it| it.has_mistake)?);
    Some(quote!(<#owner as #private::Mentions<0>>::Owner))
}

/// As `let _ = compile_error!(..)` at the start of a block, an error also silences "type
/// annotations needed", and keeps a constant from being evaluated.
fn error_statements(cx: &Context<'_>) -> TokenStream {
    let errors = compile_errors(cx);
    quote!(#(let _ = #errors;)*)
}

pub fn only_error(error: &Error, position: Position) -> TokenStream {
    let error = compile_error(error, &[]);
    match position {
        // As an expression, an error has a type that fits anywhere.
        Position::Expression => quote!({ #error }),
        Position::Item => error,
    }
}

fn compile_errors(cx: &Context<'_>) -> Vec<TokenStream> {
    cx.errors.iter().map(|it| compile_error(it, cx.input)).collect()
}

/// No `::core::` in front: the user's span would make that path mean something else in 2015.
fn compile_error(error: &Error, input: &[TokenTree]) -> TokenStream {
    let mut message = error.message.clone();
    error.key_reason.iter().chain(&error.call_reason).for_each(|it| message += &format!("\n{it}"));
    let message = reason::literal(&message, input);
    let mut tokens = quote_spanned!(error.at.start=> compile_error!);
    tokens.extend(quote_spanned!(error.at.end=> { #message }));
    tokens
}

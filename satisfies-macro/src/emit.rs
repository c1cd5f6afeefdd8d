//! From the plan's output to code. Nothing here decides, refuses, or sees a target.
//!
//! It has layers, and each calls only those below it:
//!
//! | layer | writes |
//! |---|---|
//! | [`entry`] | what surrounds a check |
//! | [`value`] | expressions |
//! | [`const_eval`] | the reads of a constant, which run in the compiler |
//! | [`probe`] | the steps about a type, which never run |
//! | [`structs`] | the struct of an object literal |
//! | [`ty`] | types and generics |
//! | [`base`] | small pieces that all share |
//!
//! Three calls go up, since the language is recursive: a step may measure a type, a search may try a
//! value, and the copy of a value is an expression.
//!
//! A function that takes `setup` adds to it the statements that must come before the code that it returns.

mod base;
mod const_eval;
mod entry;
mod probe;
pub mod queries;
mod structs;
mod ty;
mod value;

pub use base::context::Context;
pub use base::errors::only_error;
pub use base::{documented, nested_calls, unadvised};
pub use entry::copy::with_visibility;
pub use entry::derive::derive_key;

use crate::emit::base::errors::{compile_errors, error_statements};
use crate::emit::entry::{named, preamble};
use crate::emit::ty::stored::type_of_mistake;
use crate::plan::{Code, Work};
use entry::{assertion, constant, item, returned};
use proc_macro2::TokenStream;
use quote::quote;

pub fn emit(cx: &Context<'_>, work: &Work) -> TokenStream {
    let code = match work {
        Work::Expression(code) => return expression(cx, code),
        Work::Assertion(code) => {
            return assertion::with_advice(cx, code.node.whole.as_ref(), &expression(cx, code));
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
    let preamble = preamble::whole(cx);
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

//! From a plan to code. Nothing here refuses, and nothing sees a target.
//!
//! [`value`] writes a subject again with its steps around each part, and [`probe`] writes steps for
//! something of which only the type is at hand. The entry points are views of these two. A function
//! that takes `setup` adds to it the statements that must come before the code that it returns.

mod const_eval;
mod context;
mod entry;
mod named;
mod probe;
mod structs;
mod ty;
mod value;

pub use const_eval::nested_calls;
pub use context::Context;
pub use named::queries;
pub use structs::table::derive_key;

use crate::error::Error;
use crate::mapping::Mapping;
use crate::plan::{Plan, Planned, Step};
use crate::resolve::{Answers, Site};
use crate::syntax::{Position, View};
use entry::{assertion, constant, item, narrowing, returned};
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use value::Style;

pub fn emit(cx: &Context<'_>, planned: &Planned, answers: &Answers) -> TokenStream {
    let code = match (&cx.call.site, &planned.plan) {
        (Site::Expression(view), Some(plan)) => return expression(cx, *view, plan),
        (Site::Constant(constant, ty), Some(plan)) => {
            return constant::constant(cx, constant, ty.is_some(), plan, planned);
        }
        (Site::Constant(constant, _), None) => return constant::broken(cx, constant),
        (Site::Constants(constants), _) => constant::split(cx, constants),
        (Site::Declarations(declarations), _) => named::split(cx, declarations),
        (Site::Declaration(block, declaration), _) => {
            named::declare(cx, block, declaration, answers)
        }
        (_, None) => TokenStream::new(),
        (Site::Type(ty), Some(plan)) => item::of_type(cx, ty, plan),
        (Site::Function(function), Some(plan)) => item::of_function(cx, function, plan),
        (Site::Returned(function), Some(plan)) => returned::returned(cx, function, plan),
        (Site::BesideConstant(copy), Some(plan)) => item::beside_constant(cx, copy.as_ref(), plan),
        (Site::Narrowing, Some(plan)) => narrowing::narrowing(cx, plan),
    };
    let errors = cx.errors.mapped(compile_error);
    let mut all = quote!(#(#errors)*);
    // This lint looks inside macros. To check an item is not to use it.
    if cx.call.is_deprecated && !code.is_empty() {
        all.extend(quote!(#[allow(deprecated)]));
    }
    all.extend(code);
    all
}

fn expression(cx: &Context<'_>, view: View, plan: &Plan) -> TokenStream {
    let mut setup = TokenStream::new();
    let code = match view {
        View::Assert => assertion::assertion(cx, plan, &mut setup),
        View::Convert => value::value(cx, plan, Style::Converted(None), &mut setup),
        View::Keep => {
            let code = value::value(cx, plan, Style::Alone, &mut setup);
            // A call moves its argument and extends no temporaries, as a bare place would not.
            match plan.steps.last() {
                Some(Step::Literal(_) | Step::Fits(_) | Step::Meets(_))
                    if plan.node.value().is_some() =>
                {
                    code
                }
                _ => quote!(::core::convert::identity(#code)),
            }
        }
    };
    let mut preamble = structs::definitions(cx);
    preamble.extend(cx.preamble());
    if preamble.is_empty() && setup.is_empty() && cx.errors.is_empty() {
        return code;
    }
    let errors = error_statements(cx);
    quote!({ #errors #preamble #setup #code })
}

/// An error that comes first, as an expression, stops "type annotations needed", and keeps a
/// constant from being evaluated.
fn error_statements(cx: &Context<'_>) -> TokenStream {
    let errors = cx.errors.mapped(compile_error);
    quote!(#(let _ = #errors;)*)
}

pub fn only_error(error: &Error, position: Position) -> TokenStream {
    let error = compile_error(error);
    match position {
        // As an expression, an error has a type that fits anywhere.
        Position::Expression => quote!({ #error }),
        Position::Item => error,
    }
}

/// No `::core::` in front: the user's span would make that path mean something else in 2015.
fn compile_error(error: &Error) -> TokenStream {
    let message = Literal::string(&error.message);
    let mut tokens = quote_spanned!(error.at.start=> compile_error!);
    tokens.extend(quote_spanned!(error.at.end=> { #message }));
    tokens
}

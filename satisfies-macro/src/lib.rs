//! The procedural macros behind the `satisfies` crate, which documents them.
//!
//! A request goes one way. `syntax` parses it, `resolve` applies `cfg` and named targets, `plan`
//! decides what to check, and `emit` writes the code. `driver` calls them in turn.

mod driver;
mod emit;
mod environment;
mod error;
mod ids;
mod lists;
mod near;
mod plan;
mod resolve;
mod syntax;
#[cfg(test)]
mod tests;
mod tokens;

use proc_macro::TokenStream;

#[doc(hidden)]
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    driver::run(input.into()).into()
}

// Documented where `satisfies` re-exports it.
#[proc_macro_attribute]
pub fn must_satisfy(arguments: TokenStream, item: TokenStream) -> TokenStream {
    driver::run_attribute(arguments.into(), item.into()).into()
}

/// Gives a function a visibility, which a trait refuses. Of our words, rustc's error then shows only
/// the name of this macro.
#[doc(hidden)]
#[proc_macro]
pub fn in_a_trait_use_assert_satisfies_on_a_call(function: TokenStream) -> TokenStream {
    emit::with_visibility(function.into()).into()
}

#[doc(hidden)]
#[proc_macro_derive(ReportCfg)]
pub fn report_cfg(input: TokenStream) -> TokenStream {
    emit::queries::report_cfg(input.into()).into()
}

#[doc(hidden)]
#[proc_macro_derive(Unadvised, attributes(unadvised))]
pub fn unadvised(input: TokenStream) -> TokenStream {
    emit::unadvised::derive(input.into()).into()
}

#[doc(hidden)]
#[proc_macro_derive(AllowSerde, attributes(serde))]
pub fn allow_serde(_: TokenStream) -> TokenStream {
    TokenStream::new()
}

// Documented where `satisfies` re-exports it.
#[proc_macro_derive(Key, attributes(key))]
pub fn derive_key(input: TokenStream) -> TokenStream {
    driver::run_derive(input.into()).into()
}

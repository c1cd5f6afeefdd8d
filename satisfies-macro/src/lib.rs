//! The procedural macros behind the `satisfies` crate, which documents them.
//!
//! Tokens go one way: `request` unpacks a call, `parse` turns it into a `tree`, `validate`
//! decides what can be decided without types, and `expand` asks the compiler the rest.

mod expand;
mod lift;
mod parse;
mod refusal;
mod request;
#[cfg(test)]
mod tests;
mod tokens;
mod tree;
mod validate;

use proc_macro::TokenStream;

#[doc(hidden)]
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    request::run(input.into()).into()
}

// Documented where `satisfies` re-exports it.
#[proc_macro_attribute]
pub fn must_satisfy(arguments: TokenStream, item: TokenStream) -> TokenStream {
    request::run_attribute(arguments.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro_derive(ReportCfg)]
pub fn report_cfg(input: TokenStream) -> TokenStream {
    request::cfg::report(input.into()).into()
}

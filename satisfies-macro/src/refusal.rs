//! An error of the macro's own: where it is, and what to do about it.

use crate::tokens::Extent;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote_spanned};

pub type Result<T> = std::result::Result<T, Refusal>;

#[derive(Clone)]
pub struct Refusal {
    at: Extent,
    message: String,
}

impl Refusal {
    pub fn new(at: impl Into<Extent>, message: impl Into<String>) -> Self {
        Self { at: at.into(), message: message.into() }
    }
}

pub fn refuse<T>(at: impl Into<Extent>, message: impl Into<String>) -> Result<T> {
    Err(Refusal::new(at, message))
}

impl From<syn::Error> for Refusal {
    fn from(error: syn::Error) -> Self {
        Self::new(error.span(), error.to_string())
    }
}

impl ToTokens for Refusal {
    /// No `::core::` in front: the user's span would make that path mean something else in 2015.
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let message = Literal::string(&self.message);
        tokens.extend(quote_spanned!(self.at.start=> compile_error!));
        tokens.extend(quote_spanned!(self.at.end=> { #message }));
    }
}

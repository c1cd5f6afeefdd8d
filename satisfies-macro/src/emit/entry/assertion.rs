//! `assert_satisfies!` on a value, which is neither moved nor run.

use crate::emit::context::{Context, respanned};
use crate::emit::probe::search::{Wording, require_proven};
use crate::emit::probe::{self, Probe};
use crate::emit::ty::spelling;
use crate::emit::value::reference;
use crate::plan::{Constructors, Step};
use crate::syntax::Value;
use crate::tokens::Token;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// Steps on the type of a value that is only borrowed.
pub fn probed(
    cx: &Context<'_>,
    value: &Value,
    steps: &[Step],
    constructors: Constructors,
    setup: &mut TokenStream,
) -> TokenStream {
    let (private, checks) = (&cx.private, probe::steps(cx, steps, Probe::at(value.at), setup));
    let (reference, is_no_type) = match constructors {
        Constructors::Refused => {
            (value_or_constructor(cx, value), Some(not_constructor(cx, value)))
        }
        Constructors::Allowed => (reference(value), None),
    };
    // Behind a reference it may be unsized, and in a `match` its temporaries last.
    quote!(match #private::slot_of(#reference) { __it => { #is_no_type #checks } })
}

/// A reference to the value that a name stands for. If it only names a type, the import leaves the
/// outer function in sight, which then gets the error for a constructor.
fn value_or_constructor(cx: &Context<'_>, value: &Value) -> TokenStream {
    let is_type_name = |name: &TokenTree| name.is_camel_case() && !name.is_word("Self");
    match &value.tokens[..] {
        [name] if is_type_name(name) => {
            let (private, mut name) = (&cx.private, vec![name.clone()]);
            // In the edition of 2015, an import would start at the crate's root.
            spelling::in_edition_2018(&mut name);
            quote!({
                fn __Named(_: ()) -> #private::TypeName { #private::never() }
                let _ = __Named;
                { use #(#name)* as __Named; &__Named }
            })
        }
        _ => reference(value),
    }
}

/// After this error the type of `__it` is open, so that no check adds another.
fn not_constructor(cx: &Context<'_>, value: &Value) -> TokenStream {
    let wording = Wording {
        message: format!("`{value}` names a type here; to check the type, write `type {value}`"),
        label: "as a value, this is at most a constructor, which is a function".to_owned(),
        notes: &[],
    };
    let outcome = respanned(quote!(__it.callable().__unless_constructor()), value.at.start);
    let required = require_proven(cx, &outcome, &wording, value.at, value.at);
    quote!(#required let __it = __it.callable().__checked_further();)
}

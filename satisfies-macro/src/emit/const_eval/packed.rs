//! Borrowing a field that may be in a packed struct.

use crate::emit::Context;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Statements that make `__constant` refer to a field of what it refers to.
///
/// A field of a packed struct cannot be borrowed, and one that is not `Copy` cannot be read. So a
/// field that is `Copy` is put in a struct of our own, and borrowed from there. That is in the
/// preamble, unless a name is given to declare it `here`.
pub fn borrow_field(cx: &Context<'_>, field: &Ident, here: Option<Ident>) -> TokenStream {
    let private = &cx.private;
    let definition = here.as_ref().map(|name| define_holder(name, field));
    let holder = here.unwrap_or_else(|| holder_of(cx, field));
    // The call in `if false` only gives the gate its type. If it ran, it would cost each row of a
    // table its time.
    quote! {
        #definition
        let (__copy, __gate);
        __gate = if false {
            #private::slot_of(&raw const __constant.#field).choose().__if_copy()
        } else {
            #private::Gate::NEW
        };
        let __holder = if __gate.is_open {
            __gate.pass();
            __copy = #holder { #field: __constant.#field };
            ::core::option::Option::Some(&__copy)
        } else {
            ::core::option::Option::None
        };
        let __constant = &__gate.__pick(__holder, __constant).#field;
    }
}

/// A struct in the preamble that has this one field, of any type.
pub fn holder_of(cx: &Context<'_>, field: &Ident) -> Ident {
    cx.shared_item("__Field", field.to_string(), &|name| define_holder(name, field))
}

fn define_holder(name: &Ident, field: &Ident) -> TokenStream {
    quote!(struct #name<T> { #field: T })
}

//! Borrowing a field that may be in a packed struct.

use crate::emit::Context;
use crate::mapping::Mapping;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Statements that make `__constant` refer to a field of what it refers to.
///
/// A field of a packed struct cannot be borrowed, and one that is not `Copy` cannot be read. So a
/// field that is `Copy` is put in a struct of our own, and borrowed from there.
pub fn borrow_field(cx: &Context<'_>, field: &Ident) -> TokenStream {
    borrow(cx, &[(field, holder_of(cx, field))], &quote!(__if_copy))
}

/// The same along several fields, for a key, which must outlive the copy if it is bytes. It may be
/// in a named target, which has no preamble, so it declares its own structs.
pub fn borrow_key(cx: &Context<'_>, fields: &[Ident]) -> TokenStream {
    let holders = fields.mapped(|field| (field, cx.fresh_name("__OwnField")));
    let definitions = holders.mapped(|(field, name)| define_holder(name, field));
    let borrow = borrow(cx, &holders, &quote!(__if_key_is_copied));
    quote!(#(#definitions)* #borrow)
}

/// `if_copied` is core's method that says by the field's type whether it is copied.
fn borrow(cx: &Context<'_>, holders: &[(&Ident, Ident)], if_copied: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let fields = holders.mapped(|(field, _)| field);
    let mut copy = quote!((*__constant) #(.#fields)*);
    for (field, holder) in holders.iter().rev() {
        copy = quote!(#holder { #field: #copy });
    }
    let pass = super::gate::pass(cx, &quote!(__gate));
    // The call in `if false` only gives the gate its type. If it ran, it would cost each row of a table its time.
    quote! {
        let (__copy, __gate);
        __gate = if false {
            #private::slot_of(&raw const (*__constant) #(.#fields)*).choose().#if_copied()
        } else {
            #private::Gate::NEW
        };
        let __holder = if __gate.is_open {
            #pass
            __copy = #copy;
            ::core::option::Option::Some(&__copy)
        } else {
            ::core::option::Option::None
        };
        let __constant = &(*__gate.__pick(__holder, __constant)) #(.#fields)*;
    }
}

/// A struct in the preamble that has this one field, of any type.
pub fn holder_of(cx: &Context<'_>, field: &Ident) -> Ident {
    cx.shared_item("__Field", field.to_string(), &|name| define_holder(name, field))
}

fn define_holder(name: &Ident, field: &Ident) -> TokenStream {
    quote!(struct #name<T> { #field: T })
}

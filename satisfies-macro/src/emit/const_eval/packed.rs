//! Borrowing a field that may be in a packed struct.

use crate::emit::base::context::Context;
use crate::emit::base::gate;
use crate::lists::CollectVec;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Member;

/// Statements that make `__constant` refer to a field of what it refers to.
///
/// A field of a packed struct cannot be borrowed, and one that is not `Copy` cannot be read. So a
/// field that is `Copy` is put in a struct of our own, and borrowed from there.
pub fn borrow_field(cx: &Context<'_>, field: &Ident) -> TokenStream {
    let holder = holder_of(cx, field);
    borrow(
        cx,
        &[field.clone().into()],
        &|copy| quote!(#holder { #field: #copy }),
        &quote!(__if_copy),
    )
}

/// The same along several fields, for a key, which must outlive the copy if it is bytes. It may be
/// in a named target, which has no preamble, so it declares its own structs.
pub fn borrow_key(cx: &Context<'_>, fields: &[Member]) -> TokenStream {
    let names = fields.iter().map(|_| cx.fresh_name("__OwnField")).collect_vec();
    let hold = |mut copy: TokenStream| {
        for (field, name) in fields.iter().zip(&names).rev() {
            copy = match field {
                Member::Named(field) => quote!(#name { #field: #copy }),
                Member::Unnamed(place) => {
                    let before = (0..place.index).map(|_| quote!(()));
                    quote!((#(#before,)* #copy,))
                }
            };
        }
        copy
    };
    let definitions = fields.iter().zip(&names).filter_map(|(field, name)| match field {
        Member::Named(field) => Some(define_holder(name, field)),
        Member::Unnamed(_) => None,
    });
    let borrow = borrow(cx, fields, &hold, &quote!(__if_key_is_copied));
    quote!(#(#definitions)* #borrow)
}

/// `hold` puts the copy where the same `fields` lead to it. `if_copied` is core's method that says by
/// the field's type whether it is copied.
fn borrow(
    cx: &Context<'_>,
    fields: &[Member],
    hold: &dyn Fn(TokenStream) -> TokenStream,
    if_copied: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let copy = hold(quote!((*__constant) #(.#fields)*));
    let pass = gate::pass(cx, &quote!(__gate));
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

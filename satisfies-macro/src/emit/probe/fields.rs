//! Keys that only the compiler can check: the fields of a struct and the variants of an enum.
//!
//! A probe builds the struct or matches on the enum, and the compiler reports unknown and missing keys.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::field;
use crate::emit::ty::paths::{match_variant, struct_expression, struct_path, with_struct_paths};
use crate::emit::ty::spelling;
use crate::ids::Id;
use crate::lists::CollectVec;
use crate::plan::{Fields, Variants};
use crate::resolve::Type;
use crate::syntax::Key;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// A variable for a type that only the compiler knows.
pub fn slot(id: Id) -> Ident {
    format_ident!("__field{}", id)
}

pub fn declare_slots(cx: &Context<'_>, fields: &Fields) -> TokenStream {
    let private = &cx.private;
    let slots = fields.slots.iter().map(|(_, id)| slot(*id));
    quote!(#(let #slots = #private::slot();)*)
}

/// Each slot takes the type of the field that its `value()` is put in, and the compiler reports
/// unknown and missing keys on the way.
pub fn check_fields(cx: &Context<'_>, fields: &Fields) -> TokenStream {
    let private = &cx.private;
    let ty = spelling::ty(cx, &fields.ty);
    let is_here =
        |ty: &Type, key: &Key| *ty == fields.ty && fields.slots.iter().any(|it| it.0 == *key);
    cx.unmentioned_fields.borrow_mut().retain(|(ty, key)| !is_here(ty, key));
    let keys = fields.slots.iter().map(|(key, _)| field(key)).collect_vec();
    let slots = fields.slots.iter().map(|(_, id)| slot(*id)).collect_vec();
    if !fields.is_partial {
        let build =
            struct_expression(cx, &fields.ty, &quote!(#(#keys: #slots.value()),*), fields.at.start);
        return quote!(if false { #private::abandon(#build); });
    }
    if keys.is_empty() {
        // With no field to assign, only this shows that the type is a struct.
        let path = struct_path(cx, &fields.ty, fields.at.start);
        return cx.never_run(&with_struct_paths(
            cx,
            &quote!(let #path { .. } = #private::slot::<#ty>().place();),
        ));
    }
    let own = fields.slots.iter().map(|(key, _)| require_own_field(&quote!(__whole), &ty, key));
    // Assigning, unlike reading, cannot shrink a field's `'static`.
    cx.never_run(&quote! {
        let __whole = #private::slot::<#ty>();
        let __struct = __whole.place_mut();
        #((*__struct).#keys = #slots.value(); #own)*
    })
}

/// Fails if `key` is only reached through `Deref`. `let _ = x.key` compiles for an uninitialised
/// `x`, unless it must call `deref`. That error shows only the variable's name, so the name
/// explains. With `ty` written, a missing field has the words that it has elsewhere, and is shown once.
pub fn require_own_field(slot: &TokenStream, ty: &TokenStream, key: &Key) -> TokenStream {
    let name = format!(
        "key_{}_is_no_field_of_the_struct_itself",
        key.field().trim_matches('_').to_lowercase()
    );
    let name = Ident::new(&name.replace("__", "_"), key.span);
    let field = field(key);
    quote_spanned!(field.span()=> {
        let (#name,): (#ty,);
        if false {
            #name = #slot.value();
            let _ = &#name;
            return;
        }
        let _ = #name.#field;
    })
}

pub fn check_variants(cx: &Context<'_>, variants: &Variants) -> TokenStream {
    let private = &cx.private;
    let ty = spelling::ty(cx, &variants.ty);
    let matching = match_variant(cx, variants, &|_| quote!(()), &quote!(()));
    cx.never_run(&quote!(let __key = #private::slot::<#ty>().place(); #matching))
}

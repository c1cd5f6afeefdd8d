//! Keys that only the compiler can check: the fields of a struct and the variants of an enum.

use crate::emit::ty::spelling;
use crate::emit::{Context, unadvised};
use crate::ids::Id;
use crate::plan::{Fields, Variants};
use crate::resolve::Type;
use crate::syntax::{Key, is_keyword};
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn field(key: &Key) -> Ident {
    field_at(key, key.span.into())
}

/// Raw only where some edition needs it, so that errors show the name as it was written.
pub fn field_at(key: &Key, at: SpanRange) -> Ident {
    let name = key.field();
    let make = if is_keyword(&name) { Ident::new_raw } else { Ident::new };
    make(&name, if key.invites_advice { at.start } else { generated_span(at.start) })
}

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
    let keys: Vec<_> = fields.slots.iter().map(|(key, _)| field(key)).collect();
    let slots: Vec<_> = fields.slots.iter().map(|(_, id)| slot(*id)).collect();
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

/// `ty { fields }`. Only under the user's own span does the compiler suggest a field for a typo.
pub fn struct_expression(
    cx: &Context<'_>,
    ty: &Type,
    fields: &TokenStream,
    at: Span,
) -> TokenStream {
    let spelled = spelling::suppress_follow_up_errors(cx, ty, spelling::as_path(cx, ty));
    with_struct_paths(cx, &quote_spanned!(at=> __Path::<#spelled> { #fields }))
}

/// A block for `code` in which [`struct_path`] works. A path through `$crate` would mix the
/// contexts of two macros, and the compiler could not point at it.
fn with_struct_paths(cx: &Context<'_>, code: &TokenStream) -> TokenStream {
    let private = &cx.private;
    quote!({ use #private::Path as __Path; #code })
}

/// `ty` as the head of a struct expression or of a variant's path.
fn struct_path(cx: &Context<'_>, ty: &Type, blame: Span) -> TokenStream {
    let ty = spelling::as_path(cx, ty);
    quote_spanned!(generated_span(blame)=> __Path::<#ty>)
}

pub fn check_variants(cx: &Context<'_>, variants: &Variants) -> TokenStream {
    let private = &cx.private;
    let ty = spelling::ty(cx, &variants.ty);
    let matching = match_variant(cx, variants, &|_| quote!(()), &quote!(()));
    cx.never_run(&quote!(let __key = #private::slot::<#ty>().place(); #matching))
}

/// Matches on `*__key`. The compiler finds an unknown key as a wrong variant, and a missing one as
/// a missing arm.
pub fn match_variant(
    cx: &Context<'_>,
    variants: &Variants,
    found: &dyn Fn(&Key) -> TokenStream,
    absent: &TokenStream,
) -> TokenStream {
    let mut arms = TokenStream::new();
    for key in &variants.keys {
        let span = generated_span(key.span);
        let path = struct_path(cx, &variants.ty, key.span);
        let variant = Ident::new_raw(&key.variant_name(), span);
        let found = found(key);
        arms.extend(quote_spanned!(span=> #path::#variant { .. } => #found,));
    }
    arms.extend(match variants.is_partial {
        true => quote!(_ => #absent,),
        false => unadvised::last_arm(),
    });
    let key = quote_spanned!(generated_span(variants.at.start)=> *__key);
    with_struct_paths(cx, &quote!(match #key { #arms }))
}

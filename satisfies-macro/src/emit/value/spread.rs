//! `{ key: value, ..base }`: the base, with each value put in its place.
//!
//! Rust's `S { key: value, ..BASE }` drops the old field, which a constant cannot do. Replacing the
//! field and forgetting its old value is allowed.

use crate::emit::base::context::Context;
use crate::emit::base::gate;
use crate::emit::base::pieces::{self, respanned};
use crate::emit::const_eval::packed;
use crate::emit::probe::fields;
use crate::emit::ty::spelling;
use crate::lists::CollectVec;
use crate::plan::{Assignment, Code, Spread};
use crate::syntax::Key;
use crate::tokens::generated_span;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn spread(
    cx: &Context<'_>,
    code: &Code,
    spread: &Spread,
    parts: &[TokenStream],
) -> TokenStream {
    let private = &cx.private;
    let base = &parts[parts.len() - 1];
    let at = code.parts[parts.len() - 1].node.at;
    let mut values = Vec::new();
    let mut names = Vec::new();
    let mut slots = Vec::new();
    let mut ties = TokenStream::new();
    let mut statements = TokenStream::new();
    let mut own_fields = TokenStream::new();
    for (index, (keys, assignment)) in spread.assignments.iter().enumerate() {
        let value = &parts[index];
        let path = keys.iter().map(pieces::field).collect_vec();
        let root = respanned(quote!(__base), keys[keys.len() - 1].span);
        let place = quote!(#root #(.#path)*);
        statements.extend(match assignment {
            Assignment::Direct => quote!(#place = #value;),
            Assignment::Forgetting => without_dropping(cx, &root, &path, value),
            Assignment::Deferred => {
                let span = generated_span(code.parts[index].node.at.start);
                let name = format_ident!("__value{}", index, span = span);
                let slot = format_ident!("__type{}", index);
                ties.extend(quote!(let #root = __slot.value(); let _ = [#slot, #private::slot_of(&raw const #place)];));
                values.push(if spread.can_repeat_base { quote!(#private::Slot::fill(#slot, #value)) } else { value.clone() });
                names.push(name.clone());
                slots.push(slot);
                quote!(#place = #name;)
            }
        });
        own_fields.extend(require_owned(cx, keys));
    }
    let own_fields = cx.never_run(&own_fields);
    let result = respanned(quote!(__slot.base().__owned(__base)), at.start);
    let ty = spread.ty.as_ref().map_or_else(|| quote!(_), |ty| spelling::ty(cx, ty));
    let base = quote_spanned!(generated_span(at.start)=> __slot.fill(#base));
    let types = (spread.can_repeat_base && !values.is_empty()).then(|| {
        quote! {
          #(let #slots = #private::slot();)*
          if false { #private::abandon(#base); #ties #private::never() }
        }
    });
    let body = quote!(#own_fields #statements #result);
    let body = if values.is_empty() {
        quote!(let mut __base = #base; #body)
    } else {
        quote!(match (#(#values,)* #base,) { (#(#names,)* mut __base,) => { #body } })
    };
    quote!({ let __slot = #private::slot::<#ty>(); #types #body })
}

/// Puts `value` in a field. A constant cannot drop the old value, and cannot borrow a field of a
/// packed struct. So a field that is `Copy` is assigned, and the borrow is then of a decoy.
fn without_dropping(
    cx: &Context<'_>,
    root: &TokenStream,
    path: &[Ident],
    value: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let place = quote!(#root #(.#path)*);
    let mut decoy = quote!(__it);
    for field in path.iter().rev() {
        let holder = packed::holder_of(cx, field);
        decoy = quote!(#holder { #field: #decoy });
    }
    let pass_assigning = gate::pass(cx, &quote!(__assigning));
    let pass_replacing = gate::pass(cx, &quote!(__replacing));
    quote!({
        let __field = #private::slot();
        let (__assigning, __replacing) = if false {
            #private::same_type(__field, #private::slot_of(&raw const #place));
            #private::slot_of(&raw const #place).choose().__if_copy_or_not()
        } else {
            (#private::Gate::NEW, #private::Gate::NEW)
        };
        let __value = #private::Slot::fill(__field, #value);
        if __assigning.is_open {
            #pass_assigning
            #place = __value;
        } else {
            #pass_replacing
            let #root = __replacing.__or_decoy(&mut #root, __field, |__it| #decoy);
            #private::replace(&mut #place, __value);
        }
    })
}

/// Fails if the way to a field leads through a reference or a guard, since the value would then go
/// into the original. A box owns what it points to.
fn require_owned(cx: &Context<'_>, keys: &[Key]) -> TokenStream {
    let private = &cx.private;
    let mut checks = fields::require_own_field(&quote!(__slot), &quote!(_), &keys[0]);
    for pair in keys.windows(2) {
        let field = pieces::field(&pair[0]);
        let own_field = fields::require_own_field(&quote!(__slot), &quote!(_), &pair[1]);
        let owned = respanned(quote!(__slot.base().__owned(__slot.value())), pair[1].span);
        checks.extend(quote! {
            let __slot = #private::slot_of(&raw const __slot.place().#field);
            let __slot = #private::slot_of(&#owned).choose().__unboxed();
            #own_field
        });
    }
    quote!({ #checks })
}

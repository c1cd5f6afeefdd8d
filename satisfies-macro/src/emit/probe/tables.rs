//! That a value is a table, and which keys it has.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::respanned;
use crate::emit::base::wording::{Wording, escaped, require_proven};
use crate::emit::probe;
use crate::emit::ty::spelling;
use crate::lists::CollectVec;
use crate::plan::TableKeys;
use crate::syntax::Key;
use crate::tokens::{SpanRange, generated_span, hash};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Checks that `__it` is a table with these keys, and leaves the slot of its values in `__values`.
pub fn require(cx: &Context<'_>, keys: &TableKeys, at: SpanRange) -> TokenStream {
    let private = &cx.private;
    let span = generated_span(at.start);
    let table = |key: TokenStream| {
        let call = probe::require(cx, &quote!(TableOf), &quote!(#key, _, _), &quote!(__it), at);
        quote!(let (__values, __keys) = #call;)
    };
    match keys {
        TableKeys::Any => table(quote!(&'static ::core::primitive::str)),
        TableKeys::Variants { ty, is_partial } => {
            let mut types = table(spelling::ty(cx, ty));
            let is_whole =
                probe::require(cx, &quote!(HasEveryVariant), &quote!(), &quote!(__keys), at);
            types.extend((!is_partial).then(|| quote!(#is_whole;)));
            types
        }
        TableKeys::Among(listed) | TableKeys::AmongIfTable(listed) => {
            let hashes = listed.iter().map(|key| hash(&key.name)).collect_vec();
            let define = |record: &Ident| quote!(enum #record {} #(impl #private::Allows<#hashes> for #record {})*);
            let mut record = cx.shared_item("__Record", format!("{hashes:?}"), &define);
            record.set_span(span);
            let table = match keys {
                TableKeys::Among(_) => quote!(__it),
                _ => quote!(__it.choose().__or_empty_table()),
            };
            let call = probe::require(cx, &quote!(HasNoOtherKeys), &quote!(#record, _), &table, at);
            quote!(let __values = #call;)
        }
    }
}

/// Checks that the field of `key` does not hold another key, as `text_html` may for `"text-html"`.
pub fn require_odd_key(cx: &Context<'_>, key: &Key) -> TokenStream {
    let hash = hash(&key.name);
    let at = key.span.into();
    let wording = Wording {
        message: format!("`{{Self}}` has no field for the key `{}`", escaped(&key.name)),
        label: format!("its field `{}` is that of another key", key.field()),
        notes: &[
            "check the key's spelling; if two keys share a field, name them both, or use `get`",
        ],
    };
    let outcome =
        respanned(quote!(__it.choose().__referent().odd_key::<#hash, _>().__outcome()), key.span);
    require_proven(cx, &[outcome], &wording, at, at)
}

/// Checks that a table has `"menu.open"` for a key, or that `menu_open` is not only its field.
pub fn require_written_key(cx: &Context<'_>, key: &Key) -> TokenStream {
    let private = &cx.private;
    let hash = hash(&key.name);
    let at = key.span.into();
    let (mark, answer, label) = if key.is_odd {
        (quote!(WrittenKey), quote!(__must), "this is no field, and no key of a table")
    } else {
        (
            quote!(BorrowedField),
            quote!(__must_not),
            "this is the field of a key that is written otherwise",
        )
    };
    let wording = Wording {
        message: format!("`{{Self}}` has no key `{}`", escaped(&key.name)),
        label: label.to_owned(),
        notes: &["the keys of a table are spelled as they are in its literal"],
    };
    let outcome = respanned(quote!(__it.marked::<#private::#mark<#hash>>().#answer()), key.span);
    require_proven(cx, &[outcome], &wording, at, at)
}

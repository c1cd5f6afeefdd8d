//! The list of `one_of`, as core's `Members`.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::reference;
use crate::emit::const_eval::read::{self, Needs};
use crate::emit::const_eval::rules::{flat, keys, rows};
use crate::resolve::Members;
use crate::syntax::KeyKind;
use crate::tokens::generated_span;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// A `const` block, so that the table is built once however many values are looked up.
pub fn table(cx: &Context<'_>, members: &Members) -> TokenStream {
    let Members { list, key, lists, .. } = members;
    let private = &cx.private;
    let key = key.as_deref();
    let reference = reference(list);
    let behind = read::behind(cx);
    let rows = rows::of_list(cx, Needs::IsList, Some(list.at));
    let flatten = lists.as_ref().map(|lists| {
        let walk = flat::walk(cx, lists, Some(list.at));
        let flat = flat::of_lists(
            cx,
            lists,
            &quote!(__walk.members()),
            &quote!(#private::rules::Names::Indices),
        );
        let rows = rows::of_list(cx, Needs::HasRows, None);
        quote!(#walk #flat #rows)
    });
    let fill = rows::walk(cx, &keys::of_row(cx, key, KeyKind::Single, None, &keys::note_type(cx)));
    let key_at = key.map_or(list.at, |it| it.parts[0].at);
    let sample = quote_spanned!(generated_span(key_at.start)=> HasSample::SAMPLE);
    let way = keys::way_to_key(key);
    let is_field = way.as_ref().is_some_and(|it| !it.is_empty());
    let list = if lists.is_some() { format!("flat({list})") } else { list.to_string() };
    let name = match way {
        Some(way) if way.is_empty() => format!("row of `{list}`"),
        Some(way) => format!("`{}` in `{list}`", &way[1..]),
        None => format!("key of `{list}`"),
    };
    quote!((const {
        let __constant = const { #reference };
        #behind
        #rows
        #flatten
        let __key_type = #private::slot();
        #fill
        let __keys = __walk.members();
        let __sample = #private::rules::sample_of(__key_type, { use #private::rules::HasSample; #sample });
        #private::rules::Members {
            entries: if 2 * __keys.len() <= #private::rules::FEW_ENTRIES {
                &#private::rules::entries::<{ #private::rules::FEW_ENTRIES }>(__keys)
            } else if 2 * __keys.len() <= #private::rules::MORE_ENTRIES {
                &#private::rules::entries::<{ #private::rules::MORE_ENTRIES }>(__keys)
            } else {
                &#private::rules::entries::<{ #private::rules::MOST_ENTRIES }>(__keys)
            },
            sample: __sample.value,
            listed: #private::rules::listed(__keys, &__sample, #is_field),
            name: #name,
        }
    }))
}

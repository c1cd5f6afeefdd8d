//! `{ key: value, ..base }`: the base, with each value put in its place.

use crate::emit::context::{Context, respanned};
use crate::emit::probe::fields;
use crate::emit::ty::spelling;
use crate::plan::{Assignment, Code, Spread};
use crate::tokens::generated_span;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

pub fn spread(
    cx: &Context<'_>,
    code: &Code,
    spread: &Spread,
    parts: &[TokenStream],
) -> TokenStream {
    let (private, base) = (&cx.private, &parts[parts.len() - 1]);
    let at = code.parts[parts.len() - 1].node.at;
    let (mut values, mut names) = (Vec::new(), Vec::new());
    let (mut statements, mut own_fields) = (TokenStream::new(), TokenStream::new());
    for (index, (keys, assignment)) in spread.assignments.iter().enumerate() {
        let (value, path) = (&parts[index], keys.iter().map(fields::field));
        let root = respanned(quote!(__base), keys[keys.len() - 1].span);
        let place = quote!(#root #(.#path)*);
        statements.extend(match assignment {
            Assignment::Direct => quote!(#place = #value;),
            Assignment::Forgetting => quote!(#private::replace(&mut #place, #value);),
            Assignment::Deferred => {
                let span = generated_span(code.parts[index].node.at.start);
                let name = format_ident!("__value{}", index, span = span);
                values.push(value);
                names.push(name.clone());
                quote!(#place = #name;)
            }
        });
        // Through a reference or a guard, the value would go into the original.
        own_fields.extend(fields::require_own_field(&quote!(__slot), &keys[0]));
    }
    let own_fields = cx.never_run(&own_fields);
    let result = respanned(quote!(__slot.base().__owned(__base)), at.start);
    let ty = spread.ty.as_ref().map_or_else(|| quote!(_), |ty| spelling::ty(cx, ty));
    let base = quote_spanned!(generated_span(at.start)=> __slot.fill(#base));
    let body = quote!(#own_fields #statements #result);
    let body = match values.is_empty() {
        // A constant cannot drop a tuple, even one that is moved out of.
        true => quote!(let mut __base = #base; #body),
        false => quote!(match (#(#values,)* #base,) { (#(#names,)* mut __base,) => { #body } }),
    };
    quote!({ let __slot = #private::slot::<#ty>(); #body })
}

//! A value for a field of a constant's struct, which cannot be converted.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::respanned;
use crate::emit::base::wording::escaped;
use crate::lists::CollectVec;
use crate::tokens::SpanRange;
use proc_macro2::TokenStream;
use quote::quote;

pub fn unconverted(cx: &Context<'_>, code: &TokenStream, at: SpanRange) -> TokenStream {
    cx.refuses_conversions.set(true);
    let private = &cx.private;
    let verdict = respanned(quote!(__unconverted(__field, __source.route.__verdict())), at.start);
    let kept = respanned(quote!(__source.__keep()), at.start);
    quote!({
        let __field = #private::slot();
        let __slot = #private::slot();
        #private::Slot::fill(__field, match #private::converting(
            #code,
            __slot,
            if false { (&&__slot.fit_slot(__field)).__route() } else { #private::same_route() }
        ) {
            __source => { #verdict; #kept }
        })
    })
}

/// The function that [`unconverted`] calls. Its `on_unimplemented` bound carries the message, which
/// names the `untyped` values: for lack of their types, the literal is built as its struct.
pub fn conversion_refusal(cx: &Context<'_>, untyped: &[String]) -> Option<TokenStream> {
    let private = &cx.private;
    let note = match untyped {
        [] => "write a value of that type, or build it at run time with `as_!`".to_owned(),
        _ => format!(
            "the literal is built as its struct, since {} spells no type; give each a type or a \
             suffix, as in `8080u16` or `value as Type`, and it keeps its own types and converts \
             with `From`",
            escaped(&crate::near::listed(&untyped.iter().map(String::as_str).collect_vec())),
        ),
    };
    cx.refuses_conversions.get().then(|| quote! {
        #[diagnostic::on_unimplemented(
            message = "`{Self}` needs a conversion to `{Field}`, which cannot run in a constant",
            label = "the field is a `{Field}`",
            note = #note
        )]
        trait NeedsNoConversion<Field> {}
        #[diagnostic::do_not_recommend]
        impl<Field> NeedsNoConversion<Field> for #private::Proven {}
        const fn __unconverted<Value: NeedsNoConversion<Field>, Field>(
            _: #private::Slot<Field>,
            _: #private::Of<Value>
        ) {}
    })
}

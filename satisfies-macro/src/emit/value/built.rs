//! An object literal that is built as a struct that exists, with no conversion of its values.

use crate::emit::context::{Context, respanned};
use crate::emit::probe::fields;
use crate::mapping::Mapping;
use crate::plan::Plan;
use crate::resolve::{Site, Type};
use crate::syntax::{Literal, Value};
use crate::tokens::Token;
use proc_macro2::TokenStream;
use quote::quote;

/// An object literal as the struct `ty`, given the code of each value.
pub fn literal(cx: &Context<'_>, plan: &Plan, ty: &Type, parts: &[TokenStream]) -> TokenStream {
    fn has_layout(plan: &Plan) -> bool {
        plan.layout.is_some() || plan.parts.iter().any(has_layout)
    }
    let (private, mut fields) = (&cx.private, TokenStream::new());
    for (part, code) in plan.parts.iter().zip(parts) {
        let (key, code) = (part.node.key.as_ref().map(fields::field), unconverted(cx, part, code));
        // A nested literal that was refused for lack of a type must not also clash with its field.
        let is_refused = !cx.errors.is_empty() && has_layout(part);
        fields.extend(if is_refused {
            quote!(#key: #private::discard(#code),)
        } else {
            quote!(#key: #code,)
        });
    }
    fields::struct_expression(cx, ty, &fields, plan.node.at.start)
}

/// Where `"a"` meets a `String`, the compiler would advise a call that no constant can make.
pub fn unconverted(cx: &Context<'_>, plan: &Plan, code: &TokenStream) -> TokenStream {
    let may_convert = |value: &Value| match &value.literal {
        Some(literal) => literal.own_type().is_some() && !matches!(literal, Literal::Bool(_)),
        None => value.path().is_some() && value.tokens.last().is_some_and(Token::is_in_capitals),
    };
    if !matches!(cx.call.site, Site::Constant(..))
        || plan.is_refused
        || !plan.node.value().is_some_and(may_convert)
    {
        return code.clone();
    }
    cx.refuses_conversions.set(true);
    let (private, at) = (&cx.private, plan.node.at);
    let verdict = respanned(quote!(__unconverted(__field, __source.route.__verdict())), at.start);
    let kept = respanned(quote!(__source.__keep()), at.start);
    quote!({
        let (__field, __slot) = (#private::slot(), #private::slot());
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
            crate::emit::probe::search::escaped(&crate::plan::listed(
                &untyped.mapped(String::as_str)
            )),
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

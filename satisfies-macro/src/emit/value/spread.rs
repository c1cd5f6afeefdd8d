//! `{ key: value, ..base }`: the base, with each value put in its place.

use super::built::unconverted;
use super::{Style, promote_to_static, value};
use crate::emit::context::{Context, respanned};
use crate::emit::probe::fields;
use crate::emit::ty::spelling;
use crate::plan::{Plan, Step};
use crate::resolve::Site;
use crate::syntax::{Literal, Value};
use crate::tokens::{generated_span, stream};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

pub fn spread(
    cx: &Context<'_>,
    plan: &Plan,
    style: Style<'_>,
    setup: &mut TokenStream,
) -> TokenStream {
    let Some(base) = plan.base() else { return TokenStream::new() };
    let (private, mut replaced) = (&cx.private, Vec::new());
    list_replaced(plan, base, &TokenStream::new(), &mut replaced);
    let is_constant = matches!(cx.call.site, Site::Constant(..))
        && !matches!(style, Style::Borrowed)
        || matches!(style, Style::Copied);
    let (at, mut code) = (base.node.at, value(cx, base, style, setup));
    if is_constant {
        code = promote_to_static(base, code);
    }
    // The target says what `..Default::default()` is.
    if let Some(Step::Fits(ty)) =
        plan.steps.iter().find(|it| matches!(it, Step::Fits(_))).filter(|_| plan.built.is_none())
    {
        let ty = spelling::ty(cx, ty);
        code = quote!(#private::checked(#code, |__it| {
            __it.content().compare_type::<#ty>().__kind();
        }));
    }
    let (mut values, mut names, mut statements) = (Vec::new(), Vec::new(), TokenStream::new());
    for (index, (path, part)) in replaced.iter().enumerate() {
        let code = value(cx, part, style, setup);
        let name = format_ident!("__value{}", index, span = generated_span(part.node.at.start));
        let place =
            respanned(quote!(__base), part.node.key.as_ref().map_or(at.start, |key| key.span));
        statements.extend(match (is_constant, part.node.value()) {
            // To assign would drop the old value, which a constant cannot do.
            (
                true,
                Some(Value {
                    literal: Some(Literal::Integer { .. } | Literal::Float { .. }), ..
                }),
            ) => quote!(#place #path = #code;),
            (true, _) => {
                let code = unconverted(cx, part, &code);
                quote!(#private::replace(&mut #place #path, const { #code });)
            }
            (false, _) => {
                values.push(code);
                names.push(name.clone());
                quote!(#place #path = #name;)
            }
        });
    }
    // Through a reference or a guard, the values would go into the original.
    let own_fields = plan
        .parts
        .iter()
        .filter_map(|it| it.node.key.as_ref())
        .map(|key| fields::require_own_field(&quote!(__slot), key));
    let own_fields = cx.never_run(&quote!(#(#own_fields)*));
    let result = respanned(quote!(__slot.base().__owned(__base)), at.start);
    let ty = plan.built.as_ref().map_or_else(|| quote!(_), |ty| spelling::ty(cx, ty));
    let slot = quote!(let __slot = #private::slot::<#ty>(););
    let code = quote_spanned!(generated_span(at.start)=> __slot.fill(#code));
    match is_constant {
        true => quote!({ #slot let mut __base = #code; #own_fields #statements #result }),
        false => {
            quote!({
                #slot
                match (#(#values,)* #code,) {
                    (#(#names,)* mut __base,) => { #own_fields #statements #result }
                }
            })
        }
    }
}

/// Each value and the way to its field. In `{ log: { level, ..DEV.log }, ..DEV }` that is
/// `.log.level`: to take `DEV.log` out by itself would drop the rest of `DEV`.
fn list_replaced<'a>(
    plan: &'a Plan,
    base: &Plan,
    path: &TokenStream,
    replaced: &mut Vec<(TokenStream, &'a Plan)>,
) {
    let text = |base: &Plan| {
        base.node.whole.as_ref().map(|it| stream(&it.tokens).to_string().replace(' ', ""))
    };
    for part in &plan.parts {
        let Some(field) = part.node.key.as_ref().map(fields::field) else { continue };
        let path = quote!(#path.#field);
        match part.base() {
            Some(inner) if text(inner) == text(base).map(|it| format!("{it}.{field}")) => {
                list_replaced(part, inner, &path, replaced)
            }
            _ => replaced.push((path, part)),
        }
    }
}

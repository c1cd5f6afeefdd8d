//! `satisfies! { const .. }`: a constant, and a type of the same name.

use super::context::{Context, attributes, moved};
use super::value::{Style, value};
use super::{error_statements, given, object_struct, spelling, unused};
use crate::plan::{Plan, Planned};
use crate::resolve::{Site, Type, TypeForm};
use crate::syntax::{Constant, Known};
use crate::tokens::{Token, Tokens, any_token, mentions, stream};
use proc_macro2::TokenStream;
use quote::quote;

/// Each constant becomes a call of its own, which the compiler drops if a `cfg` says so. With its
/// type written it may be in an `impl`, so there the call is only its value.
pub fn split(cx: &Context<'_>, constants: &[Constant]) -> TokenStream {
    let mut all = TokenStream::new();
    let allows_alias =
        constants.iter().any(|it| it.ty.is_none() || it.keywords[0].is_word("static"));
    for constant in constants {
        let source = stream(&constant.source);
        let is_cfg = |it: &&Tokens| it.first().is_some_and(|name| name.is_word("cfg"));
        let conditions =
            attributes(&constant.attributes.iter().filter(is_cfg).cloned().collect::<Vec<_>>());
        let Some(ty) = constant.ty.as_ref().map(|ty| stream(&ty.written)) else {
            all.extend(conditions);
            all.extend(cx.request("constant", &source));
            continue;
        };
        all.extend(item(constant, &ty, &cx.request("initializer", &source)));
        if allows_alias
            && constant.is_object
            && constant.name != "_"
            && !mentions(&constant.source, &["Self"])
        {
            // Lifetimes may be left out of a constant's type, and not out of an alias.
            let (visibility, name) = (&constant.visibility, object_struct::type_name(cx, constant));
            let ty = spelling::with_hidden_lifetimes(cx, &ty);
            all.extend(quote!(#conditions #[doc(hidden)] #(#visibility)* type #name = #ty;));
        }
    }
    all
}

fn item(constant: &Constant, ty: &TokenStream, value: &TokenStream) -> TokenStream {
    let Constant { visibility, keywords, name, .. } = constant;
    let attributes = attributes(&constant.attributes);
    quote!(#attributes #(#visibility)* #(#keywords)* #name: #ty = #value;)
}

pub fn constant(
    cx: &Context<'_>,
    constant: &Constant,
    has_type: bool,
    plan: &Plan,
    planned: &Planned,
) -> TokenStream {
    let (private, errors, mut setup) = (&cx.private, error_statements(cx), TokenStream::new());
    let code = value(cx, plan, Style::Alone, &mut setup);
    setup.extend(given::conversion_refusal(cx, &planned.untyped));
    if has_type {
        let code = if plan.is_refused || plan.layout.is_some() && !cx.errors.is_empty() {
            quote!(#private::discard(#code))
        } else {
            code
        };
        let (structs, preamble) = (object_struct::definitions(cx), cx.preamble());
        return quote!({ #errors #structs #preamble #setup #code });
    }
    let name = object_struct::type_name(cx, constant);
    let mut declared = quote!(#name);
    let mut items = match plan.ty.as_ref().map(|ty| (ty, &*ty.form)) {
        Some((_, TypeForm::Object(_, fields))) => object_struct::definitions_with_root(cx, fields),
        ty => {
            let mut ty = ty.map_or_else(|| quote!(()), |(ty, _)| declared_type(cx, ty));
            if let Some(built) = plan.built.as_ref().filter(|_| !is_public(cx)) {
                // All in one place, so that an error in the type is shown once.
                ty = moved(spelling::unless_in_error(cx, built, ty), built.at.start);
                declared = ty.clone();
            }
            let (doc, visibility) =
                (format!("The type of the constant `{}`.", constant.name), &constant.visibility);
            let structs = object_struct::definitions(cx);
            quote!(#structs #[doc = #doc] #(#visibility)* type #name = #ty;)
        }
    };
    if let Some((ty, conversion)) = &planned.conversion {
        let (ty, mut setup) = (spelling::as_implementor(cx, ty, &name), TokenStream::new());
        let body = value(cx, conversion, Style::Converted(Some(&quote!(__constant))), &mut setup);
        let body =
            if conversion.is_refused { quote!(#private::never()) } else { quote!(#setup #body) };
        items.extend(quote! {
            impl ::core::convert::From<#name> for #ty {
                fn from(__constant: #name) -> Self { #body }
            }
        });
    }
    let (unused, imports) = (unused::mentions(cx), spelling::imports(cx));
    let item = item(constant, &declared, &quote!({ #errors #unused #setup #code }));
    quote!(#imports #items #item)
}

fn is_public(cx: &Context<'_>) -> bool {
    matches!(&cx.call.site, Site::Constant(constant, _) if matches!(&constant.visibility[..], [_]))
}

/// A type in the declaration of a constant. Where rustdoc shows it, it is kept plain.
pub fn declared_type(cx: &Context<'_>, ty: &Type) -> TokenStream {
    let has_name =
        |written: &Tokens| any_token(written, &mut |level, index| level[index].is_capitalized());
    match &*ty.form {
        TypeForm::Written { origin, .. } if origin.owner.is_some() && ty.known.is_primitive() => {
            spelling::primitive(ty.known)
        }
        TypeForm::Written { origin, syntax, .. }
            if origin.owner.is_none()
                && !is_public(cx)
                && ty.known != Known::String
                && has_name(&syntax.written) =>
        {
            spelling::with_hidden_lifetimes(cx, &spelling::in_item(cx, ty))
        }
        TypeForm::Array(element, length) => {
            let (element, length) = (declared_type(cx, element), spelling::length(cx, length));
            quote!([#element; #length])
        }
        TypeForm::Tuple(elements) => {
            let elements = elements.iter().map(|it| declared_type(cx, it));
            quote!((#(#elements,)*))
        }
        TypeForm::Option(inner) | TypeForm::Reference(inner) | TypeForm::Slice(inner) => {
            spelling::wrapped(&ty.form, &declared_type(cx, inner), "'static")
        }
        _ => spelling::in_item(cx, ty),
    }
}

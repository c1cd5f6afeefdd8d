//! The types that a constant declares, and the names of its structs.

use crate::emit::base::context::Context;
use crate::emit::ty::spelling;
use crate::plan::Layout;
use crate::resolve::{Type, TypeForm};
use crate::syntax::{Constant, guess};
use crate::tokens::{Token, generated_span};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

/// A type in the declaration of a constant. Where rustdoc shows it, it is kept plain.
pub fn declared_type(cx: &Context<'_>, ty: &Type) -> TokenStream {
    match &*ty.form {
        _ if is_shown_plainly(cx, ty) => spelling::primitive(ty.known),
        TypeForm::Written { origin, syntax, .. }
            if origin.owner.is_none() && !is_public(cx) && guess::may_hide_lifetime(syntax) =>
        {
            spelling::at_bare_name(
                ty,
                spelling::with_hidden_lifetimes(cx, &spelling::in_item(cx, ty)),
            )
        }
        TypeForm::Array(element, length) => {
            let element = declared_type(cx, element);
            let length = spelling::length(cx, length);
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

/// Whether it is a named target's `u16`, which rustdoc should show as `u16`.
pub fn is_shown_plainly(cx: &Context<'_>, ty: &Type) -> bool {
    let is_stored = matches!(*ty.form, TypeForm::Written { origin, .. } if origin.owner.is_some());
    is_stored && ty.known.is_primitive() && is_public(cx)
}

pub fn is_public(cx: &Context<'_>) -> bool {
    cx.call.constant().is_some_and(|it| matches!(&it.visibility[..], [only] if only.is_word("pub")))
}

/// The name of a constant's type.
pub fn type_name(cx: &Context<'_>, constant: &Constant) -> Ident {
    let mut name = if constant.name == "_" {
        cx.unique_name("__Unnamed", Span::call_site())
    } else {
        constant.name.clone()
    };
    name.set_span(generated_span(constant.name.span()));
    name
}

/// It shows in errors and in `Debug`.
pub fn name(cx: &Context<'_>, layout: usize, span: Span) -> Ident {
    let laid = &cx.layouts.all[layout];
    let suffix = laid.suffix.clone().unwrap_or_else(|| format!("__{}", layout + 1));
    let mut name = match cx.call.untyped_constant() {
        Some(constant) if laid.is_root => type_name(cx, constant),
        Some(constant) if suffix.is_empty() => format_ident!("{}__row", type_name(cx, constant)),
        Some(constant) => format_ident!("{}{}", type_name(cx, constant), suffix),
        None if laid.suffix.is_none() && layout == 0 && cx.layouts.all.len() == 1 => {
            format_ident!("{}", cx.literal_name())
        }
        None => format_ident!("{}{}", cx.literal_name(), suffix),
    };
    name.set_span(span);
    name
}

/// The type of a literal in a constant, given the type of each field.
pub fn type_of(cx: &Context<'_>, layout: usize, fields: &[Type]) -> TokenStream {
    let name = name(cx, layout, generated_span(Span::call_site()));
    if cx.layouts.all[layout].is_root {
        return quote!(#name);
    }
    let arguments =
        arguments(&cx.layouts.all[layout], fields).into_iter().map(|ty| declared_type(cx, ty));
    quote!(#name<#(#arguments),*>)
}

/// Of the types of the fields, the one for each parameter.
pub fn arguments<'a>(layout: &Layout, fields: &'a [Type]) -> Vec<&'a Type> {
    let mut arguments = Vec::new();
    for (ty, field) in fields.iter().zip(layout.field_types()) {
        if field.is_parameter(arguments.len()) {
            arguments.push(ty);
        }
    }
    arguments
}

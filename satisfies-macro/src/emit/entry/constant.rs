//! `satisfies! { const .. }`: a constant, and a type of the same name.

use crate::emit::base::context::Context;
use crate::emit::base::documented;
use crate::emit::base::errors::error_statements;
use crate::emit::base::pieces::{attributes, respanned};
use crate::emit::entry::preamble;
use crate::emit::structs;
use crate::emit::ty::declared::{self, declared_type, is_public, is_shown_plainly};
use crate::emit::ty::spelling;
use crate::emit::ty::stored::type_of_mistake;
use crate::emit::value::{asides, built, value};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::ConstantWork;
use crate::resolve::{Type, TypeForm};
use crate::syntax::{Constant, allowed_lints};
use crate::tokens::{Token, generated_span, is_attribute, mentions, stream, with_attributes};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// Each constant becomes a call of its own, which the compiler drops if a `cfg` says so. With its
/// type written it may be in an `impl`, so there the call is only its value.
pub fn split(cx: &Context<'_>, constants: &[Constant]) -> TokenStream {
    let mut all = TokenStream::new();
    let allows_alias = constants.iter().any(|it| it.ty.is_none() || it.is_static());
    for constant in constants {
        let source = stream(&constant.source);
        let conditions = attributes(
            &constant
                .attributes
                .iter()
                .filter(|it| is_attribute(it, &["cfg"]))
                .cloned()
                .collect_vec(),
        );
        let Some(ty) = constant.ty.as_ref().map(|ty| stream(&ty.written)) else {
            all.extend(conditions);
            all.extend(cx.request("constant", &source));
            continue;
        };
        let value = constant.type_and_value().rsplit(|it| it.is('=')).next().unwrap_or_default();
        let checked = cx.request("initializer", &source);
        all.extend(documented::with_value(value, &checked, &|it| item(constant, &ty, it, None)));
        if allows_alias
            && constant.is_object
            && constant.name != "_"
            && !mentions(&constant.source, &["Self"])
        {
            // Lifetimes may be left out of a constant's type, and not out of an alias.
            let visibility = &constant.visibility;
            let name = declared::type_name(cx, constant);
            let ty = spelling::with_hidden_lifetimes(cx, &ty);
            let allowed = allowed_lints(&constant.attributes);
            all.extend(
                quote!(#conditions #(#allowed)* #[doc(hidden)] #(#visibility)* type #name = #ty;),
            );
        }
    }
    all
}

/// rustc reports a misspelt type in `const A: Typo` twice: at the type, and at the item. It drops
/// the second if both have the span `blame`.
fn item(
    constant: &Constant,
    ty: &TokenStream,
    value: &TokenStream,
    blame: Option<Span>,
) -> TokenStream {
    let Constant { visibility, keywords, name, .. } = constant;
    let attributes = documented::constant(&constant.attributes, constant.target());
    let Some(span) = blame.map(generated_span) else {
        return quote!(#attributes #(#visibility)* #(#keywords)* #name: #ty = #value;);
    };
    let mut head = [&visibility[..], keywords].concat();
    head[0].set_span(span);
    let ty = respanned(ty.clone(), span);
    quote_spanned!(span=> #attributes #(#head)* #name: #ty = #value;)
}

/// A constant with no type written. After a mistake its type is that error, so that its uses add no
/// others. Its value is then kept apart, for an editor to complete in.
pub fn untyped(cx: &Context<'_>, constant: &Constant, work: Option<&ConstantWork>) -> TokenStream {
    let whole = work.map(|work| with_type(cx, constant, work)).unwrap_or_default();
    let Some(ty) = type_of_mistake(cx) else { return whole };
    let private = &cx.private;
    let visibility = &constant.visibility;
    let name = declared::type_name(cx, constant);
    let item = item(constant, &quote!(#name), &quote!(#private::never()), None);
    quote!(#[doc(hidden)] #(#visibility)* type #name = #ty; #item const _: () = { #whole };)
}

/// The value of a constant whose type is written.
pub fn initializer(cx: &Context<'_>, ty: &Type, work: &ConstantWork) -> TokenStream {
    let errors = error_statements(cx);
    let body = body(cx, work, &|| spelling::ty(cx, ty));
    let preamble = preamble::whole(cx);
    quote!({ #errors #preamble #body })
}

/// Statements that check the constant, and then its value.
fn body(cx: &Context<'_>, work: &ConstantWork, ty: &dyn Fn() -> TokenStream) -> TokenStream {
    let mut setup = TokenStream::new();
    let mut check = TokenStream::new();
    let code = value(cx, &work.code, None, &mut setup);
    asides(cx, &work.checks, work.code.node.at, &mut check);
    let refusal = built::conversion_refusal(cx, &work.untyped);
    let Some(name) = &work.held_in else { return quote!(#refusal #setup #check #code) };
    let ty = ty();
    quote!(#refusal #check const #name: #ty = { #setup #code }; #name)
}

/// The constant, and the type that it gets.
fn with_type(cx: &Context<'_>, constant: &Constant, work: &ConstantWork) -> TokenStream {
    let private = &cx.private;
    let errors = error_statements(cx);
    let mut setup = TokenStream::new();
    if let Some(ty) = work.ty.as_ref().filter(|_| is_public(cx)) {
        require_unshadowed(cx, ty, &mut Ids::default(), &mut setup);
    }
    let name = declared::type_name(cx, constant);
    let body = body(cx, work, &|| quote!(#name));
    let mut items = match work.ty.as_ref().map(|ty| (ty, &*ty.form)) {
        Some((_, TypeForm::Object(_, fields))) => structs::definitions_with_root(cx, fields),
        ty => {
            let ty = ty.map_or_else(|| quote!(()), |(ty, _)| declared_type(cx, ty));
            let doc = format!("The type of the constant `{}`.", constant.name);
            let visibility = &constant.visibility;
            let structs = structs::definitions(cx);
            quote!(#structs #[doc = #doc] #(#visibility)* type #name = #ty;)
        }
    };
    if let Some((ty, conversion)) = &work.conversion {
        let implementor = spelling::as_implementor(cx, ty, &name);
        let mut setup = TokenStream::new();
        let code =
            conversion.as_ref().map(|it| value(cx, it, Some(&quote!(__constant)), &mut setup));
        let body = code.map_or_else(|| quote!(#private::never()), |code| quote!(#setup #code));
        let head =
            spelling::at_bare_name(ty, quote!(impl ::core::convert::From<#name> for #implementor));
        items.extend(quote_spanned!(generated_span(ty.at.end)=> #head {
            fn from(__constant: #name) -> Self { #body }
        }));
    }
    let unused = preamble::local(cx);
    let imports = spelling::imports(cx);
    let blame = work.ty.as_ref().and_then(spelling::bare_name_in);
    let span = generated_span(blame.unwrap_or_else(Span::call_site));
    let value = quote_spanned!(span=> { #errors #unused #setup #body });
    let item = item(constant, &quote!(#name), &value, blame);
    let items = with_attributes(quote!(#imports #items), &allowed_lints(&constant.attributes));
    quote!(#items #item)
}

/// rustdoc is shown `u16` for a named target's `u16`. These statements fail if that name means
/// another type where the target is declared.
fn require_unshadowed(cx: &Context<'_>, ty: &Type, seen: &mut Ids, checks: &mut TokenStream) {
    if !seen.is_new(ty.id.to_string()) {
        return;
    }
    if is_shown_plainly(cx, ty) {
        let private = &cx.private;
        let stored = spelling::in_item(cx, ty);
        let plain = spelling::primitive(ty.known);
        checks.extend(quote!(let _: #private::Slot<#plain> = #private::slot::<#stored>();));
    }
    for part in ty.form.parts() {
        require_unshadowed(cx, part, seen, checks);
    }
}

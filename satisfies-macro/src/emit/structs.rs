//! The struct that an object literal is a value of.

pub mod table;

use crate::emit::base::context::Context;
use crate::emit::base::documented::code_span;
use crate::emit::base::pieces::{self, attributes};
use crate::emit::ty::declared::{arguments, declared_type, name};
use crate::emit::ty::spelling;
use crate::lists::CollectVec;
use crate::plan::{FieldType, Layout};
use crate::resolve::{PartOf, Type};
use crate::syntax::Key;
use crate::tokens::{Token, Tokens, contents, generated_span, hash, is_doc, mentions, stream};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};

pub fn definitions(cx: &Context<'_>) -> TokenStream {
    definitions_with_root(cx, &[])
}

/// `root` has the types of the fields of the struct that a constant's name stands for.
pub fn definitions_with_root(cx: &Context<'_>, root: &[Type]) -> TokenStream {
    let mut all = TokenStream::new();
    for (place, layout) in cx.layouts.all.iter().enumerate() {
        let defaults = if layout.is_root { arguments(layout, root) } else { Vec::new() };
        let span = cx
            .call
            .untyped_constant()
            .map_or_else(Span::call_site, |it| generated_span(it.name.span()));
        all.extend(definition(cx, layout, &name(cx, place, span), &defaults));
    }
    all
}

fn definition(cx: &Context<'_>, layout: &Layout, name: &Ident, defaults: &[&Type]) -> TokenStream {
    let constant = cx.call.untyped_constant();
    // `missing_docs` looks inside macros.
    let documented = |written: &[Tokens], text: String| {
        let doc = (constant.is_some() && !written.iter().any(|it| is_doc(it)))
            .then(|| quote!(#[doc = #text]));
        let written = attributes(written);
        quote!(#doc #written)
    };
    let mut parameters = TokenStream::new();
    let mut fields = TokenStream::new();
    let mut count = 0;
    for (field, ty) in layout.fields.iter().zip(layout.field_types()) {
        let key = pieces::field(&field.key);
        let parameter = field_type(cx, &ty);
        if ty.is_parameter(count) {
            parameters.extend(match defaults.get(count) {
                Some(ty) => {
                    let default = declared_type(cx, ty);
                    spelling::at_bare_name(ty, quote!(#parameter = #default,))
                }
                None => quote!(#parameter,),
            });
            count += 1;
        }
        let attributes =
            documented(&field.attributes, format!("The key {}.", code_span(&field.key.name)));
        let odd =
            field.key.is_odd.then(|| odd_key_attributes(layout, &field.key, &field.attributes));
        fields.extend(quote!(#attributes #odd pub #key: #parameter,));
    }
    let owner = constant.map_or_else(String::new, |it| it.name.to_string());
    let attributes = documented(&layout.attributes, format!("The type of a literal in `{owner}`."));
    let visibility = constant.map(|it| stream(&it.visibility));
    let derives = standard_derives(cx, layout);
    let private = &cx.private;
    let serde = may_derive_serde(layout).then(|| quote!(#[derive(#private::AllowSerde)]));
    let table = table::implementations(cx, layout, name, count);
    let debug = has_odd_keys(layout).then(|| debug(layout, name, count));
    let equality = is_too_long_to_derive(layout).then(|| equality(layout, name, count));
    let markers = key_markers(cx, layout, name, count);
    let parts = constant.map(|_| types_of_parts(cx, layout, name, count));
    quote! {
        #derives #serde #attributes #visibility struct #name<#parameters> { #fields }
        #debug #equality #table #parts #markers
    }
}

fn parameter(number: usize) -> Ident {
    format_ident!("__{}", number)
}

fn parameters(count: usize) -> Vec<Ident> {
    (0..count).map(parameter).collect_vec()
}

fn field_type(cx: &Context<'_>, ty: &FieldType) -> TokenStream {
    match ty {
        FieldType::Primitive(ty) => declared_type(cx, ty),
        FieldType::Parameter(number) => parameter(*number).to_token_stream(),
    }
}

/// Lets a literal under another constant be built as the type of its field.
fn types_of_parts(cx: &Context<'_>, layout: &Layout, name: &Ident, count: usize) -> TokenStream {
    let private = &cx.private;
    let mut all = TokenStream::new();
    let parameters = parameters(count);
    for (field, ty) in
        layout.fields.iter().zip(layout.field_types()).filter(|it| it.0.may_hold_struct)
    {
        let key = spelling::part_number(&PartOf::Key(field.key.name.clone()));
        let part = field_type(cx, &ty);
        all.extend(quote! {
            #[doc(hidden)]
            #[diagnostic::do_not_recommend]
            impl<#(#parameters),*> #private::Holds<#key> for #name<#(#parameters),*> {
                type Part = #part;
            }
        });
    }
    all
}

/// Tells a later check which keys are no names, and which only some rows have.
fn key_markers(cx: &Context<'_>, layout: &Layout, name: &Ident, count: usize) -> TokenStream {
    let private = &cx.private;
    let mut markers: Vec<TokenStream> =
        has_odd_keys(layout).then(|| quote!(HasOddKeys)).into_iter().collect_vec();
    for field in &layout.fields {
        let key = hash(&field.key.name);
        markers.extend(field.key.has_borrowed_field().then(|| quote!(HasOddKey<#key>)));
        if field.key.is_odd && layout.table.is_some() {
            let name = hash(&field.key.field());
            markers.push(quote!(Marked<#private::WrittenKey<#key>>));
            markers.push(quote!(Marked<#private::BorrowedField<#name>>));
        }
        markers.extend(field.is_sometimes_absent.then(|| quote!(SometimesLacks<#key>)));
    }
    let parameters = parameters(count);
    let mut all = TokenStream::new();
    for marker in markers {
        all.extend(quote!(#[doc(hidden)] impl<#(#parameters),*> #private::#marker for #name<#(#parameters),*> {}));
    }
    all
}

/// The standard derives, apart from any that the user's own `#[derive]` has.
fn standard_derives(cx: &Context<'_>, layout: &Layout) -> TokenStream {
    const STANDARD: &[(&str, &str)] = &[
        ("fmt", "Debug"),
        ("clone", "Clone"),
        ("marker", "Copy"),
        ("cmp", "PartialEq"),
        ("cmp", "Eq"),
    ];
    let mut always = TokenStream::new();
    let mut sometimes = TokenStream::new();
    for (module, name) in STANDARD {
        let is_derived = match *name {
            "Debug" => !has_odd_keys(layout),
            "PartialEq" => !is_too_long_to_derive(layout),
            // Clippy asks for it on a public type. Elsewhere it would only slow the build.
            "Eq" => cx.call.untyped_constant().is_some(),
            _ => true,
        };
        if !is_derived {
            continue;
        }
        let conditions = derive_conditions(layout, name);
        let module = format_ident!("{}", module);
        let name = format_ident!("{}", name);
        match conditions {
            None => always.extend(quote!(::core::#module::#name,)),
            Some(any) => {
                sometimes.extend(quote!(#[cfg_attr(not(#any), derive(::core::#module::#name))]))
            }
        }
    }
    quote!(#[derive(#always)] #sometimes)
}

/// The `cfg` condition under which the user writes `#[name(..)]` with arguments that pass `test`,
/// if they ever do.
fn conditions(
    attributes: &[Tokens],
    name: &str,
    test: &dyn Fn(&[TokenTree]) -> bool,
) -> Option<TokenStream> {
    let mut all = Vec::new();
    for attribute in attributes {
        let [word, TokenTree::Group(list)] = &attribute[..] else { continue };
        if word.is_word(name) && test(&contents(list)) {
            all.push(quote!(all()));
        } else if word.is_word("cfg_attr") {
            let parts: Vec<Tokens> =
                contents(list).split(|it| it.is(',')).map(<[_]>::to_vec).collect_vec();
            let condition = stream(&parts[0]);
            all.extend(conditions(&parts[1..], name, test).map(|it| quote!(all(#condition, #it))));
        }
    }
    (!all.is_empty()).then(|| quote!(any(#(#all),*)))
}

fn derive_conditions(layout: &Layout, name: &str) -> Option<TokenStream> {
    conditions(&layout.attributes, "derive", &|traits| mentions(traits, &[name]))
}

/// A derive would show `content_type` for the key `"content-type"`.
fn debug(layout: &Layout, name: &Ident, count: usize) -> TokenStream {
    let parameters = parameters(count);
    let texts = layout.fields.iter().map(|it| &it.key.name);
    let fields = layout.fields.iter().map(|it| pieces::field(&it.key));
    let title = name.to_string();
    let unless = derive_conditions(layout, "Debug").map(|any| quote!(#[cfg(not(#any))]));
    quote! {
        #unless
        impl<#(#parameters: ::core::fmt::Debug),*> ::core::fmt::Debug for #name<#(#parameters),*> {
            fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                let mut __struct = __formatter.debug_struct(#title);
                #(__struct.field(#texts, &self.#fields);)*
                __struct.finish()
            }
        }
    }
}

/// `derive(PartialEq)` writes one chain of `&&`. At about 5,000 fields rustc overflows its stack.
fn is_too_long_to_derive(layout: &Layout) -> bool {
    layout.fields.len() > 4000
}

fn equality(layout: &Layout, name: &Ident, count: usize) -> TokenStream {
    let parameters = parameters(count);
    let fields = layout.fields.iter().map(|it| pieces::field(&it.key));
    let unless = derive_conditions(layout, "PartialEq").map(|any| quote!(#[cfg(not(#any))]));
    quote! {
        #unless
        impl<#(#parameters: ::core::cmp::PartialEq),*> ::core::cmp::PartialEq
            for #name<#(#parameters),*>
        {
            fn eq(&self, __other: &Self) -> ::core::primitive::bool {
                ![#(self.#fields == __other.#fields),*].contains(&false)
            }
        }
    }
}

fn has_odd_keys(layout: &Layout) -> bool {
    layout.fields.iter().any(|it| it.key.is_odd)
}

/// serde's derives may go by any name, and other crates' by serde's. So `#[serde(rename)]` goes with
/// any attribute, and a derive of ours that does nothing lets it stand where serde is not.
fn may_derive_serde(layout: &Layout) -> bool {
    has_odd_keys(layout) && layout.attributes.iter().any(|it| !is_doc(it))
}

/// The attributes of a field whose key is no name.
fn odd_key_attributes(layout: &Layout, key: &Key, written: &[Tokens]) -> TokenStream {
    let text = &key.name;
    let mut all = TokenStream::new();
    for way in ["serialize", "deserialize"].iter().filter(|_| may_derive_serde(layout)) {
        let renames = |arguments: &[TokenTree]| {
            arguments
                .windows(2)
                .any(|it| it[0].is_word("rename") && (it[1].is('=') || mentions(&it[1..], &[way])))
        };
        let renamed = conditions(written, "serde", &renames).unwrap_or_else(|| quote!(any()));
        let way = format_ident!("{}", way);
        all.extend(quote!(#[cfg_attr(not(#renamed), serde(rename(#way = #text)))]));
    }
    all.extend(match key.public_field() {
        None => quote!(#[doc(hidden)]),
        // Even inside a macro, clippy objects to a public `_404` unless it is hidden.
        Some(field) if field.starts_with('_') => quote!(#[cfg_attr(clippy, doc(hidden))]),
        Some(_) => TokenStream::new(),
    });
    all
}

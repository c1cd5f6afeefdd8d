//! `#[derive(Key)]`: the variants of an enum, for tables to list and for constants to read.

use crate::emit::base::errors::compile_error;
use crate::emit::ty::spelling;
use crate::lists::CollectVec;
use crate::syntax::{KeyEnum, Variant};
use crate::tokens::{generated_span, stream};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn derive_key(key: &KeyEnum) -> TokenStream {
    let KeyEnum { name, variants, repr, allowed, .. } = key;
    let krate = key.krate.as_ref().map_or_else(|| quote!(::satisfies), |it| stream(it));
    // A facade may export nothing but `table`.
    let private = quote!(#krate::table::__private);
    let option = quote!(::core::option::Option);
    let allow = key.has_deprecated.then(|| quote!(#[allow(deprecated)]));
    let count = variants.len();
    let places: Vec<usize> = (0..variants.len()).collect_vec();
    let paths = variants
        .iter()
        .map(|Variant { name, .. }| quote_spanned!(generated_span(name.span())=> Self::#name))
        .collect_vec();

    let is_signed = repr.primitive().is_some_and(|it| it.starts_with('i'));
    let repr = spelling::primitive(*repr);
    let owner = format!("::{name}");
    let written = variants.iter().map(|Variant { name: variant, discriminant, allowed }| {
        let shown = format!("{name}::{variant}").replace("r#", "");
        match discriminant.as_ref().map(|it| stream(&it.tokens)) {
            Some(value) => {
                quote!({ #(#allowed)* let __bits: #repr = (#value); (#shown, #option::Some(__bits as _)) })
            }
            None => quote!((#shown, #option::None)),
        }
    });
    let errors = key.errors.iter().map(|it| compile_error(it, &[])).collect_vec();
    let with_fields = (!errors.is_empty()).then(|| quote!(_ => #private::never(),));
    quote! {
        #(#errors)*

        #allow
        impl #krate::table::Key for #name {
            const __COUNT: ::core::primitive::usize = #count;

            fn __variant(__place: ::core::primitive::usize) -> #option<Self> {
                match __place { #(#places => #option::Some(#paths),)* _ => #option::None }
            }
        }

        #allow
        #(#allowed)*
        #[doc(hidden)]
        impl #private::HasVariants for #name {
            const VARIANTS: &'static [#private::Variant] = &#private::variants(
                ::core::concat!(::core::module_path!(), #owner),
                #is_signed,
                [#(#written),*],
            );
        }

        #allow
        #[doc(hidden)]
        impl #name {
            pub const fn __constant(&self, _: ::core::primitive::u128, _: ::core::primitive::f64) -> #private::Constant<'static> {
                match *self { #(#paths => #private::variant::<Self>(#places),)* #with_fields }
            }
        }
    }
}

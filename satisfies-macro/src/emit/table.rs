//! What makes the struct of a record a table: lookup by enum, `each_ref`, and its rows.

use super::{Context, constant, keys, spelling};
use crate::plan::{Layout, Variants};
use crate::syntax::{Key, KeyEnum};
use crate::tokens::{generated_span, stream};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};

/// The struct where all its values have one type, which is the only place where these apply.
struct Uniform {
    generics: TokenStream,
    table: TokenStream,
    value: TokenStream,
}

pub fn implementations(
    cx: &Context<'_>,
    layout: &Layout,
    name: &Ident,
    parameters: usize,
) -> TokenStream {
    let Some(table) = &layout.table else { return TokenStream::new() };
    let (generics, value) = match &table.values {
        _ if parameters > 0 => (quote!(<__Value>), quote!(__Value)),
        Some(ty) => (TokenStream::new(), constant::declared_type(cx, ty)),
        None => (TokenStream::new(), quote!(())),
    };
    let same = vec![&value; parameters];
    let uniform = Uniform { generics, table: quote!(#name<#(#same),*>), value };
    let fields: Vec<Ident> = layout.fields.iter().map(|it| keys::field(&it.key)).collect();
    let (methods, rows) = match &layout.lookup {
        Some(variants) => by_variant(cx, variants, &uniform),
        None => (TokenStream::new(), by_text(cx, layout, &fields, &uniform)),
    };
    let (Uniform { generics, table, value }, length) =
        (uniform, Literal::usize_unsuffixed(fields.len()));
    quote! {
        impl #generics #table {
            /// The values, in the order in which they were written.
            pub const fn each_ref(&self) -> [&#value; #length] { [#(&self.#fields),*] }
            #methods
        }
        #rows
    }
}

fn by_text(cx: &Context<'_>, layout: &Layout, fields: &[Ident], uniform: &Uniform) -> TokenStream {
    let (private, Uniform { generics, table, value }, length) =
        (&cx.private, uniform, fields.len());
    let (texts, places) = (layout.fields.iter().map(|it| &it.key.name), 0..length);
    let (size, text) = ((2 * length).next_power_of_two(), quote!(&'static ::core::primitive::str));
    quote! {
        #[doc(hidden)]
        impl #generics #private::RecordWithOneValueType<#text, #value> for #table {
            type Size = [(); #length];
            type HasKey = #private::Answer<true>;
            const LEN: ::core::primitive::usize = #length;
            const TEXTS: &'static [#text] = &[#(#texts),*];
            const INDEX: &'static [::core::primitive::u16] = &#private::index::<#size>(<Self as #private::RecordWithOneValueType<#text, #value>>::TEXTS);
            #[inline]
            fn at_place(&self, __place: ::core::primitive::usize) -> ::core::option::Option<&#value> {
                match __place {
                    #(#places => ::core::option::Option::Some(&self.#fields),)*
                    _ => ::core::option::Option::None,
                }
            }
        }
    }
}

/// `at` and `Index`, or `get` for a partial record: the methods, and the other items.
fn by_variant(
    cx: &Context<'_>,
    variants: &Variants,
    uniform: &Uniform,
) -> (TokenStream, TokenStream) {
    let (private, ty, Uniform { generics, table, value }) =
        (&cx.private, spelling::in_item(cx, &variants.ty), uniform);
    let (option, some) =
        (quote!(::core::option::Option<&#value>), quote!(::core::option::Option::Some));
    let (method, output, size, in_find, in_rows) = match variants.is_partial {
        true => (quote!(get), option.clone(), quote!(()), Some(&some), None),
        false => (quote!(at), quote!(&#value), quote!(#private::Whole), None, Some(&some)),
    };
    let found = |key: &Key| {
        let field = keys::field(key);
        quote!(#in_find(&self.#field))
    };
    let matching = keys::match_variant(cx, variants, &found, &quote!(::core::option::Option::None));
    let methods = quote! {
        const fn __find(&self, __key: &#ty) -> #output #matching
        /// The value at a key.
        pub const fn #method(&self, __key: #ty) -> #output {
            let __found = self.__find(&__key);
            // A `const fn` cannot drop, and a variant may have fields that need it.
            #private::abandon(__key);
            __found
        }
    };
    let length = variants.keys.len();
    let mut items = quote! {
        #[doc(hidden)]
        impl #generics #private::RecordWithOneValueType<#ty, #value> for #table {
            type Size = #size;
            type HasKey = #private::Answer<{ use #private::NoKey as _; <#private::Slot<#ty>>::__IS_KEY }>;
            const LEN: ::core::primitive::usize = #length;
            fn at_key(&self, __key: &#ty) -> #option { #in_rows(self.__find(__key)) }
        }
    };
    if !variants.is_partial {
        items.extend(quote! {
            impl #generics ::core::ops::Index<#ty> for #table {
                type Output = #value;
                fn index(&self, __key: #ty) -> &#value { self.__find(&__key) }
            }
        });
    }
    (methods, items)
}

/// `#[derive(Key)]`
pub fn derive_key(key: &KeyEnum) -> TokenStream {
    let KeyEnum { name, variants, .. } = key;
    let krate = key.krate.as_ref().map_or_else(|| quote!(::satisfies), |it| stream(it));
    let (count, places, allow) = (
        variants.len(),
        0..variants.len(),
        key.has_deprecated.then(|| quote!(#[allow(deprecated)])),
    );
    let variants = variants.iter().map(|it| quote_spanned!(generated_span(it.span())=> Self::#it));
    let errors = key.errors.iter().map(super::compile_error);
    quote! {
        #(#errors)*
        #allow
        impl #krate::table::Key for #name {
            const __COUNT: ::core::primitive::usize = #count;
            fn __variant(__place: ::core::primitive::usize) -> ::core::option::Option<Self> {
                match __place {
                    #(#places => ::core::option::Option::Some(#variants),)*
                    _ => ::core::option::Option::None,
                }
            }
        }
    }
}

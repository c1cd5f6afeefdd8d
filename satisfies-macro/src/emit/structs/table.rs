//! What makes the struct of a record a table: lookup by enum, `each_ref`, and its rows.
//!
//! The struct implements a small hidden trait where all its parameters are one type, and core
//! implements `Table` for whatever has that trait.

use crate::emit::base::context::Context;
use crate::emit::base::{pieces, unadvised};
use crate::emit::ty::declared::declared_type;
use crate::emit::ty::{paths, spelling};
use crate::lists::CollectVec;
use crate::plan::{LaidField, Layout, Variants};
use crate::resolve::TypeForm;
use crate::syntax::{Key, Known};
use crate::tokens::{generated_span, hash};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// The struct with one type for all its values, as in `Table<V, V>`. Only then is it a table.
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
    // Name the value type where possible. For each borrow of a generic field in a `const fn`, rustc
    // looks at all the other fields, which is O(n²).
    let (generics, value) = match (layout.common_primitive(), &table.values) {
        (Some(ty), _) if matches!(*ty.form, TypeForm::Primitive) && ty.known == Known::Str => {
            (quote!(<'__text>), quote!(&'__text ::core::primitive::str))
        }
        (Some(ty), _) if ty.known != Known::Str => (TokenStream::new(), declared_type(cx, ty)),
        _ if parameters > 0 => (quote!(<__Value>), quote!(__Value)),
        (_, Some(ty)) => (TokenStream::new(), declared_type(cx, ty)),
        _ => (TokenStream::new(), quote!(())),
    };
    let same = vec![&value; parameters];
    let uniform = Uniform { generics, table: quote!(#name<#(#same),*>), value };
    let fields: Vec<Ident> = layout.fields.iter().map(|it| pieces::field(&it.key)).collect_vec();
    let (methods, rows) = match &layout.lookup {
        Some(variants) => by_variant(cx, variants, &uniform),
        None => by_text(cx, layout, &fields, &uniform),
    };
    let record = record(cx, layout, name, parameters, &uniform);
    let Uniform { generics, table, value } = uniform;
    let length = Literal::usize_unsuffixed(fields.len());
    let each_ref = if layout.lookup.is_some() || fields.is_empty() {
        quote!([#(&self.#fields),*])
    } else {
        quote! {
            let mut __all = [self.__at(0); #length];
            let mut __place = 0;
            while __place < #length {
                __all[__place] = self.__at(__place);
                __place += 1;
            }
            __all
        }
    };
    quote! {
        impl #generics #table {
            /// The values, in the order in which they were written.
            pub const fn each_ref(&self) -> [&#value; #length] { #each_ref }
            #methods
        }
        #rows
        #record
    }
}

/// What makes it a `Table` if its values share a type, and words the error if they do not.
fn record(
    cx: &Context<'_>,
    layout: &Layout,
    name: &Ident,
    count: usize,
    uniform: &Uniform,
) -> TokenStream {
    let private = &cx.private;
    let Uniform { generics, table, value } = uniform;
    let (key, has_key, span) = match &layout.lookup {
        Some(variants) => {
            let ty = &variants.ty;
            let key = spelling::in_item(cx, ty);
            let span = generated_span(ty.at.start);
            let has_key = quote_spanned!(span=> { use #private::NoKey as _; <#private::Slot<#key>>::__IS_KEY });
            (key, has_key, span)
        }
        None => (quote!(&'static ::core::primitive::str), quote!(true), Span::call_site()),
    };
    let names = layout
        .suspects()
        .iter()
        .map(|it| pieces::field_at(it, Span::call_site().into()))
        .collect_vec();
    let parameters = super::parameters(count);
    let suspects = quote!((#(__keys::#names,)*));
    let first = parameters.first().map_or_else(|| value.clone(), |it| quote!(#it));
    quote_spanned!(span=> const _: () = {
        mod __keys { #(pub enum #names {})* }
        #[doc(hidden)]
        impl<#(#parameters),*> #private::Record<#key, #first> for #name<#(#parameters),*> {
            type HasKey = #private::Answer<#has_key>;
            type Suspects = #suspects;
        }
        #[doc(hidden)]
        impl #generics #private::SameTypeAtKeys<#key, #value, #suspects> for #table {}
    };)
}

/// The methods of a table of strings, and its other items.
fn by_text(
    cx: &Context<'_>,
    layout: &Layout,
    fields: &[Ident],
    uniform: &Uniform,
) -> (TokenStream, TokenStream) {
    let private = &cx.private;
    let Uniform { generics, table, value } = uniform;
    let length = fields.len();
    let mut methods = TokenStream::new();
    let mut at_place = TokenStream::new();
    if let [others @ .., last] = fields {
        let places = 0..others.len();
        methods = quote! {
            #[inline]
            const fn __at(&self, __place: ::core::primitive::usize) -> &#value {
                match __place { #(#places => &self.#others,)* _ => &self.#last }
            }
        };
        at_place = quote! {
            #[inline]
            fn at_place(
                &self,
                __place: ::core::primitive::usize
            ) -> ::core::option::Option<&#value> {
                ::core::option::Option::Some(self.__at(__place))
            }
        };
    }
    let texts = layout.fields.iter().map(|it| &it.key.name);
    let key_set = key_set(cx, &layout.fields);
    let size = (2 * length).next_power_of_two();
    let text = quote!(&'static ::core::primitive::str);
    let rows = quote! {
        #[doc(hidden)]
        impl #generics #private::TableRows<#text, #value> for #table {
            type KeySet = #key_set;
            const LEN: ::core::primitive::usize = #length;
            const TEXTS: &'static [#text] = &[#(#texts),*];
            const INDEX: &'static [::core::primitive::u16] = &#private::index::<#size>(
                <Self as #private::TableRows<#text, #value>>::TEXTS
            );
            #at_place
        }
    };
    (methods, rows)
}

/// `at` and `Index`, or `get` for a partial record: the methods, and the other items.
fn by_variant(
    cx: &Context<'_>,
    variants: &Variants,
    uniform: &Uniform,
) -> (TokenStream, TokenStream) {
    let private = &cx.private;
    let ty = spelling::in_item(cx, &variants.ty);
    let Uniform { generics, table, value } = uniform;
    let option = quote!(::core::option::Option<&#value>);
    let some = quote!(::core::option::Option::Some);
    let (method, output, key_set, in_find, in_rows) = if variants.is_partial {
        (quote!(get), option.clone(), quote!(()), Some(&some), None)
    } else {
        (quote!(at), quote!(&#value), quote!(#private::Whole), None, Some(&some))
    };
    let found = |key: &Key| {
        let field = pieces::field(key);
        quote!(#in_find(&self.#field))
    };
    let matching =
        paths::match_variant(cx, variants, &found, &quote!(::core::option::Option::None));
    // At the enum, so that the compiler shows an error in its name once and not for each item.
    let span = generated_span(variants.ty.at.start);
    let find = quote_spanned!(span=> impl #generics #table {
        const fn __find(&self, __key: &#ty) -> #output #matching
    });
    let find = if variants.is_partial { find } else { unadvised::item(cx, &find) };
    let methods = quote_spanned! {span=>
        /// The value at a key.
        pub const fn #method(&self, __key: #ty) -> #output {
            let __found = self.__find(&__key);
            // A `const fn` cannot drop, and a variant may have fields that need it.
            #private::abandon(__key);
            __found
        }
    };
    let length = variants.keys.len();
    let texts = variants.keys.iter().map(|it| &it.name);
    let mut items = quote_spanned! {span=>
        #find
        #[doc(hidden)]
        impl #generics #private::TableRows<#ty, #value> for #table {
            type KeySet = #key_set;
            const LEN: ::core::primitive::usize = #length;
            const TEXTS: &'static [&'static ::core::primitive::str] = &[#(#texts),*];

            fn at_key(&self, __key: &#ty) -> #option { #in_rows(self.__find(__key)) }
        }
    };
    if !variants.is_partial {
        items.extend(quote_spanned! {span=>
            impl #generics ::core::ops::Index<#ty> for #table {
                type Output = #value;
                fn index(&self, __key: #ty) -> &#value { self.__find(&__key) }
            }
        });
    }
    (methods, items)
}

/// The keys as a type. A balanced tree keeps the compiler's recursion shallow.
fn key_set(cx: &Context<'_>, fields: &[LaidField]) -> TokenStream {
    match fields {
        [] => quote!(()),
        [only] => {
            let private = &cx.private;
            let hash = hash(&only.key.name);
            quote!(#private::Text<#hash>)
        }
        _ => {
            let (left, right) = fields.split_at(fields.len() / 2);
            let left = key_set(cx, left);
            let right = key_set(cx, right);
            quote!((#left, #right))
        }
    }
}

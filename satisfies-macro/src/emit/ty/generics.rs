//! Items that are type-checked for every choice of some generics.

use crate::emit::base::context::Context;
use crate::syntax::Generics;
use crate::tokens::stream;
use proc_macro2::TokenStream;
use quote::quote;
use syn::GenericParam;

/// An item that type-checks `body` for every choice of `generics`. The bounds that `implying`
/// needs, such as `T: 'a`, go without saying.
pub fn for_every(
    cx: &Context<'_>,
    generics: &Generics,
    implying: Option<&TokenStream>,
    body: &TokenStream,
) -> TokenStream {
    if generics.is_empty() {
        return quote!(const _: fn() = || #body;);
    }
    let mut markers = TokenStream::new();
    let mut tie = tie(cx, &generics.parameters, &mut markers);
    if let (Some(ty), Some(GenericParam::Lifetime(_))) = (implying, generics.parameters.first()) {
        tie.extend(quote!(::core::marker::PhantomData<#ty>,));
    }
    let parameters = &generics.parameters;
    implementation(cx, &quote!(#(#parameters),*), &tie, &where_clause(generics), &markers, body)
}

/// The elements of a tuple type that mentions each of `parameters`. It needs the items in `markers`.
pub fn tie(
    cx: &Context<'_>,
    parameters: &[GenericParam],
    markers: &mut TokenStream,
) -> TokenStream {
    let mut tie = TokenStream::new();
    for parameter in parameters {
        let name = stream(&Generics::name(parameter));
        tie.extend(match parameter {
            GenericParam::Lifetime(_) => quote!(&#name (),),
            GenericParam::Type(_) => quote!(::core::marker::PhantomData<#name>,),
            GenericParam::Const(syn::ConstParam { ty, .. }) => {
                let marker = cx.fresh_name("__Const");
                markers.extend(quote!(struct #marker<const __VALUE: #ty>;));
                quote!(#marker<#name>,)
            }
        });
    }
    tie
}

pub fn implementation(
    cx: &Context<'_>,
    parameters: &TokenStream,
    tie: &TokenStream,
    where_clause: &TokenStream,
    items: &TokenStream,
    body: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    quote! {
        const _: () = {
            struct __Check;
            #items
            impl<#parameters> #private::ForEvery<(#tie)> for __Check #where_clause {
                fn check() #body
            }
            let _ = __Check;
        };
    }
}

pub fn where_clause(generics: &Generics) -> TokenStream {
    let predicates = stream(&generics.predicates);
    if predicates.is_empty() { predicates } else { quote!(where #predicates) }
}

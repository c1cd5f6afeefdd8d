//! Keys that are the variants of an enum: checking them, and looking up by them.

use super::Expander;
use super::fields::struct_path;
use crate::tokens::{Token, any_token, mentions, ours, split_arguments};
use crate::tree::{Key, Type};
use crate::validate::constant_types::nameable;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub(super) struct Variants {
    pub ty: Type,
    pub partial: bool,
    /// What to blame for missing keys.
    pub whole: Span,
}

/// The methods of a record, ready for the struct that its literal gets.
pub(super) struct Lookup {
    /// Literals share a struct only if they share this.
    pub identity: String,
    pub methods: TokenStream,
    /// The key's type and the body of `Index`, which a partial record lacks.
    pub index: Option<(TokenStream, TokenStream)>,
}

impl Expander {
    /// Checks the keys, by making them a literal's lookup if it can have one and has none yet.
    pub(super) fn offer_lookup(
        &mut self,
        lookup: &mut Option<Lookup>,
        variants: Option<Variants>,
        keys: &[&Key],
    ) {
        let Some(variants) = variants else { return };
        // An `impl` cannot mention the generics around it.
        let written = &variants.ty.written;
        let (_, arguments) = split_arguments(written);
        let is_generic = mentions(written, &["Self"])
            || self.scope.reaches(arguments)
            || any_token(arguments, |level, index| level[index].is('\''));
        match nameable(&variants.ty).filter(|_| lookup.is_none() && !is_generic && !keys.is_empty())
        {
            Some(ty) => *lookup = Some(self.lookup(&ty, &variants, keys)),
            None => self.check_variants(&variants, keys),
        }
    }

    pub(super) fn check_variants(&mut self, variants: &Variants, keys: &[&Key]) {
        let (private, ty) = (&self.private, &variants.ty);
        let matching = self.match_key(variants, keys, |_| quote!(()), &quote!(()));
        let check = quote!(let __key = #private::of::<#ty>().place(); #matching);
        self.setup.extend(self.never_run(&check));
    }

    /// The compiler finds an unknown key as a wrong variant, and a missing one as a missing arm.
    fn match_key(
        &self,
        variants: &Variants,
        keys: &[&Key],
        found: impl Fn(&Key) -> TokenStream,
        absent: &TokenStream,
    ) -> TokenStream {
        let arms = keys.iter().map(|key| {
            let path = struct_path(&variants.ty, key.span);
            let (variant, found) = (key.variant(), found(key));
            quote_spanned!(ours(key.span)=> #path::#variant { .. } => #found,)
        });
        let others = match variants.partial {
            true => quote!(_ => #absent,),
            // A last arm from another context keeps the compiler from drafting one into this macro.
            false => quote_spanned!(Span::mixed_site()=> _ if false => loop {},),
        };
        let key = quote_spanned!(ours(variants.whole)=> *__key);
        self.with_struct_paths(&quote!(match #key { #(#arms)* #others }))
    }

    fn lookup(&self, ty: &TokenStream, variants: &Variants, keys: &[&Key]) -> Lookup {
        let (name, output, some) = match variants.partial {
            true => (
                quote!(get),
                quote!(::core::option::Option<&__Value>),
                quote!(::core::option::Option::Some),
            ),
            false => (quote!(at), quote!(&__Value), quote!()),
        };
        let found = |key: &Key| quote!(#some(&self.#key));
        let matching = self.match_key(variants, keys, found, &quote!(::core::option::Option::None));
        let private = &self.private;
        let methods = quote! {
            const fn __find(&self, __key: &#ty) -> #output #matching

            /// The value at a key.
            pub const fn #name(&self, __key: #ty) -> #output {
                let __found = self.__find(&__key);
                // A `const fn` cannot drop, and a variant may have fields that need it.
                #private::abandon(__key);
                __found
            }
        };
        let index = (!variants.partial).then(|| (ty.clone(), quote!(self.__find(&__key))));
        Lookup { identity: format!("{name} {ty}"), methods, index }
    }
}

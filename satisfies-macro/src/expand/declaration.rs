//! `target!`: an alias for its types, a type for its other leaves to hang on, and a macro
//! that answers with the source.

use super::Expander;
use super::bounds::opaque_type;
use super::pattern::matches;
use crate::lift::{Lifted, Scope, lift, lift_pointer_to, name_elided_lifetimes, pointer_to};
use crate::request::named::answering_macro;
use crate::tokens::{
    Extent, Token, Tokens, hash, list, mentions, our_name, ours, print_type, stream, unique_number,
};
use crate::tree::{Declaration, Leaf, Node};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

impl Expander {
    pub(super) fn declare_each(
        &self,
        declarations: &[Tokens],
        narrowings: &[Tokens],
    ) -> TokenStream {
        let Self { private, krate, .. } = self;
        let call = |entry: TokenStream, input: &Tokens| {
            let request = quote!(#entry (#krate) { #(#input)* });
            quote!(#private::expand! { #request })
        };
        let declarations = declarations.iter().map(|input| call(quote!(declare), input));
        declarations.chain(narrowings.iter().map(|input| call(quote!(narrow), input))).collect()
    }

    pub(super) fn declare(&self, declaration: &Declaration) -> TokenStream {
        let Declaration { attributes, visibility, name, source, nodes, leaves } = declaration;
        let (private, span) = (&self.private, ours(name.span()));
        let id = unique_id(declaration);
        let (owner, with_bang) = (
            format_ident!("__{}Target", name, span = span),
            format_ident!("__{}WithBang", name, span = span),
        );
        let macro_name = format_ident!("__{}_{}", name, id, span = span);
        // An exported macro inside a function is a lint, so only a `pub` target has one.
        let export = matches!(&visibility[..], [only] if only.is_word("pub"))
            .then(|| quote!(#[macro_export]));

        let leaves =
            leaves.iter().enumerate().map(|(number, leaf)| self.hang(&owner, number, leaf));
        let root = quote!(*const #owner);
        let pointers: Vec<_> = std::iter::once(root).chain(nodes.iter().map(pointer)).collect();
        let tree = tree(&pointers, 1);
        let well_formed = nodes.iter().map(|Node { ty, .. }| {
            let Extent { start, end } = Extent::from(&ty[..]).ours();
            let ty = quote_spanned!(end=> (#(#ty)*));
            quote_spanned!(start=> let _: *const #ty;)
        });
        // Without need, a lifetime would add errors to the one for a forgotten `!`.
        let lifetime = mentions(&list(tree.clone()), &["__elided"]).then(|| quote!('__elided,));
        let table = self.definitions.table(&id, lifetime.is_some(), source);
        let answering = answering_macro(&macro_name, name, &table);
        let definition = format!("\n\nThe named target `{}`.", print_type(source));
        let forgotten = format!("`{name}` is a named target, and not a type");
        let fix = format!("add a `!`, as in `{name}!`");
        let name = our_name(name);
        quote! {
            #[doc(hidden)]
            pub enum #owner {}
            #(#leaves)*
            // An alias is not checked until it is used.
            const _: fn() = || { #(#well_formed)* };

            #[doc(hidden)]
            #[diagnostic::on_unimplemented(message = #forgotten, label = #fix)]
            pub trait #with_bang { type Tree<T>; }
            #[diagnostic::do_not_recommend]
            impl #with_bang for #private::WithBang { type Tree<T> = T; }
            #[doc(hidden)]
            #(#visibility)* type #name<#lifetime __Bang = ()> = <__Bang as #with_bang>::Tree<#tree>;

            #[doc(hidden)]
            #export
            #answering
            #(#[#(#attributes)*])*
            #[doc = #definition]
            #[doc(inline)]
            #(#visibility)* use #macro_name as #name;
        }
    }

    fn hang(&self, owner: &Ident, number: usize, leaf: &Leaf) -> TokenStream {
        let (private, key) = (&self.private, self.leaf_key(number));
        let name = Leaf::item_name(number, Span::call_site());
        let (item, implementation) = match leaf {
            Leaf::TypeWithHoles(node) => return self.type_at(owner, &key, node),
            Leaf::Bounds(requirement) => {
                let lifted = lift(&requirement.written, &[], &Scope::default());
                let (Lifted { tokens: bounds, parameters, .. }, opaque) =
                    (&lifted, opaque_type(&lifted));
                let hide = quote! {
                    const fn #name<#parameters __Value: #bounds>(__value: __Value) -> #opaque {
                        __value
                    }
                };
                (hide, Some(self.admits(&quote!(#owner), &key, requirement, &lifted)))
            }
            Leaf::Endpoint(endpoint, ty) => {
                let constant = self.endpoint(endpoint, ty.as_ref());
                (quote!(const #name: #private::Constant<'static> = #constant;), None)
            }
            Leaf::Matcher(matcher, ty) => {
                let body = matches(matcher);
                (quote!(const fn #name(__constant: &#ty) -> ::core::primitive::bool #body), None)
            }
            Leaf::Length(length) => {
                (quote!(const #name: ::core::primitive::usize = #(#length)*;), None)
            }
        };
        quote!(impl #owner { #[doc(hidden)] pub #item } #implementation)
    }

    /// In a bound, unlike after `type Type =`, the type may be less visible than `owner`.
    fn type_at(&self, owner: &Ident, leaf: &TokenStream, node: &Node) -> TokenStream {
        let Lifted { tokens, parameters, key_inside, .. } =
            lift_pointer_to(&node.ty, node.may_be_trait);
        let private = &self.private;
        quote! {
            impl<#parameters __Type: ?::core::marker::Sized>
                #private::TypeAt<(#leaf #key_inside)> for #owner
            where
                #tokens: #private::Borrowing<Pointee = __Type>,
            {
                type Type = __Type;
            }
        }
    }
}

fn pointer(node: &Node) -> TokenStream {
    stream(&name_elided_lifetimes(&pointer_to(&node.ty, node.may_be_trait), "'__elided"))
}

/// The subtree at a place of a binary heap, counted from 1.
fn tree(nodes: &[TokenStream], place: usize) -> TokenStream {
    let Some(node) = nodes.get(place - 1) else { return quote!(()) };
    let (left, right) = (tree(nodes, 2 * place), tree(nodes, 2 * place + 1));
    quote!((#node, #left, #right))
}

/// Exported macros share their crate's root, and ids meet across crates, so this differs between
/// two declarations even if they are spelled alike.
fn unique_id(declaration: &Declaration) -> String {
    let package = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"]
        .map(|it| std::env::var(it).ok());
    let place = format!("{:?}", declaration.name.span());
    format!(
        "{:x}",
        hash((package, place, unique_number(), stream(&declaration.source).to_string()))
    )
}

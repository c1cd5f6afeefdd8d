//! What a written type may be or hold.

use super::case::is_capitalized;
use super::is_constant;
use crate::syntax::{Bounds, Known, Type};
use crate::tokens::{Token, any_token, mentions};
use proc_macro2::TokenTree;
use syn::{GenericArgument, PathArguments};

/// Whether it has a capitalised name, such as `App`, which may stand for `App<'_>`.
///
/// If wrong, the compiler asks for the lifetime.
pub fn may_hide_lifetime(ty: &Type) -> bool {
    ty.known != Known::String
        && any_token(&ty.written, &mut |level, index| is_capitalized(&level[index]))
}

/// Whether a coercion to it may exist that a union's other questions do not find. It is or holds a
/// capitalised name, which may be an alias, or it points to a function that is not `Fn`.
///
/// If wrong, a union refuses a value that would coerce to the member.
pub fn may_hide_coercion(ty: &Type) -> bool {
    match &ty.tree {
        syn::Type::FnPtr(function) => function.unsafety.is_some() || function.abi.is_some(),
        syn::Type::Ptr(_) => true,
        _ if ty.coercion_hint().is_some() || ty.known.is_scalar() => false,
        _ if ty.known == Known::Container && !ty.written[0].is_word("Box") => false,
        _ => any_token(&ty.written, &mut |level, index| {
            is_capitalized(&level[index]) && !level[index].is_word("Box")
        }),
    }
}

/// Whether it is the type of a constant from `satisfies!`, or a list, tuple or option of one, by
/// the capitals. Those in a length or in a struct's arguments, as in `[Row<N>; LEN]`, do not count.
///
/// If wrong, the error asks for the type of a nested literal.
pub fn holds_own_constant(ty: &syn::Type) -> bool {
    match ty {
        syn::Type::Array(syn::TypeArray { elem, .. })
        | syn::Type::Slice(syn::TypeSlice { elem, .. })
        | syn::Type::Paren(syn::TypeParen { elem, .. })
        | syn::Type::Reference(syn::TypeReference { elem, .. }) => holds_own_constant(elem),
        syn::Type::Tuple(tuple) => tuple.elems.iter().any(holds_own_constant),
        syn::Type::Path(path) => path.path.segments.last().is_some_and(is_own_constant),
        _ => false,
    }
}

fn is_own_constant(name: &syn::PathSegment) -> bool {
    match &name.arguments {
        PathArguments::AngleBracketed(list) if name.ident == "Option" => {
            matches!(list.args.first(), Some(GenericArgument::Type(ty)) if holds_own_constant(ty))
        }
        _ => is_constant(&TokenTree::from(name.ident.clone())),
    }
}

/// Whether it mentions `fn` or one of the `Fn` traits, and so can give a closure its signature.
///
/// If wrong, the compiler asks for the closure's types.
pub fn mentions_function(ty: &Type) -> bool {
    mentions(&ty.written, &["fn", "Fn", "FnMut", "FnOnce"])
}

/// Whether it mentions `Option` or `_`.
///
/// If wrong, an optional key is checked by what it holds, and a mismatch is the compiler's error.
pub fn may_be_option(ty: &Type) -> bool {
    mentions(&ty.written, &["Option", "_"])
}

/// The same for bounds, by the traits that an `Option` has although what it holds may not.
pub fn may_admit_option(bounds: &Bounds) -> bool {
    mentions(&bounds.written, &["Default", "IntoIterator", "Option"])
}

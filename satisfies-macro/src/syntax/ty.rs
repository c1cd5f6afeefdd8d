//! A Rust type, and the little that its spelling gives away.

pub mod walk;

use super::value::subject::is_object;
use super::{Bounds, DEPTH_LIMIT, groups, is_keyword};
use crate::error::{Result, refuse};
use crate::syntax::walk::Size;
use crate::tokens::{
    Token, Tokens, any_token, closes_angle, contents, print_type, refilled, starts_with_pair,
    stream, to_vec,
};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use std::rc::Rc;
use syn::{Expr, GenericArgument, PathArguments};
use walk::{Component, Walk};

pub struct Type {
    pub tree: syn::Type,
    pub written: Tokens,
    pub known: Known,
    /// Whether it leaves a part to inference with `_`.
    pub has_holes: bool,
}

/// Read from the name alone, which a user could shadow. So it may pick a member of a union or
/// refuse a value, but never stands in for the compiler's check.
#[derive(Clone, Copy, PartialEq)]
pub enum Known {
    Integer(&'static str),
    Float(&'static str),
    Bool,
    Char,
    /// `&str`
    Str,
    String,
    /// Any other reference or raw pointer.
    Pointer,
    Function,
    /// `Vec<u8>`, a tuple and the like: surely a type, and no struct with public fields.
    Container,
    /// Any other path. It may be a trait.
    Name,
    /// A macro call, a `dyn` type or a qualified path.
    Other,
}

impl Known {
    pub fn from_name(name: &str) -> Self {
        const INTEGERS: &[&str] = &[
            "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize",
        ];
        match name {
            "f32" => Self::Float("f32"),
            "f64" => Self::Float("f64"),
            "bool" => Self::Bool,
            "char" => Self::Char,
            "String" => Self::String,
            _ => INTEGERS.iter().find(|it| **it == name).map_or(Self::Name, |it| Self::Integer(it)),
        }
    }

    /// The name of a type whose constants are literals.
    pub fn primitive(self) -> Option<&'static str> {
        match self {
            Self::Integer(name) | Self::Float(name) => Some(name),
            Self::Bool => Some("bool"),
            Self::Char => Some("char"),
            Self::Str => Some("&str"),
            _ => None,
        }
    }

    pub fn is_primitive(self) -> bool {
        self.primitive().is_some()
    }

    pub fn is_scalar(self) -> bool {
        self.is_primitive() || self == Self::String
    }

    pub fn may_be_struct(self) -> bool {
        matches!(self, Self::Name | Self::Other)
    }
}

impl Type {
    pub fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let mut tree = match tokens {
            // Common enough to be spared the parser.
            [TokenTree::Ident(name)] if !is_keyword(&name.to_string()) && name != "_" => {
                let path = name.clone().into();
                let tree = syn::Type::Path(syn::TypePath { attrs: Vec::new(), qself: None, path });
                let known = known(&tree);
                return Ok(Self { tree, written: tokens.to_vec(), known, has_holes: false });
            }
            _ => parse_with_syn(tokens, "a type or a trait")?,
        };
        let mut has_holes = false;
        let mut visit = |part: Component<'_>| {
            has_holes |= is_hole(&part);
            unwrap_verbatim(part);
        };
        Walk::new(&mut visit).ty(&mut tree, Size::Needed);
        Ok(Self { known: known(&tree), tree, written: groups::ty(tokens), has_holes })
    }

    /// Bounds that whatever coerces to this type meets: `Fn(u8)` for `fn(u8)`, and
    /// `Deref<Target: Debug>` for `&dyn Debug`.
    pub fn coercion_hint(&self) -> Option<Bounds> {
        let hint = match &self.tree {
            syn::Type::FnPtr(syn::TypeFnPtr { lifetimes, inputs, output, .. }) => {
                let inputs = inputs.iter().map(|input| &input.ty);
                quote!(#lifetimes ::core::ops::Fn(#(#inputs),*) #output)
            }
            _ => match self.pointee()? {
                syn::Type::TraitObject(syn::TypeTraitObject { bounds, .. }) => {
                    quote!(::core::ops::Deref<Target: #bounds>)
                }
                _ => return None,
            },
        };
        Bounds::parse(Vec::new(), &to_vec(hint)).ok()
    }

    /// The `T` of `&T`, `*const T` or `Pointer<T>`.
    pub fn pointee(&self) -> Option<&syn::Type> {
        let pointee = match &self.tree {
            syn::Type::Reference(reference) => &reference.elem,
            syn::Type::Ptr(pointer) => &pointer.elem,
            syn::Type::Path(path) => match &path.path.segments.last()?.arguments {
                PathArguments::AngleBracketed(list) if list.args.len() == 1 => {
                    match &list.args[0] {
                        GenericArgument::Type(ty) => ty,
                        _ => return None,
                    }
                }
                _ => return None,
            },
            _ => return None,
        };
        Some(if let syn::Type::Paren(inner) = pointee { &inner.elem } else { pointee })
    }

    /// `_`
    pub fn inferred(span: Span) -> Result<Rc<Self>> {
        Self::parse(&[Ident::new("_", span).into()]).map(Rc::new)
    }

    pub fn is_inferred(&self) -> bool {
        matches!(self.tree, syn::Type::Infer(_))
    }

    pub fn has_no_size(&self) -> bool {
        matches!(self.tree, syn::Type::Slice(_) | syn::Type::TraitObject(_))
            || matches!(&self.written[..], [it] if it.is_one_of(&["str", "CStr", "OsStr", "Path"]))
    }
}

fn known(tree: &syn::Type) -> Known {
    match tree {
        syn::Type::Array(_) | syn::Type::Slice(_) | syn::Type::Tuple(_) => Known::Container,
        syn::Type::Reference(it) => match &*it.elem {
            syn::Type::Path(to) if to.path.is_ident("str") && it.mutability.is_none() => Known::Str,
            _ => Known::Pointer,
        },
        syn::Type::Ptr(_) => Known::Pointer,
        syn::Type::FnPtr(_) => Known::Function,
        syn::Type::Paren(inner) => known(&inner.elem),
        syn::Type::Path(syn::TypePath { qself: None, path, .. }) => {
            let first = &path.segments[0];
            let is_alone = path.segments.len() == 1 && path.leading_colon.is_none();
            match (first.ident.to_string().as_str(), first.arguments.is_none()) {
                ("Self", _) => Known::Other,
                (name, true) if is_alone => Known::from_name(name),
                ("Vec" | "Option" | "Result" | "Box", false) if is_alone => Known::Container,
                _ => Known::Name,
            }
        }
        _ => Known::Other,
    }
}

fn is_hole(part: &Component<'_>) -> bool {
    match part {
        Component::Type { ty, .. } => matches!(ty, syn::Type::Infer(_)),
        Component::Length(Expr::Macro(length)) => length.mac.tokens.to_string() == "_",
        Component::Length(_) | Component::Lifetime(_) => false,
    }
}

/// Parses a type or something that holds types, and words a failure in the user's terms. Give
/// each part of the result to [`unwrap_verbatim`].
pub(super) fn parse_with_syn<T: syn::parse::Parse>(tokens: &[TokenTree], what: &str) -> Result<T> {
    syn::parse2(prepared(tokens)?)
        .or_else(|_| refuse(tokens, format!("expected {what}, found `{}`", print_type(tokens))))
}

fn prepared(tokens: &[TokenTree]) -> Result<TokenStream> {
    refuse_deep_type(tokens)?;
    let tokens = groups::ty(tokens);
    refuse_named_target_inside(&tokens)?;
    Ok(with_expressions_wrapped(&tokens))
}

/// `[u8; N + 1]` becomes `[u8; __verbatim! { N + 1 }]`, and `A<{ N + 1 }>` likewise. What syn makes
/// of an expression depends on its feature `full`, which any other crate may turn on.
fn with_expressions_wrapped(tokens: &[TokenTree]) -> TokenStream {
    let mut wrapped: Tokens = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match token {
            _ if token.is(';') && index + 1 < tokens.len() => {
                let length = stream(&tokens[index + 1..]);
                wrapped.extend(quote!(#token __verbatim! { #length }));
                break;
            }
            TokenTree::Group(group)
                if group.delimiter() == Delimiter::Brace
                    && wrapped.last().is_some_and(|it| it.is_any_of("<,=")) =>
            {
                // With a shape in it, `Option<{ a: u8 }>` must fail to parse as a type.
                let inside = contents(group);
                let is_shape = is_object(&inside) || starts_with_pair(&inside, '.', '.');
                wrapped.extend(if is_shape { quote!(@) } else { quote!(__verbatim! { #token }) })
            }

            TokenTree::Group(group)
                if group.delimiter() != Delimiter::Brace
                    && !wrapped.last().is_some_and(|it| it.is('!')) =>
            {
                wrapped.push(refilled(group, with_expressions_wrapped(&contents(group))));
            }
            _ => wrapped.push(token.clone()),
        }
    }
    stream(&wrapped)
}

pub fn unwrap_verbatim(part: Component<'_>) {
    match part {
        Component::Length(length) => {
            if let Expr::Macro(wrapped) = length {
                *length = Expr::Verbatim(wrapped.mac.tokens.clone());
            }
        }
        Component::Type { ty, .. } => match ty {
            syn::Type::Macro(wrapped) if wrapped.mac.path.is_ident("__verbatim") => {
                *ty = syn::Type::Verbatim(wrapped.mac.tokens.clone())
            }
            _ => {}
        },
        Component::Lifetime(_) => {}
    }
}

fn refuse_named_target_inside(tokens: &[TokenTree]) -> Result<()> {
    let mut found = None;
    any_token(tokens, &mut |level, index| {
        let has_arguments = matches!(level.get(index + 1), Some(TokenTree::Group(_)));
        let follows_name = index > 0 && level[index - 1].word().is_some_and(|it| !is_keyword(&it));
        let is_operator = starts_with_pair(&level[index..], '!', '=');
        if level[index].is('!') && follows_name && !has_arguments && !is_operator {
            found = Some(level[index - 1..=index].to_vec());
        }
        found.is_some()
    });
    let Some(name) = found else { return Ok(()) };
    let message = format!(
        "`{0}` is a target and no Rust type, so it cannot be a part of this type; \
         a target nests in `[{0}]`, `Option<{0}>`, `Vec<{0}>`, `&{0}` and tuples",
        print_type(&name)
    );
    refuse(&name[..], message)
}

/// Keeps recursion shallow. Every `&`, `*` and `->` counts as a level until the next `,` or `+`.
pub(super) fn refuse_deep_type(tokens: &[TokenTree]) -> Result<()> {
    let mut pending = vec![(tokens.to_vec(), 0)];
    while let Some((level, base)) = pending.pop() {
        let mut depth = base;
        let mut outer = vec![base];
        for (index, token) in level.iter().enumerate() {
            match token {
                TokenTree::Group(group) => pending.push((contents(group), depth + 1)),
                _ if token.is('<') => {
                    depth += 1;
                    outer.push(depth);
                }
                _ if closes_angle(&level, index) => {
                    depth = outer.pop().unwrap_or(base + 1).max(1) - 1
                }
                _ if token.is_any_of(",+") => depth = outer.last().copied().unwrap_or(base),
                _ => depth += usize::from(token.is_any_of("&*-!|")),
            }
            if depth > DEPTH_LIMIT {
                let message = format!(
                    "this type is nested more than {DEPTH_LIMIT} levels deep; give it an alias"
                );
                return refuse(token.span(), message);
            }
        }
    }
    Ok(())
}

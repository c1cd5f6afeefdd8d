//! How a type is written, which depends on where it goes and on where it came from.
//!
//! The macro cannot tell a trait from a type. But a path with a span of edition 2018 may name a
//! trait, and then means `dyn Trait`, so one spelling serves both.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::respanned;
use crate::emit::ty::{declared, stored};
use crate::resolve::{Fragment, Job, Length, Origin, PartOf, Type, TypeForm};
use crate::syntax::walk::{Component, Size, Walk};
use crate::syntax::{self, Known};
use crate::tokens::{
    Token, Tokens, contents, generated_span, hash, leading, mentions, refilled, stream, to_vec,
};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Lifetime;

/// When the compiler must know a type.
#[derive(Clone, Copy, PartialEq)]
pub enum Needed {
    /// As in the head of a struct expression, or in an item.
    AtOnce,
    Later,
}

/// Inside a body, where lifetimes may be left out.
pub fn ty(cx: &Context<'_>, ty: &Type) -> TokenStream {
    spelled(cx, ty, "'_", Needed::Later)
}

/// The same before `{ .. }` or `::Variant`, where the compiler must know the type at once.
pub fn as_path(cx: &Context<'_>, ty: &Type) -> TokenStream {
    with_lifetime(cx, ty, "'_")
}

/// In an item, where every lifetime must be there.
pub fn in_item(cx: &Context<'_>, ty: &Type) -> TokenStream {
    with_lifetime(cx, ty, "'static")
}

/// In an item, for a check in which lifetimes play no part.
pub fn with_static_lifetimes(cx: &Context<'_>, ty: &Type) -> TokenStream {
    let tokens = to_vec(in_item(cx, ty));
    let has_binder = mentions(&tokens, &["for"]);
    let is_outer = |name: &Ident| !has_binder || cx.call.scope.generics.has_lifetime(name);
    with_lifetimes(&tokens, &|name| is_outer(name).then_some("static"))
}

/// `tokens`, where each lifetime has the name that `rename` gives it, if it gives one.
pub fn with_lifetimes(
    tokens: &[TokenTree],
    rename: &dyn Fn(&Ident) -> Option<&'static str>,
) -> TokenStream {
    let mut renamed = TokenStream::new();
    for (index, token) in tokens.iter().enumerate() {
        renamed.extend([match token {
            TokenTree::Group(group) => refilled(group, with_lifetimes(&contents(group), rename)),
            TokenTree::Ident(name) if index > 0 && tokens[index - 1].is('\'') => {
                rename(name).map_or_else(|| token.clone(), |it| Ident::new(it, name.span()).into())
            }
            _ => token.clone(),
        }]);
    }
    renamed
}

/// `App` may stand for `App<'_>`, which an alias does not allow. In what `fn(&'static ())` returns,
/// the compiler fills in `'static`.
pub fn with_hidden_lifetimes(cx: &Context<'_>, ty: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let mut ty = to_vec(ty.clone());
    // Under the user's span, older compilers warn that the lifetime has a name.
    if syntax::is_path(&ty) {
        in_edition_2018(&mut ty);
    }
    quote!(#private::Returned<fn(&'static ()) -> #(#ty)*>)
}

/// `spelled`, made to depend on a constant that mentions `ty`. If `ty` is a named target that lacks
/// its `!`, the constant has that error, and rustc adds no "expected struct" to it.
pub fn suppress_follow_up_errors(cx: &Context<'_>, ty: &Type, spelled: TokenStream) -> TokenStream {
    let is_name = |it: &syntax::Type| {
        !it.written.iter().any(|it| it.is('<')) && !cx.call.scope.reaches(&it.written[..1])
    };
    let may_fail = match &*ty.form {
        // The `S` of `S.key` may be an ordinary struct, and not a constant's type.
        TypeForm::Part(whole, PartOf::Key(_)) => {
            whole.syntax().is_some_and(|it| it.written.len() == 1)
        }
        _ => ty.may_be_trait() && ty.syntax().is_some_and(is_name),
    };
    if !may_fail {
        return spelled;
    }
    let private = &cx.private;
    let name = self::ty(cx, ty);
    quote!(#private::Sound<#spelled, { let _: *const #name; 0 }>)
}

/// Where the first name in it is that may be a named target with no `!`.
pub fn bare_name_in(ty: &Type) -> Option<Span> {
    if ty.may_be_trait() {
        return Some(ty.at.start);
    }
    ty.form.parts().iter().find_map(bare_name_in)
}

/// `code`, which mentions `ty`, all in one place, so that an error in that name is shown once.
pub fn at_bare_name(ty: &Type, code: TokenStream) -> TokenStream {
    match bare_name_in(ty) {
        Some(span) => respanned(code, span),
        None => code,
    }
}

/// After `for` in an `impl` that has the type `local` among its arguments.
pub fn as_implementor(cx: &Context<'_>, implementor: &Type, local: &Ident) -> TokenStream {
    let private = &cx.private;
    if let TypeForm::Written { origin: origin @ Origin { owner: Some(_), .. }, .. } =
        *implementor.form
    {
        return stored::node(
            cx,
            origin,
            "'static",
            Some(local),
            generated_span(implementor.at.start),
        );
    }
    let ty = in_item(cx, implementor);
    quote!(#private::Returned<fn(&'static ()) -> #ty, #local>)
}

/// With `lifetime` wherever one is left out.
pub fn with_lifetime(cx: &Context<'_>, ty: &Type, lifetime: &str) -> TokenStream {
    spelled(cx, ty, lifetime, Needed::AtOnce)
}

fn spelled(cx: &Context<'_>, ty: &Type, lifetime: &str, needed: Needed) -> TokenStream {
    let span = generated_span(ty.at.start);
    let part = |ty: &Type| spelled(cx, ty, lifetime, needed);
    match &*ty.form {
        TypeForm::Written { syntax, origin, may_be_trait, .. } => match cx.note_use(*origin) {
            Some(_) => stored::ty(cx, syntax, *origin, lifetime, needed, span),
            None => {
                let tokens = match lifetime {
                    "'_" => syntax.written.clone(),
                    _ => named_lifetimes(syntax, lifetime),
                };
                if *may_be_trait { as_type_or_trait(cx, tokens, *origin) } else { stream(&tokens) }
            }
        },
        TypeForm::Primitive => primitive(ty.known),
        TypeForm::Inferred => quote_spanned!(span=> _),
        TypeForm::Bytes(length) => quote!(&'static [::core::primitive::u8; #length]),
        TypeForm::CText => quote!(&'static ::core::ffi::CStr),
        TypeForm::Array(element, count) => {
            let element = part(element);
            let count = length(cx, count);
            quote_spanned!(span=> [#element; #count])
        }
        TypeForm::Tuple(elements) => {
            let elements = elements.iter().map(part);
            quote_spanned!(span=> (#(#elements,)*))
        }
        TypeForm::Option(inner) | TypeForm::Reference(inner) | TypeForm::Slice(inner) => {
            wrapped(&ty.form, &part(inner), lifetime)
        }
        // Without parentheses, a constant that is no type would also pass as a const argument.
        TypeForm::OfConstant(path) => quote_spanned!(span=> (#(#path)*)),
        TypeForm::Part(whole, way) => {
            let private = cx.private_at(span);
            let whole = part(whole);
            let way = part_number(way);
            quote_spanned!(span=> <#whole as #private::Holds<#way>>::Part)
        }
        TypeForm::Object(layout, fields) => declared::type_of(cx, *layout, fields),
    }
}

/// The option, reference or slice that `form` is, around `inner`.
pub fn wrapped(form: &TypeForm, inner: &TokenStream, lifetime: &str) -> TokenStream {
    let lifetime = Lifetime::new(lifetime, Span::call_site());
    match form {
        TypeForm::Option(_) => quote!(::core::option::Option<#inner>),
        TypeForm::Reference(_) => quote!(&#lifetime #inner),
        _ => quote!([#inner]),
    }
}

/// What stands for a key or a place in a type's arguments.
pub fn part_number(part: &PartOf) -> Literal {
    Literal::u64_unsuffixed(match part {
        PartOf::Key(name) => hash(name),
        PartOf::Place(place) => *place as u64,
    })
}

/// By a path that nothing shadows.
pub fn primitive(known: Known) -> TokenStream {
    match known.primitive() {
        Some("&str") | None => quote!(&'static ::core::primitive::str),
        Some(name) => {
            let name = format_ident!("{}", name);
            quote!(::core::primitive::#name)
        }
    }
}

pub fn length(cx: &Context<'_>, length: &Length) -> TokenStream {
    match length {
        Length::Any => quote!(_),
        Length::Count(count) => Literal::u128_unsuffixed(*count).to_token_stream(),
        Length::Repeated(value, _) => stream(&value.tokens),
        Length::Expression(value, origin) => {
            stored::item(cx, *origin).unwrap_or_else(|| stream(&value.tokens))
        }
    }
}

fn named_lifetimes(ty: &syntax::Type, name: &str) -> Tokens {
    if ty.written.len() == 1 && ty.written[0].word().is_some() {
        return ty.written.clone();
    }
    let mut tree = ty.tree.clone();
    let mut visit = |part: Component<'_>| match part {
        Component::Lifetime(lifetime) if lifetime.ident == "_" => {
            *lifetime = Lifetime::new(name, Span::call_site())
        }
        _ => {}
    };
    Walk::new(&mut visit).ty(&mut tree, Size::Needed);
    to_vec(tree.to_token_stream())
}

fn as_type_or_trait(cx: &Context<'_>, mut tokens: Tokens, origin: Origin) -> TokenStream {
    if let Some((alias, length)) = import(cx, &tokens, origin) {
        tokens = [&[alias.into()], &tokens[length..]].concat();
    }
    in_edition_2018(&mut tokens);
    stream(&tokens)
}

/// Gives a path this crate's edition, in which a bare trait means `dyn Trait`. The compiler takes
/// a path's edition from its two ends. `$crate` and a leading `::` would change their meaning.
pub fn in_edition_2018(path: &mut Tokens) {
    let last = path.len() - 1;
    for &index in &[0, last] {
        let token = &mut path[index];
        if !token.is(':') && !token.is_word("$crate") {
            token.set_span(generated_span(token.span()));
        }
    }
}

/// `$crate` must keep its span, and so its edition. Such a path is imported under a name. This
/// gives the name, and the length of what it stands for.
fn import(cx: &Context<'_>, path: &Tokens, origin: Origin) -> Option<(Ident, usize)> {
    let length = leading(path, |it| !it.is('<')).len();
    // Beside a function there may be an `impl` around, which takes no `use`.
    (path[0].is_word("$crate") && !matches!(cx.call.job, Job::Returned(..))).then(|| {
        let span = generated_span(path[length - 1].span());
        (cx.unique_name(&format!("__Path{}", origin.number), span), length)
    })
}

/// The items that the types spelled so far need: imports, and aliases of trees.
pub fn imports(cx: &Context<'_>) -> TokenStream {
    let mut imports = stored::aliases(cx);
    for fragment in cx.fragments {
        let Fragment::Type(ty) = fragment else { continue };
        if let TypeForm::Written { syntax, origin, may_be_trait: true, .. } = &*ty.form {
            if let Some((alias, length)) = import(cx, &syntax.written, *origin) {
                let path = stream(&syntax.written[..length]);
                imports.extend(quote!(use #path as #alias;));
            }
        }
    }
    imports
}

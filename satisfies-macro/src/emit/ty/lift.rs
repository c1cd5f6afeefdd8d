//! Moving a type or bounds into a nested item, which cannot see the generics around it.
//!
//! Each outer name, `_` and elided lifetime becomes a parameter of the nested item, so that
//! `Iterator<Item = &T>` becomes `<'a, T> Iterator<Item = &'a T>`. A *tie* joins the two sides: a
//! tuple type that lists the parameters inside the item, and what they stand for outside it.

use crate::emit::base::context::Context;
use crate::emit::ty::any_result;
use crate::emit::ty::generics::where_clause;
use crate::lists::CollectVec;
use crate::resolve::{Requirement, Role, Scope};
use crate::syntax::walk::{Component, Size, Walk};
use crate::syntax::{self, Generics};
use crate::tokens::{Token, any_token, leading, mentions, replace_word, stream, to_vec};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Expr, GenericArgument, GenericParam, Lifetime, PathArguments, Type, TypeParamBound};

#[derive(Default)]
pub struct Lifted {
    /// The type or the bounds, in terms of the parameters.
    pub tokens: TokenStream,
    /// Lifetimes first, and each followed by a comma.
    pub parameters: TokenStream,
    pub where_clause: TokenStream,
    /// The elements of the tie, each followed by a comma.
    pub tie_inside: TokenStream,
    pub tie_outside: TokenStream,
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Lifetime,
    Type,
    /// A type that may have no size.
    Unsized,
    Length,
}

struct Parameter {
    sort: Sort,
    inside: TokenStream,
    outside: TokenStream,
    /// With its bounds, if it has a declaration.
    declaration: Option<TokenStream>,
}

struct Lifter<'a> {
    private: &'a TokenStream,
    scope: &'a Scope,
    parameters: Vec<Parameter>,
    /// A stored type has one lifetime for all that it leaves out.
    is_stored: bool,
}

pub fn lift_bounds(cx: &Context<'_>, requirement: &Requirement) -> Lifted {
    let syntax::Bounds { declared, tree, written, .. } = &*requirement.bounds;
    let no_scope = Scope::default();
    let scope = if requirement.origin.owner.is_some() { &no_scope } else { &cx.call.scope };
    if requirement.bounds.are_plain() {
        return Lifted { tokens: stream(written), ..Lifted::default() };
    }
    let mut lifter =
        Lifter { private: &cx.private, scope, parameters: Vec::new(), is_stored: false };
    // The generics of an item that is in sight come along with their bounds.
    let can_be_repeated =
        |it: &GenericParam| !matches!(it, GenericParam::Const(_)) || is_length(it);
    let repeats_scope = declared.is_empty()
        && !scope.has_unseen
        && scope.reaches(written)
        && scope.generics.parameters.iter().all(can_be_repeated);
    let declared = if repeats_scope { &scope.generics.parameters } else { declared };
    lifter
        .declare(&mut declared.iter().filter(|it| !is_rebound(it, written)).cloned().collect_vec());

    let mut tree = tree.clone();
    for bound in &mut tree {
        let TypeParamBound::Trait(bound) = bound else { continue };
        match requirement.role {
            Role::Negated => {
                lifter.allow_unsized_arguments(bound);
                let mut name = |it: &mut Lifetime| lifter.visit(Component::Lifetime(it));
                any_result::for_some_lifetime(&cx.private, bound, &mut name);
            }
            Role::Lending => any_result::for_every_lifetime(&cx.private, bound),
            Role::Required | Role::Hint => {}
        }
    }
    Walk::new(&mut |part| lifter.visit(part)).bounds(&mut tree);
    let implied = lifter.implied_by(&mut tree);
    if requirement.role == Role::Negated && !repeats_scope {
        lifter.require_sizes();
    }
    let mut tokens = tree.to_token_stream();
    if requirement.bounds.identity.is_some() {
        let private = &cx.private;
        tokens =
            stream(&replace_word(&to_vec(tokens), "__IsType", &|_, _| quote!(#private::IsType)));
    }
    let mut lifted = lifter.finish(tokens);
    // `Item = &'a T` needs `T: 'a`. Being in the tie makes that an implied bound.
    for ty in implied {
        lifted.tie_inside.extend(quote!(::core::marker::PhantomData<#ty>,));
        lifted.tie_outside.extend(quote!(::core::marker::PhantomData<_>,));
    }
    if repeats_scope {
        lifted.where_clause = where_clause(&scope.generics);
    }
    lifted
}

pub fn is_length(parameter: &GenericParam) -> bool {
    matches!(parameter, GenericParam::Const(it) if it.ty.to_token_stream().to_string() == "usize")
}

/// Makes each `_` of a type a parameter. The result compiles only under `for<'__unchecked>`.
pub fn lift_stored_type(cx: &Context<'_>, ty: &syntax::Type) -> Lifted {
    let scope = Scope::default();
    let mut lifter =
        Lifter { private: &cx.private, scope: &scope, parameters: Vec::new(), is_stored: true };
    let mut tree = ty.tree.clone();
    let mut visit = |part: Component<'_>| match part {
        Component::Type { ty: ty @ Type::Infer(_), .. } => *ty = lifter.unchecked(ty),
        _ => lifter.visit(part),
    };
    Walk::new(&mut visit).ty(&mut tree, Size::Optional);
    lifter.finish(tree.to_token_stream())
}

/// Lifts a type out of the call's scope.
pub fn lift_type(cx: &Context<'_>, ty: &syntax::Type) -> Lifted {
    let mut lifter = Lifter {
        private: &cx.private,
        scope: &cx.call.scope,
        parameters: Vec::new(),
        is_stored: false,
    };
    let mut tree = ty.tree.clone();
    Walk::new(&mut |part| lifter.visit(part)).ty(&mut tree, Size::Optional);
    lifter.finish(tree.to_token_stream())
}

/// Whether the bounds have a `for<'a>` of their own for this `'a`.
fn is_rebound(parameter: &GenericParam, bounds: &[proc_macro2::TokenTree]) -> bool {
    let GenericParam::Lifetime(parameter) = parameter else { return false };
    let name = parameter.lifetime.ident.to_string();
    any_token(bounds, &mut |level, index| {
        level[index].is_word("for")
            && mentions(leading(&level[index..], |it| !it.is('>')), &[&name])
    })
}

impl Lifter<'_> {
    /// Names first, since the bounds of one may mention another.
    fn declare(&mut self, declared: &mut [GenericParam]) {
        for parameter in declared.iter() {
            let sort = match parameter {
                GenericParam::Lifetime(_) => Sort::Lifetime,
                GenericParam::Type(_) => Sort::Type,
                GenericParam::Const(_) => Sort::Length,
            };
            let name = stream(&Generics::name(parameter));
            self.parameters.push(Parameter {
                sort,
                inside: name.clone(),
                outside: name,
                declaration: Some(TokenStream::new()),
            });
        }
        for (index, parameter) in declared.iter_mut().enumerate() {
            let mut visit = |part: Component<'_>| self.visit(part);
            match parameter {
                GenericParam::Type(it) => Walk::new(&mut visit).bounds(&mut it.bounds),
                GenericParam::Lifetime(it) => {
                    it.bounds.iter_mut().for_each(|it| Walk::new(&mut visit).lifetime(it))
                }
                GenericParam::Const(_) => {}
            }
            self.parameters[index].declaration = Some(parameter.to_token_stream());
        }
    }

    fn visit(&mut self, part: Component<'_>) {
        match part {
            Component::Lifetime(lifetime) if self.is_stored => {
                *lifetime = Lifetime::new("'__lifetime", Span::call_site());
            }
            Component::Lifetime(lifetime) if lifetime.ident == "_" => {
                *lifetime = Lifetime::new(
                    &format!("'__elided{}", self.parameters.len()),
                    Span::call_site(),
                );
                self.add(Sort::Lifetime, lifetime.to_token_stream(), quote!('_));
            }
            Component::Lifetime(lifetime) if lifetime.ident.to_string().starts_with("__elided") => {
            }
            Component::Lifetime(lifetime) => {
                drop(self.parameter(Sort::Lifetime, lifetime.to_token_stream()))
            }
            Component::Length(length) => {
                let written = to_vec(length.to_token_stream());
                let is_outer = |name: String| name == "_" || self.scope.has(&name);
                if matches!(&written[..], [name] if name.word().is_some_and(is_outer)) {
                    *length = Expr::Verbatim(self.parameter(Sort::Length, stream(&written)));
                }
            }
            // `-> !` may be written in a function's type, and not in `Fn`.
            Component::Type { ty: ty @ Type::Never(_), .. } => {
                let private = self.private;
                *ty = Type::Verbatim(quote!(#private::Returned<fn(&'static ()) -> !>));
            }
            Component::Type { ty, size } => {
                if let Some(sort) = self.outer_sort(ty, size) {
                    *ty = Type::Verbatim(self.parameter(sort, ty.to_token_stream()));
                }
            }
        }
    }

    /// `None` unless the type is `_` or comes from outside, as `T`, `T::Item` and `Self` do.
    fn outer_sort(&self, ty: &Type, size: Size) -> Option<Sort> {
        let sort = if size == Size::Optional { Sort::Unsized } else { Sort::Type };
        let Type::Path(syn::TypePath { qself, path, .. }) = ty else {
            return matches!(ty, Type::Infer(_)).then_some(sort);
        };
        let name = path.segments[0].ident.to_string();
        let is_declared = |name: &str| {
            self.parameters
                .iter()
                .any(|it| it.declaration.is_some() && it.outside.to_string() == name)
        };
        if qself.is_some() {
            let is_outer = |name: String| self.scope.has(&name) && !is_declared(&name);
            let tokens = to_vec(ty.to_token_stream());
            return any_token(&tokens, &mut |level, index| {
                level[index].word().is_some_and(is_outer)
            })
            .then_some(sort);
        }
        let is_outer = path.leading_colon.is_none()
            && path.segments[0].arguments.is_none()
            && self.scope.has(&name)
            && !is_declared(&name);
        let is_constant = matches!(self.scope.parameter(&name), Some(GenericParam::Const(_)));
        is_outer.then_some(if is_constant { Sort::Length } else { sort })
    }

    /// The parameter that stands for `outside`. Each `_` gets one of its own.
    fn parameter(&mut self, sort: Sort, outside: TokenStream) -> TokenStream {
        let text = outside.to_string();
        let keeps_name = sort == Sort::Lifetime || syntax::Key::is_name(&text);
        let fresh = format_ident!("__Outer{}", self.parameters.len()).to_token_stream();
        let inside = if keeps_name { outside.clone() } else { fresh };
        match self.parameters.iter_mut().find(|it| text != "_" && it.outside.to_string() == text) {
            Some(known) => {
                known.sort = if known.sort == Sort::Unsized { sort } else { known.sort };
                if keeps_name { inside } else { known.inside.clone() }
            }
            None => {
                self.add(sort, inside.clone(), outside);
                inside
            }
        }
    }

    fn add(&mut self, sort: Sort, inside: TokenStream, outside: TokenStream) {
        self.parameters.push(Parameter { sort, inside, outside, declaration: None });
    }

    /// `ty`, spelled so that the compiler does not check what it is an argument of. We cannot know
    /// that `BufWriter<_>` needs `Write`, or whether `Index<_>` needs a size.
    fn unchecked(&mut self, ty: &Type) -> Type {
        let private = self.private;
        let name = quote!(__Unchecked);
        if !self.parameters.iter().any(|it| it.inside.to_string() == "__Unchecked") {
            let declaration = Some(quote!(#name: #private::Unchecked));
            self.parameters.push(Parameter {
                sort: Sort::Type,
                inside: name.clone(),
                outside: quote!(()),
                declaration,
            });
        }
        let parameter = self.parameter(Sort::Unsized, ty.to_token_stream());
        Type::Verbatim(quote!(#name::Is<'__unchecked, #parameter>))
    }

    /// If `_` had to have a size, `!Has<Weak<_>>` would hold for a type that is `Has<Weak<str>>`.
    fn allow_unsized_arguments(&mut self, bound: &mut syn::TraitBound) {
        let Some(PathArguments::AngleBracketed(list)) =
            bound.path.segments.last_mut().map(|it| &mut it.arguments)
        else {
            return;
        };
        let mut is_changed = false;
        let mut visit = |part: Component<'_>| match part {
            Component::Type { ty, .. }
                if self.outer_sort(ty, Size::Optional) == Some(Sort::Unsized) =>
            {
                *ty = self.unchecked(ty);
                is_changed = true;
            }
            _ => {}
        };
        for argument in &mut list.args {
            if let GenericArgument::Type(ty) = argument {
                Walk::new(&mut visit).ty(ty, Size::Optional);
            }
        }
        if is_changed {
            let lifetime =
                syn::LifetimeParam::new(Lifetime::new("'__unchecked", Span::call_site()));
            bound
                .lifetimes
                .get_or_insert_with(Default::default)
                .lifetimes
                .push(GenericParam::Lifetime(lifetime));
        }
    }

    /// Under `!Trait<T>`, a `T` with no size would make the `impl` not apply, and the negative pass.
    /// `Identity` turns that into an error. It would also hide which `T` is meant where that is left
    /// open, so a parameter that is seen to have a size goes without.
    fn require_sizes(&mut self) {
        let private = self.private;
        let Generics { parameters, predicates, .. } = &self.scope.generics;
        let has_relaxed = quote!(#(#parameters)* #(#predicates)*).to_string().contains('?');
        for it in &mut self.parameters {
            let name = it.outside.to_string();
            let is_relaxed = it.declaration.as_ref().is_some_and(|it| it.to_string().contains('?'));
            let has_size = !has_relaxed && self.scope.parameter(&name).is_some();
            if it.sort == Sort::Type && !is_relaxed && !has_size && name != "_" {
                let outside = &it.outside;
                it.outside = quote!(<#outside as #private::Identity>::Is);
            }
        }
    }

    /// The types such as `&'a T` in lifted bounds, which need `T: 'a`.
    fn implied_by(
        &self,
        bounds: &mut syn::punctuated::Punctuated<TypeParamBound, syn::Token![+]>,
    ) -> Vec<TokenStream> {
        let mut implied = Vec::new();
        let is_lifted = |name: &str| {
            self.parameters.iter().any(|it| it.inside.to_string() == format!("'{name}"))
        };
        let mut visit = |part: Component<'_>| {
            let Component::Type { ty, .. } = part else { return };
            let tokens = ty.to_token_stream();
            let mut has_lifted = false;
            let has_bound = any_token(&to_vec(tokens.clone()), &mut |level, index| {
                let name = level.get(index + 1).and_then(Token::word).unwrap_or_default();
                has_lifted |= level[index].is('\'') && is_lifted(&name);
                level[index].is('\'') && name != "static" && !is_lifted(&name)
            });
            if has_lifted && !has_bound {
                implied.push(tokens);
            }
        };
        if self.parameters.len() > 1 {
            Walk::new(&mut visit).bounds(bounds);
        }
        implied
    }

    fn finish(self, tokens: TokenStream) -> Lifted {
        let mut lifted = Lifted { tokens, ..Lifted::default() };
        let mut others = TokenStream::new();
        for Parameter { sort, inside, outside, declaration } in self.parameters {
            let list = if sort == Sort::Lifetime { &mut lifted.parameters } else { &mut others };
            list.extend(match (declaration, sort) {
                (Some(declaration), _) => quote!(#declaration,),
                (None, Sort::Length) => quote!(const #inside: ::core::primitive::usize,),
                (None, Sort::Unsized) => quote!(#inside: ?::core::marker::Sized,),
                (None, Sort::Type | Sort::Lifetime) => quote!(#inside,),
            });
            let element = |name: TokenStream| match sort {
                Sort::Lifetime => quote!(&#name (),),
                Sort::Type | Sort::Unsized => quote!(::core::marker::PhantomData<#name>,),
                Sort::Length => quote!([(); #name],),
            };
            lifted.tie_inside.extend(element(inside));
            lifted.tie_outside.extend(element(outside));
        }
        lifted.parameters.extend(others);
        lifted
    }
}

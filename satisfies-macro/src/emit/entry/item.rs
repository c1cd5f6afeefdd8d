//! Checks that are items: `#[must_satisfy]` and `assert_satisfies!(type ..)`.

use super::assertion;
use crate::emit::probe::{self, Probe, bounds};
use crate::emit::ty::spelling;
use crate::emit::value::around::checked;
use crate::emit::value::{Style, struct_fields};
use crate::emit::{Context, structs};
use crate::mapping::Mapping;
use crate::plan::{Plan, Step};
use crate::resolve::Type;
use crate::syntax::{self, Function, Generics, Value};
use crate::tokens::{generated_name, generated_span, stream};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use std::rc::Rc;
use syn::GenericParam;

pub fn of_type(cx: &Context<'_>, ty: &Type, plan: &Plan) -> TokenStream {
    let (scope, spelled) = (&cx.call.scope, spelling::ty(cx, ty));
    if let Some(item) = plain_item(cx, plan) {
        return item;
    }
    let body = body(cx, &|setup| probe::steps(cx, &plan.steps, &Probe::of(plan), setup).types);
    // No nested item could see `Self`.
    if scope.has_unseen {
        return cx.never_run(&body);
    }
    let mut item = for_every(cx, &scope.generics, Some(&spelled), &body);
    if let ([Step::OnType(_, steps)], true) = (&plan.steps[..], scope.generics.has_self) {
        let (private, probe) = (&cx.private, Probe { is_declared: true, ..Probe::of(plan) });
        let checks = probe::steps(cx, steps, &probe, &mut TokenStream::new()).types;
        item.extend(cx.never_run(&quote!(let __it = #private::slot::<Self>(); #checks)));
    }
    item
}

/// The commonest checks of a type, in the forms that cost the compiler least.
fn plain_item(cx: &Context<'_>, plan: &Plan) -> Option<TokenStream> {
    let (private, scope) = (&cx.private, &cx.call.scope);
    let [Step::OnType(ty, steps)] = &plan.steps[..] else { return None };
    let spelled = &spelling::ty(cx, ty);
    // The other fragments, such as the types of other fields, would go unmentioned.
    let is_alone = !scope.has_unseen && scope.generics.is_empty() && cx.fragments.len() <= 2;
    let mut item = match &steps[..] {
        _ if !is_alone => return None,
        [Step::Meets(requirement)] => bounds::require_of_type(cx, spelled, requirement, ty.at)?,
        [Step::Fits(wide)] if wide.syntax().is_some() => {
            let (wide, found) = (spelling::ty(cx, wide), probe::found(ty.at));
            quote!(const _: () = #private::type_fits::<#spelled, #wide, _, _>(|__fit| #found);)
        }
        _ => return None,
    };
    item.extend(spelling::imports(cx));
    Some(item)
}

/// A block of the statements that `build` makes, after all that they need.
pub fn body(cx: &Context<'_>, build: &dyn Fn(&mut TokenStream) -> TokenStream) -> TokenStream {
    let mut setup = TokenStream::new();
    let (statements, structs) = (build(&mut setup), structs::definitions(cx));
    let preamble = cx.preamble();
    quote!({ #structs #preamble #setup #statements })
}

/// An attribute cannot tell whether it is in an `impl`, where `const _` is not allowed and the name
/// would be `Self::NAME`. A copy inside a named constant works in both places.
pub fn beside_constant(
    cx: &Context<'_>,
    copy: Option<&(Ident, Rc<syntax::Type>, Value)>,
    plan: &Plan,
) -> TokenStream {
    if let (true, Some(ty)) = (plan.has_type_from_context, &plan.ty) {
        let check =
            cx.never_run(&body(cx, &|setup| struct_fields::probe_declared(cx, plan, ty, setup)));
        let sibling = sibling_name(cx, true, copy.map_or(plan.node.at.start, |it| it.0.span()));
        return quote!(#[doc(hidden)] const #sibling: () = { #check };);
    }
    let check = for_every(
        cx,
        &Generics::default(),
        None,
        &body(cx, &|setup| assertion::checks(cx, plan, setup)),
    );
    let Some((name, ty, value)) = copy else { return check };
    let (sibling, name) = (sibling_name(cx, true, name.span()), generated_name(name));
    let (ty, value) = (stream(&ty.written), stream(&value.tokens));
    quote!(#[doc(hidden)] const #sibling: () = { const #name: #ty = #value; #check };)
}

pub fn of_function(cx: &Context<'_>, function: &Function, plan: &Plan) -> TokenStream {
    let (generics, name) = (&cx.call.scope.generics, &function.name);
    let arguments = turbofish(generics);
    let statement = |setup: &mut TokenStream| {
        let code = checked(cx, plan, quote!(#name #arguments), Style::Alone, setup);
        quote!(let _ = #code;)
    };
    for_every(cx, generics, None, &body(cx, &statement))
}

/// An item that type-checks `body` for every choice of `generics`. The bounds that `implying`
/// needs, such as `T: 'a`, go without saying.
fn for_every(
    cx: &Context<'_>,
    generics: &Generics,
    implying: Option<&TokenStream>,
    body: &TokenStream,
) -> TokenStream {
    if generics.is_empty() {
        return quote!(const _: fn() = || #body;);
    }
    let (mut markers, mut tie) = (TokenStream::new(), TokenStream::new());
    for parameter in &generics.parameters {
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
    if let (Some(ty), Some(GenericParam::Lifetime(_))) = (implying, generics.parameters.first()) {
        tie.extend(quote!(::core::marker::PhantomData<#ty>,));
    }
    let parameters = &generics.parameters;
    implementation(cx, &quote!(#(#parameters),*), &tie, &where_clause(generics), &markers, body)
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

/// The type and const parameters as arguments. Lifetimes may be late-bound, and are left out.
pub fn turbofish(generics: &Generics) -> TokenStream {
    let names = generics.parameters.filter_mapped(|it| match it {
        GenericParam::Lifetime(_) => None,
        _ => Some(stream(&Generics::name(it))),
    });
    if names.is_empty() { TokenStream::new() } else { quote!(::<#(#names),*>) }
}

/// The name of an item beside the checked one. In a trait's `impl` the compiler refuses that item
/// by name, which is the one chance to explain.
pub fn sibling_name(cx: &Context<'_>, may_be_in_trait_impl: bool, span: Span) -> Ident {
    let hint = if may_be_in_trait_impl { "_or_in_trait_impls_use_assert_satisfies" } else { "" };
    cx.unique_name(&format!("must_satisfy{hint}"), generated_span(span))
}

//! Checks that are items: `#[must_satisfy]` and `assert_satisfies!(type ..)`.

use crate::emit::base::context::Context;
use crate::emit::const_eval;
use crate::emit::entry::{obligations, preamble};
use crate::emit::probe::{self, Probe, Probed, absence, bounds};
use crate::emit::ty::generics::{for_every, implementation};
use crate::emit::ty::twins::with_twins;
use crate::emit::ty::{signature, spelling};
use crate::emit::value::{asides, value};
use crate::plan::{Absence, Code, ConstantWork, FunctionWork, Obligation, Obligations, TypeWork};
use crate::resolve::{Requirement, Type};
use crate::syntax::{Condition, Generics};
use crate::tokens::Tokens;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub fn of_type(cx: &Context<'_>, work: &TypeWork) -> TokenStream {
    let TypeWork {
        ty,
        obligations: Obligations { generic, evaluated },
        has_choices,
        steps_for_self,
    } = work;
    let scope = &cx.call.scope;
    let spelled = spelling::ty(cx, ty);
    let body_of = |all: &[Obligation]| {
        body(cx, &|setup| obligations::statements(cx, all, Probed::Value, setup))
    };
    // No nested item could see `Self`.
    if scope.has_unseen {
        return cx.never_run(&body_of(generic));
    }
    let generics = if *has_choices { with_twins(&scope.generics) } else { scope.generics.clone() };
    let mut item = for_every(cx, &generics, Some(&spelled), &body_of(generic));
    if !evaluated.is_empty() {
        item.extend(for_every(cx, &Generics::default(), None, &body_of(evaluated)));
    }
    if let Some(steps) = steps_for_self {
        let private = &cx.private;
        let probe = Probe { at: ty.at, of: Probed::DeclaredType };
        let checks = probe::steps(cx, steps, probe, &mut TokenStream::new());
        item.extend(cx.never_run(&quote!(let __it = #private::slot::<Self>(); #checks)));
    }
    item
}

pub fn type_meets(cx: &Context<'_>, ty: &Type, requirement: &Requirement) -> TokenStream {
    bounds::require_of_type(cx, &spelling::ty(cx, ty), requirement, ty.at)
}

pub fn of_module(cx: &Context<'_>, path: &Tokens, absences: &[Absence]) -> TokenStream {
    let body =
        body(cx, &|_| absences.iter().map(|it| absence::from_module(cx, path, it)).collect());
    for_every(cx, &Generics::default(), None, &body)
}

pub fn of_narrowing(cx: &Context<'_>, obligations: &Obligations) -> TokenStream {
    let block = |all: &[Obligation]| {
        let mut setup = TokenStream::new();
        let each = obligations::statements(cx, all, Probed::Value, &mut setup);
        quote!({ #setup #each })
    };
    let none = TokenStream::new();
    let generic = block(&obligations.generic);
    let for_any = implementation(cx, &quote!('__any), &quote!(&'__any (),), &none, &none, &generic);
    let evaluated = cx.never_run(&block(&obligations.evaluated));
    let preamble = preamble::whole(cx);
    quote!(const _: () = { #preamble #for_any #evaluated };)
}

pub fn of_value(cx: &Context<'_>, code: &Code) -> TokenStream {
    let body = body(cx, &|setup| value(cx, code, None, setup));
    quote!(const _: () = #body;)
}

pub fn of_condition(cx: &Context<'_>, condition: &Condition) -> TokenStream {
    let body = body(cx, &|_| const_eval::condition(cx, condition));
    quote!(const _: () = #body;)
}

pub fn beside_constant(cx: &Context<'_>, work: &ConstantWork) -> TokenStream {
    let body = body(cx, &|setup| {
        asides(cx, &work.checks, work.code.node.at, setup);
        TokenStream::new()
    });
    quote!(const _: () = #body;)
}

pub fn of_function(cx: &Context<'_>, work: &FunctionWork) -> TokenStream {
    let FunctionWork { function, obligations, has_choices, .. } = work;
    let private = &cx.private;
    let generics = &cx.call.scope.generics;
    let generics = if *has_choices { with_twins(generics) } else { generics.clone() };
    let name = &function.name;
    let turbofish = signature::turbofish(function);
    // A turbofish cannot name the type of an `impl Trait` argument, and a tuple of arguments can.
    let is_named = function.type_arguments.len() == function.generics.types_and_constants().count();
    let is_declared = |name: &Ident| generics.has_lifetime(name).then_some("_");
    let inputs = function.parameters.iter().flat_map(|it| &it.ty);
    let inputs = inputs.map(|ty| spelling::with_lifetimes(ty, &is_declared));
    let linked = (!is_named)
        .then(|| quote!(#private::result_of(__subject, #private::slot::<(#(#inputs,)*)>());));
    let statements = |setup: &mut TokenStream| {
        let checks = obligations::statements(cx, obligations, Probed::Value, setup);
        quote! {
            let __subject = #private::slot_of(&#name #turbofish);
            #linked
            let __it = __subject;
            #checks
        }
    };
    for_every(cx, &generics, None, &body(cx, &statements))
}

/// A block of the statements that `build` makes, after all that they need.
pub fn body(cx: &Context<'_>, build: &dyn Fn(&mut TokenStream) -> TokenStream) -> TokenStream {
    let mut setup = TokenStream::new();
    let statements = build(&mut setup);
    let preamble = preamble::whole(cx);
    quote!({ #preamble #setup #statements })
}

//! `covariant('a)` and `invariant('a)`.
//!
//! Method lookup allows subtyping, and skips an `impl` whose higher-ranked lifetimes do not fit. So
//! it can ask whether the type with `'static` is a subtype of the type with any lifetime, or the
//! other way round. A coercion would also let unsizing through.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::respanned;
use crate::emit::base::wording::{Wording, as_last_lines, escaped, require_proven};
use crate::emit::ty::generics::{implementation, tie};
use crate::emit::ty::spelling::{self, with_lifetimes};
use crate::lists::CollectVec;
use crate::plan::ApiCheck;
use crate::syntax::Variance;
use crate::tokens::to_vec;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::GenericParam;

/// That `from` is a subtype of `to`, or is not.
struct Subtyping<'a> {
    from: &'a TokenStream,
    to: &'a TokenStream,
    is_wanted: bool,
    /// What it means if the answer is the wrong one.
    finding: &'a str,
}

pub fn require(
    cx: &Context<'_>,
    check: &ApiCheck,
    wanted: Variance,
    lifetime: &Ident,
) -> TokenStream {
    let generics = &cx.call.scope.generics;
    let ty = to_vec(spelling::in_item(cx, &check.ty));
    let fixed = |name: &Ident| generics.has_lifetime(name).then_some("static");
    let long = &with_lifetimes(&ty, &fixed);
    let any =
        &with_lifetimes(&ty, &|name| if name == lifetime { Some("__any") } else { fixed(name) });
    let questions = match wanted {
        Variance::Covariant => {
            vec![Subtyping { from: long, to: any, is_wanted: true, finding: "not covariant" }]
        }
        Variance::Invariant => vec![
            Subtyping {
                from: long,
                to: any,
                is_wanted: false,
                finding: "covariant, and not invariant,",
            },
            Subtyping {
                from: any,
                to: long,
                is_wanted: false,
                finding: "contravariant, and not invariant,",
            },
        ],
    };
    questions.iter().map(|it| ask(cx, check, it, lifetime)).collect()
}

fn ask(
    cx: &Context<'_>,
    check: &ApiCheck,
    question: &Subtyping<'_>,
    lifetime: &Ident,
) -> TokenStream {
    let private = &cx.private;
    let generics = &cx.call.scope.generics;
    let as_static = |code: TokenStream| {
        with_lifetimes(&to_vec(code), &|it| generics.has_lifetime(it).then_some("static"))
    };
    let others = generics.types_and_constants().cloned().collect_vec();
    let types = others
        .iter()
        .filter_map(|it| if let GenericParam::Type(it) = it { Some(&it.ident) } else { None });
    let predicates = &generics.predicates;
    let parameters = as_static(quote!(#(#others),*));
    let where_clause = as_static(quote!(where #(#types: 'static,)* #(#predicates)*));

    let mut items = TokenStream::new();
    let tie = tie(cx, &others, &mut items);
    let marker = quote!(::core::marker::PhantomData);
    // With two inputs, the hidden lifetime of a bare `Chars` is an error, and is not taken for `'__any`.
    let probe = |ty: &TokenStream| quote!(__Probe::<(for<'__any> fn(&'__any (), &()) -> (&'__any (), #marker<#ty>), #tie)>);
    let from = probe(question.from);
    let to = probe(question.to);
    let proven = quote!(#private::Proven);
    let (if_subtype, otherwise) =
        if question.is_wanted { (proven, quote!(())) } else { (quote!(()), proven) };
    items.extend(quote! {
        struct __Probe<__Type>(#marker<__Type>);
        impl<#parameters> #to #where_clause {
            fn __answer(self) -> #private::Of<#if_subtype> { #private::of() }
        }
        trait __Otherwise { fn __answer(&self) -> #private::Of<#otherwise> { #private::of() } }
        impl<__Type> __Otherwise for __Probe<__Type> {}
    });

    let ty = escaped(&check.ty.name());
    let wording = Wording {
        message: format!(
            "`{ty}` is {} in `'{lifetime}`{}",
            question.finding,
            as_last_lines(&check.reason)
        ),
        label: format!("required to be `{}`", check.rule),
        notes: &[],
    };
    let required = require_proven(
        cx,
        &[respanned(quote!(__answer), check.ty.at.start)],
        &wording,
        check.ty.at,
        check.at,
    );
    let body = quote!({ let __answer = #from(#marker).__answer(); #required });
    implementation(cx, &parameters, &tie, &where_clause, &items, &body)
}

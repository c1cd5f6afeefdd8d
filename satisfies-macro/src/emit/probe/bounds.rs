//! Bounds. Only an item can state one, so each check is a small nested item.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::{call_at, respanned};
use crate::emit::base::wording::function_name;
use crate::emit::probe::{Probe, Probed};
use crate::emit::ty::lift::{Lifted, lift_bounds};
use crate::emit::ty::stored;
use crate::resolve::{Job, Requirement};
use crate::syntax::Elided;
use crate::tokens::{SpanRange, generated_span, private_name};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::{GenericArgument, PathArguments};

/// What a function whose `__Value` has some bounds takes and gives.
#[derive(Clone, Copy)]
pub enum Signature<'a> {
    /// The value, which it gives back.
    Keeps,
    /// The value, which it gives back as an `impl Bounds`.
    Hides,
    /// A type that mentions `__Value`.
    Takes(&'a TokenStream),
}

/// A type that `Admits` whatever meets some bounds.
pub struct Admitter {
    /// The items that define it.
    pub items: TokenStream,
    pub name: TokenStream,
    pub tie: TokenStream,
}

pub fn admitter(cx: &Context<'_>, requirement: &Requirement) -> Admitter {
    let lifted = lift_bounds(cx, requirement);
    let number = number_in_tie(cx, requirement);
    let tie = &lifted.tie_outside;
    match cx.note_use(requirement.origin) {
        Some(place) => Admitter {
            items: TokenStream::new(),
            name: stored::owner(cx, place),
            tie: quote!((#number #tie)),
        },
        None => {
            let name = cx.fresh_name("__Question");
            let admits = admits(cx, &quote!(#name), &TokenStream::new(), requirement, &lifted);
            Admitter {
                items: quote!(enum #name {} #admits),
                name: quote!(#name),
                tie: quote!((#tie)),
            }
        }
    }
}

/// One named target may store several bounds, as `{ a: Send, b: Copy }` does. This tells their
/// `impl`s apart.
pub fn number_in_tie(cx: &Context<'_>, requirement: &Requirement) -> TokenStream {
    let private = &cx.private;
    let number = Literal::usize_unsuffixed(requirement.origin.number);
    quote!(#private::Fragment<#number>,)
}

pub fn admits(
    cx: &Context<'_>,
    name: &TokenStream,
    number: &TokenStream,
    requirement: &Requirement,
    lifted: &Lifted,
) -> TokenStream {
    let Lifted { tokens: bounds, parameters, where_clause, tie_inside, .. } = lifted;
    let private = &cx.private;
    let relaxed = maybe_sized(requirement);
    quote! {
        impl<#parameters __Value: #relaxed #bounds> #private::Admits<__Value, (#number #tie_inside)> for #name
        #where_clause {}
    }
}

/// `code`, checked on its way through a function. A closure gets its signature there.
pub fn pass_through(
    cx: &Context<'_>,
    requirement: &Requirement,
    code: &TokenStream,
    at: SpanRange,
) -> TokenStream {
    if requirement.origin.owner.is_some() {
        let private = &cx.private;
        let Admitter { name, tie, .. } = admitter(cx, requirement);
        let function = respanned(quote!(#private::admitted::<#name, #tie, _>), at.start);
        return quote!(#function(#code));
    }
    call_bounded(cx, requirement, Signature::Keeps, code, at)
}

/// `code` as an opaque `impl Bounds`.
pub fn hide(
    cx: &Context<'_>,
    requirement: &Requirement,
    code: &TokenStream,
    at: SpanRange,
) -> TokenStream {
    let Some(place) = requirement.origin.owner else {
        return call_bounded(cx, requirement, Signature::Hides, code, at);
    };
    let owner = stored::owner(cx, place);
    let tie = tie_argument(cx, &lift_bounds(cx, requirement));
    let name = stored::item_name(requirement.origin.number, generated_span(at.end));
    call_at(
        at,
        &quote_spanned!(generated_span(at.start)=> ({ <#owner>::#name })),
        &quote!(#tie #code),
    )
}

/// A statement that checks `__it`.
pub fn require(cx: &Context<'_>, requirement: &Requirement, probe: Probe) -> TokenStream {
    let private = &cx.private;
    let at = probe.at;
    let (input, argument) = match probe.of {
        Probed::DeclaredType => (quote!(#private::Slot<__Value>), quote!(__it)),
        Probed::Value => (quote!(#private::Of<__Value>), quote!(__it.content())),
    };
    if requirement.origin.owner.is_some() {
        let Admitter { name, tie, .. } = admitter(cx, requirement);
        return respanned(quote!(#argument.require::<#name, #tie>();), at.start);
    }
    let call = call_bounded(cx, requirement, Signature::Takes(&input), &argument, at);
    quote!(#call;)
}

/// The cheapest item that checks a type, for bounds that need nothing from outside.
pub fn require_of_type(
    cx: &Context<'_>,
    ty: &TokenStream,
    requirement: &Requirement,
    at: SpanRange,
) -> TokenStream {
    // A struct is cheaper than a function, as it has no body to check.
    let name = Ident::new(
        &private_name("Satisfies", cx.input_text()),
        generated_span(requirement.at.start),
    );
    let bounds = &requirement.bounds.written;
    let relaxed = maybe_sized(requirement);
    let private = &cx.private;
    let mut used = name.clone();
    used.set_span(at.start);
    let declaration =
        quote!(struct #name<__Value: #relaxed #(#bounds)*> { __it: #private::Slot<__Value> });
    if let Job::Type { elided: Elided::Static, .. } = cx.call.job {
        let used = quote_spanned!(at.end=> #used<#ty>);
        return quote!(const _: () = { #declaration let _: #used; };);
    }
    // In the type of a parameter, a lifetime that is left out is every lifetime.
    let field = respanned(quote!(__it), at.start);
    let used = quote_spanned!(at.end=> #used { #field });
    quote!(const _: fn(#private::Slot<#ty>) = |__it| { #declaration let _ = #used; };)
}

/// Calls a function whose `__Value` has the bounds. The argument stays outside its block, so the
/// function's name captures none of the user's.
fn call_bounded(
    cx: &Context<'_>,
    requirement: &Requirement,
    signature: Signature<'_>,
    argument: &TokenStream,
    at: SpanRange,
) -> TokenStream {
    cx.note_use(requirement.origin);
    let lifted = lift_bounds(cx, requirement);
    let name = function_name(requirement.at);
    let function = bounded_function(cx, &name, requirement, &lifted, signature);
    // Errors point at this path.
    let path = function_name(at);
    let path = quote_spanned!(generated_span(at.end)=> #path::<>);
    let block = quote!({ #function #path });
    let tie = tie_argument(cx, &lifted);
    call_at(at, &quote_spanned!(generated_span(at.start)=> (#block)), &quote!(#tie #argument))
}

pub fn bounded_function(
    cx: &Context<'_>,
    name: &Ident,
    requirement: &Requirement,
    lifted: &Lifted,
    signature: Signature<'_>,
) -> TokenStream {
    let Lifted { tokens: bounds, parameters, where_clause, tie_inside, .. } = lifted;
    let private = &cx.private;
    // Interpolating a stream is a call into rustc, even for an empty one. `None` is free.
    let parameters = non_empty(parameters);
    let where_clause = non_empty(where_clause);
    let tie = parameters.map(|_| quote!(_: #private::Slot<(#tie_inside)>,));
    match signature {
        Signature::Keeps => quote! {
            const fn #name<#parameters __Value: #bounds>(#tie __value: __Value) -> __Value
            #where_clause { __value }
        },
        Signature::Hides => {
            let opaque = opaque_type(requirement, lifted);
            quote! {
                const fn #name<#parameters __Value: #bounds>(#tie __value: __Value) -> #opaque
                #where_clause { __value }
            }
        }
        Signature::Takes(input) => {
            let relaxed = maybe_sized(requirement);
            quote! {
                const fn #name<#parameters __Value: #relaxed #bounds>(#tie __value: #input)
                #where_clause {}
            }
        }
    }
}

fn non_empty(stream: &TokenStream) -> Option<&TokenStream> {
    (!stream.is_empty()).then_some(stream)
}

fn tie_argument(cx: &Context<'_>, lifted: &Lifted) -> Option<TokenStream> {
    let private = &cx.private;
    let tie = &lifted.tie_outside;
    (!lifted.parameters.is_empty()).then(|| quote!(#private::slot::<(#tie)>(),))
}

fn opaque_type(requirement: &Requirement, lifted: &Lifted) -> TokenStream {
    // An `impl` needs at least one trait.
    let sized = requirement.bounds.traits().is_empty().then(|| quote!(::core::marker::Sized+));
    let bounds = &lifted.tokens;
    quote!(impl #sized #bounds)
}

/// `?Sized +`, without which every negative would hold for `str`. It is left out where the bounds
/// cannot be written with it: the default argument of `Add` is `Self`, and must have a size.
pub fn maybe_sized(requirement: &Requirement) -> TokenStream {
    const OPERATORS: &[&str] =
        &["Add", "BitAnd", "BitOr", "BitXor", "Div", "Mul", "Rem", "Shl", "Shr", "Sub"];
    for segment in requirement.bounds.traits() {
        let has_argument = matches!(&segment.arguments, PathArguments::AngleBracketed(list)
            if matches!(list.args.first(), Some(GenericArgument::Type(_))));
        if !has_argument
            && OPERATORS.contains(&segment.ident.to_string().trim_end_matches("Assign"))
        {
            return TokenStream::new();
        }
    }
    quote!(?::core::marker::Sized+)
}

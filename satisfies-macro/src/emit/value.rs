//! A subject again, with its steps around each part.

pub mod around;
pub mod built;
pub mod convert;
pub mod spread;
pub mod struct_fields;

use super::context::{Context, attributes, respanned};
use super::named::stored;
use super::probe::{self, Probe, fields};
use super::structs;
use super::ty::spelling;
use crate::mapping::Mapping;
use crate::plan::{Plan, Presence, Step, is_dropped, is_lint};
use crate::resolve::{Site, Type};
use crate::syntax::{Form, Value, Wrapper};
use crate::tokens::{Token, Tokens, any_token, generated_span, stream};
use around::checked;
use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

#[derive(Clone, Copy)]
pub enum Style<'a> {
    /// The whole of a call.
    Alone,
    /// One of the parts of a literal, which may be many.
    InLiteral,
    /// Values are only borrowed, and the code never runs.
    Borrowed,
    /// A second copy, for a guard. Its numbers get their types, and nothing is checked.
    Copied,
    /// Under `as_!`. With a place, the values are read from there and not from their own tokens.
    Converted(Option<&'a TokenStream>),
}

pub fn value(
    cx: &Context<'_>,
    plan: &Plan,
    style: Style<'_>,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    if plan.is_refused
        && (matches!(style, Style::Converted(None))
            || plan.is_existing_struct() && plan.node.whole.is_none())
    {
        let values = values_in(plan);
        return quote!(#private::discard(#values));
    }
    let mut code = unchecked(cx, plan, style, setup);
    // In a constant the declared type does this, and a call would end the life of temporaries.
    if plan.is_slice && !matches!(cx.call.site, Site::Constant(..)) {
        code = quote!(::core::convert::identity::<&[_]>(#code));
    }
    let code = match &plan.ty {
        _ if matches!(style, Style::Copied) => {
            return with_own_type(cx, plan, promote_to_static(plan, code));
        }
        Some(ty) if plan.has_type_from_context => {
            let checks = struct_fields::probe_declared(cx, plan, ty, setup);
            setup.extend(cx.never_run(&checks));
            return code;
        }
        None if plan.has_type_from_context => return code,
        Some(ty) if !plan.steps.iter().any(needs_the_value) => {
            check_declared_type(cx, plan, ty, setup);
            code
        }
        Some(_) if matches!(cx.call.site, Site::Constant(..)) => {
            checked(cx, plan, promote_to_static(plan, code), style, setup)
        }
        _ => checked(cx, plan, code, style, setup),
    };
    // A refused value must not also clash with its neighbours or with the type that is expected.
    let may_clash = match (style, plan.node.value()) {
        (Style::Alone, Some(_)) => plan.ty.is_some(),
        (_, Some(value)) => plan.ty.is_some() || value.literal.is_some(),
        (_, None) => plan.ty.is_some() && plan.parts.is_empty() && plan.layout.is_none(),
    };
    if plan.is_refused && may_clash { quote!(#private::discard(#code)) } else { code }
}

/// Constant code that can go through a call. In `check(&[row()])` the list would be dropped at
/// once, and as the value of a `const` it lasts.
pub fn promote_to_static(plan: &Plan, code: TokenStream) -> TokenStream {
    fn borrows(plan: &Plan) -> bool {
        let is_borrow = &mut |level: &[TokenTree], index: usize| {
            level[index].is('&') && level.get(index + 1).is_some_and(|it| !it.is_word("mut"))
        };
        match &plan.node.whole {
            Some(value) => any_token(&value.tokens, is_borrow),
            None => {
                matches!(plan.node.form, Form::Wrapped(Wrapper::Reference, _))
                    || plan.parts.iter().any(borrows)
            }
        }
    }
    if borrows(plan) {
        quote_spanned!(generated_span(plan.node.at.start)=> (const { #code }))
    } else {
        code
    }
}

/// The values inside a subject, as tuples, which ask nothing of their types.
fn values_in(plan: &Plan) -> TokenStream {
    let parts = plan.parts.iter().map(values_in);
    plan.node.expression().map_or_else(|| quote!((#(#parts,)*)), |value| stream(&value.tokens))
}

fn with_own_type(cx: &Context<'_>, plan: &Plan, code: TokenStream) -> TokenStream {
    let ty = plan.steps.iter().find_map(|step| match step {
        Step::Literal(ty) | Step::Is(ty) | Step::Exact(ty) if plan.node.value().is_some() => {
            Some(spelling::ty(cx, ty))
        }
        _ => None,
    });
    let empty_contents = plan.steps.iter().find(|it| {
        plan.parts.is_empty()
            && matches!(it, Step::Part(_, _, steps) if matches!(steps[..], [Step::Prefers(_)]))
    });
    match (ty, empty_contents) {
        (Some(ty), _) => quote!(::core::convert::identity::<#ty>(#code)),
        (_, Some(step)) => {
            let private = &cx.private;
            let checks = probe::step(cx, step, &Probe::of(plan), &mut TokenStream::new()).types;
            quote!(#private::checked(#code, |__it| { #checks }))
        }
        _ => code,
    }
}

/// Whether the user's own tokens will do, since nothing goes around any part.
fn is_verbatim(plan: &Plan, style: Style<'_>) -> bool {
    let is_bare = |part: &Plan| {
        part.steps.is_empty() && !part.is_refused
            || part.has_type_from_context && !matches!(style, Style::Copied)
    };
    plan.node.whole.is_some()
        && !matches!(plan.node.form, Form::Object { .. })
        && plan.parts.iter().all(|part| is_bare(part) && !part.is_slice && is_verbatim(part, style))
}

/// In a constant a value stands bare, so that its temporaries live on as in any `const`, and its
/// declared type is checked instead. Only these steps must be around the value itself.
fn needs_the_value(step: &Step) -> bool {
    step.is_exact() || step.reads_value() || matches!(step, Step::NoOverflow(_) | Step::Is(_))
}

fn check_declared_type(cx: &Context<'_>, plan: &Plan, ty: &Type, setup: &mut TokenStream) {
    let (probe, mut checks) = (Probe::of(plan), TokenStream::new());
    for step in &plan.steps {
        match step {
            Step::Fits(other) | Step::Literal(other) | Step::Mistyped(other)
                if other.looks_like(ty) => {}
            _ => checks.extend(probe::step(cx, step, &probe, setup).types),
        }
    }
    if !checks.is_empty() {
        let (private, ty) = (&cx.private, spelling::ty(cx, ty));
        setup.extend(cx.never_run(&quote!(let __it = #private::slot::<#ty>(); #checks)));
    }
}

/// The subject with its parts checked, and without its own steps.
fn unchecked(
    cx: &Context<'_>,
    plan: &Plan,
    style: Style<'_>,
    setup: &mut TokenStream,
) -> TokenStream {
    if let Some(path) = plan.stored.and_then(|it| stored::item(cx, it)) {
        return path;
    }
    match (&plan.node.whole, style) {
        _ if plan.presence == Presence::Absent => quote!(::core::option::Option::None),
        // A default is a constant expression.
        (Some(Value { tokens, literal: None, at }), _)
            if plan.node.is_default && is_verbatim(plan, style) && plan.parts.is_empty() =>
        {
            quote_spanned!(generated_span(at.start)=> (const { #(#tokens)* }))
        }
        (Some(_), Style::Converted(Some(place))) => respanned(place.clone(), plan.node.at.start),
        (Some(value), Style::Borrowed)
            if plan.node.value().is_some() && !plan.has_type_from_context =>
        {
            borrowed(cx, value)
        }
        (Some(value), _)
            if is_verbatim(plan, style)
                && (plan.has_type_from_context
                    || plan.is_existing_struct()
                    || !matches!(style, Style::Borrowed)) =>
        {
            stream(&value.tokens)
        }
        _ if plan.is_existing_struct() && plan.base().is_some() => {
            spread::spread(cx, plan, style, setup)
        }
        // The list in `vec!` is no expression, so its steps go around the vector.
        _ if matches!(plan.node.form, Form::Wrapped(Wrapper::Vec, _)) => {
            let list = &plan.parts[0];
            let code = struct_fields::rust_form(cx, plan, &[unchecked(cx, list, style, setup)]);
            if list.has_type_from_context || matches!(style, Style::Copied) {
                code
            } else {
                checked(cx, list, code, style, setup)
            }
        }
        _ => {
            let (parts, unpacking) = parts(cx, plan, style, setup);
            let code = literal(cx, plan, parts);
            if unpacking.is_empty() { code } else { quote!({ #unpacking #code }) }
        }
    }
}

/// The code of each part, and any statement that takes them out of their place.
fn parts(
    cx: &Context<'_>,
    plan: &Plan,
    style: Style<'_>,
    setup: &mut TokenStream,
) -> (Vec<TokenStream>, TokenStream) {
    for step in &plan.steps {
        fields::declare_slots(cx, step, setup);
    }
    let (places, unpacking) = match style {
        Style::Converted(Some(place)) => convert::places_of_parts(cx, plan, place),
        _ => (Vec::new(), TokenStream::new()),
    };
    let (private, mut codes) = (&cx.private, Vec::new());
    let is_array = matches!(plan.node.form, Form::Array);
    for (index, part) in plan.parts.iter().enumerate() {
        let style = match style {
            Style::Alone => Style::InLiteral,
            Style::Converted(_) => Style::Converted(places.get(index)),
            _ => style,
        };
        let mut code = match style {
            Style::InLiteral if index > 0 && repeats_check(&plan.parts[index - 1], part) => {
                unchecked(cx, part, style, setup)
            }
            _ => value(cx, part, style, setup),
        };
        if part.presence == Presence::Present {
            let span = generated_span(part.node.at.start);
            code = quote_spanned!(span=> ::core::option::Option::Some { 0: #code });
        }
        codes.push(match part.node.value() {
            // A repeated value of the wrong type must not also be told to be `Copy`.
            Some(_)
                if matches!(plan.node.form, Form::Repeat(_))
                    && part.steps.iter().any(|it| matches!(it, Step::Mistyped(_))) =>
            {
                quote!(const { #code })
            }
            None if is_array && part.is_refused => quote!(#private::discard(#code)),
            // The tuple hides the type of the closure before, so the two can still become one `fn`.
            Some(value)
                if is_array
                    && !part.steps.is_empty()
                    && !part.has_type_from_context
                    && value.is_closure() =>
            {
                quote!((#code,).0)
            }
            _ => code,
        });
    }
    (codes, unpacking)
}

/// Literals of one type get one answer against one type, so a run of them asks only once.
fn repeats_check(before: &Plan, part: &Plan) -> bool {
    let question = |plan: &Plan| match &plan.steps[..] {
        [Step::Literal(ty)]
            if !plan.is_refused && !plan.has_type_from_context && plan.ty.is_none() =>
        {
            Some((plan.node.value()?.literal.as_ref()?.own_type()?, ty.id))
        }
        _ => None,
    };
    question(part).is_some_and(|it| question(before) == Some(it))
}

fn literal(cx: &Context<'_>, plan: &Plan, mut parts: Vec<TokenStream>) -> TokenStream {
    let span = generated_span(plan.node.at.start);
    match (&plan.node.form, &plan.built) {
        (_, Some(ty)) => return built::literal(cx, plan, ty, &parts),
        (Form::Object { attributes }, _) => return object(cx, plan, attributes, parts),
        (Form::Struct(_) | Form::Wrapped(..), _) => {
            return struct_fields::rust_form(cx, plan, &parts);
        }
        _ => {}
    }
    for (code, part) in parts.iter_mut().zip(&plan.parts) {
        if !part.node.attributes.is_empty() {
            let attributes = attributes(&part.node.attributes);
            *code = quote!(#attributes #code);
        }
    }
    match &plan.node.form {
        Form::Repeat(Value { tokens, .. }) => quote_spanned!(span=> [#(#parts)*; #(#tokens)*]),
        Form::Tuple => quote_spanned!(span=> (#(#parts,)*)),
        _ => quote_spanned!(span=> [#(#parts),*]),
    }
}

fn object(cx: &Context<'_>, plan: &Plan, outer: &[Tokens], parts: Vec<TokenStream>) -> TokenStream {
    let Some(layout) = plan.layout else { return convert::build(cx, plan, &parts) };
    let drops_some = plan.parts.iter().any(is_dropped);
    let (mut fields, mut names) = (TokenStream::new(), Vec::new());
    for (part, code) in plan.parts.iter().zip(&parts) {
        let name = drops_some.then(|| cx.fresh_name("__value"));
        let code = name.as_ref().map_or_else(|| code.clone(), |name| quote!(#name));
        names.extend(name);
        if let (Some(key), false) = (&part.node.key, is_dropped(part)) {
            let lints = [&part.node.attributes, outer].concat().filtered(is_lint);
            let (lints, key) = (attributes(&lints), fields::field(key));
            fields.extend(quote!(#lints #key: #code,));
        }
    }
    let span = generated_span(plan.node.at.start);
    let name = structs::name(cx, layout, span);
    let built = quote_spanned!(span=> #name { #fields });
    // Through a tuple, so that the values that are left out still run, and in order.
    if drops_some { quote!(match (#(#parts,)*) { (#(#names,)*) => #built }) } else { built }
}

fn borrowed(cx: &Context<'_>, value: &Value) -> TokenStream {
    if value.literal.is_some() || value.is_closure() {
        return stream(&value.tokens);
    }
    let (private, reference) = (cx.private_at(value.at.start), reference(value));
    quote_spanned!(generated_span(value.at.end)=> #private::slot_of(#reference).value())
}

/// `&(value)`, with parentheses that no lint takes for the user's.
pub fn reference(value: &Value) -> TokenStream {
    let tokens = stream(&value.tokens);
    quote_spanned!(generated_span(value.at.start)=> &(#tokens))
}

//! Literals whose parts have types from elsewhere. They are emitted bare, and their steps are
//! probes on the type of the whole.

use super::context::{Context, moved};
use super::probe::{self, Probe};
use super::value::{Style, lasting, value};
use super::{copies, keys, spelling, value_check};
use crate::ids::Ids;
use crate::plan::{Plan, Step};
use crate::resolve::{Site, Type};
use crate::syntax::{Form, Literal, Value, Wrapper};
use crate::tokens::{Token, generated_span, stream};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

/// Statements that check a constant's value, which has the type `ty`.
pub fn probe_declared(
    cx: &Context<'_>,
    plan: &Plan,
    ty: &Type,
    setup: &mut TokenStream,
) -> TokenStream {
    let (private, ty) = (&cx.private, spelling::ty(cx, ty));
    let probe =
        Probe { witness: Some(quote!(let __it = #private::slot::<#ty>();)), ..Probe::of(plan) };
    let probe::Checks { types, constants } = probe::steps(cx, &plan.steps, &probe, setup);
    value_check::evaluate(cx, &probe, &constants, setup);
    let witness = probe.witness;
    quote!(#witness #types)
}

fn reads_any_value(plan: &Plan) -> bool {
    plan.steps.iter().any(Step::reads_value) || plan.parts.iter().any(reads_any_value)
}

/// Statements that check each part of the literal that `__it` is.
pub fn probe_parts(cx: &Context<'_>, whole: &Probe<'_>, setup: &mut TokenStream) -> TokenStream {
    let (plan, mut checks, mut seen) = (whole.plan, TokenStream::new(), Ids::default());
    for (place, part) in plan.parts.iter().enumerate().filter(|(_, it)| !it.steps.is_empty()) {
        let slot = keys::slot_of_seen_part(cx, plan, place);
        let witness = reads_any_value(part)
            .then(|| whole.witness.clone().or_else(|| witness(cx, plan, place)))
            .flatten();
        let probe =
            Probe { witness: witness.map(|it| quote!(#it let __it = #slot;)), ..Probe::of(part) };
        let found = probe::steps(cx, &part.steps, &probe, setup);
        value_check::evaluate(cx, &probe, &found.constants, setup);
        // The rows of a list share a type, so a mistake in that type would come once for each.
        let types = found.types;
        if !types.is_empty()
            && (!matches!(plan.node.form, Form::Array) || seen.is_new(types.to_string()))
        {
            checks.extend(quote!({ let __it = #slot; #types }));
        }
    }
    checks
}

/// Statements, for a constant, that leave the type of a literal in `__it`. With it the copy of a
/// part such as `1 << 4` gets the type of its field.
fn witness(cx: &Context<'_>, plan: &Plan, place: usize) -> Option<TokenStream> {
    /// How many other fields come along, to settle the generics of the struct.
    const OTHERS: usize = 16;
    let private = &cx.private;
    if let Some(ty) = plan.ty.as_ref().or(plan.built.as_ref()).map(|ty| spelling::ty(cx, ty)) {
        return Some(quote!(let __it = #private::slot::<#ty>();));
    }
    let Form::Struct(path) = &plan.node.form else { return None };
    let is_movable =
        |it: &&Value| !it.mentions_local() && !it.may_jump() && !cx.call.scope.reaches(&it.tokens);
    let mut fields = TokenStream::new();
    for (index, part) in plan.parts.iter().enumerate() {
        let value = part
            .node
            .whole
            .as_ref()
            .filter(|_| index == place || index < OTHERS)
            .filter(is_movable);
        let value = value.map_or_else(
            || quote!(#private::slot().value()),
            |it| copies::marked(cx, stream(&it.tokens)),
        );
        fields.extend(match part.node.key.as_ref().map(keys::field) {
            Some(key) => quote!(#key: #value,),
            None => quote!(..#value),
        });
    }
    (!cx.call.scope.reaches(&path[1..]))
        .then(|| quote!(let __it = #private::slot_of(&#(#path)* { #fields });))
}

/// A form of plain Rust again, given the code of each part.
pub fn rust_form(cx: &Context<'_>, plan: &Plan, parts: &[TokenStream]) -> TokenStream {
    let span = generated_span(plan.node.at.start);
    match (&plan.node.form, parts) {
        (Form::Struct(path), _) => {
            let field =
                |(part, code): (&Plan, &TokenStream)| match part.node.key.as_ref().map(keys::field)
                {
                    Some(key) => quote!(#key: #code,),
                    None => quote!(..#code),
                };
            let fields = plan.parts.iter().zip(parts).map(field);
            quote_spanned!(span=> #(#path)* { #(#fields)* })
        }
        // Only with braces do the temporaries in it live on, before Rust 1.89.
        (Form::Wrapped(Wrapper::Option, head), [inner])
            if matches!(cx.call.site, Site::Constant(..)) =>
        {
            quote_spanned!(span=> #(#head)* { 0: #inner })
        }
        (Form::Wrapped(Wrapper::Option, head), [inner]) => quote_spanned!(span=> #(#head)*(#inner)),
        (Form::Wrapped(_, head), _) => quote!(#(#head)* #(#parts)*),
        _ => TokenStream::new(),
    }
}

/// An object literal as the struct `ty`, given the code of each value.
pub fn built(cx: &Context<'_>, plan: &Plan, ty: &Type, parts: &[TokenStream]) -> TokenStream {
    fn has_layout(plan: &Plan) -> bool {
        plan.layout.is_some() || plan.parts.iter().any(has_layout)
    }
    let (private, mut fields) = (&cx.private, TokenStream::new());
    for (part, code) in plan.parts.iter().zip(parts) {
        let (key, code) = (part.node.key.as_ref().map(keys::field), unconverted(cx, part, code));
        // A nested literal that was refused for lack of a type must not also clash with its field.
        let is_refused = !cx.errors.is_empty() && has_layout(part);
        fields.extend(if is_refused {
            quote!(#key: #private::discard(#code),)
        } else {
            quote!(#key: #code,)
        });
    }
    keys::struct_expression(cx, ty, &fields, plan.node.at.start)
}

/// Where `"a"` meets a `String`, the compiler would advise a call that no constant can make.
fn unconverted(cx: &Context<'_>, plan: &Plan, code: &TokenStream) -> TokenStream {
    let may_convert = |value: &Value| match &value.literal {
        Some(literal) => literal.own_type().is_some() && !matches!(literal, Literal::Bool(_)),
        None => value.path().is_some() && value.tokens.last().is_some_and(Token::is_in_capitals),
    };
    if !matches!(cx.call.site, Site::Constant(..))
        || plan.is_refused
        || !plan.node.value().is_some_and(may_convert)
    {
        return code.clone();
    }
    cx.refuses_conversions.set(true);
    let (private, at) = (&cx.private, plan.node.at);
    let (verdict, kept) = (
        moved(quote!(__unconverted(__field, __source.route.__verdict())), at.start),
        moved(quote!(__source.__keep()), at.start),
    );
    quote!({
        let (__field, __slot) = (#private::slot(), #private::slot());
        #private::Slot::fill(__field, match #private::converting(#code, __slot, if false { (&&__slot.fit_slot(__field)).__route() } else { #private::same_route() }) {
            __source => { #verdict; #kept }
        })
    })
}

/// The function that [`unconverted`] calls, whose bound has the words. `untyped` lists the values
/// that made a literal its struct.
pub fn conversion_refusal(cx: &Context<'_>, untyped: &[String]) -> Option<TokenStream> {
    let private = &cx.private;
    let note = match untyped {
        [] => "write a value of that type, or build it at run time with `as_!`".to_owned(),
        _ => format!(
            "the literal is built as its struct, since {} spells no type; give each a type or a \
             suffix, as in `8080u16` or `value as Type`, and it keeps its own types and converts with `From`",
            super::search::escaped(&crate::plan::listed(
                &untyped.iter().map(String::as_str).collect::<Vec<_>>()
            )),
        ),
    };
    cx.refuses_conversions.get().then(|| quote! {
        #[diagnostic::on_unimplemented(
            message = "`{Self}` needs a conversion to `{Field}`, which cannot run in a constant",
            label = "the field is a `{Field}`",
            note = #note
        )]
        trait NeedsNoConversion<Field> {}
        #[diagnostic::do_not_recommend]
        impl<Field> NeedsNoConversion<Field> for #private::Proven {}
        const fn __unconverted<Value: NeedsNoConversion<Field>, Field>(_: #private::Slot<Field>, _: #private::Of<Value>) {}
    })
}

/// `{ key: value, ..base }`: the base, with each value put in its place.
pub fn spread(
    cx: &Context<'_>,
    plan: &Plan,
    style: Style<'_>,
    setup: &mut TokenStream,
) -> TokenStream {
    let Some(base) = plan.base() else { return TokenStream::new() };
    let (private, mut replaced) = (&cx.private, Vec::new());
    list_replaced(plan, base, &TokenStream::new(), &mut replaced);
    let is_constant = matches!(cx.call.site, Site::Constant(..))
        && !matches!(style, Style::Borrowed)
        || matches!(style, Style::Copied);
    let (at, mut code) = (base.node.at, value(cx, base, style, setup));
    if is_constant {
        code = lasting(base, code);
    }
    // The target says what `..Default::default()` is.
    if let Some(Step::Fits(ty)) =
        plan.steps.iter().find(|it| matches!(it, Step::Fits(_))).filter(|_| plan.built.is_none())
    {
        let ty = spelling::ty(cx, ty);
        code = quote!(#private::checked(#code, |__it| { __it.content().compare_type::<#ty>().__kind(); }));
    }
    let (mut values, mut names, mut statements) = (Vec::new(), Vec::new(), TokenStream::new());
    for (index, (path, part)) in replaced.iter().enumerate() {
        let (code, name) = (
            value(cx, part, style, setup),
            format_ident!("__value{}", index, span = generated_span(part.node.at.start)),
        );
        let place = moved(quote!(__base), part.node.key.as_ref().map_or(at.start, |key| key.span));
        statements.extend(match (is_constant, part.node.value()) {
            // To assign would drop the old value, which a constant cannot do.
            (
                true,
                Some(Value {
                    literal: Some(Literal::Integer { .. } | Literal::Float { .. }), ..
                }),
            ) => quote!(#place #path = #code;),
            (true, _) => {
                let code = unconverted(cx, part, &code);
                quote!(#private::replace(&mut #place #path, const { #code });)
            }
            (false, _) => {
                values.push(code);
                names.push(name.clone());
                quote!(#place #path = #name;)
            }
        });
    }
    // Through a reference or a guard, the values would go into the original.
    let own_fields = plan
        .parts
        .iter()
        .filter_map(|it| it.node.key.as_ref())
        .map(|key| keys::require_own_field(&quote!(__slot), key));
    let (own_fields, result) = (
        cx.never_run(&quote!(#(#own_fields)*)),
        moved(quote!(__slot.base().__owned(__base)), at.start),
    );
    let ty = plan.built.as_ref().map_or_else(|| quote!(_), |ty| spelling::ty(cx, ty));
    let (slot, code) = (
        quote!(let __slot = #private::slot::<#ty>();),
        quote_spanned!(generated_span(at.start)=> __slot.fill(#code)),
    );
    match is_constant {
        true => quote!({ #slot let mut __base = #code; #own_fields #statements #result }),
        false => {
            quote!({ #slot match (#(#values,)* #code,) { (#(#names,)* mut __base,) => { #own_fields #statements #result } } })
        }
    }
}

/// Each value and the way to its field. In `{ log: { level, ..DEV.log }, ..DEV }` that is
/// `.log.level`: to take `DEV.log` out by itself would drop the rest of `DEV`.
fn list_replaced<'a>(
    plan: &'a Plan,
    base: &Plan,
    path: &TokenStream,
    replaced: &mut Vec<(TokenStream, &'a Plan)>,
) {
    let text = |base: &Plan| {
        base.node.whole.as_ref().map(|it| stream(&it.tokens).to_string().replace(' ', ""))
    };
    for part in &plan.parts {
        let Some(field) = part.node.key.as_ref().map(keys::field) else { continue };
        let path = quote!(#path.#field);
        match part.base() {
            Some(inner) if text(inner) == text(base).map(|it| format!("{it}.{field}")) => {
                list_replaced(part, inner, &path, replaced)
            }
            _ => replaced.push((path, part)),
        }
    }
}

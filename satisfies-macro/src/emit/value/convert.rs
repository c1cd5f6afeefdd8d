//! The conversions of `as_!`.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::{self, call_at, respanned};
use crate::emit::probe::bounds::{self, Admitter, admitter};
use crate::emit::probe::fields;
use crate::emit::ty::{declared, paths, spelling};
use crate::emit::value::wrap::wrap;
use crate::plan::{Code, Conversion, ConversionKind, Destination, Fields, Wrap};
use crate::syntax::{Form, Known};
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

/// `code`, converted.
pub fn converted(
    cx: &Context<'_>,
    conversion: &Conversion,
    code: TokenStream,
    at: SpanRange,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let source = cx.fresh_name("__source");
    let span = generated_span(at.start);
    let place = respanned(quote!(#source), at.start);
    let by_parts = match conversion {
        Conversion::To(destination, kind) => {
            return routed(cx, destination, *kind, &code, at, setup);
        }
        Conversion::Hide(requirement) => return bounds::hide(cx, requirement, &code, at),
        Conversion::Keep(steps) if steps.is_empty() => return code,
        Conversion::Keep(steps) => {
            return wrap(cx, &Wrap::ClosureProbe(steps.clone()), code, at, setup);
        }
        Conversion::Each(length, each) => {
            let length = length
                .as_ref()
                .map(|it| spelling::length(cx, it))
                .map(|it| quote_spanned!(span=> ::<{ #it }, _, _>));
            let each = picked(cx, each, &place, at, setup);
            // All in one place, so that an error in the type of the elements is shown once.
            let call = call_at(
                at,
                &quote_spanned!(span=> __map #length),
                &quote_spanned!(span=> #code, |#source| #each),
            );
            return quote!({ use #private::map_array as __map; #call });
        }
        Conversion::Pick(..) => picked(cx, conversion, &place, at, setup),
        Conversion::Content(content) => {
            let content = picked(cx, content, &place, at, setup);
            let option = quote_spanned!(span=> ::core::option::Option);
            let some = call_at(at, &quote_spanned!(span=> #option::Some), &content);
            let none = quote_spanned!(generated_span(at.end)=> #option::None);
            let head = quote_spanned!(span=> match #source);
            quote_spanned!(generated_span(at.end)=> #head { #option::Some(#place) => #some, _ => #none })
        }
        Conversion::Tuple(elements) => {
            let mut names = Vec::new();
            let mut parts = Vec::new();
            for element in elements {
                let name = respanned(cx.fresh_name("__element").to_token_stream(), at.start);
                parts.push(picked(cx, element, &name, at, setup));
                names.push(name);
            }
            let pattern = quote_spanned!(span=> (#(#names,)*));
            quote!({ let #pattern = #source; (#(#parts,)*) })
        }
    };
    quote!(match ::core::convert::identity(#code) { #source => #by_parts })
}

/// A place is not moved as a whole to pick its fields, since it may be behind a reference.
fn picked(
    cx: &Context<'_>,
    conversion: &Conversion,
    place: &TokenStream,
    at: SpanRange,
    setup: &mut TokenStream,
) -> TokenStream {
    let Conversion::Pick(layout, keys) = conversion else {
        return converted(cx, conversion, place.clone(), at, setup);
    };
    let mut fields = TokenStream::new();
    for (key, conversion) in keys {
        let field = pieces::field(key);
        let read = pieces::field_at(key, at);
        let code = picked(cx, conversion, &quote!(#place.#read), at, setup);
        fields.extend(quote!(#field: #code,));
    }
    let name = declared::name(cx, *layout, generated_span(at.start));
    quote!(#name { #fields })
}

/// An object literal as the user's struct, given the code of each value.
pub fn build(cx: &Context<'_>, fields: &Fields, parts: &[TokenStream]) -> TokenStream {
    let private = &cx.private;
    let mut values = TokenStream::new();
    for ((key, slot), code) in fields.slots.iter().zip(parts) {
        // An argument is told what type is expected, and a method's receiver is not.
        let key = pieces::field(key);
        let slot = fields::slot(*slot);
        values.extend(quote!(#key: #private::Slot::fill(#slot, #code),));
    }
    if let Some(base) = parts.get(fields.slots.len()) {
        values.extend(quote!(..#base));
    }
    paths::struct_expression(cx, &fields.ty, &values, fields.at.start)
}

/// Where each part is, if the literal's value is at `place`, and a statement that they need.
pub fn places_of_parts(
    cx: &Context<'_>,
    code: &Code,
    place: &TokenStream,
) -> (Vec<TokenStream>, TokenStream) {
    let mut places = Vec::new();
    for part in &code.parts {
        let name = part.node.key.as_ref().map_or_else(|| cx.fresh_name("__element"), pieces::field);
        places.push(if part.node.key.is_some() { quote!(#place.#name) } else { quote!(#name) });
    }
    let unpacking = match code.node.form {
        _ if places.is_empty() => TokenStream::new(),
        Form::Object { .. } => TokenStream::new(),
        Form::Tuple => quote!(let (#(#places,)*) = #place;),
        _ => quote!(let [#(#places,)* ..] = #place;),
    };
    (places, unpacking)
}

/// Takes `code` along the route that a ladder picks: `Into`, a coercion, a cast.
fn routed(
    cx: &Context<'_>,
    destination: &Destination,
    kind: ConversionKind,
    code: &TokenStream,
    at: SpanRange,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let SpanRange { start, end } = at.generated();
    let (target, blame, hint) = match destination {
        Destination::Type(ty) => {
            let spelled = spelling::ty(cx, ty);
            let hint = ty
                .coercion_hint()
                .filter(|_| ty.known == Known::Container && kind == ConversionKind::Casting);
            (quote!(#private::slot::<#spelled>()), ty.at, hint)
        }
        Destination::Field(slot) | Destination::Expected(slot) => {
            (fields::slot(*slot).to_token_stream(), at, None)
        }
    };
    // `Box<E>` is `Into<Box<dyn Error>>` by a second box, where `as` would only coerce it.
    let Admitter { items, name, tie } = match hint {
        Some(hint) => admitter(cx, hint),
        None => Admitter {
            items: TokenStream::new(),
            name: quote!(#private::HoldsError),
            tie: quote!(_),
        },
    };
    let loss = match destination {
        Destination::Type(_) => quote!(#private::MayLose),
        Destination::Field(_) | Destination::Expected(_) => quote!(#private::Lossless),
    };
    let ladder = match kind {
        ConversionKind::Fitting => quote!(&&__slot.fit_slot(#target)),
        ConversionKind::Casting if hint.is_some() => {
            quote!(&&&&__slot.convert::<_, #private::Hinted<#name, #tie>, #loss, _>(#target))
        }
        ConversionKind::Casting => quote!(&&&&__slot.convert::<_, #name, #loss, _>(#target)),
    };
    let route = Ident::new("__route", generated_span(blame.start));
    let function = Ident::new("__function", start);
    let via = Ident::new("__via", start);
    let call = quote_spanned!(end=> #function(__source.into_value()));
    let cast = quote_spanned!(end=> #via as _);
    // The branches that are never taken give the others their types.
    let code = quote!({
        #items
        let __slot = #private::slot();
        match #private::converting(
            #code,
            __slot,
            if false { (#ladder).#route() } else { #private::same_route() }
        ) {
            __source => {
                let __route = __source.route;
                let (__function, __via);
                __function = __route.__pick(::core::convert::identity, ::core::convert::Into::into);
                if false { __via = __route.via.value() } else { __via = #call }
                __route.target.fill(#cast)
            }
        }
    });
    let Destination::Expected(slot) = destination else { return code };
    let slot = fields::slot(*slot);
    setup.extend(quote!(let #slot = #private::slot();));
    quote!(#private::Slot::fill(#slot, #code))
}

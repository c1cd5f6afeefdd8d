//! `as_!`: the subject as the target's type, part by part.

use super::Expander;
use super::checked::is_literal_of;
use super::list::fixed_length;
use super::probe::unlisted_keys;
use crate::refusal::{Result, refuse};
use crate::tokens::{Extent, relocated};
use crate::tree::{Kind, Subject, Target, Type, Value};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Leniency {
    /// Only what `satisfies!` takes.
    Fitting,
    /// Also what Rust's `as` takes.
    Casting,
}

use Leniency::{Casting, Fitting};

impl Expander {
    pub(super) fn as_target(&mut self, subject: &Subject, target: &Target) -> TokenStream {
        self.import_conversions();
        match subject {
            // As in `value as _`, the type is the one that the surroundings want, if they want one.
            Subject::Value(value) if target.is_any() && self.refusals.is_empty() => {
                let slot = self.slots(1).remove(0);
                self.as_expected(&slot, &self.convert_to_field(value, &slot, Casting))
            }
            _ => self.convert(subject, target, Casting),
        }
    }

    pub(super) fn import_conversions(&mut self) {
        let private = &self.private;
        self.setup.extend(quote!(use #private::ConvertByInto as _;));
    }

    pub(super) fn convert(
        &mut self,
        subject: &Subject,
        target: &Target,
        leniency: Leniency,
    ) -> TokenStream {
        let converted = self.try_convert(subject, target, leniency);
        self.recover(converted).unwrap_or_else(|| self.discarded(&values_in(subject)))
    }

    fn try_convert(
        &mut self,
        subject: &Subject,
        target: &Target,
        leniency: Leniency,
    ) -> Result<TokenStream> {
        match (subject, &*target.kind) {
            (_, Kind::Any) => Ok(self.keep(subject, &[]).code),
            (_, Kind::Union(_) | Kind::Value(_)) => names_no_type(target),
            (_, Kind::Bounds(bounds)) => match &bounds.required {
                Some(required) if bounds.negated.is_empty() => {
                    let code = self.keep(subject, &[]).code;
                    Ok(self.hide(required, &code, subject.at()))
                }
                _ => names_no_type(target),
            },
            (_, Kind::Exact(_)) => Ok(self.keep(subject, std::slice::from_ref(target)).code),
            (Subject::Value(value), _) => self.convert_value(value, target, leniency),
            (Subject::Object(object), Kind::Type(ty)) if ty.known.may_be_struct() => {
                Ok(self.convert_to_struct(object, ty, target, leniency))
            }
            (Subject::Object(object), _) => self.convert_to_object(object, target, leniency),
            (Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list), _) => {
                self.convert_list(subject, list, target, leniency)
            }
        }
    }

    pub(super) fn convert_value(
        &mut self,
        value: &Value,
        target: &Target,
        leniency: Leniency,
    ) -> Result<TokenStream> {
        if let Some(ty) = target.plain_type() {
            return Ok(self.convert_to_type(value, &ty, target, leniency));
        }
        let private = self.private.clone();
        let source = self.fresh_name("__source");
        let part = |path: TokenStream| Subject::Value(Value::generated(path, value.at));
        let place = relocated(quote!(#source), value.at.start);
        let converted = match &*target.kind {
            Kind::Field(slot) => return Ok(self.convert_to_field(value, slot, leniency)),
            Kind::Shape(shape) => self.pick_fields(&quote!(#source), shape, target),
            Kind::Array { element, length } => {
                let length = fixed_length(length).map(|length| quote!(::<{ #(#length)* }, _, _>));
                let each = self.convert(&part(place), element, leniency);
                return Ok(quote!(#private::map_array #length(#value, |#source| #each)));
            }
            Kind::Tuple(elements) => {
                let span = value.at.ours().start;
                let wildcards = elements.iter().map(|_| quote_spanned!(span=> _));
                let pattern = quote_spanned!(span=> (#(#wildcards,)*));
                let elements = elements.iter().enumerate().map(|(index, element)| {
                    let index = syn::Index { index: index as u32, span };
                    self.convert(&part(quote!(#place.#index)), element, leniency)
                });
                quote!({ let #pattern = #source; (#(#elements,)*) })
            }
            _ => return unlisted_keys(value.at, target),
        };
        Ok(quote!(match ::core::convert::identity(#value) { #source => #converted }))
    }

    fn convert_to_type(
        &self,
        value: &Value,
        ty: &Type,
        target: &Target,
        leniency: Leniency,
    ) -> TokenStream {
        if is_literal_of(value, ty) {
            return quote!(::core::convert::identity::<#ty>(#value));
        }
        let code = self.with_signature(quote!(#value), Some(value), target);
        let ladder = match leniency {
            Fitting => quote!(&&__slot.content().fit::<#ty, _, _>()),
            Casting => quote!(&&&__slot.content().convert::<#ty, _>()),
        };
        self.routed(&code, value.at, &ladder, ty.at)
    }

    /// `code`, after `slot` has taken the type that is expected here. An argument is told what is
    /// expected, and a method's receiver is not.
    pub(super) fn as_expected(&self, slot: &Ident, code: &TokenStream) -> TokenStream {
        let private = &self.private;
        quote!(#private::Slot::fill(#slot, #code))
    }

    fn convert_to_field(&self, value: &Value, slot: &Ident, leniency: Leniency) -> TokenStream {
        let ladder = match leniency {
            Fitting => quote!(&&__slot.content().fit_slot(#slot)),
            Casting => quote!(&&&__slot.content().convert_slot(#slot)),
        };
        self.routed(&quote!(#value), value.at, &ladder, value.at)
    }

    /// Takes `code` along the route that `ladder` picks: `Into`, a coercion, a cast.
    fn routed(
        &self,
        code: &TokenStream,
        at: Extent,
        ladder: &TokenStream,
        target: Extent,
    ) -> TokenStream {
        let (private, Extent { start, end }) = (&self.private, at.ours());
        let route = Ident::new("__route", target.ours().start);
        let source = Ident::new("__source", start);
        let converted = quote_spanned!(end=> #source.__convert());
        let via = Ident::new("__via", start);
        let cast = quote_spanned!(end=> #via as _);
        // The branches that are never taken give the others their types.
        let route = quote!(if false { (#ladder).#route() } else { #private::same_route() });
        quote!({
            let __slot = #private::slot();
            match #private::converting(#code, __slot, #route) {
                __source => {
                    let (__target, __via);
                    __target = __source.target;
                    if false { __via = __source.via.value() } else { __via = #converted }
                    __target.fill(#cast)
                }
            }
        })
    }
}

/// The values inside a subject, as tuples, which ask nothing of their types.
fn values_in(subject: &Subject) -> TokenStream {
    let parts: Vec<_> = match subject {
        Subject::Value(value) => return quote!(#value),
        Subject::Object(object) => object.fields.iter().map(|it| values_in(&it.subject)).collect(),
        Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list) => {
            list.elements.iter().map(values_in).collect()
        }
    };
    quote!((#(#parts,)*))
}

pub(super) fn names_no_type<T>(target: &Target) -> Result<T> {
    let message = format!(
        "`as_!` gives the target's type, and `{target}` names no one type; \
         use `satisfies!` to check against it"
    );
    refuse(target.at, message)
}

//! `as_!`: the subject as the target's type, part by part.

use super::Expander;
use super::fields::struct_path;
use super::keep::{Kept, is_literal_of, stand_in};
use super::list::{fixed_length, length_for_compiler, rebuilt, targets_of_elements};
use super::probe::unlisted_keys;
use crate::refusal::{Result, refuse};
use crate::tokens::{Extent, ours, relocated};
use crate::tree::{Field, Kind, List, Literal, Object, Shape, Subject, Target, Type, Value};
use crate::validate::keys::Matched;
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
        match subject {
            // As in `value as _`, the type is the one that the surroundings want, if they want one.
            Subject::Value(value) if target.is_any() && self.refusals.is_empty() => {
                let slot = self.slots(1).remove(0);
                let code = self.convert_to_field(value, &slot, Casting);
                quote!(if false { #slot.value() } else { #code })
            }
            _ => self.convert(subject, target, Casting),
        }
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

    fn convert_value(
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

    /// An object of the shape's keys, taken out of the value at `place`.
    fn pick_fields(&mut self, place: &TokenStream, shape: &Shape, target: &Target) -> TokenStream {
        let mut object = Object {
            attributes: Vec::new(),
            fields: Vec::new(),
            base: None,
            span: target.at.start,
        };
        let mut values = Vec::new();
        for entry in &shape.entries {
            let key = &entry.key;
            let field = Value::generated(relocated(quote!(#place.#key), key.span), key.span.into());
            let code = match &*entry.target.kind {
                // Not moved as a whole, since it may be behind a reference.
                Kind::Shape(nested) => self.pick_fields(&quote!(#field), nested, &entry.target),
                _ => self.convert(&Subject::Value(field.clone()), &entry.target, Casting),
            };
            values.push(Kept { code, class: None });
            let subject = Subject::Value(field);
            object.fields.push(Field {
                attributes: Vec::new(),
                key: key.clone(),
                subject,
                own_check: None,
            });
        }
        self.build_object(&object, values, None).code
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
            Fitting => quote!((&&__it.fit::<#ty, _, _>())),
            Casting => quote!(__it.convert::<#ty>()),
        };
        self.routed(&code, value.at, &ladder, ty.at)
    }

    fn convert_to_field(&self, value: &Value, slot: &Ident, leniency: Leniency) -> TokenStream {
        let ladder = match leniency {
            Fitting => quote!((&&__it.fit_slot(#slot))),
            Casting => quote!(__it.convert_slot(#slot)),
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
        let converted = quote_spanned!(end=> #source.convert());
        let via = Ident::new("__via", start);
        let cast = quote_spanned!(end=> #via as _);
        quote!(match #private::converting(#code, |__it| #ladder.#route()) {
            __source => {
                // The branch that is never taken gives the variable its type.
                let (__target, __via);
                __target = __source.target;
                if false { __via = __source.via.value() } else { __via = #converted }
                __target.fill(#cast)
            }
        })
    }

    fn convert_list(
        &mut self,
        subject: &Subject,
        list: &List,
        target: &Target,
        leniency: Leniency,
    ) -> Result<TokenStream> {
        let targets = targets_of_elements(subject, list, target)?;
        let by_element = match (subject, &list.elements[..]) {
            (Subject::Array(_), []) => false,
            // `[x; N]` copies, so what `x` becomes must be `Copy`, as a number is.
            (Subject::Repeat(..), [Subject::Value(value)]) => {
                !matches!(value.literal, None | Some(Literal::Text(_)))
            }
            _ => true,
        };
        match (targets, &list.whole) {
            (Some(targets), whole) if by_element || whole.is_none() => {
                let pairs = list.elements.iter().zip(&targets);
                let elements =
                    pairs.map(|(it, target)| self.convert(it, target, leniency)).collect();
                let code = rebuilt(subject, list, elements);
                Ok(match length_for_compiler(subject, target) {
                    Some(length) => self.with_length(&code, &length, list),
                    None => code,
                })
            }
            (_, Some(whole)) => self.convert_value(whole, target, leniency),
            (_, None) => names_no_type(target),
        }
    }

    fn convert_to_struct(
        &mut self,
        object: &Object,
        ty: &Type,
        target: &Target,
        leniency: Leniency,
    ) -> TokenStream {
        let slots = self.slots(object.fields.len());
        let mut fields = Vec::new();
        for (field, slot) in object.fields.iter().zip(slots) {
            let code =
                self.convert_field(field, &target.with_kind(Kind::Field(slot.clone())), leniency);
            let key = &field.key;
            // The branch that is never taken tells the slot the field's type, in time for the other.
            fields.push(quote!(#key: if false { #slot.value() } else { #code }));
        }
        let (path, base) = (struct_path(ty, object.span), object.base.iter());
        self.with_struct_paths(
            &quote_spanned!(ours(object.span)=> #path { #(#fields,)* #(..#base)* }),
        )
    }

    fn convert_to_object(
        &mut self,
        object: &Object,
        target: &Target,
        leniency: Leniency,
    ) -> Result<TokenStream> {
        if let Some(base) = &object.base {
            return refuse(
                base.at,
                format!("`..base` fills in a struct, and `{target}` is not one"),
            );
        }
        let shape = match &*target.kind {
            Kind::Shape(shape) => Some(Shape { entries: shape.entries.clone(), open: true }),
            Kind::Record(record) => record.as_shape(),
            _ => None,
        };
        let is_kept: Vec<bool> = match &shape {
            Some(shape) => {
                Matched::new(&object.keys(), shape).entries.iter().map(Option::is_some).collect()
            }
            None => vec![true; object.fields.len()],
        };
        let fields = object.fields.iter().zip(&is_kept).filter(|(_, is_kept)| **is_kept);
        let kept =
            Object { fields: fields.map(|(field, _)| field.clone()).collect(), ..object.clone() };

        let plan = self.plan_fields(&kept.keys(), kept.span, target)?;
        let mut lookup = None;
        self.offer_lookup(&mut lookup, plan.variants, &kept.keys());
        let mut targets = plan.targets.into_iter();
        let (mut codes, mut patterns, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for (field, &is_kept) in object.fields.iter().zip(&is_kept) {
            let target = if is_kept { targets.next().flatten() } else { None };
            let target = target.unwrap_or_else(|| Target::any(field.subject.at()));
            codes.push(self.convert_field(field, &target, leniency));
            let name = self.fresh_name("__value");
            values.extend(is_kept.then(|| Kept { code: quote!(#name), class: None }));
            patterns.push(name);
        }
        // Through a tuple, so that the values that are left out still run, and in order.
        let built = self.build_object(&kept, values, lookup).code;
        Ok(quote!(match (#(#codes,)*) { (#(#patterns,)*) => #built }))
    }

    /// A field's own check comes first, and is as strict as anywhere else.
    fn convert_field(&mut self, field: &Field, target: &Target, leniency: Leniency) -> TokenStream {
        let Field { subject, own_check, .. } = field;
        let Some(own) = own_check.as_ref().and_then(|own| self.settle(subject, own)) else {
            return self.convert(subject, target, leniency);
        };
        let code = match stand_in(subject, &own) {
            Some(_) => self.convert(subject, &own, Fitting),
            None => self.keep(subject, &[own]).code,
        };
        self.convert(&Subject::Value(Value::generated(code, subject.at())), target, leniency)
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

fn names_no_type<T>(target: &Target) -> Result<T> {
    let message = format!(
        "`as_!` gives the target's type, and `{target}` names no one type; \
         use `satisfies!` to check against it"
    );
    refuse(target.at, message)
}

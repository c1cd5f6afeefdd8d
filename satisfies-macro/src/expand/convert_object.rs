//! `as_!` where there are keys: to a struct, a shape or a record.

use super::Expander;
use super::convert::Leniency::{self, Casting, Fitting};
use super::fields::struct_path;
use super::keep::{Kept, stand_in};
use crate::refusal::{Result, refuse};
use crate::tokens::{ours, relocated};
use crate::tree::{Field, Kind, Object, Shape, Subject, Target, Type, Value};
use crate::validate::keys::Matched;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

impl Expander {
    /// An object of the shape's keys, taken out of the value at `place`.
    pub(super) fn pick_fields(
        &mut self,
        place: &TokenStream,
        shape: &Shape,
        target: &Target,
    ) -> TokenStream {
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

    pub(super) fn convert_to_struct(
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
            let (key, code) = (&field.key, self.as_expected(&slot, &code));
            fields.push(quote!(#key: #code));
        }
        let (path, base) = (struct_path(ty, object.span), object.base.iter());
        self.with_struct_paths(
            &quote_spanned!(ours(object.span)=> #path { #(#fields,)* #(..#base)* }),
        )
    }

    pub(super) fn convert_to_object(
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
        let is_kept: Vec<bool> = match &target.as_shape() {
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

//! A list of keys against a target that has keys: what each key's value must fit.

use super::Expander;
use super::lookup::Variants;
use crate::refusal::{Result, refuse};
use crate::tokens::ours;
use crate::tree::{Key, Keys, Kind, Shape, Target, Type};
use crate::validate::keys::{Matched, repeated_variants, value_targets};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

pub(super) struct Plan {
    /// In the order of the keys.
    pub targets: Vec<Option<Target>>,
    /// Set if the keys remain to be checked against an enum.
    pub variants: Option<Variants>,
}

impl Expander {
    /// `whole` is blamed for missing keys.
    pub(super) fn plan_fields(
        &mut self,
        keys: &[&Key],
        whole: Span,
        target: &Target,
    ) -> Result<Plan> {
        let mut plan = Plan { targets: value_targets(keys, target), variants: None };
        if let (Kind::Record(record), []) = (&*target.kind, keys) {
            self.mention(&record.values);
        }
        match &*target.kind {
            Kind::Shape(shape) => self.check_keys(keys, shape, whole),
            Kind::Record(record) => match (&record.keys, record.as_shape()) {
                (_, Some(shape)) => self.check_keys(keys, &shape, whole),
                (Keys::Enum(ty), _) => {
                    self.refusals.extend(repeated_variants(keys));
                    plan.variants =
                        Some(Variants { ty: (**ty).clone(), partial: record.partial, whole });
                }
                _ => {}
            },
            Kind::Type(ty) | Kind::PartialStruct(ty) if ty.known.may_be_struct() => {
                let slots = self.slots(keys.len());
                let is_partial = matches!(*target.kind, Kind::PartialStruct(_));
                let check = match is_partial {
                    true => self.never_run(&self.assign_fields(ty, keys, &slots)),
                    false => {
                        let path = struct_path(ty, whole);
                        let fields = quote_spanned!(ours(whole)=> { #(#keys: #slots.value()),* });
                        let private = &self.private;
                        let build = quote!(#private::abandon(#path #fields););
                        let build = self.with_struct_paths(&build);
                        quote!(if false #build)
                    }
                };
                self.setup.extend(check);
                plan.targets =
                    slots.into_iter().map(|it| Some(target.with_kind(Kind::Field(it)))).collect();
            }
            Kind::Field(_) => {
                let message = "a macro cannot see the type of a struct's field, so a nested \
                               literal needs a check that names it, as in \
                               `{ .. } satisfies Logging`";
                return refuse(whole, message);
            }
            _ => {
                let message = format!(
                    "keys cannot be checked against `{target}`; use a struct, a shape or a `Record`"
                );
                return refuse(whole, message);
            }
        }
        Ok(plan)
    }

    fn check_keys(&mut self, keys: &[&Key], shape: &Shape, whole: Span) {
        let matched = Matched::new(keys, shape);
        self.refusals.extend(matched.refusals(shape, whole.into()));
        matched.absent.iter().for_each(|entry| self.mention(&entry.target));
    }

    /// Variables for types that only the compiler knows. Each takes the type of the field that its
    /// `value()` is put in, and the compiler reports unknown and missing keys on the way.
    pub(super) fn slots(&mut self, count: usize) -> Vec<Ident> {
        let slots: Vec<_> = (0..count).map(|_| self.fresh_name("__field")).collect();
        let private = &self.private;
        self.setup.extend(quote!(#(let #slots = #private::slot();)*));
        slots
    }

    /// Assigning, unlike reading, cannot shrink a field's `'static`.
    fn assign_fields(&self, ty: &Type, keys: &[&Key], slots: &[Ident]) -> TokenStream {
        let private = &self.private;
        if keys.is_empty() {
            // With no field to assign, only this shows that the type is a struct.
            let path = struct_path(ty, ty.at.start);
            return self
                .with_struct_paths(&quote!(let #path { .. } = #private::of::<#ty>().place();));
        }
        quote!(let __struct = #private::slot::<#ty>().place(); #(__struct.#keys = #slots.value();)*)
    }

    /// A block for `code` in which [`struct_path`] works. A path through `$crate` would mix the
    /// contexts of two macros, and the compiler could not point at it.
    pub(super) fn with_struct_paths(&self, code: &TokenStream) -> TokenStream {
        let private = &self.private;
        quote!({ use #private::Path as __Path; #code })
    }
}

/// `ty` as the head of a struct expression or of a variant's path.
pub(super) fn struct_path(ty: &Type, blame: Span) -> TokenStream {
    quote_spanned!(ours(blame)=> __Path::<#ty>)
}

//! One target against another: does all that fits the first also fit the second?
//!
//! A struct's declared fields come here too, as the shape that they spell.

use super::Expander;
use super::list::fixed_length;
use super::probe::Probe;
use crate::lift::{Lifted, Scope, lift, name_elided_lifetimes};
use crate::refusal::{Result, refuse};
use crate::tree::{Bounds, Kind, Requirement, Target, Type};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Default)]
pub(super) struct Narrowing {
    /// Whether `'__any` is in scope, for elided lifetimes: a narrower `&str` is any `&str`.
    has_any_lifetime: bool,
    /// The pairs that have been checked, kept alive so that their addresses stay their own.
    done: HashMap<(*const Kind, *const Kind), (Target, Target)>,
}

impl Expander {
    pub(super) fn narrowing(&mut self, narrow: &Target, wide: &Target) -> TokenStream {
        self.scope = Scope::default();
        self.narrowing.has_any_lifetime = true;
        let body = self.in_block(|expander| {
            let checks = expander.narrow(narrow, wide);
            expander.recover(checks).unwrap_or_default()
        });
        self.implementation(&quote!(<'__any>), &quote!(&'__any (),), &quote!(), &quote!(), &body)
    }

    pub(super) fn narrow(&mut self, narrow: &Target, wide: &Target) -> Result<TokenStream> {
        let members = wide.members();
        let covers = |member: &Target| member.is_any() || Rc::ptr_eq(&member.kind, &narrow.kind);
        let pair = (Rc::as_ptr(&narrow.kind), Rc::as_ptr(&wide.kind));
        let is_done = self.narrowing.done.insert(pair, (narrow.clone(), wide.clone())).is_some();
        if is_done || pair.0 == pair.1 || members.iter().any(covers) {
            return Ok(TokenStream::new());
        }
        match &*narrow.kind {
            Kind::Union(_) => Ok(self.narrow_each(narrow.members().iter().map(|it| (it, wide)))),
            Kind::Any | Kind::Field(_) => does_not_narrow(narrow, wide, "it allows any value"),
            Kind::Type(ty) | Kind::Exact(ty) => self.narrow_type(ty, wide),
            Kind::Bounds(bounds) => self.narrow_bounds(narrow, bounds, wide),
            Kind::Value(check) => self.narrow_values(narrow, check, wide),
            Kind::Shape(shape) => self.narrow_shape(narrow, shape, wide),
            Kind::Record(record) => match record.as_shape() {
                Some(shape) => self.narrow_shape(narrow, &shape, wide),
                None => self.narrow_record(narrow, record, wide),
            },
            Kind::PartialStruct(ty) => match &*wide.kind {
                Kind::PartialStruct(other) => {
                    self.narrow_type(ty, &wide.with_kind(Kind::Exact(other.clone())))
                }
                _ => incomparable(narrow, wide, "a macro cannot list the fields of a struct"),
            },
            Kind::Array { .. } | Kind::Tuple(_) => self.narrow_list(narrow, wide),
        }
    }

    /// Goes on after a refusal, so that each mistake is reported.
    pub(super) fn narrow_each<'t>(
        &mut self,
        pairs: impl Iterator<Item = (&'t Target, &'t Target)>,
    ) -> TokenStream {
        let check = |(narrow, wide)| {
            let checks = self.narrow(narrow, wide);
            self.recover(checks)
        };
        pairs.filter_map(check).collect()
    }

    pub(super) fn narrow_type(&mut self, ty: &Type, wide: &Target) -> Result<TokenStream> {
        if ty.has_holes() {
            return incomparable(
                &Target::of_type(ty.clone()),
                wide,
                "a `_` in it could be any type",
            );
        }
        let tokens = match self.narrowing.has_any_lifetime {
            true => name_elided_lifetimes(&ty.tokens, "'__any"),
            false => ty.tokens.clone(),
        };
        self.probe_type(&Type { tokens, ..ty.clone() }, wide)
    }

    /// Checks a type parameter that has the narrower bounds and no others.
    fn narrow_bounds(
        &mut self,
        narrow: &Target,
        bounds: &Bounds,
        wide: &Target,
    ) -> Result<TokenStream> {
        let mut wide = wide.clone();
        if let Kind::Bounds(Bounds { required, negated }) = &*wide.kind {
            let is_shared = |it: &Requirement| {
                bounds.negated.iter().any(|own| own.to_string() == it.to_string())
            };
            let negated = negated.iter().filter(|it| !is_shared(it)).cloned().collect();
            wide = wide.with_kind(Kind::Bounds(Bounds { required: required.clone(), negated }));
        }
        // Of a type parameter, "not known to implement" would pass for "does not".
        if has_negative(&wide) {
            return incomparable(
                narrow,
                &wide,
                "only the same negative bound implies a negative one",
            );
        }
        let Lifted { tokens, parameters, key_inside, .. } = match &bounds.required {
            Some(required) if required.hung.is_some() => {
                return incomparable(
                    narrow,
                    &wide,
                    "bounds can only be compared where they are written out",
                );
            }
            Some(required) => lift(&required.written, &[], &self.scope),
            None => Lifted::default(),
        };
        let checks =
            self.in_block(|expander| expander.probe_or_refuse(&Probe::new(narrow.at, None), &wide));
        let private = &self.private;
        let body = quote!({ let __it = #private::of::<AnyValue>(); #checks });
        let key = quote!(#key_inside AnyValue,);
        Ok(self.implementation(
            &quote!(<#parameters AnyValue: #tokens>),
            &key,
            &quote!(),
            &quote!(),
            &body,
        ))
    }

    fn narrow_list(&mut self, narrow: &Target, wide: &Target) -> Result<TokenStream> {
        match (&*narrow.kind, &*wide.kind) {
            (
                Kind::Array { element, length },
                Kind::Array { element: other, length: other_length },
            ) => {
                let lengths = match (fixed_length(length), fixed_length(other_length)) {
                    (_, None) if length.is_none() && other_length.is_some() => {
                        return does_not_narrow(narrow, wide, "it allows a slice or a vector");
                    }
                    (_, None) => TokenStream::new(),
                    (None, _) => return does_not_narrow(narrow, wide, "it allows any length"),
                    (Some(own), Some(other)) => {
                        let span = narrow.at.ours().start;
                        quote_spanned!(span=> let _: [(); #(#other)*] = [(); #(#own)*];)
                    }
                };
                let elements = self.narrow(element, other)?;
                Ok(quote!(#lengths #elements))
            }
            (Kind::Tuple(own), Kind::Tuple(other)) if own.len() == other.len() => {
                Ok(self.narrow_each(own.iter().zip(other)))
            }
            (Kind::Tuple(_), Kind::Tuple(_)) => {
                does_not_narrow(narrow, wide, "their lengths differ")
            }
            _ => match narrow.plain_type() {
                Some(ty) => self.narrow_type(&ty, wide),
                None => incomparable(
                    narrow,
                    wide,
                    "only an array or a tuple can be compared part by part",
                ),
            },
        }
    }
}

fn has_negative(target: &Target) -> bool {
    target.members().iter().any(|member| match &*member.kind {
        Kind::Bounds(bounds) => !bounds.negated.is_empty(),
        _ => false,
    })
}

pub(super) fn does_not_narrow<T>(narrow: &Target, wide: &Target, reason: &str) -> Result<T> {
    refuse(narrow.at, format!("`{narrow}` does not satisfy `{wide}`: {reason}"))
}

pub(super) fn incomparable<T>(narrow: &Target, wide: &Target, reason: &str) -> Result<T> {
    refuse(narrow.at, format!("cannot compare `{narrow}` with `{wide}`: {reason}"))
}

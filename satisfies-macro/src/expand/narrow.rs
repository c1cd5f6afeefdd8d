//! One target against another: does all that fits the first also fit the second?
//!
//! A struct's declared fields come here too, as the shape that they spell.

use super::Expander;
use super::list::fixed_length;
use super::probe::Probe;
use crate::lift::{Lifted, Scope, lift, name_elided_lifetimes};
use crate::refusal::{Result, refuse};
use crate::tree::{Bounds, Keys, Kind, Record, Requirement, Shape, Target, Type};
use crate::validate::keys::Matched;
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
    fn narrow_each<'t>(
        &mut self,
        pairs: impl Iterator<Item = (&'t Target, &'t Target)>,
    ) -> TokenStream {
        let check = |(narrow, wide)| {
            let checks = self.narrow(narrow, wide);
            self.recover(checks)
        };
        pairs.filter_map(check).collect()
    }

    fn narrow_type(&mut self, ty: &Type, wide: &Target) -> Result<TokenStream> {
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
        let checks = self.probe(&Probe::new(narrow.at, None), &wide)?.types;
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

    fn narrow_shape(
        &mut self,
        narrow: &Target,
        shape: &Shape,
        wide: &Target,
    ) -> Result<TokenStream> {
        let wide = &pick_by_keys(narrow, shape, wide)?;
        let keys: Vec<_> = shape.entries.iter().map(|entry| &entry.key).collect();
        let wide_shape = shape_of(wide);
        if shape.open {
            let is_safe = wide_shape.as_ref().is_some_and(|it| {
                it.open
                    && Matched::new(&keys, it)
                        .absent
                        .iter()
                        .all(|it| !it.optional || it.target.is_any())
            });
            let takes_anything = matches!(&*wide.kind, Kind::Record(Record { keys: Keys::Any, values, .. }) if values.is_any());
            if !is_safe && !takes_anything {
                return does_not_narrow(narrow, wide, "its `..` allows keys that are not checked");
            }
        }
        let entries = wide_shape.as_ref().map(|wide| Matched::new(&keys, wide).entries);
        for (index, entry) in shape.entries.iter().enumerate().filter(|(_, it)| it.optional) {
            let is_required = match (&entries, &*wide.kind) {
                (Some(entries), _) => entries[index].is_some_and(|it| !it.optional),
                (_, Kind::Record(record)) => !record.partial && !matches!(record.keys, Keys::Any),
                (_, kind) => !matches!(kind, Kind::PartialStruct(_)),
            };
            if is_required {
                let message =
                    format!("`{}` is optional here, but `{wide}` requires it", entry.key.name);
                return refuse(entry.key.span, message);
            }
        }
        let plan = self.plan_fields(&keys, narrow.at.start, wide)?;
        if let Some(variants) = &plan.variants {
            self.check_variants(variants, &keys);
        }
        let pairs = shape.entries.iter().zip(&plan.targets);
        Ok(self
            .narrow_each(pairs.filter_map(|(entry, wide)| Some((&entry.target, wide.as_ref()?)))))
    }

    /// A record whose keys are not written out.
    fn narrow_record(
        &mut self,
        narrow: &Target,
        record: &Record,
        wide: &Target,
    ) -> Result<TokenStream> {
        let Kind::Record(other) = &*wide.kind else {
            return incomparable(narrow, wide, "a macro cannot list the keys of the first");
        };
        let keys = match (&record.keys, &other.keys) {
            (_, Keys::Any) => TokenStream::new(),
            (Keys::Enum(_), Keys::Enum(_)) if record.partial && !other.partial => {
                return does_not_narrow(narrow, wide, "its keys are optional");
            }
            (Keys::Enum(own), Keys::Enum(other)) => {
                self.narrow_type(own, &wide.with_kind(Kind::Exact((**other).clone())))?
            }
            _ => return incomparable(narrow, wide, "a macro cannot list the keys of the first"),
        };
        let values = self.narrow(&record.values, &other.values)?;
        Ok(quote!(#keys #values))
    }

    fn narrow_list(&mut self, narrow: &Target, wide: &Target) -> Result<TokenStream> {
        match (&*narrow.kind, &*wide.kind) {
            (
                Kind::Array { element, length },
                Kind::Array { element: other, length: other_length },
            ) => {
                let lengths = match (fixed_length(length), fixed_length(other_length)) {
                    (_, None) => TokenStream::new(),
                    (None, _) => return does_not_narrow(narrow, wide, "it allows any length"),
                    (Some(own), Some(other)) => {
                        quote_spanned!(narrow.at.ours().start=> let _: [(); #(#other)*] = [(); #(#own)*];)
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

fn shape_of(target: &Target) -> Option<Shape> {
    match &*target.kind {
        Kind::Shape(shape) => Some(Shape { entries: shape.entries.clone(), open: shape.open }),
        Kind::Record(record) => record.as_shape(),
        _ => None,
    }
}

/// The one member of `wide` that has the shape's keys and allows its tags.
fn pick_by_keys(narrow: &Target, shape: &Shape, wide: &Target) -> Result<Target> {
    let Kind::Union(_) = &*wide.kind else { return Ok(wide.clone()) };
    let keys: Vec<_> = shape.entries.iter().map(|entry| &entry.key).collect();
    let strings = |target: &Target| match &*target.kind {
        Kind::Value(check) => {
            Some(check.strings()?.iter().map(|it| it.0.to_owned()).collect::<Vec<_>>())
        }
        _ => None,
    };
    let may_fit = |member: &Target| match (shape_of(member), &*member.kind) {
        (Some(other), _) => {
            let matched = Matched::new(&keys, &other);
            let allows_tags =
                shape.entries.iter().zip(&matched.entries).all(|(own, other)| {
                    match (strings(&own.target), other.and_then(|it| strings(&it.target))) {
                        (Some(own), Some(allowed)) => own.iter().all(|it| allowed.contains(it)),
                        _ => true,
                    }
                });
            matched.mistakes() == 0 && allows_tags
        }
        (_, Kind::Type(ty)) => ty.known.may_be_struct(),
        _ => member.has_keys(),
    };
    match &wide.members().into_iter().filter(may_fit).collect::<Vec<_>>()[..] {
        [only] => Ok(only.clone()),
        [] => does_not_narrow(narrow, wide, "no member has its keys"),
        _ => incomparable(narrow, wide, "its keys fit more than one member"),
    }
}

fn does_not_narrow<T>(narrow: &Target, wide: &Target, reason: &str) -> Result<T> {
    refuse(narrow.at, format!("`{narrow}` does not satisfy `{wide}`: {reason}"))
}

pub(super) fn incomparable<T>(narrow: &Target, wide: &Target, reason: &str) -> Result<T> {
    refuse(narrow.at, format!("cannot compare `{narrow}` with `{wide}`: {reason}"))
}

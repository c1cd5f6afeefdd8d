//! A shape or a record against another target.

use super::Expander;
use super::narrow::{does_not_narrow, incomparable};
use crate::refusal::{Result, refuse};
use crate::tree::{Keys, Kind, Record, Shape, Target};
use crate::validate::keys::Matched;
use proc_macro2::TokenStream;
use quote::quote;

impl Expander {
    pub(super) fn narrow_shape(
        &mut self,
        narrow: &Target,
        shape: &Shape,
        wide: &Target,
    ) -> Result<TokenStream> {
        let wide = &pick_by_keys(narrow, shape, wide)?;
        let keys: Vec<_> = shape.entries.iter().map(|entry| &entry.key).collect();
        let wide_shape = wide.as_shape();
        if shape.open {
            let is_safe = wide_shape.as_ref().is_some_and(|it| {
                it.open
                    && Matched::new(&keys, it)
                        .absent
                        .iter()
                        .all(|it| !it.optional || it.target.is_any())
            });
            let takes_anything = match &*wide.kind {
                Kind::Record(Record { keys: Keys::Any, values, .. }) => values.is_any(),
                _ => false,
            };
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
    pub(super) fn narrow_record(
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
    let may_fit = |member: &Target| match (member.as_shape(), &*member.kind) {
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

//! The parts of a target that no value meets: an absent key's, a member that was not picked.
//!
//! Their names must still resolve, and the imports that they need must count as used.

use super::Expander;
use super::pattern::matches;
use crate::tree::{Keys, Kind, Target, Test, Type, ValueCheck};
use proc_macro2::TokenStream;
use quote::quote;
use std::rc::Rc;

impl Expander {
    pub(super) fn mention(&mut self, target: &Target) {
        // A named target is checked where it is declared.
        if target.is_named
            || self.mentioned.insert(Rc::as_ptr(&target.kind), target.clone()).is_some()
        {
            return;
        }
        match &*target.kind {
            Kind::Any | Kind::Field(_) => {}
            Kind::Type(ty) | Kind::Exact(ty) | Kind::PartialStruct(ty) => self.mention_type(ty),
            Kind::Bounds(bounds) => {
                for requirement in bounds.required.iter().chain(&bounds.negated) {
                    let question = self.question(requirement);
                    let (items, name) = (question.items, question.name);
                    self.setup.extend(quote!({ #items let _: *const #name; }));
                }
            }
            Kind::Value(check) => self.mention_values(check),
            Kind::Union(parts) | Kind::Tuple(parts) => parts.iter().for_each(|it| self.mention(it)),
            Kind::Shape(shape) => shape.entries.iter().for_each(|it| self.mention(&it.target)),
            Kind::Record(record) => {
                if let Keys::Enum(ty) = &record.keys {
                    self.mention_type(ty);
                }
                self.mention(&record.values);
            }
            Kind::Array { element, .. } => match target.plain_type() {
                Some(ty) => self.mention_type(&ty),
                None => self.mention(element),
            },
        }
    }

    fn mention_type(&mut self, ty: &Type) {
        // Nothing would infer a `_`.
        if !ty.known.is_primitive() && !ty.has_holes() {
            self.setup.extend(quote!(let _: *const (#ty);));
        }
    }

    fn mention_values(&mut self, check: &ValueCheck) {
        let (private, ty) = (&self.private, &check.ty);
        let statements: TokenStream = match &check.test {
            Test::Match(matcher) if matcher.hung.is_none() => {
                let matches = matches(matcher);
                quote!(let __constant = #private::of::<#ty>().place(); let _ = #matches;)
            }
            Test::Match(_) => return,
            Test::Ranges(ranges) => {
                let endpoints = ranges.iter().flat_map(|range| range.endpoints());
                let named = endpoints.filter(|it| it.literal.is_none() && it.hung.is_none());
                named
                    .map(|endpoint| &endpoint.written)
                    .map(|path| quote!(let _ = #(#path)*;))
                    .collect()
            }
        };
        if !statements.is_empty() {
            self.setup.extend(self.never_run(&statements));
        }
    }
}

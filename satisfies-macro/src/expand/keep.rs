//! `satisfies!`: the subject again, with a check around each value in it.

use super::Expander;
use super::layout::Class;
use super::probe::{Probe, found};
use super::value_check::typed;
use crate::refusal::{Refusal, Result};
use crate::tokens::{Extent, Token};
use crate::tree::{Field, Kind, Known, Object, Subject, Target, Type, Value};
use crate::validate::odds::{Judge, Odds};
use crate::validate::union::narrow_down;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

pub(super) struct Kept {
    pub code: TokenStream,
    pub class: Class,
}

impl Expander {
    pub(super) fn satisfies(&mut self, subject: &Subject, target: Target) -> TokenStream {
        let is_call = matches!(subject, Subject::Value(value) if value.literal.is_none())
            && matches!(&*target.kind, Kind::Type(_) | Kind::Bounds(_));
        let is_call = is_call || matches!(&*target.kind, Kind::Type(ty) if ty.known.is_primitive());
        let refused = self.refusals.len();
        let code = self.keep(subject, &[target]).code;
        // A call moves its argument and extends no temporaries, as a bare place or literal would not.
        match is_call && self.refusals.len() == refused {
            true => code,
            false => quote!(::core::convert::identity(#code)),
        }
    }

    /// A field has several targets when it carries a check of its own.
    pub(super) fn keep(&mut self, subject: &Subject, targets: &[Target]) -> Kept {
        let targets: Vec<_> = targets.iter().filter_map(|it| self.settle(subject, it)).collect();
        self.is_in_literal |= !matches!(subject, Subject::Value(_));
        match subject {
            Subject::Value(value) => self.keep_value(value, &targets),
            Subject::Object(object) => self.keep_object(object, &targets),
            Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list) => {
                self.keep_list(subject, list, &targets)
            }
        }
    }

    /// What remains to be checked of `target`, once a union's member is picked.
    pub(super) fn settle(&mut self, subject: &Subject, target: &Target) -> Option<Target> {
        let target = match &*target.kind {
            Kind::Union(_) => self.recover(narrow_down(subject, target))?,
            _ => target.clone(),
        };
        Some(target).filter(|target| !target.is_any())
    }

    fn keep_value(&mut self, value: &Value, targets: &[Target]) -> Kept {
        let code = self.checked_by_all(self.emitted(value), Some(value), value.at, targets);
        Kept { code, class: self.layouts.class_of(value, targets) }
    }

    pub(super) fn emitted(&self, value: &Value) -> TokenStream {
        if self.borrows_values && value.literal.is_none() && !value.is_closure() {
            let (private, reference) = (self.private_at(value.at.start), value.reference());
            let span = value.at.ours().end;
            return quote_spanned!(span=> #private::of_place(#reference).value());
        }
        value.to_token_stream()
    }

    /// `code` with a check around it for each target. `value` is its source, if it is plain Rust.
    pub(super) fn checked_by_all(
        &mut self,
        mut code: TokenStream,
        value: Option<&Value>,
        at: Extent,
        targets: &[Target],
    ) -> TokenStream {
        for target in targets {
            let checked = self.checked(code.clone(), &Probe::new(at, value), target);
            code = self.recover(checked).unwrap_or(code);
        }
        code
    }

    fn checked(
        &mut self,
        code: TokenStream,
        probe: &Probe<'_>,
        target: &Target,
    ) -> Result<TokenStream> {
        let (code, checks) = match (&*target.kind, probe.root) {
            (Kind::Type(ty), Some(value)) if is_literal_of(value, ty) => {
                return Ok(quote!(::core::convert::identity::<#ty>(#code)));
            }
            // Sure to fail. Said this way, the error is not mixed up with an array's other elements.
            (Kind::Type(ty), Some(value))
                if self.is_in_literal && is_wrong_literal(value, ty, target) =>
            {
                return Ok(typed(code, Some(&quote!(#ty))));
            }
            (Kind::Type(_) | Kind::Field(_), _) => return self.fitting(code, probe, target),
            (Kind::Value(check), Some(value)) => {
                return self.keep_constant(code, value, check, target);
            }
            (Kind::Bounds(bounds), _) => {
                let code = match &bounds.required {
                    Some(required) => self.pass_through(required, &code, probe.at),
                    None => code,
                };
                (code, self.probe_negated(probe, bounds))
            }
            _ => {
                let checks = self.probe(probe, target)?;
                match probe.root.filter(|_| !checks.constants.is_empty()) {
                    Some(value) => {
                        let code =
                            self.keep_with_constant_parts(code, value, target, &checks.constants)?;
                        (code, checks.types)
                    }
                    None => (code, checks.types),
                }
            }
        };
        let private = &self.private;
        Ok(if checks.is_empty() {
            code
        } else {
            quote!(#private::checked(#code, |__it| { #checks }))
        })
    }

    /// `code` against a type.
    fn fitting(
        &mut self,
        code: TokenStream,
        probe: &Probe<'_>,
        target: &Target,
    ) -> Result<TokenStream> {
        let code = self.with_signature(code, probe.root, target);
        // Only the form with no variable can be promoted to `'static`, as a call of `identity` can.
        if let (Kind::Type(ty), false) = (&*target.kind, self.is_in_literal) {
            let (private, found) = (&self.private, found(probe.at));
            return Ok(quote!(#private::fitting::<#ty, _, _, _, _>(#code, |__fit| #found)));
        }
        let checks = self.probe(probe, target)?.types;
        let private = &self.private;
        Ok(quote!({
            let __slot = #private::slot();
            #private::checked_in_place(#code, __slot, if false { let __it = __slot.content(); #checks })
        }))
    }

    /// Gives a closure the signature of a written `fn(..)` type.
    pub(super) fn with_signature(
        &self,
        code: TokenStream,
        value: Option<&Value>,
        target: &Target,
    ) -> TokenStream {
        match (&*target.kind, value) {
            (
                Kind::Type(Type { known: Known::Function, lookalike: Some(signature), .. }),
                Some(value),
            ) if value.is_closure() => self.pass_through(signature, &code, value.at),
            _ => code,
        }
    }

    fn keep_object(&mut self, object: &Object, targets: &[Target]) -> Kept {
        if let Some(base) = &object.base {
            let message = "`..base` fills in a struct, so it needs `as_!(.., Struct)`; \
                           `satisfies!` makes a value with only the keys that are written";
            self.refusals.push(Refusal::new(base.at, message));
        }
        let (on_whole, on_fields): (Vec<_>, Vec<_>) =
            targets.iter().cloned().partition(|target| matches!(*target.kind, Kind::Bounds(_)));
        let mut field_targets = vec![Vec::new(); object.fields.len()];
        let mut lookup = None;
        for target in on_fields.iter().filter(|_| object.base.is_none()) {
            let plan = self.plan_fields(&object.keys(), object.span, target);
            let Some(plan) = self.recover(plan) else { continue };
            for (targets, target) in field_targets.iter_mut().zip(plan.targets) {
                targets.extend(target);
            }
            self.offer_lookup(&mut lookup, plan.variants, &object.keys());
        }
        let fields = object.fields.iter().zip(field_targets);
        let values = fields.map(|(field, targets)| self.keep_field(field, targets)).collect();
        let Kept { code, class } = self.build_object(object, values, lookup);
        Kept { code: self.checked_by_all(code, None, object.span.into(), &on_whole), class }
    }

    fn keep_field(&mut self, field: &Field, outer: Vec<Target>) -> Kept {
        let own = field.own_check.as_ref().and_then(|own| self.settle(&field.subject, own));
        let stand_in = own.as_ref().and_then(|own| stand_in(&field.subject, own));
        let mut targets: Vec<_> = own.into_iter().collect();
        for target in outer {
            match &stand_in {
                Some(ty) if wants_type(&target) => {
                    let checks = self.probe_type(ty, &target);
                    let checks = self.recover(checks).unwrap_or_default();
                    self.setup.extend(self.never_run(&checks));
                }
                _ => targets.push(target),
            }
        }
        self.keep(&field.subject, &targets)
    }
}

/// A literal that has, or can take, this very type needs no probe: naming the type checks it.
pub(super) fn is_literal_of(value: &Value, ty: &Type) -> bool {
    // Naming `&'a str` would cost the literal its `'static`.
    let has_lifetime = || matches!(&ty.written[..], [_, _, name, _] if !name.is_word("static"));
    value.literal.as_ref().is_some_and(|it| it.can_be(ty.known)) && !has_lifetime()
}

fn is_wrong_literal(value: &Value, ty: &Type, target: &Target) -> bool {
    let odds = || Judge::default().odds(&Subject::Value(value.clone()), target);
    value.literal.is_some() && ty.known != Known::Char && odds() == Odds::No
}

/// The type that `{ .. } satisfies Logging` stands for, where a type is wanted.
pub(super) fn stand_in(subject: &Subject, own_check: &Target) -> Option<Type> {
    match (subject, &*own_check.kind) {
        (Subject::Object(_), Kind::Type(ty)) => Some(ty.clone()),
        (Subject::Array(list), Kind::Array { element, .. }) => {
            let each = list.elements.iter().map(|subject| stand_in(subject, element));
            let (element, length) = (each.collect::<Option<Vec<_>>>()?.pop()?, list.elements.len());
            Some(Type::verbatim(quote!([#element; #length]), own_check.at))
        }
        _ => None,
    }
}

fn wants_type(target: &Target) -> bool {
    let members = target.members();
    members.iter().any(|it| matches!(*it.kind, Kind::Type(_) | Kind::Exact(_) | Kind::Field(_)))
        && !members.iter().any(Target::has_keys)
}

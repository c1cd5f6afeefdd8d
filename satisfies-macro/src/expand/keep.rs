//! `satisfies!`: the subject again, with a check around each value in it.

use super::Expander;
use super::layout::Class;
use crate::refusal::Refusal;
use crate::tree::{Field, Kind, Object, Subject, Target, Type, Value, ValueCheck};
use crate::validate::constness::looks_constant;
use crate::validate::union::narrow_down;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

pub(super) struct Kept {
    pub code: TokenStream,
    pub class: Class,
}

impl Expander {
    pub(super) fn satisfies(&mut self, subject: &Subject, target: Target) -> TokenStream {
        let is_call = matches!(
            (subject, &*target.kind),
            (Subject::Value(_), Kind::Type(_) | Kind::Bounds(_))
        );
        let code = self.keep(subject, &[target]).code;
        // A call moves its argument and extends no temporaries, as a bare place would not.
        if is_call { code } else { quote!(::core::convert::identity(#code)) }
    }

    /// A field has several targets when it carries a check of its own.
    pub(super) fn keep(&mut self, subject: &Subject, targets: &[Target]) -> Kept {
        let refused = self.refusals.len();
        let targets: Vec<_> = targets.iter().filter_map(|it| self.settle(subject, it)).collect();
        self.is_in_literal |= !matches!(subject, Subject::Value(_));
        match subject {
            Subject::Value(value) => {
                let mut kept = self.keep_value(value, &targets);
                // A refused literal must not also clash with its neighbours or its declared type.
                let may_clash = self.is_in_literal || value.declared_type.is_some();
                if may_clash && value.literal.is_some() && self.refusals.len() > refused {
                    kept.code = self.discarded(&kept.code);
                }
                kept
            }
            Subject::Object(object) => self.keep_object(object, &targets),
            Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list) => {
                self.keep_list(subject, list, &targets)
            }
        }
    }

    /// What remains to be checked of `target`, once a union's member is picked.
    pub(super) fn settle(&mut self, subject: &Subject, target: &Target) -> Option<Target> {
        let target = match &*target.kind {
            Kind::Union(_) => {
                let picked = self.recover(narrow_down(subject, target))?;
                self.mention(target);
                picked
            }
            _ => target.clone(),
        };
        Some(target).filter(|target| !target.is_any())
    }

    fn keep_value(&mut self, value: &Value, targets: &[Target]) -> Kept {
        let mut code = self.checked_by_all(self.emitted(value), Some(value), value.at, targets);
        if !self.borrows_values && is_typed_constant(value, targets) {
            // Outside a `const`, a wrong type gets other advice than its copy, and so two errors.
            code = quote!((const { #code }));
        }
        Kept { code, class: self.layouts.class_of(value, targets) }
    }

    fn emitted(&self, value: &Value) -> TokenStream {
        if self.borrows_values && value.literal.is_none() && !value.is_closure() {
            let (private, reference) = (self.private_at(value.at.start), value.reference());
            let span = value.at.ours().end;
            return quote_spanned!(span=> #private::of_place(#reference).value());
        }
        value.to_token_stream()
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

/// Whether this is something like `BASE * 2` against `u16 is ..`.
fn is_typed_constant(value: &Value, targets: &[Target]) -> bool {
    let [only] = targets else { return false };
    let Kind::Value(ValueCheck { ty: Some(ty), .. }) = &*only.kind else { return false };
    ty.known.is_primitive() && value.literal.is_none() && looks_constant(value)
}

fn wants_type(target: &Target) -> bool {
    let members = target.members();
    members.iter().any(|it| matches!(*it.kind, Kind::Type(_) | Kind::Exact(_) | Kind::Field(_)))
        && !members.iter().any(Target::has_keys)
}

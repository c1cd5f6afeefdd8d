//! One value, passed through a check that gives it back.

use super::Expander;
use super::probe::{Probe, found};
use super::value_check::typed;
use crate::refusal::Result;
use crate::tokens::{Extent, Token};
use crate::tree::{Kind, Known, Target, Type, Value};
use crate::validate::odds::is_wrong_literal;
use proc_macro2::TokenStream;
use quote::quote;

impl Expander {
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
            // A scrutinee is not told what type is expected, and so is not coerced to it first.
            if has_exact_member(target) {
                code = quote!(match #code { __exact => __exact });
            }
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
            // Sure to fail. This way the error is not mixed up with an array's other elements.
            (Kind::Type(ty), Some(value))
                if self.is_in_literal && is_wrong_literal(value, target) =>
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
        let calls_only_const_fns = matches!(*target.kind, Kind::Bounds(_) | Kind::Union(_));
        let private = &self.private;
        Ok(match checks.is_empty() {
            true => code,
            false if self.is_in_literal && calls_only_const_fns => self.in_place(&code, &checks),
            false => quote!(#private::checked(#code, |__it| { #checks })),
        })
    }

    fn in_place(&self, code: &TokenStream, checks: &TokenStream) -> TokenStream {
        let private = &self.private;
        quote!({
            let __slot = #private::slot();
            #private::checked_in_place(#code, __slot, if false {
                let __it = __slot.content();
                #checks
            })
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
        Ok(self.in_place(&code, &checks))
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
}

/// A literal that has, or can take, this very type needs no probe: naming the type checks it.
pub(super) fn is_literal_of(value: &Value, ty: &Type) -> bool {
    // Naming `&'a str` would cost the literal its `'static`.
    let has_lifetime = || matches!(&ty.written[..], [_, _, name, _] if !name.is_word("static"));
    value.literal.as_ref().is_some_and(|it| it.can_be(ty.known)) && !has_lifetime()
}

fn has_exact_member(target: &Target) -> bool {
    match &*target.kind {
        Kind::Union(_) => target.members().iter().any(has_exact_member),
        kind => matches!(kind, Kind::Exact(_)),
    }
}

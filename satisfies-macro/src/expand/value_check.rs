//! Value checks: a second copy of the value, in a `const` that panics if it does not match.

use super::Expander;
use super::bounds::call_at;
use super::probe::{Checks, Probe};
use crate::refusal::{Result, refuse};
use crate::tokens::{Extent, ours};
use crate::tree::{Kind, Known, Target, Type, Value, ValueCheck};
use crate::validate::constness::OpenNumber::{Float, InDoubt, Integer};
use crate::validate::constness::{looks_constant, open_number};
use crate::validate::values::{Verdict, judge_literal, literal_fails};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

impl Expander {
    /// `code`, which is `value`, against a value check.
    pub(super) fn keep_constant(
        &mut self,
        code: TokenStream,
        value: &Value,
        check: &ValueCheck,
        target: &Target,
    ) -> Result<TokenStream> {
        let ty = check.ty.as_ref().map(ToTokens::to_token_stream);
        match value.literal.as_ref().map(|literal| judge_literal(literal, check)) {
            Some(Verdict::Passes) => {}
            Some(Verdict::Fails) => return Err(literal_fails(value, target)),
            Some(Verdict::DependsOnPrecision) => return type_in_doubt(value, "f64", target),
            Some(Verdict::AskTheCompiler) | None => {
                let probe = Probe::new(value.at, Some(value));
                let test = self.test(check, probe.at.start);
                let checks = self.require_value(&probe, &test, target);
                self.evaluate(value, ty.as_ref(), &checks, target)?;
            }
        }
        Ok(typed(code, ty.as_ref()))
    }

    /// `code`, which is `value`, against a target with value checks somewhere inside.
    pub(super) fn keep_with_constant_parts(
        &mut self,
        code: TokenStream,
        value: &Value,
        target: &Target,
        checks: &TokenStream,
    ) -> Result<TokenStream> {
        // Both copies of a bare number must take the same member of a union.
        let number = open_number(value);
        let is_its_type = |ty: &&Type| {
            matches!(
                (&number, ty.known),
                (Some(Integer { .. } | InDoubt { is_float: false }), Known::Integer(_))
                    | (Some(Float | InDoubt { is_float: true }), Known::Float(_))
            )
        };
        let members = target.members();
        let ty = members.iter().filter_map(Target::named_type).find(is_its_type);
        let ty = ty.map(|ty| ty.to_token_stream()).filter(|_| value.declared_type.is_none());
        self.evaluate(value, ty.as_ref(), checks, target)?;
        Ok(typed(code, ty.as_ref()))
    }

    /// Runs `checks` on `value` at compile time.
    pub(super) fn evaluate(
        &mut self,
        value: &Value,
        ty: Option<&TokenStream>,
        checks: &TokenStream,
        target: &Target,
    ) -> Result<()> {
        let ty = match (ty.or(value.declared_type.as_ref()), open_number(value)) {
            (Some(ty), _) => Some(ty.clone()),
            (_, None) => None,
            (_, Some(Integer { needs_u128: false })) => Known::Integer("i128").spelled(),
            (_, Some(Integer { .. })) => Known::Integer("u128").spelled(),
            (_, Some(Float)) => Known::Float("f64").spelled(),
            (_, Some(InDoubt { is_float })) => {
                return type_in_doubt(value, if is_float { "f64" } else { "i64" }, target);
            }
        };
        let copy = match ty {
            Some(ty) => Value::generated(typed(quote!(#value), Some(&ty)), value.at).reference(),
            None => value.reference(),
        };
        // The inline `const` makes the reference `'static`, so that nothing has to be dropped.
        let body = quote!({ let __constant = const { #copy }; #checks });
        let is_generic = self.scope.reaches(&value.tokens)
            || !target.is_named && self.scope.reaches(&target.written);
        self.setup.extend(if is_generic {
            // Only an inline `const` can use generics, and `cargo check` skips it. But it does lay
            // out a future, and folds a condition there if the name was no generic after all.
            let early = self.never_run(&quote!(let _ = async { if const { #body; true } {} };));
            quote!(const #body; #early)
        } else if looks_constant(value) {
            quote!(const _: () = #body;)
        } else {
            // In a length, the compiler's error for a variable offers to make it a `const`.
            quote!(let _: [(); { #body; 0 }];)
        });
        Ok(())
    }

    /// A value check on a part of a value, or on one that is only borrowed.
    pub(super) fn probe_value(
        &mut self,
        probe: &Probe<'_>,
        check: &ValueCheck,
        target: &Target,
    ) -> Result<Checks> {
        if probe.root.is_none() {
            let message = format!(
                "`{target}` checks the value of a constant, and here there is only a type; \
                 check a constant, or name a type as the target"
            );
            return refuse(probe.at, message);
        }
        let mut checks = self.probe_values(probe, std::slice::from_ref(target), None, target);
        if let Some(ty) = &check.ty {
            // On both copies, so that they have one type. The compiler shows the error once.
            checks.types = self.is_exactly(probe, ty);
            let (private, exactly, test) = (&self.private, &checks.types, &checks.constants);
            let exactly =
                self.never_run(&quote!(let __it = #private::of_place(__constant); #exactly));
            checks.constants = quote!(#exactly #test);
        }
        Ok(checks)
    }

    /// Requires `__constant` to match one of `members`, or `by_type` to hold.
    pub(super) fn probe_values(
        &self,
        probe: &Probe<'_>,
        members: &[Target],
        by_type: Option<TokenStream>,
        target: &Target,
    ) -> Checks {
        let private = &self.private;
        let tests = members.iter().filter_map(|member| match &*member.kind {
            Kind::Value(check @ ValueCheck { ty: Some(ty), .. }) => {
                let test = self.test(check, probe.at.start);
                let kind = quote!(|__it| __it.compare_type::<#ty>().__kind());
                Some(quote!(
                    match #private::read(__constant, #kind).downcast() {
                        ::core::option::Option::Some(__constant) => #test,
                        ::core::option::Option::None => false,
                    }
                ))
            }
            Kind::Value(check) => Some(self.test(check, probe.at.start)),
            _ => None,
        });
        let tests = tests.chain(by_type);
        let constants = self.require_value(probe, &quote!(#((#tests))||*), target);
        Checks { types: TokenStream::new(), constants }
    }

    fn require_value(&self, probe: &Probe<'_>, test: &TokenStream, target: &Target) -> TokenStream {
        let private = &self.private;
        let source = probe.root.map(|root| format!("{root}{}", probe.path));
        let shown = match probe.root.is_some_and(|root| root.literal.is_some()) {
            true => quote!(#private::Constant::Other),
            false => self.read(&quote!(__constant), None, probe.at.start),
        };
        let target = target.to_string();
        let call = self.call_require(probe.at, &quote!(__fits, #source, #shown, #target));
        quote!(let __fits = #test; #call)
    }

    /// The call that fails a `const`, underlined as `at`.
    pub(super) fn call_require(&self, at: Extent, arguments: &TokenStream) -> TokenStream {
        let (private, name) = (&self.private, Ident::new("require", ours(at.start)));
        let call = call_at(at, &quote!(#name), arguments);
        quote!({ use #private::#name; #call; })
    }
}

pub(super) fn typed(code: TokenStream, ty: Option<&TokenStream>) -> TokenStream {
    match ty {
        Some(ty) => quote!({ let __value: #ty = #code; __value }),
        None => code,
    }
}

fn type_in_doubt<T>(value: &Value, example: &str, target: &Target) -> Result<T> {
    let is_pattern = matches!(*target.kind, Kind::Value(_)) && !target.is_named;
    let pattern = if is_pattern { target.to_string() } else { "..".to_owned() };
    let message = format!(
        "whether `{value}` satisfies `{target}` depends on its type; name the type, \
         as in `{example} is {pattern}`"
    );
    refuse(value.at, message)
}

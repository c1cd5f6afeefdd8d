//! One test of `__constant`.

use crate::emit::base::context::Context;
use crate::emit::const_eval::conditions::{pattern, stored_guard};
use crate::emit::const_eval::read::{self, Needs};
use crate::emit::const_eval::{ranges, rules};
use crate::emit::probe::{Probe, pattern_of_part, search};
use crate::emit::ty::{spelling, stored};
use crate::lists::CollectVec;
use crate::plan::{Access, OnWrongType, Test, TypedMember};
use crate::resolve::{Endpoint, Matcher, Predicate, ValueTarget};
use crate::syntax::{Known, Literal, Wrapper};
use crate::tokens::{SpanRange, generated_span, stream};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// A test, and where in it the code that is being written stands.
#[derive(Clone, Copy)]
pub struct TestWriter<'a> {
    pub cx: &'a Context<'a>,
    pub test: &'a Test,
    pub at: SpanRange,
    pub on_wrong_type: OnWrongType,
    pub inside: Inside,
    /// Whether `__constant` is known to be an integer, as a length is.
    pub is_integer: bool,
    /// Whether the code runs for each of many rows, where a call costs more than code to avoid it.
    pub is_in_loop: bool,
}

/// What is around the part of a test that is being written.
#[derive(Clone, Copy, PartialEq)]
pub enum Inside {
    Nothing,
    /// A rule, as `len(..)` is around `1..`.
    Rule,
    Not,
}

impl<'a> TestWriter<'a> {
    /// Where the wrong type is a "no".
    pub fn new(cx: &'a Context<'a>, test: &'a Test, at: SpanRange) -> Self {
        Self {
            cx,
            test,
            at,
            on_wrong_type: OnWrongType::No,
            inside: Inside::Nothing,
            is_integer: false,
            is_in_loop: false,
        }
    }

    /// Whether the value has nothing else that it could fit.
    pub fn is_alone(self) -> bool {
        self.on_wrong_type != OnWrongType::No
    }

    /// Whether `__constant` passes.
    pub fn holds(self) -> TokenStream {
        let Self { cx, test, at, .. } = self;
        let mut members = if self.is_alone() && test.is_typed {
            vec![self.passes(&test.values.predicate)]
        } else {
            vec![self.fits(&test.values)]
        };
        for TypedMember { search, tests } in &test.by_type {
            let private = &cx.private;
            let run = search::run(cx, search, Probe::at(at));
            let tests = tests.iter().map(|it| Self::new(cx, it, at).holds());
            members.push(quote! {
                #private::found(|| { let __it = #private::slot_of(__constant); #run __search }).is_found()
                #(&& (#tests))*
            });
        }
        quote!(#((#members))||*)
    }

    /// Whether `__constant` has the check's type, if it names one, and passes its test.
    pub fn fits(self, check: &ValueTarget) -> TokenStream {
        let private = &self.cx.private;
        let is_integer =
            check.ty.as_ref().map_or(self.is_integer, |ty| matches!(ty.known, Known::Integer(_)));
        let passes = Self { is_integer, ..self }.passes(&check.predicate);
        let Some(ty) = check.ty.as_ref().map(|ty| spelling::ty(self.cx, ty)) else { return passes };
        let words = (self.inside != Inside::Nothing)
            .then_some("it has another type than the rule's argument names");
        quote!(match #private::Reader::<_, #private::As<#ty, _>>(__constant, []).__downcast() {
            ::core::option::Option::Some(__constant) => #passes,
            ::core::option::Option::None => __why.cannot_tell(&[#words]),
        })
    }

    fn passes(self, test: &Predicate) -> TokenStream {
        let cx = self.cx;
        let is_negated = self.inside == Inside::Not;
        let each =
            |writer: Self, all: &[ValueTarget]| all.iter().map(|it| writer.fits(it)).collect_vec();
        match test {
            Predicate::Any => quote!(true),
            Predicate::Match(Matcher { pattern, origin, input }) => {
                match stored::item(cx, *origin).zip(input.as_ref()) {
                    Some((function, input)) => {
                        let arguments = stored_guard::arguments(input, &quote!((*__constant)));
                        quote!(#function(__why, #arguments))
                    }
                    None if self.is_integer => {
                        pattern::copy_matches(cx, pattern, &|it| stream(&it.tokens))
                    }
                    None => pattern::matches(cx, pattern, &|it| stream(&it.tokens)),
                }
            }
            Predicate::IsSome(wanted) => {
                let some = pattern_of_part(&Access::Content(Wrapper::Option), self.at);
                let value = quote_spanned!(generated_span(self.at.start)=> *__constant);
                quote!(__why.is_variant_of_option(match #value { #some => true, _ => false }, #wanted))
            }
            Predicate::Ranges(all) if is_negated && !self.is_integer => {
                let behind = read::behind(cx);
                let contain = ranges::contain(self, all);
                quote!({ #behind #contain })
            }
            Predicate::Ranges(all) => ranges::contain(self, all),
            Predicate::Rule(rule) => rules::holds(self, rule),
            Predicate::Either(members) if members.is_empty() => quote!(false),
            // Under `not` every member must have a verdict, so none is skipped.
            Predicate::Either(members) if is_negated => {
                let members = each(self, members);
                quote!(#((#members))|*)
            }
            Predicate::Either(members) => {
                let members = each(Self { on_wrong_type: OnWrongType::No, ..self }, members);
                quote!(#((#members))||*)
            }
            Predicate::All(operands) => {
                let operands = each(self, operands);
                if is_negated { quote!(#((#operands))&*) } else { quote!(#((#operands))&&*) }
            }
        }
    }

    /// Where a value of the wrong type is blamed, if that is an error of type.
    pub fn blame(self) -> Option<SpanRange> {
        (self.on_wrong_type == OnWrongType::TypeError).then_some(self.at)
    }

    pub fn required(self, needs: Needs) -> TokenStream {
        read::required(self.cx, needs, self.blame())
    }

    /// `__constant` as core's `Constant`.
    pub fn constant(self, required: &TokenStream) -> TokenStream {
        if self.is_integer {
            read::integer(self.cx)
        } else {
            read::required_constant(self.cx, required)
        }
    }
}

/// What a value must be, to be compared with `end`.
pub fn requirement(end: &Endpoint) -> Needs {
    match end.value.literal {
        Some(Literal::Integer { .. }) => Needs::IsInteger,
        Some(Literal::Float { .. }) => Needs::IsFloat,
        Some(Literal::Text(_)) => Needs::IsText,
        Some(Literal::Char(_)) => Needs::IsChar,
        Some(Literal::Bool(_)) => Needs::IsBool,
        None => Needs::Comparable,
    }
}

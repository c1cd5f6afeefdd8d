//! One test of `__constant`.

use crate::emit::base::context::Context;
use crate::emit::base::reason;
use crate::emit::const_eval::conditions::{pattern, stored_guard};
use crate::emit::const_eval::read::{self, Needs};
use crate::emit::const_eval::{ranges, rules};
use crate::emit::probe::{Probe, search};
use crate::emit::ty::{spelling, stored};
use crate::plan::{OnWrongType, Test, TypedMember};
use crate::resolve::{Endpoint, Matcher, Predicate, ValueTarget};
use crate::syntax::{Literal, Range};
use crate::tokens::{SpanRange, stream};
use proc_macro2::TokenStream;
use quote::quote;

/// A test, and where in it the code that is being written stands.
#[derive(Clone, Copy)]
pub struct TestWriter<'a> {
    pub cx: &'a Context<'a>,
    pub test: &'a Test,
    pub at: SpanRange,
    pub on_wrong_type: OnWrongType,
    pub inside: Inside,
}

/// What is around the part of a test that is being written.
#[derive(Clone, Copy, PartialEq)]
pub enum Inside {
    Nothing,
    /// A rule, as `len(..)` is around `1..`.
    Rule,
    Not,
}

/// Statements that run `fail` unless `__constant` passes. `named` is core's `Named` for it.
pub fn require(writer: TestWriter<'_>, named: &TokenStream, fail: &TokenStream) -> TokenStream {
    let TestWriter { cx, test, at, .. } = writer;
    let mut statements = match test.only_ranges() {
        Some(_) if writer.on_wrong_type == OnWrongType::TypeError => {
            read::require(cx, Needs::Comparable, at)
        }
        _ => TokenStream::new(),
    };
    let target = &test.target;
    let reason = reason::literal(test.reason.as_deref().unwrap_or_default(), cx.input);
    let method = if test.is_about_rows() {
        quote!(explain_rows)
    } else if cx.call.is_reason_the_target {
        quote!(explain_or_give_reason)
    } else {
        quote!(explain)
    };
    statements.extend(until_explained(
        &writer.holds(),
        &quote!(#method(#named, #target, #reason)),
        fail,
    ));
    statements
}

/// A test that fails runs once more, to say why. `explain` is a call of a method of `__why`, and
/// `fail` gets what that gives.
pub fn until_explained(
    holds: &TokenStream,
    explain: &TokenStream,
    fail: &TokenStream,
) -> TokenStream {
    quote!(while !(#holds) {
        if let ::core::option::Option::Some(__failure) = __why.#explain #fail
    })
}

impl<'a> TestWriter<'a> {
    /// Where the wrong type is a "no".
    pub fn new(cx: &'a Context<'a>, test: &'a Test, at: SpanRange) -> Self {
        Self { cx, test, at, on_wrong_type: OnWrongType::No, inside: Inside::Nothing }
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
        let passes = self.passes(&check.predicate);
        let Some(ty) = check.ty.as_ref().map(|ty| spelling::ty(self.cx, ty)) else { return passes };
        let words = (self.inside != Inside::Nothing)
            .then_some("it has another type than the rule's argument names");
        quote!(match #private::reader_as::<#ty, _, _>(__constant).__downcast() {
            ::core::option::Option::Some(__constant) => #passes,
            ::core::option::Option::None => __why.cannot_tell(&[#words]),
        })
    }

    fn passes(self, test: &Predicate) -> TokenStream {
        let cx = self.cx;
        let is_negated = self.inside == Inside::Not;
        let each = |writer: Self, all: &[ValueTarget]| {
            all.iter().map(|it| writer.fits(it)).collect::<Vec<_>>()
        };
        match test {
            Predicate::Any => quote!(true),
            Predicate::Match(Matcher { pattern, origin, input }) => {
                match stored::item(cx, *origin).zip(input.as_ref()) {
                    Some((function, input)) => {
                        let arguments = stored_guard::arguments(input, &quote!((*__constant)));
                        quote!(#function(__why, #arguments))
                    }
                    None => pattern::matches(cx, pattern, &|it| stream(&it.tokens)),
                }
            }
            Predicate::Ranges(all) if self.inside != Inside::Nothing => {
                let mut names: Vec<Needs> =
                    all.iter().flat_map(Range::ends).map(requirement).collect();
                names.dedup();
                let required = names.iter().map(|it| self.require(*it));
                let contain = ranges::contain(self, all);
                quote!({ #(#required)* #contain })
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

    /// A statement that refuses a value of the wrong type, where that is an error of type.
    pub fn require(self, needs: Needs) -> Option<TokenStream> {
        (self.on_wrong_type == OnWrongType::TypeError)
            .then(|| read::require(self.cx, needs, self.at))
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

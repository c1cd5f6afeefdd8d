//! One test of `__constant`.

use super::{pattern, ranges, read, rules, stored_guard};
use crate::emit::context::Context;
use crate::emit::named::stored;
use crate::emit::probe::{Probe, search};
use crate::emit::ty::spelling;
use crate::mapping::Mapping;
use crate::plan::{Search, Test};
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
    /// Whether the value has nothing else that it could fit, so that the wrong type is no mere "no".
    pub is_alone: bool,
    /// Whether that is then an error of type, and not only a failure when it is evaluated.
    pub is_required: bool,
    /// Whether it is in the argument of a rule, and in that of `not`.
    pub is_argument: bool,
    pub is_negated: bool,
}

/// Statements that run `fail` unless `__constant` passes. `named` is core's `Named` for it.
pub fn require(writer: TestWriter<'_>, named: &TokenStream, fail: &TokenStream) -> TokenStream {
    let TestWriter { cx, test, at, .. } = writer;
    let mut statements = match test.only_ranges() {
        Some(_) if writer.is_required => read::require(cx, "Comparable", at),
        _ => TokenStream::new(),
    };
    let target = &test.target;
    let reason = test.reason.as_deref().unwrap_or_default();
    let method = match test.is_about_rows() {
        true => quote!(explain_rows),
        false if cx.call.is_reason_the_target => quote!(explain_or_give_reason),
        false => quote!(explain),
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
        Self {
            cx,
            test,
            at,
            is_alone: false,
            is_required: false,
            is_argument: false,
            is_negated: false,
        }
    }

    /// Whether `__constant` passes.
    pub fn holds(self) -> TokenStream {
        let Self { cx, test, at, .. } = self;
        let is_typed = self.is_alone && test.is_typed;
        let mut tests = test
            .members
            .mapped(|it| if is_typed { self.passes(&it.predicate) } else { self.fits(it) });
        let is_found = |search: &Search| {
            let private = &cx.private;
            let run = search::run(cx, search, Probe::at(at));
            quote!(#private::found(|| { let __it = #private::slot_of(__constant); #run __search }).is_found())
        };
        for (search, parts) in &test.joins {
            let is_found = is_found(search);
            let parts = parts.mapped(|it| Self::new(cx, it, at).holds());
            tests.push(quote!(#is_found #(&& (#parts))*));
        }
        tests.extend(test.otherwise.as_ref().map(is_found));
        quote!(#((#tests))||*)
    }

    /// Whether `__constant` has the check's type, if it names one, and passes its test.
    pub fn fits(self, check: &ValueTarget) -> TokenStream {
        let private = &self.cx.private;
        let passes = self.passes(&check.predicate);
        let Some(ty) = check.ty.as_ref().map(|ty| spelling::ty(self.cx, ty)) else { return passes };
        let words =
            self.is_argument.then_some("it has another type than the rule's argument names");
        quote!(match #private::reader_as::<#ty, _, _>(__constant).__downcast() {
            ::core::option::Option::Some(__constant) => #passes,
            ::core::option::Option::None => __why.cannot_tell(&[#words]),
        })
    }

    fn passes(self, test: &Predicate) -> TokenStream {
        let Self { cx, is_negated, .. } = self;
        let each = |writer: Self, all: &[ValueTarget]| all.mapped(|it| writer.fits(it));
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
            Predicate::Ranges(all) if self.is_argument => {
                let mut names: Vec<&str> =
                    all.iter().flat_map(Range::ends).map(requirement).collect();
                names.dedup();
                let required = names.mapped(|it| self.require(it));
                let contain = ranges::contain(cx, all, self.test.untyped_float, self.is_alone);
                quote!({ #(#required)* #contain })
            }
            Predicate::Ranges(all) => {
                ranges::contain(cx, all, self.test.untyped_float, self.test.only_ranges().is_some())
            }
            Predicate::Rule(rule) => rules::holds(self, rule),
            // Under `not` every member must have a verdict, so none is skipped.
            Predicate::Either(members) if is_negated => {
                let members = each(self, members);
                quote!(#((#members))|*)
            }
            Predicate::Either(members) => {
                let members = each(Self { is_alone: false, is_required: false, ..self }, members);
                quote!(#((#members))||*)
            }
            Predicate::All(operands) => {
                let operands = each(self, operands);
                if is_negated { quote!(#((#operands))&*) } else { quote!(#((#operands))&&*) }
            }
        }
    }

    /// Where it is required, a statement that fails unless the value has core's trait of this `name`.
    pub fn require(self, name: &str) -> Option<TokenStream> {
        (self.is_required && !name.is_empty()).then(|| read::require(self.cx, name, self.at))
    }
}

/// What a value must be, to be compared with `end`.
pub fn requirement(end: &Endpoint) -> &'static str {
    match end.value.literal {
        Some(Literal::Integer { .. }) => "IsInteger",
        Some(Literal::Float { .. }) => "IsFloat",
        Some(Literal::Text(_)) => "IsText",
        Some(Literal::Char(_)) => "IsChar",
        Some(Literal::Bool(_)) => "IsBool",
        None => "Comparable",
    }
}

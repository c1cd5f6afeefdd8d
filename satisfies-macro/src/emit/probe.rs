//! Steps for something of which only the type is at hand.
//!
//! They are statements about `__it`, a `Slot` in code that never runs. Value checks are statements
//! about `__constant`, a reference in a `const`. Both names are shadowed on the way into parts.

pub mod bounds;
pub mod fields;
pub mod search;
pub mod unused;

use super::const_eval;
use super::context::{Context, respanned};
use super::entry::narrowing;
use super::structs::table;
use super::ty::spelling;
use super::value::struct_fields;
use crate::plan::{Access, Plan, Step};
use crate::resolve::{Length, Site, Type};
use crate::syntax::{Form, Wrapper};
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

#[derive(Clone)]
pub struct Probe<'a> {
    /// Where errors point.
    pub at: SpanRange,
    /// What this is, or is a part of.
    pub plan: &'a Plan,
    /// The way from there to this part, such as `.ports[\0]`, and the index for each `\0`.
    pub path: String,
    pub indices: Vec<Ident>,
    /// Whether it is a declared type, whose lifetimes may not shrink as a value's do.
    pub is_declared: bool,
    /// Statements that leave its type in `__it`, and that can stand in a nested constant.
    pub witness: Option<TokenStream>,
}

#[derive(Default)]
pub struct Checks {
    pub types: TokenStream,
    pub constants: TokenStream,
}

impl<'a> Probe<'a> {
    pub fn of(plan: &'a Plan) -> Self {
        Self {
            at: plan.node.at,
            plan,
            path: String::new(),
            indices: Vec::new(),
            is_declared: false,
            witness: None,
        }
    }
}

pub fn steps(
    cx: &Context<'_>,
    steps: &[Step],
    probe: &Probe<'_>,
    setup: &mut TokenStream,
) -> Checks {
    let (mut all, reads_value) = (Checks::default(), steps.iter().any(Step::reads_value));
    for each in steps {
        fields::declare_slots(cx, each, setup);
        let checks = step(cx, each, probe, setup);
        // On the copy too, so that a wrong type stops it. The compiler shows the error once.
        if matches!(each, Step::Exact(_)) && reads_value {
            let (private, types) = (&cx.private, &checks.types);
            all.constants
                .extend(cx.never_run(&quote!(let __it = #private::slot_of(__constant); #types)));
        }
        all.types.extend(checks.types);
        all.constants.extend(reads_value.then_some(checks.constants));
    }
    all
}

pub fn step(cx: &Context<'_>, step: &Step, probe: &Probe<'_>, setup: &mut TokenStream) -> Checks {
    let (private, span) = (&cx.private, generated_span(probe.at.start));
    let types = match step {
        Step::Fits(ty) | Step::Literal(ty) | Step::Mistyped(ty) => {
            let ty = spelling::ty(cx, ty);
            fits(cx, probe.at, &quote!(__it.fit::<#ty, _, _>()))
        }
        Step::FitsField(slot) => {
            let slot = fields::slot(*slot);
            fits(cx, probe.at, &quote!(__it.fit_slot(#slot)))
        }
        Step::Exact(ty) | Step::Is(ty) => {
            let (ty, method) = (spelling::ty(cx, ty), Ident::new("__check", span));
            let content = (!probe.is_declared).then(|| quote!(.content()));
            quote!(__it #content.exactly::<#ty>().#method();)
        }
        Step::Meets(bounds) => bounds::require(cx, bounds, probe.is_declared, probe.at),
        Step::Lacks(bounds) => search::lacks(cx, bounds, probe),
        Step::OneOf(union) => search::one_of(cx, union, probe),
        Step::Matches(test) => {
            return Checks {
                types: TokenStream::new(),
                constants: const_eval::require(cx, test, probe),
            };
        }
        Step::Part(access, at, steps) => {
            return part(cx, access, steps, &Probe { at: *at, ..probe.clone() }, setup);
        }
        Step::Table(keys) => return table::require(cx, keys, probe.at, setup),
        Step::Parts => struct_fields::probe_parts(cx, probe, setup),
        Step::Outer(ty) => {
            let ty = match (ty, &probe.plan.node.form) {
                (Some(ty), _) => spelling::ty(cx, ty),
                (_, Form::Wrapped(Wrapper::Option, _))
                    if probe.path.is_empty() && probe.plan.ty.is_none() =>
                {
                    quote!(::core::option::Option<_>)
                }
                _ => return Checks::default(),
            };
            let value = quote_spanned!(span=> __it.value());
            quote!(#private::abandon::<#ty>(#value);)
        }
        Step::Prefers(ty) => {
            let ty = spelling::ty(cx, ty);
            quote!(__it.content().compare_type::<#ty>().__kind();)
        }
        // The lint would be shown twice, since the literal stands bare in its own place too.
        Step::NoOverflow(bits) if probe.plan.has_type_from_context => {
            let function = respanned(quote!(#private::require_bits::<#bits, _>), span);
            quote_spanned!(span=> #function(__it);)
        }
        Step::Length(length) => {
            let is_as_long = (!matches!(length, Length::Any)).then(|| {
                let length = spelling::length(cx, length);
                quote_spanned!(span=> let _: [_; #length] = __it.value();)
            });
            quote_spanned!(span=> let __it = __it.array(); #is_as_long)
        }
        Step::Arity(arity) => {
            let names: Vec<_> = (0..*arity).map(element).collect();
            let pattern = quote_spanned!(span=> (#(#names,)*));
            return Checks {
                types: quote_spanned!(span=> let #pattern = __it.place_mut();),
                constants: quote_spanned!(span=> let #pattern = __constant;),
            };
        }
        Step::Struct(fields) => return only_setup(fields::check_fields(cx, fields), setup),
        Step::Variants(variants) => return only_setup(fields::check_variants(cx, variants), setup),
        Step::OnType(ty, steps) => {
            let probe = Probe { at: ty.at, is_declared: true, ..Probe::of(probe.plan) };
            let (ty, checks) = (declared(cx, ty), self::steps(cx, steps, &probe, setup).types);
            quote!({ let __it = #private::slot::<#ty>(); #checks })
        }
        Step::ForEvery(bounds, at, steps) => {
            narrowing::for_every(cx, bounds.as_ref(), steps, &Probe { at: *at, ..probe.clone() })
        }
        Step::NotTrait(ty) => narrowing::not_trait(cx, ty),
        Step::SameLength(own, other, at) => narrowing::same_length(cx, own, other, *at),
        Step::Covered(coverage) => narrowing::covered(cx, coverage, probe),
        Step::Sample(plan) => narrowing::sample(cx, plan),
        // These do something to a value, or are seen to where the value is emitted.
        Step::Suggests(_)
        | Step::Signature(_)
        | Step::NoOverflow(_)
        | Step::NotConstructor
        | Step::Unsize
        | Step::Convert(_) => TokenStream::new(),
    };
    Checks { types, constants: TokenStream::new() }
}

fn only_setup(statements: TokenStream, setup: &mut TokenStream) -> Checks {
    setup.extend(statements);
    Checks::default()
}

/// In a narrower target, `&str` is any `&str`.
pub fn declared(cx: &Context<'_>, ty: &Type) -> TokenStream {
    spelling::with_lifetime(
        cx,
        ty,
        if matches!(cx.call.site, Site::Narrowing) { "'__any" } else { "'_" },
    )
}

/// The name that `Step::Arity` gives to an element of a tuple.
fn element(index: usize) -> Ident {
    format_ident!("__element{}", index)
}

/// The `Slot` of a part of `__it`.
pub fn slot_of_part(cx: &Context<'_>, access: &Access, at: SpanRange) -> TokenStream {
    let private = &cx.private;
    match access {
        Access::Key { key, is_optional } => {
            let place = if *is_optional { quote!(place_with_optional_keys) } else { quote!(place) };
            let field = fields::field_at(key, at);
            quote!(#private::slot_of(&raw const __it.#place().#field))
        }
        Access::Index(index) => {
            let name = element(*index);
            quote!(#private::slot_behind(#name))
        }
        Access::Each => quote_spanned!(generated_span(at.start)=> __it.elements().__element()),
        Access::Values => quote!(__values),
        Access::Content(wrapper) => {
            let pattern = content(*wrapper, at);
            let place = quote_spanned!(generated_span(at.start)=> *__it.place());
            quote!(match #place {
                #pattern => #private::slot_of(__content),
                _ => #private::never()
            })
        }
    }
}

/// A pattern that binds `__content`. A type and a copy that are no such thing get the same error.
fn content(wrapper: Wrapper, at: SpanRange) -> TokenStream {
    let span = generated_span(at.start);
    match wrapper {
        Wrapper::Option => quote_spanned!(span=> ::core::option::Option::Some(ref __content)),
        Wrapper::Reference => quote_spanned!(span=> &ref __content),
        Wrapper::Vec => quote_spanned!(span=> ref __content),
    }
}

fn part(
    cx: &Context<'_>,
    access: &Access,
    inner: &[Step],
    whole: &Probe<'_>,
    setup: &mut TokenStream,
) -> Checks {
    let (mut probe, index) = (whole.clone(), cx.fresh_name("__index"));
    match access {
        Access::Key { key, .. } => {
            probe.path +=
                &format!(".{}", key.public_field().unwrap_or_else(|| format!("{:?}", key.name)))
        }
        Access::Index(index) => probe.path += &format!(".{index}"),
        Access::Content(Wrapper::Option) => probe.path += ".unwrap()",
        Access::Content(_) => {}
        Access::Each | Access::Values => {
            probe.path += if matches!(access, Access::Each) { "[\0]" } else { ".each_ref()[\0]" };
            probe.indices.push(index.clone());
        }
    }
    let (it, Checks { types, constants }) =
        (slot_of_part(cx, access, whole.at), steps(cx, inner, &probe, setup));
    let constants = match access {
        _ if constants.is_empty() => constants,
        Access::Key { key, .. } => {
            let field = fields::field_at(key, whole.at);
            quote!({ let __constant = &__constant.#field; #constants })
        }
        Access::Index(place) => {
            let name = element(*place);
            quote!({ let __constant = #name; #constants })
        }
        // A constant cannot dereference a vector.
        Access::Content(Wrapper::Vec) => {
            quote!({ let __constant = __constant.as_slice(); #constants })
        }
        Access::Content(wrapper) => {
            let pattern = content(*wrapper, whole.at);
            let place = quote_spanned!(generated_span(whole.at.start)=> *__constant);
            quote!(match #place { #pattern => { let __constant = __content; #constants } _ => {} })
        }
        Access::Values => quote!({
            let (__values, mut #index) = (__constant.each_ref(), 0);
            while #index < __values.len() {
                let __constant = __values[#index];
                #constants
                #index += 1;
            }
        }),
        Access::Each => {
            let list = quote_spanned!(generated_span(whole.at.start)=> __constant.split_at(0).1);
            let passed = match inner {
                [Step::Matches(test)] | [Step::Exact(_), Step::Matches(test)] => {
                    const_eval::leading_passes(cx, test, whole.at)
                }
                _ => None,
            };
            let passed = passed.unwrap_or_else(|| quote!(0));
            quote!({
                let __list = #list;
                let mut #index = #passed;
                let mut __rest = __list.split_at(#index).1;
                while let [__constant, __others @ ..] = __rest {
                    #constants
                    (__rest, #index) = (__others, #index + 1);
                }
            })
        }
    };
    Checks { types: quote!({ let __it = #it; #types }), constants }
}

/// Statements that coerce what the rule for `fit` finds to what it expects.
pub fn fits(cx: &Context<'_>, at: SpanRange, fit: &TokenStream) -> TokenStream {
    let (private, found) = (&cx.private, found(at));
    quote!(let __fit = #fit; #private::abandon(#private::Site { fit: __fit, found: #found });)
}

/// `(&&__fit).__found()`, underlined as `at`.
pub fn found(at: SpanRange) -> TokenStream {
    let receiver = quote_spanned!(generated_span(at.start)=> (&&__fit));
    quote_spanned!(generated_span(at.end)=> #receiver.__found())
}

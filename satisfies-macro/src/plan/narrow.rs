//! One target against another: does all that fits the first also fit the second?
//!
//! A struct's declared fields come here too, as the shape that they spell.

pub mod ranges;
pub mod shapes;

use super::check::{Check, Checker, Mode};
use super::{Obligation, Search, Step};
use crate::error::Error;
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::check::named_type;
use crate::resolve::{Endpoint, Kind, Length, Requirement, Subject, Target, Type, ValueTarget};
use crate::syntax::{Arity, Known, Range, Wrapper, guess};
use crate::tokens::{SpanRange, Token, print_type};

const RULES: &str = "rules cannot be compared, so the first needs the same rule, or must be a literal that passes it";

pub struct Narrowing<'a, 'b> {
    pub checker: &'a mut Checker<'b>,
    /// The errors so far, and the steps about keys.
    pub check: Check,
    pub obligations: Vec<Obligation>,
    /// The pairs that have been compared.
    done: Ids,
}

pub struct Coverage {
    pub range: Range<Endpoint>,
    pub ty: Option<Type>,
    /// The ranges that must cover it between them, each with its type.
    pub ranges: Vec<(Range<Endpoint>, Option<Type>)>,
    /// The members that would take all of `ty`.
    pub otherwise: Option<Search>,
    pub text: String,
    pub target: String,
    pub at: SpanRange,
}

pub fn plan(
    checker: &mut Checker<'_>,
    narrow: &Target,
    wide: &Target,
    errors: &mut Vec<Error>,
) -> Vec<Obligation> {
    let mut narrowing = Narrowing {
        checker,
        check: Check::new(wide),
        obligations: Vec::new(),
        done: Ids::default(),
    };
    narrowing.compare(narrow, wide);
    errors.append(&mut narrowing.check.errors);
    narrowing.obligations.insert(0, Obligation::Steps(narrow.at, narrowing.check.demands.steps));
    narrowing.obligations
}

impl Narrowing<'_, '_> {
    pub fn compare(&mut self, narrow: &Target, wide: &Target) {
        let covers = |member: &Target| member.is_any() || member.id == narrow.id;
        if narrow.id == wide.id
            || wide.members().iter().any(covers)
            || !self.done.is_new(format!("{} {}", narrow.id, wide.id))
        {
            return;
        }
        if let Kind::All(all) = &*wide.kind {
            return all.iter().for_each(|each| self.compare(narrow, each));
        }
        match &*narrow.kind {
            Kind::Invalid => {}
            Kind::All(all)
                if all.iter().any(|it| wide.members().iter().any(|member| member.id == it.id)) => {}
            Kind::All(all) => self.compare(telling_operand(all, wide), wide),
            Kind::Value(check) if check.rule().is_some() => self.incomparable(narrow, wide, RULES),
            Kind::Union(members) => members.iter().for_each(|member| self.compare(member, wide)),
            Kind::Value(check) => ranges::compare(self, narrow, check, wide),
            _ if wide.is_rule() && !wide.value_target().is_some_and(ValueTarget::is_layout) => {
                self.incomparable(narrow, wide, RULES)
            }
            Kind::Api(..) | Kind::Not(_) => self.incomparable(narrow, wide, RULES),
            Kind::Wrapped { .. } => self.compare_wrapped(narrow, wide),
            Kind::Any | Kind::Field(_) => self.does_not_narrow(narrow, wide, "it allows any value"),
            Kind::Type(ty) | Kind::Exact(ty) => self.compare_type(narrow, ty, wide),
            Kind::Bounds { required, negated } => {
                self.compare_bounds(narrow, required, negated, wide)
            }
            Kind::Shape(shape) => shapes::compare_shape(self, narrow, shape, wide),
            Kind::Record(record) => shapes::compare_record(self, narrow, record, wide),
            Kind::StructKeys(own) | Kind::FieldName(own) => match (&*narrow.kind, &*wide.kind) {
                (Kind::StructKeys(_), Kind::StructKeys(other))
                | (Kind::FieldName(_), Kind::FieldName(other))
                    if own.describe_keys() == other.describe_keys() =>
                {
                    self.require_same(narrow, &own.ty, wide, &other.ty)
                }
                (Kind::FieldName(_), Kind::Type(_) | Kind::Bounds { .. }) => {
                    let text = Type::primitive(Known::Str, narrow.at, self.checker.ids);
                    self.compare_type(narrow, &text, wide)
                }
                _ => self.incomparable(narrow, wide, "a macro cannot list the fields of a struct"),
            },
            Kind::Array(..) | Kind::Tuple(..) => self.compare_list(narrow, wide),
        }
    }

    pub fn does_not_narrow(&mut self, narrow: &Target, wide: &Target, reason: &str) {
        self.check.refuse(narrow.at, format!("`{narrow}` does not satisfy `{wide}`: {reason}"));
    }

    pub fn incomparable(&mut self, narrow: &Target, wide: &Target, reason: &str) {
        self.check.refuse(narrow.at, format!("cannot compare `{narrow}` with `{wide}`: {reason}"));
    }

    /// The steps that `wide` takes for some type.
    fn steps_for_type(&mut self, narrow: &Target, wide: &Target) -> Vec<Step> {
        let subject = Subject::unseen(narrow.at, self.checker.ids);
        self.check.steps_of(&self.checker.check(&subject, wide, Mode::TypeOnly))
    }

    pub fn compare_type(&mut self, narrow: &Target, ty: &Type, wide: &Target) {
        if ty.has_holes {
            return self.incomparable(narrow, wide, "a `_` in it could be any type");
        }
        // A bare trait is checked as `dyn Trait`, which has other traits than its implementors have.
        let is_about_traits =
            |it: &&Target| matches!(*it.kind, Kind::Bounds { .. } | Kind::Api(..));
        let is_str = matches!(ty.written(), [name] if name.is_word("str"));
        if ty.may_be_trait() && !is_str && wide.leaves().iter().any(is_about_traits) {
            self.obligations.push(Obligation::NotTrait(ty.clone()));
        }
        let (check, steps) =
            named_type::of_named_type(self.checker, &Type { at: narrow.at, ..ty.clone() }, wide);
        self.check.share_verdict(&check);
        steps.into_iter().for_each(|it| self.check.ask(it));
    }

    pub fn require_same(&mut self, narrow: &Target, ty: &Type, wide: &Target, other: &Type) {
        let exact = wide.with_kind(Kind::Exact(other.clone()), self.checker.ids);
        self.compare_type(&Target { at: ty.at, ..narrow.clone() }, ty, &exact);
    }

    fn compare_bounds(
        &mut self,
        narrow: &Target,
        required: &Option<Requirement>,
        negated: &[Requirement],
        wide: &Target,
    ) {
        let mut wide = wide.clone();
        if let Kind::Bounds { required, negated: others } = &*wide.kind {
            let is_left = |it: &&Requirement| !negated.iter().any(|own| is_same_trait(own, it));
            let left = Kind::Bounds {
                required: required.clone(),
                negated: others.iter().filter(is_left).cloned().collect_vec(),
            };
            wide = wide.with_kind(left, self.checker.ids);
        }
        // Bounds are checked as a type parameter, which is `!Copy` whenever it is not declared
        // `Copy`. That would prove nothing about real types.
        if wide.has_negative() {
            return self.incomparable(
                narrow,
                &wide,
                "only the same negative bound implies a negative one",
            );
        }
        if required.as_ref().is_some_and(|it| it.origin.owner.is_some()) {
            return self.incomparable(
                narrow,
                &wide,
                "bounds can only be compared where they are written out",
            );
        }
        let steps = self.steps_for_type(narrow, &wide);
        let assumed = required.as_ref().map(Requirement::with_any_result);
        self.obligations.push(Obligation::ForEvery(assumed, narrow.at, steps));
    }

    fn compare_wrapped(&mut self, narrow: &Target, wide: &Target) {
        let Kind::Wrapped { wrapper, inner, outer, .. } = &*narrow.kind else { return };
        match (&*wide.kind, narrow.named_type(self.checker.ids)) {
            (Kind::Wrapped { wrapper: same, inner: other, outer: lifetime, plain: None }, _)
                if same == wrapper =>
            {
                let spelled = |ty: &Option<Type>| {
                    ty.as_ref().and_then(Type::syntax).map(|it| print_type(&it.written))
                };
                if *wrapper == Wrapper::Reference
                    && lifetime.is_some()
                    && spelled(lifetime) != spelled(outer)
                {
                    self.does_not_narrow(narrow, wide, "it allows any lifetime")
                } else {
                    self.compare(inner, other)
                }
            }
            (_, Some(ty)) => self.compare_type(narrow, &ty, wide),
            _ => match &narrow.plain {
                Some(ty) => self.compare_type(narrow, ty, wide),
                None => self.incomparable(narrow, wide, "the first names no one type"),
            },
        }
    }

    fn compare_list(&mut self, narrow: &Target, wide: &Target) {
        // A variable fits a plain `[u16; 3]` only as a whole, so a plain `[u8; 3]` must too.
        let as_whole = narrow.plain.as_ref().filter(|ty| !ty.has_holes && wide.plain.is_some());
        match (&*narrow.kind, &*wide.kind, as_whole) {
            (Kind::Tuple(own, own_arity), Kind::Tuple(other, arity), _)
                if !arity.admits(other.len(), own.len())
                    || (*own_arity, *arity) == (Arity::AtLeast, Arity::Exact) =>
            {
                self.does_not_narrow(narrow, wide, "their lengths differ");
            }
            (_, _, Some(ty)) => self.compare_type(narrow, ty, wide),
            (Kind::Tuple(own, _), Kind::Tuple(other, _), _) => {
                own.iter().zip(other).for_each(|(own, other)| self.compare(own, other));
            }
            (Kind::Array(element, length), Kind::Array(other, other_length), _) => {
                match (length, other_length) {
                    (_, None) | (Some(_), Some(Length::Any)) => {}
                    (None, Some(Length::Any)) => {
                        return self.does_not_narrow(narrow, wide, "it allows a slice or a vector");
                    }
                    (None | Some(Length::Any), _) => {
                        return self.does_not_narrow(narrow, wide, "it allows any length");
                    }
                    (Some(own), Some(other)) => self.obligations.push(Obligation::SameLength(
                        own.clone(),
                        other.clone(),
                        narrow.at,
                    )),
                }
                self.compare(element, other);
            }
            _ => match &narrow.plain {
                Some(ty) => self.compare_type(narrow, ty, wide),
                None => self.incomparable(
                    narrow,
                    wide,
                    "only an array or a tuple can be compared part by part",
                ),
            },
        }
    }
}

/// A join fits `wide` if any one operand does. This is the operand that is the likeliest to.
fn telling_operand<'a>(all: &'a [Target], wide: &Target) -> &'a Target {
    let has_ranges = |it: &&Target| it.value_target().is_some_and(|it| !it.ranges().is_empty());
    let is_bounds = |it: &Target| matches!(*it.kind, Kind::Bounds { .. });
    let is_alike = |it: &&Target| is_bounds(it) && it.to_string() == wide.to_string();
    // In `Port! is 1024..`, the ranges are the narrower half.
    let ranges = all
        .iter()
        .rfind(has_ranges)
        .filter(|_| wide.members().iter().all(|it| it.value_target().is_some()));
    let says_more =
        |it: &&Target| !it.is_rule() && (!is_bounds(it) || is_bounds(wide) || wide.plain.is_some());
    ranges
        .or_else(|| all.iter().find(is_alike))
        .or_else(|| all.iter().find(says_more))
        .unwrap_or(&all[0])
}

/// One spelling is one trait only within a `target!`, or if it is a trait of the standard library.
fn is_same_trait(one: &Requirement, other: &Requirement) -> bool {
    let text = one.to_string();
    let is_from_std =
        ["std::", "core::"].iter().any(|it| text.trim_start_matches(':').starts_with(it));
    let is_standard = one.bounds.are_plain() && (is_from_std || guess::is_well_known(&text));
    // Two `$crate`s look alike, and may be different crates.
    let are_spelled_alike = text == other.to_string() && !text.contains('$');
    one.origin == other.origin || are_spelled_alike && (one.block == other.block || is_standard)
}

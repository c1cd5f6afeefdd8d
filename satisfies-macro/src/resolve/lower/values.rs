//! Literals, ranges and patterns.

use crate::error::{Result, refuse};
use crate::lists::CollectVec;
use crate::resolve::model::source::TargetSource;
use crate::resolve::{Endpoint, GuardInput, Predicate, Resolver, Type, ValueTarget};
use crate::syntax::{self, Known, Pattern, Range, Value};
use crate::tokens::SpanRange;
use proc_macro2::Ident;
use std::rc::Rc;

impl Resolver<'_> {
    pub fn ranges(
        &mut self,
        ty: Option<Type>,
        ranges: &[&Range<Value>],
        at: SpanRange,
        source: &mut TargetSource<'_>,
    ) -> ValueTarget {
        // In `NonZeroU8 is 1..=MAX`, the ends are plain numbers. Only a primitive gives them its
        // type.
        let type_of_ends = ty.clone().filter(|ty| ty.known.is_primitive());
        let ids = &mut self.ids;
        let mut end = |value: &Value| -> Endpoint {
            let widest = || {
                let number = value.open_number().filter(|_| value.literal.is_none())?;
                let known = if value.bits_of_shifts() > 127 {
                    Known::Integer("u128")
                } else {
                    number.stand_ins()[0]
                };
                Some(Type::primitive(known, at, ids))
            };
            source.endpoint(value, type_of_ends.clone().or_else(widest).as_ref())
        };
        let mut lowered = Vec::new();
        for range in ranges {
            lowered.push(match range {
                Range::Only(only) => Range::Only(end(only)),
                Range::Above(start) => Range::Above(end(start)),
                Range::Between { start, end: last, includes_end } => Range::Between {
                    start: start.as_ref().map(&mut end),
                    end: last.as_ref().map(&mut end),
                    includes_end: *includes_end,
                },
            });
        }
        let ty = ty.or_else(|| Some(Type::primitive(suffix(ranges)?, at, &mut self.ids)));
        ValueTarget { ty, predicate: Predicate::Ranges(Rc::new(lowered)) }
    }

    /// In `assert_satisfies!(const READY, "why")`, only the compiler knows if `READY` is a `bool`.
    pub fn text_or_true(
        &mut self,
        text: &Value,
        at: SpanRange,
        source: &mut TargetSource<'_>,
    ) -> ValueTarget {
        let truth = Value::new(&[Ident::new("true", at.start).into()]);
        self.ranges(None, &[&Range::Only(text.clone()), &Range::Only(truth)], at, source)
    }

    /// `Mode::Fast` is `_ is Mode::Fast`. A named target stores it as a function, which needs the type.
    pub fn variant(
        &mut self,
        owner: &Rc<syntax::Type>,
        pattern: &Rc<Pattern>,
        at: SpanRange,
        source: &mut TargetSource<'_>,
    ) -> Result<ValueTarget> {
        let is_in_declaration = source.is_named() || !source.block.is_empty();
        let needs_type = is_in_declaration && pattern.constants.is_empty();
        let ty = if needs_type { owner.clone() } else { syntax::Type::inferred(at.start)? };
        self.matching(&ty, pattern, at, source)
    }

    /// `T is pattern`
    pub fn matching(
        &mut self,
        ty: &Rc<syntax::Type>,
        pattern: &Rc<Pattern>,
        at: SpanRange,
        source: &mut TargetSource<'_>,
    ) -> Result<ValueTarget> {
        if !ty.is_inferred() {
            let ty = source.ty(ty, &mut self.ids);
            let matcher = source.matcher(pattern, Some(GuardInput::Value(ty.clone())));
            return Ok(ValueTarget { ty: Some(ty), predicate: Predicate::Match(matcher) });
        }
        if !source.is_named() {
            return Ok(ValueTarget::untyped(Predicate::Match(source.matcher(pattern, None))));
        }
        // A named target stores a pattern as a function, and `_ is OFF | ON` has no type for that.
        let ranges = pattern.constants.iter().map(|it| Range::Only(it.clone())).collect_vec();
        if ranges.is_empty() {
            let message = "a named target is compiled once, so this needs the type of its value, \
                as in `|n: u16| n > 1` or `Port is Port(1..)`";
            return refuse(at, message);
        }
        Ok(self.ranges(None, &ranges.iter().collect_vec(), at, source))
    }
}

/// The first suffix of a number among the ends.
fn suffix(ranges: &[&Range<Value>]) -> Option<Known> {
    for range in ranges {
        for end in range.ends() {
            if let Some(known @ (Known::Integer(_) | Known::Float(_))) =
                end.literal.as_ref().and_then(|it| it.own_type())
            {
                return Some(known);
            }
        }
    }
    None
}

/// A union such as `1u8 | 5..=9` is one value check, and a suffix gives all of it its type. In
/// `"auto" | 1u8` the members stay apart.
pub fn ranges_of_one_type(members: &[syntax::Target]) -> Option<Vec<&Range<Value>>> {
    let mut all = Vec::new();
    for member in members {
        let syntax::Kind::Ranges(None, ranges) = &member.kind else { return None };
        all.extend(ranges);
    }
    if let Some(ty) = suffix(&all) {
        for range in &all {
            if range.ends().iter().any(|end| end.literal.as_ref().is_some_and(|it| !it.can_be(ty)))
            {
                return None;
            }
        }
    }
    Some(all)
}

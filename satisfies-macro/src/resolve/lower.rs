//! From a target as it is written to a [`Target`].

pub mod defaults;
pub mod guards;
pub mod joins;
pub mod keys;
pub mod rules;
pub mod shapes;

use super::model::fragment::TargetSource;
use super::{Endpoint, GuardInput, Kind, Predicate, Resolver, Role, Target, Type, ValueTarget};
use crate::error::{Result, refuse};
use crate::ids::Ids;
use crate::mapping::Mapping;
use crate::syntax::{self, Known, Range, Value, Wrapper};
use crate::tokens::SpanRange;
use proc_macro2::Ident;
use std::rc::Rc;

/// Where a target stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Nesting {
    /// How many targets are around it.
    pub levels: usize,
    /// How many names were followed to reach it.
    pub links: usize,
    /// Whether another target is made from its contents, as `Partial<Name!>` is.
    pub is_operand: bool,
    /// Whether that holds at every depth, as it does for a guard, a default and a join.
    pub is_deep: bool,
}

impl Nesting {
    pub fn part(self) -> Self {
        Self { levels: self.levels + 1, is_operand: self.is_deep, ..self }
    }

    pub fn deep(self) -> Self {
        Self { is_deep: true, ..self.operand() }
    }

    pub fn operand(self) -> Self {
        Self { is_operand: true, ..self.part() }
    }
}

impl Resolver<'_> {
    /// After a mistake, which is reported, the target is invalid.
    pub(super) fn target(
        &mut self,
        target: &syntax::Target,
        source: &mut TargetSource<'_>,
    ) -> Target {
        self.lower(target, source, Nesting::default()).unwrap_or_else(|error| {
            let at = error.at;
            self.errors.push(error);
            Target::new(Kind::Invalid, target.written.clone(), at, &mut self.ids)
        })
    }

    pub(super) fn lower(
        &mut self,
        target: &syntax::Target,
        source: &mut TargetSource<'_>,
        nesting: Nesting,
    ) -> Result<Target> {
        let at = source.blame(target.written[..].into());
        self.named.reach(nesting.levels, at)?;
        let as_written = |ids: &mut Ids| Target::new(Kind::Any, target.written.clone(), at, ids);
        let kind = match &target.kind {
            syntax::Kind::Invalid(error) => return Err(error.clone()),
            syntax::Kind::Named(path) => return self.named_target(path, target, source, nesting),
            syntax::Kind::Broken => Kind::Invalid,
            syntax::Kind::Any => Kind::Any,
            syntax::Kind::Type { ty, is_bare } => {
                Kind::Type(source.ty(ty, *is_bare, &mut self.ids))
            }
            syntax::Kind::Exact(ty) => Kind::Exact(source.ty(ty, false, &mut self.ids)),
            syntax::Kind::Bounds { required, negated } => {
                let declares = required.iter().chain(negated).any(|it| !it.declared.is_empty());
                if declares && source.is_declaration {
                    return refuse(
                        at,
                        "a named target cannot use the generics of an item around it",
                    );
                }
                Kind::Bounds {
                    required: required.clone().map(|it| source.requirement(it, Role::Required)),
                    negated: negated.mapped(|it| source.requirement(it.clone(), Role::Negated)),
                }
            }
            syntax::Kind::Ranges(ty, ranges) => {
                let ty = ty.as_ref().map(|ty| source.ty(ty, false, &mut self.ids));
                Kind::Value(self.ranges(ty, &ranges.references(), at, source))
            }
            syntax::Kind::TextOrReason(text) => {
                let truth = Value::new(&[Ident::new("true", at.start).into()]);
                let ranges = [Range::Only(text.clone()), Range::Only(truth)];
                Kind::Value(self.ranges(None, &ranges.references(), at, source))
            }
            // A named target stores a pattern as a function, whose parameter needs a type.
            syntax::Kind::Matching(ty, pattern)
                if ty.is_inferred() && !pattern.constants.is_empty() && source.is_named() =>
            {
                let ranges = pattern.constants.mapped(|it| Range::Only(it.clone()));
                Kind::Value(self.ranges(None, &ranges.references(), at, source))
            }
            syntax::Kind::Matching(ty, pattern) => {
                let ty = source.ty(ty, false, &mut self.ids);
                let predicate =
                    Predicate::Match(source.matcher(pattern, Some(GuardInput::Value(ty.clone()))));
                Kind::Value(ValueTarget { ty: Some(ty), predicate })
            }
            syntax::Kind::Is(ty) => Kind::Value(ValueTarget {
                ty: Some(source.ty(ty, false, &mut self.ids)),
                predicate: Predicate::Any,
            }),
            syntax::Kind::Rule(rule) => self.rule(rule, source, nesting)?,
            syntax::Kind::Within(base, ranges) => {
                let base = self.lower(base, source, nesting.deep())?;
                let typed = self.typed(&base);
                let ty = base.named_type(&mut self.ids);
                let ranges = Kind::Value(self.ranges(ty, &ranges.references(), at, source));
                Kind::All(vec![
                    typed,
                    Target::new(ranges, target.written.clone(), at, &mut self.ids),
                ])
            }
            syntax::Kind::Guarded(base, pattern) => {
                let base = self.lower(base, source, nesting.deep())?;
                let whole = as_written(&mut self.ids);
                self.guarded(&base, &whole, pattern, source)?
            }
            syntax::Kind::Wrapped { wrapper, inner, outer, plain } => {
                let mut inner = self.lower(inner, source, nesting.part())?;
                if *wrapper == Wrapper::Vec {
                    inner = Target::new(
                        Kind::Array(inner, None),
                        target.written.clone(),
                        at,
                        &mut self.ids,
                    );
                }
                let mut ty = |ty: &Option<Rc<syntax::Type>>| {
                    ty.as_ref().map(|ty| source.ty(ty, false, &mut self.ids))
                };
                Kind::Wrapped { wrapper: *wrapper, inner, outer: ty(outer), plain: ty(plain) }
            }
            syntax::Kind::Union(members) => match ranges_of_one_type(members) {
                Some(ranges) => Kind::Value(self.ranges(None, &ranges, at, source)),
                None => Kind::union(&self.lower_each(members, source, nesting)?),
            },
            syntax::Kind::Shape { properties, is_open } => {
                self.shape(properties, *is_open, source, nesting)?
            }
            syntax::Kind::Join(operands) => {
                let operands = self.lower_each(operands, source, nesting.deep())?;
                self.type_stored_keys(&operands, source);
                self.join(&operands)?
            }
            syntax::Kind::Record(keys, values) => {
                let keys = self.lower(keys, source, nesting.operand())?;
                let values = self.lower(values, source, nesting.part())?;
                let whole = as_written(&mut self.ids);
                self.record(&whole, &keys, values)?
            }
            syntax::Kind::Partial(whole) => {
                let whole = self.lower(whole, source, nesting.operand())?;
                self.partial(&whole)?
            }
            syntax::Kind::KeyOf(of) => {
                let of = self.lower(of, source, nesting.operand())?;
                let whole = as_written(&mut self.ids);
                self.key_of(&whole, &of)?
            }
            syntax::Kind::Select(selection, from, chosen) => {
                let from = self.lower(from, source, nesting.operand())?;
                let chosen = self.lower(chosen, source, nesting.operand())?;
                let whole = as_written(&mut self.ids);
                self.select(*selection, &whole, &from, &chosen)?
            }
            syntax::Kind::Array(element, length) => {
                let element = self.lower(element, source, nesting.part())?;
                Kind::Array(element, length.as_ref().map(|length| source.length(length)))
            }
            syntax::Kind::Tuple(elements) => {
                Kind::Tuple(self.lower_each(elements, source, nesting.part())?)
            }
        };
        Ok(Target::new(kind, target.written.clone(), at, &mut self.ids))
    }

    fn lower_each(
        &mut self,
        targets: &[syntax::Target],
        source: &mut TargetSource<'_>,
        nesting: Nesting,
    ) -> Result<Vec<Target>> {
        let mut lowered = Vec::new();
        for target in targets {
            lowered.push(self.lower(target, source, nesting)?);
        }
        Ok(lowered)
    }

    fn ranges(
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
fn ranges_of_one_type(members: &[syntax::Target]) -> Option<Vec<&Range<Value>>> {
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

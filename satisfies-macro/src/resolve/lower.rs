//! From a target as it is written to a [`Target`].

pub mod defaults;
pub mod guards;
pub mod joins;
pub mod keys;
pub mod options;
pub mod rules;
pub mod shapes;
pub mod values;

use super::model::source::TargetSource;
use super::{Fragment, Kind, Predicate, Resolver, Role, Target, ValueTarget};
use crate::error::{Result, refuse};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::resolve::Shape;
use crate::syntax::{self, ApiRule, Bounds, Wrapper};
use crate::tokens::SpanRange;
use options::Choices;
use std::rc::Rc;

/// Where a target stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Nesting {
    /// How many targets are around it.
    pub levels: usize,
    /// Whether another target is made from its contents, as `Partial<Name!>` is from those of
    /// `Name!`.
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
        if let syntax::Kind::Named(path) = &target.kind {
            return self.named_target(path, target, source, nesting);
        }
        let kind = self.kind(target, at, source, nesting)?;
        let lowered = Target::new(kind, target.written.clone(), at, &mut self.ids);
        Ok(Target { is_behind_name: source.is_named(), ..lowered })
    }

    fn kind(
        &mut self,
        target: &syntax::Target,
        at: SpanRange,
        source: &mut TargetSource<'_>,
        nesting: Nesting,
    ) -> Result<Kind> {
        let is_behind_name = source.is_named();
        let as_written = |ids: &mut Ids| Target {
            is_behind_name,
            ..Target::new(Kind::Any, target.written.clone(), at, ids)
        };
        Ok(match &target.kind {
            syntax::Kind::Invalid(error) => return Err(error.clone()),
            syntax::Kind::Broken | syntax::Kind::Named(_) => Kind::Invalid,
            syntax::Kind::Any => Kind::Any,
            syntax::Kind::Type { ty, is_bare: true } => {
                Kind::Type(source.type_or_trait(ty, &mut self.ids))
            }
            syntax::Kind::Type { ty, is_bare: false } => Kind::Type(source.ty(ty, &mut self.ids)),
            syntax::Kind::Exact(ty) => Kind::Exact(source.ty(ty, &mut self.ids)),
            syntax::Kind::Bounds { required, negated } => bounds(required, negated, at, source)?,
            syntax::Kind::Ranges(ty, ranges) => {
                let ty = ty.as_ref().map(|ty| source.ty(ty, &mut self.ids));
                Kind::Value(self.ranges(ty, &ranges.iter().collect_vec(), at, source))
            }
            syntax::Kind::TextOrReason(text) => Kind::Value(self.text_or_true(text, at, source)),
            syntax::Kind::Matching(ty, pattern) => {
                Kind::Value(self.matching(ty, pattern, at, source)?)
            }
            syntax::Kind::Variant(owner, pattern) => {
                Kind::Value(self.variant(owner, pattern, at, source)?)
            }
            syntax::Kind::None => {
                let whole = as_written(&mut self.ids);
                self.option(&whole, Choices { takes_none: true, contents: Vec::new() })
            }
            syntax::Kind::Some(content) => {
                let contents = vec![self.lower(content, source, nesting.part())?];
                let whole = as_written(&mut self.ids);
                self.option(&whole, Choices { takes_none: false, contents })
            }
            syntax::Kind::Is(ty) => {
                let ty = Some(source.ty(ty, &mut self.ids));
                Kind::Value(ValueTarget { ty, predicate: Predicate::Any })
            }
            syntax::Kind::Rule(rule) => self.rule(rule, source, nesting)?,
            syntax::Kind::Api { rule, witness } => {
                if let Some(path) = witness {
                    source.add(Fragment::Witness(path.clone()));
                }
                let owner =
                    if let ApiRule::Lacks(lacked) = rule { lacked.owner.clone() } else { None };
                Kind::Api(rule.clone(), owner.map(|it| source.requirement(it, Role::Negated)))
            }
            syntax::Kind::Within(base, ranges) => {
                let base = self.lower(base, source, nesting.deep())?;
                let typed = self.typed(&base);
                let ty = base.named_type(&mut self.ids);
                let ranges = Kind::Value(self.ranges(ty, &ranges.iter().collect_vec(), at, source));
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
                    let list = Kind::Array(inner, None);
                    inner = Target::new(list, target.written.clone(), at, &mut self.ids);
                }
                let outer = outer.as_ref().map(|ty| source.ty(ty, &mut self.ids));
                let plain = plain.as_ref().map(|ty| source.ty(ty, &mut self.ids));
                Kind::Wrapped { wrapper: *wrapper, inner, outer, plain }
            }
            syntax::Kind::Union(members) => match values::ranges_of_one_type(members) {
                Some(ranges) => Kind::Value(self.ranges(None, &ranges, at, source)),
                None => {
                    let written = self.lower_each(members, source, nesting)?;
                    let whole = as_written(&mut self.ids);
                    match &self.with_one_option(&whole, &written)[..] {
                        [option] => Kind::clone(&option.kind),
                        members => union(members)?,
                    }
                }
            },
            syntax::Kind::Shape { properties, is_open } => {
                Kind::Shape(Shape { is_open: *is_open, ..self.shape(properties, source, nesting)? })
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
            syntax::Kind::Tuple(elements, arity) => {
                Kind::Tuple(self.lower_each(elements, source, nesting.part())?, *arity)
            }
        })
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
}

fn union(members: &[Target]) -> Result<Kind> {
    /// The compiler's work on a search grows with the square of its length.
    const MOST_TYPES: usize = 1000;
    let mut types =
        members.iter().flat_map(Target::members).filter(|it| it.value_target().is_none());
    if let Some(excess) = types.nth(MOST_TYPES) {
        let message = format!(
            "a union has at most {MOST_TYPES} types; give them a trait, and check for that"
        );
        return refuse(excess.at, message);
    }
    match members.iter().flat_map(Target::leaves).find(|it| matches!(*it.kind, Kind::Api(..))) {
        Some(rule) => refuse(
            rule.at,
            format!("`{rule}` cannot be a member of a union; it can only be joined, with `&`"),
        ),
        None => Ok(Kind::union(members)),
    }
}

fn bounds(
    required: &Option<Rc<Bounds>>,
    negated: &[Rc<Bounds>],
    at: SpanRange,
    source: &mut TargetSource<'_>,
) -> Result<Kind> {
    let declares = required.iter().chain(negated).any(|it| !it.declared.is_empty());
    if declares && source.is_declaration {
        return refuse(at, "a named target cannot use the generics of an item around it");
    }
    Ok(Kind::Bounds {
        required: required.clone().map(|it| source.requirement(it, Role::Required)),
        negated: negated
            .iter()
            .map(|it| source.requirement(it.clone(), Role::Negated))
            .collect_vec(),
    })
}

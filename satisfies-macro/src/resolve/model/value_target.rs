//! What a target asks of a constant's value.

use crate::error::{Result, refuse};
use crate::lists::CollectVec;
use crate::resolve::{Endpoint, Matcher, Rule, Type};
use crate::syntax::{AppliesTo, Condition, Literal, Range};
use crate::tokens::{SpanRange, Tokens};
use std::rc::Rc;

#[derive(Clone)]
pub struct ValueTarget {
    /// The `T` of `T is`, or the suffix of a literal.
    pub ty: Option<Type>,
    pub predicate: Predicate,
}

#[derive(Clone)]
pub enum Predicate {
    /// Literals and ranges. The macro can compare these with one another.
    Ranges(Rc<Vec<Range<Endpoint>>>),
    /// Any other pattern.
    Match(Matcher),
    /// Whether an option is `Some`.
    IsSome(bool),
    /// Under a guard, a type that a part must have exactly.
    Any,
    Rule(Rc<Rule>),
    /// A union and a join as one test: in the argument of a rule, or in a union of rules.
    Either(Rc<[ValueTarget]>),
    All(Rc<[ValueTarget]>),
}

impl ValueTarget {
    pub fn untyped(predicate: Predicate) -> Self {
        Self { ty: None, predicate }
    }

    /// The union of `members`. With none, no value fits it.
    pub fn any_of(mut members: Vec<Self>) -> Self {
        match members.len() {
            1 => members.remove(0),
            _ => Self::untyped(Predicate::Either(members.into())),
        }
    }

    /// Those of a union. Any other target is its own only member.
    pub fn members(&self) -> &[Self] {
        match &self.predicate {
            Predicate::Either(members) => members,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn rule(&self) -> Option<&Rule> {
        match &self.predicate {
            Predicate::Rule(rule) => Some(rule),
            _ => None,
        }
    }

    /// Its rule, if that compares rows by a key.
    pub fn rule_on_rows(&self) -> Option<&Rule> {
        self.rule().filter(|it| it.description.key().is_some())
    }

    /// How many rules and ranges it is made of.
    pub fn weight(&self) -> usize {
        match &self.predicate {
            Predicate::Either(parts) | Predicate::All(parts) => {
                parts.iter().map(Self::weight).sum()
            }
            Predicate::Rule(rule) => rule.weight,
            Predicate::Ranges(_) | Predicate::Match(_) | Predicate::IsSome(_) | Predicate::Any => 1,
        }
    }

    /// The error for one that the compiler could not get through: it is all one expression.
    pub fn refuse_too_heavy(&self, at: SpanRange) -> Result<()> {
        const MOST: usize = 1000;
        if self.weight() <= MOST {
            return Ok(());
        }
        refuse(
            at,
            format!(
                "with its names written out, this has more than {MOST} rules in one union or argument; check them in several calls"
            ),
        )
    }

    pub fn has_rule(&self) -> bool {
        match &self.predicate {
            Predicate::Either(parts) | Predicate::All(parts) => parts.iter().any(Self::has_rule),
            predicate => matches!(predicate, Predicate::Rule(_)),
        }
    }

    /// The tests that it puts to the value itself, seen through unions, joins and `not`.
    pub fn leaves(&self) -> Vec<&Self> {
        match (&self.predicate, self.rule().and_then(Rule::passes_on)) {
            (Predicate::Either(parts) | Predicate::All(parts), _) => {
                parts.iter().flat_map(Self::leaves).collect_vec()
            }
            (_, Some(inner)) => inner.leaves(),
            _ => vec![self],
        }
    }

    /// Whether it is about a type, and not about a value.
    pub fn is_layout(&self) -> bool {
        let is_layout = |it: &Rule| it.description.applies_to == AppliesTo::Type;
        self.leaves().iter().any(|it| it.rule().is_some_and(is_layout))
    }

    /// For an id.
    pub fn describe(&self) -> String {
        let describe_range = |range: &Range<Endpoint>| match range {
            Range::Only(only) => only.describe(),
            Range::Above(start) => format!("above {}", start.describe()),
            Range::Between { start, end, includes_end } => {
                let [start, end] = [start, end].map(|it| it.as_ref().map(Endpoint::describe));
                format!("{start:?} {end:?} {includes_end}")
            }
        };
        let predicate = match &self.predicate {
            Predicate::Ranges(ranges) => {
                ranges.iter().map(describe_range).collect_vec().join(" | ")
            }
            Predicate::Match(matcher) => format!("{:?}", matcher.origin),
            Predicate::IsSome(is_some) => format!("some {is_some}"),
            Predicate::Any => String::new(),
            Predicate::Rule(rule) => format!("rule {}", rule.id),
            Predicate::Either(parts) => parts.iter().map(Self::describe).collect_vec().join(" or "),
            Predicate::All(parts) => parts.iter().map(Self::describe).collect_vec().join(" and "),
        };
        format!("({:?} is {predicate})", self.ty.as_ref().map(|ty| ty.id))
    }

    /// Empty for any other test.
    pub fn ranges(&self) -> &[Range<Endpoint>] {
        match &self.predicate {
            Predicate::Ranges(ranges) => ranges,
            _ => &[],
        }
    }

    /// The literals among the ends of its ranges, or `None` for each end that is no literal.
    pub fn literals(&self) -> Vec<Option<&Literal>> {
        let mut literals = Vec::new();
        for range in self.ranges() {
            for end in range.ends() {
                literals.push(end.value.literal.as_ref());
            }
        }
        literals
    }

    /// Whether it is a pattern, which compiles for only one type.
    pub fn is_guard(&self) -> bool {
        matches!(self.predicate, Predicate::Match(_) | Predicate::IsSome(_))
    }

    /// What follows the `if` of its pattern.
    pub fn guard(&self) -> Option<&Condition> {
        let Predicate::Match(matcher) = &self.predicate else { return None };
        matcher.pattern.guard.as_ref().map(|it| &it.condition)
    }

    /// The expressions and the patterns in it.
    pub fn rust(&self) -> Vec<&Tokens> {
        match &self.predicate {
            Predicate::IsSome(_) | Predicate::Any => Vec::new(),
            Predicate::Ranges(ranges) => {
                ranges.iter().flat_map(Range::ends).map(|it| &it.value.tokens).collect_vec()
            }
            Predicate::Match(Matcher { pattern, .. }) => {
                let arms = pattern.arms.iter().map(|arm| &arm.pattern);
                arms.chain(pattern.guard.iter().map(|it| &it.whole.tokens)).collect_vec()
            }
            Predicate::Rule(rule) => {
                let mut pieces =
                    rule.endpoints().into_iter().map(|it| &it.value.tokens).collect_vec();
                pieces.extend(rule.keys().into_iter().map(|it| &it.written.tokens));
                pieces.extend(rule.members().map(|it| &it.list.tokens));
                pieces.extend(rule.inner.iter().flat_map(Self::rust));
                pieces
            }
            Predicate::Either(parts) | Predicate::All(parts) => {
                parts.iter().flat_map(Self::rust).collect_vec()
            }
        }
    }

    /// The strings that it lists, if it lists nothing else.
    pub fn strings(&self) -> Option<Vec<&str>> {
        let mut strings = Vec::new();
        for literal in self.literals() {
            let Some(Literal::Text(text)) = literal else { return None };
            strings.push(text.as_str());
        }
        (!strings.is_empty()).then_some(strings)
    }
}

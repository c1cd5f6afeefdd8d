//! Fragments: the pieces of Rust inside a target, such as types, bounds and constants.
//!
//! The names in a named target must resolve where it is declared. So `target!` stores each fragment
//! there under a number, and a use refers to it by that number. Both resolve the same source, and
//! so agree on the numbers.

use crate::ids::{Id, Ids};
use crate::mapping::Mapping;
use crate::resolve::{GuardInput, Mentions, Rule, StoredKey, Tree, Type};
use crate::syntax::{self, AppliesTo, Condition, Literal, Range, Value};
use crate::tokens::{SpanRange, Tokens, print_type, stream};
use proc_macro2::TokenTree;
use std::fmt;
use std::rc::Rc;

/// Where a fragment is written. Two with the same origin mean the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Origin {
    /// The named target that stores it, or `None` if it is in the call itself.
    pub owner: Option<usize>,
    pub number: usize,
}

pub enum Fragment {
    Type(Type),
    /// A type that only a value spells, and that need not be complete.
    Spelled,
    Bounds(Requirement),
    Endpoint(Endpoint),
    Matcher(Matcher),
    Key(StoredKey),
    Length(Value),
    /// The default of a key in a named target, and its type.
    Default(Value, Type),
    /// Another named target.
    Target {
        path: Tokens,
        tree: Tree,
    },
}

/// Bounds that are asked for together.
#[derive(Clone)]
pub struct Requirement {
    pub bounds: Rc<syntax::Bounds>,
    pub role: Role,
    pub origin: Origin,
    pub at: SpanRange,
    /// The id of the `target!` that it is in. All in one block see the same names.
    pub block: Rc<str>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Required,
    Negated,
    /// The coercion hint of a type, which the user did not write.
    Hint,
}

/// A literal or a constant, alone or at one end of a range.
#[derive(Clone)]
pub struct Endpoint {
    pub value: Value,
    /// The type that it must have.
    pub ty: Option<Type>,
    /// `None` for a literal, which means the same everywhere.
    pub origin: Option<Origin>,
}

#[derive(Clone)]
pub struct Matcher {
    pub pattern: Rc<syntax::Pattern>,
    /// `None` for a guard that is written in the call, which sees the value itself.
    pub input: Option<GuardInput>,
    pub origin: Origin,
}

#[derive(Clone)]
pub enum Length {
    /// `_`
    Any,
    Count(u128),
    Expression(Value, Origin),
    /// That of `[value; length]`.
    Repeated(Value, Id),
}

/// What a target asks of a constant's value.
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
    /// Under a guard, a type that a part must have exactly.
    Any,
    Rule(Rc<Rule>),
    /// A union and a join as one test: in the argument of a rule, or in a union of rules.
    Either(Rc<[ValueTarget]>),
    All(Rc<[ValueTarget]>),
}

impl Endpoint {
    /// For an id.
    pub fn describe(&self) -> String {
        format!("{:?} {:?}", self.origin, self.value.literal)
    }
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
                parts.iter().flat_map(Self::leaves).collect()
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
            Range::Between { start, end, includes_end } => {
                let [start, end] = [start, end].map(|it| it.as_ref().map(Endpoint::describe));
                format!("{start:?} {end:?} {includes_end}")
            }
        };
        let predicate = match &self.predicate {
            Predicate::Ranges(ranges) => ranges.mapped(describe_range).join(" | "),
            Predicate::Match(matcher) => format!("{:?}", matcher.origin),
            Predicate::Any => String::new(),
            Predicate::Rule(rule) => rule.describe(),
            Predicate::Either(parts) => parts.mapped(Self::describe).join(" or "),
            Predicate::All(parts) => parts.mapped(Self::describe).join(" and "),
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

    pub fn is_guard(&self) -> bool {
        matches!(self.predicate, Predicate::Match(_))
    }

    /// What follows the `if` of its pattern.
    pub fn guard(&self) -> Option<&Condition> {
        let Predicate::Match(matcher) = &self.predicate else { return None };
        matcher.pattern.guard.as_ref().map(|(_, condition)| condition)
    }

    /// The expressions and the patterns in it, each with its origin if a named target could store it.
    fn pieces(&self) -> Vec<(&Tokens, Option<Origin>)> {
        fn of_endpoint(endpoint: &Endpoint) -> (&Tokens, Option<Origin>) {
            (&endpoint.value.tokens, endpoint.origin)
        }
        match &self.predicate {
            Predicate::Any => Vec::new(),
            Predicate::Ranges(ranges) => {
                ranges.iter().flat_map(Range::ends).map(of_endpoint).collect()
            }
            Predicate::Match(Matcher { pattern, origin, .. }) => {
                let mut pieces = pattern.arms.mapped(|arm| (&arm.pattern, Some(*origin)));
                pieces.extend(pattern.guard.as_ref().map(|it| (&it.0.tokens, Some(*origin))));
                pieces
            }
            Predicate::Rule(rule) => {
                let mut pieces = rule.endpoints().mapped(|it| of_endpoint(it));
                pieces
                    .extend(rule.key.as_ref().map(|(key, origin)| (&key.written.tokens, *origin)));
                pieces.extend(rule.inner.iter().flat_map(Self::pieces));
                pieces
            }
            Predicate::Either(parts) | Predicate::All(parts) => {
                parts.iter().flat_map(Self::pieces).collect()
            }
        }
    }

    /// The expressions and the patterns in it.
    pub fn rust(&self) -> Vec<&Tokens> {
        self.pieces().mapped(|it| it.0)
    }

    /// Those of them that are written in the call, and not behind a name.
    pub fn rust_in_call(&self) -> Vec<Tokens> {
        let is_in_call = |origin: Option<Origin>| origin.is_none_or(|it| it.owner.is_none());
        self.pieces().filter_mapped(|(tokens, origin)| is_in_call(*origin).then(|| tokens.to_vec()))
    }

    /// The patterns that bind the variables of its guards and keys.
    pub fn bindings(&self) -> Vec<Tokens> {
        let mut patterns = Vec::new();
        for leaf in self.leaves() {
            if let Predicate::Match(matcher) = &leaf.predicate {
                patterns.extend(matcher.pattern.arms.mapped(|arm| arm.pattern.clone()));
            }
            patterns.extend(leaf.rule().and_then(|it| Some(it.key.as_ref()?.0.pattern.clone())));
        }
        patterns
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

impl fmt::Display for Requirement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print_type(&self.bounds.written))
    }
}

/// The call itself, or the source of one named target.
pub struct TargetSource<'a> {
    pub mentions: &'a Mentions,
    pub block: Rc<str>,
    /// Its place among the owners, and where it is used. `None` for the call itself.
    pub used: Option<(usize, SpanRange)>,
    pub is_declaration: bool,
    pub fragments: Vec<Fragment>,
    numbers: Ids,
}

impl<'a> TargetSource<'a> {
    pub fn of_call(mentions: &'a Mentions) -> Self {
        let fragments = Vec::new();
        let numbers = Ids::default();
        Self { mentions, block: "".into(), used: None, is_declaration: false, fragments, numbers }
    }

    /// Whether it is a named target, where that is declared or where it is used.
    pub fn is_named(&self) -> bool {
        self.is_declaration || self.used.is_some()
    }

    /// Inside a named target, errors go to where it is used: its source may be in another crate.
    pub fn blame(&self, at: SpanRange) -> SpanRange {
        self.used.map_or(at, |(_, site)| site)
    }

    /// Numbers a fragment, which is then given to [`Self::keep`]. In one source, fragments of one
    /// `kind` that are spelled alike mean the same, unless `$crate` hides a difference.
    pub fn origin(&mut self, kind: &str, spelling: &[TokenTree]) -> Origin {
        let spelling = match spelling {
            [TokenTree::Ident(name)] => name.to_string(),
            _ => stream(spelling).to_string(),
        };
        let number = match spelling.contains('$') || spelling.is_empty() {
            true => self.numbers.fresh(),
            false => self.numbers.id(format!("{kind} {spelling}")),
        };
        Origin { owner: self.used.map(|(owner, _)| owner), number }
    }

    pub fn keep(&mut self, origin: Origin, fragment: Fragment) {
        if origin.number == self.fragments.len() {
            self.fragments.push(fragment);
        }
    }

    pub fn requirement(&mut self, bounds: Rc<syntax::Bounds>, role: Role) -> Requirement {
        let spelling = if bounds.declared.is_empty() { &bounds.written[..] } else { &[] };
        let origin = self.origin(&format!("{role:?}"), spelling);
        let at = self.blame(bounds.written[..].into());
        let block = self.block.clone();
        let requirement = Requirement { bounds, role, origin, at, block };
        self.keep(origin, Fragment::Bounds(requirement.clone()));
        requirement
    }

    pub fn endpoint(&mut self, value: &Value, ty: Option<&Type>) -> Endpoint {
        let value = Value { at: self.blame(value.at), ..value.clone() };
        let mut endpoint = Endpoint { value, ty: ty.cloned(), origin: None };
        if endpoint.value.literal.is_none() {
            let kind = format!("end {:?}", ty.and_then(|ty| ty.known.primitive()));
            let origin = self.origin(&kind, &endpoint.value.tokens);
            endpoint.origin = Some(origin);
            self.keep(origin, Fragment::Endpoint(endpoint.clone()));
        }
        endpoint
    }

    pub fn matcher(&mut self, pattern: &Rc<syntax::Pattern>, input: Option<GuardInput>) -> Matcher {
        let matcher = Matcher { pattern: pattern.clone(), input, origin: self.origin("", &[]) };
        self.keep(matcher.origin, Fragment::Matcher(matcher.clone()));
        matcher
    }

    pub fn length(&mut self, length: &Value) -> Length {
        match (&length.literal, &length.tokens[..]) {
            (
                Some(Literal::Integer { negative: false, magnitude, suffix: None | Some("usize") }),
                _,
            ) => Length::Count(*magnitude),
            (_, [TokenTree::Ident(name)]) if name == "_" => Length::Any,
            _ => {
                let origin = self.origin("length", &length.tokens);
                self.keep(origin, Fragment::Length(length.clone()));
                Length::Expression(length.clone(), origin)
            }
        }
    }
}

impl Length {
    /// For an id.
    pub fn describe(&self) -> String {
        match self {
            Self::Any => "_".to_owned(),
            Self::Count(count) => count.to_string(),
            Self::Expression(_, origin) => format!("{origin:?}"),
            Self::Repeated(_, id) => format!("repeated {id}"),
        }
    }
}

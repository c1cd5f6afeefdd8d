//! What a value is checked against.

use crate::ids::{Id, Ids};
use crate::lists::CollectVec;
use crate::resolve::{
    Endpoint, Length, Predicate, Requirement, Subject, Type, TypeForm, ValueTarget,
};
use crate::syntax::{ApiRule, Arity, Key, Range, Wrapper};
use crate::tokens::{SpanRange, hash, print_type};
use proc_macro2::{Punct, Spacing, TokenTree};
use std::fmt;
use std::rc::Rc;

/// Cheap to clone. Two with one id ask the same of a value.
#[derive(Clone)]
pub struct Target {
    pub id: Id,
    pub kind: Rc<Kind>,
    /// The Rust type that this target also is, if it is one.
    pub plain: Option<Type>,
    pub written: Rc<[TokenTree]>,
    pub at: SpanRange,
    /// The `Name!` that it was reached through.
    pub name: Option<Rc<[TokenTree]>>,
    /// Whether it is written in a named target, where no name can be a parameter.
    pub is_behind_name: bool,
    /// The doc comment of its key or of its name.
    pub reason: Option<Rc<str>>,
    /// A hash of the reasons inside it, which are no part of its id.
    pub inner_reasons: u64,
}

#[derive(Clone)]
pub enum Kind {
    /// It has a mistake, which is reported already.
    Invalid,
    /// `_`
    Any,
    /// `u16`, or a bare name that may turn out to be a trait.
    Type(Type),
    /// `== u32`
    Exact(Type),
    /// `Clone + !Copy`, with one trait in each of the negated.
    Bounds { required: Option<Requirement>, negated: Vec<Requirement> },
    /// `1..=64`, `usize is n if n % 2 == 0`, `len(1..)`
    Value(ValueTarget),
    /// `lacks(edit)`, `covariant('a)`. In `lacks(<File as Write>::flush)`, the trait comes with it.
    Api(ApiRule, Option<Requirement>),
    /// `&str | [u8; 3]`. No member is a union, and none is there twice.
    Union(Vec<Target>),
    /// `{ port: u16, name?: &str }`, or a record whose keys are written out.
    Shape(Shape),
    /// `Record<Color, &str>`, `Record<_, u8>`
    Record(Record),
    /// `Partial<Config>`, `Omit<Config, "id">`
    StructKeys(StructKeys),
    /// `keyof Config`
    FieldName(StructKeys),
    /// `[Target]`, `[Target; N]`
    Array(Target, Option<Length>),
    /// `(A, B)`, `(A, ..)`
    Tuple(Vec<Target>, Arity),
    /// `not({ port: 1024.. })`: a value with the keys and types of this target, that fails one of
    /// its value checks. Of one value check, `not` is a rule.
    Not(Target),
    /// `Option<Target>`, `&Target` and `Vec<Target>`, which holds a `[Target]`.
    Wrapped {
        wrapper: Wrapper,
        inner: Target,
        /// The type with `_` for what it holds, where only the user's tokens can say it.
        outer: Option<Type>,
        plain: Option<Type>,
    },
    /// A value must fit each of these: the operands of a join, or a target and its guard.
    All(Vec<Target>),
    /// The type of a struct's field. Only the compiler knows it, through the slot with this id.
    Field(Id),
}

#[derive(Clone)]
pub struct Shape {
    pub properties: Vec<Property>,
    /// Whether it ends in `..`.
    pub is_open: bool,
    /// The `V` of `Record<"a" | "b", V>`, if it was written so.
    pub record_values: Option<Target>,
    pub records: Records,
}

/// How many of the targets that were joined to make a shape are records.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Records {
    None,
    Some,
    All,
}

#[derive(Clone)]
pub struct Property {
    pub key: Key,
    pub is_optional: bool,
    pub target: Target,
    /// The part that a literal gets if it leaves the key out.
    pub default: Option<Subject>,
}

#[derive(Clone)]
pub struct Record {
    /// The enum whose variants are the keys, or `None` for any keys.
    pub variants: Option<Type>,
    pub values: Target,
    pub is_partial: bool,
}

/// Some of the fields of a struct, which only the compiler can list.
#[derive(Clone)]
pub struct StructKeys {
    pub ty: Type,
    /// Whether any may be left out.
    pub is_partial: bool,
    /// Both must be fields. A shape in the same join asks for those that are picked.
    pub picked: Vec<Key>,
    pub omitted: Vec<Key>,
    /// Those of a shape that is joined with an `Omit`. It may bring back a key that is omitted.
    pub joined: Vec<Key>,
    /// Whether a value must fit its field. In `Record<keyof Config, V>` it need not.
    pub has_types: bool,
}

impl StructKeys {
    pub fn all_of(ty: &Type) -> Self {
        Self {
            ty: ty.clone(),
            is_partial: false,
            picked: Vec::new(),
            omitted: Vec::new(),
            joined: Vec::new(),
            has_types: true,
        }
    }

    /// Whether it takes a table by its keys as they were written, as all but `Partial` do.
    pub fn goes_by_written_keys(&self) -> bool {
        !self.has_types || !self.picked.is_empty() || !self.omitted.is_empty()
    }

    /// For an id.
    pub fn describe_keys(&self) -> String {
        let keys = [&self.picked, &self.omitted, &self.joined]
            .map(|it| it.iter().map(|it| &it.name).collect_vec());
        format!("{} {keys:?} {}", self.is_partial, self.has_types)
    }
}

impl Target {
    pub fn new(kind: Kind, written: Rc<[TokenTree]>, at: SpanRange, ids: &mut Ids) -> Self {
        let id = ids.id(describe(&kind));
        let plain = plain_type(&kind, at, ids);
        let mut inner_reasons = 0;
        for (place, part) in kind.parts().iter().enumerate().filter(|it| it.1.reasons() != 0) {
            inner_reasons = hash(&format!("{inner_reasons} {place} {}", part.reasons()));
        }
        Self {
            id,
            kind: Rc::new(kind),
            plain,
            written,
            at,
            name: None,
            is_behind_name: false,
            reason: None,
            inner_reasons,
        }
    }

    /// Tells apart two targets that differ only in their reasons.
    pub fn reasons(&self) -> u64 {
        self.reason.as_ref().map_or(0, |it| hash(it)) ^ self.inner_reasons
    }

    /// The innermost reason is the one that is given.
    pub fn or_reason(&self, outer: &Option<Rc<str>>) -> Self {
        Self { reason: self.reason.clone().or_else(|| outer.clone()), ..self.clone() }
    }

    /// Another target in the same place and with the same words.
    pub fn with_kind(&self, kind: Kind, ids: &mut Ids) -> Self {
        Self {
            name: self.name.clone(),
            is_behind_name: self.is_behind_name,
            reason: self.reason.clone(),
            ..Self::new(kind, self.written.clone(), self.at, ids)
        }
    }

    pub fn union_of(members: &[Self], ids: &mut Ids) -> Self {
        Self::new(Kind::union(members), written_with('|', members), members[0].at, ids)
    }

    pub fn join_of(operands: &[Self], ids: &mut Ids) -> Self {
        Self::new(Kind::all(operands), written_with('&', operands), operands[0].at, ids)
    }

    pub fn of_type(ty: &Type, ids: &mut Ids) -> Self {
        Self::new(Kind::Type(ty.clone()), ty.written().into(), ty.at, ids)
    }

    /// Whether every value fits it.
    pub fn is_any(&self) -> bool {
        matches!(*self.kind, Kind::Any | Kind::Invalid)
    }

    /// Whether it lists keys, and so looks inside what it checks.
    pub fn has_keys(&self) -> bool {
        matches!(*self.kind, Kind::Shape(_) | Kind::Record(_) | Kind::StructKeys(_))
    }

    /// The members of a union. Any other target is its own only member.
    pub fn members(&self) -> &[Self] {
        match &*self.kind {
            Kind::Union(members) => members,
            _ => std::slice::from_ref(self),
        }
    }

    /// The same for a target that a value must fit all of.
    pub fn operands(&self) -> &[Self] {
        match &*self.kind {
            Kind::All(all) => all,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn value_target(&self) -> Option<&ValueTarget> {
        match &*self.kind {
            Kind::Value(values) => Some(values),
            _ => None,
        }
    }

    /// Whether it, or a member or an operand of it, has had its error or is a name that the compiler
    /// has yet to explain.
    pub fn has_mistake(&self) -> bool {
        self.leaves().iter().any(|it| matches!(*it.kind, Kind::Invalid))
    }

    /// Whether it, or a member or an operand of it, has a bound such as `!Send`.
    pub fn has_negative(&self) -> bool {
        let is_negative =
            |kind: &Kind| matches!(kind, Kind::Bounds { negated, .. } if !negated.is_empty());
        self.leaves().iter().any(|it| is_negative(&it.kind))
    }

    /// The same at any depth, as in `Option<!Send>`.
    pub fn has_negative_anywhere(&self) -> bool {
        self.has_anywhere(Self::has_negative)
    }

    /// Whether it asks about a value, at any depth, and not only about keys and types.
    pub fn checks_value(&self) -> bool {
        let is_test = |it: &ValueTarget| !matches!(it.predicate, Predicate::Any) && !it.is_layout();
        self.has_anywhere(|it| it.value_target().is_some_and(is_test))
    }

    pub fn has_anywhere(&self, holds: impl Fn(&Self) -> bool) -> bool {
        let mut seen = Ids::default();
        let mut pending = vec![self];
        while let Some(target) = pending.pop() {
            if holds(target) {
                return true;
            }
            pending.extend(
                target.kind.parts().into_iter().filter(|it| seen.is_new(it.id.to_string())),
            );
        }
        false
    }

    /// What it is made of, seen through unions and joins.
    pub fn leaves(&self) -> Vec<&Self> {
        if let Kind::Union(parts) | Kind::All(parts) = &*self.kind {
            return parts.iter().flat_map(Self::leaves).collect_vec();
        }
        vec![self]
    }

    /// All of it as one target for a value. The error is the first leaf that is about no value.
    pub fn as_value_target(&self) -> Result<ValueTarget, &Self> {
        fn each(parts: &[Target]) -> Result<Rc<[ValueTarget]>, &Target> {
            parts.iter().map(Target::as_value_target).collect()
        }
        Ok(match &*self.kind {
            Kind::Union(members) => ValueTarget::untyped(Predicate::Either(each(members)?)),
            Kind::All(operands) => ValueTarget::untyped(Predicate::All(each(operands)?)),
            _ => self.value_target().ok_or(self)?.clone(),
        })
    }

    /// `None` unless it is a union of single values.
    pub fn single_values(&self) -> Option<Vec<&Endpoint>> {
        let mut values = Vec::new();
        for member in self.members() {
            for range in Some(member.value_target()?.ranges()).filter(|it| !it.is_empty())? {
                let Range::Only(only) = range else { return None };
                values.push(only);
            }
        }
        Some(values)
    }

    /// Whether all of it is about a type that is named, as `size(8)` and `lacks(edit)` are.
    pub fn is_about_named_type(&self) -> bool {
        let is_about = |it: &&Self| {
            matches!(*it.kind, Kind::Api(..))
                || it.value_target().is_some_and(ValueTarget::is_layout)
        };
        self.leaves().iter().all(is_about)
    }

    pub fn is_rule(&self) -> bool {
        self.value_target().is_some_and(|it| it.rule().is_some())
    }
}

impl Shape {
    /// `Record<"a" | "b", V>`
    pub fn of_record(keys: &[Key], values: &Target, is_optional: bool) -> Self {
        let property = |key: &Key| Property {
            key: key.clone(),
            is_optional,
            target: values.clone(),
            default: None,
        };
        let properties = keys.iter().map(property).collect_vec();
        let record_values = Some(values.clone());
        Self { properties, is_open: false, record_values, records: Records::All }
    }

    /// For a shape that is about to be taken apart, and whose reason each key then carries.
    pub fn with_reason(&self, reason: &Option<Rc<str>>) -> Self {
        let mut shape = self.clone();
        shape.properties.iter_mut().for_each(|it| it.target = it.target.or_reason(reason));
        shape
    }
}

impl Kind {
    /// The targets that it is made of.
    pub fn parts(&self) -> Vec<&Target> {
        match self {
            Self::Union(parts) | Self::Tuple(parts, _) | Self::All(parts) => {
                parts.iter().collect_vec()
            }
            Self::Shape(shape) => shape.properties.iter().map(|it| &it.target).collect_vec(),
            Self::Record(Record { values: part, .. })
            | Self::Array(part, _)
            | Self::Not(part)
            | Self::Wrapped { inner: part, .. } => vec![part],
            Self::Invalid
            | Self::Any
            | Self::Type(_)
            | Self::Exact(_)
            | Self::Bounds { .. }
            | Self::Value(_)
            | Self::Api(..)
            | Self::StructKeys(_)
            | Self::FieldName(_)
            | Self::Field(_) => Vec::new(),
        }
    }

    pub fn union(targets: &[Target]) -> Self {
        Self::Union(distinct(targets, Target::members))
    }

    /// Nesting would double with each level of joins that share an operand.
    pub fn all(targets: &[Target]) -> Self {
        Self::All(distinct(targets, Target::operands))
    }
}

fn written_with(operator: char, targets: &[Target]) -> Rc<[TokenTree]> {
    let operator = TokenTree::from(Punct::new(operator, Spacing::Alone));
    targets.iter().map(|it| &it.written[..]).collect_vec().join(&operator).into()
}

/// What each of `targets` is made of, each once.
fn distinct(targets: &[Target], made_of: fn(&Target) -> &[Target]) -> Vec<Target> {
    let mut all = Vec::new();
    let mut seen = Ids::default();
    for target in targets {
        for part in made_of(target).iter().filter(|it| seen.is_new(it.id.to_string())) {
            all.push(part.or_reason(&target.reason));
        }
    }
    all
}

/// All that tells a target from another, with its parts by their ids.
fn describe(kind: &Kind) -> String {
    let mut text = String::new();
    let mut add = |words: fmt::Arguments<'_>| text += &format!("{words} ");
    match kind {
        Kind::Invalid => add(format_args!("invalid")),
        Kind::Any => add(format_args!("any")),
        Kind::Type(ty) => add(format_args!("fits {}", ty.id)),
        Kind::Exact(ty) => add(format_args!("exact {}", ty.id)),
        Kind::Bounds { required, negated } => {
            add(format_args!("bounds {:?}", required.as_ref().map(|it| it.origin)));
            negated.iter().for_each(|it| add(format_args!("{:?}", it.origin)));
        }
        Kind::Value(values) => add(format_args!("value {}", values.describe())),
        Kind::Wrapped { wrapper, inner, outer, plain } => {
            add(format_args!(
                "{wrapper:?} {} {:?}",
                inner.id,
                outer.as_ref().or(plain.as_ref()).map(|ty| ty.id)
            ));
        }
        Kind::Not(negated) => add(format_args!("not {}", negated.id)),
        Kind::Union(parts) | Kind::Tuple(parts, _) | Kind::All(parts) => {
            let is_open = matches!(kind, Kind::Tuple(_, Arity::AtLeast));
            add(format_args!("list {:?} {is_open}", std::mem::discriminant(kind)));
            parts.iter().for_each(|it| add(format_args!("{}", it.id)));
        }
        Kind::Shape(Shape { properties, is_open, record_values, records }) => {
            add(format_args!(
                "shape {is_open} {records:?} {:?}",
                record_values.as_ref().map(|it| it.id)
            ));
            for Property { key, is_optional, target, default } in properties {
                add(format_args!(
                    "{:?} {is_optional} {} {:?}",
                    key.name,
                    target.id,
                    default.as_ref().map(|it| it.id)
                ));
            }
        }
        Kind::Record(Record { variants, values, is_partial }) => {
            let variants = variants.as_ref().map(|ty| ty.id);
            add(format_args!("record {variants:?} {} {is_partial}", values.id));
        }
        Kind::StructKeys(it) => add(format_args!("fields {} {}", it.ty.id, it.describe_keys())),
        Kind::FieldName(it) => add(format_args!("name {} {}", it.ty.id, it.describe_keys())),
        Kind::Array(element, length) => {
            add(format_args!("array {} {:?}", element.id, length.as_ref().map(Length::describe)));
        }
        Kind::Api(rule, owner) => {
            add(format_args!("api {rule} {:?}", owner.as_ref().map(|it| it.origin)))
        }
        Kind::Field(slot) => add(format_args!("field {slot}")),
    }
    text
}

fn plain_type(kind: &Kind, at: SpanRange, ids: &mut Ids) -> Option<Type> {
    let mut part = |target: &Target| match *target.kind {
        Kind::Any => Some(Type::new(TypeForm::Inferred, target.at, ids)),
        _ => target.plain.clone(),
    };
    let form = match kind {
        Kind::Type(ty) => return Some(ty.clone()),
        Kind::Wrapped { plain, .. } => return plain.clone(),
        // `[u8; _]` is left out: before Rust 1.89 it is no type.
        Kind::Array(element, Some(length @ (Length::Count(_) | Length::Expression(..)))) => {
            TypeForm::Array(part(element)?, length.clone())
        }
        Kind::Tuple(elements, Arity::Exact) => {
            let mut types = Vec::new();
            for element in elements {
                types.push(part(element)?);
            }
            TypeForm::Tuple(types)
        }
        _ => return None,
    };
    Some(Type::new(form, at, ids))
}

impl fmt::Display for Target {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // An error about a value is more use with the allowed values than with their name.
        let lists_choices =
            matches!(*self.kind, Kind::Value(_) | Kind::Union(_) | Kind::All(_) | Kind::Not(_));
        let name = self.name.as_ref().filter(|_| !lists_choices);
        formatter.write_str(&print_type(name.unwrap_or(&self.written)))
    }
}

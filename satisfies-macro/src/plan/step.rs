//! The steps of a plan: all that the compiler can be asked about a value, or told to do with it.

use super::Plan;
use crate::ids::Id;
use crate::resolve::{Endpoint, Length, Requirement, Type, ValueCheck};
use crate::syntax::{Key, Range, Value, Wrapper};
use crate::tokens::SpanRange;
use std::rc::Rc;

#[derive(Clone)]
pub enum Step {
    /// A literal is given the type that it can take.
    Literal(Type),
    /// A literal that cannot have this type is given it, for the compiler's plainest error.
    Mistyped(Type),
    /// A number that was judged as it is written must not wrap, even if that lint is allowed. It
    /// needs a type with this many bits.
    NoOverflow(u32),
    /// The value is coerced to this type.
    Is(Type),
    /// It is this type, is `Into` it or coerces to it.
    Fits(Type),
    /// The same, for the type in a slot.
    FitsField(Id),
    Exact(Type),
    /// It checks nothing, and in a constant gives a type to a value that spells none.
    Suggests(Type),
    /// A closure takes its signature from these bounds.
    Signature(Requirement),
    Meets(Requirement),
    Lacks(Requirement),
    OneOf(Rc<OneOf>),
    /// A copy of it, in a constant, passes a test.
    Matches(Rc<ValueTest>),
    /// Steps for a part that has no tokens of its own.
    Part(Access, SpanRange, Vec<Step>),
    /// The steps of its parts, as probes on its own type. They take their types from it.
    Parts,
    /// It is an option, a reference or a vector, of this type if one is given.
    Outer(Option<Type>),
    /// A borrowed array may become a slice.
    Unsize,
    /// It has this type, unless something else has given it one.
    Prefers(Type),
    /// It is an array with this length.
    Length(Length),
    /// It is a tuple with this many elements.
    Arity(usize),
    /// The keys of a literal are the fields of a struct.
    Struct(Rc<Fields>),
    /// The keys of a literal are the variants of an enum.
    Variants(Rc<Variants>),
    /// It is a table with these keys. Its values are then at `Access::Values`.
    Table(TableKeys),
    /// It is no tuple struct's constructor, as `Client` is where `type Client` was meant.
    NotConstructor,
    /// Steps for a type instead.
    OnType(Type, Vec<Step>),
    /// Steps for a type parameter that has these bounds and no others.
    ForEvery(Option<Requirement>, SpanRange, Vec<Step>),
    /// A bare name is a type, and no trait.
    NotTrait(Type),
    /// Two lengths are the same.
    SameLength(Length, Length, SpanRange),
    /// All in a range is allowed by another target.
    Covered(Rc<Coverage>),
    /// A value from a target, checked against another.
    Sample(Rc<Plan>),
    Convert(Rc<Conversion>),
}

/// The way from a value to a part of it.
#[derive(Clone)]
pub enum Access {
    Key {
        key: Key,
        is_optional: bool,
    },
    /// Of a tuple.
    Index(usize),
    /// Every element of an array, a slice or a vector.
    Each,
    Content(Wrapper),
    /// Every value of a table.
    Values,
}

#[derive(Clone)]
pub enum TableKeys {
    /// Any strings.
    Any,
    /// Some of these strings.
    Among(Vec<Key>),
    Variants {
        ty: Type,
        is_partial: bool,
    },
}

/// Each slot takes the type of its field, which only the compiler knows.
pub struct Fields {
    pub ty: Type,
    pub slots: Vec<(Key, Id)>,
    pub is_partial: bool,
    /// What to blame for missing keys.
    pub at: SpanRange,
}

pub struct Variants {
    pub ty: Type,
    pub keys: Vec<Key>,
    pub is_partial: bool,
    /// What to blame for missing keys.
    pub at: SpanRange,
}

pub struct ValueTest {
    /// The value passes if it passes one of these. One that names another type is passed over.
    pub checks: Vec<ValueCheck>,
    /// The members of the same union that are about its type.
    pub otherwise: Option<Search>,
    /// Whether the value is known to have the type that the only check names.
    pub is_typed: bool,
    pub target: String,
    /// Whether the target may mention the generics around it.
    pub is_generic: bool,
}

/// A search that must succeed, and the words for when it does not.
pub struct OneOf {
    pub search: Search,
    pub target: String,
    pub at: SpanRange,
    /// The value as written, if its value counts too.
    pub value: Option<String>,
    pub notes: Vec<&'static str>,
    /// Whether a member is `== T`, which must see the value before any coercion.
    pub has_exact_member: bool,
}

/// It succeeds with the first attempt whose questions are all answered as required.
#[derive(Clone, Default)]
pub struct Search {
    pub attempts: Vec<Attempt>,
}

#[derive(Clone)]
pub struct Attempt {
    pub questions: Vec<Question>,
    /// Set if the questions only show that a coercion is likely. A real one then has the last word.
    pub coerces_to: Option<Type>,
}

/// Something that the compiler may answer with "no" and no error.
#[derive(Clone)]
pub enum Question {
    /// A question in `satisfies-core` by its name, the type to ask about, and the answer required.
    About(&'static str, Type, bool),
    /// Whether it meets bounds, and the answer required.
    Meets(Requirement, bool),
    /// A search on the same value, on which a declared type keeps its own lifetimes.
    Itself(Search),
    /// A search on the part of a literal that has this place.
    Part(usize, Search),
    /// A search on the elements of an array literal.
    Elements(Search),
    OnType(Type, Search),
    /// Whether a copy of this value, with this type, passes a test.
    Passes(Value, Option<Type>, Rc<ValueTest>),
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ConversionKind {
    /// Only what `satisfies!` takes.
    Fitting,
    /// Also what Rust's `as` takes.
    Casting,
}

pub enum Destination {
    Type(Type),
    /// The type in a slot.
    Field(Id),
    /// As in `value as _`, the type that the surroundings want, in a slot of its own.
    Expected(Id),
}

/// What `as_!` does to a value.
pub enum Conversion {
    To(Destination, ConversionKind),
    /// To an opaque `impl Bounds`.
    Hide(Requirement),
    /// An object literal is built as a struct.
    Build(Fields),
    /// The value runs, and is left out of its literal.
    Drop,
    /// Some fields are taken out and converted, for the struct that has this place in the layouts.
    Pick(usize, Vec<(Key, Vec<Step>)>),
    /// Each element of an array is converted.
    Each(Option<Length>, Vec<Step>),
    Tuple(Vec<Vec<Step>>),
}

impl Step {
    pub fn convert(conversion: Conversion) -> Self {
        Self::Convert(Rc::new(conversion))
    }

    pub fn conversion(&self) -> Option<&Conversion> {
        match self {
            Self::Convert(conversion) => Some(conversion),
            _ => None,
        }
    }

    pub fn builds_struct(&self) -> bool {
        matches!(self.conversion(), Some(Conversion::Build(_)))
    }

    /// Whether it needs a copy of the value in a constant.
    pub fn reads_value(&self) -> bool {
        match self {
            Self::Part(_, _, steps) => steps.iter().any(Self::reads_value),
            _ => matches!(self, Self::Matches(_)),
        }
    }

    /// Whether a value check in it may mention the generics around it.
    pub fn is_generic(&self) -> bool {
        match self {
            Self::Part(_, _, steps) => steps.iter().any(Self::is_generic),
            _ => matches!(self, Self::Matches(test) if test.is_generic),
        }
    }

    /// Whether it must see the value before the surroundings coerce it.
    pub fn is_exact(&self) -> bool {
        match self {
            Self::OneOf(union) => union.has_exact_member,
            _ => matches!(self, Self::Exact(_)),
        }
    }
}

//! Steps: what the compiler is asked about the type of a value.

use super::read::same_reads;
use super::{Read, Test, Timing};
use crate::ids::Id;
use crate::resolve::{Length, Requirement, Type};
use crate::syntax::{ApiRule, Arity, Form, Key, Known, Node, Value, Wrapper, guess};
use crate::tokens::SpanRange;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Step {
    /// A literal is given the type that it can take.
    Literal(Type),
    /// A literal that cannot have this type is given it, for the compiler's plainest error.
    Mistyped(Type),
    /// A number that was judged as it is written must not wrap, even if that lint is off. It needs
    /// a type with this many bits.
    NoOverflow(u32),
    /// The value is coerced to this type.
    Is(Type),
    /// It is this type, is `Into` it or coerces to it.
    Fits(Type),
    /// The same, for the type in a slot.
    FitsField(Id),
    Exact(Type),
    /// It checks nothing, and only helps the compiler to infer the type.
    Hint(Hint),
    /// It is no number whose type is still open.
    Settled,

    Meets(Requirement),
    Lacks(Negative),
    /// The same where an item's parameters are in sight.
    NoChoice(Box<NoChoice>),
    OneOf(Rc<OneOf>),
    /// Steps for the type of a part.
    Part(Access, SpanRange, Vec<Step>),
    /// It is an option, a reference or a vector, of this type if one is given.
    Outer(Option<Type>),
    /// It is an array with this length.
    Length(Length),
    /// The keys of a literal are the fields of a struct.
    Struct(Rc<Fields>),
    /// The keys of a literal are the variants of an enum.
    Variants(Rc<Variants>),
    /// If it is a generated struct, the field of this key that is no name holds that very key.
    OddKey(Key),
    /// A table has this key as it is written here. Any other struct has only its fields for keys.
    WrittenKey(Key),
    /// It is a table with these keys. Its values are then at `Access::Values`.
    Table(TableKeys),
    /// Steps for another type.
    OnType(Type, Vec<Step>),
    Layout(Rc<Measurement>),
    Api(Rc<ApiCheck>),
}

#[derive(Clone, PartialEq)]
pub enum Hint {
    /// It has this type, unless something else has given it one.
    Prefers(Type),
    /// A closure takes its signature from these bounds.
    Signature(Requirement),
    /// The same for `&closure`.
    BorrowedSignature(Requirement),
}

/// `!Send`
#[derive(Clone, PartialEq)]
pub struct Negative {
    pub negated: Requirement,
    pub closure: Closure,
    pub reason: Option<Rc<str>>,
}

/// No choice of an item's parameters meets all of `negated`, unless `otherwise` succeeds.
#[derive(Clone, PartialEq)]
pub struct NoChoice {
    /// The type that `way` starts from. `None` for the function under the attribute, or its result.
    pub whole: Option<Type>,
    pub way: Vec<(Access, SpanRange)>,
    pub negated: Vec<Requirement>,
    pub otherwise: Search,
    /// The whole target, if this is about a union.
    pub union: Option<String>,
    pub reason: Option<Rc<str>>,
}

/// Whether the value is a closure of the function around the check. Until the compiler knows what
/// that captures, it seems to have every auto trait.
#[derive(Clone, Copy, PartialEq)]
pub enum Closure {
    Written,
    /// It names a variable or has an `async` block.
    Possible,
    No,
}

/// The layout rules of one type. They are evaluated in order, and only if its `steps` succeed.
pub struct Measurement {
    pub ty: Type,
    pub steps: Vec<Step>,
    pub reads: Vec<Read>,
    pub timing: Timing,
}

impl PartialEq for Measurement {
    fn eq(&self, other: &Self) -> bool {
        self.ty == other.ty && self.steps == other.steps && same_reads(&self.reads, &other.reads)
    }
}

/// A rule on what a named type offers.
pub struct ApiCheck {
    pub ty: Type,
    pub rule: ApiRule,
    /// The trait in the path of `lacks`.
    pub owner: Option<Requirement>,
    /// Whether `lacks` also looks for a field.
    pub sees_fields: bool,
    pub at: SpanRange,
    pub reason: Option<Rc<str>>,
}

impl PartialEq for ApiCheck {
    fn eq(&self, other: &Self) -> bool {
        self.ty == other.ty
            && self.owner == other.owner
            && self.rule.to_string() == other.rule.to_string()
    }
}

/// The way from a value to a part of it.
#[derive(Clone, PartialEq)]
pub enum Access {
    /// A missing field is blamed on the key's span.
    Key {
        key: Key,
        is_optional: bool,
    },
    /// A field of the variant with this path.
    VariantField(Value, Key),
    /// Of a tuple with this many elements.
    Element {
        index: usize,
        count: usize,
        arity: Arity,
    },
    /// Every element of an array, a slice or a vector.
    Each,
    /// The one that `[element; length]` repeats, if it is not empty.
    Repeated(Value),
    Content(Wrapper),
    /// An optional key. If its field is an `Option` only because some rows lack it, what that holds.
    Present(Key),
    /// Every value of a table.
    Values,
}

impl Access {
    /// How an error writes it. A `\0` stands for the index or the key of a row.
    pub fn path(&self) -> String {
        match self {
            Self::Key { key, .. } | Self::VariantField(_, key) | Self::Present(key) => {
                format!(".{}", key.public_field().unwrap_or_else(|| format!("{:?}", key.name)))
            }
            Self::Element { index, .. } => format!(".{index}"),
            Self::Content(Wrapper::Option) => ".unwrap()".to_owned(),
            Self::Content(Wrapper::Reference | Wrapper::Vec) => String::new(),
            Self::Repeated(_) => "[0]".to_owned(),
            Self::Each | Self::Values => INDEX_MARK.to_string(),
        }
    }

    /// From a literal with `count` parts to the one at `index`. `None` for a base, which has the
    /// type of the whole.
    pub fn of_part(whole: &Node, count: usize, index: usize, part: &Node) -> Option<Self> {
        Some(match &whole.form {
            Form::Struct(path) if guess::is_variant(path) => {
                Self::VariantField(Value::new(path), part.key.clone()?)
            }
            Form::Object { .. } | Form::Struct(_) | Form::Value => {
                Self::Key { key: part.key.clone()?, is_optional: false }
            }
            Form::Tuple => Self::Element { index, count, arity: Arity::Exact },
            Form::Wrapped(wrapper, _) => Self::Content(*wrapper),
            Form::Array => Self::Each,
            Form::Repeat(length) => Self::Repeated(length.clone()),
        })
    }
}

#[derive(Clone, PartialEq)]
pub enum TableKeys {
    /// Any strings.
    Any,
    /// Some of these strings.
    Among(Vec<Key>),
    /// The same, unless it is no table.
    AmongIfTable(Vec<Key>),
    Variants {
        ty: Type,
        is_partial: bool,
    },
}

/// Each slot takes the type of its field, which only the compiler knows.
#[derive(Clone, PartialEq)]
pub struct Fields {
    pub ty: Type,
    pub slots: Vec<(Key, Id)>,
    pub is_partial: bool,
    /// Whether the literal stands for the whole struct, and so may be built as one.
    pub is_the_value: bool,
    /// What to blame for missing keys.
    pub at: SpanRange,
}

#[derive(Clone, PartialEq)]
pub struct Variants {
    pub ty: Type,
    pub keys: Vec<Key>,
    pub is_partial: bool,
    /// What to blame for missing keys.
    pub at: SpanRange,
}

/// A search that must succeed, and the words for when it does not.
#[derive(Clone, PartialEq)]
pub struct OneOf {
    pub search: Search,
    pub target: String,
    pub at: SpanRange,
    /// The value as written, if its value counts too.
    pub value: Option<String>,
    pub notes: Vec<&'static str>,
    pub reason: Option<Rc<str>>,
    /// Whether a member is `== T`, which must see the value before any coercion.
    pub has_exact_member: bool,
}

/// It succeeds with the first attempt whose questions are all answered as required.
#[derive(Clone, Default, PartialEq)]
pub struct Search {
    pub attempts: Vec<Attempt>,
}

#[derive(Clone, PartialEq)]
pub struct Attempt {
    pub questions: Vec<Question>,
    /// Set if the questions only show that a coercion is likely. A real one then has the last word.
    pub coerces_to: Option<Type>,
}

/// Something that the compiler may answer with "no" and no error.
#[derive(Clone, PartialEq)]
pub enum Question {
    /// How it stands to a type, and the answer required.
    About(Relation, Type, Answer),
    /// Whether it meets bounds, and the answer required.
    Meets(Requirement, Answer),
    /// A search on the same value, on which a declared type keeps its own lifetimes.
    Itself(Search),
    /// A search on a part. If that is written in a literal, `place` says where.
    Part {
        place: Option<usize>,
        way: Vec<Access>,
        at: SpanRange,
        search: Search,
    },
    OnType(Type, Search),
    /// Whether a copy of this value, with this type, passes a test.
    Passes(Value, Option<Type>, Rc<Test>),
}

/// Each is the name of a type in core's `union/questions.rs`, which says what it asks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    ArePointers,
    Derefs,
    DerefsFurther,
    DerefsTwice,
    IsBorrowing,
    IsDebug,
    IsInto,
    IsSame,
    IsSlip,
    MayBeFunctions,
    Reborrows,
    TargetDerefs,
    TargetIsSized,
    Unsizes,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Yes,
    No,
}

impl Step {
    /// `None` unless another key could have the same field.
    pub fn odd_key(key: &Key) -> Option<Self> {
        key.has_borrowed_field().then(|| Self::OddKey(key.clone()))
    }

    /// `None` for a name with no `_`, which is the field of no other key.
    pub fn written_key(key: &Key) -> Option<Self> {
        (key.is_odd || key.name.contains('_')).then(|| Self::WrittenKey(key.clone()))
    }

    /// The `u32` of `[u32]`, if it asks for a list of one type of number.
    pub fn type_of_numbers(&self) -> Option<&Type> {
        let Self::Part(Access::Each, _, steps) = self else { return None };
        let [Self::Fits(ty)] = &steps[..] else { return None };
        matches!(ty.known, Known::Integer(_) | Known::Float(_)).then_some(ty)
    }

    /// Whether it must see the value before the surroundings coerce it.
    pub fn is_exact(&self) -> bool {
        matches!(self, Self::Exact(_)) || matches!(self, Self::OneOf(it) if it.has_exact_member)
    }
}

/// Stands in the path of a value for an index that only the compiler knows, as in `ROWS[_].id`.
/// Core has the same mark.
pub const INDEX_MARK: char = '\0';

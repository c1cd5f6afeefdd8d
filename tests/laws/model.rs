//! A small model of the rules. It shares no code with the macros.

/// A type, a value of it, the types that it fits besides its own, and its traits.
pub struct Type {
    pub name: &'static str,
    pub alias: &'static str,
    pub value: &'static str,
    fits: &'static [&'static str],
    traits: &'static [&'static str],
}

pub const TRAITS: &[&str] = &["Copy", "Send", "Display"];

const fn ty(
    name: &'static str,
    alias: &'static str,
    value: &'static str,
    fits: &'static [&'static str],
) -> Type {
    Type { name, alias, value, fits, traits: TRAITS }
}

pub const TYPES: &[Type] = &[
    ty("u8", "Byte", "u8::MAX", &["u32", "i64", "char", "f64"]),
    ty("u32", "Word", "u32::MAX", &["i64", "f64"]),
    ty("i64", "Long", "i64::MAX", &[]),
    ty("&str", "Text", "TEXT", &["String"]),
    ty("f64", "Real", "f64::MAX", &[]),
    ty("bool", "Truth", "YES", &[]),
    ty("char", "Letter", "char::MAX", &["String"]),
    ty("&String", "Lent", "&OWNED", &["&str", "String"]),
    Type { traits: &["Send", "Display"], ..ty("String", "Owned", "String::new()", &[]) },
    Type { traits: &["Copy"], ..ty("*const u8", "Pointer", "POINTER", &[]) },
];

pub const INTEGERS: usize = 3;
pub const WORDS: &[&str] = &["a", "b", "c"];

#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    Bare,
    Suffixed,
    /// Read from a constant.
    Indexed,
    /// Given by a call that notes it, and so is no constant.
    Counted,
}

/// The ways to write a `Row { a: u8, b: &str }`.
#[derive(Clone, Copy, PartialEq)]
pub enum RowForm {
    Call,
    Expression,
    /// `Row { a, ..base }`
    Update,
    /// `{ a, ..base }`
    Spread,
}

#[derive(Clone)]
pub enum Value {
    Typed(&'static Type),
    /// A number below 4. Unless it is bare, it is a `u8`.
    Small(i64, Spelling),
    /// An `i64` below 0.
    Negative(i64),
    /// An `f64`, halfway between this number and the next.
    Half(i64),
    Word(&'static str),
    Object(Vec<(&'static str, Value)>),
    Row(RowForm, i64, &'static str),
    Tuple(Vec<Value>),
    Array(Vec<Value>),
    Borrowed(Vec<Value>),
    Vec(Vec<Value>),
    Some(Box<Value>),
    None,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Presence {
    Required,
    Optional,
    /// Only of the key `z`, which no value has. Its default is `7u8`.
    Defaulted,
}

#[derive(Clone)]
pub enum Target {
    Any,
    Type(&'static Type),
    Alias(&'static Type),
    Exact(&'static Type),
    Trait {
        name: &'static str,
        negated: bool,
    },
    Range(i64, i64),
    FloatRange(i64, i64),
    Word(&'static str),
    /// `u8 is low..`, or the same with a guard.
    AtLeast {
        low: i64,
        by_guard: bool,
    },
    /// A number, written as a sum.
    Computed(i64),
    /// The struct `Row`.
    Row,
    /// `{ a: u8, b: &str } is it if it.a >= low && it.b != "c"`
    GuardedRow(i64),
    Union(Vec<Target>),
    Shape {
        properties: Vec<(&'static str, Presence, Target)>,
        open: bool,
    },
    /// A shape, written as a join of one shape for each key.
    Joined(Box<Target>),
    /// A shape with keys or a word, written as what `Pick` and its like leave of something larger.
    Taken {
        rest: Box<Target>,
        by_omitting: bool,
    },
    Record(Box<Target>),
    /// A record over the enum whose variants are `A` and `B`.
    EnumRecord(Box<Target>),
    Tuple(Vec<Target>),
    Array(Box<Target>),
    /// `&[Target]`
    Slice(Box<Target>),
    /// Written with a union inside, since plain Rust there would make all of it one type. So is
    /// `Option`.
    Vec(Box<Target>),
    Option(Box<Target>),
    Named(Box<Target>),
}

pub fn fits(value: &Value, target: &Target) -> bool {
    let types = value.types();
    let all_fit = |values: &[Value], each: &Target| values.iter().all(|it| fits(it, each));
    match (value, target) {
        (_, Target::Any) => true,
        (_, Target::Named(inner) | Target::Joined(inner) | Target::Taken { rest: inner, .. }) => {
            fits(value, inner)
        }
        (_, Target::Union(members)) => members.iter().any(|member| fits(value, member)),
        (_, Target::Type(to) | Target::Alias(to)) => {
            types.iter().any(|ty| ty.name == to.name || ty.fits.contains(&to.name))
        }
        (_, Target::Exact(to)) => types.iter().any(|ty| ty.name == to.name),
        (_, Target::Trait { name, negated }) => value.implements(name) != *negated,
        (Value::Small(_, Spelling::Counted), _) => false,
        (Value::Small(number, _) | Value::Negative(number), Target::Range(low, high)) => {
            (low..=high).contains(&number)
        }
        (Value::Small(number, _) | Value::Negative(number), Target::Computed(other)) => {
            number == other
        }
        (Value::Half(number), Target::FloatRange(low, high)) => (low..high).contains(&number),
        (Value::Small(number, _), Target::AtLeast { low, .. }) => number >= low,
        (Value::Row(_, number, word), Target::GuardedRow(low)) => number >= low && *word != "c",
        (Value::Word(word), Target::Word(other)) => word == other,
        (Value::Row(..), Target::Row) => true,
        (Value::Object(fields), Target::Record(each)) => all_fit(&values_of(fields), each),
        (Value::Object(fields), Target::EnumRecord(each)) => {
            fields.len() == 2 && all_fit(&values_of(fields), each)
        }
        (Value::Object(_) | Value::Row(..), Target::Shape { properties, open }) => {
            has_keys(value, properties, *open)
        }
        (Value::Tuple(values), Target::Tuple(targets)) => {
            values.len() == targets.len() && values.iter().zip(targets).all(|(v, t)| fits(v, t))
        }
        (Value::Array(values), Target::Array(each))
        | (Value::Borrowed(values), Target::Slice(each) | Target::Array(each))
        | (Value::Vec(values), Target::Vec(each)) => all_fit(values, each),
        (Value::Some(value), Target::Option(inner)) => fits(value, inner),
        (Value::None, Target::Option(_)) => true,
        _ => false,
    }
}

fn values_of(fields: &[(&str, Value)]) -> Vec<Value> {
    fields.iter().map(|field| field.1.clone()).collect()
}

/// Only what is written in an object literal may not have other keys.
fn has_keys(value: &Value, properties: &[(&str, Presence, Target)], open: bool) -> bool {
    let fields = value.fields();
    let fresh = match value {
        Value::Object(_) => &fields[..],
        Value::Row(RowForm::Spread, ..) => &fields[..1],
        _ => &[],
    };
    fresh.iter().all(|field| open || properties.iter().any(|it| it.0 == field.0))
        && properties.iter().all(|(key, presence, target)| {
            let field = fields.iter().find(|field| field.0 == *key);
            field.map_or(*presence != Presence::Required, |field| fits(&field.1, target))
        })
}

impl Value {
    /// The types that it may take.
    pub fn types(&self) -> &'static [Type] {
        match self {
            Self::Typed(ty) => std::slice::from_ref(ty),
            Self::Small(_, Spelling::Bare) => &TYPES[..INTEGERS],
            Self::Small(..) => &TYPES[..1],
            Self::Negative(_) => &TYPES[2..3],
            Self::Word(_) => &TYPES[3..4],
            Self::Half(_) => &TYPES[4..5],
            _ => &[],
        }
    }

    pub fn fields(&self) -> Vec<(&'static str, Self)> {
        match self {
            Self::Object(fields) => fields.clone(),
            Self::Row(_, a, b) => {
                vec![("a", Self::Small(*a, Spelling::Suffixed)), ("b", Self::Word(b))]
            }
            _ => Vec::new(),
        }
    }

    pub fn parts(&self) -> Vec<Self> {
        match self {
            Self::Tuple(values)
            | Self::Array(values)
            | Self::Borrowed(values)
            | Self::Vec(values) => values.clone(),
            Self::Some(value) => vec![(**value).clone()],
            _ => values_of(&self.fields()),
        }
    }

    /// Whether `test` holds for it or for any part of it.
    pub fn has(&self, test: fn(&Self) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.has(test))
    }

    fn implements(&self, name: &str) -> bool {
        match (self, self.types(), name) {
            (_, [ty, ..], _) => ty.traits.contains(&name),
            (_, _, "Display") | (Self::Vec(_), _, "Copy") => false,
            (Self::Borrowed(_), _, "Copy") => true,
            _ => self.parts().iter().all(|part| part.implements(name)),
        }
    }
}

impl Target {
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Union(parts) | Self::Tuple(parts) => parts.iter().collect(),
            Self::Shape { properties, .. } => properties.iter().map(|it| &it.2).collect(),
            Self::Joined(part)
            | Self::Taken { rest: part, .. }
            | Self::Record(part)
            | Self::EnumRecord(part)
            | Self::Array(part)
            | Self::Slice(part)
            | Self::Vec(part)
            | Self::Option(part)
            | Self::Named(part) => vec![part],
            _ => Vec::new(),
        }
    }

    /// Whether `test` holds for it or for any part of it.
    pub fn has(&self, test: fn(&Self) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.has(test))
    }
}

//! A small model of the rules. It shares no code with the macros.

use std::fmt::{self, Display};

/// A type, a value of it, the types that it fits besides its own, and its traits.
pub struct Type {
    pub name: &'static str,
    pub alias: &'static str,
    value: &'static str,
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
    ty("u8", "Byte", "u8::MAX", &["u32", "i64", "char"]),
    ty("u32", "Word", "u32::MAX", &["i64"]),
    ty("i64", "Long", "i64::MAX", &[]),
    ty("&str", "Text", "TEXT", &["String"]),
    ty("bool", "Truth", "YES", &[]),
    ty("char", "Letter", "char::MAX", &["String"]),
    ty("&String", "Lent", "&OWNED", &["&str", "String"]),
    Type { traits: &["Send", "Display"], ..ty("String", "Owned", "String::new()", &[]) },
    Type { traits: &["Copy"], ..ty("*const u8", "Pointer", "POINTER", &[]) },
];

pub const INTEGERS: usize = 3;
pub const WORDS: &[&str] = &["a", "b", "c"];

/// What the values and the aliases above need, on one line.
pub fn prelude() -> String {
    let alias = |ty: &Type| format!("type {} = {};", ty.alias, ty.name.replace('&', "&'static "));
    let items = "#![allow(unused)] use satisfies::*; use std::fmt::Display; const YES: bool = true; \
        const TEXT: &str = \"\"; static OWNED: String = String::new(); \
        const POINTER: *const u8 = std::ptr::null(); const SMALL: [u8; 4] = [0, 1, 2, 3]; \
        fn same<T>(_: &mut T, _: &mut T) {} \
        macro_rules! pass { ($value:expr, $($target:tt)*) => { satisfies!($value, $($target)*) } }";
    items.to_owned() + &TYPES.iter().map(alias).collect::<String>()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    Bare,
    Suffixed,
    /// Read from a constant.
    Indexed,
}

#[derive(Clone)]
pub enum Value {
    Typed(&'static Type),
    /// A number below 4. Unless it is bare, it is a `u8`.
    Small(usize, Spelling),
    Word(&'static str),
    Object(Vec<(&'static str, Value)>),
    Tuple(Vec<Value>),
    Array(Vec<Value>),
    Some(Box<Value>),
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
    Range(usize, usize),
    Word(&'static str),
    Union(Vec<Target>),
    /// Each entry is a key, whether it is optional, and its target.
    Shape {
        entries: Vec<(&'static str, bool, Target)>,
        open: bool,
    },
    Record(Box<Target>),
    Tuple(Vec<Target>),
    Array(Box<Target>),
    /// Written with a union inside, since plain Rust there would make all of it one type.
    Option(Box<Target>),
}

pub fn fits(value: &Value, target: &Target) -> bool {
    let types = value.types();
    match (value, target) {
        (_, Target::Any) => true,
        (_, Target::Union(members)) => members.iter().any(|member| fits(value, member)),
        (_, Target::Type(to) | Target::Alias(to)) => {
            types.iter().any(|ty| ty.name == to.name || ty.fits.contains(&to.name))
        }
        (_, Target::Exact(to)) => types.iter().any(|ty| ty.name == to.name),
        (_, Target::Trait { name, negated }) => value.implements(name) != *negated,
        (Value::Small(number, _), Target::Range(low, high)) => (low..=high).contains(&number),
        (Value::Word(word), Target::Word(other)) => word == other,
        (Value::Object(fields), Target::Record(each)) => fields.iter().all(|it| fits(&it.1, each)),
        (Value::Object(fields), Target::Shape { entries, open }) => {
            let is_allowed = |key| *open || entries.iter().any(|entry| entry.0 == key);
            fields.iter().all(|field| is_allowed(field.0))
                && entries.iter().all(|(key, optional, target)| {
                    let field = fields.iter().find(|field| field.0 == *key);
                    field.map_or(*optional, |field| fits(&field.1, target))
                })
        }
        (Value::Tuple(values), Target::Tuple(targets)) => {
            values.len() == targets.len() && values.iter().zip(targets).all(|(v, t)| fits(v, t))
        }
        (Value::Array(values), Target::Array(each)) => values.iter().all(|it| fits(it, each)),
        (Value::Some(value), Target::Option(inner)) => fits(value, inner),
        _ => false,
    }
}

impl Value {
    /// The types that it may take.
    pub fn types(&self) -> &'static [Type] {
        match self {
            Self::Typed(ty) => std::slice::from_ref(ty),
            Self::Small(_, Spelling::Bare) => &TYPES[..INTEGERS],
            Self::Small(..) => &TYPES[..1],
            Self::Word(_) => &TYPES[INTEGERS..=INTEGERS],
            _ => &[],
        }
    }

    fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Object(fields) => fields.iter().map(|field| &field.1).collect(),
            Self::Tuple(values) | Self::Array(values) => values.iter().collect(),
            Self::Some(value) => vec![value],
            _ => Vec::new(),
        }
    }

    /// Whether `test` holds for it or for any part of it.
    pub fn has(&self, test: fn(&Self) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.has(test))
    }

    fn implements(&self, name: &str) -> bool {
        match self.types() {
            [ty, ..] => ty.traits.contains(&name),
            [] => name != "Display" && self.parts().iter().all(|part| part.implements(name)),
        }
    }
}

fn joined<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(|item| show(item) + ", ").collect()
}

impl Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Typed(ty) => write!(out, "{}", ty.value),
            Self::Small(number, Spelling::Bare) => write!(out, "{number}"),
            Self::Small(number, Spelling::Suffixed) => write!(out, "{number}u8"),
            Self::Small(number, Spelling::Indexed) => write!(out, "SMALL[{number}]"),
            Self::Word(word) => write!(out, "{word:?}"),
            Self::Object(fields) => {
                write!(out, "{{ {} }}", joined(fields, |(key, it)| format!("{key}: {it}")))
            }
            Self::Some(value) => write!(out, "Some(({value},))"),
            Self::Tuple(values) => write!(out, "({})", joined(values, Self::to_string)),
            Self::Array(values) => write!(out, "[{}]", joined(values, Self::to_string)),
        }
    }
}

impl Display for Target {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any => write!(out, "_"),
            Self::Type(ty) => write!(out, "{}", ty.name),
            Self::Alias(ty) => write!(out, "{}", ty.alias),
            Self::Exact(ty) => write!(out, "== {}", ty.name),
            Self::Trait { name, negated } => {
                write!(out, "{}{name}", if *negated { "!" } else { "" })
            }
            Self::Range(low, high) => write!(out, "{low}..={high}"),
            Self::Word(word) => write!(out, "{word:?}"),
            Self::Union(members) => write!(
                out,
                "{}",
                members.iter().map(Self::to_string).collect::<Vec<_>>().join(" | ")
            ),
            Self::Record(each) => write!(out, "Record<_, {each}>"),
            Self::Tuple(targets) => write!(out, "({})", joined(targets, Self::to_string)),
            Self::Option(inner) => write!(out, "Option<({inner},) | {{ never: _ }}>"),
            Self::Array(each) => write!(out, "[{each}]"),
            Self::Shape { entries, open } => {
                let entries = joined(entries, |(key, optional, target)| {
                    format!("{key}{}: {target}", if *optional { "?" } else { "" })
                });
                write!(out, "{{ {entries}{} }}", if *open { ".." } else { "" })
            }
        }
    }
}

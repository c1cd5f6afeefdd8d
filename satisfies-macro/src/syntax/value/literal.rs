//! A literal whose value the macro can read.

use crate::syntax::Known;
use crate::tokens::{Token, contents};
use proc_macro2::{Delimiter, TokenTree};
use std::cmp::Ordering;
use std::slice::from_ref;
use syn::Lit;

#[derive(Clone, Debug)]
pub enum Literal {
    /// Zero is not negative.
    Integer {
        negative: bool,
        magnitude: u128,
        suffix: Option<&'static str>,
    },
    Float {
        value: f64,
        /// Rounded from the digits, as the compiler does, and not from `value`.
        single: f32,
        suffix: Option<&'static str>,
    },
    Text(String),
    Char(char),
    Bool(bool),
}

/// The type that floats are compared as.
#[derive(Clone, Copy, PartialEq)]
pub enum Width {
    F32,
    F64,
}

impl Literal {
    pub fn read(tokens: &[TokenTree]) -> Option<Self> {
        match tokens {
            [TokenTree::Literal(literal)] => Self::from_token(literal),
            [minus, number] if minus.is('-') => Self::read(from_ref(number))?.negated(),
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                Self::read(&contents(group))
            }
            [word] => word.is_one_of(&["true", "false"]).then(|| Self::Bool(word.is_word("true"))),
            _ => None,
        }
    }

    /// The bytes of a string, a byte string or a C string.
    pub fn bytes_of(literal: &proc_macro2::Literal) -> Option<Vec<u8>> {
        if let Some(known) = Self::from_token(literal) {
            return if let Self::Text(text) = known { Some(text.into_bytes()) } else { None };
        }
        match Lit::new(literal.clone()) {
            Lit::ByteStr(bytes) => Some(bytes.value()),
            Lit::CStr(text) => Some(text.value().into_bytes()),
            _ => None,
        }
    }

    fn from_token(literal: &proc_macro2::Literal) -> Option<Self> {
        // A table has thousands of plain numbers and strings, and syn takes its time over each.
        let text = literal.to_string();
        match (text.as_bytes(), text.parse()) {
            (_, Ok(magnitude)) => Some(Self::Integer { negative: false, magnitude, suffix: None }),
            ([b'"', inside @ .., b'"'], _) if !inside.contains(&b'\\') => {
                Some(Self::Text(text[1..text.len() - 1].to_owned()))
            }
            _ => Self::from_lit(Lit::new(literal.clone())),
        }
    }

    fn from_lit(literal: Lit) -> Option<Self> {
        match literal {
            Lit::Str(text) => Some(Self::Text(text.value())),
            Lit::Char(letter) => Some(Self::Char(letter.value())),
            Lit::Byte(byte) => Self::number(&byte.value().to_string(), "u8", false),
            Lit::Int(number) => Self::number(number.base10_digits(), number.suffix(), false),
            Lit::Float(number) => Self::number(number.base10_digits(), number.suffix(), true),
            _ => None,
        }
    }

    fn number(digits: &str, suffix: &str, has_point: bool) -> Option<Self> {
        let (suffix, is_float) = match Known::from_name(suffix) {
            Known::Integer(name) if !has_point => (Some(name), false),
            Known::Float(name) => (Some(name), true),
            _ if suffix.is_empty() => (None, has_point),
            _ => return None,
        };
        match digits.strip_prefix('-') {
            _ if is_float => Some(Self::Float {
                value: digits.parse().ok()?,
                single: digits.parse().ok()?,
                suffix,
            }),
            // A negative literal from another macro may be a single token.
            Some(rest) => {
                Self::Integer { negative: false, magnitude: rest.parse().ok()?, suffix }.negated()
            }
            None => {
                Some(Self::Integer { negative: false, magnitude: digits.parse().ok()?, suffix })
            }
        }
    }

    fn negated(self) -> Option<Self> {
        match self {
            Self::Integer { negative, magnitude, suffix } => {
                Some(Self::Integer { negative: !negative && magnitude > 0, magnitude, suffix })
            }
            Self::Float { value, single, suffix } => {
                Some(Self::Float { value: -value, single: -single, suffix })
            }
            _ => None,
        }
    }

    /// `None` for a number with no suffix.
    pub fn own_type(&self) -> Option<Known> {
        match self {
            Self::Integer { suffix, .. } => suffix.map(Known::Integer),
            Self::Float { suffix, .. } => suffix.map(Known::Float),
            Self::Text(_) => Some(Known::Str),
            Self::Char(_) => Some(Known::Char),
            Self::Bool(_) => Some(Known::Bool),
        }
    }

    /// The same number, as if it had this type for a suffix.
    pub fn with_type(&self, ty: Known) -> Self {
        let mut typed = self.clone();
        if let (Self::Integer { suffix, .. }, Known::Integer(name))
        | (Self::Float { suffix, .. }, Known::Float(name)) = (&mut typed, ty)
        {
            suffix.get_or_insert(name);
        }
        typed
    }

    /// `None` for different kinds, and for strings that differ.
    pub fn compare(&self, other: &Self, width: Width) -> Option<Ordering> {
        use Literal::{Bool, Char, Float, Integer, Text};
        match (self, other) {
            (
                Integer { negative, magnitude, .. },
                Integer { negative: sign, magnitude: size, .. },
            ) => {
                let by_size = if *negative { size.cmp(magnitude) } else { magnitude.cmp(size) };
                Some(sign.cmp(negative).then(by_size))
            }
            (Float { single, .. }, Float { single: other, .. }) if width == Width::F32 => {
                single.partial_cmp(other)
            }
            (Float { value, .. }, Float { value: other, .. }) => value.partial_cmp(other),
            (Char(left), Char(right)) => Some(left.cmp(right)),
            (Bool(left), Bool(right)) => Some(left.cmp(right)),
            (Text(left), Text(right)) => (left == right).then_some(Ordering::Equal),
            _ => None,
        }
    }

    /// Its type, for an error.
    pub fn describe(&self) -> String {
        match self {
            Self::Integer { suffix: Some(name), .. } | Self::Float { suffix: Some(name), .. } => {
                format!("of type `{name}`")
            }
            Self::Integer { .. } => "an integer".to_owned(),
            Self::Float { .. } => "a float".to_owned(),
            Self::Text(_) => "a `&str`".to_owned(),
            Self::Char(_) => "a `char`".to_owned(),
            Self::Bool(_) => "a `bool`".to_owned(),
        }
    }

    /// Whether it has, or can take, exactly this type. The range of a number is left aside.
    pub fn can_be(&self, ty: Known) -> bool {
        match (self, ty) {
            (Self::Integer { suffix: None, .. }, Known::Integer(_))
            | (Self::Float { suffix: None, .. }, Known::Float(_)) => true,
            _ => self.own_type() == Some(ty),
        }
    }

    /// Whether an integer is in the range of this type. A `usize` is given the benefit of 64 bits.
    pub fn is_in_range_of(&self, ty: Known) -> bool {
        let &Self::Integer { negative, magnitude, .. } = self else {
            return true;
        };
        let Known::Integer(name) = ty else {
            return true;
        };
        let unsigned_max = u128::MAX >> (128 - name[1..].parse::<u32>().unwrap_or(64));
        if name.starts_with('i') {
            magnitude <= unsigned_max / 2 + u128::from(negative)
        } else {
            !negative && magnitude <= unsigned_max
        }
    }
}

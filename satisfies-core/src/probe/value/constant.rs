//! Comparing constants of primitive types, in a `const fn` and so without traits.

use super::List;
use crate::probe::Variant;
use core::cmp::Ordering;

#[derive(Clone, Copy)]
pub enum Constant<'a> {
    /// Sign and magnitude, to hold both `i128` and `u128`. Zero is not negative.
    Integer {
        negative: bool,
        magnitude: u128,
    },
    F32(f32),
    F64(f64),
    /// A float with no type, which is rounded as the one beside it is.
    FloatLiteral(f64, f32),
    /// A float with no type that is tried as an `f32`. An `f64` beside it is rounded to an `f32`
    /// too.
    OpenF32(f32),
    Char(char),
    Bool(bool),
    Text(&'a str),
    /// Bytes, or a side of `==`.
    List(List<'a>),
    /// A `Duration`.
    Nanoseconds(u128),
    /// Of an enum that derives `Key`.
    Variant(&'static Variant),
    /// What stands between the ends of a range that is a key.
    Dots(&'static str),
    /// Of any other type. It can be neither compared nor shown.
    Other,
}

use Constant::{Bool, Char, F32, F64, FloatLiteral, Integer, Nanoseconds, OpenF32, Text};

/// A call costs a constant far more than this does.
macro_rules! order {
    ($left:expr, $right:expr) => {
        if $left < $right {
            Some(Ordering::Less)
        } else if $left > $right {
            Some(Ordering::Greater)
        } else if $left == $right {
            Some(Ordering::Equal)
        } else {
            None
        }
    };
}

const fn order_bytes(mut left: &[u8], mut right: &[u8]) -> Option<Ordering> {
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        if *first != *second {
            return order!(*first, *second);
        }
        left = left_rest;
        right = right_rest;
    }
    order!(left.len(), right.len())
}

pub(super) const fn are_equal(left: &[u8], right: &[u8]) -> bool {
    left.len() == right.len() && matches!(order_bytes(left, right), Some(Ordering::Equal))
}

/// For a string inside a pattern.
pub const fn is_among(text: &str, mut texts: &[&str]) -> bool {
    while let [first, rest @ ..] = texts {
        if are_equal(text.as_bytes(), first.as_bytes()) {
            return true;
        }
        texts = rest;
    }
    false
}

impl<'a> Constant<'a> {
    pub const fn signed(value: i128) -> Self {
        Integer { negative: value < 0, magnitude: value.unsigned_abs() }
    }

    pub const fn unsigned(magnitude: u128) -> Self {
        Integer { negative: false, magnitude }
    }

    pub const fn float_literal(double_bits: u64, single_bits: u32) -> Self {
        FloatLiteral(f64::from_bits(double_bits), f32::from_bits(single_bits))
    }

    /// For the copy of a float with no suffix, which may become an `f32`. `is_short` says that an
    /// `f32` holds all its digits.
    pub const fn untyped(self, is_short: bool) -> Self {
        match self {
            F64(double) if is_short => FloatLiteral(double, double as f32),
            F32(single) => OpenF32(single),
            _ => self,
        }
    }

    /// Strings go by their bytes and variants by their discriminants, as `Ord` has them. `None` for
    /// different kinds, and for NaN.
    pub const fn compare(self, other: Self) -> Option<Ordering> {
        match (self, other) {
            (
                Integer { negative, magnitude: left },
                Integer { negative: sign, magnitude: right },
            ) => match (negative, sign) {
                (false, false) => order!(left, right),
                (true, true) => order!(right, left),
                _ => order!(sign as u8, negative as u8),
            },
            (OpenF32(single), F32(_) | FloatLiteral(..) | OpenF32(_)) => F32(single).compare(other),
            (F32(_) | FloatLiteral(..), OpenF32(single)) => self.compare(F32(single)),
            // A literal beside an `f32` is an `f32`, as in a pattern.
            (FloatLiteral(_, single), F32(_)) => F32(single).compare(other),
            (F32(_), FloatLiteral(_, single)) => self.compare(F32(single)),
            (FloatLiteral(double, _), _) => F64(double).compare(other),
            (_, FloatLiteral(double, _)) => self.compare(F64(double)),
            (OpenF32(left), F64(right)) => F32(left).compare(F32(right as f32)),
            (F64(left), OpenF32(right)) => F32(left as f32).compare(F32(right)),
            (F32(left), F64(_)) => F64(left as f64).compare(other),
            (F64(_), F32(right)) => self.compare(F64(right as f64)),
            (F32(left), F32(right)) => order!(left, right),
            (F64(left), F64(right)) => order!(left, right),
            (Nanoseconds(left), Nanoseconds(right)) => order!(left, right),
            (Char(left), Char(right)) => order!(left, right),
            (Bool(left), Bool(right)) => order!(left as u8, right as u8),
            (Text(left), Text(right)) => order_bytes(left.as_bytes(), right.as_bytes()),
            (Self::List(List::Bytes(left)), Self::List(List::Bytes(right))) => {
                order_bytes(left, right)
            }
            (Self::List(left), Self::List(right)) => left.compare(right),
            (Self::Variant(left), Self::Variant(right)) if left.owner == right.owner => {
                left.discriminant.compare(right.discriminant)
            }
            _ => None,
        }
    }

    /// A float with no type as the type of `other`, so that equal floats have equal bits.
    pub const fn with_width_of(self, other: Self) -> Self {
        match (self, other) {
            (FloatLiteral(_, single), F32(_)) => F32(single),
            _ => self,
        }
    }

    /// Those of a string or a byte string.
    pub const fn bytes(self) -> Option<&'a [u8]> {
        match self {
            Text(text) => Some(text.as_bytes()),
            Self::List(List::Bytes(bytes)) => Some(bytes),
            _ => None,
        }
    }

    pub const fn is_nan(self) -> bool {
        match self {
            F32(single) | OpenF32(single) => single.is_nan(),
            F64(double) | FloatLiteral(double, _) => double.is_nan(),
            _ => false,
        }
    }

    /// What it is, for an error.
    pub const fn kind(self) -> &'static str {
        match self {
            Integer { .. } => "an integer",
            F32(_) | F64(_) | FloatLiteral(..) | OpenF32(_) => "a float",
            Char(_) => "a `char`",
            Bool(_) => "a `bool`",
            Text(_) => "a `&str`",
            Self::List(List::Bytes(_)) => "bytes",
            Self::List(_) => "a list",
            Nanoseconds(_) => "a `Duration`",
            Self::Variant(_) => "an enum",
            Self::Dots(_) | Self::Other => "of another type",
        }
    }

    /// An integer of any type, from its bits in two's complement.
    pub const fn integer(bits: u128, is_positive: bool) -> Self {
        if is_positive {
            Integer { negative: false, magnitude: bits }
        } else {
            Self::signed(bits as i128)
        }
    }

    /// The last step of reading a value. This is the `KIND` of a number, which comes cast both ways.
    /// An enum that derives `Key` has a method of this name too.
    pub const fn __constant(self, bits: u128, float: f64) -> Self {
        match self {
            Integer { negative: true, .. } if (bits as i128) < 0 => Self::signed(bits as i128),
            Integer { .. } => Integer { negative: false, magnitude: bits },
            F32(_) => F32(float as f32),
            F64(_) => F64(float),
            _ => self,
        }
    }
}

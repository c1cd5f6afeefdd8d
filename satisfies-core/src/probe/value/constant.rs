//! Comparing constants of primitive types, in a `const fn` and so without traits.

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
    /// The same, tried as an `f32`. Beside an `f64`, it is that which is rounded.
    OpenF32(f32),
    Char(char),
    Bool(bool),
    Text(&'a str),
    /// A `Duration`.
    Nanoseconds(u128),
    /// Of any other type. It can be neither compared nor shown.
    Other,
}

use Constant::{Bool, Char, F32, F64, FloatLiteral, Integer, Nanoseconds, OpenF32, Text};

const fn order(less: bool, equal: bool) -> Ordering {
    match (less, equal) {
        (true, _) => Ordering::Less,
        (_, true) => Ordering::Equal,
        _ => Ordering::Greater,
    }
}

const fn order_floats(left: f64, right: f64) -> Option<Ordering> {
    if left.is_nan() || right.is_nan() {
        return None;
    }
    Some(order(left < right, left == right))
}

const fn same_bytes(mut left: &[u8], mut right: &[u8]) -> bool {
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        if *first != *second {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    left.is_empty() && right.is_empty()
}

/// For a string inside a pattern.
pub const fn is_among(text: &str, mut texts: &[&str]) -> bool {
    while let [first, rest @ ..] = texts {
        if same_bytes(text.as_bytes(), first.as_bytes()) {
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

    /// For the copy of a float with no type. `is_short` says that both widths hold all its digits.
    pub const fn untyped(self, is_short: bool) -> Self {
        match self {
            F64(double) if is_short => FloatLiteral(double, double as f32),
            F32(single) => OpenF32(single),
            _ => self,
        }
    }

    /// `None` for different kinds, for NaN, and for strings that differ.
    pub(super) const fn compare(self, other: Self) -> Option<Ordering> {
        match (self, other) {
            (
                Integer { negative, magnitude: left },
                Integer { negative: sign, magnitude: right },
            ) => Some(match (negative, sign) {
                (false, false) => order(left < right, left == right),
                (true, true) => order(left > right, left == right),
                _ => order(negative, false),
            }),
            (OpenF32(single), F32(_) | FloatLiteral(..)) => F32(single).compare(other),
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
            (F32(left), F32(right)) => order_floats(left as f64, right as f64),
            (F64(left), F64(right)) => order_floats(left, right),
            (Nanoseconds(left), Nanoseconds(right)) => Some(order(left < right, left == right)),
            (Char(left), Char(right)) => Some(order(left < right, left == right)),
            (Bool(left), Bool(right)) => Some(order(!left & right, left == right)),
            (Text(left), Text(right)) if same_bytes(left.as_bytes(), right.as_bytes()) => {
                Some(Ordering::Equal)
            }
            _ => None,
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
            Nanoseconds(_) => "a `Duration`",
            Self::Other => "of another type",
        }
    }
}

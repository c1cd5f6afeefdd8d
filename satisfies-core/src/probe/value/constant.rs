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

#[derive(Clone, Copy)]
pub struct Range<'a> {
    pub start: Option<Constant<'a>>,
    pub end: Option<Constant<'a>>,
    pub includes_end: bool,
}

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
    const fn compare(self, other: Self) -> Option<Ordering> {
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

    /// The next value up, for the kinds that have one.
    const fn successor(self) -> Option<Self> {
        match self {
            Integer { negative: true, magnitude } => {
                Some(Integer { negative: magnitude > 1, magnitude: magnitude - 1 })
            }
            Integer { magnitude, .. } if magnitude < u128::MAX => {
                Some(Self::unsigned(magnitude + 1))
            }
            Char('\u{D7FF}') => Some(Char('\u{E000}')),
            Char(letter) => match char::from_u32(letter as u32 + 1) {
                Some(next) => Some(Char(next)),
                None => None,
            },
            _ => None,
        }
    }

    /// Whether some range is of its kind, so that it can be said to lie outside.
    pub const fn is_comparable_with(self, mut ranges: &[Range<'a>]) -> bool {
        while let [range, rest @ ..] = ranges {
            if let (Some(end), _) | (_, Some(end)) = (range.start, range.end) {
                let is_alike = matches!(
                    (self, end),
                    (Text(_), Text(_))
                        | (
                            F32(_) | F64(_) | FloatLiteral(..) | OpenF32(_),
                            F32(_) | F64(_) | FloatLiteral(..)
                        )
                );
                if is_alike || self.compare(end).is_some() {
                    return true;
                }
            }
            ranges = rest;
        }
        false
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

    pub const fn is_within(self, ranges: &[Range<'a>]) -> bool {
        self.first_containing(ranges).is_some()
    }

    const fn first_containing(self, mut ranges: &[Range<'a>]) -> Option<Range<'a>> {
        while let [range, rest @ ..] = ranges {
            if range.starts_by(self) && range.reaches(self) {
                return Some(*range);
            }
            ranges = rest;
        }
        None
    }
}

impl<'a> Range<'a> {
    pub const fn only(value: Constant<'a>) -> Self {
        Self { start: Some(value), end: Some(value), includes_end: true }
    }

    /// With its open ends at the limits of a type.
    pub const fn closed(mut self, least: Constant<'a>, most: Constant<'a>) -> Self {
        if self.start.is_none() {
            self.start = Some(least);
        }
        if self.end.is_none() {
            (self.end, self.includes_end) = (Some(most), true);
        }
        self
    }

    /// The least and the most integer in each range. What an `i128` cannot say gives an empty one.
    pub const fn limits<const N: usize>(ranges: [Self; N]) -> [(i128, i128); N] {
        const fn number(end: Option<Constant<'_>>, open: i128) -> Option<i128> {
            match end {
                None => Some(open),
                Some(Integer { negative, magnitude }) if magnitude <= i128::MAX as u128 => {
                    Some(if negative { -(magnitude as i128) } else { magnitude as i128 })
                }
                Some(_) => None,
            }
        }
        let (mut limits, mut place) = ([(1, 0); N], 0);
        while place < N {
            let Self { start, end, includes_end } = ranges[place];
            if let (Some(least), Some(most)) = (number(start, i128::MIN), number(end, i128::MAX)) {
                limits[place] = (least, most - !includes_end as i128);
            }
            place += 1;
        }
        limits
    }

    const fn starts_by(self, value: Constant<'a>) -> bool {
        match self.start {
            Some(start) => matches!(start.compare(value), Some(Ordering::Less | Ordering::Equal)),
            None => true,
        }
    }

    const fn reaches(self, value: Constant<'a>) -> bool {
        let Some(end) = self.end else { return true };
        match value.compare(end) {
            Some(Ordering::Less) => true,
            Some(Ordering::Equal) => self.includes_end,
            _ => false,
        }
    }

    /// Whether every value of this range lies in one of `ranges`.
    pub const fn is_covered_by(self, ranges: &[Self]) -> bool {
        let mut covering = match self.start {
            Some(start) => start.first_containing(ranges),
            None => self.first_open_below(ranges),
        };
        // Each step moves past the end of one range, so there are no more steps than ranges.
        while let Some(range) = covering {
            let Some(end) = range.end else { return true };
            if !self.reaches(end) {
                return true;
            }
            let next = if range.includes_end { end.successor() } else { Some(end) };
            covering = match next {
                Some(next) if !self.reaches(next) => return true,
                Some(next) => next.first_containing(ranges),
                None => return matches!(self.end, Some(own) if range.reaches(own)),
            };
        }
        false
    }

    const fn first_open_below(self, mut ranges: &[Self]) -> Option<Self> {
        while let [range, rest @ ..] = ranges {
            if let (None, Some(end), Some(own)) = (range.start, range.end, self.end) {
                if end.compare(own).is_some() {
                    return Some(*range);
                }
            }
            ranges = rest;
        }
        None
    }
}

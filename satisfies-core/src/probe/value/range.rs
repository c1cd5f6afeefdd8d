//! Ranges of constants. A single value is the range from it to itself.

use crate::probe::Constant::{self, Char, Integer};
use core::cmp::Ordering::{Equal, Greater, Less};

#[derive(Clone, Copy)]
pub struct Range<'a> {
    pub start: Option<Constant<'a>>,
    pub end: Option<Constant<'a>>,
    pub includes_end: bool,
}

/// The ranges of one check.
pub struct Allowed<'a, const N: usize> {
    pub ranges: [Range<'a>; N],
    /// The least and the most integer in each.
    pub limits: [(i128, i128); N],
}

impl<'a, const N: usize> Allowed<'a, N> {
    pub const fn new(ranges: [Range<'a>; N]) -> Self {
        Self { ranges, limits: Range::limits(ranges) }
    }

    /// The least and the most integer in each range, after `bias` is added. A range that has none,
    /// or an end that does not fit, gives an empty pair.
    pub const fn biased_limits(&self, bias: u128) -> [(u128, u128); N] {
        const fn biased(end: Constant<'_>, bias: u128) -> Option<u128> {
            match end {
                Integer { negative: true, magnitude } => bias.checked_sub(magnitude),
                Integer { negative: false, magnitude } => bias.checked_add(magnitude),
                _ => None,
            }
        }
        let mut limits = [(1, 0); N];
        let mut place = 0;
        while place < N {
            let Range { start, end, includes_end } = self.ranges[place];
            let least = match (start, bias) {
                (None, _) | (Some(Integer { negative: true, .. }), 0) => Some(0),
                (Some(start), _) => biased(start, bias),
            };
            let most = match end {
                None => Some(u128::MAX),
                Some(end) => match biased(end, bias) {
                    Some(end) => end.checked_sub(!includes_end as u128),
                    None => None,
                },
            };
            if let (Some(least), Some(most)) = (least, most) {
                limits[place] = (least, most);
            }
            place += 1;
        }
        limits
    }
}

impl<'a> Constant<'a> {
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

    /// How many of the ranges are of its kind, so that it can be said to lie outside them.
    pub const fn count_comparable(self, mut ranges: &[Range<'a>]) -> usize {
        let known = if self.is_nan() { Self::F64(0.0) } else { self };
        let mut count = 0;
        while let [range, rest @ ..] = ranges {
            let is_of_kind = known.compare(range.some_end()).is_some();
            count += (is_of_kind && (self.has_order() || range.is_one_value())) as usize;
            ranges = rest;
        }
        count
    }

    /// A string or a variant has none in a range, so each end must be the value itself.
    const fn has_order(self) -> bool {
        !matches!(self, Self::Text(_) | Self::Variant(_))
    }

    /// Whether one of the ranges is of its kind and would need an order that it lacks.
    pub const fn is_unordered_in(self, mut ranges: &[Range<'a>]) -> bool {
        while let [range, rest @ ..] = ranges {
            if self.compare(range.some_end()).is_some() && !range.is_one_value() {
                return !self.has_order();
            }
            ranges = rest;
        }
        false
    }

    pub const fn is_within(self, ranges: &[Range<'a>]) -> bool {
        self.first_containing(ranges).is_some()
    }

    const fn first_containing(self, mut ranges: &[Range<'a>]) -> Option<Range<'a>> {
        let has_order = self.has_order();
        while let [range, rest @ ..] = ranges {
            let from_start = match range.start {
                Some(start) => self.compare(start),
                None => Some(Greater),
            };
            let from_end = match range.end {
                Some(end) => self.compare(end),
                None => Some(Less),
            };
            let is_inside = match (from_start, from_end) {
                (Some(Equal), Some(Equal)) => range.includes_end,
                (Some(Equal | Greater), Some(Less)) => has_order,
                (Some(Greater), Some(Equal)) => has_order && range.includes_end,
                _ => false,
            };
            if is_inside {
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

    const fn is_one_value(self) -> bool {
        let Some(start) = self.start else { return false };
        let Some(end) = self.end else { return false };
        self.includes_end && matches!(start.compare(end), Some(Equal))
    }

    pub const fn some_end(self) -> Constant<'a> {
        match (self.start, self.end) {
            (Some(end), _) | (_, Some(end)) => end,
            (None, None) => Constant::Other,
        }
    }

    /// With its open ends at the limits of a type.
    pub const fn closed(mut self, least: Constant<'a>, most: Constant<'a>) -> Self {
        if self.start.is_none() {
            self.start = Some(least);
        }
        if self.end.is_none() {
            self.end = Some(most);
            self.includes_end = true;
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
        let mut limits = [(1, 0); N];
        let mut place = 0;
        while place < N {
            let Self { start, end, includes_end } = ranges[place];
            if let (Some(least), Some(most)) = (number(start, i128::MIN), number(end, i128::MAX)) {
                limits[place] = (least, most - !includes_end as i128);
            }
            place += 1;
        }
        limits
    }

    const fn reaches(self, value: Constant<'a>) -> bool {
        let Some(end) = self.end else { return true };
        match value.compare(end) {
            Some(Less) => true,
            Some(Equal) => self.includes_end,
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

//! Ranges of constants. A single value is the range from it to itself.

use crate::probe::Constant::{self, Char, Integer};
use core::cmp::Ordering::{Equal, Greater, Less};

#[derive(Clone, Copy)]
pub struct Range<'a> {
    pub start: Option<Constant<'a>>,
    pub end: Option<Constant<'a>>,
    pub includes_start: bool,
    pub includes_end: bool,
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

    /// A string or a variant has none in a range, so each end must be the value itself.
    const fn has_order(self) -> bool {
        !matches!(self, Self::Text(_) | Self::Variant(_))
    }

    const fn first_containing(self, mut ranges: &[Range<'a>]) -> Option<Range<'a>> {
        while let [range, rest @ ..] = ranges {
            if range.contains(self) {
                return Some(*range);
            }
            ranges = rest;
        }
        None
    }

    /// The first range that has the values right above it.
    const fn first_going_past(self, mut ranges: &[Range<'a>]) -> Option<Range<'a>> {
        if let Some(next) = self.successor() {
            return next.first_containing(ranges);
        }
        while let [range, rest @ ..] = ranges {
            if (Range { includes_start: true, includes_end: false, ..*range }).contains(self) {
                return Some(*range);
            }
            ranges = rest;
        }
        None
    }
}

impl<'a> Range<'a> {
    pub const fn contains(self, value: Constant<'_>) -> bool {
        let from_start = match self.start {
            Some(start) => value.compare(start),
            None => Some(Greater),
        };
        let from_end = match self.end {
            Some(end) => value.compare(end),
            None => Some(Less),
        };
        match (from_start, from_end) {
            (Some(Equal), _) if !self.includes_start => false,
            (Some(Equal), Some(Equal)) => self.includes_end,
            (Some(Equal | Greater), Some(Less)) => value.has_order(),
            (Some(Greater), Some(Equal)) => self.includes_end && value.has_order(),
            _ => false,
        }
    }

    /// Whether it is of the kind of `value`, which can then be said to lie outside it.
    pub(super) const fn can_judge(self, value: Constant<'_>) -> bool {
        let known = if value.is_nan() { Constant::F64(0.0) } else { value };
        known.compare(self.some_end()).is_some() && (value.has_order() || self.is_one_value())
    }

    /// Whether it is of the kind of `value`, and would need an order that this kind lacks.
    pub(super) const fn needs_order_for(self, value: Constant<'_>) -> bool {
        !value.has_order() && value.compare(self.some_end()).is_some() && !self.is_one_value()
    }

    pub const fn only(value: Constant<'a>) -> Self {
        Self { start: Some(value), end: Some(value), includes_start: true, includes_end: true }
    }

    pub const fn above(start: Constant<'a>) -> Self {
        Self { start: Some(start), end: None, includes_start: false, includes_end: false }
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

    /// Its least and its most integer, after `bias` is added. `None` if an end does not fit.
    pub(super) const fn biased_limits(self, bias: u128) -> Option<(u128, u128)> {
        const fn biased(end: Constant<'_>, bias: u128) -> Option<u128> {
            match end {
                Integer { negative: true, magnitude } => bias.checked_sub(magnitude),
                Integer { negative: false, magnitude } => bias.checked_add(magnitude),
                _ => None,
            }
        }
        let least = match (self.start, bias) {
            (None, _) | (Some(Integer { negative: true, .. }), 0) => Some(0),
            (Some(start), _) => match biased(start, bias) {
                Some(start) => start.checked_add(!self.includes_start as u128),
                None => None,
            },
        };
        let most = match self.end {
            None => Some(u128::MAX),
            Some(end) => match biased(end, bias) {
                Some(end) => end.checked_sub(!self.includes_end as u128),
                None => None,
            },
        };
        if let (Some(least), Some(most)) = (least, most) { Some((least, most)) } else { None }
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
            Some(start) if self.includes_start => start.first_containing(ranges),
            Some(start) => start.first_going_past(ranges),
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
                None if matches!(self.end, Some(own) if range.reaches(own)) => return true,
                None => end.first_going_past(ranges),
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

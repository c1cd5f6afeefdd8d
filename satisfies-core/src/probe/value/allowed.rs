//! The values and ranges of one check, and whether a constant is among them.

use super::constant::are_equal;
use super::near::is_near;
use crate::probe::Constant::{self, Integer, Text};
use crate::probe::{Note, Range, Report};

/// The open ends of [`Allowed::Integers`].
pub const LEAST: i128 = i128::MIN;
pub const MOST: i128 = i128::MAX;

/// The first two hold literals, which cost the compiler far less than a [`Range`] does.
#[derive(Clone, Copy)]
pub enum Allowed<'a> {
    /// The least and the most integer of each range.
    Integers(&'a [(i128, i128)]),
    Texts(&'a [&'a str]),
    /// With the source of both ends of each, if some end is no literal.
    Ranges(&'a [Range<'a>], &'a [[&'a str; 2]]),
}

impl<'a> Allowed<'a> {
    const fn range(self, place: usize) -> Option<Range<'a>> {
        match self {
            Self::Integers(all) if place < all.len() => {
                let (least, most) = all[place];
                let start = if least == LEAST { None } else { Some(Constant::signed(least)) };
                let end = if most == MOST { None } else { Some(Constant::signed(most)) };
                Some(Range { start, end, includes_start: true, includes_end: true })
            }
            Self::Texts(all) if place < all.len() => Some(Range::only(Text(all[place]))),
            Self::Ranges(all, _) if place < all.len() => Some(all[place]),
            _ => None,
        }
    }

    pub const fn contains(self, value: Constant<'_>) -> bool {
        match (self, value) {
            (Self::Integers(mut all), Integer { negative, magnitude })
                if magnitude < MOST as u128 =>
            {
                let number = if negative { -(magnitude as i128) } else { magnitude as i128 };
                while let [(least, most), others @ ..] = all {
                    if *least <= number && number <= *most {
                        return true;
                    }
                    all = others;
                }
            }
            (Self::Texts(mut all), Text(text)) => {
                while let [member, others @ ..] = all {
                    if are_equal(member.as_bytes(), text.as_bytes()) {
                        return true;
                    }
                    all = others;
                }
            }
            _ => {
                let mut place = 0;
                while let Some(range) = self.range(place) {
                    if range.contains(value) {
                        return true;
                    }
                    place += 1;
                }
            }
        }
        false
    }

    /// Itself, after the integers of its first range, so that a loop can pass most rows with no call.
    pub const fn with_limits(self) -> (i128, i128, Self) {
        const BIAS: u128 = 1 << 127;
        let [(least, most)] = self.biased_limits(BIAS);
        ((least ^ BIAS) as i128, (most ^ BIAS) as i128, self)
    }

    /// The least and the most integer of the first `N` ranges, after `bias` is added.
    pub const fn biased_limits<const N: usize>(self, bias: u128) -> [(u128, u128); N] {
        let mut limits = [(1, 0); N];
        let mut place = 0;
        while let (Some(range), true) = (self.range(place), place < N) {
            if let Some(own) = range.biased_limits(bias) {
                limits[place] = own;
            }
            place += 1;
        }
        limits
    }
}

impl Constant<'_> {
    /// A check of one value against ranges, with the error on the call.
    #[track_caller]
    pub const fn __require(
        self,
        allowed: Allowed<'_>,
        path: &str,
        target: &str,
        notes: &[Note<'_>],
    ) {
        if !allowed.contains(self) {
            let why = &mut Report::writing(notes);
            why.explain_miss(self, allowed, true);
            why.fail(self, path, target, notes);
        }
    }
}

impl Report {
    /// `is_alone` says that there is nothing else that the value could fit.
    pub const fn is_within(
        &mut self,
        value: Constant<'_>,
        allowed: Allowed<'_>,
        is_alone: bool,
    ) -> bool {
        allowed.contains(value) || self.explain_miss(value, allowed, is_alone)
    }

    const fn explain_miss(
        &mut self,
        value: Constant<'_>,
        allowed: Allowed<'_>,
        is_alone: bool,
    ) -> bool {
        let mut count = 0;
        let mut comparable = 0;
        let mut needs_order = false;
        while let Some(range) = allowed.range(count) {
            count += 1;
            comparable += range.can_judge(value) as usize;
            needs_order |= range.needs_order_for(value);
        }
        self.is_undecided |= comparable < count || value.is_nan();
        if !self.is_writing || matches!(value, Constant::Other) {
            return false;
        }
        if needs_order {
            return self.cannot_tell(&[
                "only numbers and chars make ranges; list the values, as in `A | B`",
            ]);
        }
        if let (0, true, Some(first)) = (comparable, is_alone, allowed.range(0)) {
            let expected = first.some_end().kind();
            self.details.push_all(&[
                "\nit is ",
                value.kind(),
                ", and cannot be compared with ",
                expected,
            ]);
            return false;
        }
        if let (Text(text), true) = (value, is_alone) {
            self.suggest_member(text, allowed);
        }
        if let Allowed::Ranges(mut ranges, mut sources) = allowed {
            while let ([range, others @ ..], [[start, end], later @ ..]) = (ranges, sources) {
                self.show(start, range.start);
                self.show(end, range.end);
                ranges = others;
                sources = later;
            }
        }
        false
    }

    const fn suggest_member(&mut self, text: &str, allowed: Allowed<'_>) {
        let mut place = 0;
        while let Some(range) = allowed.range(place) {
            match range.start {
                Some(Text(member)) if is_near(text.as_bytes(), member.as_bytes()) => {
                    return self.suggest("\n", member);
                }
                _ => place += 1,
            }
        }
    }
}

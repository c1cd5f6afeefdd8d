//! The rules that no two rows claim the same numbers, or the same bits.

use super::rows::bits_of;
use super::{Key, Keys, Room};
use crate::probe::Constant::{Dots, Integer};
use crate::probe::{Constant, Report};

pub const fn disjoint_bits(why: &mut Report, keys: Keys<'_, 1>) -> bool {
    let mut taken = 0;
    let mut row = 0;
    let count = keys.rows.len();
    while row < count {
        let Some(bits) = bits_of(why, keys, row) else { return false };
        if bits & taken != 0 {
            let bit = (bits & taken).trailing_zeros();
            let mut earlier = 0;
            while !matches!(bits_of(why, keys, earlier), Some(other) if other >> bit & 1 == 1) {
                earlier += 1;
            }
            if why.is_writing {
                keys.blame(why, row, ", and shares bit ");
                why.details.push_digits(bit as u128, 10);
                why.details.push(" with ");
            }
            return keys.involve(why, earlier);
        }
        taken |= bits;
        row += 1;
    }
    true
}

/// The first and the last number of a range that is not empty, and its row.
type Span = (u128, u128, usize);

/// Each key is a start, the dots and an end.
pub const fn disjoint(why: &mut Report, keys: Keys<'_, 3>) -> bool {
    let mut room = Room::EMPTY;
    let mut spare = Room::EMPTY;
    let Some(spans) = spans(why, keys, room.filled((0, 0, 0), keys.rows.len())) else {
        return false;
    };
    // Most tables are written in order, and need no sorting.
    if first_not_apart(spans).is_none() {
        return true;
    }
    let spare = spare.filled((0, 0, 0), spans.len());
    let Some((one, other)) = first_not_apart(sort(spans, spare)) else { return true };
    let (earlier, later) = if one < other { (one, other) } else { (other, one) };
    keys.blame(why, later, ", and overlaps ");
    keys.involve(why, earlier)
}

/// `None`, once that is reported, if a key is no range of integers or runs backwards.
const fn spans<'a>(
    why: &mut Report,
    keys: Keys<'_, 3>,
    spans: &'a mut [Span],
) -> Option<&'a mut [Span]> {
    // All have one type. If that has a sign, they are moved up to keep their order as `u128`s.
    let mut zero = 0;
    let mut rows = keys.rows;
    while let [key, rest @ ..] = rows {
        if let Some([Integer { negative: true, .. }, ..] | [.., Integer { negative: true, .. }]) =
            key
        {
            zero = 1 << 127;
        }
        rows = rest;
    }
    let mut rows = keys.rows;
    let mut row = 0;
    let mut count = 0;
    while let [key, rest @ ..] = rows {
        match with_numbers(*key) {
            None => {}
            Some(
                [
                    Integer { negative, magnitude },
                    Dots(dots),
                    Integer { negative: sign, magnitude: end },
                ],
            ) => {
                let start = if negative { zero - magnitude } else { zero + magnitude };
                let end = if sign { zero - end } else { zero + end };
                let includes_end = matches!(dots.as_bytes(), [.., b'=']);
                if end < start {
                    keys.blame(why, row, ", and runs backwards");
                    return None;
                } else if includes_end || start < end {
                    spans[count] = (start, end - !includes_end as u128, row);
                    count += 1;
                }
            }
            Some(_) => {
                why.is_undecided = true;
                keys.blame(why, row, ", and no range of integers or chars");
                return None;
            }
        }
        rows = rest;
        row += 1;
    }
    Some(spans.split_at_mut(count).0)
}

/// A range of chars as one of their code points.
const fn with_numbers(key: Key<'_, 3>) -> Key<'_, 3> {
    let Some([Constant::Char(start), dots, Constant::Char(end)]) = key else { return key };
    Some([Constant::unsigned(start as u128), dots, Constant::unsigned(end as u128)])
}

/// The rows of the first two neighbours of which the second does not start after the first ends.
const fn first_not_apart(mut spans: &[Span]) -> Option<(usize, usize)> {
    while let [(_, last, row), rest @ ..] = spans {
        match rest {
            [(first, _, next), ..] if *first <= *last => return Some((*row, *next)),
            _ => spans = rest,
        }
    }
    None
}

/// A merge sort by the first number, from one list to the other and back.
const fn sort<'a>(mut from: &'a mut [Span], mut to: &'a mut [Span]) -> &'a [Span] {
    let count = from.len();
    let mut width = 1;
    while width < count {
        let mut place = 0;
        while place < count {
            let middle = if place + width < count { place + width } else { count };
            let end = if middle + width < count { middle + width } else { count };
            let mut left = place;
            let mut right = middle;
            while place < end {
                let is_left = right == end || left < middle && from[left].0 <= from[right].0;
                let next = if is_left { &mut left } else { &mut right };
                to[place] = from[*next];
                *next += 1;
                place += 1;
            }
        }
        (from, to) = (to, from);
        width *= 2;
    }
    from
}

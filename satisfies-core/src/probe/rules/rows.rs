//! The rules that compare the keys of rows.

use super::lookup::{Lookup, Repeats};
use super::{Keys, Room};
use crate::probe::{Constant, Report, Variant};

pub const fn unique<const PARTS: usize>(why: &mut Report, keys: Keys<'_, PARTS>) -> bool {
    if keys.surely_rise() {
        return true;
    }
    if !keys.are_comparable(why) {
        return false;
    }
    let mut room = Room::EMPTY;
    let most_repeats = if why.is_writing { usize::MAX } else { 1 };
    let Repeats { count, first } = Lookup::new(keys.rows, &mut room, most_repeats).repeats;
    if count > 0 && why.is_writing {
        keys.blame_repeat(why, first[0].0, first[0].1);
        why.details.push_more(count - 1, false);
        let mut place = 1;
        while place < count && place < first.len() {
            why.details.push(if place == 1 { "`\0" } else { ", `\0" });
            keys.names.write(why, first[place].0);
            why.details.push("`");
            place += 1;
        }
        why.details.push(if place < count { ", ..." } else { "" });
    }
    count == 0
}

pub const fn sorted<const PARTS: usize>(why: &mut Report, keys: Keys<'_, PARTS>) -> bool {
    if keys.surely_rise() {
        return true;
    }
    if !keys.are_comparable(why) {
        return false;
    }
    let mut last = None;
    let mut rows = keys.rows;
    let mut row = 0;
    while let [key, rest @ ..] = rows {
        if let Some(key) = key {
            if let Some((earlier, before)) = last {
                if let Some(is_reversed) = keys.disorder(before, key) {
                    keys.blame(why, row, if is_reversed { ", more than " } else { ", less than " });
                    return keys.involve(why, earlier);
                }
            }
            last = Some((row, key));
        }
        rows = rest;
        row += 1;
    }
    true
}

pub const fn indexed(why: &mut Report, keys: Keys<'_, 1>) -> bool {
    let mut rows = keys.rows;
    let mut row = 0;
    while let [key, rest @ ..] = rows {
        if let Some([key]) = key {
            let Some(bits) = bits_of(why, keys, row) else { return false };
            if bits != row as u128 {
                keys.blame(why, row, "");
                if let (Constant::Variant(variant), true) = (key, why.is_writing) {
                    why.details.push(", with the discriminant ");
                    why.details.push_constant(variant.discriminant);
                }
                if why.is_writing {
                    why.details.push(", and not ");
                    why.details.push_digits(row as u128, 10);
                }
                return false;
            }
        }
        rows = rest;
        row += 1;
    }
    true
}

/// The integer or discriminant that is a row's key, in two's complement. A row with none has 0.
pub(super) const fn bits_of(why: &mut Report, keys: Keys<'_, 1>, row: usize) -> Option<u128> {
    let Some([key]) = &keys.rows[row] else { return Some(0) };
    match *if let Constant::Variant(variant) = key { &variant.discriminant } else { key } {
        Constant::Integer { negative: false, magnitude } => Some(magnitude),
        Constant::Integer { negative: true, magnitude } => Some(!(magnitude - 1)),
        _ => {
            why.is_undecided = true;
            keys.blame(why, row, ", and no integer");
            None
        }
    }
}

/// What `covers` looks for.
#[derive(Clone, Copy)]
pub enum Set<'a> {
    Literals(&'a [Constant<'a>]),
    Variants(&'static [Variant]),
}

impl<'a> Set<'a> {
    const fn member(self, place: usize) -> Option<Constant<'a>> {
        match self {
            Self::Literals(all) if place < all.len() => Some(all[place]),
            Self::Variants(all) if place < all.len() => Some(Constant::Variant(&all[place])),
            _ => None,
        }
    }
}

pub const fn covers(why: &mut Report, keys: Keys<'_, 1>, set: Set<'_>) -> bool {
    const MOST_SHOWN: usize = 8;
    if !keys.are_comparable(why) {
        return false;
    }
    let mut room = Room::EMPTY;
    let seen = Lookup::new(keys.rows, &mut room, usize::MAX);
    let some_key = keys.first();
    let mut place = 0;
    let mut missing = 0;
    while let Some(member) = set.member(place) {
        place += 1;
        let alike = if let Some((_, key)) = some_key { member.with_width_of(key) } else { member };
        if seen.contains(&[alike]) {
            continue;
        }
        if let Some((row, key)) = some_key {
            if key.compare(member).is_none() {
                why.is_undecided = true;
                keys.blame(why, row, ", and cannot be compared with ");
                missing = MOST_SHOWN;
            }
        }
        if !why.is_writing {
            return false;
        }
        why.details.push(match missing {
            0 => "\n`\0` has no row for ",
            MOST_SHOWN => "",
            _ => " or ",
        });
        why.details.push_constant(member);
        missing += 1;
        if missing >= MOST_SHOWN {
            break;
        }
    }
    missing == 0
}

//! The rules for strings, and `len`.

use crate::probe::{Constant, List, Report};

/// `None` for what has no length.
pub const fn len(why: &mut Report, length: Option<usize>) -> Option<usize> {
    match length {
        Some(length) => why.measured("its length", length),
        None => {
            why.cannot_tell(&["it has no length"]);
            None
        }
    }
}

pub const fn char_count(why: &mut Report, value: Constant<'_>) -> Option<usize> {
    let Some(mut bytes) = bytes_of(why, value) else { return None };
    let mut count = 0;
    while let [byte, rest @ ..] = bytes {
        bytes = rest;
        count = count + (*byte & 0xC0 != 0x80) as usize;
    }
    why.measured("its number of chars", count)
}

pub const fn starts_with(why: &mut Report, value: Constant<'_>, part: Constant<'_>) -> bool {
    occurs(why, value, part, Anchor::Start)
}

pub const fn ends_with(why: &mut Report, value: Constant<'_>, part: Constant<'_>) -> bool {
    occurs(why, value, part, Anchor::End)
}

pub const fn contains(why: &mut Report, value: Constant<'_>, part: Constant<'_>) -> bool {
    occurs(why, value, part, Anchor::Anywhere)
}

enum Anchor {
    Start,
    End,
    Anywhere,
}

/// In UTF-8 no char starts inside another, so bytes that match are whole chars.
const fn occurs(why: &mut Report, value: Constant<'_>, part: Constant<'_>, anchor: Anchor) -> bool {
    let room = &mut [0; 4];
    let (bytes, part) = match (value, part) {
        (Constant::Text(text), Constant::Text(part)) => (text.as_bytes(), part.as_bytes()),
        (Constant::Text(text), Constant::Char(letter)) => {
            (text.as_bytes(), letter.encode_utf8(room).as_bytes())
        }
        (Constant::List(List::Bytes(bytes)), Constant::List(List::Bytes(part))) => (bytes, part),
        (Constant::Text(_), _) => {
            return why.cannot_tell(&[
                "it is a string, so the rule takes a string or a char, and not ",
                part.kind(),
            ]);
        }
        (Constant::List(_), _) => {
            return why.cannot_tell(&[
                "it is bytes, so the rule takes bytes, as in `b\"..\"`, and not ",
                part.kind(),
            ]);
        }
        _ => return why.is_not("a string", value),
    };
    let Some(last_start) = bytes.len().checked_sub(part.len()) else { return false };
    match anchor {
        Anchor::Start => is_at(bytes, 0, part),
        Anchor::End => is_at(bytes, last_start, part),
        Anchor::Anywhere => is_anywhere(bytes, part),
    }
}

const fn is_at(bytes: &[u8], start: usize, part: &[u8]) -> bool {
    let length = part.len();
    let mut same = 0;
    while same < length && bytes[start + same] == part[same] {
        same += 1;
    }
    same == length
}

/// Horspool's search. It looks at the byte under the end of `part`, and moves `part` on until that
/// byte could be in it. The comparison is written out, since a call costs as much as fifty statements.
const fn is_anywhere(bytes: &[u8], part: &[u8]) -> bool {
    let [before @ .., last] = part else { return true };
    let last_place = before.len();
    let mut moves = [part.len(); 256];
    let mut place = 0;
    while place < last_place {
        moves[part[place] as usize] = last_place - place;
        place += 1;
    }
    let length = bytes.len();
    let mut end = last_place;
    while end < length {
        let byte = bytes[end];
        if byte == *last {
            let mut left = last_place;
            while left > 0 && bytes[end - left] == part[last_place - left] {
                left -= 1;
            }
            if left == 0 {
                return true;
            }
        }
        end += moves[byte as usize];
    }
    false
}

pub(super) const fn bytes_of<'a>(why: &mut Report, value: Constant<'a>) -> Option<&'a [u8]> {
    if let Constant::Text(text) = value {
        return Some(text.as_bytes());
    }
    why.is_not("a string", value);
    None
}

/// The chars of a string, for the rule's argument to judge one by one.
pub struct Chars<'a> {
    text: Constant<'a>,
    bytes: &'a [u8],
    /// Where the char that was last given starts and ends.
    start: usize,
    end: usize,
    details: usize,
    /// A bit for each ASCII char that is known to pass, and so is never given.
    passing: u128,
}

pub const fn chars<'a>(why: &mut Report, value: Constant<'a>, passing: u128) -> Option<Chars<'a>> {
    let Some(bytes) = bytes_of(why, value) else { return None };
    Some(Chars { text: value, bytes, start: 0, end: 0, details: why.details.length, passing })
}

/// The first char alone. An empty string has none, and so fails.
pub const fn starts_with_char<'a>(
    why: &mut Report,
    value: Constant<'a>,
    passing: u128,
) -> Option<Chars<'a>> {
    let Some(all) = chars(why, value, passing) else { return None };
    let Some((_, width)) = char_at(all.bytes, 0) else { return None };
    Some(Chars { bytes: all.bytes.split_at(width).0, ..all })
}

pub const fn ends_with_char<'a>(
    why: &mut Report,
    value: Constant<'a>,
    passing: u128,
) -> Option<Chars<'a>> {
    let Some(all) = chars(why, value, passing) else { return None };
    let Some(last) = all.bytes.len().checked_sub(1) else { return None };
    Some(Chars { end: start_of_char(all.bytes, last), ..all })
}

impl Chars<'_> {
    pub const fn next(&mut self, why: &mut Report) -> Option<char> {
        // What was said of a char that has passed is of no interest.
        why.details.length = self.details;
        let passing = self.passing;
        let mut left = self.bytes.split_at(self.end).1;
        while let [byte @ ..0x80, rest @ ..] = left {
            if passing >> *byte & 1 == 0 {
                break;
            }
            left = rest;
        }
        self.start = self.bytes.len() - left.len();
        let Some((letter, width)) = char_at(self.bytes, self.start) else { return None };
        self.end = self.start + width;
        Some(letter)
    }

    /// The verdict, once the last char given has failed.
    pub const fn fail(&self, why: &mut Report) -> bool {
        // A guard has said what the char is.
        if !why.details.may_show(self.text) {
            why.details.length = self.details;
        }
        blame_char(why, self.text, self.start)
    }
}

/// Names the char that the byte at `place` is a part of.
pub(super) const fn blame_char(why: &mut Report, text: Constant<'_>, place: usize) -> bool {
    let Some(bytes) = text.bytes() else { return false };
    let place = start_of_char(bytes, place);
    if let (true, Some((letter, _))) = (why.is_writing, char_at(bytes, place)) {
        why.details.push("\nit fails at ");
        if !why.details.hides(text) {
            why.details.push_constant(Constant::Char(letter));
            why.details.push(", which is at ");
        }
        why.details.push("byte ");
        why.details.push_digits(place as u128, 10);
    }
    false
}

const fn start_of_char(bytes: &[u8], mut place: usize) -> usize {
    while bytes[place] & 0xC0 == 0x80 {
        place -= 1;
    }
    place
}

/// The char that starts at `place`, and how many bytes it has.
const fn char_at(bytes: &[u8], place: usize) -> Option<(char, usize)> {
    let (mut code, width) = match bytes.split_at(place).1 {
        [] => return None,
        [first @ ..0x80, ..] => return Some((*first as char, 1)),
        [first @ ..0xE0, ..] => (*first as u32 & 0x1F, 2),
        [first @ ..0xF0, ..] => (*first as u32 & 0x0F, 3),
        [first, ..] => (*first as u32 & 0x07, 4),
    };
    let mut taken = 1;
    while taken < width {
        code = code << 6 | bytes[place + taken] as u32 & 0x3F;
        taken += 1;
    }
    Some((char::from_u32(code).unwrap(), width))
}

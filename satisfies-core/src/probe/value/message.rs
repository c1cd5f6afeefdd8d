//! The error of a failed value check, put together at compile time.

use crate::probe::{Constant, Range};

const CAPACITY: usize = 2048;

/// How much of a long string is shown, in bytes.
const TEXT_LIMIT: usize = 200;

/// As [`fail`], unless the value lies in one of the ranges.
#[track_caller]
pub const fn require_within(
    source: &str,
    indices: &[usize],
    value: Constant<'_>,
    is_literal: bool,
    ranges: &[Range<'_>],
    target: &str,
) {
    if value.is_within(ranges) {
        return;
    }
    if value.is_comparable_with(ranges) {
        return fail(source, indices, if is_literal { Constant::Other } else { value }, target);
    }
    let mut message = Message { bytes: [0; CAPACITY], length: 0, indices };
    message.push_quoted("`", source);
    message.push(" is ");
    message.push(value.kind());
    message.push(", which cannot be compared with ");
    message.push_quoted("`", target);
    panic!("{}", message.as_str());
}

/// Fails the build with "`BASE * 2` is 80, which does not satisfy `1024..`".
///
/// `source` is the value as written, with a `\0` for each of `indices`. A literal needs no "is",
/// and passes `Constant::Other`.
#[track_caller]
pub const fn fail(source: &str, indices: &[usize], value: Constant<'_>, target: &str) {
    let mut message = Message { bytes: [0; CAPACITY], length: 0, indices };
    message.push_quoted("`", source);
    if matches!(
        value,
        Constant::Integer { .. }
            | Constant::Char(_)
            | Constant::Text(_)
            | Constant::Bool(_)
            | Constant::Nanoseconds(_)
    ) {
        message.push(" is ");
        message.push_constant(value);
        message.push(", which");
    }
    message.push(" does not satisfy `");
    message.push_shortened(target);
    message.push("`");
    panic!("{}", message.as_str());
}

/// Holds three shortened texts and the words between them, so it cannot overflow.
struct Message<'a> {
    bytes: [u8; CAPACITY],
    length: usize,
    /// Those that are still to be filled in.
    indices: &'a [usize],
}

impl Message<'_> {
    const fn push_bytes(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            if let (0, [index, others @ ..]) = (*byte, self.indices) {
                self.indices = others;
                self.push_digits(*index as u128);
            } else {
                self.bytes[self.length] = *byte;
                self.length += 1;
            }
            bytes = rest;
        }
    }

    const fn push(&mut self, text: &str) {
        self.push_bytes(text.as_bytes());
    }

    const fn push_shortened(&mut self, text: &str) {
        if text.len() <= TEXT_LIMIT {
            return self.push(text);
        }
        let bytes = text.as_bytes();
        let mut end = TEXT_LIMIT;
        // Never cut before a continuation byte of UTF-8.
        while bytes[end] & 0xC0 == 0x80 {
            end -= 1;
        }
        self.push_bytes(bytes.split_at(end).0);
        self.push("...");
    }

    const fn push_digits(&mut self, number: u128) {
        if number >= 10 {
            self.push_digits(number / 10);
        }
        self.push_bytes(&[b'0' + (number % 10) as u8]);
    }

    const fn push_quoted(&mut self, quote: &str, text: &str) {
        self.push(quote);
        self.push_shortened(text);
        self.push(quote);
    }

    const fn push_constant(&mut self, value: Constant<'_>) {
        match value {
            Constant::Integer { negative, magnitude } => {
                self.push(if negative { "-" } else { "" });
                self.push_digits(magnitude);
            }
            Constant::Nanoseconds(count) => {
                let (unit, name) = match count {
                    _ if count % 1_000_000_000 == 0 => (1_000_000_000, " s"),
                    _ if count % 1_000_000 == 0 => (1_000_000, " ms"),
                    _ if count % 1_000 == 0 => (1_000, " µs"),
                    _ => (1, " ns"),
                };
                self.push_digits(count / unit);
                self.push(name);
            }
            Constant::Char(letter) => self.push_quoted("'", letter.encode_utf8(&mut [0; 4])),
            Constant::Text(text) => self.push_quoted("\"", text),
            Constant::Bool(truth) => self.push(if truth { "true" } else { "false" }),
            _ => {}
        }
    }

    const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}

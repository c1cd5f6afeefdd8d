//! The error of a failed value check, put together at compile time.

use crate::probe::{Constant, Range};

const CAPACITY: usize = 2048;

/// How much of a long string is shown, in bytes.
const TEXT_LIMIT: usize = 200;

/// Fails the build. The error is on the call.
#[track_caller]
pub const fn fail(why: Message) {
    panic!("{}", why.as_str());
}

/// As [`fail`], unless the failure is in a later row than the one that this call stands for.
#[track_caller]
pub const fn fail_or_skip(why: Message) -> Message {
    let Some(rows) = why.rows_to_skip.checked_sub(1) else { panic!("{}", why.as_str()) };
    why.skipping(rows)
}

/// As [`failure`], for a value that lies in none of the ranges.
pub const fn outside(
    source: &str,
    indices: &[usize],
    value: Constant<'_>,
    is_literal: bool,
    ranges: &[Range<'_>],
    target: &str,
) -> Message {
    if value.is_comparable_with(ranges) {
        return failure(source, indices, if is_literal { Constant::Other } else { value }, target);
    }
    let mut message = Message::new();
    message.push_path(source, indices);
    message.push(" is ");
    message.push(value.kind());
    message.push(", which cannot be compared with ");
    message.push_quoted("`", target);
    message
}

/// Says "`BASE * 2` is 80, which does not satisfy `1024..`".
///
/// `source` is the value as written, with a `\0` for each of `indices`. A literal needs no "is",
/// and passes `Constant::Other`.
pub const fn failure(
    source: &str,
    indices: &[usize],
    value: Constant<'_>,
    target: &str,
) -> Message {
    let mut message = Message::new();
    message.push_path(source, indices);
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
    message
}

/// Holds three shortened texts and the words between them, so it cannot overflow.
pub struct Message {
    bytes: [u8; CAPACITY],
    length: usize,
    rows_to_skip: usize,
}

impl Message {
    const fn new() -> Self {
        Self { bytes: [0; CAPACITY], length: 0, rows_to_skip: 0 }
    }

    pub const fn skipping(self, rows_to_skip: usize) -> Self {
        Self { rows_to_skip, ..self }
    }

    const fn push_bytes(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            self.bytes[self.length] = *byte;
            self.length += 1;
            bytes = rest;
        }
    }

    const fn push_path(&mut self, path: &str, mut indices: &[usize]) {
        let mut short = Self::new();
        short.push_quoted("`", path);
        let mut bytes = short.as_str().as_bytes();
        while let [byte, rest @ ..] = bytes {
            if let (0, [index, others @ ..]) = (*byte, indices) {
                indices = others;
                self.push_digits(*index as u128);
            } else {
                self.push_bytes(&[*byte]);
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

//! Text that is put together at compile time, and how each kind of constant is shown in it.

use super::List;
use super::floats::Decimal;
use super::secrets::{HOW_TO_SHOW, Spelled};
use crate::probe::Constant;

/// How much of a long string or expression is shown, in bytes.
const TEXT_LIMIT: usize = 200;

/// Stands where text has been left out, until the message is finished.
const HIDDEN_MARK: u8 = 1;

/// What does not fit is left out, so it cannot overflow.
pub struct Message<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    pub length: usize,
    shows_hex: bool,
    spelled: Spelled,
}

/// As much of the start of `text` as has at most `limit` bytes, in whole chars.
const fn start_of(text: &str, limit: usize) -> &[u8] {
    let bytes = text.as_bytes();
    let mut end = limit;
    if bytes.len() <= limit {
        return bytes;
    }
    // Never cut before a continuation byte of UTF-8.
    while bytes[end] & 0xC0 == 0x80 {
        end -= 1;
    }
    bytes.split_at(end).0
}

/// Of one char in UTF-8.
const fn code_point(letter: &[u8]) -> u32 {
    let mut code = (letter[0] & (0x7F >> letter[0].leading_ones())) as u32;
    let mut place = 1;
    while place < letter.len() {
        code = code << 6 | (letter[place] & 0x3F) as u32;
        place += 1;
    }
    code
}

/// Controls, spaces other than the plain one, and the marks of width, direction and variation.
const fn is_invisible(code: u32) -> bool {
    matches!(code, ..0x20 | 0x7F..=0xA0 | 0xAD | 0x61C | 0x180E | 0x2000..=0x200F | 0x2028..=0x202F | 0x205F..=0x206F | 0x3000 | 0xFE00..=0xFE0F | 0xFEFF | 0xE0000..=0xE01EF)
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    /// A message that shows no values.
    pub const PLAIN: Self = Self::new(false, &[]);

    pub const fn new(shows_hex: bool, spelled: &'static [u8]) -> Self {
        Self { bytes: [0; CAPACITY], length: 0, shows_hex, spelled: Spelled(spelled) }
    }

    pub const fn may_show(&self, value: Constant<'_>) -> bool {
        match value.bytes() {
            Some(bytes) => self.spelled.may_show(bytes),
            None => true,
        }
    }

    /// Whether `value` must be left out. If so, the finished message says how to see it.
    pub const fn hides(&mut self, value: Constant<'_>) -> bool {
        let is_hidden = !self.may_show(value);
        if is_hidden {
            self.push_bytes(&[HIDDEN_MARK]);
        }
        is_hidden
    }

    pub(super) const fn finish(&mut self) -> &str {
        let length = core::mem::replace(&mut self.length, 0);
        let mut place = 0;
        while place < length {
            if self.bytes[place] != HIDDEN_MARK {
                self.bytes[self.length] = self.bytes[place];
                self.length += 1;
            }
            place += 1;
        }
        if self.length < length {
            self.push(HOW_TO_SHOW);
        }
        self.as_str().trim_ascii_start()
    }

    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }

    /// The bytes are whole chars.
    const fn push_bytes(&mut self, mut bytes: &[u8]) {
        if bytes.len() > CAPACITY - self.length {
            return;
        }
        while let [byte, rest @ ..] = bytes {
            self.bytes[self.length] = *byte;
            self.length += 1;
            bytes = rest;
        }
    }

    pub const fn push(&mut self, text: &str) {
        self.push_bytes(start_of(text, CAPACITY - self.length));
    }

    pub const fn push_all(&mut self, mut texts: &[&str]) {
        while let [text, rest @ ..] = texts {
            self.push(text);
            texts = rest;
        }
    }

    /// In backticks, and cut if it is long.
    pub const fn push_code(&mut self, code: &str) {
        self.push("`");
        self.push_bytes(start_of(code, TEXT_LIMIT));
        self.push(if code.len() > TEXT_LIMIT { "...`" } else { "`" });
    }

    /// As Rust would write it, and cut if it is long.
    pub(super) const fn push_quoted(&mut self, quote: u8, text: &str) {
        self.push_bytes(&[quote]);
        let mut bytes = start_of(text, TEXT_LIMIT);
        while let [byte, ..] = *bytes {
            let width = if byte.is_ascii() { 1 } else { byte.leading_ones() as usize };
            let (letter, rest) = bytes.split_at(width);
            match byte {
                b'\n' => self.push("\\n"),
                b'\r' => self.push("\\r"),
                b'\t' => self.push("\\t"),
                _ if byte == quote || byte == b'\\' => self.push_bytes(&[b'\\', byte]),
                _ if is_invisible(code_point(letter)) => {
                    self.push("\\u{");
                    self.push_digits(code_point(letter) as u128, 16);
                    self.push("}");
                }
                _ => self.push_bytes(letter),
            }
            bytes = rest;
        }
        self.push(if text.len() > TEXT_LIMIT { "..." } else { "" });
        self.push_bytes(&[quote]);
    }

    const fn push_byte_string(&mut self, bytes: &[u8]) {
        const MOST: usize = 48;
        self.push("b\"");
        let mut place = 0;
        while place < bytes.len() && place < MOST {
            match bytes[place] {
                byte @ (b'"' | b'\\') => self.push_bytes(&[b'\\', byte]),
                b'\0' => self.push("\\0"),
                b'\n' => self.push("\\n"),
                b'\r' => self.push("\\r"),
                byte @ b' '..=b'~' => self.push_bytes(&[byte]),
                byte => {
                    self.push(if byte < 16 { "\\x0" } else { "\\x" });
                    self.push_digits(byte as u128, 16);
                }
            }
            place += 1;
        }
        self.push(if bytes.len() > MOST { "...\"" } else { "\"" });
    }

    pub const fn push_digits(&mut self, number: u128, radix: u128) {
        if number >= radix {
            self.push_digits(number / radix, radix);
        }
        self.push_bytes(&[b"0123456789abcdef"[(number % radix) as usize]]);
    }

    pub const fn push_constant(&mut self, value: Constant<'_>) {
        if let (Some(bytes), true) = (value.bytes(), self.hides(value)) {
            self.push("<");
            self.push_digits(bytes.len() as u128, 10);
            return self.push(if bytes.len() == 1 { " hidden byte>" } else { " hidden bytes>" });
        }
        match value {
            Constant::Integer { negative, magnitude } => {
                self.push(if negative { "-" } else { "" });
                self.push_digits(magnitude, 10);
                if self.shows_hex && magnitude > 9 {
                    self.push(if negative { " (-0x" } else { " (0x" });
                    self.push_digits(magnitude, 16);
                    self.push(")");
                }
            }
            Constant::F32(single) | Constant::OpenF32(single) => {
                self.push_float(single as f64, single.abs().to_bits() as u64, 23, -149)
            }
            Constant::F64(double) | Constant::FloatLiteral(double, _) => {
                self.push_float(double, double.abs().to_bits(), 52, -1074)
            }
            Constant::Nanoseconds(count) => {
                let (unit, name) = match count {
                    _ if count % 1_000_000_000 == 0 => (1_000_000_000, " s"),
                    _ if count % 1_000_000 == 0 => (1_000_000, " ms"),
                    _ if count % 1_000 == 0 => (1_000, " µs"),
                    _ => (1, " ns"),
                };
                self.push_digits(count / unit, 10);
                self.push(name);
            }
            Constant::Char(letter) => self.push_quoted(b'\'', letter.encode_utf8(&mut [0; 4])),
            Constant::Text(text) => self.push_quoted(b'"', text),
            Constant::Bool(truth) => self.push(if truth { "true" } else { "false" }),
            Constant::Variant(variant) => self.push_code(variant.name),
            Constant::Dots(dots) => self.push(dots),
            Constant::List(List::Bytes(bytes)) => self.push_byte_string(bytes),
            Constant::List(_) | Constant::Other => {}
        }
    }

    /// As [`Self::push_constant`], with an integer in one radix only.
    pub const fn push_number(&mut self, value: Constant<'_>) {
        let Constant::Integer { negative, magnitude } = value else {
            return self.push_constant(value);
        };
        self.push_all(&[if negative { "-" } else { "" }, if self.shows_hex { "0x" } else { "" }]);
        self.push_digits(magnitude, if self.shows_hex { 16 } else { 10 });
    }

    /// As `Debug` shows it. The last three are for [`Decimal::new`].
    const fn push_float(&mut self, number: f64, bits: u64, width: u32, least_exponent: i32) {
        if number.is_nan() {
            return self.push("NaN");
        }
        self.push(if number.is_sign_negative() { "-" } else { "" });
        if number.is_infinite() || bits == 0 {
            return self.push(if bits == 0 { "0.0" } else { "inf" });
        }
        let Decimal { digits, length, exponent } = Decimal::new(bits, width, least_exponent);
        let is_plain = -4 < exponent && exponent <= 16;
        // How many digits stand before the point, and the last place that is shown.
        let point = if is_plain { exponent } else { 1 };
        let end = if is_plain && point >= length as i32 { point + 1 } else { length as i32 };
        let mut place = if point > 0 { 0 } else { point - 1 };
        while place < end {
            self.push(if place == point { "." } else { "" });
            let is_digit = 0 <= place && place < length as i32;
            self.push_bytes(&[if is_digit { digits[place as usize] } else { b'0' }]);
            place += 1;
        }
        if !is_plain {
            self.push(if exponent < 1 { "e-" } else { "e" });
            self.push_digits((exponent - 1).unsigned_abs() as u128, 10);
        }
    }
}

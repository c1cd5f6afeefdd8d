//! Why a value fails its check.
//!
//! A test takes a [`Report`], and says whether it holds. Most do, and so must not spend time on
//! words: a test that fails is run once more, and only then does it write.
//!
//! ```text
//! while !(test) {
//!     report.fail(value, "PORT", "not(0)", &[]);
//! }
//! ```

use super::BadRows;
use crate::probe::{Constant, Message, hash};

pub struct Report {
    pub is_writing: bool,
    /// Whether some part of the test was neither true nor false.
    pub is_undecided: bool,
    /// Whether the test is inside a `not`, where a comparison with NaN is neither.
    pub is_negated: bool,
    /// Of the list that a rule has failed on.
    pub faulty_row: Option<FaultyRow>,
    /// What goes after the headline. Each line starts with a line break, and a `\0` stands for the
    /// path of the value.
    pub details: Message<2048>,
    pub bad_rows: BadRows,
    whole: Message<4096>,
    reason: &'static str,
}

/// What an error says beside the path of the value and its target. Most checks need none of these.
#[derive(Clone, Copy)]
pub enum Note<'a> {
    /// Each stands for one `\0` in the path, in order.
    At(Index<'a>),
    Reason(&'static str),
    /// The check has a number in hex, so the error shows numbers in hex too.
    Hex,
    /// The text that the check spells, and so may be quoted.
    Spelled(&'static [u8]),
    /// The path is a literal, and so shows the value already.
    Written,
    /// The target is one rule on rows, whose finding is the headline.
    AboutRows,
    /// The target is a lone string, which after a `bool` is its reason.
    TargetMayBeReason,
}

/// What stands for a `\0` in the path of a value, such as `ROWS\0.id`.
#[derive(Clone, Copy)]
pub enum Index<'a> {
    Row(usize),
    Key(&'a str),
    /// All of the path.
    Path(&'a str),
}

#[derive(Clone, Copy)]
pub struct Failure<'a> {
    text: &'a str,
    faulty_row: Option<FaultyRow>,
    rows_to_skip: usize,
}

#[derive(Clone, Copy)]
pub struct FaultyRow {
    pub index: usize,
    /// The hash of its key in a table.
    pub name: usize,
}

/// Fails the build. The error is on the call.
#[track_caller]
pub const fn fail(why: Failure<'_>) {
    panic!("{}", why.text);
}

/// As [`fail`], unless the failure is in a later row than the one that this call stands for.
#[track_caller]
pub const fn fail_or_skip(why: Failure<'_>) -> Failure<'_> {
    let Some(rows) = why.rows_to_skip.checked_sub(1) else { panic!("{}", why.text) };
    why.skipping(rows)
}

impl Failure<'_> {
    pub const fn skipping(self, rows_to_skip: usize) -> Self {
        Self { rows_to_skip, ..self }
    }

    /// For a list that has a call for itself after `before` others, and then one for each of its
    /// `written` rows. A table may have its rows in another order, so they go by their `names`.
    pub const fn skipping_to_row(self, (before, written, names): (usize, usize, &[&str])) -> Self {
        let Some(FaultyRow { mut index, name }) = self.faulty_row else {
            return self.skipping(before);
        };
        let mut place = 0;
        while place < names.len() {
            if hash(names[place]) == name {
                index = place;
            }
            place += 1;
        }
        self.skipping(if index < written { before + 1 + index } else { before })
    }
}

impl Report {
    const NEW: Self = Self {
        is_writing: false,
        is_undecided: false,
        is_negated: false,
        faulty_row: None,
        details: Message::PLAIN,
        bad_rows: BadRows::NONE,
        whole: Message::PLAIN,
        reason: "",
    };

    #[allow(clippy::new_without_default, reason = "a constant could not call it")]
    pub const fn new() -> Self {
        Self::NEW
    }

    /// For the one run of a test that is known to fail.
    pub(super) const fn writing(notes: &[Note<'_>]) -> Self {
        let mut report = Self::NEW;
        report.start_writing(notes);
        report
    }

    const fn start_writing(&mut self, mut notes: &[Note<'_>]) {
        let mut shows_hex = false;
        let mut spelled: &[u8] = &[];
        while let [note, others @ ..] = notes {
            match note {
                Note::Hex => shows_hex = true,
                Note::Spelled(texts) => spelled = texts,
                _ => {}
            }
            notes = others;
        }
        self.details = Message::new(shows_hex, spelled);
        self.whole = Message::new(shows_hex, spelled);
        self.is_undecided = false;
        self.is_writing = true;
    }

    /// Fails the build with the error on the call, once the test has run again.
    #[track_caller]
    pub const fn fail(
        &mut self,
        value: Constant<'_>,
        path: &str,
        target: &str,
        notes: &[Note<'_>],
    ) {
        if let Some(failure) = self.explain(value, path, target, notes) {
            fail(failure);
        }
    }

    /// The same for a condition, whose details need no headline.
    #[track_caller]
    pub const fn fail_condition(&mut self, notes: &[Note<'_>]) {
        self.fail(Constant::Other, "", "", notes);
    }

    /// The first time it gives `None`, for the test to be run again.
    pub const fn explain(
        &mut self,
        value: Constant<'_>,
        path: &str,
        target: &str,
        notes: &[Note<'_>],
    ) -> Option<Failure<'_>> {
        if self.word(value, path, target, notes) { Some(self.failure()) } else { None }
    }

    /// What has been worded, then the other bad rows and the reason.
    pub const fn failure(&mut self) -> Failure<'_> {
        self.bad_rows.write(&mut self.whole);
        self.whole.push_all(&[if self.reason.is_empty() { "" } else { "\n" }, self.reason]);
        Failure { faulty_row: self.faulty_row, text: self.whole.finish(), rows_to_skip: 0 }
    }

    /// Says "`BASE * 2` is 80, which does not satisfy `1024..`", and then the details. It is `false`
    /// if the test has yet to write those.
    pub(super) const fn word(
        &mut self,
        mut value: Constant<'_>,
        path: &str,
        target: &str,
        notes: &[Note<'_>],
    ) -> bool {
        if !self.is_writing {
            self.start_writing(notes);
            return false;
        }
        let mut reason = "";
        let mut is_about_rows = false;
        let mut is_condition = target.is_empty();
        let mut left = notes;
        while let [note, others @ ..] = left {
            match (note, value) {
                (Note::Reason(text), _) => reason = text,
                (Note::Written, _) => value = Constant::Other,
                (Note::AboutRows, _) => is_about_rows = true,
                (Note::TargetMayBeReason, Constant::Bool(_)) => {
                    self.details.length = 0;
                    self.is_false(path);
                    is_condition = true;
                }
                (Note::TargetMayBeReason, _) => reason = "",
                (Note::At(_) | Note::Hex | Note::Spelled(_), _) => {}
            }
            left = others;
        }
        let path = Path::new(path, notes);
        if is_about_rows {
            let (finding, others) = split_at_byte(self.details.as_str().trim_ascii_start(), b'\n');
            self.whole.push_details(finding, &path);
            self.whole.push(if self.is_undecided {
                "\nso it cannot satisfy "
            } else {
                ", and so fails "
            });
            self.whole.push_code(target);
            if let Some(others) = others {
                self.whole.push("\n");
                self.whole.push_details(others, &path);
            }
        } else {
            if !is_condition {
                self.whole.push_named(path.text.as_str(), value);
                self.whole.push(if let Constant::Other = value { "" } else { ", which" });
                self.whole.push(" does not satisfy ");
                self.whole.push_code(target);
            }
            self.whole.push_details(self.details.as_str(), &path);
        }
        if self.is_negated {
            self.whole.push("\nthat is no verdict, so the `not` around it does not hold");
        }
        self.reason = reason;
        true
    }

    /// The verdict where there is none. The words say why.
    pub const fn cannot_tell(&mut self, words: &[&str]) -> bool {
        self.is_undecided = true;
        if self.is_writing && !words.is_empty() {
            self.details.push("\n");
            self.details.push_all(words);
        }
        false
    }

    pub const fn is_not(&mut self, kind: &str, value: Constant<'_>) -> bool {
        self.cannot_tell(&["it is ", value.kind(), ", and not ", kind])
    }

    /// Adds "did you mean .." after `separator`, unless that would show a secret.
    pub const fn suggest(&mut self, separator: &str, text: &str) {
        if self.details.may_show(Constant::Text(text)) {
            self.details.push_all(&[separator, "did you mean "]);
            self.details.push_constant(Constant::Text(text));
            self.details.push("?");
        }
    }

    /// Adds the line "`CAP / 4` is 16384", unless there is no source or no value to show.
    pub const fn show(&mut self, source: &str, value: Option<Constant<'_>>) {
        match value {
            None | Some(Constant::Other) => {}
            Some(_) if source.is_empty() || !self.is_writing => {}
            Some(value) => {
                self.details.push("\n");
                self.details.push_named(source, value);
            }
        }
    }
}

/// What an error calls a value, with its indices filled in.
pub(super) struct Path {
    pub text: Message<256>,
    /// A list that is written out has no name, and its rows are called `[2]` and `.key`.
    is_written_out: bool,
}

impl Path {
    pub const fn new(mut pieces: &str, mut notes: &[Note<'_>]) -> Self {
        let mut is_written_out = matches!(pieces.as_bytes(), [b'[' | b'{' | b'&', ..]);
        let mut text = Message::PLAIN;
        while let [note, others @ ..] = notes {
            if let (Note::At(index), (before, Some(after))) = (note, split_at_byte(pieces, 0)) {
                text.push(before);
                text.push_index(*index);
                pieces = after;
                is_written_out = false;
            }
            notes = others;
        }
        text.push(pieces);
        Self { text, is_written_out }
    }
}

/// What is before the first `mark`, which is ASCII, and what is after it.
const fn split_at_byte(text: &str, mark: u8) -> (&str, Option<&str>) {
    let bytes = text.as_bytes();
    let mut length = 0;
    while length < bytes.len() && bytes[length] != mark {
        length += 1;
    }
    let (before, [_, after @ ..]) = bytes.split_at(length) else { return (text, None) };
    match (core::str::from_utf8(before), core::str::from_utf8(after)) {
        (Ok(before), Ok(after)) => (before, Some(after)),
        _ => (text, None),
    }
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    /// With `path` for each `\0`.
    const fn push_details(&mut self, mut details: &str, path: &Path) {
        while let (before, Some(after)) = split_at_byte(details, 0) {
            let name = match (path.is_written_out, after.as_bytes()) {
                (true, [b'`', ..]) => "[..]",
                (true, _) => "",
                (false, _) => path.text.as_str(),
            };
            self.push_all(&[before, name]);
            details = after;
        }
        self.push(details);
    }

    /// Says "`ROWS[3].id` is 7".
    pub(super) const fn push_named(&mut self, path: &str, value: Constant<'_>) {
        self.push_code(path);
        if !matches!(value, Constant::Other) {
            self.push(" is ");
            self.push_constant(value);
        }
    }

    pub(crate) const fn push_index(&mut self, index: Index<'_>) {
        match index {
            Index::Path(path) => return self.push(path),
            Index::Key(key) if is_name(key) => return self.push_all(&[".", key]),
            Index::Key(key) => {
                self.push("[");
                self.push_quoted(b'"', key);
            }
            Index::Row(row) => {
                self.push("[");
                self.push_digits(row as u128, 10);
            }
        }
        self.push("]");
    }
}

const fn is_name(key: &str) -> bool {
    let mut bytes = key.as_bytes();
    while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_', rest @ ..] = bytes {
        bytes = rest;
    }
    bytes.is_empty() && !matches!(key.as_bytes(), [] | [b'0'..=b'9', ..])
}

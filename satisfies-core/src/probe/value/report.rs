//! Why a value fails its check.
//!
//! A test takes a [`Report`], and says whether it holds. Most do, and so must not spend time on
//! words: a test that fails is run once more, and only then does it write.
//!
//! ```text
//! while !(test) {
//!     if let Some(failure) = report.explain(..) { fail(failure) }
//! }
//! ```

use crate::probe::{Constant, Message, Range, hash};

pub struct Report {
    pub is_writing: bool,
    /// Whether some part of the test was neither true nor false.
    pub is_undecided: bool,
    /// Of the list that a rule has failed on.
    pub faulty_row: Option<FaultyRow>,
    /// What goes after the headline. Each line starts with a line break, and a `\0` stands for the
    /// path of the value.
    pub details: Message<2048>,
    whole: Message<4096>,
}

/// What stands for a `\0` in the path of a value, such as `ROWS\0.id`.
#[derive(Clone, Copy)]
pub enum Index<'a> {
    Row(usize),
    Key(&'a str),
    /// All of the path.
    Path(&'a str),
}

/// A value, and what an error calls it.
#[derive(Clone, Copy)]
pub struct Named<'a> {
    pub path: &'a str,
    pub indices: &'a [Index<'a>],
    /// `Other` if the path shows it already, as a literal does.
    pub value: Constant<'a>,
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
    pub const fn new(shows_hex: bool, spelled: &'static [u8]) -> Self {
        let details = Message::new(shows_hex, spelled);
        let whole = Message::new(shows_hex, spelled);
        Self { is_writing: false, is_undecided: false, faulty_row: None, details, whole }
    }

    /// Says "`BASE * 2` is 80, which does not satisfy `1024..`", then the details and the reason.
    /// The first time it gives `None`, for the test to be run again.
    pub const fn explain(
        &mut self,
        named: Named<'_>,
        target: &str,
        reason: &str,
    ) -> Option<Failure<'_>> {
        if self.is_writing {
            self.whole.push_named(named);
            self.whole.push(if let Constant::Other = named.value { "" } else { ", which" });
            self.whole.push(" does not satisfy ");
            self.whole.push_code(target);
            self.move_details(named);
        }
        self.explain_condition(reason)
    }

    /// The same for a rule on rows, whose finding is the headline.
    pub const fn explain_rows(
        &mut self,
        named: Named<'_>,
        target: &str,
        reason: &str,
    ) -> Option<Failure<'_>> {
        if self.is_writing {
            self.move_details(named);
            self.whole.push(if self.is_undecided {
                "\nso it cannot satisfy "
            } else {
                ", and so fails "
            });
            self.whole.push_code(target);
        }
        self.explain_condition(reason)
    }

    const fn move_details(&mut self, named: Named<'_>) {
        let path = named.whole_path();
        // A list that is written out has no name, and its rows are called `[2]` and `.key`.
        let is_written = matches!(named.path.as_bytes(), [b'[' | b'{' | b'&', ..]);
        let mut details = self.details.as_str();
        while let (before, Some(after)) = split_at_mark(details) {
            let path = match (is_written && named.indices.is_empty(), after.as_bytes()) {
                (true, [b'`', ..]) => "[..]",
                (true, _) => "",
                (false, _) => path.as_str(),
            };
            self.whole.push_all(&[before, path]);
            details = after;
        }
        self.whole.push(details);
        self.details.length = 0;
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

    /// The same with no headline, which the details of a condition do not need.
    pub const fn explain_condition(&mut self, reason: &str) -> Option<Failure<'_>> {
        if !self.is_writing {
            self.is_writing = true;
            return None;
        }
        self.whole.push(self.details.as_str());
        self.whole.push_all(&[if reason.is_empty() { "" } else { "\n" }, reason]);
        let text = self.whole.finish();
        let faulty_row = self.faulty_row;
        Some(Failure { text, faulty_row, rows_to_skip: 0 })
    }

    /// As [`Self::explain`], where the target is a lone string, which after a `bool` is its reason.
    pub const fn explain_or_give_reason(
        &mut self,
        named: Named<'_>,
        target: &str,
        reason: &str,
    ) -> Option<Failure<'_>> {
        let Constant::Bool(_) = named.value else { return self.explain(named, target, "") };
        self.details.length = 0;
        self.is_false(named.path);
        self.explain_condition(reason)
    }

    /// Whether `value` lies in one of the ranges. `ends` has the source of both ends of each, where
    /// that is no literal. `is_alone` says that there is nothing else that the value could fit.
    pub const fn is_within(
        &mut self,
        value: Constant<'_>,
        mut ranges: &[Range<'_>],
        mut ends: &[[&str; 2]],
        is_alone: bool,
    ) -> bool {
        if value.is_within(ranges) {
            return true;
        }
        let comparable = value.count_comparable(ranges);
        self.is_undecided |= comparable < ranges.len() || value.is_nan();
        if !self.is_writing || matches!(value, Constant::Other) {
            return false;
        }
        if value.is_unordered_in(ranges) {
            return self.cannot_tell(&[
                "only numbers and chars make ranges; list the values, as in `A | B`",
            ]);
        }
        if let (0, true, [range, ..]) = (comparable, is_alone, ranges) {
            let expected = range.some_end().kind();
            self.details.push_all(&["\nit is ", value.kind(), ", and cannot be compared with "]);
            self.details.push(expected);
            return false;
        }
        if let (Constant::Text(text), true) = (value, is_alone) {
            if let Some(member) = super::near::nearest(text, ranges) {
                self.suggest("\n", member);
            }
        }
        while let ([range, others @ ..], [[start, end], rest @ ..]) = (ranges, ends) {
            self.show(start, range.start);
            self.show(end, range.end);
            ranges = others;
            ends = rest;
        }
        false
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
                self.details.push_named(Named { path: source, indices: &[], value });
            }
        }
    }
}

impl Named<'_> {
    const fn whole_path(self) -> Message<256> {
        let mut path = Message::PLAIN;
        let mut pieces = self.path;
        let mut indices = self.indices;
        while let ((before, Some(after)), [index, others @ ..]) = (split_at_mark(pieces), indices) {
            path.push(before);
            path.push_index(*index);
            pieces = after;
            indices = others;
        }
        path.push(pieces);
        path
    }
}

/// What is before the first `\0`, and what is after it.
const fn split_at_mark(text: &str) -> (&str, Option<&str>) {
    let bytes = text.as_bytes();
    let mut length = 0;
    while length < bytes.len() && bytes[length] != 0 {
        length += 1;
    }
    let (before, [_, after @ ..]) = bytes.split_at(length) else { return (text, None) };
    match (core::str::from_utf8(before), core::str::from_utf8(after)) {
        (Ok(before), Ok(after)) => (before, Some(after)),
        _ => (text, None),
    }
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    /// Says "`ROWS[3].id` is 7".
    pub(super) const fn push_named(&mut self, named: Named<'_>) {
        self.push_code(named.whole_path().as_str());
        if !matches!(named.value, Constant::Other) {
            self.push(" is ");
            self.push_constant(named.value);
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

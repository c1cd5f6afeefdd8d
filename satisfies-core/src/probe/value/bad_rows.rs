//! One error for all the rows of a list that fail.
//!
//! The first failure is worded at once, and kept. The loop goes on to count the others, and the
//! build fails after it. A row that passes runs none of this.
//!
//! ```text
//! for each row {
//!     while !(test) {
//!         if report.keep(site, value, path, target, notes) { report.count_row(..); next row }
//!     }
//! }
//! if let Some(site) = report.bad_rows.first { fail(report.failure()) }
//! ```

use super::report::Path;
use super::{Constant, Message, Note, Report};
use crate::probe::rules::MOST_ROWS;

/// How many rows an error names after the first.
pub const MOST_NAMED_ROWS: usize = 10;

pub struct BadRows {
    /// The number of the test that failed first, and of the place to underline for it.
    pub first: Option<(usize, usize)>,
    count: usize,
    /// Whether some rows were not looked at.
    is_cut: bool,
    names: Message<1024>,
}

impl BadRows {
    pub(super) const NONE: Self =
        Self { first: None, count: 0, is_cut: false, names: Message::PLAIN };

    pub(super) const fn write<const CAPACITY: usize>(&self, message: &mut Message<CAPACITY>) {
        message.push_more(self.count.saturating_sub(1), self.is_cut);
        message.push(self.names.as_str());
    }
}

impl Report {
    /// Whether the failed test is done with. Only the first must run again, to be worded.
    pub const fn keep(
        &mut self,
        site: (usize, usize),
        value: Constant<'_>,
        path: &str,
        target: &str,
        notes: &[Note<'_>],
    ) -> bool {
        if self.bad_rows.first.is_none() && self.word(value, path, target, notes) {
            self.bad_rows.first = Some(site);
            self.is_writing = false;
        }
        self.bad_rows.first.is_some()
    }

    /// Gives those of the `later` rows that are still to be tested. To go through millions could
    /// take more steps than the compiler allows.
    pub const fn count_row<'a, T>(
        &mut self,
        later: &'a [T],
        path: &str,
        notes: &[Note<'_>],
    ) -> &'a [T] {
        let rows = &mut self.bad_rows;
        rows.count += 1;
        match rows.count - 1 {
            0 => {}
            more @ ..=MOST_NAMED_ROWS => {
                rows.names.push(if more == 1 { "" } else { ", " });
                rows.names.push_code(Path::new(path, notes).text.as_str());
            }
            more if more == MOST_NAMED_ROWS + 1 => rows.names.push(", ..."),
            _ => {}
        }
        let most = if rows.count > MOST_ROWS { 0 } else { MOST_ROWS };
        if later.len() <= most {
            return later;
        }
        rows.is_cut = true;
        later.split_at(most).0
    }
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    /// Starts the line "and 2 more: ", if there are any.
    pub(crate) const fn push_more(&mut self, count: usize, may_be_more: bool) {
        if count > 0 {
            self.push(if may_be_more { "\nand at least " } else { "\nand " });
            self.push_digits(count as u128, 10);
            self.push(" more: ");
        }
    }
}

//! `matches`, which walks the automaton that the macro has made of a pattern.

use super::text::{blame_char, bytes_of};
use crate::probe::{Constant, Report};

/// No string that leads to state 0 can still match. The walk starts in state 1.
#[derive(Clone, Copy)]
pub struct Automaton<'a> {
    /// The column of each byte.
    pub classes: &'a [u8; 256],
    pub columns: usize,
    /// A row for each state, of the next states as little-endian `u16`s.
    pub next: &'a [u8],
    /// For each state, 1 if the string may end there.
    pub accepts: &'a [u8],
}

pub const fn matches(why: &mut Report, value: Constant<'_>, pattern: Automaton<'_>) -> bool {
    let Some(bytes) = bytes_of(why, value) else { return false };
    let mut left = bytes;
    let mut state = 1;
    while let [byte, rest @ ..] = left {
        let cell = 2 * (state * pattern.columns + pattern.classes[*byte as usize] as usize);
        state = pattern.next[cell] as usize | (pattern.next[cell + 1] as usize) << 8;
        if state == 0 {
            return blame_char(why, value, bytes.len() - left.len());
        }
        left = rest;
    }
    if pattern.accepts[state] == 0 && why.is_writing {
        why.details.push("\nit ends too soon");
    }
    pattern.accepts[state] == 1
}

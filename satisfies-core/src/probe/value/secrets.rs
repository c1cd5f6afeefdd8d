//! Which text an error may quote.
//!
//! A build log is often public, and nothing tells a password from a harmless constant. So an error
//! quotes only what is a literal in the check itself, which anyone who reads the log can see anyway.

use super::constant::are_equal;

const SHOWS_ALL: bool =
    matches!(option_env!("SATISFIES_SHOW_TEXT"), Some(it) if matches!(it.as_bytes(), b"1"));

/// The last line of an error that has left some text out.
pub(super) const HOW_TO_SHOW: &str =
    "\ntext from outside the check may be secret; build with SATISFIES_SHOW_TEXT=1 to see it";

/// The strings and byte strings that a check spells, each after its length as a little-endian `u16`.
#[derive(Clone, Copy)]
pub(super) struct Spelled(pub &'static [u8]);

impl Spelled {
    pub const fn may_show(self, text: &[u8]) -> bool {
        let mut literals = self.0;
        while let [low, high, rest @ ..] = literals {
            let (literal, later) = rest.split_at(*low as usize | (*high as usize) << 8);
            if are_equal(literal, text) {
                return true;
            }
            literals = later;
        }
        // An empty string has nothing to hide that its length does not tell.
        SHOWS_ALL || text.is_empty()
    }
}

//! Guessing which string of a union a constant was meant to be.

/// Whether two strings differ only in case, and in two letters side by side.
pub(crate) const fn is_near(mut left: &[u8], mut right: &[u8]) -> bool {
    let most = if left.len() < 3 {
        0
    } else if left.len() < 4 {
        1
    } else {
        2
    };
    loop {
        (left, right) = match (left, right) {
            ([a, left @ ..], [b, right @ ..]) if a.eq_ignore_ascii_case(b) => (left, right),
            ([left @ .., a], [right @ .., b]) if a.eq_ignore_ascii_case(b) => (left, right),
            _ => return left.len() <= most && right.len() <= most,
        };
    }
}

//! Guessing what a misspelt name was meant to be, and listing what it could be.

use crate::lists::CollectVec;

/// How many names an error lists before it counts the rest.
pub const LISTED: usize = 8;

/// The candidate that `name` is a slip for, if one is close enough.
pub fn nearest<'a>(name: &str, candidates: &[&'a str]) -> Option<&'a str> {
    // Long strings are seldom slips, and the distance costs the product of the lengths.
    const LONGEST: usize = 64;
    let letters = |text: &str| text.to_lowercase().chars().collect_vec();
    let name = letters(name);
    let mut nearest = None;
    let mut too_far = (name.len() + 1) / 3 + 1;
    for candidate in candidates {
        let other = letters(candidate);
        if name.len() <= LONGEST && name.len().abs_diff(other.len()) < too_far {
            let distance = distance(&name, &other);
            if distance < too_far {
                nearest = Some(*candidate);
                too_far = distance;
            }
        }
    }
    nearest
}

/// Edits between two names, where a swap of neighbours is one edit.
fn distance(left: &[char], right: &[char]) -> usize {
    let mut table = vec![vec![0; right.len() + 1]; left.len() + 1];
    for row in 0..=left.len() {
        for column in 0..=right.len() {
            table[row][column] = if row == 0 || column == 0 {
                row + column
            } else {
                let differs = usize::from(left[row - 1] != right[column - 1]);
                let edited = (table[row - 1][column - 1] + differs)
                    .min(table[row - 1][column] + 1)
                    .min(table[row][column - 1] + 1);
                let is_swap = row > 1
                    && column > 1
                    && (left[row - 1], left[row - 2]) == (right[column - 2], right[column - 1]);
                if is_swap { edited.min(table[row - 2][column - 2] + 1) } else { edited }
            };
        }
    }
    table[left.len()][right.len()]
}

/// "`a`, `b` and `c`"
pub fn listed(names: &[&str]) -> String {
    let mut text = String::new();
    for (index, name) in names.iter().enumerate() {
        text += match index {
            0 => "",
            LISTED => return format!("{text} and {} more", names.len() - LISTED),
            _ if index + 1 == names.len() => " and ",
            _ => ", ",
        };
        text += &format!("`{name}`");
    }
    text
}

//! Random rules, with the verdict that the standard library gives.

use crate::generate::Random;
use std::collections::HashSet;

/// A value with its type, a target, and whether the value fits.
pub struct Pair {
    pub value: String,
    pub ty: String,
    pub target: String,
    pub holds: bool,
}

type Rule = (String, bool);

pub fn pair(random: &mut Random) -> Pair {
    let (value, ty, (target, holds)) = match random.below(3) {
        0 => {
            let text = random.pick(&["", "a", "ab", "éa", "bab"]);
            (format!("{text:?}"), "&str".to_owned(), combined(random, 2, &|it| on_text(it, text)))
        }
        1 => {
            let number = random.below(9) as u8;
            (
                format!("{number}u8"),
                "u8".to_owned(),
                combined(random, 2, &|it| on_number(it, number)),
            )
        }
        _ => {
            let rows: Vec<_> = (0..=random.below(3)).map(|_| random.below(4) as u8).collect();
            let written: Vec<_> = rows.iter().map(|it| format!("row({it}, TEXT)")).collect();
            let rule = combined(random, 2, &|it| on_rows(it, &rows));
            (format!("[{}]", written.join(", ")), format!("[Row; {}]", rows.len()), rule)
        }
    };
    Pair { value, ty, target, holds }
}

fn combined(random: &mut Random, depth: usize, leaf: &dyn Fn(&mut Random) -> Rule) -> Rule {
    if depth == 0 || random.one_in(3) {
        return leaf(random);
    }
    let one = combined(random, depth - 1, leaf);
    let other = combined(random, depth - 1, leaf);
    match random.below(3) {
        0 => (format!("({}) & ({})", one.0, other.0), one.1 && other.1),
        1 => (format!("{} | {}", one.0, other.0), one.1 || other.1),
        _ => (format!("not({})", one.0), !one.1),
    }
}

fn on_text(random: &mut Random, text: &str) -> Rule {
    let part = random.pick(&["a", "b", "ab"]);
    let most = random.below(4);
    match random.below(7) {
        0 => (format!("len(..={most})"), text.len() <= most),
        1 => (format!("char_count({most})"), text.chars().count() == most),
        2 => ("chars('a'..='z')".to_owned(), text.chars().all(|it| it.is_ascii_lowercase())),
        3 => (format!("starts_with({part:?})"), text.starts_with(part)),
        4 => (format!("ends_with({part:?})"), text.ends_with(part)),
        5 => (format!("contains({part:?})"), text.contains(part)),
        _ => (format!("{part:?}"), text == part),
    }
}

fn on_number(random: &mut Random, number: u8) -> Rule {
    let other = 1 + random.below(4) as u8;
    match random.below(5) {
        3 => ("one_of(SMALL)".to_owned(), number < 4),
        4 => (
            format!("one_of(SMALL, |n| *n << {other} >> 1)"),
            (0..4).any(|it| it << other >> 1 == number),
        ),
        0 => (format!("multiple_of({other})"), number.checked_rem(other) == Some(0)),
        1 => ("power_of_two()".to_owned(), number.is_power_of_two()),
        _ => (format!("({other}..)"), number >= other),
    }
}

fn on_rows(random: &mut Random, keys: &[u8]) -> Rule {
    fn are_distinct(mut numbers: impl Iterator<Item = u8>) -> bool {
        let mut seen = HashSet::new();
        numbers.all(|it| seen.insert(it))
    }
    let each = || keys.iter().copied();
    let (rule, holds) = match random.below(11) {
        0 => ("unique(|r| (r.b, r.a))", are_distinct(each())),
        1 => ("sorted(|r| r.a)", keys.is_sorted()),
        2 => ("indexed(|r| r.a)", each().eq(0..keys.len() as u8)),
        3 => ("disjoint(|r| r.a..r.a + 2)", are_distinct(each().flat_map(|it| it..it + 2))),
        4 => (
            "disjoint_bits(|r| r.a)",
            are_distinct(each().flat_map(|it| [it & 1, it & 2]).filter(|it| *it > 0)),
        ),
        5 => ("covers(1 | 2, |r| r.a)", keys.contains(&1) && keys.contains(&2)),
        6 => ("sum(..=3, |r| r.a)", each().sum::<u8>() <= 3),
        7 => ("sum(power_of_two(), |r| r.a)", each().sum::<u8>().is_power_of_two()),
        8 => ("sorted(|r| core::cmp::Reverse(r.a))", each().rev().is_sorted()),
        9 => ("unique(|r| (r.b.as_bytes(), r.a))", are_distinct(each())),
        _ => ("len(2)", keys.len() == 2),
    };
    (rule.to_owned(), holds)
}

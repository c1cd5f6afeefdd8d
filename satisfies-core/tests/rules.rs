//! Each rule against the standard library, on seeded random input.

mod random;

use core::cmp::Reverse;
use core::ops::RangeInclusive;
use random::Random;
use satisfies_core::probe::rules::{self, Key, Keys, Members, Names, Room, Set};
use satisfies_core::probe::{Constant, List, Reader, Report};
use std::collections::HashSet;

/// Gives `judge` many seeds. It returns our verdict and that of the library, and both verdicts
/// must be common. Ours must not change when the report is being written.
fn compare(judge: impl Fn(&mut Random, &mut Report) -> (bool, bool) + Send + 'static) {
    // The rules keep room for their longest list on the stack, which is free only in a constant.
    let thread = std::thread::Builder::new().stack_size(32 << 20);
    thread.spawn(|| compare_here(judge)).unwrap().join().unwrap();
}

fn compare_here(judge: impl Fn(&mut Random, &mut Report) -> (bool, bool)) {
    const ROUNDS: u64 = 3000;
    let mut passed = 0;
    for seed in 0..ROUNDS {
        for is_writing in [false, true] {
            let mut report = Report::new();
            report.is_writing = is_writing;
            let (ours, expected) = judge(&mut Random(seed), &mut report);
            assert_eq!((ours, report.is_undecided), (expected, false), "seed {seed}");
            passed += u64::from(ours && is_writing);
        }
    }
    assert!((ROUNDS / 20..ROUNDS - ROUNDS / 20).contains(&passed), "{passed} passed");
}

fn list<T>(random: &mut Random, longest: usize, make: impl Fn(&mut Random) -> T) -> Vec<T> {
    (0..random.below(longest + 1)).map(|_| make(random)).collect()
}

fn letter(random: &mut Random) -> char {
    ['a', 'b', 'é', '€', '🦀'][random.below(5)]
}

fn text(random: &mut Random, longest: usize) -> String {
    list(random, longest, letter).into_iter().collect()
}

fn small(random: &mut Random) -> i128 {
    random.below(13) as i128 - 6
}

/// Some rows have no key.
fn numbers(random: &mut Random, longest: usize) -> Vec<Option<i128>> {
    list(random, longest, |random| Some(small(random)).filter(|_| random.below(8) > 0))
}

fn keys_of(numbers: &[Option<i128>]) -> Vec<Key<'static, 1>> {
    numbers.iter().map(|it| it.map(|it| [Constant::signed(it)])).collect()
}

fn keys<'a, const PARTS: usize>(rows: &'a [Key<'a, PARTS>]) -> Keys<'a, PARTS> {
    Keys { rows, names: Names::Indices, field: None, reversed: [false; PARTS] }
}

#[test]
fn the_parts_of_a_string() {
    type Ours = fn(&mut Report, Constant<'_>, Constant<'_>) -> bool;
    type Library = fn(&str, &str) -> bool;
    let pairs: [(Ours, Library); 3] = [
        (rules::starts_with, |whole, part| whole.starts_with(part)),
        (rules::ends_with, |whole, part| whole.ends_with(part)),
        (rules::contains, |whole, part| whole.contains(part)),
    ];
    for (ours, library) in pairs {
        compare(move |random, why| {
            let whole = text(random, 9);
            let part = text(random, 3);
            (ours(why, Constant::Text(&whole), Constant::Text(&part)), library(&whole, &part))
        });
        compare(move |random, why| {
            let whole = text(random, 5);
            let part = letter(random);
            let expected = library(&whole, &part.to_string());
            (ours(why, Constant::Text(&whole), Constant::Char(part)), expected)
        });
    }
}

fn bytes(random: &mut Random, longest: usize) -> Vec<u8> {
    list(random, longest, |random| [0, b'a', 0xff][random.below(3)])
}

fn as_bytes(bytes: &[u8]) -> Constant<'_> {
    Constant::List(List::Bytes(bytes))
}

#[test]
fn the_parts_of_bytes() {
    type Ours = fn(&mut Report, Constant<'_>, Constant<'_>) -> bool;
    type Library = fn(&[u8], &[u8]) -> bool;
    let pairs: [(Ours, Library); 3] = [
        (rules::starts_with, <[u8]>::starts_with),
        (rules::ends_with, <[u8]>::ends_with),
        (rules::contains, |whole, part| (0..=whole.len()).any(|at| whole[at..].starts_with(part))),
    ];
    for (ours, library) in pairs {
        compare(move |random, why| {
            let whole = bytes(random, 9);
            let part = bytes(random, 3);
            (ours(why, as_bytes(&whole), as_bytes(&part)), library(&whole, &part))
        });
    }
}

#[test]
fn bytes_are_keys_and_a_part_may_be_reversed() {
    compare(|random, why| {
        let rows = list(random, 6, |random| bytes(random, 3));
        let all: Vec<_> = rows.iter().map(|it| Some([as_bytes(it)])).collect();
        let mut seen = HashSet::new();
        (rules::unique(why, keys(&all)), rows.iter().all(|it| seen.insert(it)))
    });
    compare(|random, why| {
        let rows = list(random, 4, |random| (Reverse(small(random) / 4), bytes(random, 2)));
        let all: Vec<_> =
            rows.iter().map(|it| Some([Constant::signed(it.0.0), as_bytes(&it.1)])).collect();
        (rules::sorted(why, Keys { reversed: [true, false], ..keys(&all) }), rows.is_sorted())
    });
}

#[test]
fn lists_are_equal_element_by_element() {
    compare(|random, _| {
        let left = list(random, 2, |random| small(random) / 5);
        let right = list(random, 2, |random| small(random) / 5);
        let order = Constant::List(List::I128(&left)).compare(Constant::List(List::I128(&right)));
        (order.unwrap().is_eq(), left == right)
    });
}

#[test]
fn one_of_finds_what_a_search_finds() {
    compare(|random, why| {
        let rows = numbers(random, 12);
        let value = small(random);
        let entries = &rules::entries::<{ rules::FEW_ENTRIES }>(&keys_of(&rows));
        let members = Members {
            entries,
            sample: Constant::unsigned(0),
            name: "key",
            listed: Default::default(),
        };
        (rules::one_of(why, Constant::signed(value), members), rows.contains(&Some(value)))
    });
}

#[test]
fn flat_gives_the_rows_that_concat_does() {
    compare(|random, why| {
        let rows = list(random, 4, |random| list(random, 3, small));
        let lists: Vec<_> = rows.iter().map(|it| Some(&it[..])).collect();
        let (mut lengths, mut room) = (Room::EMPTY, Room::EMPTY);
        let flat = rules::Flat::new(&lists, Names::Indices, "", &mut lengths);
        let (holder, source) = Reader::<_, rules::OfLists>(&flat, []).__rows([], []);
        let mut walk = source.walk(&holder.each_ref(), &mut room);
        let mut walked = Vec::new();
        while let Some(row) = walk.next() {
            walk.keys[walk.place] = Some([Constant::signed(*row)]);
            walked.push(*row);
        }
        assert_eq!(walked, rows.concat());
        let keys = walk.finish(why, None, [false]).unwrap();
        let repeats = walked.len() - walked.iter().collect::<HashSet<_>>().len();
        let holds = rules::unique(why, keys);
        let counts = why.details.as_str().contains(&format!("and {} more", repeats.max(1) - 1));
        assert_eq!(counts, why.is_writing && repeats > 1);
        (holds, repeats == 0)
    });
}

#[test]
fn a_sum_is_that_of_the_library() {
    fn total(rows: &[Key<'_, 1>], zero: Constant<'static>) -> Constant<'static> {
        let sum = rules::sum(&mut Report::new(), keys(rows), zero).unwrap();
        satisfies_core::probe::Reader(&sum, []).__constant(0, 0.0)
    }
    for seed in 0..3000 {
        let rows = numbers(&mut Random(seed), 9);
        let expected = Constant::signed(rows.iter().flatten().sum());
        assert!(total(&keys_of(&rows), Constant::unsigned(0)).compare(expected).unwrap().is_eq());

        let floats: Vec<_> = rows.iter().flatten().map(|it| *it as f32 / 7.0).collect();
        let all: Vec<_> = floats.iter().map(|it| Some([Constant::F32(*it)])).collect();
        let expected = Constant::F32(floats.iter().sum());
        assert!(total(&all, Constant::F32(0.0)).compare(expected).unwrap().is_eq());
    }
}

#[test]
fn disjoint_ranges_share_no_char() {
    compare(|random, why| {
        let rows = list(random, 3, |random| [letter(random), letter(random)]);
        let key = |&[start, end]: &[char; 2]| {
            Some([Constant::Char(start), Constant::Dots("..="), Constant::Char(end)])
        };
        let is_apart = |one: &[char; 2], other: &[char; 2]| one[1] < other[0] || other[1] < one[0];
        let expected = rows.iter().enumerate().all(|(row, one)| {
            one[0] <= one[1] && rows[..row].iter().all(|other| is_apart(one, other))
        });
        (rules::disjoint(why, keys(&rows.iter().map(key).collect::<Vec<_>>())), expected)
    });
}

#[test]
fn the_chars_of_a_string() {
    let why = &mut Report::new();
    for seed in 0..3000 {
        let any = |random: &mut Random| {
            char::from_u32((random.below(0x11_0000) >> random.below(16)) as u32)
        };
        let whole: String = list(&mut Random(seed), 9, any).into_iter().flatten().collect();
        assert_eq!(rules::char_count(why, Constant::Text(&whole)), Some(whole.chars().count()));
        let mut chars = rules::chars(why, Constant::Text(&whole), 1 << b'a').unwrap();
        assert_eq!(
            std::iter::from_fn(|| chars.next(why)).collect::<String>(),
            whole.replace('a', "")
        );
    }
}

#[test]
fn factors_and_powers() {
    let number = |random: &mut Random| small(random) << random.below(124);
    compare(move |random, why| {
        let value = number(random);
        let factor = number(random) | 1 << random.below(99);
        let ours = rules::multiple_of(why, Constant::signed(value), Constant::signed(factor));
        (ours, value % factor == 0)
    });
    compare(move |random, why| {
        let value = number(random);
        let expected = u128::try_from(value).is_ok_and(u128::is_power_of_two);
        (rules::power_of_two(why, Constant::signed(value)), expected)
    });
}

#[test]
fn unique_finds_the_first_repeat() {
    compare(|random, why| {
        // Long enough for each size of the hash table.
        let longest = [9, 200, 200, 1500][random.below(16).saturating_sub(12)];
        let row = |random: &mut Random| (text(random, 9), random.below(longest) as u128);
        let mut rows = list(random, longest, row);
        if rows.len() > 1 && random.below(2) == 0 {
            let from = random.below(rows.len());
            let to = random.below(rows.len());
            rows[to] = rows[from].clone();
        }
        let all: Vec<_> =
            rows.iter().map(|it| Some([Constant::Text(&it.0), Constant::unsigned(it.1)])).collect();
        let mut seen = HashSet::new();
        let repeat = rows.iter().position(|it| !seen.insert(it));
        let ours = rules::unique(why, keys(&all));
        assert_eq!(why.faulty_row.map(|it| it.index), repeat.filter(|_| why.is_writing));
        (ours, repeat.is_none())
    });
    compare(|random, why| {
        let rows = list(random, 5, |it| [0.0, -0.0, 0.1, 0.1 + 1e-12, 7.0, -7.0][it.below(6)]);
        let all: Vec<_> = rows.iter().map(|it| Some([Constant::F64(*it)])).collect();
        let expected = (0..rows.len()).all(|row| !rows[..row].contains(&rows[row]));
        (rules::unique(why, keys(&all)), expected)
    });
}

#[test]
fn sorted_goes_by_ord() {
    compare(|random, why| {
        let rows = list(random, 4, |random| (text(random, 2), small(random)));
        let all: Vec<_> =
            rows.iter().map(|it| Some([Constant::Text(&it.0), Constant::signed(it.1)])).collect();
        (rules::sorted(why, keys(&all)), rows.is_sorted())
    });
    compare(|random, why| {
        let rows = numbers(random, 5);
        (rules::sorted(why, keys(&keys_of(&rows))), rows.iter().flatten().is_sorted())
    });
}

#[test]
fn indexed_bits_and_covers() {
    compare(|random, why| {
        let rows: Vec<_> =
            (0..).zip(numbers(random, 5)).map(|(row, it)| it.map(|it| row + it / 5)).collect();
        let expected = (0..).zip(&rows).all(|(row, key)| key.is_none_or(|it| it == row));
        (rules::indexed(why, keys(&keys_of(&rows))), expected)
    });
    compare(|random, why| {
        let rows = numbers(random, 4);
        let each: u32 = rows.iter().flatten().map(|it| it.count_ones()).sum();
        let together = rows.iter().flatten().fold(0, |all, it| all | it).count_ones();
        (rules::disjoint_bits(why, keys(&keys_of(&rows))), each == together)
    });
    compare(|random, why| {
        let rows = numbers(random, 30);
        let wanted = list(random, 12, small);
        let set: Vec<_> = wanted.iter().copied().map(Constant::signed).collect();
        let expected = wanted.iter().all(|it| rows.contains(&Some(*it)));
        (rules::covers(why, keys(&keys_of(&rows)), Set::Literals(&set)), expected)
    });
}

#[test]
fn disjoint_ranges_share_no_number() {
    compare(|random, why| {
        let range = |random: &mut Random| {
            let start = random.below(200) as i128 - 100;
            (
                start,
                random.below(2) == 0,
                start + random.below(120) as i128 / 20 - i128::from(random.below(99) == 0),
            )
        };
        let rows = list(random, 20, range);
        let key = |&(start, includes_end, end): &(i128, bool, i128)| {
            let dots = Constant::Dots(if includes_end { "..=" } else { ".." });
            Some([Constant::signed(start), dots, Constant::signed(end)])
        };
        let members =
            |it: &(i128, bool, i128)| -> RangeInclusive<i128> { it.0..=it.2 - i128::from(!it.1) };
        let mut seen = HashSet::new();
        let expected = rows.iter().all(|it| it.0 <= it.2 && members(it).all(|it| seen.insert(it)));
        (rules::disjoint(why, keys(&rows.iter().map(key).collect::<Vec<_>>())), expected)
    });
}

#[test]
fn what_cannot_be_read_passes_neither_a_rule_nor_its_negation() {
    let tests: [fn(&mut Report) -> bool; 6] = [
        |why| rules::contains(why, Constant::Char('a'), Constant::Char('a')),
        |why| rules::power_of_two(why, Constant::F64(2.0)),
        |why| rules::len(why, None).is_some(),
        |why| rules::unique(why, keys(&[Some([Constant::Other])])),
        |why| rules::sorted(why, keys(&[Some([Constant::F64(f64::NAN)])])),
        |why| rules::disjoint_bits(why, keys(&[Some([Constant::Bool(true)])])),
    ];
    for test in tests {
        let why = &mut Report::new();
        let before = rules::before_not(why);
        let fits = test(why);
        assert_eq!((fits, rules::not(before, fits, why)), (false, false));
    }
}

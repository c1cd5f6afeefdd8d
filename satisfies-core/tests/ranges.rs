//! The ranges that value checks use, against those of the standard library, on all of `i8`.

use core::ops::{Bound, RangeBounds};
use satisfies_core::probe::{Allowed, Constant, Range};

type Bounds = (Bound<i8>, Bound<i8>);

fn constant(number: i8) -> Constant<'static> {
    Constant::signed(number.into())
}

/// Every range whose ends are open or among `ends`, as ours and as the library's.
fn ranges(ends: &[i8]) -> Vec<(Range<'static>, Bounds)> {
    let ends: Vec<_> = ends.iter().copied().map(Some).chain([None]).collect();
    let mut all = Vec::new();
    for &start in &ends {
        for &end in &ends {
            for includes_end in [false, true] {
                let ours = Range {
                    start: start.map(constant),
                    end: end.map(constant),
                    includes_start: true,
                    includes_end,
                };
                let last = if includes_end { Bound::Included } else { Bound::Excluded };
                let first = start.map_or(Bound::Unbounded, Bound::Included);
                all.push((ours, (first, end.map_or(Bound::Unbounded, last))));
            }
        }
        let above =
            |start| (Range::above(constant(start)), (Bound::Excluded(start), Bound::Unbounded));
        all.extend(start.map(above));
    }
    all
}

#[test]
fn every_range_holds_the_numbers_that_it_should() {
    let numbers: Vec<i8> = (i8::MIN..=i8::MAX).collect();
    for (ours, bounds) in ranges(&numbers) {
        let ours = [ours];
        let (least, most, allowed) = Allowed::Ranges(&ours, &[]).with_limits();
        let as_integers = [(least, most)];
        for &number in &numbers {
            let expected = bounds.contains(&number);
            assert_eq!(allowed.contains(constant(number)), expected, "{number} in {bounds:?}");
            let is_within_limits = Allowed::Integers(&as_integers).contains(constant(number));
            assert_eq!(is_within_limits, expected, "{number} in the limits of {bounds:?}");
        }
    }
}

#[test]
fn two_ranges_cover_a_third_if_they_hold_all_its_numbers() {
    let numbers = |bounds: &Bounds| {
        let set = |half: core::ops::RangeInclusive<i8>| {
            half.fold(0u128, |bits, it| bits << 1 | u128::from(bounds.contains(&it)))
        };
        [set(i8::MIN..=-1), set(0..=i8::MAX)]
    };
    let mut all = Vec::new();
    for (ours, bounds) in ranges(&[i8::MIN, -2, -1, 0, 1, i8::MAX]) {
        // The macro refuses an empty range.
        if numbers(&bounds) != [0, 0] {
            all.push((ours.closed(constant(i8::MIN), constant(i8::MAX)), bounds, numbers(&bounds)));
        }
    }
    for (narrow, bounds, needed) in &all {
        for (first, first_bounds, one) in &all {
            for (second, second_bounds, other) in &all {
                let expected = (0..2).all(|half| needed[half] & !(one[half] | other[half]) == 0);
                let found = narrow.is_covered_by(&[*first, *second]);
                assert_eq!(found, expected, "{bounds:?} in {first_bounds:?}, {second_bounds:?}");
            }
        }
    }
}

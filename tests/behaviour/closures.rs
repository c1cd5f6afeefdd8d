//! A closure as a guard.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};

struct Pool {
    min: u8,
    max: u8,
}

#[test]
fn a_closure_is_a_guard() {
    #[must_satisfy(|p| p.min <= p.max)]
    const POOL: Pool = Pool { min: 1, max: 8 };
    //~ min: 1 ~> min: 9 ~ does not satisfy `|p| p.min <= p.max`\n`p.min <= p.max` is false
    assert_satisfies!(const (1, 2), |(low, high)| low < high, "why");
    //~ , 2) ~> , 1) ~ `low` is 1
    //~ (low, high) ~> low, high ~ write `|(low, high)|`
    //~ (low, high) ~> _ ~ names its value
    //~ low < high, "why" ~> ~ expected a condition
    satisfies!(true, false | true);
    //~ false ~> | false ~ a union has no `|` before its first member
}

#[test]
fn it_sees_the_types_before_it() {
    target! {
        type Even = |n: u8| n % 2 == 0;
        //~ n: u8 ~> n ~ needs the type of its value
        type Sizes = { min: Even!, max: u8 } & |sizes| sizes.min <= sizes.max;
    }
    satisfies!({ min: 2, max: 8 }, Sizes!);
    //~ min: 2 ~> min: 12 ~ `sizes.min` is 12
    //~ min: 2 ~> min: 3 ~ `n % 2` is 1
    let step = satisfies!(200, 1..&|n: u8| n.leading_zeros() == 0);
    //~ u8 ~> u16 ~ is 8
    assert_eq!(size_of_val(&step), 1);
}

#[test]
fn it_ends_where_a_guard_does() {
    satisfies!([2, 3], [|n| n > 1; 2]);
    //~ 3 ~> 1 ~ does not satisfy `|n| n > 1`
    satisfies!({}, { step: u8 & |n| n > 1 = 2, rate?: Option<|n| n & 1 == 0> });
    //~ = 2 ~> = 1 ~ `n` is 1
    satisfies!("ab", chars(|c| c.is_ascii_lowercase()) & len(|n| n & 1 << 1 != 0));
    //~ "ab" ~> "aB" ~ it fails at 'B'
    //~ "ab" ~> "a" ~ its length is 1
}

#[test]
fn a_tuple_may_end_in_dots() {
    const UNITS: [(&str, u8, bool); 1] = [("m", 1, true)];
    assert_satisfies!(const UNITS, [(len(1..), 1.., ..)]);
    //~ 1.., ..) ~> 2.., ..) ~ `UNITS[0].1` is 1
    satisfies!((1, "a"), (1, &str, ..));
    //~ , "a") ~> ,) ~ expected 2 elements
    target! { type Pair = (u8, u8) satisfies (u8, ..); }
    //~ (u8, u8) satisfies (u8, ..) ~> (u8, ..) satisfies (u8,) ~ their lengths differ
}

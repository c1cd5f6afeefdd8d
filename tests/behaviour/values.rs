//! Value checks.

use crate::type_of;
use satisfies::satisfies;

const BASE: u16 = 40;

#[test]
fn literals_are_matched() {
    satisfies!("warn", "info" | "warn");
    //~ "warn", ~> "wran", ~ did you mean "warn"?
    //~ "warn", ~> 1, ~ does not satisfy
    satisfies!(-5, -10..0);
    //~ -5 ~> 0 ~ `0` does not satisfy `-10..0`
    //~ -10..0 ~> 0..-10 ~ empty
    satisfies!('q', 'a'..='z');
    //~ 'q' ~> 'Q' ~ does not satisfy
    satisfies!(b'q', b'a'..);
    satisfies!(true, true);
    //~ true, ~> false, ~ does not satisfy
    let ratio: f32 = satisfies!(0.1, 0.0..=0.1);
    //~ 0.1, 0.0..=0.1 ~> 0.99999999999, 0.0..1.0 ~ `f64 is 0.0..1.0`
    //~ 0.1, ~> 0.2, ~ does not satisfy
    assert_eq!((ratio, type_of(&satisfies!(2, 1u8..3))), (0.1, "u8"));
}

#[test]
fn constants_are_matched_and_shown() {
    const NAME: &str = "fast";
    const LOW: i8 = -3;
    const HALF: f32 = 0.1;
    satisfies!(BASE * 2, 1..=80);
    //~ * 2 ~> * 3 ~ `BASE * 3` is 120, which does not satisfy `1..=80`
    satisfies!(LOW, ..=-3);
    //~ ..= ~> .. ~ is -3
    satisfies!(NAME, "fast" | "slow");
    //~ "fast" ~> "faster" ~ `NAME` is <4 hidden bytes>
    satisfies!(char::MAX, 'a'..);
    //~ char::MAX ~> 65u8 as char ~ is 'A'
    satisfies!(HALF, ..=0.1);
    //~ HALF ~> f32::NAN ~ does not satisfy
    satisfies!(u128::MAX, 1..);
    satisfies!(41, BASE..u16::MAX);
    //~ 41 ~> 39 ~ `39` does not satisfy `BASE..u16::MAX`
    satisfies!(NAME.len(), 4);
    //~ NAME.len() ~> NAME ~ is a `&str`, and cannot be compared with an integer
}

#[test]
fn a_value_that_is_not_constant_is_refused() {
    let typed_in = 2;
    assert_eq!(satisfies!(2, 1..3), typed_in);
    //~ 2, 1..3 ~> typed_in, 1..3 ~ constant
    //~ 2, 1..3 ~> std::process::id(), 1..3 ~ constant
}

#[test]
fn the_value_checked_is_the_value_returned() {
    let large: u64 = satisfies!(5 * 1024 * 1024 * 1024, 1..);
    let ones: u8 = satisfies!(!0, u8 is 255);
    //~ u8 is 255 ~> -1 ~ depends on its type
    //~ u8 is 255 ~> u16 is 65535 ~ mismatched
    let shifted = satisfies!(1 << BASE, u64 is 1..);
    //~ u64 is ~> ~ in doubt
    let sum = satisfies!(0.1 + 0.2, f32 is ..1.0);
    //~ f32 is ..1.0 ~> ..=0.3 ~ is 0.30000000000000004
    let picked = satisfies!(if BASE > 1 { 0.5 } else { 0.7 }, f32 is ..1.0);
    //~ f32 is ~> ~ in doubt
    assert_eq!((large >> 30, ones, shifted >> 40, sum + picked), (5, 255, 1, 0.8));
}

#[test]
fn is_takes_any_pattern_and_a_guard() {
    #[derive(Debug, PartialEq)]
    enum Level {
        Quiet,
        Loud(u8),
    }
    use Level::Quiet;
    satisfies!(4096, usize is n if n.is_power_of_two() && n < 5000);
    //~ 4096 ~> 2 * 4096 ~ is 8192
    //~ n if n.is_power_of_two() && n < 5000 ~> n ~ cannot fail
    assert_eq!(satisfies!(Level::Loud(2), Level is Quiet | Level::Loud(1..3)), Level::Loud(2));
    //~ Loud(2), ~> Loud(3), ~ does not satisfy
    satisfies!(Some(BASE), Option<u16> is None | Some(BASE));
    //~ | Some(BASE) ~> | Some(1) ~ does not satisfy
    //~ None | Some(BASE) ~> Some(BAES) ~ BAES
    satisfies!("abc", &str is text if !text.is_empty());
    //~ "abc" ~> "" ~ does not satisfy
    satisfies!("b", &str is "a" | "b" if BASE > 1);
    //~ "b", ~> "c", ~ does not satisfy
    satisfies!(BASE, u16 is BASE | 1);
    //~ BASE, ~> 1u8, ~ expected `u16`
    //~ | 1 ~> | "1" ~ is not a `u16`
    satisfies!(None, Option<String> is ref name if name.is_none());
}

#[test]
fn parts_of_a_constant_are_matched() {
    const PAIRS: [(u8, &str); 2] = [(1, "a"), (2, "b")];
    satisfies!(PAIRS, [(1..=2, "a" | "b")]);
    //~ | "b" ~> ~ `PAIRS[1].1` is <1 hidden byte>
    assert_eq!(type_of(&satisfies!(&[80, 443], [u16 is 1..])), "&[u16; 2]");
    //~ 443 ~> 0 ~ `0` does not satisfy
}

#[test]
fn a_value_that_depends_on_generics_is_checked_when_instantiated() {
    fn lanes<const N: usize>() -> usize {
        satisfies!(N * 2, 1..=16)
    }
    fn size<T>() -> usize {
        satisfies!(size_of::<T>(), usize is ..=8)
    }
    const N: u8 = 1;
    satisfies!(N, 1..);
    //~ 1.. ~> 2.. ~ `N` is 1
    struct Pool;
    impl Pool {
        const SIZE: u8 = 4;
        fn size() -> u8 {
            satisfies!(Self::SIZE, 1..5)
            //~ 1..5 ~> 1..4 ~ `Self::SIZE` is 4
        }
    }
    assert_eq!((lanes::<4>(), size::<u32>()), (8, 4));
}

#[test]
fn a_constant_of_another_type_is_one_mistake() {
    const BASE: u16 = 40;
    assert_eq!(satisfies!(BASE * 2, u16 is 1..), 80);
    //~ BASE * 2, u16 ~> BASE, u8 ~ expected `u8`, found `u16`
}

#[test]
fn a_literal_is_checked_as_the_number_that_it_becomes() {
    #[allow(overflowing_literals)]
    let code = satisfies!(0x8007_0005, i32 is ..0);
    //~ ..0 ~> 0.. ~ is -2147024891
    #[allow(overflowing_literals)]
    let byte: u8 = satisfies!(255, 1..);
    //~ 255 ~> 256 ~ out of range
    const LOW: u128 = 1;
    const LIMIT: f64 = 1.0;
    type Ratio = f32;
    let top: u128 = satisfies!(0x8000_0000_0000_0000_0000_0000_0000_0000, LOW..);
    let half: f32 = satisfies!(0.5, ..LIMIT);
    //~ 0.5 ~> 0.99999999999 ~ does not satisfy
    satisfies!(0.5, Ratio is ..1.0);
    //~ 0.5 ~> 0.99999999999 ~ does not satisfy
    assert!(code < 0 && byte > 0 && top > 0 && half < 1.0);
}

#[test]
fn an_alias_takes_ranges_as_its_type_does() {
    type Port = u16;
    satisfies!({ port: 8080, jobs: 1 }, { port: Port is 1024.., jobs: u8 });
    //~ 8080 ~> 80 ~ does not satisfy
}

#[test]
fn strings_may_be_anywhere_in_a_pattern() {
    const TAG: &str = "v1";
    satisfies!(Some("a"), Option<&str> is Some("a" | "b") | None);
    //~ (Some("a") ~> (Some("c") ~ does not satisfy
    satisfies!((TAG, 2), (&str, u8) is (name @ "v0", 1) | (name @ "v1", 2..) if name.len() == 2);
    //~ TAG, 2 ~> TAG, 1 ~ does not satisfy
    satisfies!(TAG, &str is concat!("v", 1));
    //~ 1) ~> 2) ~ `TAG` is <2 hidden bytes>
}

#[test]
fn a_long_list_is_checked_to_its_end() {
    static LONG: [i16; 50_000] = {
        let mut list = [7; 50_000];
        list[49_999] = -8;
        list
    };
    //~ -8 ~> 0 ~^ `LONG[49999]` is 0
    //~ -8 ~> -9 ~^ `LONG[49999]` is -9
    satisfies::assert_satisfies!(const LONG, [1 | 5..=9 | -8..0]);
}

#[test]
fn checks_inside_a_checked_value_still_run() {
    const JOBS: u8 = 3;
    let jobs = satisfies!(satisfies!(satisfies!(JOBS, 1..) + 1, 2..), ..=4);
    //~ 1.. ~> 4.. ~ `JOBS` is 3
    //~ 2.. ~> 5.. ~ is 4
    //~ ..=4 ~> ..4 ~ is 4
    assert_eq!(jobs, 4);
}

#[test]
fn a_bound_may_be_a_call_at_any_depth() {
    use std::time::Duration;
    const WAITS: [Option<Duration>; 2] = [None, Some(Duration::from_secs(2))];
    let waits = satisfies!(WAITS, [Option<..=Duration::from_secs(2)>]);
    //~ ..= ~> .. ~ is 2 s
    assert_eq!(waits[0], None);
}

//! `< X` and its kin, casts in bounds, and `!` before a rule.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};
use std::time::Duration;

const MOST: u8 = 16;
const POOL: u32 = 48;

#[test]
fn a_comparison_is_a_range() {
    assert_satisfies!(const MOST - 1, < MOST & <= 15 & > 14 & >= 15);
    //~ < MOST ~> < MOST - 1 ~ is 15, which does not satisfy `< MOST - 1`
    //~ <= 15 ~> <= 14 ~ `<= 14`
    //~ > 14 ~> > 15 ~ `> 15`
    //~ >= 15 ~> >= 16 ~ `>= 16`
    //~ > 14 ~> > "a" ~ only numbers and chars make ranges
    //~ > 14 ~> > 1 << 2 ~ anything else takes parentheses
    satisfies!(0.5f32, > 0.0);
    //~ 0.5f32 ~> -0.0f32 ~ does not satisfy `> 0.0`
    //~ 0.5f32 ~> f32::NAN ~ is NaN
    #[must_satisfy(> Duration::ZERO)]
    const WAIT: Duration = Duration::from_nanos(1);
    //~ from_nanos(1) ~> from_nanos(0) ~ does not satisfy `> Duration::ZERO`
    const LINES: [u8; 3] = [17, 200, 255];
    assert_satisfies!(const LINES, [> MOST]);
    //~ > MOST ~> > MOST + 1 ~ `LINES[0]` is 17
}

#[test]
fn its_operator_is_no_bracket() {
    trait Chip {
        const PINS: u8;
    }
    impl Chip for () {
        const PINS: u8 = 30;
    }
    satisfies!({ edge: 2u8, pin: 29u8 }, { edge: < 3 | > ::core::primitive::u8::MAX, pin: < <() as Chip>::PINS });
    //~ 2u8 ~> 3u8 ~ `< 3 | > ::core::primitive::u8::MAX`
    //~ 29u8 ~> 30u8 ~ `< <() as Chip>::PINS`
    satisfies!({}, { step: u8 is < 2 | >= 9 = 1 });
    //~ = 1 ~> = 2 ~ `u8 is < 2 | >= 9`
    //~ >= 9 ~> >= 9 if true ~ a comparison is no pattern
    satisfies!(Some(3), Option<(> 2)>);
    //~ (> 2) ~> u8 is > 2 ~ write `(> 2)`
    //~ (> 2) ~> < 9 ~ write `(< 9)`
    assert_satisfies!(const "abc", len(> 1 << 1 & < 4) & chars(> '`'));
    //~ 1 << 1 ~> 1 << 2 ~ its length is 3
    //~ '`' ~> 'a' ~ it fails at 'a'
    //~ (> 1 << 1 & < 4) ~> () < 4 ~ the comparison goes inside
}

#[test]
fn comparisons_narrow() {
    target! { type Count = u8 is > 0 satisfies 1..=255; }
    //~ > 0 ~> >= 0 ~ does not satisfy
    target! { type Gain = > 0.0 satisfies > 0.0 | -1.0; }
    //~ Gain = > ~> Gain = >= ~ does not satisfy
    target! { type Level = >= -1.0 satisfies <= 0.0 | > 0.0; }
    //~ <= 0.0 ~> < 0.0 ~ does not satisfy
    satisfies!(1u8, Count!);
    //~ 1u8 ~> 0u8 ~ `u8 is > 0`
}

#[test]
fn a_bound_takes_a_cast() {
    target! { type Used = u16 is ..=POOL as u16; }
    assert_satisfies!(const 48u16, Used! & POOL as u16 & < POOL as u16 + 1);
    //~ 48u16 ~> 49u16 ~ `POOL as u16` is 48
    //~ + 1 ~> - 1 ~ `POOL as u16 - 1` is 47
    assert_satisfies!(const [0; 16], len(MOST as usize));
    //~ 16 ~> 15 ~ its length is 15
}

#[test]
fn a_bang_negates_a_rule() {
    target! { type Slug = &str is !contains(' ') & !len(0); }
    assert_satisfies!(const "a/b", Slug! & !ends_with("/"));
    //~ "a/b" ~> "a/" ~ `!ends_with("/")`
    //~ "a/b" ~> "a b" ~ `!contains(' ')`
    //~ "a/b" ~> "" ~ `!len(0)`
}

#[test]
fn equality_takes_a_value() {
    mod net {
        pub const MTU: usize = 64;
    }
    struct Ring<const SLOTS: usize>;
    impl<const SLOTS: usize> Ring<SLOTS> {
        const SIZE: usize = SLOTS;
        fn check() {
            assert_satisfies!(const 4, != Self::SIZE);
        }
    }
    Ring::<3>::check();
    assert_satisfies!(const 64usize, == net::MTU & == POOL as usize + 16 & != net::MTU + net::MTU);
    //~ == net::MTU ~> != net::MTU ~ does not satisfy `!= net::MTU`
    //~ + 16 ~> + 17 ~ `POOL as usize + 17` is 65
    //~ != net ~> == net ~ `net::MTU + net::MTU` is 128
    target! { type Name = &str is != ""; }
    satisfies!(("a", 2), (Name!, == 2) & != ("a", 3));
    //~ ("a", 2) ~> ("", 2) ~ `!= ""`
    //~ "a", 3 ~> "a", 2 ~ does not satisfy `!= ("a", 2)`
    //~ == 2 ~> == [2] ~ take one value or a type
    //~ == 2 ~> !2 ~ write `!= 2`
    //~ == 2 ~> !(1 | 3) ~ write `not(..)`
}

#[test]
fn equality_takes_a_type() {
    #[allow(clippy::upper_case_acronyms)]
    type DWORD = u32;
    assert_satisfies!(1u32, == type DWORD & != u8 & != Vec<_>);
    //~ type DWORD ~> DWORD ~ expected value, found type alias `DWORD`
    //~ != u8 ~> != type DWORD ~ `u32` does not satisfy `!= DWORD`
    target! { type Wide = != u8; }
    assert_satisfies!(type for<T> Vec<T>, Wide! & != Option<u8>);
    //~ Option ~> Vec ~ is `Vec<u8>` for some choice of its parameters
    assert_satisfies!(type (u8, u16), (_, Wide!));
    //~ u16 ~> u8 ~ does not satisfy `!= u8`
}

#[test]
fn equality_takes_bytes() {
    const MAGIC: &[u8] = b"GIF";
    assert_satisfies!(const (MAGIC, c"pump"), (== b"GIF", != c""));
    //~ b"GIF" ~> b"GI" ~ its length is 3
    //~ b"GIF" ~> b"GIG" ~ does not satisfy `b"GIG"`
    //~ c"pump" ~> c"" ~ does not satisfy `!= c""`
}

#[test]
fn a_result_may_be_any_other_type() {
    #[must_satisfy(-> != u8)]
    fn count() -> u16 {
        //~ u16 ~> u8 ~^ does not satisfy `!= u8`
        1
    }
}

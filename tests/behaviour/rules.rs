//! Rules on strings and numbers, `not`, and the joins that they stand in.

use crate::type_of;
use satisfies::{as_, assert_satisfies, must_satisfy, satisfies, target};
use std::num::NonZeroU16;

const SLUG: &str = "größe-2";
const MOST: usize = 9;

#[test]
fn a_length_is_in_bytes_and_a_count_in_chars() {
    assert_satisfies!(const SLUG, len(MOST) & char_count(7));
    //~ MOST ~> ..MOST ~ its length is 9
    //~ 7 ~> 9 ~ its number of chars is 7
    //~ SLUG ~> MOST ~ `len` is for strings
    //~ 7 ~> "7" ~ cannot be compared with a `&str`
    assert_satisfies!(const [1, 2, 3], len(1 | 3) & len(not(0)));
    //~ , 3] ~> ] ~ its length is 2
    satisfies!({ a: 1, b: 2 }, Record<_, u8> & len(power_of_two()));
    //~ b: 2 ~> b: 2, c: 3 ~ its length is 3
}

#[test]
fn a_string_has_its_parts() {
    const DASH: char = '-';
    assert_satisfies!(const SLUG, starts_with("grö") & ends_with('2') & contains(DASH));
    //~ "grö" ~> "rö" ~ `SLUG` is <9 hidden bytes>, which does not satisfy `starts_with("rö")`
    //~ '2' ~> '-' ~ `ends_with('-')`
    //~ DASH ~> "ße2" ~ `contains("ße2")`
    //~ DASH ~> MOST ~ takes a string, a char or bytes
    //~ DASH ~> 1 ~ takes a string, a char or bytes
    assert_satisfies!(const &SLUG, chars('a'..='z' | 'ß' | 'ö' | DASH | '2'));
    //~ 'ß' | ~> ~ it fails at byte 4
    assert_satisfies!(const "", chars(not(' ')));
    //~ "" ~> 0 ~ `0` is an integer
    //~ ' ' ~> 0 ~ this check is for integers
}

#[test]
fn an_integer_has_its_factors() {
    const PAGE: u32 = 4096;
    assert_satisfies!(const PAGE, power_of_two() & multiple_of(MOST - 1));
    //~ PAGE, ~> PAGE + 8, ~ is 4104, which does not satisfy `power_of_two()`
    //~ MOST - 1 ~> MOST ~ `MOST` is 9
    //~ MOST - 1 ~> 0 ~ cannot take 0
    //~ MOST - 1 ~> MOST - 9 ~ cannot take 0
    //~ PAGE, ~> 4.0, ~ this check is for integers
    assert_satisfies!(const PAGE, u32 is 1.. & power_of_two());
    //~ u32 ~> u16 ~ mismatched types
    assert_satisfies!(const NonZeroU16::MIN, power_of_two());
    //~ MIN ~> MAX ~ 65535
    assert_satisfies!(const i8::MIN, multiple_of(-64));
    //~ multiple_of(-64) ~> power_of_two() ~ is -128
    let width = satisfies!(1032, u16 is 1024.. & multiple_of(8));
    //~ 1032 ~> 1028 ~ `multiple_of(8)`
    //~ 1032 ~> 1 ~ `u16 is 1024..`
    //~ 1032 ~> std::process::id() as u16 ~ non-const
    assert_eq!(type_of(&width), "u16");
}

#[test]
fn not_needs_a_verdict_from_every_member() {
    assert_satisfies!(const SLUG, not("admin" | starts_with('_') & len(2..)));
    //~ '_' ~> 'g' ~ does not satisfy `not(
    //~ "admin" ~> 1 ~ this check is for integers
    //~ "admin" ~> MOST ~ does not satisfy `not(
    //~ "admin" ~> u8 ~ cannot tell which member
    assert_satisfies!(const 0.5, not(1.0..));
    //~ 0.5 ~> f64::NAN ~ is NaN
    assert_satisfies!(const MOST, starts_with('a') | not(not(9)));
    //~ not(not(9)) ~> not(ends_with('a')) ~ it is an integer, and not a string
}

#[test]
fn a_rule_stands_wherever_a_range_does() {
    struct Page {
        path: &'static str,
        tags: &'static [&'static str],
        title: Option<&'static str>,
    }
    target! { type Path = starts_with("/") & len(..=MOST); }
    #[must_satisfy({ path: Path! | "*", tags: [len(1..)], title: Option<not("")> })]
    const HOME: Page = Page { path: "/", tags: &[], title: Some(SLUG) };
    //~ "/" ~> "home" ~ does not satisfy
    //~ &[] ~> &["a", ""] ~ its length is 0
    //~ SLUG ~> "" ~ `not("")`
    //~ len(1..) ~> power_of_two() ~^ this check is for integers
    fn ring<const N: usize>() {
        assert_satisfies!(N, power_of_two());
    }
    ring::<8>();
    satisfies!(vec!["ab"], Vec<len(2)>, "a code has two letters");
    //~ "ab" ~> "abc" ~ a code has two letters
}

#[test]
fn any_targets_can_be_joined() {
    assert_satisfies!(type u8, Copy & Send + 'static);
    //~ u8 ~> String ~ Copy
    //~ u8 ~> *const u8 ~ cannot be s
    satisfies!(7, u8 & 1..&not(3) | bool);
    //~ 7 ~> 3 ~ does not satisfy
    satisfies!(8, (u8 is n if n > 1) & power_of_two());
    //~ 8 ~> 1 ~ `n > 1` is false
    //~ 8 ~> 6 ~ `power_of_two()`
    assert_eq!(as_!(1u8, u16), 1);
    let _ = as_!(1u8, u32);
    //~ u32 ~> len(1) ~ as_!
}

#[test]
fn narrowing_wants_the_same_rule_or_a_literal() {
    target! {
        type Short = len(1..=8) & starts_with("a") satisfies len(1..=8);
        //~ satisfies len(1..=8) ~> satisfies len(1..=9) ~ cannot be compared
        type Known = "ab" | "ac" satisfies starts_with("a");
        //~ "ac" ~> "bc" ~ does not satisfy
    }
}

#[test]
fn a_slip_in_a_rule_gets_its_fix() {
    satisfies!("a", &str & len(1));
    //~ len(1) ~> lenn(1) ~ did you mean `len`?
    //~ len(1) ~> is_valid() ~ as in `self::is_valid(..)`
    //~ len(1) ~> len() ~ `len` needs a value, a range or a rule
    //~ len(1) ~> len(1, 2) ~ too many arguments
    //~ len(1) ~> unique ~ needs its parentheses
    satisfies!("a", len(1) & contains('a'));
    //~ & ~> && ~ write one `&`
    //~ & ~> || ~ write one `|`
    //~ & ~> + ~ rules are joined with `&`
    //~ len(1) ~> len() <= 1 ~ as in `len(<= 8)`
    //~ len(1) ~> chars("a-z") ~ chars and no string
    //~ contains('a') ~> starts_with("a" | "b") ~ `starts_with(..) | starts_with(..)`
    //~ 'a' ~> 'a' | 'b' ~ `contains(..) | contains(..)`
    assert_satisfies!(type u8, Copy);
    //~ Copy ~> len(1) ~ only a type
}

#[test]
fn not_refuses_a_range_of_what_has_no_order() {
    #[derive(satisfies::table::Key)]
    enum Noise {
        Trace,
        Debug,
        Info,
    }
    const FIRST: &str = "a";
    const LAST: &str = "z";
    assert_satisfies!(const Noise::Debug, not(Noise::Trace | Noise::Info));
    //~ Trace | Noise::Info ~> Trace..=Noise::Info ~ only numbers and chars make ranges
    assert_satisfies!(const "m", not(FIRST | LAST));
    //~ FIRST | LAST ~> FIRST.. ~ only numbers and chars make ranges
}

#[test]
fn the_ends_of_a_string_take_what_chars_takes() {
    target! { type Stop = '.' | '!' | 'ß'; }
    assert_satisfies!(const "Älteß", starts_with(> 'z') & ends_with(Stop!) & !starts_with('a'..='z'));
    //~ "Älteß" ~> "Alteß" ~ it fails at 'A'
    //~ "Älteß" ~> "Ä.é" ~ it fails at 'é', which is at byte 3
    //~ "Älteß" ~> "" ~ does not satisfy `starts_with(> 'z')`
    assert_satisfies!(const SLUG, starts_with(|c| c.is_ascii_lowercase()) & ends_with(not('-')));
    //~ lowercase ~> uppercase ~ it fails at byte 0
    //~ '-' ~> '2' ~ it fails at byte 8
}

#[test]
fn a_c_string_is_its_bytes() {
    const NAMES: [&std::ffi::CStr; 2] = [c"open", c"close"];
    assert_satisfies!(const NAMES, unique() & [len(4..=5) & !contains(b"\0")]);
    //~ 4..=5 ~> 5.. ~ its length is 4
    //~ unique ~> sorted ~ `NAMES[1]` is <5 hidden bytes>
    assert_satisfies!(const c"open", one_of(NAMES) & starts_with(c"op") & |name| name == NAMES[0]);
    //~ c"open" ~> c"shut" ~ no row of `NAMES` is
    //~ c"op" ~> c"po" ~ does not satisfy `starts_with(c"po")`
    //~ [0] ~> [1] ~ they differ at `[0]`
}

#[test]
fn durations_add_up() {
    use std::time::Duration;
    const WAITS: [Duration; 2] = [Duration::from_secs(1), Duration::MAX];
    assert_satisfies!(const WAITS, sum(> Duration::MAX));
    //~ > Duration ~> <= Duration ~ does not satisfy
    const STEPS: &[(Duration, u8)] = &[];
    assert_satisfies!(const STEPS, sum(Duration::ZERO, |step| step.0));
    //~ Duration::ZERO ~> > Duration::ZERO ~ the sum is 0
}

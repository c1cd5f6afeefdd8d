//! `matches`, which needs the feature `regex`.

use satisfies::{assert_satisfies, satisfies, target};

#[test]
fn the_whole_string_must_match() {
    const VERSION: &str = "1.20.3";
    assert_satisfies!(const VERSION, matches(r"[0-9]+(\.[0-9]+){2}"));
    //~ {2} ~> {1} ~ it fails at byte 4
    //~ {2} ~> {3} ~ it ends too soon
    //~ VERSION ~> 1 ~ `1` is an integer
    satisfies!("ab", matches("a|ab") & not(matches("b")));
    //~ "b" ~> ".b" ~ does not satisfy
}

#[test]
fn a_pattern_stands_behind_a_name() {
    target! { type Word = matches(r"(?i)[a-zö]+"); }
    satisfies!(["SCHÖN", "a"], [Word!]);
    //~ "a" ~> "aß" ~ it fails at 'ß', which is at byte 1
}

#[test]
fn a_bad_pattern_is_refused_where_it_is_written() {
    satisfies!("a", matches("a"));
    //~ ("a")) ~> ("(a")) ~ unclosed group
    //~ ("a")) ~> (r"\ba")) ~ (?-u:\b)
    //~ ("a")) ~> ("[ab]*a[ab]{30}")) ~ too large
    //~ ("a")) ~> (PATTERN)) ~ a pattern in a string literal
}

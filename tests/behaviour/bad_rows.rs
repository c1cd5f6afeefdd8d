//! One error names every row that fails.

use satisfies::{assert_satisfies, must_satisfy};

struct Pin {
    line: u8,
    uses: &'static [u8],
}

const fn pin(line: u8, uses: &'static [u8]) -> Pin {
    Pin { line, uses }
}

#[test]
fn every_repeat_is_counted() {
    assert_satisfies!(const [1, 2, 3, 4, 5], unique(), "why");
    //~ 2, 3, 4, 5 ~> 1, 3, 3, 1 ~ and so fails `unique()`\nand 2 more: `[3]`, `[4]`\nwhy
    //~ [1, 2, 3, 4, 5] ~> [7; 13] ~ `[10]`, `[11]`, ...\nwhy
    //~ [1, 2, 3, 4, 5] ~> [7; 13] ~ and 11 more: `[2]`
}

#[test]
fn every_bad_row_is_counted_once() {
    const PINS: [Pin; 3] = [pin(1, &[1]), pin(0, &[]), pin(3, &[4, 9])];
    assert_satisfies!(const PINS, [{ line: ..9, uses: len(..3) }], "why");
    //~ ..9, uses: len(..3) ~> 1..3, uses: len(1) ~ `PINS[1].line` is 0, which does not satisfy `1..3`\nand 1 more: `PINS[2]`\nwhy
    //~ len(..3) ~> [2] ~ and 2 more: `PINS[2].uses[0]`, `PINS[2].uses[1]`
    //~ ..9, uses: len(..3) } ~> 2.. } & |p| 9 / p.line > 9 ~ and 2 more: `PINS[1]`, `PINS[2]`
    //~ { line: ..9, uses: len(..3) } ~> not({ line: 1.. }) ~ `PINS[0]` does not satisfy `not({ line: 1.. })`\nand 1 more: `PINS[2]`
}

#[test]
fn the_first_bad_row_is_underlined() {
    const LAST: u8 = 29;
    #[must_satisfy([{ line: ..30 }])]
    static PINS: &[Pin] = &[
        Pin { line: 1, uses: &[] },
        Pin { line: LAST, uses: &[] },
        //~ LAST ~> LAST + 1 ~ `PINS[1].line` is 30
        Pin { line: 2, uses: &[] },
        pin(LAST - 1, &[]),
    ];
    struct Board;
    impl Board {
        #[must_satisfy([..30])]
        const LINES: [u8; 3] = [LAST, LAST - 1, LAST - 2];
        //~ LAST, LAST - 1, LAST - 2 ~> LAST + 1, LAST, LAST + 2 ~ and 1 more: `LINES[2]`
    }
}

#[test]
fn a_short_list_is_shown_unless_it_is_text() {
    const BAUDS: [u32; 2] = [9600, 19200];
    const KEY: &[u8] = b"pw";
    const NAMES: [&str; 2] = ["ann", "bo"];
    assert_satisfies!(const (9600, b'p', "bo"), (one_of(BAUDS), one_of(KEY), one_of(NAMES)), "why");
    //~ (9600 ~> (960 ~ is 960\nthe choices are 9600, 19200\nwhy
    //~ b'p' ~> b'x' ~ is 120\nwhy
    //~ "bo" ~> "cy" ~ is "cy"\nwhy\ntext from outside the check may be secret
    assert_satisfies!(const "bo", one_of(["ann", "bo"]));
    //~ "bo", ~> "cy", ~ the choices are "ann", "bo"
}

//! An error quotes text only if the check spells it.

use satisfies::{assert_satisfies, must_satisfy, target};

const TOKEN: &str = "sk_live";

#[test]
fn text_from_outside_is_only_measured_and_placed() {
    assert_satisfies!(const TOKEN, len(4..));
    //~ 4.. ~> 9.. ~ build with SATISFIES_SHOW_TEXT=1 to see it
    assert_satisfies!(const [TOKEN, "other"], unique());
    //~ "other" ~> TOKEN ~ `[1]` repeats that of `[0]`
    assert_satisfies!(const TOKEN.as_bytes() != b"sk_test");
    //~ != ~> == ~ they differ at `[3]`
}

#[test]
fn text_in_the_check_is_quoted() {
    #[must_satisfy(chars('a'..='z' | 'ß'))]
    const SLUG: &str = "maß";
    //~ "maß" ~> "mäß" ~ it fails at 'ä', which is at byte 1

    target! { type Level = "info" | "warn"; }
    const LEVEL: &str = "warn";
    //~ "warn" ~> "wran" ~^ did you mean "warn"?
    assert_satisfies!(const LEVEL, Level!);
    assert_satisfies!(const "yard", one_of(["yard", SLUG]));
    //~ "yard", one ~> "yarn", one ~ did you mean "yard"?
}

//! The whole text of the error for each kind of mistake.

mod support;

#[test]
fn errors_match_their_snapshots() {
    if support::has_snapshot_compiler() {
        trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
    }
}

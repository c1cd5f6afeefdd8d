//! The errors that the README and docs show are the ones that the compiler gives.
//!
//! A `rust,compile_fail` block is followed by a `text` block with its first error, cut after the
//! underlined source. Doctests compile the other blocks.

mod support;

use std::path::{Path, PathBuf};

/// The message, the lines of source and their labels.
fn first_error(snippet: &str) -> String {
    let errors = support::check(&format!("#[allow(unused)] fn main() {{\n{snippet}}}"));
    let error = errors.first().unwrap_or_else(|| panic!("this compiles:\n{snippet}"));
    let mut lines = error.rendered.lines();
    let message = lines.by_ref().take_while(|line| !line.trim_start().starts_with("-->"));
    let mut shown: String = message.map(|line| format!("{line}\n")).collect();
    let source =
        lines.skip(1).map_while(|line| line.trim_start_matches([' ', '.']).split_once('|'));
    for (_, code) in
        source.take_while(|(number, _)| number.trim().chars().all(|it| it.is_ascii_digit()))
    {
        shown += &format!("  |{code}\n");
    }
    shown.trim_end_matches([' ', '|', '\n']).to_owned() + "\n"
}

fn with_current_errors(page: &str) -> String {
    let mut parts = page.split("```rust,compile_fail\n");
    let mut updated = parts.next().unwrap().to_owned();
    for part in parts {
        let (snippet, rest) = part.split_once("```\n").unwrap();
        let rest = rest.strip_prefix("\n```text\n").expect("a failing snippet shows its error");
        let (shown, rest) = rest.split_at(rest.find("```\n").unwrap());
        let lacks_feature = snippet.contains("matches(") && !cfg!(feature = "regex");
        let error = if lacks_feature { shown.to_owned() } else { first_error(snippet) };
        updated += &format!("```rust,compile_fail\n{snippet}```\n\n```text\n{error}{rest}");
    }
    updated
}

fn pages() -> Vec<PathBuf> {
    let readme = Path::new(env!("CARGO_MANIFEST_DIR")).join("README.md");
    [vec![readme], support::files("docs", "md")].concat()
}

#[test]
fn the_errors_shown_are_real() {
    if !support::has_snapshot_compiler() {
        return;
    }
    support::check_all(&pages(), |path| {
        let page = std::fs::read_to_string(path).unwrap();
        let updated = with_current_errors(&page);
        if std::env::var("SNAPSHOTS").is_ok_and(|mode| mode == "overwrite") {
            std::fs::write(path, &updated).unwrap();
        } else if updated != page {
            return Err(format!("{} shows an error that has changed", path.display()));
        }
        Ok(())
    });
}

#[test]
fn every_page_with_rust_in_it_is_a_doctest() {
    support::check_all(&pages(), |path| {
        let name = path.file_name().unwrap().to_str().unwrap();
        let has_rust = std::fs::read_to_string(path).unwrap().contains("```rust");
        let is_included = include_str!("../src/lib.rs").contains(&format!("/{name}\")"));
        (is_included || !has_rust).then_some(()).ok_or(format!("src/lib.rs leaves out {name}"))
    });
}

#[test]
fn the_code_in_the_readme_needs_no_scrolling() {
    let blocks = include_str!("../README.md").split("```").skip(1).step_by(2);
    for line in blocks.flat_map(str::lines) {
        assert!(line.len() <= 96, "{line}");
    }
}

//! Imports go one way, and each step keeps to its job.

use std::path::Path;

/// Each may import only those after it.
const STEPS: &[&str] = &["driver", "emit", "plan", "resolve", "syntax"];

/// The name and the text of each file of a module.
fn files(module: &str) -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut pending = vec![root.join(format!("{module}.rs")), root.join(module)];
    let mut files = Vec::new();
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(std::fs::read_dir(path).unwrap().map(|it| it.unwrap().path()));
        } else if path.is_file() {
            files.push((path.display().to_string(), std::fs::read_to_string(path).unwrap()));
        }
    }
    assert!(!files.is_empty(), "there is no module `{}`", module);
    files
}

fn assert_lacks(module: &str, texts: &[&str]) {
    for (name, source) in files(module) {
        let mut code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
        let found = code.find(|line| texts.iter().any(|text| line.contains(text)));
        assert_eq!(found, None, "in {name}");
    }
}

#[test]
fn no_step_imports_an_earlier_one() {
    for (place, step) in STEPS.iter().enumerate() {
        for module in [*step, "environment", "error", "ids", "tokens"] {
            let earlier = if module == *step { &STEPS[..place] } else { STEPS };
            for other in earlier {
                assert_lacks(
                    module,
                    &[&format!("crate::{other}"), &format!("super::{other}"), "crate::{"],
                );
            }
        }
    }
}

#[test]
fn a_layer_of_emit_calls_only_those_below_it() {
    const LAYERS: &[&str] = &["entry", "value", "const_eval", "probe", "structs", "ty", "base"];
    /// A file, and all that it takes from above.
    const RECURSION: &[(&str, &str)] = &[
        ("probe.rs", "use crate::emit::const_eval::measurement;"),
        ("search.rs", "use crate::emit::const_eval::passes;"),
        ("evaluation.rs", "use crate::emit::value::value;"),
    ];
    for (place, layer) in LAYERS.iter().enumerate() {
        for (name, source) in files(&format!("emit/{layer}")) {
            let allowed = RECURSION.iter().find(|(file, _)| name.ends_with(file));
            let source = allowed.map_or(source.clone(), |(_, import)| source.replace(import, ""));
            let lists =
                source.split("crate::emit::{").skip(1).map(|it| it.split(';').next().unwrap());
            let listed: Vec<_> = lists.flat_map(|it| it.split([',', '}'])).map(str::trim).collect();
            for above in &LAYERS[..place] {
                let is_used = source.contains(&format!("emit::{above}")) || listed.contains(above);
                assert!(!is_used && !source.contains("use super"), "{} uses `{}`", name, above);
            }
        }
    }
}

#[test]
fn no_folder_has_more_than_14_files() {
    let all: Vec<_> = STEPS.iter().flat_map(|it| files(it)).map(|(name, _)| name).collect();
    for name in &all {
        let folder = Path::new(name).parent();
        let count = all.iter().filter(|it| Path::new(it).parent() == folder).count();
        assert!(count <= 14, "{:?} has {} files", folder, count);
    }
}

#[test]
fn only_emit_builds_code() {
    for module in ["plan", "resolve"] {
        assert_lacks(module, &["quote", "TokenStream"]);
    }
}

#[test]
fn emit_neither_refuses_nor_sees_a_target() {
    assert_lacks(
        "emit",
        &["Error::new", "refuse(", "Result<", " Target,", " Target}", "&Target", " Kind", "(Kind"],
    );
}

#[test]
fn emit_matches_on_no_run_of_steps() {
    assert_lacks("emit", &["[Step::", "[Read::", "[Obligation::", "[Wrap::"]);
}

#[test]
fn only_one_module_looks_at_the_case_of_a_name() {
    for (name, source) in STEPS.iter().chain(&["tokens"]).flat_map(|it| files(it)) {
        let mut words = source.split(|it: char| !it.is_alphanumeric() && it != '_');
        let looks = words.any(|it| it == "is_uppercase" || it == "is_lowercase");
        assert!(!looks || name.ends_with("case.rs"), "in {}", name);
    }
}

#[test]
fn only_one_file_looks_beyond_the_input() {
    for module in STEPS.iter().chain(&["tokens"]) {
        assert_lacks(module, &["std::env", "Atomic"]);
    }
}

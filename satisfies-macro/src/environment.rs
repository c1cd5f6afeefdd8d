//! All that makes an expansion depend on more than its input.
//!
//! Exported macros, and items that land in the user's scope, need names that no other call has. A
//! counter and the crate's identity give them, so one input may expand in two ways.

use std::sync::atomic::{AtomicUsize, Ordering};

/// A number for the name of an item that lands in the user's own scope.
pub fn unique_number() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// Text that tells the crate being compiled from every other. Where Cargo does not name it, the
/// compiler's arguments do.
pub fn crate_identity() -> String {
    let mut identity = String::new();
    for name in &["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"] {
        identity += &std::env::var(name).unwrap_or_default();
    }
    let mut arguments = Vec::new();
    for argument in std::env::args_os() {
        arguments.push(argument.to_string_lossy().into_owned());
    }
    identity + &naming_arguments(&arguments)
}

/// Those that name the crate. Where its output goes must not change the names that it exports.
fn naming_arguments(arguments: &[String]) -> String {
    let mut naming = String::new();
    let mut previous = "";
    for argument in arguments {
        let is_name = previous == "--crate-name" || argument.starts_with("--crate-name=");
        let option = if matches!(previous, "-C" | "--codegen") {
            Some(&argument[..])
        } else {
            argument.strip_prefix("-C").or(argument.strip_prefix("--codegen="))
        };
        let names_crate = is_name || option.is_some_and(|it| it.starts_with("metadata="));
        let file = argument.rsplit(['/', '\\']).next().filter(|it| it.ends_with(".rs"));
        naming += if names_crate { argument } else { file.unwrap_or_default() };
        previous = argument;
    }
    naming
}

#[test]
fn only_what_names_a_crate_is_a_part_of_its_identity() {
    let of = |line: &str| naming_arguments(&line.split(' ').map(str::to_owned).collect::<Vec<_>>());
    let plain = of("rustc --crate-name a src/lib.rs -C metadata=1");
    assert_eq!(plain, of("rustc --crate-name a src/lib.rs -C metadata=1 --emit=metadata=out"));
    assert_eq!(plain, of("rustc --crate-name a src/lib.rs -C metadata=1 --emit metadata=out"));
    assert_ne!(plain, of("rustc --crate-name b src/lib.rs -C metadata=1"));
    assert_ne!(plain, of("rustc --crate-name a src/lib.rs -C metadata=2"));
}

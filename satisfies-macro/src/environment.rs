//! All that makes an expansion depend on more than its input.

use std::sync::atomic::{AtomicUsize, Ordering};

/// A number for the name of an item that lands in the user's own scope.
pub fn unique_number() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// Text that tells the crate being compiled from every other. Where Cargo does not name it, the
/// compiler's arguments do. Those that only say where output goes are left out.
pub fn crate_identity() -> String {
    let mut identity = String::new();
    for name in &["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"] {
        identity += &std::env::var(name).unwrap_or_default();
    }
    let mut previous = String::new();
    for argument in std::env::args_os() {
        let argument = argument.to_string_lossy().into_owned();
        let option = format!("{previous}={argument}");
        let names_crate =
            ["--crate-name=", "-Cmetadata=", "-C=metadata=", "--codegen=metadata="].iter().any(
                |it| argument.starts_with(it) || option.starts_with(it) && !previous.contains('='),
            );
        let file = argument.rsplit(['/', '\\']).next().filter(|it| it.ends_with(".rs"));
        identity += if names_crate { &argument } else { file.unwrap_or_default() };
        previous = argument;
    }
    identity
}

//! Compiles small programs against this crate with plain `rustc`, which is far quicker than Cargo.

#![allow(dead_code, reason = "each test uses a part")]

use serde_json::Value;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

pub struct Error {
    pub line: usize,
    /// The message, labels and notes, without the source lines.
    pub words: String,
    pub rendered: String,
}

fn rustc() -> Command {
    Command::new(std::env::var("RUSTC").unwrap_or("rustc".into()))
}

/// Whether this is the compiler whose messages the snapshots hold. CI insists that it is.
pub fn has_snapshot_compiler() -> bool {
    static MATCHES: OnceLock<bool> = OnceLock::new();
    *MATCHES.get_or_init(|| {
        let wanted = include_str!("../snapshot-rust-version").trim();
        let found = String::from_utf8(rustc().arg("--version").output().unwrap().stdout).unwrap();
        let matches = found.starts_with(&format!("rustc {wanted} "));
        if !matches {
            let complaint = format!("the snapshots need Rust {wanted}, and this is {found}");
            assert!(std::env::var_os("REQUIRE_SNAPSHOTS").is_none(), "{complaint}");
            eprintln!("not comparing messages: {complaint}");
        }
        matches
    })
}

fn library_folder() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("library");
        let status = Command::new(env!("CARGO"))
            .args(["build", "--quiet", "--package", "satisfies", "--target-dir"])
            .arg(&target)
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .status()
            .unwrap();
        assert!(status.success(), "the library does not build");
        target.join("debug")
    })
}

/// Compiles `source` as a library, and returns what it emitted as `output`, and its errors.
pub fn compile(source: &str, output: &str, arguments: &[&str]) -> (String, Vec<Error>) {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    let library = library_folder();
    let unique = format!("{}-{}", std::process::id(), NEXT.fetch_add(1, Ordering::Relaxed));
    let scratch = library.join(unique);
    std::fs::create_dir_all(&scratch).unwrap();
    let mut rustc = rustc()
        .args(["-", "--crate-name=example", "--crate-type=lib", "--edition=2024"])
        .args(["--error-format=json", &format!("--emit={output}"), "-o"])
        .arg(scratch.join("output"))
        .args(linking(library))
        .args(arguments)
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    rustc.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let result = rustc.wait_with_output().unwrap();
    let written = std::fs::read_to_string(scratch.join("output")).unwrap_or_default();
    std::fs::remove_dir_all(scratch).unwrap();

    let stderr = String::from_utf8(result.stderr).unwrap();
    let messages = stderr.lines().filter_map(|line| serde_json::from_str(line).ok());
    let errors: Vec<_> = messages.filter_map(|message| error(&message)).collect();
    assert_eq!(result.status.success(), errors.is_empty(), "{stderr}");
    assert!(!stderr.contains("panicked\""), "{stderr}");
    (written, errors)
}

/// Builds a crate as a tool other than Cargo would, and returns the argument that links it.
pub fn build_library(name: &str, source: &str) -> String {
    let library = library_folder();
    let output = library.join(format!("lib{name}.rlib"));
    let mut rustc = rustc()
        .args(["-", "--crate-name", name, "--crate-type=lib", "--edition=2024", "-o"])
        .arg(&output)
        .args(linking(library))
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    rustc.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    assert!(rustc.wait().unwrap().success(), "`{name}` does not build");
    format!("--extern={name}={}", output.display())
}

fn linking(library: &Path) -> [String; 2] {
    [
        format!("--extern=satisfies={}", library.join("libsatisfies.rlib").display()),
        format!("-Ldependency={}", library.join("deps").display()),
    ]
}

/// The errors that `cargo check` would report.
pub fn check(source: &str) -> Vec<Error> {
    compile(source, "metadata", &[]).1
}

fn error(message: &Value) -> Option<Error> {
    let list = |key: &str| message[key].as_array().unwrap().iter();
    let mut span = list("spans").find(|span| span["is_primary"] == true)?;
    while span["file_name"] != "<anon>" && !span["expansion"].is_null() {
        span = &span["expansion"]["span"];
    }
    let labels = list("spans").map(|span| &span["label"]);
    let texts = labels.chain(list("children").map(|child| &child["message"]));
    let words: Vec<_> = texts.chain([&message["message"]]).filter_map(Value::as_str).collect();
    (message["level"] == "error").then(|| Error {
        line: span["line_start"].as_u64().unwrap() as usize,
        words: words.join("\n"),
        rendered: message["rendered"].as_str().unwrap().to_owned(),
    })
}

/// Runs `check` on every item, on all cores, and fails with every complaint that it returns.
pub fn check_all<T: Sync>(items: &[T], check: impl Fn(&T) -> Result<(), String> + Sync) {
    assert!(!items.is_empty(), "there is nothing to check");
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let next = AtomicUsize::new(0);
    let work = || {
        let mine = std::iter::from_fn(|| items.get(next.fetch_add(1, Ordering::Relaxed)));
        mine.filter_map(|item| check(item).err()).collect::<Vec<_>>()
    };
    let complaints: Vec<_> = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
    let count = complaints.len();
    assert!(count == 0, "{}\n{count} of {} failed", complaints.join("\n"), items.len());
}

pub fn rendered(errors: &[Error]) -> String {
    errors.iter().map(|error| error.rendered.as_str()).collect()
}

/// The files of a folder of this repository that have this extension, in order.
pub fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|it| it == extension));
    paths.sort();
    paths
}

//! Compiles small programs against this crate with plain `rustc`, which is far quicker than Cargo.

#![allow(dead_code, reason = "each test uses a part")]

use serde_json::Value;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

pub struct Error {
    pub is_warning: bool,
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

/// The arguments that link the library. Only Cargo's messages say where it puts each file.
fn linking() -> &'static [String] {
    static ARGUMENTS: OnceLock<Vec<String>> = OnceLock::new();
    ARGUMENTS.get_or_init(|| {
        let built = Command::new(env!("CARGO"))
            .args(["build", "--quiet", "--package=satisfies", "--message-format=json"])
            .args(cfg!(feature = "regex").then_some("--features=regex"))
            .arg("--target-dir")
            .arg(Path::new(env!("CARGO_TARGET_TMPDIR")).join("library"))
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .output()
            .unwrap();
        assert!(built.status.success(), "the library does not build");
        let mut arguments = Vec::new();
        for message in json_lines(&built.stdout) {
            for file in message["filenames"].as_array().into_iter().flatten() {
                let file = Path::new(file.as_str().unwrap());
                arguments.push(format!("-Ldependency={}", file.parent().unwrap().display()));
                if message["target"]["name"] == "satisfies" {
                    arguments.push(format!("--extern=satisfies={}", file.display()));
                }
            }
        }
        arguments.sort();
        arguments.dedup();
        arguments
    })
}

fn json_lines(output: &[u8]) -> Vec<Value> {
    let lines = output.split(|&byte| byte == b'\n');
    lines.filter_map(|line| serde_json::from_slice(line).ok()).collect()
}

/// A folder that is removed when this is dropped.
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new() -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0);
        let name = format!("{}-{}", std::process::id(), NEXT.fetch_add(1, Ordering::Relaxed));
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::create_dir_all(&folder).unwrap();
        Self(folder)
    }

    /// Compiles `source` to the file `output` in this folder, and returns its errors.
    fn compile(&self, source: &str, output: &str, arguments: &[&str]) -> Vec<Error> {
        let mut errors = self.compile_with_warnings(source, output, arguments);
        errors.retain(|it| !it.is_warning);
        errors
    }

    fn compile_with_warnings(&self, source: &str, output: &str, arguments: &[&str]) -> Vec<Error> {
        let mut rustc = rustc()
            .args(["-", "--edition=2024", "--error-format=json", "-o"])
            .arg(self.0.join(output))
            .args(std::env::var("RUSTFLAGS").unwrap_or_default().split_whitespace())
            .args(linking())
            .args(arguments)
            .stdin(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        rustc.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
        let result = rustc.wait_with_output().unwrap();
        let errors: Vec<_> = json_lines(&result.stderr).iter().filter_map(error).collect();
        let stderr = String::from_utf8_lossy(&result.stderr);
        let has_failed = errors.iter().any(|it| !it.is_warning);
        assert_eq!(result.status.code(), Some(i32::from(has_failed)), "{stderr}");
        assert!(!stderr.contains("panicked\""), "{stderr}");
        errors
    }

    /// Builds a crate as a tool other than Cargo would, and returns the argument that links it.
    pub fn build_library(&self, name: &str, source: &str) -> String {
        let output = format!("lib{name}.rlib");
        let errors = self.compile(source, &output, &["--crate-name", name, "--crate-type=lib"]);
        assert_eq!(rendered(&errors), "");
        format!("--extern={name}={}", self.0.join(output).display())
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        std::fs::remove_dir_all(&self.0).unwrap();
    }
}

/// Compiles `source` as a library, and returns what it emitted as `output`, and its errors.
pub fn compile(source: &str, output: &str, arguments: &[&str]) -> (String, Vec<Error>) {
    let scratch = Scratch::new();
    let emit = format!("--emit={output}");
    let arguments = [&["--crate-name=example", "--crate-type=lib", &emit], arguments].concat();
    let errors = scratch.compile(source, "output", &arguments);
    (std::fs::read_to_string(scratch.0.join("output")).unwrap_or_default(), errors)
}

/// Builds and runs a program, and returns what the compiler or the program complains of.
pub fn run(source: &str) -> String {
    let scratch = Scratch::new();
    let name = format!("example{}", std::env::consts::EXE_SUFFIX);
    let errors = scratch.compile(source, &name, &["--crate-name=example"]);
    if !errors.is_empty() {
        return rendered(&errors);
    }
    let result = Command::new(scratch.0.join(name)).output().unwrap();
    assert!(result.status.success() || !result.stderr.is_empty(), "{}", result.status);
    String::from_utf8(result.stderr).unwrap()
}

/// The errors that `cargo check` would report.
pub fn check(source: &str) -> Vec<Error> {
    compile(source, "metadata", &[]).1
}

/// The errors that `cargo check` would report, and its warnings.
pub fn check_with_warnings(source: &str) -> (Vec<Error>, Vec<Error>) {
    let arguments = ["--crate-name=example", "--crate-type=lib", "--emit=metadata"];
    let all = Scratch::new().compile_with_warnings(source, "output", &arguments);
    all.into_iter().partition(|it| !it.is_warning)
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
    let is_warning = message["level"] == "warning";
    (is_warning || message["level"] == "error").then(|| Error {
        is_warning,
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

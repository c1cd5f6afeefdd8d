//! What only a build by Cargo shows.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// A package of this name with one file, which depends on this crate.
fn package(name: &str, source: &str) -> PathBuf {
    let root = env!("CARGO_MANIFEST_DIR");
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let manifest = format!(
        "[package]\nname = {name:?}\nedition = \"2024\"\n\
         [dependencies]\nsatisfies.path = {root:?}\n[workspace]\n"
    );
    std::fs::create_dir_all(folder.join("src")).unwrap();
    std::fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    std::fs::copy(Path::new(root).join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    std::fs::write(folder.join("src/lib.rs"), source).unwrap();
    folder
}

fn target_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("through_cargo")
}

fn cargo(package: &Path, arguments: &[&str], variables: &[(&str, &str)]) -> Output {
    Command::new(env!("CARGO"))
        .args(arguments)
        .args(["--quiet", "--offline"])
        .env("CARGO_TARGET_DIR", target_folder())
        .env_remove("SATISFIES_SHOW_TEXT")
        .envs(variables.iter().copied())
        .current_dir(package)
        .output()
        .unwrap()
}

#[test]
fn text_is_shown_only_while_the_variable_asks_for_it() {
    let source =
        r#"#[satisfies::must_satisfy(len(8..))] pub const PASSWORD: &str = env!("PASSWORD");"#;
    let package = package("secret", source);
    let error = |setting: &str| {
        let variables = [("PASSWORD", "hunter2"), ("SATISFIES_SHOW_TEXT", setting)];
        String::from_utf8(cargo(&package, &["check"], &variables).stderr).unwrap()
    };
    let shown = error("1");
    assert!(shown.contains(r#"`PASSWORD` is "hunter2""#), "{shown}");
    let hidden = error("0");
    assert!(hidden.contains("SATISFIES_SHOW_TEXT=1") && !hidden.contains("hunter2"), "{hidden}");
}

#[test]
fn backticks_and_html_stay_text_in_rustdoc() {
    let source = r#"
        #[satisfies::must_satisfy("a" | "`` <b>x</b> [link](x) ```")]
        pub const ANNOTATED: &str = "a";
        satisfies::target! {
            pub type Named = { /** ` <b>x</b> */ key: "`<b>x</b>`" };
        }
        satisfies::satisfies! {
            pub const KEYED = { "a`<b>x</b>`": 1u8 } satisfies Record<_, u8>;
        }"#;
    let built = cargo(&package("documented", source), &["doc", "--no-deps"], &[]);
    assert_eq!(String::from_utf8_lossy(&built.stderr), "");
    for page in ["constant.ANNOTATED", "macro.Named", "struct.KEYED"] {
        let path = target_folder().join(format!("doc/documented/{page}.html"));
        let html = std::fs::read_to_string(path).unwrap();
        let body = html.split_once("<body").unwrap().1;
        assert!(
            body.contains("&lt;b&gt;x") && !body.contains("<b>x") && !body.contains("href=\"x\""),
            "{page}"
        );
    }
}

#[test]
fn rustdoc_shows_a_checked_string() {
    let source = r#"
        #[satisfies::must_satisfy(len(1..))]
        pub const ANNOTATED: &str = "its text";
        satisfies::satisfies! { pub const TYPED: &str = "its text" satisfies len(1..); }"#;
    let built = cargo(&package("valued", source), &["doc", "--no-deps"], &[]);
    assert_eq!(String::from_utf8_lossy(&built.stderr), "");
    for name in ["ANNOTATED", "TYPED"] {
        let path = target_folder().join(format!("doc/valued/constant.{name}.html"));
        let html = std::fs::read_to_string(path).unwrap();
        assert!(html.contains("its text") && html.contains("Satisfies"), "{name}");
    }
}

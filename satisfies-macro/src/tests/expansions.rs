//! The expansion of each kind of target, kept readable in `snapshots/`.

use super::{SAMPLES, expand, tokens};
use quote::quote;
use std::path::Path;

fn formatted(entry: &str, input: &str) -> String {
    let expansion = expand(entry, tokens(input));
    let file = syn::parse2(expansion.clone())
        .or_else(|_| syn::parse2(quote!(fn expression() { #expansion })))
        .unwrap_or_else(|error| panic!("`{}` expands to invalid Rust: {}", input, error));
    format!("// {entry}: {input}\n\n{}", without_unique_parts(&prettyplease::unparse(&file)))
}

/// Ids and counters depend on the order in which the tests run.
fn without_unique_parts(code: &str) -> String {
    let is_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    let replace = |piece: &str| {
        let word = piece.trim_end_matches(|letter| !is_word(letter));
        let last = word.rsplit('_').next().unwrap_or_default();
        let is_id = last.len() > 11 && last.chars().all(|digit| digit.is_ascii_hexdigit());
        let unique_names = ["must_satisfy", "BUDGET", "__Holder", "__Path", "__Type", "__Unnamed"];
        let is_counter =
            last.parse::<usize>().is_ok() && unique_names.iter().any(|it| word.starts_with(it));
        if is_id || is_counter {
            format!("{}ID{}", &word[..word.len() - last.len()], &piece[word.len()..])
        } else {
            piece.to_owned()
        }
    };
    code.split_inclusive(|letter| !is_word(letter)).map(replace).collect()
}

#[test]
fn expansions_match_their_snapshots() {
    for (name, entry, input) in SAMPLES {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("snapshots/{name}.rs"));
        let actual = formatted(entry, input);
        if std::env::var("SNAPSHOTS").is_ok_and(|mode| mode == "overwrite") {
            std::fs::write(&path, &actual).unwrap();
        }
        let expected = std::fs::read_to_string(&path).unwrap_or_default().replace('\r', "");
        assert!(actual == expected, "{} is out of date. It is now:\n{}", path.display(), actual);
    }
}

/// The code, however it is laid out.
fn squeezed(code: &str) -> String {
    let code: String = code.replace("satisfies::__private::", "").split_whitespace().collect();
    code.replace(",)", ")").replace(",>", ">")
}

#[test]
fn the_architecture_page_shows_real_expansions() {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/architecture.md");
    let page = std::fs::read_to_string(page).unwrap();
    let shown: Vec<_> = page.split("// satisfies: ").skip(1).collect();
    assert_eq!(shown.len(), 3);
    for block in shown {
        let (input, rest) = block.split_once('\n').unwrap();
        let (code, _) = rest.split_once("```").unwrap();
        let expected = format!("// satisfies: {input} fn expression() {{ {code} }}");
        assert_eq!(squeezed(&formatted("satisfies", input)), squeezed(&expected));
    }
}

//! The rejected twins of the behaviour tests.
//!
//! A comment `//~ old ~> new ~ words` changes `old` to `new` in the nearest line above that has
//! it. The test around it must then give exactly one error, on that line, with those words. With
//! `~^ words` the error may be on another line, and `\n` in them is a line break. A compiler other than that of the snapshots words
//! and counts its errors differently, and need only have an error on that line or with those words.

mod support;

struct Twin {
    place: String,
    source: String,
    /// Where the error must be.
    line: Option<usize>,
    words: String,
}

const PRELUDE: &str = "#![allow(unused)] fn type_of<T: ?Sized>(_: &T) -> &'static str { \"\" }";

fn twins_of(path: &std::path::Path) -> Vec<Twin> {
    let text = std::fs::read_to_string(path).unwrap();
    let lines: Vec<_> = text.lines().collect();
    let is_start = |index: &usize| lines[*index] == "#[test]";
    let mut twins = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let Some(twin) = line.trim().strip_prefix("//~") else { continue };
        let place = format!("{}:{}", path.display(), index + 1);
        let (old, rest) = twin.strip_prefix(' ').and_then(|it| it.split_once(" ~>")).expect(&place);
        let (new, words) = rest.split_once(" ~").expect(&place);

        let header = (0..lines.len()).find(is_start).unwrap();
        let start = (0..index).rfind(is_start).expect(&place) + 1;
        let end = (index..lines.len()).find(is_start).unwrap_or(lines.len());
        let has_old = |at: &usize| !lines[*at].trim().starts_with("//") && lines[*at].contains(old);
        let changed = (start..index).rfind(has_old).expect(&place);

        // They would fail too, as they use the value that has changed.
        let mut in_assertion = false;
        let mut is_later_assertion = |at: usize| {
            let line = lines[at].trim();
            in_assertion |= at > changed
                && ["assert!", "assert_eq!", "drop("].iter().any(|it| line.starts_with(it));
            let was_in = in_assertion;
            in_assertion &= !line.ends_with(';');
            was_in
        };
        let keep = |at: usize| match lines[at] {
            _ if at == 0 => PRELUDE.to_owned(),
            _ if is_later_assertion(at) => String::new(),
            line if at == changed => line.replacen(old, new.trim(), 1),
            line if line.starts_with("//!") || line.starts_with("use crate::") => String::new(),
            line if at < header || (start..end).contains(&at) => line.to_owned(),
            _ => String::new(),
        };
        let source = (0..lines.len()).map(keep).collect::<Vec<_>>().join("\n");
        let line = (!words.starts_with('^')).then_some(changed + 1);
        twins.push(Twin { place, source, line, words: words[1..].trim().replace("\\n", "\n") });
    }
    twins
}

#[test]
fn every_twin_gives_one_error_in_its_place() {
    let mut files = support::files("tests/behaviour", "rs");
    files.retain(|path| cfg!(feature = "regex") || !path.ends_with("patterns.rs"));
    let twins: Vec<_> = files.iter().flat_map(|path| twins_of(path)).collect();
    support::check_all(&twins, |twin| match &support::check(&twin.source)[..] {
        [error]
            if twin.line.is_none_or(|it| it == error.line) && error.words.contains(&twin.words) =>
        {
            Ok(())
        }
        [] => Err(format!("{}: accepted", twin.place)),
        errors if !support::has_snapshot_compiler() => {
            let is_near =
                |it: &support::Error| twin.line == Some(it.line) || it.words.contains(&twin.words);
            let complaint = || {
                format!(
                    "{}: rejected for another reason\n{}",
                    twin.place,
                    support::rendered(errors)
                )
            };
            errors.iter().any(is_near).then_some(()).ok_or_else(complaint)
        }
        errors => {
            Err(format!("{}: wanted {:?}\n{}", twin.place, twin.words, support::rendered(errors)))
        }
    });
}

//! No lazy answer passes an exercise. `.ci/exercises` shows that each fails as it is, and that its
//! solution passes.

mod support;

use std::fs::read_to_string;
use std::path::Path;

const CHECKS_START: &str = "// The checks start here.";

/// The exercise, a part of its solution, and a change to that part which misses the idea.
const LAZY_ANSWERS: &[[&str; 3]] = &[
    ["01_ranges", "..=49151", ".."],
    ["01_ranges", "1024..", ".."],
    ["02_unions", r#""debug" | "info" | "warn""#, "len(4..=5)"],
    ["03_variants", "1..=5", "_"],
    ["03_variants", "Retry::Never | Retry::Times(1..=5)", "Retry"],
    ["04_options", "> 0", "_"],
    ["04_options", "> 0", "!= 0"],
    ["05_joins", "len(1..=8) & ", ""],
    ["05_joins", "chars('a'..='z' | '-') & ", ""],
    ["05_joins", " & !starts_with('-')", ""],
    ["06_shapes", "port: 1024.., ", ""],
    ["06_shapes", "1..=64", "1.."],
    ["07_guards", "pool.min <= pool.max", "true"],
    ["07_guards", "<=", "<"],
    ["08_lists", "[< 30] & ", ""],
    ["08_lists", " & len(1..)", ""],
    ["08_lists", " & unique()", ""],
    ["09_keys", "sorted(|route| route.path) & ", ""],
    ["09_keys", "route.id", "route.path"],
    ["10_relations", "flat(unique())", "[unique()]"],
    ["10_relations", "one_of(PAGES, |page| page.0)", "len(4)"],
    ["11_records", "Parcel, len", "_, len"],
    ["11_records", "len(1..)", "&str"],
    ["12_negatives", "&self.user", "&()"],
    ["12_negatives", "&self.user", "&(self.user, self.password.0)"],
    ["13_lacks", "fn edit", "fn amend"],
    ["14_send", "saved.await;", ""],
];

/// What the student may change, and the checks.
fn halves(path: impl AsRef<Path>) -> (String, String) {
    let text = read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap();
    let (answer, checks) = text.split_at(text.find(CHECKS_START).unwrap());
    (answer.to_owned(), checks.to_owned())
}

fn refuse_if_it_passes(program: &str) -> Result<(), String> {
    if support::run(program).is_empty() { Err(format!("this passes:\n{program}")) } else { Ok(()) }
}

#[test]
fn each_solution_passes_the_checks_of_its_exercise() {
    support::check_all(&support::files("exercises/exercises", "rs"), |path| {
        let (answer, _) = halves(Path::new("exercises/solutions").join(path.file_name().unwrap()));
        let complaints = support::run(&(answer + &halves(path).1));
        if complaints.is_empty() { Ok(()) } else { Err(complaints) }
    });
}

#[test]
fn no_exercise_passes_as_it_is_or_with_its_answer_deleted() {
    support::check_all(&support::files("exercises/exercises", "rs"), |path| {
        let (start, checks) = halves(path);
        refuse_if_it_passes(&(start + &checks))?;
        refuse_if_it_passes(&format!("use satisfies::*; {checks}"))
    });
}

#[test]
fn no_lazy_answer_passes() {
    support::check_all(LAZY_ANSWERS, |[name, part, lazy]| {
        let (answer, checks) = halves(format!("exercises/solutions/{name}.rs"));
        let (before, after) = answer.rsplit_once(part).expect(part);
        refuse_if_it_passes(&[before, lazy, after, &checks].concat())
    });
}

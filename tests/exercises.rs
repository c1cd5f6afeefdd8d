//! Each exercise fails with one error. Its solution runs, and still checks.

mod support;

use std::fs::read_to_string;
use std::path::PathBuf;

fn exercises() -> Vec<PathBuf> {
    support::files("exercises/src/bin", "rs")
}

fn solutions() -> Vec<PathBuf> {
    support::files("exercises/solutions", "rs")
}

#[test]
fn each_exercise_has_a_solution() {
    let names =
        |all: Vec<PathBuf>| Vec::from_iter(all.iter().map(|it| it.file_name().unwrap().to_owned()));
    assert_eq!(names(exercises()), names(solutions()));
}

#[test]
fn each_exercise_fails_with_one_error() {
    support::check_all(&exercises(), |path| {
        let errors = support::check(&read_to_string(path).unwrap());
        let complaint = || {
            format!("{}: {} errors\n{}", path.display(), errors.len(), support::rendered(&errors))
        };
        (errors.len() == 1).then_some(()).ok_or_else(complaint)
    });
}

#[test]
fn each_solution_runs_and_refuses_the_change_that_it_names() {
    support::check_all(&solutions(), |path| {
        let text = read_to_string(path).unwrap();
        let (comment, program) = text.split_once('\n').unwrap();
        let [_, old, _, new, _] = comment.split('`').collect::<Vec<_>>()[..] else {
            panic!("{comment}")
        };
        match (support::run(program), support::check(&program.replacen(old, new, 1))) {
            (complaints, _) if !complaints.is_empty() => Err(complaints),
            (_, errors) if errors.is_empty() => Err(format!("{} takes `{new}`", path.display())),
            _ => Ok(()),
        }
    });
}

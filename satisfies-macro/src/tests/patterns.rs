//! The automaton of `matches`, as core walks it, against the regex crate.

use super::Random;
use crate::syntax::rule::automaton::{Automaton, build};
use satisfies_core::probe::{Constant, Report, rules};
use std::convert::TryInto;

fn pattern(random: &mut Random, depth: usize) -> String {
    const ATOMS: &[&str] =
        &["a", "b", "é", ".", "[ab]", "[^a]", "", "^", "$", "(?i:É)", "(?m:$)", r"(?-u:\b)", r"\s"];
    const FORMS: &[&str] = &["@#", "@#", "@|#", "(@)*", "(@)+?#", "(@)?", "(@){1,2}", "(@|#)*"];
    if depth == 0 {
        return (*random.pick(ATOMS)).to_owned();
    }
    let first = pattern(random, depth - 1);
    let second = pattern(random, depth - 1);
    random.pick(FORMS).replace('@', &first).replace('#', &second)
}

#[test]
fn a_whole_string_matches_as_it_does_for_the_regex_crate() {
    let mut verdicts = [0; 2];
    for seed in 0..600 {
        let random = &mut Random(seed);
        let pattern = pattern(random, seed as usize % 4);
        let theirs = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
        let Automaton { classes, columns, next, accepts, .. } = &*build(&pattern).unwrap();
        let classes = classes[..].try_into().unwrap();
        let ours = rules::Automaton { classes, columns: *columns, next, accepts };
        for _ in 0..40 {
            let text: String =
                (0..random.below(5)).map(|_| *random.pick(&['a', 'b', 'é', '\n'])).collect();
            let found = rules::matches(&mut Report::new(), Constant::Text(&text), ours);
            assert_eq!(found, theirs.is_match(&text), "{:?} against {}", text, pattern);
            verdicts[usize::from(found)] += 1;
        }
    }
    assert!(verdicts.iter().all(|it| *it > 2000), "{:?} shows little", verdicts);
}

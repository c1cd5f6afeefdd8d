//! Long evaluations, cut into short ones. The compiler's work on one body grows with its square.

use crate::lists::CollectVec;
use crate::plan::{EvaluatedValue, Evaluation, Hint, Read, Step};

/// How many tests one body holds.
const MOST_TESTS: usize = 16;

/// Evaluations that together do what this one does. Each stops at its own first failure.
pub fn evaluation(whole: Evaluation) -> Vec<Evaluation> {
    let Evaluation { values, timing } = whole;
    let mut all = vec![Evaluation::empty(timing)];
    let mut tests = 0;
    for value in values {
        for reads in pieces(&value.reads) {
            let count = count_tests(&reads);
            if tests > 0 && tests + count > MOST_TESTS {
                all.push(Evaluation::empty(timing));
                tests = 0;
            }
            tests += count;
            let last = all.len() - 1;
            all[last].values.push(EvaluatedValue { reads, ..value.clone() });
        }
    }
    all
}

/// Each piece starts with the probes before it, on which its code may rely.
fn pieces(reads: &[Read]) -> Vec<Vec<Read>> {
    // A value whose type is open may get it from any of its tests, so they must stay together.
    let is_open =
        |read: &Read| matches!(read, Read::Probe(Step::Settled | Step::Hint(Hint::Prefers(_)), _));
    if count_tests(reads) <= MOST_TESTS || reads.iter().any(is_open) {
        return vec![reads.to_vec()];
    }
    let mut probes = Vec::new();
    let mut all: Vec<Vec<Read>> = Vec::new();
    let mut current = Vec::new();
    let mut tests = 0;
    for read in reads.iter().flat_map(short_reads) {
        let count = read.tests().len();
        if tests > 0 && tests + count > MOST_TESTS {
            all.push(std::mem::replace(&mut current, probes.clone()));
            tests = 0;
        }
        probes.extend(matches!(read, Read::Probe(..)).then(|| read.clone()));
        current.push(read);
        tests += count;
    }
    all.push(current);
    all
}

fn short_reads(read: &Read) -> Vec<Read> {
    match read {
        Read::Part(access, at, inner) => {
            pieces(inner).into_iter().map(|it| Read::Part(access.clone(), *at, it)).collect_vec()
        }
        Read::Test(..) | Read::Probe(..) | Read::Rows(..) | Read::Not(..) => vec![read.clone()],
    }
}

fn count_tests(reads: &[Read]) -> usize {
    reads.iter().map(|it| it.tests().len()).sum()
}

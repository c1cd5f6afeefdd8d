//! The pattern of `matches`, as a table for core to walk.

/// As core's `Automaton`, which says what each field holds.
pub struct Automaton {
    pub pattern: String,
    pub classes: Vec<u8>,
    pub columns: usize,
    pub next: Vec<u8>,
    pub accepts: Vec<u8>,
}

#[cfg(not(feature = "regex"))]
pub fn build(_: &str) -> Result<std::rc::Rc<Automaton>, String> {
    Err("`matches` needs the feature `regex`; in Cargo.toml, add `features = [\"regex\"]` to the \
         dependency `satisfies`"
        .to_owned())
}

#[cfg(feature = "regex")]
pub use with_regex::build;

#[cfg(feature = "regex")]
mod with_regex {
    use super::Automaton;
    use regex_automata::dfa::{Automaton as _, StartKind, dense};
    use regex_automata::nfa::thompson;
    use regex_automata::util::primitives::StateID;
    use regex_automata::util::{start, syntax};
    use regex_automata::{Anchored, MatchKind};
    use std::cell::RefCell;
    use std::convert::TryFrom;
    use std::rc::Rc;

    /// Of each stage, in bytes. A macro is not optimized, and takes seconds to reach this.
    const SIZE_LIMIT: usize = 2 << 20;
    const TOO_LARGE: &str = "this pattern is too large, as its table would take more than 2 MiB; \
        write `len(..)` in place of a count such as `{1,64}`, and `[a-z]` in place of `\\w`";

    thread_local! {
        /// `\w` alone takes 30 ms to build, and a named target is parsed again at each use.
        /// An editor's macro server runs for days, so only the latest is kept.
        static LATEST: RefCell<Option<Rc<Automaton>>> = RefCell::default();
    }

    /// The error says what is wrong with the pattern.
    pub fn build(pattern: &str) -> Result<Rc<Automaton>, String> {
        let latest = LATEST.take().filter(|it| it.pattern == pattern);
        let automaton = latest.map_or_else(|| compile(pattern).map(Rc::new), Ok)?;
        LATEST.set(Some(automaton.clone()));
        Ok(automaton)
    }

    fn compile(pattern: &str) -> Result<Automaton, String> {
        let parsed = syntax::parse(pattern).map_err(|error| {
            let whole = error.to_string();
            format!(
                "this pattern is not valid: {}",
                whole.rsplit("error: ").next().unwrap_or(&whole)
            )
        })?;
        if parsed.properties().look_set().contains_word_unicode() {
            return Err(
                "`matches` has no Unicode word boundary; for that of ASCII, write `(?-u:\\b)`"
                    .to_owned(),
            );
        }
        let config = thompson::Config::new()
            .nfa_size_limit(Some(SIZE_LIMIT))
            .which_captures(thompson::WhichCaptures::None);
        let nfa = thompson::Compiler::new()
            .configure(config)
            .build_from_hir(&parsed)
            .map_err(|_| TOO_LARGE)?;
        // Every alternative counts, and not only the first that matches the start of a string.
        let config = dense::Config::new()
            .match_kind(MatchKind::All)
            .start_kind(StartKind::Anchored)
            .accelerate(false)
            .dfa_size_limit(Some(SIZE_LIMIT))
            .determinize_size_limit(Some(SIZE_LIMIT));
        let dfa =
            dense::Builder::new().configure(config).build_from_nfa(&nfa).map_err(|_| TOO_LARGE)?;
        let start = dfa
            .start_state(&start::Config::new().anchored(Anchored::Yes))
            .map_err(|it| it.to_string())?;
        tabulate(pattern, &dfa, start).ok_or_else(|| TOO_LARGE.to_owned())
    }

    /// `None` if a state's number does not fit a `u16`.
    fn tabulate(pattern: &str, dfa: &dense::DFA<Vec<u32>>, start: StateID) -> Option<Automaton> {
        let classes: Vec<u8> = (0..=255).map(|it| dfa.byte_classes().get(it)).collect();
        let mut samples = vec![0; usize::from(classes[255]) + 1];
        for byte in 0..=255 {
            samples[usize::from(classes[usize::from(byte)])] = byte;
        }
        // State 0 is the dead one, and leads only to itself.
        let mut states = vec![start; 2];
        let place_of = |state: StateID| state.as_usize() >> dfa.stride2();
        // The table of the states is part of the memory, so every state has a place here.
        let mut numbers = vec![None; dfa.memory_usage() >> dfa.stride2()];
        numbers[place_of(start)] = Some(1);
        let mut rows: Vec<Vec<usize>> = vec![vec![0; samples.len()]];
        while let Some(&state) = states.get(rows.len()) {
            let mut row = Vec::new();
            for &byte in &samples {
                let next = dfa.next_state(state, byte);
                row.push(*numbers[place_of(next)].get_or_insert_with(|| {
                    states.push(next);
                    states.len() - 1
                }));
            }
            rows.push(row);
        }
        let mut accepts: Vec<_> =
            states.iter().map(|it| u8::from(dfa.is_match_state(dfa.next_eoi_state(*it)))).collect();
        accepts[0] = 0;
        let is_alive = alive(&rows, &accepts);
        let mut next = Vec::new();
        for &state in rows.iter().flatten() {
            let state = if is_alive[state] { state } else { 0 };
            next.extend(u16::try_from(state).ok()?.to_le_bytes());
        }
        Some(Automaton {
            pattern: pattern.to_owned(),
            classes,
            columns: samples.len(),
            next,
            accepts,
        })
    }

    /// For each state, whether a match can still follow. The first byte after which none can is at fault.
    fn alive(rows: &[Vec<usize>], accepts: &[u8]) -> Vec<bool> {
        let mut sources = vec![Vec::new(); rows.len()];
        for (source, row) in rows.iter().enumerate() {
            row.iter().for_each(|&state| sources[state].push(source));
        }
        let mut is_alive = vec![false; rows.len()];
        let mut pending: Vec<usize> = (0..rows.len()).filter(|&it| accepts[it] == 1).collect();
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut is_alive[state], true) {
                pending.append(&mut sources[state]);
            }
        }
        is_alive
    }
}

//! Random and mutated input gets an expansion or an error, and never a panic.

use super::{Random, SAMPLES, expand, tokens};
use crate::tokens::{Tokens, contents, mentions, refilled, stream, to_vec};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use std::panic::{AssertUnwindSafe, catch_unwind};

const ENTRIES: &[&str] = &[
    "satisfies",
    "as_",
    "assert_satisfies",
    "attribute",
    "attribute_value",
    "target",
    "declare",
    "narrow",
    "constant",
    "initializer",
];

const WORDS: &str = r#"
    , , , , ; : :: . .. ..= | | + - * & ! ? = == != && || < > -> # @ 'a 'static '_ _
    as async const crate dyn fn for if impl is mut pub satisfies self Self static struct type where
    Record Partial Option Some None vec! Send Fn Vec String str u8 f32 bool T N a b r#type BASE cfg doc derive
    keyof Pick Omit Exclude len not unique covers offset matches lacks covariant invariant mod one_of sum all Reverse concat! << >>
    Port! Service! #[cfg(all())] #[cfg(any())]
    0 1 300 1u8 1.5 1e999 0x1f 340282366920938463463374607431768211456 1z "a" "" "self" "é" "9"
    'c' b'c' b"a" c"a" true () [] {}
"#;

/// Well-formed input, in which each `V` stands for a value and each `T` for a target. The first
/// `LEAVES` of each have neither.
const LEAVES: usize = 12;
#[rustfmt::skip]
const VALUES: &[&str] = &[
    "1", "300u16", "1 << 4", "0.5", "'a'", "x", "BASE", "f()", "None", "{}", "[]", "|x| x",
    "{ a: V }", "{ b: V }", "{ b: V, a: V }", "{ 404: V, _404: V }", "{ a: V satisfies T }",
    "{ a: V, ..BASE }", "{ a: { b: V, ..BASE.a }, ..BASE }", "{ #[cfg(any())] a: V, b: V }",
    "Row { a: V }", "Row { b: V, ..x }", "[V]", "[V, V]", "[V; 2]", "(V, V)", "Some(V)", "&[V, V]",
    "!(x == BASE.a) || f() < 2", "&[]", "&{ a: V }", "vec![V, V]", "[{ a: V }, { b: V }]", "{ a: { a: V }, b: { b: V } }",
];
#[rustfmt::skip]
const TARGETS: &[&str] = &[
    "_", "u8", "&str", "Row", "Copy + !Sync", "== u8", "1..", "(u8 is 1..=MAX)", "'a' | 'b'", "Port!",
    "Service!", "Partial<Row>",
    "T | T", "{ a: T }", "{ a?: T, b?: T }", "{ a: T = V, b: T }", "{ b: T, .. }", "Record<_, T>",
    "Record<Key, T>", "Record<404 | 500, T>", "Partial<T>", "[T]", "[T; 2]", "[T; _]", "(T, T)",
    "Option<T>", "&[T]", "&(T)", "Vec<T>", "(T) & (T)", "{ a: T } & { a?: T, b: T }", "((T) is p if p.a)",
    "((T) is 1..)", "((T) is p if p.a < p.b && !(p.c || 1 == 2))", "(_ is BASE)", "BASE * 2",
    "{ #[doc = \"why\"] a: T }", "len(T)", "not(T)", "chars(T)", "starts_with(BASE)", "multiple_of(2)",
    "(T) & unique()", "(T) & sorted(|r| (r.a, f(r)))", "disjoint(|r| r.a..r.b)", "covers(T, |r| r.a)",
    "keyof Row", "keyof (T)", r#"Pick<T, "a">"#, r#"Omit<T, "a">"#, r#"Omit<Row, "b">"#,
    "Exclude<T, 'a' | 'b'>", "Record<keyof Row, T>", "size(T)", "offset(a, T)", "(u8 is power_of_two())",
    "lacks(a)", "lacks(Row::<u8>::a)", "covariant('a)", "invariant('a)", "one_of(BASE)", "one_of(&[BASE], |r| r.a)", "sum(T, |r| r.a)", "sorted(|r| (Reverse(r.a), r.b))", r#"contains(b"a")"#,
    "len(BASE << 1 >> 2)", "((T) is p if (0..2).all(|i| p[i] == BASE))",
    "(< BASE | > 1)", "(u8 is >= BASE as u8)", "== BASE", "!= 1", "!= Row", "!len(T)", "Mode::Fast", "Mode::Fixed(1..)",
    "None", "Some(T)", "(T, ..)", "(|p: u8| p > 1)", "((T) & |p| p.a.iter().any(|i| *i != None))",
    "starts_with('a'..='z')", "flat(unique() & len(T))", "flat(sorted(), |r| r.a)", "one_of(flat(BASE, |r| r.a))",
    "unique(|r| if r.a == BASE { None } else { Some(r.b) })",
];
const CALLS: &[(&str, &str)] = &[
    ("satisfies", "V, T"),
    ("as_", "V, T"),
    ("assert_satisfies", "V, T"),
    ("assert_satisfies", "const V, T"),
    ("assert_satisfies", "type Row, T"),
    ("assert_satisfies", "const V"),
    ("assert_satisfies", r#"V, "why""#),
    ("satisfies", r#"V, T, "why""#),
    ("satisfies", r#"V, T, concat!("why", 1)"#),
    ("assert_satisfies", "const (0..=BASE).all(|i| (0..i).all(|j| x[j] != [i]))"),
    ("constant", "pub const A = V satisfies T"),
    ("initializer", "const A: [BASE; _] = V satisfies T"),
    ("constant", "const A = [V, V] satisfies [T]"),
    ("constant", "const A = { a: V, b: V } satisfies Record<_, T>"),
    ("satisfies", "[V, V], [T]"),
    ("initializer", "const A: Row = V satisfies T"),
    ("attribute_value", "(T) const A: Row = V;"),
    ("attribute", "(T) struct Row { a: u8, b: Vec<u8> }"),
    ("attribute", "(T) struct Row<'a, A: Iterator<Item = u8>, const N: usize>(&'a [A; N]);"),
    ("attribute", "(-> T) async fn poll(&self, a: u8) {}"),
    ("attribute", "(-> T) fn poll(a: &u8) -> &Row {}"),
    ("assert_satisfies", "mod a::b, T"),
    ("declare", r#""id" type A = T"#),
    ("narrow", r#""id" type A = T satisfies T"#),
];

impl Random {
    fn tokens(&mut self, words: &[Tokens], depth: usize) -> Tokens {
        use Delimiter::{Brace, Bracket, Parenthesis};
        let mut tokens = Vec::new();
        for _ in 0..self.below(8) {
            if depth > 0 && self.below(5) == 0 {
                let delimiter = *self.pick(&[Brace, Bracket, Parenthesis, Delimiter::None]);
                tokens.push(Group::new(delimiter, stream(&self.tokens(words, depth - 1))).into());
            } else {
                tokens.extend_from_slice(self.pick::<Tokens>(words));
            }
        }
        tokens
    }

    fn fill(&mut self, template: &str, depth: usize) -> String {
        let mut filled = String::new();
        let mut rest = template;
        while let Some(letter) = rest.chars().next() {
            rest = &rest[1..];
            let choices = match letter {
                'V' if !rest.starts_with("ec") => VALUES,
                'T' => TARGETS,
                _ => {
                    filled.push(letter);
                    continue;
                }
            };
            let choice = *self.pick(if depth == 0 { &choices[..LEAVES] } else { choices });
            filled += &self.fill(choice, depth.saturating_sub(1));
        }
        filled
    }

    fn mutate(&mut self, tokens: &mut Tokens, words: &[Tokens], samples: &[Tokens]) {
        let at = self.below(tokens.len() + 1);
        let end = tokens.len().min(at + self.below(3));
        match (tokens.get(at), self.below(6)) {
            (Some(TokenTree::Group(group)), 0..=3) => {
                let mut inner = contents(group);
                self.mutate(&mut inner, words, samples);
                tokens[at] = refilled(group, stream(&inner));
            }
            (_, 0) => drop(tokens.drain(at..end)),
            (_, 1 | 2) => {
                let donor = self.pick(samples);
                let start = self.below(donor.len());
                tokens.splice(at.., donor[start..].iter().cloned());
            }
            _ => drop(tokens.splice(at..end, self.pick(words).iter().cloned())),
        }
    }
}

/// `FUZZ_ROUNDS` asks for a longer run.
fn rounds() -> u64 {
    std::env::var("FUZZ_ROUNDS").map_or(20_000, |rounds| rounds.parse().unwrap())
}

fn for_each_seed(
    make_input: impl Fn(&mut Random, &[Tokens]) -> (&'static str, Tokens),
    judge: fn(TokenStream) -> syn::Result<()>,
) {
    let words: Vec<_> = WORDS.split_whitespace().map(|word| to_vec(tokens(word))).collect();
    for seed in 0..rounds() {
        let (entry, input) = make_input(&mut Random(seed), &words);
        let input = stream(&input);
        let result = catch_unwind(AssertUnwindSafe(|| expand(entry, input.clone())));
        let Ok(expansion) = result else { panic!("seed {}: {}!({})", seed, entry, input) };
        let has_nothing_to_say = entry == "target" || input.to_string().contains("cfg");
        assert!(
            has_nothing_to_say || !expansion.is_empty(),
            "seed {}: {}!({})",
            seed,
            entry,
            input
        );
        if let Err(error) = judge(expansion) {
            panic!("seed {}: {}!({}): {}", seed, entry, input, error);
        }
    }
}

#[test]
fn random_tokens_never_panic() {
    for_each_seed(
        |random, words| {
            let start =
                to_vec(tokens(random.pick::<&str>(&["", "x,", "{ a: 1 },", "[1],", "type A ="])));
            (random.pick::<&str>(ENTRIES), [start, random.tokens(words, 3)].concat())
        },
        |_| Ok(()),
    );
}

#[test]
fn mutated_calls_never_panic() {
    let samples: Vec<_> = SAMPLES.iter().map(|(_, _, input)| to_vec(tokens(input))).collect();
    for_each_seed(
        |random, words| {
            let sample = random.below(SAMPLES.len());
            let mut input = samples[sample].clone();
            for _ in 0..=random.below(3) {
                random.mutate(&mut input, words, &samples);
            }
            (
                if random.below(4) == 0 { random.pick::<&str>(ENTRIES) } else { SAMPLES[sample].1 },
                input,
            )
        },
        |_| Ok(()),
    );
}

fn well_formed(random: &mut Random) -> (&'static str, Tokens) {
    loop {
        let &(entry, template) = random.pick(CALLS);
        let depth = 1 + random.below(3);
        let input = to_vec(tokens(&random.fill(template, depth)));
        // The compiler gives an attribute only an item that parses.
        if !entry.starts_with("attribute") || syn::parse2::<syn::Item>(stream(&input[1..])).is_ok()
        {
            return (entry, input);
        }
    }
}

/// Each way to put `extra` at the end of `tokens`, or of a group in them.
fn with_tail(tokens: &[TokenTree], extra: &[TokenTree]) -> Vec<Tokens> {
    let mut all = vec![[tokens, extra].concat()];
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        for inside in with_tail(&contents(group), extra) {
            let mut changed = tokens.to_vec();
            changed[index] = refilled(group, stream(&inside));
            all.push(changed);
        }
    }
    all
}

/// Whether the compiler gets to see the name `stray`, or an error. Its mention in a string, such as
/// the target's text in a message, does not count.
fn is_noticed(expansion: TokenStream) -> bool {
    mentions(&to_vec(expansion), &["stray", "Stray", "compile_error"])
}

#[test]
fn a_token_at_the_end_of_any_group_is_noticed() {
    let tails = ["stray", ", stray", "; stray"].map(|it| to_vec(tokens(it)));
    let mut dropped = Vec::new();
    for seed in 0..rounds() / 10 {
        let random = &mut Random(seed);
        let (entry, input) = well_formed(random);
        // Narrowing compiles no key, and nothing reads what a `cfg` turns off.
        if entry == "narrow"
            || mentions(&input, &["cfg"])
            || is_noticed(expand(entry, stream(&input)))
        {
            continue;
        }
        // The compiler has parsed the item under an attribute.
        let (ours, item) =
            input.split_at(if entry.starts_with("attribute") { 1 } else { input.len() });
        for changed in with_tail(ours, random.pick::<Tokens>(&tails)).iter().skip(item.len().min(1))
        {
            let changed = stream(&[changed, item].concat());
            if !is_noticed(expand(entry, changed.clone())) {
                dropped.push(format!("{}!({})", entry, changed));
            }
        }
    }
    dropped.sort_by_key(String::len);
    assert!(dropped.is_empty(), "{}", dropped[..dropped.len().min(20)].join("\n"));
}

#[test]
fn every_pair_of_value_and_target_expands_to_rust() {
    for_each_seed(
        |random, _| well_formed(random),
        |code| syn::parse2::<syn::Block>(quote!({ #code })).map(drop),
    );
}

#[test]
fn what_the_fuzzer_has_found_stays_mended() {
    for input in [
        "const A = [{ a: 1 }, { b: 1 }] satisfies [Row]",
        "const A = [&[], Row { b: 0.5, ..x }] satisfies [Row | [u8 is 1..=MAX]]",
    ] {
        assert!(!expand("constant", tokens(input)).is_empty());
    }
}

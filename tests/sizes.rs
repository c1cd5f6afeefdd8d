//! The sizes that docs/limits.md promises compile, and what is past a limit gets an error of ours.

mod support;

/// `template` for each number below `count`, with that number for `@` and the next for `~`.
fn each(count: usize, template: &str, separator: &str) -> String {
    let fill = |n: usize| template.replace('@', &n.to_string()).replace('~', &(n + 1).to_string());
    (0..count).map(fill).collect::<Vec<_>>().join(separator)
}

fn errors(source: &str) -> String {
    support::rendered(&support::check(&format!("#![allow(unused)] use satisfies::*; {source}")))
}

#[test]
fn a_union_of_500_types() {
    let types = each(501, "struct S@;", "");
    let union = each(500, "S@", "|");
    let source = |last| format!("{types} fn f(it: S{last}) {{ satisfies!(it, {union}); }}");
    assert_eq!(errors(&source(499)), "");
    assert!(errors(&source(500)).contains("`S500` does not satisfy"));
}

#[test]
fn a_union_of_more_than_1000_types_is_refused() {
    let source = format!("fn f(it: S0) {{ satisfies!(it, {}); }}", each(5000, "S@", "|"));
    assert!(errors(&(each(5000, "struct S@;", "") + &source)).contains("at most 1000 types"));
}

#[test]
fn the_most_integers_of_any_width() {
    for (ty, value) in [("u8", "7"), ("i128", "i128::MIN + 1"), ("u128", "u128::MAX - 1")] {
        let source = |range: &str| {
            format!(
                "static ALL: [{ty}; 1_900_000] = [{value}; 1_900_000]; assert_satisfies!(const ALL, [{range}]);"
            )
        };
        assert_eq!(errors(&source(&format!("{ty}::MIN..{ty}::MAX"))), "");
        assert!(errors(&source(&format!("..{value}"))).contains("`ALL[0]` is"));
    }
}

#[test]
fn a_miss_among_the_most_strings_gets_our_error() {
    let names = each(16_384, r#""sensors/building-a/room-@/temperature""#, ",");
    let check = r#"assert_satisfies!(const "sensors/building-a/room-x/humidity", one_of(ALL));"#;
    let found = errors(&format!("const ALL: &[&str] = &[{names}]; {check}"));
    assert!(
        found.contains("no row of `ALL` is") && !found.contains("taking a long time"),
        "{found}"
    );
}

#[test]
fn the_most_rows_may_all_be_bad() {
    let table = r#"static ALL: [(u8, &str); 16_384] = [(1, "sensors/building-a/room-1/temperature"); 16_384];"#;
    for target in
        ["unique(|r| r.0)", "unique(|r| r.1)", "[(2.., _)]", "[(_, len(1))]", "[|r| r.0 > 1]"]
    {
        let found = errors(&format!("{table} assert_satisfies!(const ALL, {target});"));
        assert!(found.contains("and 1638") && !found.contains("taking a long time"), "{found}");
    }
}

#[test]
fn more_rows_in_all_than_a_rule_takes() {
    let found = errors("assert_satisfies!(const [[0u8; 1024]; 17], flat(sorted()));");
    assert!(found.contains("more than the 16,384 rows"), "{found}");
    assert_eq!(errors("assert_satisfies!(const [[0u8; 1024]; 16], flat(sorted()));"), "");
}

#[test]
fn a_table_too_long_to_derive_equality_for() {
    let table = |keys| {
        let keys = each(keys, "k@: true", ",");
        format!("satisfies! {{ const ALL = {{ {keys} }} satisfies Record<_, bool>; }}")
    };
    let compared =
        "let mut other = ALL; assert!(other == ALL); other.k5999 = false; assert!(other != ALL);";
    assert_eq!(
        support::run(&format!("use satisfies::*; {} fn main() {{ {compared} }}", table(6000))),
        ""
    );
    assert!(errors(&table(20_001)).contains("at most 20000 keys"));
}

#[test]
fn a_join_of_5000_operands() {
    let source =
        |x| format!("fn f() {{ satisfies!({{ x: {x} }}, {}); }}", each(5000, "{ x: @.. }", "&"));
    assert_eq!(errors(&source(4999)), "");
    assert!(errors(&source(4998)).contains("does not satisfy `4999..`"));
}

#[test]
fn thirty_levels_of_joins_that_share_their_operands() {
    let level = "type L@ = A@! & { x: @.. }; type R@ = A@! & { x: ..99 }; type A~ = L@! & R@!;";
    let names = format!("target! {{ type A0 = {{ x: u8 }}; {} }}", each(30, level, ""));
    let source = |x| format!("{names} satisfies! {{ const C = {{ x: {x} }} satisfies A30!; }}");
    assert_eq!(errors(&source(29)), "");
    assert!(errors(&source(28)).contains("does not satisfy `29..`"));
}

#[test]
fn a_chain_of_128_names() {
    let source = |last| {
        let names = each(last, "type T~ = T@!;", "");
        format!("target! {{ type T0 = u8; {names} }} fn f() {{ satisfies!(1, T{last}!); }}")
    };
    assert_eq!(errors(&source(127)), "");
    assert!(errors(&source(128)).contains("more than 128 named targets"));
    assert_eq!(errors(&source(1280)).matches("more than 128 named targets").count(), 1);
}

#[test]
fn three_hundred_names_in_one_call() {
    let names = each(300, "type T@ = u16 is @..;", "");
    let shape = each(300, "k@: T@!", ",");
    let source = |keys: &str| {
        format!("target! {{ {names} }} fn f() {{ satisfies!({{ {keys} }}, {{ {shape} }}); }}")
    };
    let keys = each(300, "k@: @", ",");
    assert_eq!(errors(&source(&keys)), "");
    assert!(errors(&source(&keys.replace(": 299", ": 298"))).contains("`298` does not satisfy"));
}

#[test]
fn rules_on_the_most_rows() {
    let source = |count: usize| {
        let row = |n: usize| format!(r#"("flash/region-{n}", {})"#, n * 7919 % count);
        let rows: Vec<_> = (0..count).map(row).collect();
        format!(
            "const ROWS: &[(&str, u32)] = &[{}];
            assert_satisfies!(const ROWS, unique(|r| r.0) & disjoint(|r| r.1..=r.1));",
            rows.join(",")
        )
    };
    assert_eq!(errors(&source(16_384)), "");
    assert!(errors(&source(16_385)).contains("more than the 16,384 rows"));
}

#[test]
fn a_join_of_3000_rules_that_the_compiler_reads() {
    let rules = each(3000, "not(@)", "&");
    let source = |n| format!("const N: u32 = {n}; assert_satisfies!(const N, {rules});");
    assert_eq!(errors(&source(3000)), "");
    assert!(errors(&source(2999)).contains("does not satisfy `not(2999)`"));
}

#[test]
fn rules_nested_as_deep_as_any_target() {
    let source = |depth: usize| {
        format!(
            "const N: u8 = 1; assert_satisfies!(const N, {}1{});",
            "not(".repeat(depth),
            ")".repeat(depth)
        )
    };
    assert_eq!(errors(&source(62)), "");
    assert!(errors(&source(63)).contains("does not satisfy"));
}

#[test]
fn rules_that_double_at_each_name_stop_at_a_limit() {
    let source = |levels: usize| {
        let names = each(levels, "type T~ = not(T@!) | T@!;", "");
        format!(
            "target! {{ type T0 = 1; {names} }} const N: u8 = 1; assert_satisfies!(const N, T{levels}!);"
        )
    };
    assert_eq!(errors(&source(6)), "");
    assert!(errors(&source(16)).contains("more than 1000 rules"));
}

#[test]
fn a_long_table_names_the_row_at_fault() {
    let source = |last: u32| {
        let rows = each(300, "Row { id: ~, name: \"a\" },", "");
        format!(
            "struct Row {{ id: u32, name: &'static str }}
            #[must_satisfy(&[{{ id: 1.., name: len(1..) }}] & unique(|r| r.id))]
            const ROWS: &[Row] = &[{rows} Row {{ id: {last}, name: \"b\" }}];"
        )
    };
    assert_eq!(errors(&source(301)), "");
    assert!(errors(&source(0)).contains("`ROWS[300].id` is 0"));
    assert!(errors(&source(7)).contains("`ROWS[300].id` repeats the 7"));
}

#[test]
fn every_key_of_a_wide_table_is_read() {
    let source = |last: &str| {
        let keys = each(40, "k@: \"text\",", "");
        format!(
            "satisfies! {{ const EN = {{ page: {{ {keys} last: {last:?} }} }} satisfies {{ page: Record<_, len(1..)> }}; }}"
        )
    };
    assert_eq!(errors(&source("a")), "");
    assert!(errors(&source("")).contains("`EN.page.last` is"));
}

#[test]
fn the_longest_values_that_are_read() {
    let strings = r#"const ALL: &[&str] = &["warn"; 20_000]; assert_satisfies!(const ALL, ["debug" | "info" | "warn"]);"#;
    let text = format!(
        "const TEXT: &str = {:?}; assert_satisfies!(const TEXT, chars('a'..='z'));",
        "a".repeat(32 << 10)
    );
    assert_eq!(errors(strings), "");
    assert_eq!(errors(&text), "");
}

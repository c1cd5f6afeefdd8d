//! Optimised code is the same with each check as without it, and so is a coverage report.

mod support;

const PRELUDE: &str = r#"
    #![allow(unused, unpredictable_function_pointer_comparisons)]
    use satisfies::*;
    use std::fmt::Display;
    pub trait Marked {}
    impl Marked for String {}
    pub enum Level { Low, High = 7 }
    pub struct Server { pub port: u16, pub host: String }
    pub struct Pair { pub left: u32, pub right: u32 }
    const BASE: u16 = 40;
    target! { type Named = { port: u32, host: impl Display }; }
    satisfies! { const PORTS = { low: 80, high: 443 } satisfies Record<Level, u16>; }
"#;

/// A signature, a body with a check, and the same body without it.
const PAIRS: &[(&str, &str, &str)] = &[
    ("(x: u8) -> u8", "satisfies!(x, u32)", "x"),
    ("(x: &String) -> &String", "satisfies!(x, &str)", "x"),
    ("(x: String) -> String", "satisfies!(x, Marked)", "x"),
    ("(x: String) -> String", "satisfies!(x, Display + !Copy)", "x"),
    ("(x: Vec<u8>) -> Vec<u8>", "satisfies!(x, == Vec<u8>)", "x"),
    ("(x: String) -> String", "satisfies!(x, u8 | impl Display)", "x"),
    ("(x: u8) -> u32", "satisfies!(|n| n.count_ones(), fn(u8) -> u32)(x)", "x.count_ones()"),
    ("() -> u16", "satisfies!(BASE * 2, 1..100)", "BASE * 2"),
    ("() -> u16", "satisfies!(BASE, u16 is n if n % 2 == 0)", "BASE"),
    ("(x: &Server) -> &Server", "satisfies!(x, { port: u32 })", "x"),
    ("(x: &Server) -> &Server", "satisfies!(x, Named!)", "x"),
    ("(a: u8, b: u8) -> [u8; 2]", "satisfies!([a, b], [u32; 2])", "[a, b]"),
    ("(a: u8, b: u32) -> (u8, u32)", "satisfies!((a, b), (u16, Copy))", "(a, b)"),
    (
        "(a: u32, b: u32) -> u32",
        "let it = satisfies!({ left: a, right: b }, Pair); it.left / it.right",
        "a / b",
    ),
    (
        "(a: u32, b: u32) -> u32",
        "let it = satisfies!({ a, b }, Record<_, u64>); it.a << it.b",
        "a << b",
    ),
    ("() -> u16", "*PORTS.at(Level::High)", "443"),
    (
        "() -> usize",
        "satisfies::table::Table::len(&satisfies!({ a: 1, b: 2 }, Record<_, u8>))",
        "2",
    ),
    (
        "(x: u8) -> u8",
        "let it = satisfies!({ x, }, { x: u8 } & { y: u8 = 3 }); it.x / it.y",
        "x / 3",
    ),
    (
        "(x: u32) -> Pair",
        "satisfies!(Pair { left: 1, right: x }, { left: 1.., right: u64 })",
        "Pair { left: 1, right: x }",
    ),
    (
        "(x: Pair) -> Pair",
        "satisfies!({ left: 1, ..x }, { left: 1.., right: u64 })",
        "Pair { left: 1, ..x }",
    ),
    ("(x: u8) -> Option<u8>", "satisfies!(Some({ x }), Option<Copy + Send>)", "Some(x)"),
    ("(x: u8) -> u8", "satisfies!(&[{ a: x }], &[{ a: u8 }])[0].a", "x"),
    ("(x: u8) -> Vec<u8>", "satisfies!(vec![x], Vec<Copy + Send>)", "vec![x]"),
    ("() -> u8", "satisfies!({ a: 1, b: 2 }, { a: u8, b: u8 } is p if p.a < p.b).b", "2"),
    ("(x: String) -> String", "assert_satisfies!(x.clone(), Display); x", "x"),
    ("(x: u8) -> u8", r#"assert_satisfies!(BASE > 1 || BASE == 0, "why"); x"#, "x"),
    ("(x: u8) -> u8", "assert_satisfies!(const { PORTS.low < PORTS.high }); x", "x"),
    ("() -> u16", r#"satisfies!(BASE, 4 * 10, "why")"#, "BASE"),
    ("() -> u16", "satisfies!(BASE, u16 & multiple_of(8) & not(power_of_two()))", "BASE"),
    ("() -> usize", r#"satisfies!("/a", starts_with('/') & chars(not(' ')) & len(2)).len()"#, "2"),
    ("() -> [[u8; 1]; 2]", "satisfies!([[1], [2]], flat(unique()) & not([[> 1]]))", "[[1], [2]]"),
    ("() -> Option<u8>", "satisfies!(Some(2), Some(one_of(flat([[1], [2]]))))", "Some(2)"),
    ("() -> [u8; 2]", "satisfies!([1, 2], unique() & sorted() & disjoint_bits())", "[1, 2]"),
    ("() -> u16", "satisfies!(PORTS, covers(80) & disjoint(|p| *p..=*p)).low", "80"),
    ("() -> u16", "satisfies!(80, one_of(PORTS) & u16)", "80"),
    ("() -> [u8; 2]", "satisfies!([2, 1], sum(3) & sorted(|n| std::cmp::Reverse(*n)))", "[2, 1]"),
    ("() -> [u8; 2]", r#"satisfies!(*b"ab", starts_with(b"a"), concat!("w", "hy"))"#, r#"*b"ab""#),
    ("(x: u8) -> u8", "assert_satisfies!((1..9).all(|i| i < BASE) && [BASE] == [40]); x", "x"),
    ("(x: u8) -> u8", "assert_satisfies!(type Pair, size(8) & align(4)); x", "x"),
    ("(x: u16) -> u16", r#"satisfies!({ port: x }, Omit<Server, "host">).port"#, "x"),
    ("() -> usize", r#"satisfies!("port", keyof Server).len()"#, "4"),
    ("(x: Vec<u8>) -> Vec<u8>", "as_!(x, Vec<u8>)", "x"),
    ("(x: i32) -> u8", "as_!(x, u8)", "x as u8"),
    ("(x: f64) -> i32", "as_!(x, i32)", "x as i32"),
    ("(x: bool) -> f32", "as_!(x, f32)", "x.into()"),
    ("(x: &str) -> String", "as_!(x, String)", "x.into()"),
    ("(x: &[u8; 4]) -> &[u8]", "as_!(x, &[u8])", "x"),
    ("(x: Level) -> u8", "as_!(x, u8)", "x as u8"),
    ("(x: u8) -> u8", "as_!(x, Into<u8>).into()", "x"),
    (
        "(a: u8, b: u16) -> Pair",
        "as_!({ left: a, right: b }, Pair)",
        "Pair { left: a.into(), right: b.into() }",
    ),
];

/// The instructions of `subject`, without their labels or their order, which vary by chance.
fn instructions(signature: &str, body: &str) -> Vec<String> {
    let source = format!("{PRELUDE} #[unsafe(no_mangle)] pub fn subject{signature} {{ {body} }}");
    let (assembly, errors) = support::compile(&source, "asm", &["-O", "-Ccodegen-units=1"]);
    assert!(errors.is_empty(), "{}", support::rendered(&errors));
    let function = assembly.lines().skip_while(|line| !line.ends_with("subject:")).skip(1);
    let lines = function.map(str::trim).take_while(|line| !line.contains("endproc"));
    let code = lines.filter(|line| !line.starts_with('.') && !line.ends_with(':'));
    let without_labels = |line: &str| {
        let is_label = |operand: &&str| operand.contains(".L") || operand.starts_with('L');
        line.split_whitespace().filter(|it| !is_label(it)).collect::<Vec<_>>().join(" ")
    };
    let mut instructions: Vec<_> = code.map(without_labels).collect();
    instructions.sort();
    assert!(!instructions.is_empty(), "no function in:\n{assembly}");
    instructions
}

#[test]
fn checks_and_conversions_add_no_instruction() {
    support::check_all(PAIRS, |(signature, checked, plain)| {
        let (with, without) = (instructions(signature, checked), instructions(signature, plain));
        (with == without).then_some(()).ok_or(format!("{checked}\n{with:#?}\n{without:#?}"))
    });
}

#[test]
fn the_comparison_sees_an_added_instruction() {
    assert_ne!(instructions("(x: u8) -> u8", "x"), instructions("(x: u8) -> u8", "x / 3"));
}

/// How many functions of the program itself a coverage report would list.
fn covered_functions(items: &str) -> usize {
    let source = format!("{PRELUDE} {items}");
    let (code, errors) = support::compile(&source, "llvm-ir", &["-Cinstrument-coverage"]);
    assert!(errors.is_empty(), "{}", support::rendered(&errors));
    // The data of a record starts with how many files it has, and their numbers. The program is file 1.
    code.lines()
        .filter(|line| line.starts_with("@__covrec_") && line.contains(r#"c"\01\01"#))
        .count()
}

#[test]
fn checks_add_no_function_to_a_coverage_report() {
    let method = "pub async fn port(&self) -> u16 { self.port + 1 }";
    let plain = format!("pub fn f(x: u8) -> u8 {{ x + 1 }} impl Server {{ {method} }}");
    let checked = format!(
        "pub fn f(x: u8) -> u8 {{ satisfies!(x + 1, u8) }} \
         impl Server {{ #[must_satisfy(-> Send)] {method} }}"
    );
    assert_eq!(covered_functions(&checked), covered_functions(&plain));
    assert!(covered_functions(&plain) > covered_functions(""));
}

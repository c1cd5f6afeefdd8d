//! Behaviour that needs a compiler run of its own: a full build, a lint level, a second file.

mod support;

use support::{check, compile, rendered};

#[test]
fn a_generic_value_fails_when_it_is_instantiated() {
    let program = |lanes: usize, call: &str| {
        let function =
            format!("fn lanes<const N: usize>() {{ satisfies::{call}!(N * 2, 1..=16); }}");
        rendered(
            &compile(&format!("{function} pub fn run() {{ lanes::<{lanes}>() }}"), "asm", &[]).1,
        )
    };
    for call in ["satisfies", "assert_satisfies"] {
        assert_eq!(program(8, call), "");
        assert!(program(9, call).contains("`N * 2` is 18, which does not satisfy `1..=16`"));
    }
}

#[test]
fn the_users_code_keeps_its_lints() {
    let value = "{ let unused = 1; 2u8 }";
    for call in [
        format!("satisfies!({value}, u16)"),
        format!("satisfies!({{ key: {value} }}, Record<_, Copy>)"),
        format!("as_!({value}, u16)"),
        format!("assert_satisfies!({value}, u16)"),
    ] {
        let errors =
            check(&format!("#![deny(unused_variables)] pub fn f() {{ satisfies::{call}; }}"));
        assert!(
            matches!(&errors[..], [error] if error.words.contains("unused variable")),
            "{call}"
        );
    }
}

#[test]
fn an_item_stays_when_its_check_is_malformed() {
    let errors =
        check("#[satisfies::must_satisfy(Send +)] pub struct Kept; pub fn f() -> Kept { Kept }");
    assert!(matches!(&errors[..], [error] if error.words == "expected a trait"));
}

#[test]
fn an_attribute_in_a_trait_impl_is_refused() {
    let errors = check(
        "pub struct S; impl Clone for S {
            #[satisfies::must_satisfy(-> Send)] fn clone(&self) -> Self { S }
        }",
    );
    assert!(rendered(&errors).contains("in_trait_impls_use_assert_satisfies"));
}

#[test]
fn an_associated_function_is_not_mistaken_for_a_free_one() {
    let program = |body: &str| {
        format!(
            "pub async fn open() {{}} pub struct S; impl S {{
                #[satisfies::must_satisfy(-> Send)]
                pub async fn open() {{ let _held = std::rc::Rc::new(1); {body}.await }}
            }}"
        )
    };
    assert!(rendered(&check(&program("async {}"))).contains("cannot be sent between threads"));
    assert!(rendered(&check(&program("open()"))).contains("cannot be sent between threads"));
    let with_item = program("{ struct Local; open() }");
    assert!(rendered(&check(&with_item)).contains("`const` items in this context need"));
}

#[test]
fn a_forgotten_bang_is_named_wherever_it_is() {
    for call in [
        "pub fn f() { satisfies!({ a: 1 }, Name); }",
        "pub fn f() { as_!({ a: 1 }, Name); }",
        "pub fn f() { satisfies!({ a: 1 }, Record<Name, u8>); }",
        "pub fn f() { satisfies!({ a: 1 }, Partial<Name>); }",
        "pub fn f() { satisfies!(u8::MAX, bool | Name); }",
        "satisfies! { pub const C = { a: 1u8 } satisfies Name; }",
        "#[must_satisfy(Name)] pub struct S;",
    ] {
        let errors =
            check(&format!("use satisfies::*; target! {{ type Name = {{ a: u8 }}; }} {call}"));
        assert!(rendered(&errors).contains("add a `!`, as in `Name!`"), "{call}");
    }
}

#[test]
fn a_cycle_through_two_blocks_is_an_error() {
    let errors = check("use satisfies::*; target! { type A = [B!]; } target! { type B = [A!]; }");
    assert!(rendered(&errors).contains("macro `B`"));
}

#[test]
fn named_targets_that_share_members_are_not_multiplied() {
    let doubling =
        |level| format!("type T{} = {{ a?: T{level}!, b?: T{level}! }} | [T{level}!];", level + 1);
    let targets: String = (0..30).map(doubling).collect();
    let program = |leaf: &str| {
        let value = format!("{}{leaf}{}", "{ a: ".repeat(30), " }".repeat(30));
        let source = format!("use satisfies::*; target! {{ type T0 = u8; {targets} }}");
        check(&format!("{source} pub fn f() {{ satisfies!({value}, T30!); }}"))
    };
    assert_eq!(rendered(&program("1")), "");
    assert!(matches!(&program("true")[..], [error] if error.words.contains("found `bool`")));
}

#[test]
fn a_long_value_is_shortened_between_characters() {
    let long = "é".repeat(600);
    let errors = check(&format!(
        r#"#[satisfies::must_satisfy("a")] const LONG: &str = "a{long}".trim_ascii();"#
    ));
    assert!(
        matches!(&errors[..], [error] if error.words.contains("é...\", which does not satisfy"))
    );
}

#[test]
fn targets_of_two_crates_built_without_cargo_stay_apart() {
    let scratch = support::Scratch::new();
    let library = |name: &str, limit: u8| {
        let source =
            format!("const MAX: u8 = {limit}; satisfies::target! {{ pub type N = 0..=MAX; }}");
        scratch.build_library(name, &source)
    };
    let low = library("low", 5);
    let high = library("big", 9);
    let program = |value: u8| {
        let call = format!("satisfies::satisfies!((1, {value}), (low::N!, big::N!))");
        rendered(&compile(&format!("pub fn f() {{ {call}; }}"), "metadata", &[&low, &high]).1)
    };
    assert_eq!(program(9), "");
    assert!(program(10).contains("does not satisfy `0..=MAX`"));
}

#[test]
fn matches_says_which_feature_it_needs() {
    let errors = support::check(r#"satisfies::assert_satisfies!(const "a", matches("a"));"#);
    let asks: Vec<_> =
        errors.iter().map(|it| it.words.contains(r#"features = ["regex"]"#)).collect();
    assert_eq!(asks, if cfg!(feature = "regex") { vec![] } else { vec![true] });
}

#[test]
fn a_guard_may_be_an_if_let_where_the_compiler_takes_one() {
    let plain =
        "pub fn f(o: Option<u8>) { match o { o if let Some(n) = o && n > 1 => {}, _ => {} } }";
    if !check(plain).is_empty() {
        assert!(!support::has_snapshot_compiler());
        return;
    }
    let guard = "Option<u8> is o if let Some(n) = o && n > 1";
    let program = |value: u8| {
        let named =
            format!("satisfies::target! {{ type Spare = {{ spare: {guard} = Some(2) }}; }}");
        let inline = format!("satisfies::assert_satisfies!(const Some({value}), {guard});");
        let by_name =
            format!("satisfies::assert_satisfies!(const {{ spare: Some({value}) }}, Spare!);");
        check(&[named, inline, by_name].concat())
    };
    assert_eq!(rendered(&program(3)), "");
    let is_explained = |error: &support::Error| error.words.contains("n > 1` is false");
    assert!(matches!(&program(1)[..], [one, other] if is_explained(one) && is_explained(other)));
}

#[test]
fn overflow_in_a_named_target_is_an_error_with_optimization_too() {
    const SUMS: [&str; 14] = [
        "n + 100",
        "100 - n",
        "2 * n",
        "1u8 << n / 20",
        "n >> n / 20",
        "-((n as i16 - 328 + (200 - n as i16) / 2) as i8) as u8",
        "if n > 1 { n + 100 } else { 0 }",
        "(if n > 1 { n } else { 0 } + 100)",
        "match n { 0 => { 0 } m if m + 100 > 1 => 1, _ => 2 }",
        "match n as i8 { 0 => { 0 } -1 => 1, _ => n * 2 }",
        "{ let mut m: u8 = n; if m == 0 { m = 1 } m += 100; m }",
        "{ let mut m = n; while m > 0 && m % 16 != 0 { m *= 2 } m }",
        "[n + 100][0].count_ones() as u8",
        "matches!(Some(n + 100), Some(1..)) as u8",
    ];
    support::check_all(&SUMS, |sum| {
        let errors = |value: u8| {
            let source = format!(
                "satisfies::target! {{ type Guard = u8 is n if ({sum}) as u16 <= 255; \
                 type Key = [(u8,)] & unique(|row| {{ let n = row.0; {sum} }}); }}
                 satisfies::assert_satisfies!(const {value}, Guard!);
                 satisfies::assert_satisfies!(const [({value},)], Key!);"
            );
            compile(&source, "metadata", &["-O"]).1
        };
        let overflows = errors(200).iter().filter(|it| it.words.contains("overflow")).count();
        let complaint = rendered(&errors(20));
        (overflows == 2 && complaint.is_empty()).then_some(()).ok_or(format!("{sum}\n{complaint}"))
    });
}

#[test]
fn a_number_is_read_in_the_type_that_it_gets_from_around_it() {
    let errors = |ty: &str, check: &str| {
        let source = format!(
            "const STEPS: [f32; 1] = [0.1]; pub fn f() -> {ty} {{ satisfies::satisfies!({check}) }}"
        );
        rendered(&compile(&source, "asm", &[]).1)
    };
    for (fitting, failing, check) in [
        ("[u16; 2]", "[u8; 2]", "[1, 17], unique(|r| *r << 4)"),
        ("(u16,)", "(u8,)", "(16,), (_,) is t if t.0 << 4 > 0"),
        ("f32", "f64", "0.1, one_of(STEPS)"),
        ("f32", "f64", "0.1, STEPS[0].."),
    ] {
        assert_eq!(errors(fitting, check), "");
        assert!(errors(failing, check).contains("E0080"), "{check}");
    }
}

#[test]
fn a_named_bound_on_a_value_of_self_is_checked_in_a_generic_impl() {
    let errors = |most: u8, profile: &str| {
        let source = format!(
            "const MOST: u8 = {most}; pub struct Buffer<T>(T);
             impl<T> Buffer<T> {{
                 const ALL: u8 = size_of::<T>() as u8;
                 #[satisfies::must_satisfy(..=MOST)] const HALF: u8 = Self::ALL / 2;
             }}
             pub fn half() -> u8 {{ Buffer::<u64>::HALF }}"
        );
        rendered(&compile(&source, "asm", &[profile]).1)
    };
    for profile in ["-Copt-level=0", "-O"] {
        assert_eq!(errors(4, profile), "");
        assert!(errors(3, profile).contains("`HALF` is 4, which does not satisfy `..=MOST`"));
    }
}

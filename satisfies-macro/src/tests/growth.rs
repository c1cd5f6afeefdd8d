//! An expansion grows in step with its input, and deep input is refused.

use super::{expand, tokens};

fn expansion(input: &str) -> String {
    // The stack of the compiler's own thread.
    let thread = std::thread::Builder::new().stack_size(8 << 20);
    let input = input.to_owned();
    thread.spawn(move || expand("satisfies", tokens(&input)).to_string()).unwrap().join().unwrap()
}

fn assert_grows_in_step(small: usize, input: impl Fn(usize) -> String) {
    let size = |scale: usize| {
        let expansion = expansion(&input(scale));
        assert!(!expansion.contains("compile_error"), "{}", expansion);
        expansion.len()
    };
    let large = size(small * 10);
    let small = size(small);
    assert!(large <= small * 11, "{} bytes grew to {}", small, large);
}

fn nest(depth: usize, open: &str, inner: &str, close: &str) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn keys_add_up() {
    for target in ["App", "Record<Key, u8 | &str>", "Record<_, u8 is 1..>"] {
        assert_grows_in_step(100, |keys| {
            let fields: String = (0..keys).map(|key| format!("key{key:04}: VALUE,")).collect();
            format!("{{ {fields} }}, {target}")
        });
    }
}

#[test]
fn nested_unions_add_up() {
    assert_grows_in_step(6, |depth| {
        let target = nest(depth, "{ a: ", "u8 | bool", " } | { b: u8 } | String");
        format!("{}, {target}", nest(depth, "{ a: ", "value", " }"))
    });
}

#[test]
fn nesting_stops_after_64_levels() {
    let inputs = |depth: usize| {
        [
            format!("{}, _", nest(depth, "{ a: ", "1", " }")),
            format!("{}, _", nest(depth, "[", "1", "]")),
            format!("x, {}", nest(depth, "{ a: ", "u8", " }")),
            format!("x, {}", nest(depth, "(", "u8", ")")),
            format!("{{}}, {}", nest(depth, "Record<_, ", "u8", ">")),
            format!("x, {}", nest(depth, "Option<", "u8", ">")),
            format!("x, {}", nest(depth, "&", "u8", "")),
            format!("x, impl {}", nest(depth, "Into<", "u8", ">")),
            format!("X, u8 is {}", nest(depth, "Some(", "1", ")")),
        ]
    };
    for input in inputs(64) {
        assert!(!expansion(&input).contains("compile_error"), "{}", input);
    }
    for input in inputs(65).iter().chain(&inputs(500)) {
        assert!(expansion(input).contains("more than 64 levels deep"), "{}", input);
    }
}

#[test]
fn a_check_inside_a_copy_makes_no_copy() {
    let outer = expansion("satisfies!(JOBS, 1..), ..=8");
    assert_eq!(outer.matches("JOBS , 1 .. @").count(), 1, "{}", outer);
    assert!(expansion("JOBS, 1..").matches("JOBS").count() > 1);
    assert_eq!(expansion(r#"JOBS, 1.. @ "__copy""#).matches("JOBS").count(), 1);
}

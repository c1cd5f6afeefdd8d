//! Checks on an API, each beside an item that has, or has not, been given what the check forbids.

use crate::generate::Random;

/// Parameters and `where` clauses that `u8` meets. `@` is the parameter, and `S<@>` the type.
const GENERICS: [(&str, &str); 12] = [
    ("@", ""),
    ("@: Copy", ""),
    ("@: Into<u64> + 'static", ""),
    ("@", "where @: Clone"),
    ("@", "where Vec<@>: Clone,"),
    ("@", "where u64: From<@>"),
    ("@", "where for<'de> @: De<'de>"),
    ("@", "where for<'a> &'a @: std::ops::Not"),
    ("@", "where S<@>: Sized"),
    ("@: Has<Item = u8>", ""),
    ("@: Has", "where <@ as Has>::Item: Copy"),
    ("@: Has<Item: Copy>", "where Option<@::Item>: Has<Item = u8>"),
];

const SUPPORT: &str = "trait De<'de> {} impl De<'_> for u8 {} trait Has { type Item; } \
    impl Has for u8 { type Item = u8; } impl<T> Has for Option<T> { type Item = T; } \
    trait Mark {} trait Other {} trait Of<T> {} struct S<T>(T);";

/// The body of a function. With `is_broken`, the item has what its check forbids.
pub fn program(random: &mut Random, is_broken: bool) -> String {
    let (check, target) = match random.below(6) {
        0..=2 => negative(random, is_broken),
        3 => argument(random, is_broken),
        4 => member(random, is_broken),
        _ => future(random, is_broken),
    };
    // A named target has no parameters.
    let body = if !target.contains('@') && random.one_in(3) {
        format!("target! {{ type Named = {target}; }} {}", check.replace('%', "Named!"))
    } else {
        check.replace('%', &target)
    };
    let parameter = random.pick(&["T", "Item", "Target", "State"]);
    format!("{SUPPORT} {}", body.replace('@', parameter))
}

/// Code with `%` for its target, and that target.
type Check = (String, String);

fn negative(random: &mut Random, is_broken: bool) -> Check {
    let (parameters, clause) = random.pick(&GENERICS);
    let (target, forbidden) = random.pick(&[
        ("!Mark", "Mark"),
        ("Sized + !Mark", "Mark"),
        ("Copy | !Mark", "Mark"),
        ("!Of<@>", "Of<#>"),
        ("!Of<_>", "Of<#>"),
    ]);
    let given = if is_broken { forbidden } else { "Other" };
    let (check, is_own_type) = random.pick(&[
    ("assert_satisfies!(type for<PARAMETERS> S<@>, %);", false),
    ("assert_satisfies!(type for<PARAMETERS> (u8, [S<@>; 2]), (_, [%]));", false),
    ("#[must_satisfy({ key: %, .. })] struct Holder<PARAMETERS> CLAUSE { key: S<@> }", false),
    ("#[must_satisfy(-> %)] fn make<PARAMETERS>(it: @) -> S<@> CLAUSE { S(it) }", false),
    ("impl<K> S<K> { #[must_satisfy(-> %)] fn make<PARAMETERS>(&self) -> S<@> CLAUSE { todo!() } }", false),
    ("#[must_satisfy(%)] enum Own<PARAMETERS> CLAUSE { It(@) }", true),
]);
    let implementor = if is_own_type { "Own" } else { "S" };
    let implementation = if random.one_in(2) {
        format!("impl {} for {implementor}<u8> {{}}", given.replace('#', "u8"))
    } else {
        let clause = if clause.is_empty() { "where" } else { clause.trim_end_matches(',') };
        let comma = if clause == "where" { "" } else { "," };
        format!(
            "impl<PARAMETERS> {} for {implementor}<@> {clause}{comma} @: Ord {{}}",
            given.replace('#', "@")
        )
    };
    let code = format!("{check} {implementation}").replace("PARAMETERS", parameters);
    (code.replace("CLAUSE", clause), target.to_owned())
}

fn argument(random: &mut Random, is_broken: bool) -> Check {
    let bound = if is_broken { "Sized" } else { "Mark" };
    let concrete = if is_broken { "u8" } else { "u16" };
    let (input, argument) =
        random.pick(&[("@", "u8"), ("&@", "&u8"), ("&[@]", "&[u8]"), ("Vec<@>", "Vec<u8>")]);
    let output = random.pick(&["", " -> _"]);
    let kind = random.pick(&["Fn", "FnMut", "FnOnce"]);
    let code = match random.below(5) {
        0 => format!("#[must_satisfy(%)] fn take<@: {bound}>(it: {input}) -> {input} {{ it }}"),
        1 => format!("#[must_satisfy(%)] async fn take<@>(_: {input}) where @: {bound} {{}}"),
        2 => format!(
            "#[must_satisfy(%)] fn take(_: {}) {{}}",
            input.replace('@', &format!("impl {bound}"))
        ),
        3 => format!(
            "fn take(it: {0}) -> {0} {{ it }} assert_satisfies!(take, %);",
            input.replace('@', concrete)
        ),
        _ => format!("assert_satisfies!(type fn({0}) -> {0}, %);", input.replace('@', concrete)),
    };
    (code, format!("!{kind}({argument}){output}"))
}

fn member(random: &mut Random, is_broken: bool) -> Check {
    let public = if is_broken { "pub" } else { "" };
    let implementor = if is_broken { "Sent" } else { "()" };
    let (items, subject, target) = random.pick(&[
        ("pub struct Sent { PUBLIC edit: u8 }", "type api::Sent", "lacks(edit)"),
        ("pub struct Sent<'a> { PUBLIC edit: &'a u8 }", "type api::Sent<'_>", "lacks(edit)"),
        (
            "pub struct Sent; impl Sent { PUBLIC fn edit(&mut self) {} }",
            "type api::Sent",
            "lacks(edit())",
        ),
        (
            "pub struct Sent; impl Edit for IMPLEMENTOR {}",
            "type api::Sent",
            "lacks(<u8 as api::Edit>::edit)",
        ),
        (
            "pub struct Sent; impl Edit for IMPLEMENTOR {}",
            "type &api::Sent",
            "lacks(<u8 as api::Edit>::edit)",
        ),
        ("PUBLIC fn edit() {}", "mod api", "lacks(edit)"),
        ("PUBLIC use std::vec as edit;", "mod api", "lacks(edit)"),
        ("PUBLIC use std::println as edit;", "mod api", "lacks(edit)"),
    ]);
    let items = items.replace("PUBLIC", public).replace("IMPLEMENTOR", implementor);
    let edit = "pub trait Edit { fn edit(&self) {} } impl Edit for u8 {}";
    (format!("mod api {{ {edit} {items} }} assert_satisfies!({subject}, %);"), target.to_owned())
}

fn future(random: &mut Random, is_broken: bool) -> Check {
    let pointer = if is_broken { "std::rc::Rc" } else { "std::sync::Arc" };
    let body = format!("{{ let held = {pointer}::new(1); async {{}}.await; drop(held) }}");
    // With no arrow and no call, the check could not fail. It must be refused.
    let is_slip = is_broken && random.one_in(2);
    let (arrow, call) = if is_slip { ("", "") } else { ("->", "()") };
    let code = match random.below(4) {
        0 => format!("#[must_satisfy({arrow} %)] async fn serve() {body}"),
        1 => format!("impl<@> S<@> {{ #[must_satisfy({arrow} %)] async fn serve() {body} }}"),
        2 => format!("async fn serve() {body} assert_satisfies!(serve{call}, %);"),
        _ => format!(
            "impl S<u8> {{ async fn serve() {body} }} assert_satisfies!(S::serve{call}, %);"
        ),
    };
    (code, random.pick(&["Send", "Send + Sync", "Sized & Send"]).to_owned())
}

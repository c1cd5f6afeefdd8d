//! Tests that look at tokens and need no compiler.

mod expansions;
mod fuzz;
mod growth;
mod imports;
#[cfg(feature = "regex")]
mod patterns;

use crate::resolve::condition_name;
use crate::tokens::to_vec;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// What `entry!(input)` expands to, with `satisfies` as the crate's path. It comes with the answers
/// that the compiler would give: `cfg(all())` holds, and `Port!` and `Service!` are declared.
fn expand(entry: &str, input: TokenStream) -> TokenStream {
    let entry = format_ident!("{}", entry);
    let holds = format_ident!("{}", condition_name(&to_vec(quote!(cfg(all())))));
    let port = quote!("id" Port false 1 1 "" [] { u16 is FLOOR.. });
    let service =
        quote!("id" Service true 2 2 "" ["Port" "id::Port"] { { port: Port!, run?: Fn(&Input) } });
    let answers = quote!(cfg [#holds] (Port) { #port } (Service) { #service #port });
    crate::driver::run(quote!(#entry (satisfies) { #input } #answers))
}

fn tokens(source: &str) -> TokenStream {
    source.parse().unwrap_or_else(|_| panic!("`{}` has unbalanced brackets", source))
}

/// SplitMix64, so that a seed means the same on every machine.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % limit as u64) as usize
    }

    fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }
}

/// One call of each kind, as an entry and its input. `attribute` has its arguments first.
const SAMPLES: &[(&str, &str, &str)] = &[
    ("type", "satisfies", "host, String"),
    ("literal_of_type", "satisfies", "8080, u16"),
    ("function_pointer", "satisfies", "|text| text.len(), fn(&str) -> usize"),
    ("bounds", "satisfies", "items.iter(), Iterator<Item = &'a T> + Send"),
    ("negative", "satisfies", "cell, !Sync"),
    ("exact", "satisfies", "count, == u32"),
    ("union", "satisfies", "id, u64 | impl Display"),
    ("range", "satisfies", "BASE * 2, 1024..=49151"),
    ("pattern", "satisfies", "4096, usize is n if n.is_power_of_two()"),
    (
        "shape",
        "satisfies",
        r#"{ port: 80, level: "info" }, { port: u16, level: "info" | "warn", name?: &str }"#,
    ),
    ("shape_of_value", "satisfies", "server, { port: u32, tags: [Display], pair: (u8, Copy) }"),
    ("struct", "satisfies", r#"{ port, logging: { level: "a" } satisfies Logging }, App"#),
    ("record", "satisfies", "{ dev: 8080, prod: 443 }, Record<Env, u16>"),
    ("partial", "satisfies", "{ port: 1 }, Partial<App>"),
    ("lists", "satisfies", r#"[(1, "a"), (2, name)], [(u8, &str); LENGTH]"#),
    (
        "constants",
        "satisfies",
        "#[cfg(unix)] const A = 1u8 satisfies _; const B: u8 = 1 satisfies _;",
    ),
    ("constant", "constant", r#"pub const APP = { port: 80u16, host: "a" } satisfies App"#),
    ("initializer", "initializer", "const JOBS: u8 = Self::BASE + 1 satisfies 1..=64"),
    ("named", "satisfies", "{ port: 8080, run: |input| input.go() }, Service!"),
    ("unanswered_name", "satisfies", "1, web::Jobs!"),
    (
        "cfg",
        "satisfies",
        "{ #[cfg(all())] on: 1, #[cfg(any())] off: 2 satisfies Missing! }, { on: u8 }",
    ),
    (
        "union_of_shapes",
        "satisfies",
        "{ id, name }, { id: u8, name: &str } | { id: u32, name: String }",
    ),
    ("as_type", "as_", "byte, u32"),
    ("as_bounds", "as_", "name, impl Display"),
    ("as_struct", "as_", "{ port, ..base }, App"),
    ("as_shape", "as_", "server, { port: u32 }"),
    ("assert_value", "assert_satisfies", "name, Display"),
    ("assert_type", "assert_satisfies", "type for<T: Send> Vec<T>, Send"),
    ("assert_type_fits", "assert_satisfies", "type u8, u32"),
    ("attribute_fields", "attribute", "(Record<_, impl Debug>) struct Data { count: u8 }"),
    ("attribute_returned", "attribute", "(-> Send) async fn serve(&self, port: u16) {}"),
    ("target", "target", "type Vowel = 'a' | 'e' satisfies 'a'..='z';"),
    (
        "declare",
        "declare",
        r#""id" pub type Job = { run: impl Fn(&Input), size: 1..=MAX, out: Vec<_>, port: Port! }"#,
    ),
    (
        "narrow",
        "narrow",
        r#""id" type A = { id: 1..=9, tags: [&str] } satisfies { id: 0..100, tags?: [String] }"#,
    ),
    (
        "struct_expression",
        "satisfies",
        "Pin { mask: 1 << 4, pull: Some(2), ..BASE }, { mask: ..=16, pull: Option<1..>, id: u8 }",
    ),
    (
        "wrappers",
        "satisfies",
        "{ a: &[{ id: 1 }], b: vec![1], c: None }, { a: &[{ id: u8 }], b: Vec<Port!>, c: Option<Port!> }",
    ),
    (
        "spread",
        "constant",
        "const LIVE = { log: { level: 1, ..DEV.log }, ..DEV } satisfies { log: { level: 1.. } }",
    ),
    ("built", "initializer", "const ALL: [Row; _] = [{ id: 1 }] satisfies [{ id: ..=4 * LIMIT }]"),
    ("guard", "declare", r#""id" type Pool = { min: u8, max: Port! } is p if p.min < 9"#),
    ("condition", "assert_satisfies", r#"const A.low < A.high || !(B == C), "why""#),
    ("assert_constant", "assert_satisfies", "const size_of::<Header>(), ..=16"),
    (
        "table",
        "constant",
        r#"const T = { "a-b": {}, 404: { on: true } } satisfies Record<_, { on: bool = false } & { .. }>"#,
    ),
    ("table_that_exists", "satisfies", r#"TABLE, Partial<Record<"a" | 1, 1..>>"#),
    ("rows", "satisfies", "[{ a: 1 }, { b: 2 }], _"),
    ("default", "declare", r#""id" type Pool = { jobs: u8 is 1.. = USUAL, on: bool = true }"#),
    ("rule", "assert_satisfies", r#"const NAME, not("" | len(9..))"#),
    ("rule_on_rows", "assert_satisfies", "const ROUTES, unique(|r| r.id)"),
    ("layout", "assert_satisfies", "type Request, offset(sector, 8)"),
    ("negative_on_generic", "attribute", "(!Debug) struct Secret<T>(T);"),
    ("lacks", "assert_satisfies", "type Sent, lacks(Draft::edit)"),
    ("module", "assert_satisfies", "mod kit, lacks(raw)"),
    ("variance", "assert_satisfies", "type for<'a> View<'a>, covariant('a)"),
    ("budget", "attribute", "(-> size(..=256)) async fn poll(&self, port: u16) {}"),
    ("omit", "satisfies", r#"{ port: 1 }, Omit<App, "host">"#),
    ("refusal", "satisfies", "value, Send, Sync"),
];

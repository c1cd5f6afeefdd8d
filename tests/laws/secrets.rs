//! Checks that fail on text which they do not spell.

use super::generate::Random;

/// In each secret, and nowhere in any check. No message has a `Q`, a `Z` or a `§` of its own.
pub const TELLTALES: [&str; 5] = ["QZ", "'Q'", "§", "81 and", "81, 90"];

const DECLARATIONS: &str = r#"const ONE: &str = "QZ§1"; const TWO: &str = "QZ§2"; const ANY: &str = "";
    const RAW: &[u8] = b"QZ1"; const OTHER: &[u8] = b"ZQZ"; const BOTH: [&str; 2] = [TWO, ONE];
    const ONLY: [&str; 1] = [TWO]; const BLOBS: [&[u8]; 2] = [RAW, RAW]; const PLAIN: [&str; 1] = ["a"];
    const PAIRS: [(u8, &str); 2] = [(1, ONE), (1, ONE)]; const TWINS: [Row; 2] = [row(1, ONE), row(2, ONE)];"#;

/// A value, its type, and a target that it fails.
const FAILURES: &[[&str; 3]] = &[
    ["ONE", "&str", r#""a" | "b""#],
    ["ONE", "&str", "_ is TWO"],
    ["ONE", "&str", "_ is s if s == TWO"],
    ["ONE", "&str", "len(9..)"],
    ["ONE", "&str", "char_count(9..)"],
    ["ONE", "&str", "chars('a'..='z')"],
    ["ONE", "&str", "chars(_ is c if c > 'a')"],
    ["ONE", "&str", "chars(not(_ is c if c < 'a'))"],
    ["ONE", "&str", "starts_with(TWO)"],
    ["ONE", "&str", "ends_with(TWO)"],
    ["ONE", "&str", "not(contains(ONE))"],
    ["ONE", "&str", "one_of(ONLY)"],
    ["ANY", "&str", "one_of(ONLY)"],
    ["RAW", "&[u8]", "starts_with(OTHER)"],
    ["RAW", "&[u8]", "not(one_of(BLOBS))"],
    ["RAW", "&[u8]", "&[u8] is b if b == OTHER"],
    ["BOTH", "[&str; 2]", "sorted()"],
    ["BOTH", "[&str; 2]", "[len(9..)]"],
    ["BOTH", "[&str; 2]", r#"covers("a")"#],
    ["BOTH", "[&str; 2]", "[&str; 2] is l if l == [ONE, TWO]"],
    ["ONE", "&str", "starts_with('a'..='z')"],
    ["ONE", "&str", "one_of(flat([ONLY, ONLY]))"],
    ["b'a'", "u8", "one_of(RAW)"],
    ["[BOTH, BOTH]", "[[&str; 2]; 2]", "flat(unique())"],
    ["BOTH", "[&str; 2]", "not([len(1..)])"],
    ["TWINS", "[Row; 2]", "unique(|r| if r.b == TWO { None } else { Some(r.b) })"],
    ["BLOBS", "[&[u8]; 2]", "unique()"],
    ["PAIRS", "[(u8, &str); 2]", "unique(|p| (p.0, p.1))"],
    ["TWINS", "[Row; 2]", "unique(|r| r.b)"],
    ["TWINS", "[Row; 2]", "[{ a: _, b: one_of(PLAIN) }]"],
    #[cfg(feature = "regex")]
    ["ONE", "&str", r#"matches("[a-z]+")"#],
];

const CONDITIONS: &[&str] = &[
    "ONE == TWO",
    "ONE != ONE",
    r#"ONE == "a" || TWO == "b""#,
    "!(ONE < TWO)",
    "RAW == OTHER",
    "BOTH == [ONE, TWO]",
    "TWINS[0].b == TWO",
    "(0..2).all(|i| BOTH[i] == ONE)",
    "BOTH.iter().all(|text| *text == ONE)",
];

pub fn failing_check(random: &mut Random) -> String {
    let [value, ty, target] = random.pick(FAILURES);
    let condition = random.pick(CONDITIONS);
    let check = match random.below(9) {
        0 => format!("assert_satisfies!(const {value}, {target});"),
        1 => format!("satisfies!({value}, {target});"),
        2 => format!("#[must_satisfy({target})] const C: {ty} = {value};"),
        3 => format!("satisfies! {{ static C: {ty} = {value} satisfies {target}; }}"),
        4 => format!("satisfies!({{ key: Some({value}) }}, {{ key: Option<({target})> }});"),
        5 if !target.contains("_ is") && !target.contains('|') => {
            format!("target! {{ type T = {target}; }} assert_satisfies!(const {value}, T!);")
        }
        6 => format!("target! {{ type T = u8 is _ if {condition}; }} satisfies!(1, T!);"),
        7 => format!("satisfies!((), () is _ if {condition});"),
        _ => format!("assert_satisfies!(const {condition});"),
    };
    format!("{} {check}", DECLARATIONS.replace('\n', ""))
}

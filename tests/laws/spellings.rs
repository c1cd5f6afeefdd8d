//! The short forms of targets, each beside the longer one that it means.

use crate::generate::Random;

/// A type, its values, and pairs of a form and its model. An `@` is one of the values, and a `#` one
/// that can be the bound of a range.
struct Family {
    ty: &'static str,
    values: &'static [&'static str],
    forms: &'static [[&'static str; 2]],
}

const ORDERED: &[[&str; 2]] = &[
    ["< #", "..#"],
    ["<= #", "..=#"],
    [">= #", "#.."],
    ["> #", "#.. & not(#)"],
    ["== (#)", "#..=#"],
    ["!= (#)", "not(#..=#)"],
    ["|n: TYPE| n > #", "TYPE is n if n > #"],
    ["TYPE is < # | > #", "TYPE & not(#)"],
];

const FAMILIES: &[Family] = &[
    Family { ty: "i8", values: &["i8::MIN", "-1i8", "0i8", "126i8", "i8::MAX"], forms: ORDERED },
    Family {
        ty: "u128",
        values: &["0u128", "1u128", "u128::MAX - 1", "u128::MAX"],
        forms: ORDERED,
    },
    Family {
        ty: "char",
        values: &["'\\0'", "'\\u{D7FF}'", "'\\u{E000}'", "char::MAX"],
        forms: ORDERED,
    },
    Family {
        ty: "f32",
        values: &["f32::MIN", "-0.0f32", "0.0f32", "0.1f32", "f32::INFINITY", NAN],
        forms: ORDERED,
    },
    Family {
        ty: "Retry",
        values: &["Retry::Never", "Retry::Fixed(0)", "Retry::Fixed(255)"],
        forms: &[
            ["@", "Retry is @"],
            ["Retry::Never | Retry::Fixed(1..)", "Retry is Retry::Never | Retry::Fixed(1..)"],
            ["!= @", "not(Retry is @)"],
            ["|r: Retry| r == Retry::Never", "Retry is Retry::Never"],
        ],
    },
    Family {
        ty: "Option<u8>",
        values: &["None::<u8>", "Some(0u8)", "Some(255u8)"],
        forms: &[
            ["None", "Option<u8> is None"],
            ["!= None", "Option<u8> is Some(_)"],
            ["Some(> 0)", "Option<u8> is Some(1..)"],
            ["None | Some(1..)", "Option<1..>"],
            ["!= Some(0)", "Option<u8> is None | Some(1..)"],
            ["not(Some(1..))", "Option<u8> is None | Some(0)"],
        ],
    },
    Family {
        ty: "&'static str",
        values: &[r#""""#, r#""a""#, r#""aé""#, r#""éb""#],
        forms: &[
            ["!ends_with('a')", "not(ends_with('a'))"],
            ["starts_with('a' | 'é')", "starts_with('a') | starts_with('é')"],
            ["ends_with('a'..='b')", "ends_with('a') | ends_with('b')"],
            ["!= @", "not(@)"],
        ],
    },
    Family {
        ty: "(u8, [u8; 2])",
        values: &["(0u8, [0u8, 1])", "(1u8, [1u8, 1])", "(1u8, [0u8, 0])"],
        forms: &[
            ["(1.., ..)", "(1.., _)"],
            ["(_, |l: [u8; 2]| l.iter().all(|n| *n > 0))", "(_, [1..])"],
            ["(_, |l: [u8; 2]| l.iter().any(|n| *n > 0))", "(_, not([0]))"],
            ["not((1.., [1..]))", "|t: (u8, [u8; 2])| t.0 == 0 || t.1[0] == 0 || t.1[1] == 0"],
        ],
    },
    Family {
        ty: "[[u8; 2]; 2]",
        values: &["[[0u8, 1], [2, 3]]", "[[0u8, 1], [1, 3]]", "[[3u8, 0], [0, 0]]"],
        forms: &[
            [
                "flat(sorted())",
                "|l: TYPE| l[0][0] <= l[0][1] && l[0][1] <= l[1][0] && l[1][0] <= l[1][1]",
            ],
            ["flat(sum(> 4))", "sum(> 4, |l| l[0] + l[1])"],
            ["flat(covers(1), |l| l.split_at(1).1)", "covers(1, |l| l[1])"],
            ["[[one_of(flat([[0, 1], [3, 9]]))]]", "[[0 | 1 | 3 | 9]]"],
            ["not([sorted()])", "|l: TYPE| l.iter().any(|it| it[0] > it[1])"],
        ],
    },
];

const NAN: &str = "f32::NAN";

/// Two programs that must get one verdict.
pub fn pair(random: &mut Random) -> [String; 2] {
    let Family { ty, values, forms } = &FAMILIES[random.below(FAMILIES.len())];
    let value = random.pick(values);
    let other = random.pick(values);
    let bound = if other == NAN { values[0] } else { other };
    let place = random.below(6);
    random.pick(forms).map(|form| {
        let target = form.replace('@', other).replace('#', bound).replace("TYPE", ty);
        let check = match place {
            0 => format!("assert_satisfies!(const {value}, {target});"),
            1 => format!("const C: {ty} = {value}; satisfies!(C, {target});"),
            2 => format!("#[must_satisfy({target})] const C: {ty} = {value};"),
            3 => format!("target! {{ type T = {target}; }} satisfies!({value}, T!);"),
            4 => format!("satisfies!({{ key: {value} }}, {{ key: {target} }});"),
            _ => format!("const C: [{ty}; 1] = [{value}]; satisfies!(C, [{target}]);"),
        };
        format!("enum Retry {{ Never, Fixed(u8) }} {check}")
    })
}

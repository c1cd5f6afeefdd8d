//! One constant in many spellings, beside other fields and in many places.

use crate::generate::Random;

/// What the spellings and the bystanders need.
pub const ITEMS: &str = r#"
    use std::{cell::Cell, ffi::c_char, mem::offset_of, sync::atomic::AtomicU8, time::Duration};
    const fn unchanged<T>(value: T) -> T { value }
    macro_rules! twice { ($half:expr) => { $half * 2 } }
    #[repr(C)]
    struct Offsets { at0: u16, at2: u16, at4: u16, at6: u16, at8: u16 }
    struct Sizes;
    impl Sizes { const S2: usize = 2; const S4: usize = 4; const S6: usize = 6; const S8: usize = 8; }
    const A: usize = 2; const B: usize = 4; const D: usize = 6; const E: usize = 8;
    const SIZE_2: usize = 2; const SIZE_4: usize = 4; const SIZE_6: usize = 6; const SIZE_8: usize = 8;
    #[allow(non_upper_case_globals)]
    mod lower { pub const size2: usize = 2; pub const size4: usize = 4; pub const size6: usize = 6; pub const size8: usize = 8; }
    use lower::*;
    const MOST: usize = 4; const M: usize = 4;
    struct Gain<Number> { top: Number }
    impl<Number> Gain<Number> { const fn of(top: Number) -> Self { Self { top } } }
    struct Pin { line: usize }
    const fn pin(line: usize) -> Pin { Pin { line } }
"#;

/// A value, its type, and a target for it.
#[derive(Clone)]
pub struct Checked {
    pub value: String,
    pub ty: String,
    pub target: String,
}

/// What stands around a constant, and so what its fields may name.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Around {
    Nothing,
    Impl,
    GenericImpl,
    GenericTrait,
}

/// A way to write an even `usize` from 2 to 8.
pub fn spelled(random: &mut Random, number: usize) -> String {
    let half = number / 2;
    match random.below(17) {
        0 => format!("{number}usize"),
        1 => ["A", "B", "D", "E"][half - 1].to_owned(),
        2 => format!("SIZE_{number}"),
        3 => format!("size{number}"),
        4 => format!("lower::size{number}"),
        5 => format!("Sizes::S{number}"),
        6 => format!("unchanged({number})"),
        7 => format!("{number}u8 as usize"),
        8 => format!("{half} + {half}"),
        9 => format!("{half} << 1"),
        10 => format!("twice!({half})"),
        11 => format!("offset_of!(Offsets, at{number})"),
        12 => format!("if cfg!(all()) {{ SIZE_{number} }} else {{ 0 }}"),
        13 => format!("size_of::<[c_char; {number}]>()"),
        14 => format!("[(); {number}].len()"),
        15 => format!("satisfies!(SIZE_{number}, ..=8)"),
        _ => number.to_string(),
    }
}

/// A target that 2 and 4 fit, and 6 and 8 do not.
fn small(random: &mut Random) -> &'static str {
    random.pick(&[
        "..=4",
        "..=MOST",
        "..=M",
        "2 | 4",
        "1.. & ..5",
        "1.. & multiple_of(2) & not(5..)",
        "usize & ..=MOST",
        "(usize is n if n <= 4)",
        "(_ is n if n < 5)",
        "(1.. is n if n <= MOST)",
        "3 | power_of_two() & ..8",
    ])
}

/// A number that fits its target or does not, alone or inside other values.
pub fn checked(random: &mut Random, holds: bool) -> Checked {
    const FORMS: [[&str; 3]; 9] = [
        ["@", "usize", "@"],
        ["@", "usize", "@"],
        ["Some(@)", "Option<usize>", "Option<(@)>"],
        ["[2usize, @]", "[usize; 2]", "[@]"],
        ["(0u8, @)", "(u8, usize)", "(_, @)"],
        ["Pin { line: @ }", "Pin", "{ line: @ }"],
        ["&[Pin { line: 2 }, Pin { line: @ }]", "&'static [Pin]", "&[{ line: @ }] & len(2)"],
        ["&[pin(2), pin(@)]", "&'static [Pin]", "&[{ line: @ }] & sorted(|p| p.line)"],
        ["Gain::of(@)", "Gain<usize>", "{ top: @ }"],
    ];
    let number = 2 * random.below(2) + if holds { 2 } else { 6 };
    let [value, ty, target] = random.pick(&FORMS);
    Checked {
        value: value.replace('@', &spelled(random, number)),
        ty: ty.to_owned(),
        target: target.replace('@', small(random)),
    }
}

/// The type and the value of a field that nothing checks.
fn bystander(random: &mut Random, around: Around) -> (&'static str, &'static str) {
    const ALL: [(&str, &str, Around); 17] = [
        ("u8", "1", Around::Nothing),
        ("usize", "SIZE_2", Around::Nothing),
        ("usize", "A", Around::Nothing),
        ("usize", "size2", Around::Nothing),
        ("u8", "u8::MAX", Around::Nothing),
        ("bool", "cfg!(debug_assertions)", Around::Nothing),
        ("Cell<u8>", "Cell::new(0)", Around::Nothing),
        ("AtomicU8", "AtomicU8::new(0)", Around::Nothing),
        ("&'static [u8]", "&[]", Around::Nothing),
        ("Option<Duration>", "None", Around::Nothing),
        ("usize", "Self::OWN", Around::Impl),
        ("usize", "const { WIDTH }", Around::GenericImpl),
        ("usize", "N", Around::GenericImpl),
        ("usize", "const { twice!(WIDTH) }", Around::GenericImpl),
        ("usize", "const { size_of::<&Chip>() }", Around::GenericImpl),
        ("u32", "const { Chip::LANES }", Around::GenericImpl),
        ("[usize; 2]", "[const { WIDTH }; 2]", Around::GenericImpl),
    ];
    let allowed: Vec<_> = ALL.iter().filter(|it| it.2 <= around).collect();
    let (ty, value, _) = random.pick(&allowed);
    (ty, value)
}

/// `checked` as a field of a struct, beside one that nothing checks. The first is the struct.
pub fn beside_bystander(
    random: &mut Random,
    checked: &Checked,
    around: Around,
) -> (String, Checked) {
    let Checked { value, ty, target } = checked;
    let (other_ty, other) = bystander(random, around);
    let declaration = format!("struct Config {{ seen: {ty}, other: {other_ty} }}");
    let row = format!("Config {{ seen: {value}, other: {other} }}");
    let shape = format!("{{ seen: {target} }}");
    let whole = match random.pick(&[0, 0, 0, 2, 40]) {
        0 => Checked { value: row, ty: "Config".to_owned(), target: shape },
        count => Checked {
            value: format!("[{}]", vec![row; count].join(", ")),
            ty: format!("[Config; {count}]"),
            target: format!("[{shape}]"),
        },
    };
    (declaration, whole)
}

/// Items that declare the constant and check it, at any entry point.
pub fn placed(random: &mut Random, checked: &Checked, around: Around) -> String {
    let Checked { value, ty, target } = checked;
    let name = random.pick(&["IT", "X", "SETTINGS"]);
    let entries = if around == Around::Nothing { 6 } else { 3 };
    // As with any call, a borrow in `satisfies!(..)` lasts only if Rust can promote it.
    let is_borrowed = value.contains("&[pin") || value.contains("&[Pin");
    let item = match random.below(entries) {
        0 => format!("#[must_satisfy({target})] const {name}: {ty} = {value};"),
        1 => format!("satisfies! {{ const {name}: {ty} = {value} satisfies {target}; }}"),
        2 if !(is_borrowed && value.contains("if ")) => {
            format!("const {name}: {ty} = satisfies!({value}, {target});")
        }
        3 => format!("const {name}: {ty} = {value}; assert_satisfies!(const {name}, {target});"),
        4 if !is_borrowed => format!("let _: {ty} = satisfies!({value}, {target});"),
        _ if around != Around::Nothing => {
            format!("#[must_satisfy({target})] const {name}: {ty} = {value};")
        }
        _ if ty.contains("Config") => format!("assert_satisfies!(const {value}, {target});"),
        _ => format!("#[must_satisfy({target})] static {name}: {ty} = {value};"),
    };
    let lanes = "trait Lanes { const LANES: u32 = 1; } impl Lanes for u8 {}";
    let parameters = "Chip: Lanes, const WIDTH: usize, const N: usize";
    let own = "const OWN: usize = 1;";
    match around {
        Around::Nothing => item,
        Around::Impl => format!("struct Bus; impl Bus {{ {own} {item} }}"),
        Around::GenericImpl => format!(
            "{lanes} struct Bus<{parameters}>(Chip); \
             impl<{parameters}> Bus<Chip, WIDTH, N> {{ {own} {item} }}"
        ),
        Around::GenericTrait => format!(
            "{lanes} struct Bus; impl Bus {{ {own} }} \
             trait Preset<{parameters}> {{ const {name}: {ty}; }} \
             impl<{parameters}> Preset<Chip, WIDTH, N> for Bus {{ {item} }}"
        ),
    }
}

pub fn around(random: &mut Random) -> Around {
    random.pick(&[Around::Nothing, Around::Impl, Around::GenericImpl, Around::GenericTrait])
}

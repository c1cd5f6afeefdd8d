//! The model's values and targets, as Rust.

use crate::model::{Presence, RowForm, Spelling, TYPES, Target, Type, Value};
use std::collections::BTreeSet;
use std::fmt::{self, Display};
use std::hash::{DefaultHasher, Hash, Hasher};

const ITEMS: &str = r#"
    #![allow(dead_code, unused_imports, unused_macros, unused_must_use, path_statements, forgetting_copy_types, forgetting_references, const_item_mutation)]
    use satisfies::*;
    use std::fmt::Display;
    const YES: bool = true;
    const TEXT: &str = "";
    static OWNED: String = String::new();
    const POINTER: *const u8 = std::ptr::null();
    const SMALL: [u8; 4] = [0, 1, 2, 3];
    enum Pair { A, B }
    #[derive(table::Key)]
    enum Digit { D0, D1, D2 }
    const fn seconds(count: u64) -> std::time::Duration { std::time::Duration::from_secs(count) }
    #[derive(Clone, Copy)]
    struct Row { a: u8, b: &'static str }
    const fn row(a: u8, b: &'static str) -> Row { Row { a, b } }
    #[derive(Clone, Copy)]
    struct Holder<T> { held: T, mark: u8 }
    const fn holder<T>(held: T) -> Holder<T> { Holder { held, mark: 1 } }
    fn same<T>(_: &mut T, _: &mut T) {}
    thread_local!(static COUNTED: std::cell::RefCell<Vec<u8>> = Default::default());
    fn counted(number: u8) -> u8 { COUNTED.with_borrow_mut(|it| it.push(number)); number }
    macro_rules! pass { ($value:expr, $($target:tt)*) => { satisfies!($value, $($target)*) } }
"#;

/// What the values and the targets need, on one line.
pub fn prelude() -> String {
    let alias = |ty: &Type| format!("type {} = {};", ty.alias, ty.name.replace('&', "&'static "));
    [ITEMS, crate::constants::ITEMS, crate::conditions::ITEMS].concat().replace('\n', "")
        + &TYPES.iter().map(alias).collect::<String>()
}

fn joined<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(|item| show(item) + ", ").collect()
}

impl Value {
    /// Its type as a constant would have it written, if it has no object literal.
    pub fn written_type(&self) -> Option<String> {
        let parts: Option<Vec<_>> = self.parts().iter().map(Self::written_type).collect();
        Some(match (self, &parts?[..]) {
            (Self::Small(_, Spelling::Bare) | Self::Object(_) | Self::None, _)
            | (Self::Row(RowForm::Spread, ..) | Self::Vec(_), _) => return None,
            (Self::Row(..), _) => "Row".to_owned(),
            (Self::Tuple(_), parts) => format!("({})", joined(parts, String::clone)),
            (Self::Array(_), parts) => format!("[{}; {}]", parts[0], parts.len()),
            (Self::Borrowed(_), parts) => format!("&[{}]", parts[0]),
            (Self::Some(_), parts) => format!("Option<({},)>", parts[0]),
            _ => self.types()[0].name.to_owned(),
        })
    }

    /// Assertions that `place` holds this value.
    pub fn assertions(&self, place: &str) -> String {
        let each = |step: &dyn Fn(usize) -> String| {
            let parts = self.parts().into_iter().enumerate();
            parts.map(|(index, part)| part.assertions(&format!("{place}{}", step(index)))).collect()
        };
        match self {
            Self::Object(_) | Self::Row(..) => {
                each(&|index| format!(".{}", self.fields()[index].0))
            }
            Self::Tuple(_) => each(&|index| format!(".{index}")),
            Self::Array(_) | Self::Borrowed(_) => each(&|index| format!("[{index}]")),
            Self::Vec(_) => each(&|index| format!("[{index}].0")),
            Self::Some(_) => each(&|_| ".as_ref().unwrap().0".to_owned()),
            Self::None => format!("assert!({place}.is_none());"),
            Self::Small(number, _) => format!("assert_eq!({place}, {number});"),
            _ => format!("assert_eq!({place}, {self});"),
        }
    }

    /// The numbers that its calls note, in source order.
    pub fn counted(&self) -> Vec<i64> {
        match self {
            Self::Small(number, Spelling::Counted) => vec![*number],
            _ => self.parts().iter().flat_map(Self::counted).collect(),
        }
    }
}

impl Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list = |values: &[Self]| joined(values, Self::to_string);
        match self {
            Self::Typed(ty) => write!(out, "{}", ty.value),
            Self::Small(number, Spelling::Bare) => write!(out, "{number}"),
            Self::Small(number, Spelling::Suffixed) => write!(out, "{number}u8"),
            Self::Small(number, Spelling::Indexed) => write!(out, "SMALL[{number}]"),
            Self::Small(number, Spelling::Counted) => write!(out, "counted({number})"),
            Self::Negative(number) => write!(out, "{number}i64"),
            Self::Half(number) => write!(out, "{number}.5f64"),
            Self::Word(word) => write!(out, "{word:?}"),
            Self::Object(fields) => {
                write!(out, "{{ {} }}", joined(fields, |(key, it)| format!("{key}: {it}")))
            }
            Self::Row(RowForm::Call, a, b) => write!(out, "row({a}, {b:?})"),
            Self::Row(RowForm::Expression, a, b) => write!(out, "Row {{ a: {a}, b: {b:?} }}"),
            Self::Row(RowForm::Update, a, b) => write!(out, "Row {{ a: {a}, ..row(9, {b:?}) }}"),
            Self::Row(RowForm::Spread, a, b) => write!(out, "{{ a: {a}, ..row(9, {b:?}) }}"),
            Self::Tuple(values) => write!(out, "({})", list(values)),
            Self::Array(values) => write!(out, "[{}]", list(values)),
            Self::Borrowed(values) => write!(out, "&[{}]", list(values)),
            Self::Vec(values) => write!(out, "vec![{}]", joined(values, |it| format!("({it},)"))),
            Self::Some(value) => write!(out, "Some(({value},))"),
            Self::None => write!(out, "None"),
        }
    }
}

fn name_of(target: &Target) -> String {
    let mut hasher = DefaultHasher::new();
    target.to_string().hash(&mut hasher);
    format!("N{:x}", hasher.finish())
}

/// The `target!` that declares every name in these.
pub fn declarations(targets: &[&Target]) -> String {
    let (mut all, mut pending) = (BTreeSet::new(), targets.to_vec());
    while let Some(target) = pending.pop() {
        if let Target::Named(inner) = target {
            all.insert(format!("type {} = {inner};", name_of(inner)));
        }
        pending.extend(target.parts());
    }
    format!("target! {{ {} }}", String::from_iter(all))
}

fn property((key, presence, target): &(&str, Presence, Target)) -> String {
    match presence {
        Presence::Required => format!("{key}: {target}"),
        Presence::Optional => format!("{key}?: {target}"),
        Presence::Defaulted => format!("{key}: {target} = 7u8"),
    }
}

impl Display for Target {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rest = |open: bool| if open { ".." } else { "" };
        match self {
            Self::Any => write!(out, "_"),
            Self::Type(ty) => write!(out, "{}", ty.name),
            Self::Alias(ty) => write!(out, "{}", ty.alias),
            Self::Exact(ty) => write!(out, "== {}", ty.name),
            Self::Trait { name, negated } => {
                write!(out, "{}{name}", if *negated { "!" } else { "" })
            }
            Self::Range(low, high) => write!(out, "{low}..={high}"),
            Self::FloatRange(low, high) => write!(out, "{low}.0..={high}.0"),
            Self::Word(word) => write!(out, "{word:?}"),
            Self::AtLeast { low, by_guard: false } => write!(out, "(u8 is {low}..)"),
            Self::AtLeast { low, by_guard: true } => write!(out, "(u8 is n if n >= {low})"),
            Self::Row => write!(out, "Row"),
            Self::Computed(number) => write!(out, "{} + 9", number - 9),
            Self::GuardedRow(low) => {
                write!(out, r#"({{ a: u8, b: &str }} is it if it.a >= {low} && it.b != "c")"#)
            }
            Self::Union(members) => write!(
                out,
                "{}",
                members.iter().map(Self::to_string).collect::<Vec<_>>().join(" | ")
            ),
            Self::Shape { properties, open } => {
                write!(out, "{{ {}{} }}", joined(properties, property), rest(*open))
            }
            Self::Joined(shape) => {
                let Self::Shape { properties, open } = &**shape else { unreachable!() };
                properties.iter().try_for_each(|it| write!(out, "{{ {} }} & ", property(it)))?;
                write!(out, "{{ {} }}", rest(*open))
            }
            Self::Taken { rest, by_omitting } => match (&**rest, by_omitting) {
                (Self::Shape { .. }, true) => write!(out, r#"Omit<{rest} & {{ y: u8 }}, "y">"#),
                (Self::Shape { properties, .. }, false) => {
                    let keys: Vec<_> = properties.iter().map(|it| format!("{:?}", it.0)).collect();
                    write!(out, "Pick<{rest} & {{ y: u8 }}, {}>", keys.join(" | "))
                }
                (_, true) => write!(
                    out,
                    r#"Exclude<"a" | "b" | "c" | "y", Exclude<keyof {{ a: _, b: _, c: _, y: _ }}, {rest}>>"#
                ),
                (_, false) => write!(out, "keyof {{ {rest}: u8 }}"),
            },
            Self::Record(each) => write!(out, "Record<_, {each}>"),
            Self::EnumRecord(each) => write!(out, "Record<Pair, {each}>"),
            Self::Tuple(targets) => write!(out, "({})", joined(targets, Self::to_string)),
            Self::Array(each) => write!(out, "[{each}]"),
            Self::Slice(each) => write!(out, "&[{each} | {{ never: _ }}]"),
            Self::Vec(each) => write!(out, "Vec<({each},) | {{ never: _ }}>"),
            Self::Option(inner) => write!(out, "Option<({inner},) | {{ never: _ }}>"),
            Self::Named(inner) => write!(out, "{}!", name_of(inner)),
        }
    }
}

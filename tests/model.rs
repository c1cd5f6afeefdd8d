//! Generated pairs of value and target get the verdict of a small model of the rules.
//!
//! The model shares no code with the macros. Every pair is compiled in a function of its own, one
//! to a line, so that one run of the compiler judges a whole batch.

mod support;

use std::collections::HashSet;

/// A type, a value of it, the types that it fits besides its own, and its traits.
struct Type {
    name: &'static str,
    value: &'static str,
    fits: &'static [&'static str],
    traits: &'static [&'static str],
}

const ALL_TRAITS: &[&str] = &["Copy", "Send", "Display"];

const TYPES: &[Type] = &[
    Type { name: "u8", value: "u8::MAX", fits: &["u32", "i64", "char"], traits: ALL_TRAITS },
    Type { name: "u32", value: "u32::MAX", fits: &["i64"], traits: ALL_TRAITS },
    Type { name: "i64", value: "i64::MAX", fits: &[], traits: ALL_TRAITS },
    Type { name: "bool", value: "YES", fits: &[], traits: ALL_TRAITS },
    Type { name: "char", value: "char::MAX", fits: &["String"], traits: ALL_TRAITS },
    Type { name: "&str", value: "TEXT", fits: &["String"], traits: ALL_TRAITS },
    Type { name: "String", value: "String::new()", fits: &[], traits: &["Send", "Display"] },
    Type { name: "&String", value: "&OWNED", fits: &["&str", "String"], traits: ALL_TRAITS },
    Type { name: "*const u8", value: "POINTER", fits: &[], traits: &["Copy"] },
];

const PRELUDE: &str = "#![allow(unused)] use satisfies::*; use std::fmt::Display; \
    const YES: bool = true; const TEXT: &str = \"\"; static OWNED: String = String::new(); \
    const POINTER: *const u8 = std::ptr::null(); const SMALL: [u8; 4] = [0, 1, 2, 3];";

const KEYS: &[&str] = &["a", "b", "c"];

enum Value {
    Typed(&'static Type),
    /// A `u8` below 4, written as a literal or read from a constant.
    Small {
        number: usize,
        is_literal: bool,
    },
    Object(Vec<(&'static str, Value)>),
    Tuple(Vec<Value>),
}

enum Target {
    Any,
    Type(&'static Type),
    Exact(&'static Type),
    Trait { name: &'static str, negated: bool },
    Range(usize, usize),
    Union(Vec<Target>),
    Shape { entries: Vec<(&'static str, bool, Target)>, open: bool },
    Record(Box<Target>),
    Tuple(Vec<Target>),
}

fn fits(value: &Value, target: &Target) -> bool {
    let ty = match value {
        Value::Typed(ty) => Some(*ty),
        Value::Small { .. } => Some(&TYPES[0]),
        _ => None,
    };
    match (value, target) {
        (_, Target::Any) => true,
        (_, Target::Union(members)) => members.iter().any(|member| fits(value, member)),
        (_, Target::Type(to)) => {
            ty.is_some_and(|ty| ty.name == to.name || ty.fits.contains(&to.name))
        }
        (_, Target::Exact(to)) => ty.is_some_and(|ty| ty.name == to.name),
        (_, Target::Trait { name, negated }) => implements(value, name) != *negated,
        (Value::Small { number, .. }, Target::Range(low, high)) => (low..=high).contains(&number),
        (Value::Object(fields), Target::Record(each)) => fields.iter().all(|it| fits(&it.1, each)),
        (Value::Object(fields), Target::Shape { entries, open }) => {
            let is_allowed = |key| *open || entries.iter().any(|entry| entry.0 == key);
            fields.iter().all(|field| is_allowed(field.0))
                && entries.iter().all(|(key, optional, target)| {
                    let field = fields.iter().find(|field| field.0 == *key);
                    field.map_or(*optional, |field| fits(&field.1, target))
                })
        }
        (Value::Tuple(values), Target::Tuple(targets)) => {
            values.len() == targets.len() && values.iter().zip(targets).all(|(v, t)| fits(v, t))
        }
        _ => false,
    }
}

fn implements(value: &Value, name: &str) -> bool {
    match value {
        Value::Typed(ty) => ty.traits.contains(&name),
        Value::Small { .. } => true,
        _ if name == "Display" => false,
        Value::Object(fields) => fields.iter().all(|field| implements(&field.1, name)),
        Value::Tuple(values) => values.iter().all(|value| implements(value, name)),
    }
}

fn joined<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(|item| show(item) + ", ").collect()
}

fn show_value(value: &Value) -> String {
    match value {
        Value::Typed(ty) => ty.value.to_owned(),
        Value::Small { number, is_literal: true } => format!("{number}u8"),
        Value::Small { number, .. } => format!("SMALL[{number}]"),
        Value::Object(fields) => {
            format!("{{ {} }}", joined(fields, |(key, it)| format!("{key}: {}", show_value(it))))
        }
        Value::Tuple(values) => format!("({})", joined(values, show_value)),
    }
}

fn show_target(target: &Target) -> String {
    match target {
        Target::Any => "_".to_owned(),
        Target::Type(ty) => ty.name.to_owned(),
        Target::Exact(ty) => format!("== {}", ty.name),
        Target::Trait { name, negated } => format!("{}{name}", if *negated { "!" } else { "" }),
        Target::Range(low, high) => format!("{low}..={high}"),
        Target::Union(members) => members.iter().map(show_target).collect::<Vec<_>>().join(" | "),
        Target::Record(each) => format!("Record<_, {}>", show_target(each)),
        Target::Tuple(targets) => format!("({})", joined(targets, show_target)),
        Target::Shape { entries, open } => {
            let entries = joined(entries, |(key, optional, target)| {
                format!("{key}{}: {}", if *optional { "?" } else { "" }, show_target(target))
            });
            format!("{{ {entries}{} }}", if *open { ".." } else { "" })
        }
    }
}

/// A linear congruential generator, so that a seed means the same on every machine.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    fn ty(&mut self) -> &'static Type {
        &TYPES[self.below(TYPES.len())]
    }

    fn value(&mut self, depth: usize) -> Value {
        match self.below(if depth == 0 { 3 } else { 6 }) {
            0 => Value::Small { number: self.below(4), is_literal: self.one_in(2) },
            1 | 2 => Value::Typed(self.ty()),
            3 => Value::Tuple((0..=self.below(2)).map(|_| self.value(depth - 1)).collect()),
            _ => Value::Object(
                KEYS[..self.below(4)].iter().map(|&key| (key, self.value(depth - 1))).collect(),
            ),
        }
    }

    /// Mostly of the value's own form, so that about half the pairs fit.
    fn target(&mut self, value: &Value) -> Target {
        match self.below(12) {
            0 => Target::Any,
            1 | 2 => self.bound(),
            3..=5 => {
                // Members that the macro can always tell apart: at most one has parts.
                let other =
                    if self.one_in(2) { Target::Type(self.ty()) } else { Target::Exact(self.ty()) };
                let mut members = vec![self.of_same_form(value), other];
                members.rotate_left(self.below(2));
                Target::Union(members)
            }
            _ => self.of_same_form(value),
        }
    }

    fn bound(&mut self) -> Target {
        Target::Trait { name: ALL_TRAITS[self.below(3)], negated: self.one_in(3) }
    }

    fn of_same_form(&mut self, value: &Value) -> Target {
        match value {
            Value::Small { .. } if self.one_in(2) => {
                let low = self.below(3);
                Target::Range(low, low + self.below(3))
            }
            Value::Small { .. } => Target::Type(self.ty()),
            Value::Typed(ty) => match self.below(5) {
                0 => Target::Exact(if self.one_in(2) { ty } else { self.ty() }),
                1 => Target::Type(ty),
                2 => self.bound(),
                _ => Target::Type(self.ty()),
            },
            Value::Tuple(values) => {
                let mut targets: Vec<_> = values.iter().map(|value| self.target(value)).collect();
                targets.extend(self.one_in(8).then_some(Target::Any));
                Target::Tuple(targets)
            }
            Value::Object(_) if self.one_in(5) => Target::Record(Box::new(self.bound())),
            Value::Object(fields) => {
                let mut entries = Vec::new();
                for (key, value) in fields {
                    if !self.one_in(8) {
                        entries.push((*key, self.one_in(3), self.target(value)));
                    }
                }
                if self.one_in(4) {
                    entries.push(("z", !self.one_in(3), Target::Any));
                }
                Target::Shape { entries, open: self.one_in(4) }
            }
        }
    }
}

fn judge_batch(seed: u64) -> Result<(), String> {
    const PAIRS: usize = 250;
    let mut random = Random(seed);
    let pair = |index: usize| {
        let value = random.value(2);
        let target = random.target(&value);
        let (verdict, value, target) =
            (fits(&value, &target), show_value(&value), show_target(&target));
        let line = match random.below(3) {
            0 => format!("fn f{index}() {{ satisfies!({value}, {target}); }}"),
            1 => format!("fn f{index}() {{ assert_satisfies!({value}, {target}); }}"),
            _ => format!(
                "fn f{index}() {{ target! {{ type T = {target}; }} satisfies!({value}, T!); }}"
            ),
        };
        (verdict, line)
    };
    let pairs: Vec<_> = (0..PAIRS).map(pair).collect();
    let fitting = pairs.iter().filter(|pair| pair.0).count();
    assert!((PAIRS / 4..PAIRS * 3 / 4).contains(&fitting), "{fitting} of {PAIRS} pairs fit");

    let lines: Vec<_> = pairs.iter().map(|pair| pair.1.as_str()).collect();
    let errors = support::check(&format!("{PRELUDE}\n{}", lines.join("\n")));
    let rejected: HashSet<_> = errors.iter().map(|error| error.line).collect();
    let wrong = pairs.iter().zip(2..).filter(|((fits, _), line)| *fits == rejected.contains(line));
    let wrong: String =
        wrong.map(|((fits, line), _)| format!("seed {seed}, fits = {fits}: {line}\n")).collect();
    if wrong.is_empty() { Ok(()) } else { Err(wrong) }
}

/// `MODEL_BATCHES` asks for a longer run.
#[test]
fn the_compiler_agrees_with_the_model() {
    let batches = std::env::var("MODEL_BATCHES").map_or(8, |count| count.parse().unwrap());
    support::check_all(&(0..batches).collect::<Vec<u64>>(), |&seed| judge_batch(seed));
}

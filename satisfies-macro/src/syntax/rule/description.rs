//! Every rule. A new one is a row here, and a `const fn` of its name in core's `probe::rules`.

use std::fmt;

pub struct Description {
    pub name: &'static str,
    pub applies_to: AppliesTo,
    /// A rule on rows takes a key after these, which may be left out.
    pub parameters: &'static [Parameter],
    pub example: &'static str,
}

#[derive(Clone, Copy, PartialEq)]
pub enum AppliesTo {
    Text,
    /// A string or bytes, as its argument is.
    TextOrBytes,
    /// Anything that can be a key of another list.
    Member,
    /// Each char of a string.
    Chars,
    Integer,
    /// A string, a list or a table.
    Length,
    Rows(KeyKind),
    /// A list whose rows are lists, or have one each.
    Lists,
    Type,
    /// Whatever its argument applies to.
    Same,
}

#[derive(Clone, Copy, PartialEq)]
pub enum KeyKind {
    /// Anything that can be compared, or a tuple of such.
    Tuple,
    /// The same, and no tuple.
    Single,
    /// As [`Self::Tuple`], and a part may be in `Reverse(..)`.
    Ordered,
    Number,
    /// An integer, or an enum.
    Integer,
    Range,
    List,
}

#[derive(Clone, Copy)]
pub enum Parameter {
    /// It judges what the rule has read.
    Target,
    Text,
    Factor,
    Pattern,
    Set,
    /// A constant that has rows.
    List,
    Field,
}

const fn rule(
    name: &'static str,
    applies_to: AppliesTo,
    parameters: &'static [Parameter],
    example: &'static str,
) -> Description {
    Description { name, applies_to, parameters, example }
}

pub const NOT: Description = rule("not", AppliesTo::Same, &[Parameter::Target], "not(0)");

pub const FLAT: Description =
    rule("flat", AppliesTo::Lists, &[Parameter::Target], "flat(unique(), |row| row.aliases)");

#[rustfmt::skip]
pub const RULES: &[Description] = {
    use AppliesTo::{Chars, Integer, Length, Member, Rows, Text, TextOrBytes, Type};
    use Parameter::{Factor, Field, List, Pattern, Set, Target};
    &[
        rule("len",           Length,                 &[Target],          "len(1..=8)"),
        rule("char_count",    Text,                   &[Target],          "char_count(..=20)"),
        rule("chars",         Chars,                  &[Target],          "chars('a'..='z' | '-')"),
        rule("starts_with",   TextOrBytes,            &[Parameter::Text], "starts_with(\"/\")"),
        rule("ends_with",     TextOrBytes,            &[Parameter::Text], "ends_with(\".rs\")"),
        rule("contains",      TextOrBytes,            &[Parameter::Text], "contains('@')"),
        rule("matches",       Text,                   &[Pattern],         "matches(\"[a-z]+\")"),
        rule("multiple_of",   Integer,                &[Factor],          "multiple_of(8)"),
        rule("power_of_two",  Integer,                &[],                "power_of_two()"),
        rule("one_of",        Member,                 &[List],            "one_of(ZONES, |zone| zone.id)"),
        NOT,
        rule("unique",        Rows(KeyKind::Tuple),   &[],                "unique(|row| row.id)"),
        rule("sorted",        Rows(KeyKind::Ordered), &[],                "sorted(|row| row.name)"),
        rule("indexed",       Rows(KeyKind::Integer), &[],                "indexed(|row| row.id)"),
        rule("disjoint",      Rows(KeyKind::Range),   &[],                "disjoint(|row| row.start..row.end)"),
        rule("disjoint_bits", Rows(KeyKind::Integer), &[],                "disjoint_bits(|row| row.mask)"),
        rule("covers",        Rows(KeyKind::Single),  &[Set],             "covers(Color, |row| row.color)"),
        rule("sum",           Rows(KeyKind::Number),  &[Target],          "sum(..=100, |row| row.size)"),
        FLAT,
        rule("size",          Type,                   &[Target],          "size(16)"),
        rule("align",         Type,                   &[Target],          "align(8)"),
        rule("offset",        Type,                   &[Field, Target],   "offset(sector, 8)"),
    ]
};

/// What two of the rules are if their argument is what `chars` takes.
const ON_ONE_CHAR: &[Description] = &[
    rule("starts_with", AppliesTo::Chars, &[Parameter::Target], "starts_with('A'..='Z')"),
    rule("ends_with", AppliesTo::Chars, &[Parameter::Target], "ends_with('.' | '!')"),
];

pub fn find(name: &str) -> Option<&'static Description> {
    RULES.iter().find(|it| it.name == name)
}

impl Description {
    pub fn on_one_char(&self) -> Option<&'static Self> {
        ON_ONE_CHAR.iter().find(|it| it.name == self.name)
    }

    /// The name of its function in core.
    pub fn function(&self) -> String {
        let is_on_one_char = self.applies_to == AppliesTo::Chars && self.on_one_char().is_some();
        format!("{}{}", self.name, if is_on_one_char { "_char" } else { "" })
    }

    /// Whether the order of the rows has a say in its verdict.
    pub fn goes_by_order(&self) -> bool {
        matches!(self.name, "sorted" | "indexed")
    }

    pub fn refuses_numbers(&self) -> bool {
        use AppliesTo::{Chars, Length, Text, TextOrBytes};
        matches!(self.applies_to, Chars | Length | Text | TextOrBytes)
    }

    /// The kind of the key that it takes, for its own rows or for those of another list.
    pub fn key_argument(&self) -> Option<KeyKind> {
        match self.applies_to {
            AppliesTo::Member => Some(KeyKind::Single),
            AppliesTo::Lists => Some(KeyKind::List),
            _ => self.key(),
        }
    }

    /// `None` unless it is a rule on rows.
    pub fn key(&self) -> Option<KeyKind> {
        match self.applies_to {
            AppliesTo::Rows(kind) => Some(kind),
            _ => None,
        }
    }
}

impl fmt::Display for Parameter {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Target => "a value, a range or a rule",
            Self::Text => "a string, a char or bytes",
            Self::List => "a constant list or table",
            Self::Factor => "an integer",
            Self::Pattern => "a pattern in a string literal",
            Self::Set => "an enum or a union of literals",
            Self::Field => "the name of a field",
        })
    }
}

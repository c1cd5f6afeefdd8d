//! Random values, and targets that about half of them fit.

use crate::model::{Spelling, TRAITS, TYPES, Target, Type, Value, WORDS};

/// A linear congruential generator, so that a seed means the same on every machine.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn ty(&mut self) -> &'static Type {
        &TYPES[self.below(TYPES.len())]
    }

    pub fn value(&mut self, depth: usize) -> Value {
        match self.below(if depth == 0 { 5 } else { 11 }) {
            0 | 1 => Value::Small(
                self.below(4),
                [Spelling::Bare, Spelling::Suffixed, Spelling::Indexed][self.below(3)],
            ),
            2 => Value::Word(WORDS[self.below(3)]),
            3 | 4 => Value::Typed(self.ty()),
            5 => Value::Tuple((0..=self.below(2)).map(|_| self.value(depth - 1)).collect()),
            10 => Value::Some(Box::new(self.value(0))),
            6 => {
                let first = self.value(depth - 1);
                Value::Array(vec![self.of_same_type(&first), first])
            }
            _ => Value::Object(
                WORDS[..self.below(4)].iter().map(|&key| (key, self.value(depth - 1))).collect(),
            ),
        }
    }

    fn of_same_type(&mut self, value: &Value) -> Value {
        match value {
            Value::Small(_, spelling) => Value::Small(self.below(4), *spelling),
            Value::Word(_) => Value::Word(WORDS[self.below(3)]),
            _ => value.clone(),
        }
    }

    pub fn target(&mut self, value: &Value) -> Target {
        match self.below(12) {
            0 => Target::Any,
            1 | 2 => self.bound(),
            3..=5 => {
                let mut members = vec![self.of_same_form(value), self.other_member(value)];
                members.rotate_left(self.below(2));
                Target::Union(members)
            }
            _ => self.of_same_form(value),
        }
    }

    pub fn other_member(&mut self, value: &Value) -> Target {
        match self.below(4) {
            0 => Target::Type(self.ty()),
            1 => Target::Exact(self.ty()),
            _ => self.of_same_form(value),
        }
    }

    fn bound(&mut self) -> Target {
        Target::Trait { name: TRAITS[self.below(3)], negated: self.one_in(3) }
    }

    pub fn of_same_form(&mut self, value: &Value) -> Target {
        match value {
            Value::Small(..) if self.one_in(2) => {
                let low = self.below(3);
                Target::Range(low, low + self.below(3))
            }
            Value::Word(_) if self.one_in(2) => Target::Word(WORDS[self.below(3)]),
            Value::Typed(_) | Value::Small(..) | Value::Word(_) => {
                let ty = if self.one_in(2) { &value.types()[0] } else { self.ty() };
                match self.below(6) {
                    0 => Target::Exact(ty),
                    1 => Target::Alias(ty),
                    2 => self.bound(),
                    _ => Target::Type(ty),
                }
            }
            Value::Tuple(values) => {
                let mut targets: Vec<_> = values.iter().map(|value| self.target(value)).collect();
                targets.extend(self.one_in(8).then_some(Target::Any));
                Target::Tuple(targets)
            }
            Value::Some(value) => Target::Option(Box::new(self.target(value))),
            Value::Array(values) => Target::Array(Box::new(self.target(&values[0]))),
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

    /// A target that `value` fits with no conversion, as the narrower of two must be read.
    pub fn narrowest(&mut self, value: &Value) -> Target {
        match value {
            Value::Small(number, Spelling::Bare) => Target::Range(*number, number + self.below(2)),
            Value::Word(word) if self.one_in(2) => Target::Word(word),
            Value::Typed(_) | Value::Small(..) | Value::Word(_) => Target::Type(&value.types()[0]),
            Value::Tuple(values) => {
                Target::Tuple(values.iter().map(|it| self.narrowest(it)).collect())
            }
            Value::Some(value) => Target::Option(Box::new(self.narrowest(value))),
            Value::Array(values) => Target::Array(Box::new(Target::Union(
                values.iter().map(|it| self.narrowest(it)).collect(),
            ))),
            Value::Object(fields) => {
                let entries =
                    fields.iter().map(|(key, it)| (*key, false, self.narrowest(it))).collect();
                Target::Shape { entries, open: false }
            }
        }
    }
}

//! Random values, and targets that about half of them fit.

use crate::model::{Presence, RowForm, Spelling, TRAITS, TYPES, Target, Type, Value, WORDS};

pub struct Random {
    /// Of a linear congruential generator, so that a seed means the same on every machine.
    state: u64,
    pub spellings: &'static [Spelling],
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self { state: seed, spellings: &[Spelling::Bare, Spelling::Suffixed, Spelling::Indexed] }
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % limit
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn small(&mut self) -> i64 {
        self.below(4) as i64
    }

    pub fn ty(&mut self) -> &'static Type {
        &TYPES[self.below(TYPES.len())]
    }

    pub fn value(&mut self, depth: usize) -> Value {
        use RowForm::{Call, Expression, Spread, Update};
        match self.below(if depth == 0 { 9 } else { 22 }) {
            0..=3 => Value::Small(self.small(), self.pick(self.spellings)),
            4 => Value::Word(self.pick(WORDS)),
            5 | 6 => Value::Typed(self.ty()),
            7 => Value::Negative(-1 - self.small()),
            8 => Value::Half(self.small()),
            9 => Value::Tuple((0..=self.below(2)).map(|_| self.value(depth - 1)).collect()),
            10 => Value::Some(Box::new(self.value(0))),
            11 => Value::None,
            12 | 13 => Value::Array(self.list(depth)),
            14 => Value::Borrowed(self.list(1)),
            15 => Value::Vec(self.list(1)),
            16..=18 => Value::Row(
                self.pick(&[Call, Expression, Update, Spread]),
                self.small(),
                self.pick(WORDS),
            ),
            _ => Value::Object(
                WORDS[..self.below(4)].iter().map(|&key| (key, self.value(depth - 1))).collect(),
            ),
        }
    }

    fn list(&mut self, depth: usize) -> Vec<Value> {
        // A struct's fields are checked in another way than other parts, so lists often have them.
        let form = self.pick(&[RowForm::Expression, RowForm::Update]);
        let first = if self.one_in(4) {
            Value::Row(form, self.small(), self.pick(WORDS))
        } else {
            self.value(depth - 1)
        };
        vec![self.of_same_type(&first), first]
    }

    fn of_same_type(&mut self, value: &Value) -> Value {
        match value {
            Value::Small(_, spelling) => Value::Small(self.small(), *spelling),
            Value::Word(_) => Value::Word(self.pick(WORDS)),
            Value::Row(form, ..) => Value::Row(*form, self.small(), self.pick(WORDS)),
            _ => value.clone(),
        }
    }

    pub fn target(&mut self, value: &Value) -> Target {
        match self.below(14) {
            // A `None` takes its type from its target.
            _ if value.has(|it| matches!(it, Value::None)) => self.of_same_form(value),
            0 => Target::Any,
            1 | 2 => self.bound(),
            3..=5 => {
                let mut members = vec![self.of_same_form(value), self.other_member(value)];
                members.rotate_left(self.below(2));
                Target::Union(members)
            }
            6 | 7 => Target::Named(Box::new(self.of_same_form(value))),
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
        Target::Trait { name: self.pick(TRAITS), negated: self.one_in(3) }
    }

    pub fn of_same_form(&mut self, value: &Value) -> Target {
        let low = self.small();
        match value {
            Value::Small(_, Spelling::Counted) => self.type_for(value),
            Value::Small(..) if self.one_in(3) => Target::Range(low, low + self.small()),
            Value::Small(..) if self.one_in(3) => Target::AtLeast { low, by_guard: self.one_in(2) },
            Value::Small(..) if self.one_in(5) => Target::Computed(low),
            Value::Negative(_) if self.one_in(2) => Target::Range(-1 - low, self.small() - 1),
            Value::Half(_) if self.one_in(2) => Target::FloatRange(low, low + 2),
            Value::Word(_) if self.one_in(4) => {
                let word = Target::Word(self.pick(WORDS));
                self.taken(word)
            }
            Value::Word(_) if self.one_in(2) => Target::Word(self.pick(WORDS)),
            Value::Tuple(values) => {
                let mut targets: Vec<_> = values.iter().map(|value| self.target(value)).collect();
                targets.extend(self.one_in(8).then_some(Target::Any));
                Target::Tuple(targets)
            }
            Value::Some(value) => Target::Option(Box::new(self.target(value))),
            Value::None => Target::Option(Box::new(Target::Type(&TYPES[0]))),
            Value::Array(values) => Target::Array(Box::new(self.target(&values[0]))),
            Value::Borrowed(values) => Target::Slice(Box::new(self.target(&values[0]))),
            Value::Vec(values) => Target::Vec(Box::new(self.target(&values[0]))),
            Value::Row(..) if self.one_in(4) => Target::Row,
            Value::Row(..) if self.one_in(3) => Target::GuardedRow(low),
            Value::Object(_) if value.has(|it| matches!(it, Value::None)) => self.shape(value),
            Value::Object(_) if self.one_in(6) => Target::Record(Box::new(self.bound())),
            Value::Object(_) if self.one_in(6) => Target::EnumRecord(Box::new(self.bound())),
            Value::Object(_) | Value::Row(..) if self.one_in(4) => {
                Target::Joined(Box::new(self.shape(value)))
            }
            Value::Object(_) | Value::Row(..) => match self.shape(value) {
                shape if !shape.parts().is_empty() && self.one_in(4) => self.taken(shape),
                shape => shape,
            },
            _ => self.type_for(value),
        }
    }

    fn taken(&mut self, rest: Target) -> Target {
        let by_omitting = self.one_in(2) || matches!(rest, Target::Shape { open: true, .. });
        Target::Taken { rest: Box::new(rest), by_omitting }
    }

    fn type_for(&mut self, value: &Value) -> Target {
        let ty = if self.one_in(2) { &value.types()[0] } else { self.ty() };
        match self.below(6) {
            0 => Target::Exact(ty),
            1 => Target::Alias(ty),
            2 => self.bound(),
            _ => Target::Type(ty),
        }
    }

    fn shape(&mut self, value: &Value) -> Target {
        use Presence::{Defaulted, Optional, Required};
        let mut properties = Vec::new();
        for (key, value) in value.fields() {
            if !self.one_in(8) || value.has(|it| matches!(it, Value::None)) {
                properties.push((
                    key,
                    self.pick(&[Required, Required, Optional]),
                    self.target(&value),
                ));
            }
        }
        // Only an object literal may lack an optional key, or take a default.
        let presences: &[_] = match value {
            Value::Object(_) => &[Required, Optional, Defaulted],
            _ => &[Required],
        };
        if self.one_in(4) {
            properties.push(("z", self.pick(presences), Target::Any));
        }
        Target::Shape { properties, open: self.one_in(4) }
    }

    /// A target that `value` fits with no conversion, as the narrower of two must be read.
    pub fn narrowest(&mut self, value: &Value) -> Target {
        let mut each =
            |values: &[Value]| -> Vec<_> { values.iter().map(|it| self.narrowest(it)).collect() };
        match value {
            Value::Tuple(values) => Target::Tuple(each(values)),
            Value::Array(values) => Target::Array(Box::new(Target::Union(each(values)))),
            Value::Borrowed(values) => Target::Slice(Box::new(Target::Union(each(values)))),
            Value::Vec(values) => Target::Vec(Box::new(Target::Union(each(values)))),
            Value::Some(value) => Target::Option(Box::new(self.narrowest(value))),
            Value::None => self.of_same_form(value),
            Value::Small(number, Spelling::Bare) => {
                Target::Range(*number, number + self.small() / 2)
            }
            Value::Word(word) if self.one_in(2) => Target::Word(word),
            Value::Row(..) => Target::Row,
            Value::Object(fields) => {
                let property = |(key, it): &(_, _)| (*key, Presence::Required, self.narrowest(it));
                Target::Shape { properties: fields.iter().map(property).collect(), open: false }
            }
            _ => Target::Type(&value.types()[0]),
        }
    }
}

//! Unknown, missing and repeated keys.

use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::near::{LISTED, listed, nearest};
use crate::plan::check::Check;
use crate::resolve::{Property, Shape, Target};
use crate::syntax::Key;
use crate::tokens::SpanRange;

/// How a list of keys compares with a shape.
pub struct Matched<'a> {
    shape: &'a Shape,
    /// The shape's property for each key, in the order of the keys.
    pub properties: Vec<Option<&'a Property>>,
    /// The keys that the shape does not allow.
    pub unknown: Vec<&'a Key>,
    /// The properties for which there is no key, optional ones included.
    pub absent: Vec<&'a Property>,
    are_defaults_filled: bool,
}

impl<'a> Matched<'a> {
    pub fn new(keys: &'a [Key], shape: &'a Shape) -> Self {
        let mut matched = Self {
            shape,
            properties: Vec::new(),
            unknown: Vec::new(),
            absent: Vec::new(),
            are_defaults_filled: false,
        };
        let mut places = Ids::default();
        let mut is_present = vec![false; shape.properties.len()];
        for property in &shape.properties {
            places.id(property.key.name.clone());
        }
        for key in keys {
            let place = places.find(&key.name);
            match place {
                Some(place) => is_present[place] = true,
                None if shape.is_open => {}
                None => matched.unknown.push(key),
            }
            matched.properties.push(place.map(|place| &shape.properties[place]));
        }
        for (place, property) in shape.properties.iter().enumerate() {
            if !is_present[place] {
                matched.absent.push(property);
            }
        }
        matched
    }

    /// An object literal may leave out a key that has a default, and then gets it.
    pub fn fill_defaults(&mut self, check: &mut Check) {
        self.are_defaults_filled = true;
        // After a misspelt key, its default would only hide the mistake.
        if self.unknown.is_empty() {
            check.demands.defaults.append(
                &mut self
                    .absent
                    .iter()
                    .filter_map(|property| property.default.clone())
                    .collect_vec(),
            );
        }
    }

    /// Those of the absent keys that may not be.
    fn missing(&self) -> Vec<&'a str> {
        let is_excused =
            |it: &Property| it.is_optional || self.are_defaults_filled && it.default.is_some();
        self.absent
            .iter()
            .filter_map(|it| (!is_excused(it)).then_some(it.key.name.as_str()))
            .collect_vec()
    }

    pub fn mistakes(&self) -> usize {
        self.unknown.len() + self.missing().len()
    }

    /// What the value at each key must fit.
    pub fn targets(&self) -> Vec<Option<Target>> {
        self.properties.iter().map(|it| it.map(|property| property.target.clone())).collect_vec()
    }

    /// For `{ port: 1, ..BASE }`, where the keys that the literal lacks are no mistake.
    pub fn report_unknown(&self, check: &mut Check, absent: &[&Property]) {
        let absent = absent.iter().map(|it| it.key.name.as_str()).collect_vec();
        self.refuse_unknown(check, &absent, &mut Vec::new());
    }

    /// A key under a wrong name is one mistake, and is not also reported as missing.
    pub fn report(&self, check: &mut Check, whole: SpanRange) {
        let mut missing = self.missing();
        self.refuse_unknown(
            check,
            &self.absent.iter().map(|it| it.key.name.as_str()).collect_vec(),
            &mut missing,
        );
        if !missing.is_empty() {
            let noun = if missing.len() == 1 { "key" } else { "keys" };
            check.refuse(whole, format!("missing {noun} {}", listed(&missing)));
        }
        if let ([name], Some(error)) = (&missing[..], check.errors.last_mut()) {
            let property = self.absent.iter().find(|it| it.key.name == *name);
            error.key_reason = property.and_then(|it| it.target.reason.clone());
        }
    }

    fn refuse_unknown(&self, check: &mut Check, absent: &[&str], missing: &mut Vec<&str>) {
        for (index, Key { name, span, .. }) in self.unknown.iter().enumerate() {
            let near = if index < LISTED { nearest(name, absent) } else { None };
            let hint = match near {
                Some(near) => format!("did you mean `{near}`?"),
                None if self.unknown.len() == 1 && missing.len() == 1 => {
                    format!("the missing key is `{}`", missing.remove(0))
                }
                None if self.shape.properties.is_empty() => "the target has no keys".to_owned(),
                None => {
                    let names =
                        self.shape.properties.iter().map(|it| it.key.name.as_str()).collect_vec();
                    format!("the target has only {}", listed(&names))
                }
            };
            missing.retain(|name| Some(*name) != near);
            check.refuse((*span).into(), format!("unknown key `{name}`; {hint}"));
        }
    }
}

/// Two keys such as `needs_review` and `NeedsReview` would stand for one variant.
pub fn refuse_repeated_variants(check: &mut Check, keys: &[Key]) {
    let mut seen = Ids::default();
    for key @ Key { name, span, .. } in keys {
        let variant = key.variant_name();
        if let Some(earlier) = seen.find(&variant) {
            let earlier = &keys[earlier].name;
            let message =
                format!("`{earlier}` and `{name}` are both the variant `{variant}`; remove one");
            return check.refuse((*span).into(), message);
        }
        seen.id(variant);
    }
}

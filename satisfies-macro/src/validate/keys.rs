//! Unknown, missing and repeated keys.

use super::near::nearest;
use crate::refusal::Refusal;
use crate::tokens::Extent;
use crate::tree::{Entry, Key, Kind, Shape, Target};
use std::collections::{HashMap, HashSet};

/// How many keys an error lists before it counts the rest.
const LISTED: usize = 8;

/// Keeps the first of each key, and refuses the others.
pub fn refuse_duplicates<T>(items: &mut Vec<T>, key: fn(&T) -> &Key, refusals: &mut Vec<Refusal>) {
    let mut seen = HashSet::new();
    items.retain(|item| {
        let Key { name, span } = key(item);
        let is_new = seen.insert(name.clone());
        if !is_new {
            refusals
                .push(Refusal::new(*span, format!("the key `{name}` appears twice; remove one")));
        }
        is_new
    });
}

/// How a list of keys compares with a shape.
pub struct Matched<'a> {
    /// The shape's entry for each key, in the order of the keys.
    pub entries: Vec<Option<&'a Entry>>,
    /// The keys that the shape does not allow.
    pub unknown: Vec<&'a Key>,
    /// The entries for which there is no key, optional ones included.
    pub absent: Vec<&'a Entry>,
}

impl<'a> Matched<'a> {
    pub fn new(keys: &[&'a Key], shape: &'a Shape) -> Self {
        let mut unused: HashMap<&str, &Entry> =
            shape.entries.iter().map(|entry| (entry.key.name.as_str(), entry)).collect();
        let entries: Vec<_> = keys.iter().map(|key| unused.remove(key.name.as_str())).collect();
        let unknown = keys.iter().zip(&entries).filter(|(_, entry)| entry.is_none() && !shape.open);
        let absent = shape.entries.iter().filter(|it| unused.contains_key(it.key.name.as_str()));
        Self { unknown: unknown.map(|(key, _)| *key).collect(), absent: absent.collect(), entries }
    }

    fn missing(&self) -> impl Iterator<Item = &'a str> + '_ {
        self.absent.iter().filter(|entry| !entry.optional).map(|entry| entry.key.name.as_str())
    }

    pub fn mistakes(&self) -> usize {
        self.unknown.len() + self.missing().count()
    }

    /// A key under a wrong name is one mistake, and is not also reported as missing.
    pub fn refusals(&self, shape: &Shape, whole: Extent) -> Vec<Refusal> {
        let mut missing: Vec<&str> = self.missing().collect();
        let absent = || self.absent.iter().map(|entry| entry.key.name.as_str());
        let mut refusals = Vec::new();
        for (index, Key { name, span }) in self.unknown.iter().enumerate() {
            let near = if index < LISTED { nearest(name, absent()) } else { None };
            let hint = match near {
                Some(near) => format!("did you mean `{near}`?"),
                None if self.unknown.len() == 1 && missing.len() == 1 => {
                    format!("the missing key is `{}`", missing.remove(0))
                }
                None if shape.entries.is_empty() => "the target has no keys".to_owned(),
                None => {
                    let names = shape.entries.iter().map(|entry| entry.key.name.as_str());
                    format!("the target has only {}", listed(names))
                }
            };
            missing.retain(|name| Some(*name) != near);
            refusals.push(Refusal::new(*span, format!("unknown key `{name}`; {hint}")));
        }
        if !missing.is_empty() {
            let noun = if missing.len() == 1 { "key" } else { "keys" };
            refusals.push(Refusal::new(whole, format!("missing {noun} {}", listed(missing))));
        }
        refusals
    }
}

/// What a shape or a record asks of the value at each key.
pub fn value_targets(keys: &[&Key], target: &Target) -> Vec<Option<Target>> {
    match (target.as_shape(), &*target.kind) {
        (Some(shape), _) => {
            let entries = Matched::new(keys, &shape).entries;
            entries.into_iter().map(|entry| Some(entry?.target.clone())).collect()
        }
        (_, Kind::Record(record)) => vec![Some(record.values.clone()); keys.len()],
        _ => vec![None; keys.len()],
    }
}

/// "`a`, `b` and `c`"
fn listed<'a>(names: impl IntoIterator<Item = &'a str, IntoIter: ExactSizeIterator>) -> String {
    let names = names.into_iter();
    let unlisted = names.len().saturating_sub(LISTED);
    let mut quoted: Vec<_> = names.take(LISTED).map(|name| format!("`{name}`")).collect();
    let last = if unlisted > 0 { Some(format!("{unlisted} more")) } else { quoted.pop() };
    match last.unwrap_or_default() {
        last if quoted.is_empty() => last,
        last => format!("{} and {last}", quoted.join(", ")),
    }
}

/// Two keys such as `needs_review` and `NeedsReview` would stand for one variant.
pub fn repeated_variants(keys: &[&Key]) -> Vec<Refusal> {
    let mut seen = HashMap::new();
    let repeated = |key: &&Key| {
        let earlier = seen.insert(key.variant_name(), key.name.clone())?;
        let message = format!(
            "`{earlier}` and `{}` are both the variant `{}`; remove one",
            key.name,
            key.variant_name()
        );
        Some(Refusal::new(key.span, message))
    };
    keys.iter().filter_map(repeated).collect()
}

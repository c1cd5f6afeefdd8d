//! Numbers that stand for things, so that two of them are cheap to compare and to look up.

use std::collections::HashMap;

pub type Id = usize;

/// Numbers descriptions in the order in which they are first seen.
///
/// It is the crate's only hash table, since each further kind would add to every user's build.
#[derive(Default)]
pub struct Ids(HashMap<String, Id>);

impl Ids {
    pub fn id(&mut self, description: String) -> Id {
        let next = self.0.len();
        *self.0.entry(description).or_insert(next)
    }

    pub fn find(&self, description: &str) -> Option<Id> {
        self.0.get(description).copied()
    }

    /// Numbers `description`, and says whether this is the first time.
    pub fn is_new(&mut self, description: String) -> bool {
        let next = self.0.len();
        self.id(description) == next
    }

    /// An id that nothing else has.
    pub fn fresh(&mut self) -> Id {
        self.id(format!("#{}", self.0.len()))
    }
}

//! Numbers that stand for things, so that two of them are cheap to compare and to look up.

use std::collections::HashMap;

pub type Id = usize;

/// Numbers descriptions in the order in which they are first seen.
#[derive(Default)]
pub struct Ids {
    known: HashMap<String, Id>,
    count: usize,
}

impl Ids {
    pub fn id(&mut self, description: String) -> Id {
        let id = *self.known.entry(description).or_insert(self.count);
        if id == self.count { self.fresh() } else { id }
    }

    pub fn find(&self, description: &str) -> Option<Id> {
        self.known.get(description).copied()
    }

    /// Numbers `description`, and says whether this is the first time.
    pub fn is_new(&mut self, description: String) -> bool {
        let next = self.count;
        self.id(description) == next
    }

    /// An id that nothing else has.
    pub fn fresh(&mut self) -> Id {
        self.count += 1;
        self.count - 1
    }
}

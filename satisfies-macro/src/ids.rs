//! Numbers that stand for things, so that two of them are cheap to compare and to look up.

pub type Id = usize;

/// Numbers descriptions in the order in which they are first seen.
///
/// A macro runs unoptimised, and there a `HashMap` is slow to build and slower to use.
#[derive(Default)]
pub struct Ids {
    /// A hash table that is at most half full. What collides goes in the next free slot.
    slots: Vec<Option<(String, Id)>>,
    count: usize,
}

impl Ids {
    pub fn id(&mut self, description: String) -> Id {
        if 2 * self.count >= self.slots.len() {
            self.grow();
        }
        let slot = self.slot_of(&description);
        if let Some((_, id)) = self.slots[slot] {
            return id;
        }
        self.slots[slot] = Some((description, self.count));
        self.fresh()
    }

    pub fn find(&self, description: &str) -> Option<Id> {
        if self.slots.is_empty() {
            return None;
        }
        Some(self.slots[self.slot_of(description)].as_ref()?.1)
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

    /// Where `description` is, or else where it belongs.
    fn slot_of(&self, description: &str) -> usize {
        let mut slot = fnv(description) as usize % self.slots.len();
        while matches!(&self.slots[slot], Some((other, _)) if other != description) {
            slot = (slot + 1) % self.slots.len();
        }
        slot
    }

    fn grow(&mut self) {
        let mut old = std::mem::take(&mut self.slots);
        while self.slots.len() < 4 * self.count + 5 {
            self.slots.push(None);
        }
        while let Some(entry) = old.pop() {
            let Some((description, id)) = entry else { continue };
            let slot = self.slot_of(&description);
            self.slots[slot] = Some((description, id));
        }
    }
}

fn fnv(text: &str) -> u64 {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for &byte in text.as_bytes() {
        hash = (hash ^ byte as u64).wrapping_mul(0x0100_0000_01b3);
    }
    hash
}

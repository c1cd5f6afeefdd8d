//! A rule compares the rows of a list, which no TypeScript type can.
//!
//! The error names two rows. Mend the one that was pasted.

#[satisfies::must_satisfy(unique(|key| key.0))]
const KEYS: [(char, &str); 3] = [('c', "copy"), ('x', "cut"), ('x', "paste")];

fn main() {
    for (key, action) in KEYS {
        println!("{key} is {action}");
    }
}

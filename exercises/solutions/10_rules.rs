//! It still checks: change `'v'` to `'c'`.

#[satisfies::must_satisfy(unique(|key| key.0))]
const KEYS: [(char, &str); 3] = [('c', "copy"), ('x', "cut"), ('v', "paste")];

fn main() {
    for (key, action) in KEYS {
        println!("{key} is {action}");
    }
}

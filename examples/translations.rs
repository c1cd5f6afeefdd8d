//! Texts in two languages. Both are checked for the same keys, and one is picked at run time.
//!
//! Try `cargo run --example translations -- de cart.empty`.

use satisfies::table::Table;
use satisfies::{satisfies, target};

target! {
    type Texts = Record<"greeting" | "cart.empty" | 404, &str & len(1..)>;
}

satisfies! {
    const EN = { greeting: "Hello", "cart.empty": "Your cart is empty", 404: "Not found" }
        satisfies Texts!;
    const DE = { greeting: "Hallo", "cart.empty": "Der Korb ist leer", 404: "Nicht gefunden" }
        satisfies Texts!;
}

fn texts(language: &str) -> &'static dyn Table<&'static str, &'static str> {
    if language == "de" { &DE } else { &EN }
}

fn main() {
    let mut arguments = std::env::args().skip(1);
    let texts = texts(&arguments.next().unwrap_or_default());
    match arguments.next() {
        Some(key) => println!("{}", texts.get(&key).unwrap_or(&EN._404)),
        None => texts.iter().for_each(|(key, text)| println!("{key}: {text}")),
    }
}

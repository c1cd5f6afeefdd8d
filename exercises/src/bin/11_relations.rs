//! `one_of` looks a value up in another constant, much as `typeof THEMES[number]` does.
//!
//! The default theme was renamed. Mend the constant that refers to it.

const THEMES: [&str; 2] = ["dawn", "dusk"];

#[satisfies::must_satisfy(one_of(THEMES))]
const DEFAULT: &str = "dark";

fn main() {
    println!("{DEFAULT}, of {THEMES:?}");
}

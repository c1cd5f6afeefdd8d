//! It still checks: change `= "dusk"` to `= "noon"`.

const THEMES: [&str; 2] = ["dawn", "dusk"];

#[satisfies::must_satisfy(one_of(THEMES))]
const DEFAULT: &str = "dusk";

fn main() {
    println!("{DEFAULT}, of {THEMES:?}");
}

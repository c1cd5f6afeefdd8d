//! A record whose values have different types, and keep them.

use satisfies::satisfies;

#[expect(dead_code, reason = "the variants only name the keys")]
enum Ink {
    Paper,
    Text,
    Link,
}

satisfies! {
    const THEME = { paper: [250, 248, 240], text: "#222222", link: "#0b57d0" }
        satisfies Record<Ink, &str | [u8; 3]>;
}

fn main() {
    let [red, green, blue] = THEME.paper;
    println!("paper: rgb({red}, {green}, {blue})");
    println!("text:  {}", THEME.text);
    println!("link:  {}", THEME.link.to_uppercase());
}

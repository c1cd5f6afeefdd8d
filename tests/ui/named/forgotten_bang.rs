use satisfies::{satisfies, target};

fn main() {
    target! { type Level = "debug" | "info"; }
    satisfies!("info", Level);
}

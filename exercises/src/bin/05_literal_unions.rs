//! Rust has no literal types, so a union of literals checks a constant, which stays a `&str`.
//!
//! We now sell a medium too. Mend the target.

use satisfies::{satisfies, target};

target! { type Size = "small" | "large"; }

const USUAL: &str = satisfies!("medium", Size!);

fn main() {
    println!("{USUAL}");
}

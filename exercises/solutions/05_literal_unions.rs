//! It still checks: change `("medium"` to `("huge"`.

use satisfies::{satisfies, target};

target! { type Size = "small" | "medium" | "large"; }

const USUAL: &str = satisfies!("medium", Size!);

fn main() {
    println!("{USUAL}");
}

//! A trait is Rust's `interface`. Unlike in TypeScript, a type has one only if it says so.
//!
//! Make `Point` satisfy `Debug`, with a `#[derive]`.

use satisfies::satisfies;
use std::fmt::Debug;

struct Point(i32, i32);

fn main() {
    let point = satisfies!(Point(1, 2), Debug);
    println!("{}", point.0 + point.1);
}

//! It still checks: change `derive(Debug)` to `derive(Clone)`.

use satisfies::satisfies;
use std::fmt::Debug;

#[derive(Debug)]
struct Point(i32, i32);

fn main() {
    let point = satisfies!(Point(1, 2), Debug);
    println!("{}", point.0 + point.1);
}

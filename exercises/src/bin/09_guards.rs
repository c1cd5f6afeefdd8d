//! A guard is a condition on a whole value. It follows `is`, and is no closure.
//!
//! Write this one as a guard.

struct Pool {
    min: u8,
    max: u8,
}

#[satisfies::must_satisfy(|pool| pool.min <= pool.max)]
const POOL: Pool = Pool { min: 2, max: 8 };

fn main() {
    println!("{} to {}", POOL.min, POOL.max);
}

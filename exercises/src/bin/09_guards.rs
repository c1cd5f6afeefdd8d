//! A guard is a condition on a whole value. It is written as a closure.
//!
//! Make the pool pass.

struct Pool {
    min: u8,
    max: u8,
}

#[satisfies::must_satisfy(|pool| pool.min <= pool.max)]
const POOL: Pool = Pool { min: 20, max: 8 };

fn main() {
    println!("{} to {}", POOL.min, POOL.max);
}

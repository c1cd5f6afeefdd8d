//! It still checks: change `min: 2` to `min: 20`.

struct Pool {
    min: u8,
    max: u8,
}

#[satisfies::must_satisfy(Pool is pool if pool.min <= pool.max)]
const POOL: Pool = Pool { min: 2, max: 8 };

fn main() {
    println!("{} to {}", POOL.min, POOL.max);
}

// A guard is a condition on a whole value, written as a closure: `|n: u8| n % 2 == 0`.

use satisfies::{assert_satisfies, target};

// TODO: Take a pool whose `min` is at most its `max`.
target! { type Sane = _; }

// The checks start here. Change nothing below this line.

pub struct Pool {
    pub min: u8,
    pub max: u8,
}

assert_satisfies!(const Pool { min: 2, max: 8 }, Sane!);
assert_satisfies!(const Pool { min: 9, max: 9 }, Sane!);
assert_satisfies!(const Pool { min: 0, max: 1 }, Sane!);

assert_satisfies!(const Pool { min: 8, max: 2 }, not(Sane!));
assert_satisfies!(const Pool { min: 2, max: 1 }, not(Sane!));
assert_satisfies!(const Pool { min: 10, max: 9 }, not(Sane!));

fn main() {}

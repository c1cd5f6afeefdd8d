use satisfies::assert_satisfies;

const LOW: u32 = 33;
const HIGH: u32 = 77;

assert_satisfies!(const LOW < HIGH && HIGH - LOW < LOW, "the gap must stay small");
assert_satisfies!(const LOW == 0 || !(HIGH > 1));

fn main() {}

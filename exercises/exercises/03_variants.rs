// A variant is a target too. What it holds is a pattern, as in a `match`.

use satisfies::{assert_satisfies, target};

// TODO: Take `Retry::Never`, and `Retry::Times` with 1 to 5 tries.
target! { type Gentle = _; }

// The checks start here. Change nothing below this line.

pub enum Retry {
    Never,
    Times(u8),
    Forever,
}

assert_satisfies!(const Retry::Never, Gentle!);
assert_satisfies!(const Retry::Times(1), Gentle!);
assert_satisfies!(const Retry::Times(5), Gentle!);

assert_satisfies!(const Retry::Times(0), not(Gentle!));
assert_satisfies!(const Retry::Times(6), not(Gentle!));
assert_satisfies!(const Retry::Forever, not(Gentle!));

fn main() {}

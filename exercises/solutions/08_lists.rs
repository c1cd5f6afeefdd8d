// Brackets mean "each": `[1..]` takes a list whose rows are all 1 or more. A rule outside the
// brackets is about the whole list.

use satisfies::{assert_satisfies, target};

target! { type Pins = [< 30] & len(1..) & unique(); }

// The checks start here. Change nothing below this line.

assert_satisfies!(const [0], Pins!);
assert_satisfies!(const [13, 29, 2], Pins!);

assert_satisfies!(const [13, 30], not(Pins!));
assert_satisfies!(const [0; 0], not(Pins!));
assert_satisfies!(const [13, 2, 13], not(Pins!));

fn main() {}

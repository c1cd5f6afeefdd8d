// Brackets mean "each": `[1..]` takes a list whose rows are all 1 or more. A rule outside the
// brackets is about the whole list.

use satisfies::{assert_satisfies, target};

// TODO: Take a list of one or more pins, each below 30, with no pin twice.
target! { type Pins = _; }

// The checks start here. Change nothing below this line.

assert_satisfies!(const [0], Pins!);
assert_satisfies!(const [13, 29, 2], Pins!);

assert_satisfies!(const [13, 30], not(Pins!));
assert_satisfies!(const [0; 0], not(Pins!));
assert_satisfies!(const [13, 2, 13], not(Pins!));

fn main() {}

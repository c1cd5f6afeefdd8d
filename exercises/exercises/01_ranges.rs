// A target says what a value must be. `target!` names one, and `assert_satisfies!` checks a
// constant against it while the program is compiled. `not(..)` says that a value is rejected.

use satisfies::{assert_satisfies, target};

// TODO: `_` takes any value. Replace it with the range of ports from 1024 to 49151.
target! { type Port = _; }

// The checks start here. Change nothing below this line.

assert_satisfies!(const 1024, Port!);
assert_satisfies!(const 8080, Port!);
assert_satisfies!(const 49151, Port!);

assert_satisfies!(const 80, not(Port!));
assert_satisfies!(const 1023, not(Port!));
assert_satisfies!(const 49152, not(Port!));

fn main() {}

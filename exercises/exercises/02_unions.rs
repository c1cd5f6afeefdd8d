// A union takes what any of its members takes. TypeScript would write `"a" | "b"`, and so do we.

use satisfies::{assert_satisfies, target};

// TODO: Take the log levels "debug", "info" and "warn", and no other string.
target! { type Level = _; }

// The checks start here. Change nothing below this line.

assert_satisfies!(const "debug", Level!);
assert_satisfies!(const "info", Level!);
assert_satisfies!(const "warn", Level!);

assert_satisfies!(const "Info", not(Level!));
assert_satisfies!(const "warning", not(Level!));
assert_satisfies!(const "fail", not(Level!));
assert_satisfies!(const "", not(Level!));

fn main() {}

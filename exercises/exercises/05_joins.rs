// A rule such as `len(..)` is a target. `&` asks for both sides, and `!` negates a rule.

use satisfies::{assert_satisfies, target};

// TODO: Take a slug: 1 to 8 bytes, each a lower-case letter or a '-', with no '-' at the start.
target! { type Slug = _; }

// The checks start here. Change nothing below this line.

assert_satisfies!(const "a", Slug!);
assert_satisfies!(const "zig-zags", Slug!);

assert_satisfies!(const "", not(Slug!));
assert_satisfies!(const "zig-zaggy", not(Slug!));
assert_satisfies!(const "Zig", not(Slug!));
assert_satisfies!(const "a b", not(Slug!));
assert_satisfies!(const "-a", not(Slug!));

fn main() {}

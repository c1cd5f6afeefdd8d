// A rule such as `len(..)` is a target. `&` asks for both sides, and `!` negates a rule.

use satisfies::{assert_satisfies, target};

target! { type Slug = len(1..=8) & chars('a'..='z' | '-') & !starts_with('-'); }

// The checks start here. Change nothing below this line.

assert_satisfies!(const "a", Slug!);
assert_satisfies!(const "zig-zags", Slug!);

assert_satisfies!(const "", not(Slug!));
assert_satisfies!(const "zig-zaggy", not(Slug!));
assert_satisfies!(const "Zig", not(Slug!));
assert_satisfies!(const "a b", not(Slug!));
assert_satisfies!(const "-a", not(Slug!));

fn main() {}

// `None` and `Some(..)` are targets, and `Some` holds any other target.

use satisfies::{assert_satisfies, target};

target! { type Limit = None | Some(> 0); }

// The checks start here. Change nothing below this line.

assert_satisfies!(const None::<i32>, Limit!);
assert_satisfies!(const Some(1), Limit!);
assert_satisfies!(const Some(i32::MAX), Limit!);

assert_satisfies!(const Some(0), not(Limit!));
assert_satisfies!(const Some(-1), not(Limit!));

fn main() {}

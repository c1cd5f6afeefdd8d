use satisfies::{assert_satisfies, target};

enum Retry { Never, Fixed(u8) }
const PLAN: Retry = Retry::Never;
const SPARE: Option<u8> = None;

assert_satisfies!(const PLAN, !Retry::Never);
assert_satisfies!(const PLAN, Retry::Fixed(tries));
assert_satisfies!(const PLAN, Retry::Fixed(1..));
assert_satisfies!(const SPARE, Option<> 0>);
assert_satisfies!(const SPARE, Some(> 0));
assert_satisfies!(type u8, != u8);
target! { type Even = |n| n % 2 == 0; }

fn main() {}

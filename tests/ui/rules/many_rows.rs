use satisfies::assert_satisfies;

struct Unit { name: &'static str, scale: f32 }
const METRE: Unit = Unit { name: "m", scale: 1.0 };
const VAGUE: Unit = Unit { name: "", scale: f32::NAN };
const GROUPS: &[&[Unit]] = &[&[METRE, VAGUE], &[VAGUE, METRE]];

assert_satisfies!(const GROUPS, flat(unique(|unit| unit.name)));
assert_satisfies!(const GROUPS, [[{ name: len(1..) }]]);
assert_satisfies!(const GROUPS[0], flat(unique()));
assert_satisfies!(const METRE, not({ scale: > 0.0 }));
assert_satisfies!(const VAGUE, not({ scale: > 0.0 }));
assert_satisfies!(const METRE, not({ scale: f32 }));

fn main() {}

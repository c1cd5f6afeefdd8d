use satisfies::assert_satisfies;

enum Mode {
    Fast,
}

const PORT: u16 = 8080;

assert_satisfies!(const PORT, starts_with("80"));
assert_satisfies!(const PORT, sorted());
assert_satisfies!(const [Mode::Fast], unique());
assert_satisfies!(const [1, 2], disjoint(|start| *start));
assert_satisfies!(const PORT, size(2));

fn main() {}

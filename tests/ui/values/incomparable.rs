use satisfies::assert_satisfies;

fn main() {
    struct Port(u16);
    assert_satisfies!(const Port(4), 1..=8);
}

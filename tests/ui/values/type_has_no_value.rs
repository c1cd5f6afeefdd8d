use satisfies::assert_satisfies;

fn main() {
    assert_satisfies!(type u8, 1..=64);
}

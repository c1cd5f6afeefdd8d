use satisfies::assert_satisfies;

fn main() {
    assert_satisfies!(type Vec<_>, Send);
}

use satisfies::assert_satisfies;

fn main() {
    assert_satisfies!(type str, !Sync);
}

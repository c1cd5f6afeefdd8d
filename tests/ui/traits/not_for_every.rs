use satisfies::assert_satisfies;

fn main() {
    assert_satisfies!(type for<T> Option<T>, Send);
}

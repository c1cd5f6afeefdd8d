use satisfies::assert_satisfies;

struct Queue<T>(T);

fn main() {
    assert_satisfies!(type for<T> Queue<T>, Send);
}

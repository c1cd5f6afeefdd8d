use satisfies::satisfies;

fn main() {
    satisfies!({ port: 1, port: 2 }, _);
}

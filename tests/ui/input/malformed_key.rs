use satisfies::satisfies;

fn main() {
    satisfies!({ "port": 1, }, _);
    satisfies!({ type: 1 }, _);
    satisfies!({ self: 1 }, _);
    satisfies!({ port?: 1 }, _);
    satisfies!({ port = 1, host = 2 }, _);
}

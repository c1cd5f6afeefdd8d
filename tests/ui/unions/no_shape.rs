use satisfies::satisfies;

fn main() {
    satisfies!({ wings: 2, legs: 2 }, { legs: u8 } | { wings: u8 });
}

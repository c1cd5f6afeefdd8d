use satisfies::satisfies;

fn main() {
    struct Circle { radius: f64 }
    struct Square { side: f64 }
    satisfies!({ radius: 1.0 }, Circle | Square);
}

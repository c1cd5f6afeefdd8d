use satisfies::satisfies;

fn main() {
    satisfies!({ ratio: 1 }, { ratio: f32 });
}

use satisfies::satisfies;

fn main() {
    enum Color { Red, Blue }
    satisfies!({ red: 1 }, Record<Color, u8>);
}

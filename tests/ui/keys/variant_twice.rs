use satisfies::satisfies;

fn main() {
    enum Color { Red }
    satisfies!({ red: 1, Red: 2 }, Record<Color, u8>);
}

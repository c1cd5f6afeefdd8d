use satisfies::satisfies;

fn main() {
    satisfies!([255, 0], [u8; 3]);
    satisfies!((1, 2, 3), (u8, u8));
}

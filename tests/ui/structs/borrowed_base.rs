use satisfies::satisfies;

fn main() {
    let base = 0..1;
    satisfies!({ start: 1, ..&base }, std::ops::Range<u8>);
}

use satisfies::satisfies;

fn main() {
    satisfies!({ min: 9, max: 2 }, { min: u8, max: u8 } is p if p.min <= p.max);
}

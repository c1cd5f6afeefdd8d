use satisfies::satisfies;

fn main() {
    const BITS: u32 = 31;
    satisfies!(!0, 1..);
    satisfies!(1 << BITS, 1..);
}

use satisfies::satisfies;

fn main() {
    let range = 0u8..1;
    satisfies!(&range, { start: u8 } | { first: u8 });
    satisfies!(&range, { start: u8 } | u8);
}

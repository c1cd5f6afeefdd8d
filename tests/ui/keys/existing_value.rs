use satisfies::satisfies;

fn main() {
    let range = 0u8..1;
    satisfies!(&range, { strat: u8 });
    satisfies!(&range, { step?: u8 });
    satisfies!(&range, Record<_, u8>);
}

use satisfies::satisfies;

fn main() {
    const BASE: u16 = 40;
    satisfies!(BASE * 2, 1024..=49151);
}

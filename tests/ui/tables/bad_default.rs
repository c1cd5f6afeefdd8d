use satisfies::target;

fn main() {
    target! { type Pool = { jobs: u8 is 1..=8 = 12 }; }
}

use satisfies::satisfies;

fn main() {
    satisfies!();
}

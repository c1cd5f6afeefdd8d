use satisfies::satisfies;

fn main() {
    satisfies!("8080", u16);
}

use satisfies::satisfies;

fn main() {
    satisfies!(8000 +, u16);
}

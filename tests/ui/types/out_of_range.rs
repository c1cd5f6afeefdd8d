use satisfies::satisfies;

fn main() {
    satisfies!(70000, u16);
}

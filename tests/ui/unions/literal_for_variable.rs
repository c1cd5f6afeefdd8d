use satisfies::satisfies;

fn main() {
    let mode = String::new();
    satisfies!(mode, "auto" | u16);
}

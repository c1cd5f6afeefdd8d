use satisfies::satisfies;

fn main() {
    satisfies!("wran", "info" | "warn");
}

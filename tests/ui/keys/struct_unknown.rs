use satisfies::satisfies;

fn main() {
    struct App { port: u16 }
    satisfies!({ prot: 8080 }, App);
}

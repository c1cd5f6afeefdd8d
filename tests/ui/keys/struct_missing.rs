use satisfies::satisfies;

fn main() {
    struct App { port: u16, host: String }
    satisfies!({ port: 8080 }, App);
}
